// What follows from the tasks' parents.
import type { StoredTask, Task } from "./task.ts";

export type TasksById = ReadonlyMap<string, StoredTask>;

export const indexTasks = (tasks: readonly StoredTask[]): TasksById =>
  new Map(tasks.map((task) => [task.id, task]));

export function unfinishedParents({ after }: StoredTask, all: TasksById): string[] {
  return after.filter((id) => all.get(id)?.status !== "done");
}

/** Another clone, or a person, has marked its issue as in progress. */
export function isTakenElsewhere({ status, issue, unsent }: StoredTask): boolean {
  return status === "open" && !!issue?.inProgress && !unsent;
}

export function isListed({ issue, status }: StoredTask): boolean {
  return issue?.labelled !== false || status === "running";
}

/** Those that autopilot may start, oldest first. */
export function readyTasks(tasks: readonly StoredTask[]): StoredTask[] {
  const all = indexTasks(tasks);
  return tasks.filter(
    (task) =>
      task.status === "open" &&
      (!task.issue || (task.issue.labelled && task.issue.vetted && !isTakenElsewhere(task))) &&
      unfinishedParents(task, all).length === 0,
  );
}

/** A way from a task back to itself, among `roots` and their ancestors. Each goes into `cleared` after its parents. */
export function findCycle(
  parents: ReadonlyMap<string, readonly string[]>,
  roots: Iterable<string>,
  cleared: Set<string> = new Set(),
): string[] | undefined {
  for (const root of roots) {
    // No recursion: a chain may be thousands long.
    const way = [{ id: root, next: 0 }];
    const onWay = new Set([root]);
    for (let step = way.at(-1); step; step = way.at(-1)) {
      const parent = cleared.has(step.id) ? undefined : parents.get(step.id)?.[step.next++];
      if (parent === undefined) {
        cleared.add(step.id);
        onWay.delete(step.id);
        way.pop();
      } else if (onWay.has(parent)) {
        const ids = way.map(({ id }) => id);
        return [...ids.slice(ids.indexOf(parent)), parent];
      } else {
        way.push({ id: parent, next: 0 });
        onWay.add(parent);
      }
    }
  }
  return undefined;
}

function parentLabel(id: string, all: TasksById): string {
  const status = all.get(id)?.status;
  return status === undefined ? `${id} (unknown)` : status === "failed" ? `${id} (failed)` : id;
}

function standing(task: StoredTask, all: TasksById): Pick<Task, "status" | "reason"> {
  const { status, reason = null, issue } = task;
  if (status !== "open") return { status, reason };
  if (isTakenElsewhere(task)) return { status: "running", reason: "in progress elsewhere" };
  const awaited = unfinishedParents(task, all).map((id) => parentLabel(id, all));
  if (awaited.length > 0) return { status: "blocked", reason: `waits for ${awaited.join(", ")}` };
  const unvetted =
    issue?.vetted === false && `autopilot leaves it alone: ${issue.author} has no write access`;
  return { status, reason: unvetted || null };
}

/** `branches` has the name of each workspace that exists, by its id. */
export function toTask(task: StoredTask, all: TasksById, branches: ReadonlyMap<string, string>): Task {
  const { status, reason } = standing(task, all);
  return {
    id: task.id,
    title: task.title,
    status,
    after: task.after,
    workspace: branches.get(task.workspaceId ?? "") ?? null,
    phase: task.phase ?? null,
    reason,
    sentBack: task.sentBack ?? 0,
    joined: task.joined ?? false,
    startedAt: task.startedAt ?? null,
    endedAt: task.endedAt ?? null,
    url: task.issue?.url ?? null,
    body: task.body,
  };
}
