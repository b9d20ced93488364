// Decides what autopilot does next.
import type { StoredTask } from "../task.ts";

/** `advance` takes a task through whatever is due: its start after a kill, its check, its join, its mail. */
export const JOBS = ["start", "advance", "judge", "resume", "abandon", "poll"] as const;

export interface Job {
  readonly kind: (typeof JOBS)[number];
  readonly id: string;
  /** What called for it. For the same cause, a job is tried again only after a pause. */
  readonly cause: string;
}

/** How a task's agent stands. `rested` names a turn that has ended well, with no mail to come. */
export type AgentSign = "busy" | "gone" | "replaced" | { readonly rested: string };

export interface Situation {
  /** Those that run, or have mail to send. */
  readonly active: readonly StoredTask[];
  readonly ready: readonly StoredTask[];
  readonly concurrency: number;
  readonly autoComplete: boolean;
  signOf(task: StoredTask): AgentSign;
}

/** The task whose turn it is to be joined. */
export function firstToJoin(tasks: readonly StoredTask[]): StoredTask | undefined {
  return tasks
    .filter(({ phase }) => phase === "joining")
    .sort((a, b) => (a.queuedAt ?? 0) - (b.queuedAt ?? 0))[0];
}

function jobFor(task: StoredTask, { active, autoComplete, signOf }: Situation): Job | undefined {
  const { id, phase, auto, saidDone, owed, sentBack, startedAt } = task;
  const cause = [phase, startedAt, sentBack, saidDone, !!owed].join();
  if (owed || (phase === "working" && saidDone)) return { kind: "advance", id, cause };
  // A start by hand that was killed is the person's to repeat.
  if ((phase === "starting" && !auto) || (phase === "joining" && firstToJoin(active) !== task))
    return undefined;
  if (phase !== "working") return { kind: "advance", id, cause };

  const sign = auto ? signOf(task) : "busy";
  if (sign === "gone") return { kind: "abandon", id, cause };
  if (sign === "replaced") return { kind: "resume", id, cause };
  return sign !== "busy" && autoComplete ? { kind: "judge", id, cause: cause + sign.rested } : undefined;
}

export function planJobs(situation: Situation): Job[] {
  const { active, ready, concurrency } = situation;
  const running = active.filter(({ status }) => status === "running").map(({ id }) => id);
  const starts = ready
    .slice(0, Math.max(concurrency - running.length, 0))
    .map(({ id, startedAt }): Job => ({ kind: "start", id, cause: [startedAt, ...running].join() }));
  return [...starts, ...active.flatMap((task) => jobFor(task, situation) ?? [])];
}
