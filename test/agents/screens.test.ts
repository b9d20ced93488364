import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { adapterFor, kindOfProcess } from "../../src/agents/adapters.ts";
import { parseScreen } from "../../src/agents/screen.ts";

const SCREENS = new URL("screens/", import.meta.url);
const recorded = (folder, name) => readFileSync(new URL(`${folder}/${name}.txt`, SCREENS), "utf8");
const read = (agent, captured) => adapterFor(agent).read(parseScreen(captured));

function summary(reading) {
  if (reading.shows === "dialog") return reading.dialog.kind;
  if (reading.shows === "unknown") return "unknown";
  const activity = reading.busy === undefined ? "unsure" : reading.busy ? "busy" : "at rest";
  return reading.draft ? `${activity}, draft` : activity;
}

const EXPECTED = {
  start: "at rest",
  idle: "at rest",
  denied: "at rest",
  error: "at rest",
  working: "busy",
  streaming: "busy",
  "working-draft": "busy, draft",
  "streaming-draft": "busy, draft",
  draft: "at rest, draft",
  pasted: "at rest, draft",
  "shell-mode": "at rest, draft",
  permission: "permission",
  question: "question",
  menu: "question",
  trust: "trust",
  login: "login",
  "claude streaming-draft": "unsure, draft",
  "claude pasted": "unsure, draft",
  "gemini draft": "unsure, draft",
  "opencode menu": "unknown",
};

for (const folder of readdirSync(SCREENS)) {
  const [agent] = folder.split(".");
  const names = readdirSync(new URL(folder, SCREENS)).map((file) => file.replace(".txt", ""));

  test(`${folder}: each recorded screen reads right, and only a permission dialog can be accepted`, () => {
    for (const name of names) {
      const scene = name.replace(/-(narrow|wide|moved)$/, "");
      const reading = read(agent, recorded(folder, name));
      assert.equal(summary(reading), EXPECTED[`${agent} ${scene}`] ?? EXPECTED[scene], name);
      assert.equal(Boolean(reading.dialog?.yesOnce), scene === "permission", name);
      if (/^(denied|idle|draft|start)$/.test(scene))
        assert.equal(reading.interrupted, scene === "denied", name);
      if (scene === "permission") assert.match(reading.dialog.text, /touch made\.txt/, name);
      if (scene === "draft")
        assert.deepEqual([reading.draft, reading.answer], ["half-typed", "Thought."], name);
      if (scene === "error" && agent !== "opencode") assert.match(reading.error, /mock failure/);
    }
  });

  test(`${folder}: a blank screen or a shell is not its prompt`, () => {
    for (const text of ["", "$ ", "❯ ", "> ", "Loading…"])
      assert.equal(summary(read(agent, `2 0 \n${text}`)), "unknown");
  });

  test(`${folder}: any mix of its lines gives a reading`, () => {
    const lines = names.flatMap((name) => recorded(folder, name).split("\n"));
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 30 }), fc.nat(30), (rows, y) => {
        assert.match(read(agent, [`5 ${y} `, ...rows].join("\n")).shows, /^(prompt|dialog|unknown)$/);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
}

test("yes-once stays yes-once after the person has moved the selection", () => {
  const keys = (agent) => read(agent, recorded(agent, "permission-moved")).dialog.yesOnce.keys;
  assert.deepEqual(["claude", "codex", "gemini", "opencode"].map(keys), [
    ["1"],
    ["1"],
    ["1"],
    ["Left", "Enter"],
  ]);
});

test("a faint suggestion in Claude Code's prompt is not a draft", () => {
  const screen = "2 1 \n─────\n❯ \x1b[7mr\x1b[0;2mun the tests\x1b[0m\n─────\n  ? for shortcuts";
  assert.equal(summary(read("claude", screen)), "at rest");
});

test("a prompt that Gemini queued during its start is not yet a finished turn", () => {
  const screen = (...lines) =>
    [
      "3 5 ◇  Ready",
      "ℹ Initializing... Prompts will be queued.",
      ...lines,
      "─────",
      " >   Type your message",
    ].join("\n");
  assert.equal(summary(read("gemini", screen("  Queued (press ↑ to edit):", "    hello"))), "busy");
  assert.equal(summary(read("gemini", screen())), "unsure");
  assert.equal(summary(read("gemini", screen(" > hello", "✦ Hello."))), "at rest");
});

test("without colours, Gemini's cancelled turn is not taken for the one after it", () => {
  const earlier = "0 0 \n> one\nℹ Request cancelled.\n> two\n✦ Done.\n";
  const frame = "─────\n Shift+Tab\n─────\n >   Type your message\n─────\n workspace";
  const { interrupted, answer } = read("gemini", earlier + frame);
  assert.deepEqual([interrupted, answer], [false, "Done."]);
});

test("the generic adapter tells an open question from other text", () => {
  const cases = [
    ["Run shell command? (Y)es/(N)o/(D)on't ask again [Yes]: ", "permission"],
    ["Apply the patch? [y/N] ", "permission"],
    ["Shall I go on? (y/n) ", "question"],
    ["Do you trust this folder and allow it to run? [y/n] ", "trust"],
    ["Password: ", "login"],
    ["Pick one\n❯ 1. Red\n  2. Green", "question"],
    ["Apply the patch? [y/N] y\n", "unsure"],
    ["Steps:\n1. Build\n2. Test\n> ", "unsure"],
    ["architect> half a thou", "unsure, draft"],
  ];
  for (const [text, expected] of cases) {
    const lines = text.split("\n");
    assert.equal(
      summary(read("generic", `${lines.at(-1).length} ${lines.length - 1} \n${text}`)),
      expected,
      text,
    );
  }
});

test("an agent is known by its program or script, not by its arguments", () => {
  const cases = {
    "claude --resume": "claude",
    "node --no-warnings /usr/lib/node_modules/@openai/codex/bin/codex.js": "codex",
    "/usr/bin/node /usr/local/bin/gemini": "gemini",
    "python3.12 /home/x/.local/bin/aider": "aider",
    "vim claude": undefined,
    "node server.js codex": undefined,
  };
  for (const [line, kind] of Object.entries(cases)) assert.equal(kindOfProcess(line.split(" ")), kind, line);
});
