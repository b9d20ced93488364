import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { importTasks } from "../../src/tasks/add.ts";
import { findCycle } from "../../src/tasks/graph.ts";
import { parentsIn, sourceIn, withMarks } from "../../src/tasks/issue-text.ts";
import { branchFor } from "../../src/tasks/start-point.ts";
import { branchProblem } from "../../src/workspace/names.ts";
import { requireProjectAt } from "../../src/workspace/project.ts";
import { makeWorld } from "../support/world.ts";

test("a graph has either a real cycle or an order with parents first", () => {
  const id = fc.integer({ min: 0, max: 9 }).map(String);
  const property = fc.property(fc.array(fc.array(id, { maxLength: 2 }), { maxLength: 10 }), (lists) => {
    const parents = new Map(lists.map((after, at) => [String(at), after]));
    const cleared = new Set();
    const cycle = findCycle(parents, parents.keys(), cleared);
    const order = [...cleared];
    if (cycle)
      return (
        cycle[0] === cycle.at(-1) && cycle.slice(1).every((next, at) => parents.get(cycle[at]).includes(next))
      );
    return [...parents].every(([task, after]) =>
      after.every((parent) => cleared.has(parent) && order.indexOf(parent) < order.indexOf(task)),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("any title gives a branch name that git takes", () => {
  assert.equal(
    branchFor({ id: "7", title: "Café: fix the $(login) redirect, which loops for ever" }, "task/"),
    "task/7-cafe-fix-the-login-redirect-which",
  );
  const valid = (title) => branchProblem(branchFor({ id: "7", title }, "task/")) === undefined;
  fc.assert(fc.property(fc.string({ unit: "binary" }), valid), { seed: 5 });
});

test("an issue's body names its parents", () => {
  for (const [body, parents] of [
    ["After: #1, #2", ["1", "2"]],
    ["text\n- **Depends on** #3 and other/repo#4", ["3"]],
    ["Blocked by #5\n<!-- other:parent:6 -->", ["5", "6"]],
    ["It broke after #7 was merged. See #8.", []],
  ])
    assert.deepEqual(parentsIn(body), parents);
  const marked = withMarks({ body: "x", after: ["9"], source: "tool: a --> b" });
  assert.deepEqual([parentsIn(marked), sourceIn(marked)], [["9"], "tool: a --> b"]);
});

test("an import takes any order, refuses a cycle whole, and adds nothing twice", async (t) => {
  const world = makeWorld(t);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, world.env);
  const project = await requireProjectAt(world.repo);
  const item = (source, ...after) => ({ source, title: source, after });
  await assert.rejects(
    importTasks(project, [item("ok"), item("a", "b"), item("b", "a")]),
    /a after b after a/,
  );
  await assert.rejects(importTasks(project, [item("a", "nobody")]), /no task "nobody"/);

  const chain = Array.from({ length: 10_000 }, (_, at) =>
    at ? item(`t${at}`, `t${at - 1}`) : item("t0"),
  ).reverse();
  assert.equal(await importTasks(project, chain), 10_000);
  assert.equal(await importTasks(project, [...chain, item("last", "t1")]), 1);
  const tasks = await world.json("task", "ls");
  assert.deepEqual(
    [tasks.length, tasks[0].title, tasks[0].status, tasks.at(-1).after],
    [10_001, "t0", "open", ["2"]],
  );
});
