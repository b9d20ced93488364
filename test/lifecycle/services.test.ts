import assert from "node:assert/strict";
import { test } from "node:test";
import { isPortFree, portAnswers } from "../../src/system/network.ts";
import { eventually, makeWorld } from "../support/world.ts";

const SERVER = `require("net").createServer((c) => c.destroy()).listen(+process.argv[2], "127.0.0.1", () => console.log("up on", process.argv[2]));`;
/** Its server is in a session of its own, as some dev servers put theirs. */
const WRAPPER = `require("child_process").spawn("node", ["server.cjs", process.argv[2]], { detached: true, stdio: "inherit" });`;

async function freePort() {
  for (;;) {
    const port = 8000 + Math.floor(Math.random() * 1900);
    if (await isPortFree(port)) return port;
  }
}

const places = (world, window) =>
  world
    .tmux("list-panes", "-t", window, "-F", "#{@herd_role}:#{?pane_at_top,top,below}#{?pane_active,*,}")
    .split("\n");

test("services run beside the agent, and stop, start, crash and show their output", async (t) => {
  const fixed = await freePort();
  const world = makeWorld(t, {
    files: { "server.cjs": SERVER, "wrapper.cjs": WRAPPER },
    config: `layouts.pair.arrange = "services-top"
      services = [
        { name = "web", command = 'node wrapper.cjs {{ port "http" }}' },
        { name = "api", command = "node server.cjs {{ ${fixed - 1} + .Index }}" },
        { name = "worker", command = "test -e fixed || { echo no database; exit 3; }; exec sleep 600" },
      ]`,
  });
  const states = async () =>
    (await world.json("service", "ls", "a")).map(({ name, state, port, listening }) => [
      name,
      state,
      port,
      listening,
    ]);
  await world.herd("new", "a");
  const { window, ports } = await world.json("show", "a");
  const layout = ["web:top", "api:top", "worker:top", "agent:below*", "shell:below"];
  const sizes = world.tmux("list-panes", "-t", window, "-F", "#{pane_width}x#{pane_height}");
  assert.match(sizes, /^(2[5-7]x[5-8]\n){3}(39|40)x1[5-7]\n(39|40)x1[5-7]$/);
  assert.deepEqual(places(world, window), layout);
  const running = [
    ["web", "running", ports.http, true],
    ["api", "running", fixed, true],
  ];
  await eventually(async () =>
    assert.deepEqual(await states(), [...running, ["worker", "crashed", null, false]]),
  );
  await eventually(async () =>
    assert.match(await world.herd("service", "ls", "a"), /worker +✕ crashed \(exit code 3\)/),
  );
  assert.match(await world.herd("ls"), new RegExp(`http:${ports.http}✓ api:${fixed}✓`));
  assert.equal(await world.herd("service", "logs", "worker", "a"), "no database");
  assert.equal(await world.herd("service", "logs", "web", "a", "--lines", "1"), `up on ${ports.http}`);

  await world.herd("service", "stop", "web", "a");
  assert.deepEqual((await states())[0], ["web", "stopped", ports.http, false]);
  await world.herd("open", "a");
  assert.equal((await states())[0][1], "stopped");

  world.tmux("kill-pane", "-t", await world.pane("a", "api"));
  await eventually(async () => assert.equal(await portAnswers(fixed), false));
  world.commit(world.path("a"), { fixed: "" });
  await Promise.all([world.herd("service", "start", "a"), world.herd("service", "start", "a")]);
  await eventually(async () =>
    assert.deepEqual(await states(), [...running, ["worker", "running", null, false]]),
  );
  assert.deepEqual(places(world, window), layout);
  assert.equal(
    (await world.json("logs", "a")).find(({ step }) => step === "service worker").output,
    "no database",
  );

  const pid = async () =>
    Number(world.tmux("display-message", "-p", "-t", await world.pane("a", "web"), "#{pane_pid}"));
  const before = await pid();
  await world.herd("service", "restart", "web", "a");
  await eventually(async () => assert.deepEqual((await states())[0], running[0]));
  assert.notEqual(await pid(), before);

  process.kill(await pid(), "SIGKILL");
  await eventually(async () => assert.equal((await states())[0][1], "crashed"));
  assert.match(await world.fails(2, "service", "stop", "wbe", "a"), /Did you mean "web"/);
  await world.herd("close", "a");
  assert.equal(await portAnswers(fixed), false);
  assert.match(await world.fails(1, "service", "start", "web", "a"), /herd open a/);
});

test("a repository's services wait for trust, and fit any layout", async (t) => {
  const services = ["a", "b", "c"].map(
    (name) => `[[services]]\nname = "${name}"\ncommand = "exec sleep 600"`,
  );
  const world = makeWorld(t, { files: { ".herd.toml": services.join("\n") } });
  await world.fails(3, "service", "start");
  await world.herd("trust");
  const threeCells = "3b3e,80x24,0,0{26x24,0,0,0,26x24,27,0,1,26x24,54,0,2}";
  for (const [at, arrange] of ["even-vertical", "main-horizontal", threeCells].entries()) {
    world.configure(`layout = "dev"\neditor = "true"\nlayouts.dev.arrange = "${arrange}"`);
    const { panes } = await world.json("new", `w${at}`);
    assert.deepEqual(
      panes.map(({ role }) => role),
      ["agent", "editor", "shell", "a", "b", "c"],
    );
  }
});

test("a service that ends at once always has its exit code", async (t) => {
  const world = makeWorld(t, { config: 'services = [{ name = "migrate", command = "true" }]' });
  await world.herd("new", "a");
  // tmux misses only some of these ends.
  for (let start = 0; start < 15; start++) {
    await world.herd("service", "restart", "migrate", "a");
    const ended = await eventually(async () => {
      const [service] = await world.json("service", "ls", "a");
      assert.notEqual(service.state, "running");
      return service;
    });
    assert.deepEqual([ended.state, ended.exitCode], ["exited", 0]);
  }
});
