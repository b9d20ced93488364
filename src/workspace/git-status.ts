import { mapLimited } from "../system/concurrency.ts";
import { gitList } from "../system/git.ts";
import { log } from "../system/log.ts";
import { checkPlaced, readPlaced } from "./placed.ts";
import { type Standing, standings } from "./standing.ts";
import type { Workspace } from "./workspace.ts";

export interface GitStatus extends Standing {
  /** It has changed or untracked files, other than those that herd placed and nobody edited. */
  readonly dirty: boolean;
}

/** More than most machines' spare cores would gain nothing, since git spreads its own work too. */
const AT_ONCE = 4;

async function isDirty(workspace: Workspace, untracked = "normal"): Promise<boolean> {
  const args = ["status", "--porcelain", "-z", "--no-renames", `--untracked-files=${untracked}`];
  const entries = await gitList(workspace.path, args);
  if (entries.length === 0) return false;
  const placed = [...readPlaced(workspace).keys()].map((name) => `?? ${name}`);
  if (!entries.every((entry) => placed.some((name) => name.startsWith(entry)))) return true;
  // git names an untracked folder alone, which may hold more than herd put there.
  if (untracked === "normal" && entries.some((entry) => entry.endsWith("/")))
    return isDirty(workspace, "all");
  const { unchanged } = await checkPlaced(workspace);
  return !entries.every((entry) => unchanged.has(entry.slice(3)));
}

/** The status of some workspaces of one project, in their order. Nothing for a worktree that cannot be read. */
export async function gitStatuses(workspaces: readonly Workspace[]): Promise<(GitStatus | undefined)[]> {
  const unreadable = (error: unknown): undefined => void log("warn", `No git status: ${error}`);
  const [all, dirty] = await Promise.all([
    standings(workspaces).catch(unreadable),
    mapLimited(workspaces, AT_ONCE, (workspace) => isDirty(workspace).catch(unreadable)),
  ]);
  return dirty.map((flag, at) =>
    flag === undefined || !all?.[at] ? undefined : { dirty: flag, ...all[at] },
  );
}
