import assert from "node:assert/strict";
import { test } from "node:test";
import { isRunning } from "../../src/system/holder.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

/** It prints more than tmux reads at one time. */
const CRASH = `#!/bin/sh
echo $$ >"$HOME/$1.pid"
until [ -e "$HOME/go" ]; do sleep 0.05; done
seq 1200
echo "no database"
exit 3
`;

/** Lets the programs print and end while tmux does not run, as on a busy machine. */
async function crashUnseen(world, names) {
  const pids = await eventually(() =>
    names.map((name) => Number(world.read(world.home, `${name}.pid`)) || assert.fail(`${name} is starting`)),
  );
  const server = Number(world.tmux("display-message", "-p", "#{pid}"));
  process.kill(server, "SIGSTOP");
  try {
    writeFiles(world.home, { go: "" });
    await eventually(() => assert.deepEqual(pids.filter(isRunning), []));
  } finally {
    process.kill(server, "SIGCONT");
  }
}

test("a service and a command keep all their output, though they end before tmux has read it", async (t) => {
  const world = makeWorld(t, {
    config: `layout = "checks"
      layouts.checks.panes = [{ role = "tests", command = "exec crash tests" }]
      services = [{ name = "worker", command = "exec crash worker" }]`,
  });
  writeFiles(world.bin, { crash: CRASH });
  await world.herd("new", "a");
  // Keys that the program never read are not tmux's answer.
  world.tmux("send-keys", "-t", await world.pane("a", "worker"), "Enter", "Enter");
  await crashUnseen(world, ["tests", "worker"]);

  await eventually(async () => {
    const [{ state, exitCode }] = await world.json("service", "ls", "a");
    assert.deepEqual([state, exitCode], ["crashed", 3]);
  });
  const numbers = Array.from({ length: 1200 }, (_, at) => at + 1);
  assert.equal(await world.herd("service", "logs", "worker", "a"), [...numbers, "no database"].join("\n"));
  await eventually(async () =>
    assert.match(world.screen(await world.pane("a", "tests")), /1200\nno database\s+Pane is dead \(status 3/),
  );
});

test("an agent keeps its last words, though it ends before tmux has read them", async (t) => {
  const roles = ["one", "two", "three"];
  const world = makeWorld(t, {
    config: `layout = "three"
      layouts.three.panes = [${roles.map((role) => `{ role = "${role}", agent = "${role}" }`)}]
      ${roles.map((role) => `agents.${role}.cmd = "crash ${role}"`).join("\n")}`,
  });
  writeFiles(world.bin, { crash: CRASH });
  const { panes } = await world.json("new", "a");
  await crashUnseen(world, roles);

  assert.equal(panes.length, roles.length);
  for (const { id } of panes)
    await eventually(() => assert.match(world.screen(id), /no database\s+Pane is dead \(status 3/));
});

test("Ctrl-C stops a service once it has finished, and a signal's death is a crash", async (t) => {
  const world = makeWorld(t, {
    config: `services = [
      { name = "plain", command = "echo up; exec sleep 600" },
      { name = "tidy", command = "trap 'sleep 0.2; echo tidied; exit 130' INT; echo up; while :; do sleep 1; done" },
      { name = "killed", command = "kill -KILL $$" },
    ]`,
  });
  await world.herd("new", "a");
  for (const name of ["plain", "tidy"]) {
    await eventually(async () => assert.equal(await world.herd("service", "logs", name, "a"), "up"));
    world.tmux("send-keys", "-t", await world.pane("a", name), "C-c");
  }
  await eventually(async () =>
    assert.deepEqual(
      (await world.json("service", "ls", "a")).map(({ state, exitCode }) => [state, exitCode]),
      [
        ["stopped", null],
        ["stopped", null],
        ["crashed", 137],
      ],
    ),
  );
  assert.match(await world.herd("service", "logs", "tidy", "a"), /tidied$/);
});

test("a service that is stopped has its terminal until it has shut down", async (t) => {
  const world = makeWorld(t, {
    files: {
      "server.cjs": `process.on("SIGHUP", () => {});
        process.on("SIGTERM", () => setTimeout(() => { console.log("saved"); process.exit(); }, 300));
        setInterval(() => {}, 1000);
        console.log("up");`,
    },
    config: 'services = [{ name = "web", command = "exec node server.cjs" }]',
  });
  await world.herd("new", "a");
  await eventually(async () => assert.equal(await world.herd("service", "logs", "web", "a"), "up"));
  await world.herd("service", "stop", "web", "a");
  assert.equal(await world.herd("service", "logs", "web", "a"), "up\nsaved");
  assert.equal((await world.json("service", "ls", "a"))[0].state, "stopped");
});
