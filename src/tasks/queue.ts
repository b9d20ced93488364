// A project's stored tasks. With GitHub as the backend, they are a copy of its issues and what herd did with each.
import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { statIfPresent } from "../system/files.ts";
import { isLocked } from "../system/lock.ts";
import { type Format, readStored, updateStored } from "../system/store.ts";
import { type Project, storeOf } from "../workspace/project.ts";
import { isCurrent, readRecords, type WorkspaceRecord } from "../workspace/records.ts";
import { rememberQueue } from "./known-queues.ts";
import { type StoredTask, setStatus } from "./task.ts";

export interface Queue {
  /** An id is never used twice, so mail and branches that name one stay true. */
  next: number;
  tasks: StoredTask[];
  /** When autopilot last read GitHub, in epoch ms. */
  vettedAt?: number;
}

const FORMAT: Format<Queue> = { version: 1, empty: () => ({ next: 1, tasks: [] }) };

export const usesGitHub = (project: Project): boolean => project.config.tasks.backend === "github";

export function queueFile(project: Project, backend: string = project.config.tasks.backend): string {
  return join(project.store, backend === "github" ? "issues.json" : "tasks.json");
}

/** Held by whoever is starting, checking or joining the task. */
export function taskLock(commonDir: string, id: string): string {
  return join(storeOf(commonDir), "locks", `task-${id}`);
}

export function livingRecords(commonDir: string): WorkspaceRecord[] {
  return readRecords(commonDir).filter(
    (record) => isCurrent(commonDir, record) && statIfPresent(record.path),
  );
}

/** The running tasks whose workspace is gone, or was never made by a start that was killed. */
export function abandoned(commonDir: string, tasks: readonly StoredTask[]): StoredTask[] {
  const running = tasks.filter(({ status, phase }) => status === "running" && phase !== "removing");
  const records = running.length > 0 ? livingRecords(commonDir) : [];
  return running.filter(({ id, phase, branch, workspaceId }) =>
    phase === "starting"
      ? !isLocked(taskLock(commonDir, id)) && !records.some((record) => record.branch === branch)
      : !records.some((record) => record.id === workspaceId),
  );
}

function settle(commonDir: string, queue: Queue): Queue {
  for (const task of abandoned(commonDir, queue.tasks)) setStatus(task, "open");
  return queue;
}

export function readQueueFile(commonDir: string, file: string): Queue {
  return settle(commonDir, readStored(file, FORMAT));
}

export const readQueue = (project: Project): Queue => readQueueFile(project.commonDir, queueFile(project));

/** Lets `change` edit the queue in place, under its lock. */
export async function updateQueue<R>(project: Project, change: (queue: Queue) => R): Promise<R> {
  const file = queueFile(project);
  await rememberQueue(project, file);
  return updateStored(file, FORMAT, (queue) => change(settle(project.commonDir, queue)));
}

/** An id as people write it: `3` or `#3`. */
export const plainId = (id: string): string => id.trim().replace(/^#/, "");

export function taskIn({ tasks }: Queue, id: string): StoredTask {
  const sought = plainId(id);
  const task = tasks.find((known) => known.id === sought);
  if (task) return task;
  throw new HerdError("usage", `There is no task "${id}".\n"herd task ls" lists them.`);
}

/** Gives the task as it then is. */
export function updateTask(
  project: Project,
  id: string,
  change: Partial<StoredTask> | ((task: StoredTask, queue: Queue) => void),
): Promise<StoredTask> {
  return updateQueue(project, (queue) => {
    const task = taskIn(queue, id);
    if (typeof change === "function") change(task, queue);
    else Object.assign(task, change);
    return task;
  });
}
