"use strict";
var import_rows = require("./rows.cjs");
const MAX_DEPTH = 6;
function taskTree(tasks) {
  const ids = new Set(tasks.map(({ id }) => id));
  const children = (0, import_rows.groupBy)(tasks, ({ after }) => after.findLast((id) => ids.has(id)) ?? "");
  const placed = /* @__PURE__ */ new Set();
  const trees = [];
  for (const root of [...children.get("") ?? [], ...tasks]) {
    const tree = [];
    const stack = [{ task: root, stem: "", below: "" }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { task, stem, below } = next;
      if (placed.has(task.id)) continue;
      placed.add(task.id);
      tree.push({ task, stem });
      for (const [at, child] of (children.get(task.id) ?? []).toReversed().entries()) {
        const deeper = below.length < 2 * (MAX_DEPTH - 1) ? below + (at === 0 ? "  " : "\u2502 ") : below;
        stack.push({ task: child, stem: below + (at === 0 ? "\u2514 " : "\u251C "), below: deeper });
      }
    }
    trees.push(tree);
  }
  const isDone = (tree) => Number(tree.every(({ task }) => task.status === "done"));
  return trees.sort((a, b) => isDone(a) - isDone(b)).flat();
}
function taskRows(projects) {
  return projects.filter(({ tasks, autopilot }) => tasks.length > 0 || autopilot.on || autopilot.problem).flatMap((owner) => [
    { id: `${owner.id} #`, owner, task: void 0, stem: "" },
    ...taskTree(owner.tasks).map((row) => ({ ...row, id: `${owner.id} #${row.task.id}`, owner }))
  ]);
}
module.exports = {
  taskRows: taskRows,
  taskTree: taskTree
};
