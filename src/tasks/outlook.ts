// The little that the watcher needs of a queue, read again only when the queue has changed.
import { statIfPresent } from "../system/files.ts";
import { isListed, readyTasks } from "./graph.ts";
import { abandoned, readQueueFile } from "./queue.ts";
import type { StoredTask } from "./task.ts";

/** The most that `concurrency` can be. */
const READY_KEPT = 100;

export interface Outlook {
  /** Those that run, or have mail to send. */
  readonly active: readonly StoredTask[];
  readonly ready: readonly StoredTask[];
  readonly running: number;
  readonly queued: number;
  readonly failed: number;
  readonly vettedAt: number | undefined;
}

const outlooks = new Map<string, { readonly stamp: string; readonly outlook: Outlook }>();

export function outlookOf(commonDir: string, file: string): Outlook {
  const stats = statIfPresent(file);
  const stamp = `${stats?.ino} ${stats?.mtimeMs} ${stats?.size}`;
  const known = outlooks.get(file);
  if (known?.stamp === stamp && abandoned(commonDir, known.outlook.active).length === 0) return known.outlook;

  const { tasks, vettedAt } = readQueueFile(commonDir, file);
  const count = (status: StoredTask["status"]): number =>
    tasks.filter((task) => task.status === status && isListed(task) && task.issue?.state !== "dropped")
      .length;
  const outlook = {
    active: tasks.filter(({ status, owed }) => status === "running" || owed),
    ready: readyTasks(tasks).slice(0, READY_KEPT),
    running: count("running"),
    queued: count("open"),
    failed: count("failed"),
    vettedAt,
  };
  outlooks.set(file, { stamp, outlook });
  return outlook;
}

/** As "tasks 2/7, 1 failed": two of the seven unfinished ones run, and one more has failed. Empty if all are done. */
export function statusLabel(all: readonly Outlook[]): string {
  const sum = (field: "running" | "queued" | "failed"): number =>
    all.reduce((total, outlook) => total + outlook[field], 0);
  const [running, unfinished, failed] = [sum("running"), sum("running") + sum("queued"), sum("failed")];
  const parts = [unfinished > 0 && `${running}/${unfinished}`, failed > 0 && `${failed} failed`].filter(
    Boolean,
  );
  return parts.length > 0 ? `tasks ${parts.join(", ")}` : "";
}
