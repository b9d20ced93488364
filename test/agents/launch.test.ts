import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { planLaunch } from "../../src/agents/launch.ts";

function planner(t) {
  const folder = mkdtempSync(join(tmpdir(), "herd-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const plan = (kind, more = {}) =>
    planLaunch({
      kind,
      command: [kind],
      rolePrompt: "ROLE",
      resume: false,
      folder,
      bin: "/bin",
      env: { HOME: folder },
      ...more,
    });
  return { folder, plan };
}

test("a prompt that an agent would run, or that no command line holds, becomes its first mail", (t) => {
  const { plan } = planner(t);
  for (const kind of ["claude", "codex", "gemini", "opencode", "copilot", "agent", "other"]) {
    for (const prompt of ["!touch x", " /exit", "x".repeat(200_000)]) {
      const { command, firstMail } = plan(kind, { prompt });
      assert.equal(firstMail, prompt);
      assert.ok(!command.some((arg) => arg.includes(prompt)), kind);
    }
  }
});

test("a prompt that starts with a dash is not a flag", (t) => {
  const { plan } = planner(t);
  const tail = (kind, count) => plan(kind, { prompt: "- item" }).command.slice(-count);
  assert.deepEqual(tail("claude", 2), ["--", "- item"]);
  assert.deepEqual(tail("codex", 2), ["--", "- item"]);
  assert.deepEqual(tail("copilot", 1), ["--interactive=- item\n\nROLE"]);
  assert.deepEqual(tail("opencode", 1), ["--prompt=- item"]);
});

test("a wrapper's arguments stay first, and are not taken for the agent's", (t) => {
  const wrapper = ["ai-jail", "--settings", "jail.toml", "--", "claude"];
  const { command } = planner(t).plan("claude", { command: wrapper });
  assert.deepEqual(command.slice(0, 5), wrapper);
  assert.equal(command.filter((arg) => arg === "--settings").length, 2);
});

test("the user's own settings and instructions are kept", (t) => {
  const { plan, folder } = planner(t);
  const claude = plan("claude", {
    command: ["claude", "--settings=mine.json", "--append-system-prompt", "MINE"],
  });
  assert.ok(!claude.command.includes("--settings"));
  assert.equal(claude.command.at(-1), "MINE\n\nROLE");

  mkdirSync(join(folder, ".codex"));
  writeFileSync(join(folder, ".codex/config.toml"), 'developer_instructions = "MINE"');
  assert.match(plan("codex").command.join(" "), /developer_instructions="MINE\\n\\nROLE/);

  const { env } = plan("opencode", { env: { OPENCODE_CONFIG_CONTENT: '{"model":"m","plugin":["mine"]}' } });
  const { model, plugin } = JSON.parse(env.OPENCODE_CONFIG_CONTENT);
  assert.deepEqual([model, plugin[0], plugin.length], ["m", "mine", 2]);
});

test("a conversation that is gone, or failed to resume, starts afresh", (t) => {
  const { plan, folder } = planner(t);
  const resumes = () => plan("claude", { resume: true }).command.includes("--resume");
  const record = (transcript_path) =>
    writeFileSync(join(folder, "conversation.json"), JSON.stringify({ session_id: "abc", transcript_path }));
  record(join(folder, "deleted"));
  assert.equal(resumes(), false);
  record(folder);
  assert.deepEqual([resumes(), resumes()], [true, false]);
});

test("any other command runs as written, with its role in a file", (t) => {
  const { command, env, firstMail } = planner(t).plan("generic", { command: ["./bot", "-v"], prompt: "go" });
  assert.deepEqual(
    [command, firstMail, readFileSync(env.HERD_ROLE_FILE, "utf8")],
    [["./bot", "-v"], "go", "ROLE"],
  );
});
