import { callerIn, type Party } from "../mail/address.ts";
import { USER } from "../mail/message.ts";
import { reachablePanes } from "../mail/send.ts";
import { HerdError } from "../system/errors.ts";
import { withLock } from "../system/lock.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { requireTrust } from "../workspace/trust.ts";
import { type Workspace, workspaceById, workspaceNamed } from "../workspace/workspace.ts";
import { announce, refreshed, wakeAutopilot, withBackend } from "./backend.ts";
import {
  checkWork,
  conclude,
  headOf,
  JoinHeld,
  joinWork,
  LONGEST_CHECK_MS,
  NotDone,
  requireCommitted,
} from "./finish.ts";
import { isAutopilotOn } from "./known-queues.ts";
import { storedTask, taskOfWorkspace } from "./list.ts";
import { sentBackText } from "./prompts.ts";
import { plainId, readQueue, taskIn, taskLock, updateTask } from "./queue.ts";
import type { StoredTask, Task } from "./task.ts";
import { sendOwed } from "./verdicts.ts";

export interface DoneOptions {
  /** Remove its workspace. Default: if it is joined, or `tasks.remove` is set. */
  readonly remove?: boolean;
  /** Mark it done as it stands, with no check and no join. */
  readonly force?: boolean;
  /** Who says so. Default: the agent in whose pane this runs, or else the person. */
  readonly by?: Party;
}

/** A quick agent can say that it is done before its start is on record. */
export function workspaceOf(project: Project, task: StoredTask): Promise<Workspace | undefined> {
  if (task.phase === "starting" && task.branch) return workspaceNamed(project, task.branch);
  return workspaceById(project, task.workspaceId ?? "");
}

async function passGates(workspace: Workspace, task: StoredTask, reporter: Reporter): Promise<StoredTask> {
  const commit = await checkWork(workspace, task, reporter);
  if (!workspace.project.config.tasks.join) return { ...task, commit };
  return { ...task, commit: await joinWork(workspace, task, reporter), joined: true };
}

async function finishNow(
  project: Project,
  id: string,
  options: DoneOptions,
  reporter: Reporter,
): Promise<void> {
  let task = taskIn(readQueue(project), id);
  const workspace = await workspaceOf(project, task);
  const { status, reason } = storedTask(project, id);
  if (status === "blocked" && !options.force)
    throw new HerdError(
      "refused",
      `Task ${id} is blocked: it ${reason}.\nFinish that first, or pass --force.`,
    );
  if (workspace && status !== "done") {
    task = options.force
      ? { ...task, commit: await headOf(workspace) }
      : await passGates(workspace, task, reporter);
  }
  const remove = options.remove ?? (task.joined || project.config.tasks.remove);
  if (status !== "done" || (workspace && remove))
    await conclude(project, task, remove ? workspace : undefined, reporter);
}

/**
 * Says that a task's work is finished. If it passes the check, and the join if there is one, the task is done.
 * Under autopilot an agent's word is only noted, and the task comes back still running: a check can outlast an
 * agent's patience with a command, and a join cannot run in its sandbox.
 */
export async function finishTask(
  given: Project,
  id: string,
  options: DoneOptions,
  reporter: Reporter,
): Promise<Task> {
  const known = await withBackend(given, reporter);
  const { box } = options.by ?? callerIn(known, await reachablePanes());
  const byAgent = box?.workspaceId !== USER;
  const own = box && taskOfWorkspace(known, box.workspaceId);
  if (own && own !== plainId(id))
    throw new HerdError(
      "refused",
      `Your task is ${own}, and you cannot finish another.\nRun "herd task done ${own}".`,
    );
  if (byAgent && options.force)
    throw new HerdError("refused", "Only the person can pass over a task's check.\nLeave out --force.");
  if (byAgent && isAutopilotOn(known)) {
    const task = taskIn(readQueue(known), id);
    const workspace = task.status === "running" && (await workspaceOf(known, task));
    if (workspace) {
      await requireCommitted(workspace);
      await updateTask(known, id, (stored) =>
        Object.assign(stored, { saidDone: stored.status === "running" }),
      );
      await wakeAutopilot();
      return storedTask(known, id);
    }
  }

  const project = await refreshed(options.force ? known : await requireTrust(known, reporter), reporter);
  const task = taskIn(readQueue(project), id);
  try {
    const lock = taskLock(project.commonDir, task.id);
    await withLock(lock, () => finishNow(project, task.id, options, reporter), LONGEST_CHECK_MS);
  } catch (error) {
    if (!(error instanceof NotDone || error instanceof JoinHeld)) throw error;
    if (error.kind === "conflict" && !byAgent && task.branch) {
      const owed = { to: task.branch, text: sentBackText(task.id, error.message) };
      await sendOwed(project, await updateTask(project, id, { owed }));
    }
    throw new HerdError(error.kind, `Task ${task.id} is not done: ${error.message}`);
  }
  await announce(project);
  return storedTask(project, id);
}
