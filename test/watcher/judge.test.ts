import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { nextInNeed } from "../../src/mail/next.ts";
import { desktopSequence } from "../../src/mail/notices/notify.ts";
import { nextMove } from "../../src/watcher/delivery-step.ts";
import { shownState } from "../../src/watcher/judge.ts";

const prompt = (more = {}) => ({ shows: "prompt", busy: false, draft: "", answer: "", ...more });
const dialog = (kind) => ({ shows: "dialog", dialog: { kind, text: "", choices: [] } });
const UNKNOWN = { shows: "unknown" };

test("a known agent's unknown screen is never idle", () => {
  const flag = fc.boolean();
  const evidence = fc.record({
    state: fc.constantFrom("starting", "working", "waiting", "idle", "exited"),
    ...{ spoke: flag, loading: flag, prompted: flag, moved: flag, sawWork: flag },
    ...{ stillFor: fc.nat(100_000), stateFor: fc.nat(100_000) },
  });
  fc.assert(
    fc.property(evidence, (facts) => shownState({ ...facts, blind: false, reading: UNKNOWN }) !== "idle"),
    { seed: 1 },
  );
});

test("the state that a screen points to", () => {
  const cases = [
    [{ state: "working", reading: prompt() }, "idle"],
    [{ state: "working", reading: prompt({ busy: undefined }), stillFor: 10_000 }, "working"],
    [{ state: "waiting", reading: prompt({ busy: true }) }, "working"],
    [{ state: "starting", reading: dialog("login") }, "waiting"],
    [{ state: "starting", reading: prompt(), prompted: true }, "starting"],
    [{ state: "starting", reading: prompt({ answer: "Done." }), prompted: true }, "idle"],
    [{ state: "starting", reading: UNKNOWN, loading: true, stillFor: 60_000 }, "starting"],
    [{ state: "working", reading: prompt(), blind: true, stillFor: 60_000 }, "working"],
    [{ state: "idle", reading: prompt(), blind: true, spoke: false, moved: true }, "working"],
    [{ state: "idle", reading: prompt(), blind: true, spoke: false, moved: false }, "idle"],
  ];
  for (const [facts, state] of cases) {
    assert.equal(
      shownState({ spoke: true, stillFor: 0, stateFor: 0, ...facts }),
      state,
      JSON.stringify(facts),
    );
  }
});

test("Enter is pressed only on a prompt at rest that holds the mail and nothing else", () => {
  const text = "[from user] run the tests";
  const cases = [
    ["pasted", prompt({ draft: text }), "enter"],
    ["pasted", prompt({ draft: "[Pasted text #1 +41 lines]" }), "enter"],
    ["pasted", prompt({ draft: `my own${text}` }), "wait"],
    ["pasted", prompt({ draft: `!${text}` }), "wait"],
    ["pasted", prompt({ draft: "ещё [Pasted text #1 +41 lines]" }), "wait"],
    ["pasted", prompt({ draft: "моё" }), "wait"],
    ["pasted", prompt({ draft: text, busy: true }), "wait"],
    ["pasted", dialog("permission"), "wait"],
    ["pasted", UNKNOWN, "wait"],
    ["pasted", prompt(), "wait"],
    ["entered", prompt(), "taken"],
    ["entered", prompt({ draft: text }), "enter"],
    ["entered", dialog("permission"), "taken"],
    ["entered", dialog("trust"), "wait"],
  ];
  for (const [step, reading, move] of cases) {
    const progress = { step, reading, text, state: "idle", enterDelay: 0, stepFor: 3000, stillFor: 3000 };
    assert.equal(nextMove(progress), move, `${step} ${JSON.stringify(reading)}`);
  }
});

test("a generic agent gets no Enter at a question of its own", () => {
  const text = "[from user] shall we? (y/n)";
  const move = (lastLine) =>
    nextMove({
      step: "pasted",
      blind: true,
      state: "idle",
      reading: dialog("question"),
      lastLine,
      text,
      enterDelay: 0,
      stepFor: 99,
    });
  const lines = [`bot> ${text}`, "Run the migration? [Y/n]", `Run the migration? [Y/n] ${text}`];
  assert.deepEqual(lines.map(move), ["enter", "unconfirmed", "unconfirmed"]);
});

test("next goes round: the longest waiting first, then the unseen", () => {
  const panes = [
    { id: "%1", state: "idle", since: 1, unseen: "told" },
    { id: "%2", state: "waiting", since: 9 },
    { id: "%3", state: "waiting", since: 5 },
    { id: "%4", state: "idle", since: 0 },
  ];
  assert.deepEqual(
    ["%4", "%3", "%2", "%1"].map((from) => nextInNeed(panes, from).id),
    ["%3", "%2", "%1", "%3"],
  );
  assert.equal(nextInNeed([panes[3]]), undefined);
});

test("each terminal gets the sequence that it knows", () => {
  assert.equal(desktopSequence("auto", "xterm-kitty", "a;b", "c"), "\x1b]9;a,b: c\x1b\\");
  assert.equal(desktopSequence("auto", "xterm-ghostty", "a", "c"), "\x1b]777;notify;a;c\x1b\\");
  assert.equal(desktopSequence("off", "xterm-kitty", "a", "c"), "");
});
