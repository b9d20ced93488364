import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import fc from "fast-check";
import { question, YES_NO } from "../../src/dashboard/model/dialog.ts";
import { detailSubject, settleAll, workspaceRows } from "../../src/dashboard/model/rows.ts";
import { initialState, LISTS, projectEntry } from "../../src/dashboard/model/state.ts";
import { taskRows, taskTree } from "../../src/dashboard/model/task-tree.ts";
import { readCaptured } from "../../src/dashboard/terminal/captured.ts";
import { makeEditor } from "../../src/dashboard/terminal/editor.ts";
import { ink } from "../../src/dashboard/terminal/ink.ts";
import { lineWidth } from "../../src/dashboard/terminal/text.ts";
import { compose } from "../../src/dashboard/view/compose.ts";
import { AWKWARD } from "../support/awkward.ts";

// text.ts loads its width tables with the `require` that the bundle has.
globalThis.require = createRequire(new URL("../../src/dashboard/terminal/text.ts", import.meta.url));

const task = (id, after = [], title = "") => ({ id, title, body: title, status: "open", after });
const text = fc
  .array(fc.constantFrom(...AWKWARD, "\x9b2J", "\t", "👩‍👩‍👧", "\u202e", "語".repeat(30)), { maxLength: 6 })
  .map((parts) => parts.join(""));

function stateWith(names, list, dialog) {
  const state = Object.assign(initialState(), { list, searched: true, notice: names[0] });
  const project = { name: names[0], commonDir: "/p/.git", folder: "/p", config: { services: [] } };
  const owner = Object.assign(projectEntry(project.name, project), {
    workspaces: names.map((branch, at) => ({ project, id: String(at), branch, path: branch, record: {} })),
    tasks: names.map((title, at) => task(String(at), at ? [String(at - 1)] : [], title)),
  });
  const fields = names.map((name) => ({ label: "Name", editor: makeEditor(name), chosen: 0 }));
  const dialogs = {
    question: question({
      title: names[0],
      text: names.join("\n"),
      options: [...YES_NO, { key: "1", label: names[0] }],
    }),
    form: { kind: "form", title: names[0], fields, selected: 0, problem: names[0] },
  };
  Object.assign(state, {
    projects: [owner],
    workspaces: workspaceRows([owner], [], []),
    tasks: taskRows([owner]),
    dialog: dialogs[dialog],
  });
  settleAll(state);
  return state;
}

test("any text, at any size, fills the screen exactly and holds no sequence but herd's own", () => {
  const sizes = fc.record({
    width: fc.integer({ min: 24, max: 220 }),
    height: fc.integer({ min: 6, max: 60 }),
  });
  const names = fc.array(text, { minLength: 1, maxLength: 12 });
  const property = fc.property(
    sizes,
    names,
    fc.constantFrom(...LISTS),
    fc.constantFrom("none", "question", "form"),
    (size, ...given) => {
      const { lines } = compose(stateWith(...given), [], size, 0);
      assert.deepEqual(lines.map(lineWidth), Array(size.height).fill(size.width));
      for (const line of lines) {
        const bytes = ink(line, 0, { colour: true, unicode: true }).replace(
          /^\x1b\[1H(\x1b\[2K)?|\x1b\[[\d;]*[mG]/g,
          "",
        );
        assert.doesNotMatch(bytes, /[\x00-\x1f\x7f-\x9f\u202e]/);
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test("an agent's wide screen loses no word in a narrow panel, and its rules take one row", () => {
  const word = fc.constantFrom("run", "日本語", "👩‍👩‍👧", "\x1b[31mred\x1b[0m", "/a/long/path".repeat(4));
  const sentence = fc.array(word, { minLength: 1, maxLength: 12 }).map((words) => words.join(" "));
  const property = fc.property(sentence, fc.integer({ min: 40, max: 99 }), (said, width) => {
    const state = stateWith(["login"], "workspaces", "none");
    const agent = { id: "%1", kind: "claude" };
    Object.assign(state.workspaces[0], { agent, panes: [agent] });
    const screen = readCaptured(`${"═".repeat(700)}\n ${said}${" ".repeat(100)}side bar\n${"═".repeat(700)}`);
    state.detail = { subject: detailSubject(state), lines: () => screen };
    const drawn = compose(state, [], { width, height: 60 }, 0)
      .lines.flat()
      .map(({ text }) => text)
      .join("");
    assert.equal(/═([^═]+)═+[^═]*$/.exec(drawn.replace(/[\s│]/g, ""))[1], said.replace(/\x1b\[\d+m| /g, ""));
    assert.equal(drawn.match(/═+/g).length, 2);
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test("a captured screen keeps its colours and nothing else", () => {
  const captured = "\x1b[1;38;5;8ma\x1b]8;;http://x\x1b\\b\x1b[5;8m\x1b[2J\n\x1b[22;48;2;1;2;3mc\x1b[0md\x07";
  assert.deepEqual(
    readCaptured(captured).map((line) => line.map(({ text, style }) => `${text}:${style}`)),
    [
      ["a:1;38;5;8", "b:1;38;5;8"],
      ["c:38;5;8;48;2;1;2;3", "d\\x07:"],
    ],
  );
});

test("the tree holds each task once, in a circle or a long chain too", () => {
  const drawn = (tasks) => taskTree(tasks).map(({ task, stem }) => stem + task.id);
  assert.deepEqual(drawn([task("1"), task("2", ["1"]), task("3", ["1"]), task("4", ["3", "2"])]), [
    "1",
    "├ 2",
    "│ └ 4",
    "└ 3",
  ]);
  assert.deepEqual(drawn([task("1", ["2"]), task("2", ["1"]), task("3", ["gone"])]), ["3", "1", "└ 2"]);
  const chain = drawn(Array.from({ length: 10_000 }, (_, at) => task(String(at), [String(at - 1)])));
  assert.equal(chain.at(-1), `${" ".repeat(10)}└ 9999`);
});
