import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { agentAt, openAgent, SCRIPTED_CONFIG, waitsBecause, watcherOf } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

const layout = (name, ...roles) =>
  `layouts.${name}.panes = [${roles.map((role) => `{ role = "${role}", agent = "scripted" }`).join(", ")}]\n`;

test("a workspace's name does not lead to a role that it no longer has", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + layout("named", "coder") });
  await world.herd("new", "coder", "--detach", "--layout", "named");
  await world.herd("close", "coder");
  await world.herd("send", "coder", "while closed");
  await world.herd("open", "coder", "--layout", "solo");
  await world.herd("send", "coder", "while open");
  await eventually(() =>
    assert.deepEqual(agentAt(world, "coder").prompts(), [
      "[from user] while closed",
      "[from user] while open",
    ]),
  );
});

test("agents that answer each other through inbox meet the limit too", async (t) => {
  const world = makeWorld(t, { config: `${SCRIPTED_CONFIG}${layout("duo", "a", "b")}mail.max_replies = 1` });
  await world.herd("new", "login", "--detach", "--layout", "duo");
  await world.herd("send", "--all", "<hold>", "--wait");
  const as = (role, ...args) => world.run(args, { env: { TMUX_PANE: agentAt(world, "login", role).pane() } });
  const got = [];
  for (const [from, to] of ["ab", "ba", "ab"]) {
    await as(from, "send", to, "again");
    got.push(JSON.parse((await as(to, "inbox", "--json")).stdout).length);
  }
  assert.deepEqual(got, [1, 1, 0]);
  assert.match(await world.herd("inbox"), /answered each other/);
});

test("mail that was taken is not typed again when watcher and tmux die in its turn", async (t) => {
  const world = makeWorld(t, { config: SCRIPTED_CONFIG });
  const agent = await openAgent(world, "login");
  const { id, ...sent } = await world.json("send", "login", "<hold>", "--wait");
  process.kill(await watcherOf(world), "SIGSTOP");
  // As it stood when Enter had been pressed, and the watcher had not looked again.
  const file = world.exec("sh", ["-c", `ls ${world.repo}/.git/herd/mail/done/${id}*`]);
  const stored = JSON.parse(world.read(file));
  world.exec("rm", [file]);
  writeFileSync(
    file.replace("/done/", "/queue/"),
    JSON.stringify({ ...stored, message: { ...stored.message, status: "queued" } }),
  );
  await eventually(() => assert.equal(agent.prompts().length, 1));
  await world.killServer();

  await world.herd("open", "login");
  await world.herd("send", "login", "next");
  await eventually(() => assert.deepEqual(agent.prompts(), [`[from user] ${sent.text}`, "[from user] next"]));
});

test("ask and wait hold on while a workspace is being prepared", async (t) => {
  const install = `install = 'touch "$HOME/started"; until [ -e "$HOME/go" ]; do sleep 1; done'\n`;
  const world = makeWorld(t, { config: SCRIPTED_CONFIG + install });
  const making = world.herd("new", "login", "--detach");
  await eventually(() => assert.ok(world.exists(world.home, "started")));
  const answer = world.herd("ask", "login", "ready?");
  await world.fails(124, "wait", "login", "--timeout", "3");
  writeFiles(world.home, { go: "" });
  await making;
  assert.match(await answer, /^Read \d+/);
});

test("what the person runs from a shell in an agent's pane gets neither mail nor a yes", async (t) => {
  const world = makeWorld(t, { config: 'layout = "solo"\nagent = "fallen"' });
  writeFiles(world.bin, {
    fallen: "#!/bin/sh\nsh -i\n",
    mine: '#!/bin/sh\nprintf "Proceed? [y/N] "\nread -r reply\necho "got $reply"\nexec cat\n',
  });
  await world.herd("new", "login", "--detach");
  await world.herd("accept", "on", "login");
  const agent = agentAt(world, "login");
  agent.press("mine", "Enter");
  await agent.becomes("waiting");
  await world.fails(124, "wait", "login", "--state", "idle", "--timeout", "3");
  agent.press("n", "Enter");
  await agent.sees(/got n/);
  await agent.becomes("idle");
  await world.fails(124, "send", "login", "hello", "--wait", "--timeout", "2");
  await waitsBecause(world, /shell/);
});
