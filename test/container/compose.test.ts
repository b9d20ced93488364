import assert from "node:assert/strict";
import { test } from "node:test";
import { addEngine, IMAGE, needsEngine, page } from "../support/engine.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const FILES = {
  "index.html": "main",
  "package-lock.json": "first",
  Dockerfile: `FROM ${IMAGE}\nCOPY package-lock.json /lock\n`,
  "docker-compose.yml.herd": `services:
  web:
    build: .
    command: sh -c 'echo serving $$BRANCH; exec httpd -f -p 80 -h /app'
    stop_signal: SIGKILL
    environment: { BRANCH: "\${HERD_BRANCH}" }
    ports: ['127.0.0.1:{{ port "web" }}:80']
    volumes: [".:/app", "data:/data"]
  db:
    image: ${IMAGE}
    command: sh -c 'echo storing; until [ -f /tmp/stop ]; do sleep 0.1; done; exit 3'
    stop_signal: SIGKILL
    ports: ["127.0.0.1:\${HERD_PORT_DB}:5432"]
volumes: { data: {} }
`,
};

const configFor = (engine) => `
[layouts.boxed]
panes = [{ role = "job", command = "herd send user from $BRANCH", container = true }]
[container]
engine = "${engine}"
compose = "docker-compose.yml.herd"
service = "web"
`;

for (const name of ["podman", "docker"]) {
  test(
    `each workspace is a Compose project, through ${name}`,
    needsEngine(name, "docker-compose"),
    async (t) => {
      const world = makeWorld(t, { files: FILES, config: configFor(name) });
      const engine = await addEngine(world, name);
      if (name === "podman")
        writeFiles(world.bin, { docker: "#!/bin/sh\necho 'no docker here' >&2; exit 127\n" });
      const inside = (branch, script) => world.herd("container", "exec", branch, "--", "sh", "-c", script);
      const status = (branch) => world.json("container", "status", branch);

      await world.herd("new", "one", "--no-open", "--container");
      await world.herd("new", "two", "--detach", "--layout", "boxed");
      await eventually(async () => {
        const [mail] = await world.json("mail");
        assert.deepEqual([mail?.from, mail?.text], ["two:job", "from two"]);
      }, 90_000);
      for (const branch of ["one", "two"]) {
        writeFiles(world.path(branch), { "index.html": branch });
        const { ports } = await world.json("show", branch);
        assert.equal(await page(ports.web), branch);
        assert.deepEqual(
          (await status(branch)).processes.map(({ port }) => port),
          [ports.db, ports.web],
        );
      }
      const logs = await world.herd("container", "logs", "one");
      assert.deepEqual(logs.split("\n").sort(), ["db | storing", "web | serving one"]);

      await inside("one", "echo mine >/data/note");
      assert.equal(await inside("two", "ls /data"), "");
      await world.herd("container", "down", "one");
      writeFiles(world.path("one"), { "package-lock.json": "second" });
      assert.equal((await status("one")).stale, true);
      await world.herd("container", "build", "one");
      assert.equal((await world.json("container", "up", "one")).stale, false);
      assert.equal(await inside("one", "cat /data/note /lock"), "mine\nsecond");

      await world.run(["container", "exec", "--service", "db", "two", "--", "touch", "/tmp/stop"]);
      await eventually(async () =>
        assert.match(await world.herd("container", "status", "two"), /db +exited with code 3/),
      );

      for (const branch of ["one", "two"]) await world.herd("rm", "--force", branch);
      assert.deepEqual(engine.objects(), []);
      assert.deepEqual(
        engine.images().filter((image) => /herd-(one|two)/.test(image)),
        [],
      );
    },
  );
}
