import type { Issue } from "../github/issues.ts";
import type { Mark } from "../workspace/outline.ts";

export const TASK_STATUSES = ["open", "blocked", "running", "done", "failed"] as const;
export type TaskStatus = (typeof TASK_STATUSES)[number];

export const TASK_MARKS: Readonly<Record<TaskStatus, Mark>> = {
  open: ["○", "blue"],
  blocked: ["·", "dim"],
  running: ["●", "green"],
  done: ["✓", "dim"],
  failed: ["✕", "red"],
};

/** Where a running task stands. Each is stored before it begins, so that whoever comes after a kill can go on. */
export type Phase = "starting" | "working" | "checking" | "joining" | "removing";

/** A task as commands report it. */
export interface Task {
  readonly id: string;
  readonly title: string;
  readonly body: string;
  readonly status: TaskStatus;
  readonly after: readonly string[];
  /** Its branch, while that has a workspace. */
  readonly workspace: string | null;
  readonly phase: Phase | null;
  /** Why it waits, or why it failed. It may have several lines. */
  readonly reason: string | null;
  /** How often its work went back to the agent. */
  readonly sentBack: number;
  readonly joined: boolean;
  readonly startedAt: string | null;
  readonly endedAt: string | null;
  /** Its GitHub issue. */
  readonly url: string | null;
}

/** What GitHub last said of a task. */
export interface IssueFacts extends Pick<Issue, "url" | "author" | "state"> {
  /** Without the label, it is kept only as another's parent or because it ran here. */
  readonly labelled: boolean;
  readonly inProgress: boolean;
  /** Its author has write access. Only autopilot asks. */
  readonly vetted?: boolean;
}

export interface StoredTask {
  readonly id: string;
  title: string;
  body: string;
  after: string[];
  /** "blocked" follows from the parents, so it is never stored. */
  status: Exclude<TaskStatus, "blocked">;
  phase?: Phase;
  reason?: string;
  /** An importer's own name for it. */
  source?: string;
  branch?: string;
  workspaceId?: string;
  /** The commit that its branch started at, and the one at which it was found done. */
  from?: string;
  commit?: string;
  /** Parents' commits that could not be merged in beforehand, which its agent must do. */
  toMerge?: string[];
  joined?: boolean;
  /** Autopilot started it. */
  auto?: boolean;
  /** The process that was given the task. Another has yet to be told to carry on. */
  agentPid?: number;
  saidDone?: boolean;
  sentBack?: number;
  /** Mail that a change of state calls for. It is stored with the change, so that a kill cannot lose it. */
  owed?: { readonly to: string; readonly text: string };
  startedAt?: string;
  endedAt?: string;
  /** Its place in the join queue, in epoch ms. */
  queuedAt?: number;
  issue?: IssueFacts;
  /** GitHub has yet to hear of its status. */
  unsent?: boolean;
}

export function setStatus(task: StoredTask, status: StoredTask["status"], reason?: string): void {
  const now = new Date().toISOString();
  Object.assign(task, {
    status,
    reason,
    phase: status === "running" ? "starting" : undefined,
    saidDone: undefined,
    queuedAt: undefined,
    startedAt: status === "running" ? now : task.startedAt,
    endedAt: status === "done" || status === "failed" ? now : undefined,
    unsent: task.issue && true,
  });
}
