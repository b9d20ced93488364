// Taking a task up again, or out of the queue.
import { HerdError } from "../system/errors.ts";
import { type Reporter, UNATTENDED } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { announce, refreshed } from "./backend.ts";
import { isTakenElsewhere } from "./graph.ts";
import { storedTask } from "./list.ts";
import { type Queue, readQueue, taskIn, updateQueue, updateTask, usesGitHub } from "./queue.ts";
import { type StoredTask, setStatus, type Task } from "./task.ts";

/** A failed task is open again. It keeps its workspace, and its agent is told why it failed. */
export async function retryTask(given: Project, id: string, reporter: Reporter = UNATTENDED): Promise<Task> {
  const project = await refreshed(given, reporter);
  await updateTask(project, id, (task) => {
    if (task.status !== "failed" && !isTakenElsewhere(task))
      throw new HerdError(
        "usage",
        `Task ${task.id} is ${task.status}, and only a failed one can be retried.`,
      );
    setStatus(task, "open", task.reason);
  });
  await announce(project);
  return storedTask(project, id);
}

function checkRemovable({ id, status, commit, joined }: StoredTask, { tasks }: Queue): void {
  if (status === "running")
    throw new HerdError("refused", `Task ${id} is running.\nPass --force to remove it. Its workspace stays.`);
  const children = tasks.filter((task) => task.status === "open" && task.after.includes(id));
  if (children.length > 0 && (status !== "done" || (commit && !joined))) {
    throw new HerdError(
      "refused",
      `These tasks come after ${id}, and would start without its work: ${children.map((task) => task.id).join(", ")}.\nRemove them first, or pass --force.`,
    );
  }
}

/** Its workspace, if it has one, is left alone. */
export async function removeTask(
  given: Project,
  id: string,
  { force = false }: { readonly force?: boolean } = {},
  reporter: Reporter = UNATTENDED,
): Promise<Task> {
  const project = await refreshed(given, reporter);
  const removed = storedTask(project, id);
  const guarded = !force && !usesGitHub(project);
  if (usesGitHub(project)) {
    const queue = readQueue(project);
    if (!force) checkRemovable(taskIn(queue, id), queue);
    await (await import("./issues.ts")).releaseIssue(project, removed.id);
  }
  await updateQueue(project, (queue) => {
    if (guarded) checkRemovable(taskIn(queue, id), queue);
    queue.tasks = queue.tasks.filter((task) => task.id !== removed.id);
    if (usesGitHub(project)) return;
    for (const task of queue.tasks) task.after = task.after.filter((parent) => parent !== removed.id);
  });
  await announce(project);
  return removed;
}
