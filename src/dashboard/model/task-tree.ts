import type { Task } from "../../tasks/task.ts";
import { groupBy } from "./rows.ts";
import type { ProjectEntry, TaskRow } from "./state.ts";

/** Deeper tasks are drawn at this depth, so that a long chain leaves room for titles. */
const MAX_DEPTH = 6;

/** Each task once, under the last of its parents. Trees with work left come before those that are done. */
export function taskTree(tasks: readonly Task[]): { task: Task; stem: string }[] {
  const ids = new Set(tasks.map(({ id }) => id));
  const children = groupBy(tasks, ({ after }) => after.findLast((id) => ids.has(id)) ?? "");
  const placed = new Set<string>();
  const trees: { task: Task; stem: string }[][] = [];
  // Issues on GitHub can name each other as parents, and then none of them is under a root.
  for (const root of [...(children.get("") ?? []), ...tasks]) {
    const tree: { task: Task; stem: string }[] = [];
    const stack = [{ task: root, stem: "", below: "" }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { task, stem, below } = next;
      if (placed.has(task.id)) continue;
      placed.add(task.id);
      tree.push({ task, stem });
      for (const [at, child] of (children.get(task.id) ?? []).toReversed().entries()) {
        const deeper = below.length < 2 * (MAX_DEPTH - 1) ? below + (at === 0 ? "  " : "│ ") : below;
        stack.push({ task: child, stem: below + (at === 0 ? "└ " : "├ "), below: deeper });
      }
    }
    trees.push(tree);
  }
  const isDone = (tree: (typeof trees)[number]): number =>
    Number(tree.every(({ task }) => task.status === "done"));
  return trees.sort((a, b) => isDone(a) - isDone(b)).flat();
}

export function taskRows(projects: readonly ProjectEntry[]): TaskRow[] {
  return projects
    .filter(({ tasks, autopilot }) => tasks.length > 0 || autopilot.on || autopilot.problem)
    .flatMap((owner) => [
      { id: `${owner.id} #`, owner, task: undefined, stem: "" },
      ...taskTree(owner.tasks).map((row) => ({ ...row, id: `${owner.id} #${row.task.id}`, owner })),
    ]);
}
