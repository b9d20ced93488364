// The four real agents, offline, against a mock model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { holdBack } from "../support/mock-model.ts";
import { missingAgent, REAL_AGENTS } from "../support/real-agents.ts";
import { agentAt, waitsBecause } from "../support/scripted-agent.ts";
import { eventually, writeFiles } from "../support/world.ts";
import { everyTransition, PATIENT, realWorld } from "./transitions.ts";

const TIMEOUT = ["--timeout", String(PATIENT / 1000)];
/** Taller than the screen, and with markup that the screen would lose. Gemini cuts off one that repeats itself. */
const LONG_ANSWER = `**These**:\n\n${Array.from({ length: 60 }, (_, at) => `- ${at ** 5}.ts`).join("\n")}`;

for (const name of REAL_AGENTS) {
  const skip = missingAgent(name);

  test(`${name}: its state follows every transition`, { skip }, async (t) => {
    const rig = await realWorld(t, name);
    await rig.world.herd("new", "login", "--detach");
    await rig.agent.becomes("idle");
    await everyTransition(name, rig, (_, state) => rig.agent.becomes(state));
  });

  test(`${name}: first prompt, mail, ask, auto-accept, MCP and resume`, { skip }, async (t) => {
    const { world, model, agent, asked } = await realWorld(t, name);
    // tmux then tells the agent the terminal's colours, as it does with most terminals attached.
    writeFiles(world.home, { ".tmux.conf": "set -g window-style bg=#202020,fg=#dddddd\n" });
    const first = holdBack();
    const prompt = `- first task\n${"a line of the task\n".repeat(1100)}end`;
    model.on("first task", { text: "Started.", after: first.released });
    await world.herd("new", "login", "--detach", "--prompt", prompt);
    const waited = world.herd("wait", "login", ...TIMEOUT);
    const opening = await asked("first task");
    assert.ok(opening.prompt.includes(prompt), "the first prompt arrives whole");
    assert.match(opening.raw, /herd send <address>/);

    const texts = ['!touch x; "é" $HOME `id`\n/exit\nline 3\nline 4\nline 5', "ends in \\", "see @READ"];
    for (const text of texts) await world.herd("send", "login", text);
    await waitsBecause(world, /working/);
    first.release();
    assert.equal(await waited, "idle");
    const taken = model.prompts().slice(1);
    assert.deepEqual(
      taken.map((heard, at) => heard.includes(`[from user] ${texts[at]}`)),
      [true, true, true],
      taken.join("\n"),
    );
    assert.equal(opening.cutOff, false);

    agent.press("-l", "half-typed");
    await agent.sees(/half-typed/);
    model.on("which files", { shell: "touch asked.txt" }, { text: LONG_ANSWER });
    const answer = world.herd("ask", "login", "which files?", ...TIMEOUT);
    await waitsBecause(world, /draft/);
    agent.press("C-u");
    await agent.becomes("waiting");
    await world.herd("send", "login", "after the dialog");
    await waitsBecause(world, /permission dialog/);
    assert.equal(world.exists(world.path("login"), "asked.txt"), false);
    await world.herd("accept", "on", "login");
    assert.equal(await answer, LONG_ANSWER);
    assert.equal(world.exists(world.path("login"), "asked.txt"), true);
    assert.match(
      world.read(world.home, ".local/state/herd/logs/herd.log"),
      /auto-accepted: .*touch asked\.txt/,
    );

    if (name !== "gemini") {
      model.on("report back", { mcp: "send", input: { to: "user", text: "by MCP" } }, { text: "Sent." });
      assert.equal(await world.herd("ask", "login", "report back", ...TIMEOUT), "Sent.");
      assert.deepEqual(
        (await world.json("inbox")).map(({ from, text }) => [from, text]),
        [["login", "by MCP"]],
      );
    }

    model.on("break down", { error: 400 });
    assert.match(await world.fails(1, "ask", "login", "break down", ...TIMEOUT), /no answer: .*mock failure/);
    model.on("break down");

    await world.killServer();
    await world.herd("send", "login", "still there?");
    await world.herd("open", "--all");
    const resumed = await asked("still there?");
    assert.match(resumed.prompts.map((heard) => heard.trim().slice(0, 60)).join("\n"), /first task/);
  });

  // opencode has no such dialog.
  if (name === "opencode") continue;
  test(`${name}: at its trust dialog it waits, even with auto-accept on`, { skip }, async (t) => {
    const { world, model, agent, asked } = await realWorld(t, name, { trusted: false });
    await world.herd("new", "login", "--detach", "--prompt", "first task");
    await world.herd("accept", "on", "login");
    assert.equal(await world.herd("wait", "login", ...TIMEOUT), "waiting");
    assert.match(
      await world.fails(124, "send", "login", "hello", "--wait", "--timeout", "3"),
      /trust dialog/,
    );
    assert.deepEqual(model.prompts(), []);

    agent.press(...(name === "claude" ? ["Down", "Enter"] : ["Enter"]));
    await asked("hello");
    assert.deepEqual(
      model.prompts().map((prompt) => /first task|hello/.exec(prompt)?.[0]),
      ["first task", "hello"],
    );
  });
}

test("claude: the user's own hooks still run, and one started by hand is recognised", {
  skip: missingAgent("claude"),
}, async (t) => {
  const { world, asked } = await realWorld(t, "claude");
  const hooks = { Stop: [{ hooks: [{ type: "command", command: 'echo "$HERD_ROLE" >>"$HOME/stopped"' }] }] };
  writeFiles(world.home, { ".claude/settings.json": JSON.stringify({ hooks }) });
  await world.herd("new", "login", "--detach", "--layout", "pair");
  await world.herd("ask", "login", "hello", ...TIMEOUT);
  await eventually(() => assert.equal(world.read(world.home, "stopped"), "agent\n"));

  const shell = agentAt(world, "login", "shell");
  await world.herd("send", "login:shell", "for the second");
  await waitsBecause(world, /no agent/);
  shell.press(`${world.home}/real-agents/claude`, "Enter");
  await asked("for the second");
  await shell.becomes("idle");
  shell.press("-l", "/exit");
  await shell.sees(/\/exit/);
  shell.press("Enter");
  await shell.becomes("");
});
