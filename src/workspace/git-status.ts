import { availableParallelism } from "node:os";
import { gitList } from "../system/git.ts";
import { gitInEach } from "../system/git-each.ts";
import { log } from "../system/log.ts";
import { checkPlaced, readPlaced } from "./placed.ts";
import { type Standing, standings } from "./standing.ts";
import type { Workspace } from "./workspace.ts";

export interface GitStatus extends Standing {
  /** It has changed or untracked files, other than those that herd placed and nobody edited. */
  readonly dirty: boolean;
}

const MOST_AT_ONCE = 8;

/** Untracked files are asked for by name, since the user's config may hide them. */
const status = (untracked: string): string[] => [
  "status",
  "--porcelain",
  "-z",
  "--no-renames",
  `-u${untracked}`,
];

async function isDirty(workspace: Workspace, listed: readonly string[]): Promise<boolean> {
  if (listed.length === 0) return false;
  const placed = [...readPlaced(workspace).keys()].map((name) => `?? ${name}`);
  if (!listed.every((entry) => placed.some((name) => name.startsWith(entry)))) return true;
  // git names an untracked folder alone, which may hold more than herd put there.
  const entries = listed.some((entry) => entry.endsWith("/"))
    ? await gitList(workspace.path, status("all"))
    : listed;
  const { unchanged } = await checkPlaced(workspace);
  return !entries.every((entry) => unchanged.has(entry.slice(3)));
}

/** The status of some workspaces of one project, in their order. Nothing for a worktree that cannot be read. */
export async function gitStatuses(workspaces: readonly Workspace[]): Promise<(GitStatus | undefined)[]> {
  const unreadable = (error: unknown): undefined => void log("warn", `No git status: ${error}`);
  const lanes = Math.min(Math.max(availableParallelism(), 2), MOST_AT_ONCE);
  const [outputs, all] = await Promise.all([
    gitInEach(
      workspaces.map(({ path }) => path),
      status("normal"),
      lanes,
    ),
    standings(workspaces).catch(unreadable),
  ]);
  const statuses: (GitStatus | undefined)[] = [];
  for (const [at, workspace] of workspaces.entries()) {
    const [entries, standing] = [outputs[at]?.split("\0").filter(Boolean), all?.[at]];
    const dirty = entries && (await isDirty(workspace, entries).catch(unreadable));
    statuses.push(standing && dirty !== undefined ? { dirty, ...standing } : undefined);
  }
  return statuses;
}

/** Nothing for a worktree that cannot be read. */
export async function hasUncommittedWork(workspace: Workspace): Promise<boolean | undefined> {
  return (await gitStatuses([workspace]))[0]?.dirty;
}
