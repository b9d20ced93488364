import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { attachClient } from "../support/client.ts";
import { agentAt, openAgent, SCRIPTED_CONFIG, watcherOf } from "../support/scripted-agent.ts";
import { eventually, makeWorld, ROOT, writeFiles } from "../support/world.ts";

test("the person is told of agents out of view, goes to them with G, and prompts them with P", async (t) => {
  const command = `notify.command = 'echo "$(date +%s) $HERD_NOTICE_TITLE $HERD_NOTICE_BODY" >>"$HOME/notices"'\n`;
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + command });
  const client = await attachClient(world);
  client.outer("pipe-pane", `cat >>${world.dir}/terminal`);
  const odd = "a#{pid}%s$(id)";
  const [first, second, third] = await Promise.all(
    ["first", odd, "third"].map((name) => openAgent(world, name)),
  );
  const notices = () =>
    world.exists(world.home, "notices") ? world.read(world.home, "notices").trimEnd().split("\n") : [];
  const isAt = (agent) =>
    eventually(() => assert.equal(world.tmux("list-clients", "-F", "#{pane_id}"), agent.pane()));

  client.prefix("G");
  await client.sees(/No agent needs you/);
  await world.herd("send", "third", "quick");
  await client.sees(/herd shop: third has finished/);
  await world.herd("send", odd, "<dialog>");
  await eventually(() =>
    assert.ok(client.statusLine().includes(`shop: ${odd} waits: Bash command touch made.txt`)),
  );
  await eventually(() =>
    assert.ok(world.read("terminal").includes(`\x07\x1b]777;notify;shop: ${odd};waits: Bash`)),
  );

  await world.herd("ask", "third", "again, too soon");
  const aboutThird = () => notices().filter((line) => line.includes("third"));
  await eventually(() => assert.equal(aboutThird().length, 2));
  const [earlier, later] = aboutThird().map((line) => Number.parseInt(line, 10));
  assert.ok(later - earlier >= 4, aboutThird().join());
  await world.herd("send", "first", "<dialog>");
  await first.becomes("waiting");

  assert.equal(await world.herd("next"), odd);
  for (const agent of [second, first, third]) {
    client.prefix("G");
    await isAt(agent);
  }

  client.prefix("P");
  await client.sees(/To \(Enter for third/);
  client.press("Enter");
  await client.sees(/Prompt for third/);
  client.type("--in view; #{pid}");
  client.press("Enter");
  await eventually(() => assert.equal(third.prompts().at(-1), "[from user] --in view; #{pid}"));
  await world.herd("wait", "third");
  await eventually(() => assert.equal(third.field("#{@herd_noticed}"), third.field("idle #{@herd_since}")));
  assert.deepEqual([third.field("#{@herd_unseen}"), aboutThird().length], ["", 2]);

  client.prefix("A");
  await client.sees(/Go to the agent/);
  client.press("g");
  await isAt(second);
  await client.seesNo(/[┌│]/);

  client.prefix("P");
  await client.sees(/To \(Enter/);
  client.press("*", "Enter");
  await client.sees(/Prompt for all/);
  client.press("h", "i", "Enter");
  await eventually(() => assert.match(client.statusLine(), /✉2/));
});

test("auto-accept is per workspace, says yes once, and outlasts closing", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const [on, off] = await Promise.all(["on", "off"].map((name) => openAgent(world, name)));
  await world.herd("accept", "on", "on");
  await world.herd("close", "on");
  await world.herd("open", "on");
  await eventually(() =>
    assert.deepEqual(
      [on, off].map((agent) => agent.field("#{@herd_accept}")),
      ["1", ""],
    ),
  );

  await world.herd("send", "--all", "<dialog><trust>");
  await on.sees(/Trust this folder/);
  await world.fails(124, "wait", "on", "--state", "idle", "--timeout", "2");
  assert.deepEqual([on.keys(), off.keys()], [["1"], []]);
  await world.herd("accept", "off", "on");
  assert.equal(on.field("#{@herd_accept}"), "");
});

test("there is one watcher, from a folder with an awkward name, which an update or a crash replaces", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const install = join(world.dir, "my #{pid} 'herd' $x");
  for (const folder of ["dist", "scripts"])
    cpSync(join(ROOT, folder), join(install, folder), { recursive: true });
  const program = join(install, "scripts/herd");
  await Promise.all(["a", "b", "c"].map((name) => world.run(["new", name, "--detach"], { program })));
  await agentAt(world, "a").becomes("idle");
  const before = await watcherOf(world);
  const running = () =>
    world
      .exec("ps", ["-A", "-ww", "-o", "args="])
      .split("\n")
      .filter((line) => line.endsWith(`${install}/dist/herd.cjs watcher`));
  await eventually(() => assert.equal(running().length, 1));

  writeFileSync(join(install, "dist/build.json"), '{"version":"9.0.0","build":"newer"}');
  await eventually(async () => assert.notEqual(await watcherOf(world), before));
  await world.herd("send", "a", "still served", "--wait");

  writeFileSync(join(install, "dist/build.json"), "{");
  process.kill(await watcherOf(world), "SIGKILL");
  await eventually(() =>
    assert.match(world.read(world.home, ".local/state/herd/logs/herd.log"), /"Unexpected error.*JSON/),
  );
  writeFileSync(join(install, "dist/build.json"), '{"version":"9.0.0","build":"newer"}');
  await watcherOf(world);
});

test("an agent that has only painted its background is still starting", async (t) => {
  const config = 'layout = "solo"\nagent = "slow"\nagents.slow = { cmd = "slow", kind = "opencode" }';
  const world = makeWorld(t, { config });
  writeFiles(world.bin, {
    slow: "#!/bin/sh\nprintf '\\033[44m    \\n    '\nread -r _\necho Something new\nexec cat\n",
  });
  await world.herd("new", "login", "--detach");
  assert.match(await world.fails(124, "wait", "login", "--timeout", "7"), /still starting/);
  agentAt(world, "login").press("Enter");
  assert.equal(await world.herd("wait", "login"), "waiting");
});
