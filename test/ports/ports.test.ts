import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import { candidatePorts } from "../../src/ports/choose.ts";
import { makeWorld } from "../support/world.ts";

const firstChoice = (branch, name, range = [10000, 32767], project = "shop") =>
  candidatePorts(project, branch, name, range).next().value;

test("the first choice is the documented hash, and then every other port comes once", () => {
  assert.equal(firstChoice("feature", "http", [10000, 59999], "myapp"), 27892);
  assert.deepEqual([...candidatePorts("a", "b", "c", [5, 9])].toSorted(), [5, 6, 7, 8, 9]);
});

test("a port is the same on every run, and the workspace's alone across projects", async (t) => {
  const world = makeWorld(t, { config: "[ports]\nrange = [9310, 9312]" });
  const twin = world.makeRepo("other/shop");
  await world.herd("new", "a", "--no-open");
  await world.herd("new", "a", "--no-open", "--project", twin);

  const port = await world.herd("port", "web", "a");
  assert.equal(port, String(firstChoice("a", "web", [9310, 9312])));
  assert.equal(await world.herd("port", "web", "a"), port);
  const all = [
    port,
    await world.herd("port", "web", "a", "--project", twin),
    await world.herd("port", "web"),
  ];
  assert.deepEqual(all.toSorted(), ["9310", "9311", "9312"]);
  assert.equal((await world.json("ports", "--all")).length, 3);
  assert.deepEqual(
    (await world.json("ports")).map(({ branch }) => branch),
    ["main", "a"],
  );
  assert.match(await world.fails(1, "port", "db"), /No port from 9310 to 9312 is free/);

  world.git("worktree", "remove", world.path("a"));
  assert.equal(await world.herd("port", "db"), port, "a worktree removed by hand frees its ports");
});

for (const host of ["127.0.0.1", "::1"]) {
  test(`a port that something listens on at ${host} is passed over, but a lease stays`, async (t) => {
    const range = [9320, 9329];
    const world = makeWorld(t, { config: `[ports]\nrange = [${range}]` });
    const listen = async (port) => {
      const server = createServer((socket) => socket.destroy()).listen(port, host);
      t.after(() => server.close());
      await once(server, "listening");
    };
    const [first, second] = candidatePorts("shop", "main", "web", range);
    await listen(first);
    assert.equal(await world.json("port", "web"), second);

    await listen(second);
    assert.equal(await world.json("port", "web"), second);
    assert.deepEqual((await world.json("show")).listening, ["web"]);
  });
}

test("make A and B, remove A, make C: C takes A's index and not B's ports", async (t) => {
  const world = makeWorld(t, { files: { ".env.herd": 'PORT={{ port "web" }}\n', ".gitignore": ".env\n" } });
  for (const name of ["a", "b"]) await world.herd("new", name, "--no-open");
  const b = await world.json("show", "b");
  await world.herd("rm", "a");
  const c = await world.json("new", "c", "--no-open");

  assert.deepEqual([c.index, b.index], [1, 2]);
  assert.notEqual(c.ports.web, b.ports.web);
  assert.equal(world.read(c.path, ".env"), `PORT=${c.ports.web}\n`);
  assert.deepEqual(
    (await world.json("ports")).map(({ branch, port }) => [branch, port]),
    [
      ["c", c.ports.web],
      ["b", b.ports.web],
    ],
  );
});

test("two names that would share a variable are refused", async (t) => {
  const world = makeWorld(t);
  await world.herd("port", "my-db");
  assert.match(await world.fails(2, "port", "my_db"), /both be \$HERD_PORT_MY_DB/);
});
