import assert from "node:assert/strict";
import { test } from "node:test";
import { missingAgent, prepareRealAgents } from "../support/real-agents.ts";
import { agentAt } from "../support/scripted-agent.ts";
import { eventually, makeWorld, writeFiles } from "../support/world.ts";

test("Claude Code and Codex pass work along by their own calls, and a crashed role resumes", {
  skip: missingAgent("claude", "codex"),
}, async (t) => {
  const world = makeWorld(t);
  const { model, bin } = await prepareRealAgents(t, {
    home: world.home,
    trusted: [world.repo],
    only: ["claude", "codex"],
  });
  world.env.PATH = `${bin}:${world.env.PATH}`;
  await world.herd("team", "init");
  const config = world
    .read(world.repo, ".herd.toml")
    .replace(
      /name = "(\w+)",/g,
      (name, role) => `${name} agent = "${role === "coder" ? "codex" : "claude"}",`,
    );
  writeFiles(world.repo, { ".herd.toml": config });

  const turn = (role, from) => (request) =>
    request.raw.includes(`You are the ${role},`) && request.prompt.includes(`[from ${from}]`);
  model.on(turn("architect", "user"), { shell: 'herd send coder "Write hello.txt"' });
  model.on(
    turn("coder", "architect"),
    { shell: "echo hello > hello.txt && git add hello.txt && git commit -qm 'Say hello'" },
    { mcp: "handoff", input: { to: "reviewer", text: "It is written" } },
  );
  model.on(turn("reviewer", "coder"), (request) => ({ shell: /git merge \w+/.exec(request.prompt)[0] }), {
    shell: "herd send user Approved",
  });

  await world.herd("team", "up");
  for (const workspace of ["main", "coder", "reviewer"]) await world.herd("accept", "on", workspace);
  await world.herd("send", "architect", "I want a greeting");
  const route = async () => (await world.json("mail")).map(({ from, to }) => `${from} → ${to}`);
  const screens = () =>
    world.tmux("list-panes", "-a", "-F", "#{pane_id}").split("\n").map(world.screen).join("\n");
  await eventually(async () => assert.equal((await route()).length, 4, screens()), 150_000);

  assert.deepEqual(await route(), [
    "user → architect",
    "architect → coder",
    "coder → reviewer",
    "reviewer → user",
  ]);
  assert.equal(world.git("show", "reviewer:hello.txt"), "hello");
  assert.deepEqual(
    (await world.json("inbox")).map(({ text }) => text),
    ["Approved"],
  );

  for (const [role, earlier] of [
    ["coder", /Write hello\.txt/],
    ["reviewer", /It is written/],
  ]) {
    const agent = agentAt(world, role, role);
    await agent.becomes("idle");
    world.tmux("kill-window", "-t", agent.pane());
    await world.herd("send", role, `Still there, ${role}?`, "--wait", "--timeout", "120");
    const request = await eventually(
      () => model.requests.find(({ prompt }) => prompt.includes(`Still there, ${role}?`)) ?? assert.fail(),
    );
    assert.match(request.prompts.join("\n"), earlier);
  }
});
