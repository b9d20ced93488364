import { join } from "node:path";
import { fnv1a } from "../ports/choose.ts";
import { withLock } from "../system/lock.ts";
import type { Project } from "../workspace/project.ts";

const LONGEST_CHECKOUT_MS = 30 * 60_000;

/** Keeps two commands from making or removing one branch's workspace at once. It is not re-entrant. */
export function withBranchLock<T>(project: Project, branch: string, work: () => Promise<T>): Promise<T> {
  return withLock(join(project.store, "locks", `branch-${fnv1a(branch)}`), work, LONGEST_CHECKOUT_MS);
}

/** git's worktree and branch commands race with each other on config.lock and on half-made worktrees. */
export function withGitLock<T>(project: Project, work: () => Promise<T>): Promise<T> {
  return withLock(join(project.store, "locks", "git"), work, LONGEST_CHECKOUT_MS);
}
