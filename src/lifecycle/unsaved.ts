// What a workspace has that exists nowhere else.
import { join } from "node:path";
import { textOf } from "../system/bytes.ts";
import { statIfPresent } from "../system/files.ts";
import { git, resolveCommit } from "../system/git.ts";
import { listWorktrees, readSymbolicRef } from "../system/repository.ts";
import { baseBranch, originsBranch } from "../workspace/base.ts";
import { checkPlaced } from "../workspace/placed.ts";
import type { Project } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Checkout } from "./snapshots/checkouts.ts";
import { type Survey, survey } from "./snapshots/survey.ts";

export interface UnsavedOptions {
  readonly keepBranch?: boolean;
  /** The caller has just joined this commit elsewhere, so the commits up to it are safe. */
  readonly joined?: string;
}

export interface Unsaved {
  /** Tracked files, and files that herd placed and someone edited. */
  readonly changed: readonly string[];
  readonly untracked: readonly string[];
  /** On no other branch, tag or remote, and not in the base as a squashed or rebased copy. */
  readonly commits: number;
  /** Those with commits or stashes that their remotes lack. */
  readonly submodules: readonly string[];
  /** What git said of a checkout that it cannot read. */
  readonly problems: readonly string[];
  /** What no snapshot would hold, largest first. A file without a size cannot be read. */
  readonly lost: readonly { readonly name: string; readonly bytes?: number }[];
}

export interface Inspection {
  readonly survey: Survey;
  readonly unsaved: Unsaved;
  readonly tip: string | undefined;
  readonly deletesBranch: boolean;
}

/** The base, the repository's default branch, and one that another worktree has checked out all stay. */
export async function isBranchNeeded(project: Project, branch: string, ownPath?: string): Promise<boolean> {
  return (
    [branch, `origin/${branch}`].includes((await baseBranch(project)) ?? "") ||
    (await originsBranch(project)) === branch ||
    (await readSymbolicRef(project.commonDir, "HEAD")) === `refs/heads/${branch}` ||
    (await listWorktrees(project)).some((other) => other.branch === branch && other.path !== ownPath)
  );
}

async function lonelyCommits(workspace: Workspace, deletesBranch: boolean, joined?: string): Promise<number> {
  const { project, path, branch, detached } = workspace;
  const own = deletesBranch ? [`refs/heads/${branch}`] : [];
  const others = [...(deletesBranch ? [`--exclude=${branch}`] : []), "--branches", "--remotes", "--tags"];
  const args = [
    "rev-list",
    "--ignore-missing",
    "HEAD",
    ...own,
    "--not",
    ...others,
    ...(joined ? [joined] : []),
  ];
  const commits = (await git(path, [...args, "--"])).split("\n").filter(Boolean);
  if (commits.length === 0) return 0;
  const { isInBase } = await import("../workspace/standing.ts");
  for (const name of detached ? ["HEAD", ...own] : ["HEAD"]) {
    const tip = await resolveCommit(path, name);
    if (tip && commits.includes(tip) && !(await isInBase(project, tip))) return commits.length;
  }
  return 0;
}

async function unpushedSubmodules(submodules: readonly Checkout[]): Promise<string[]> {
  const found: string[] = [];
  for (const { path, prefix, problem } of submodules) {
    if (!problem && (await git(path, ["rev-list", "-1", "--all", "--not", "--remotes", "--tags"])))
      found.push(textOf(prefix.slice(0, -1)));
  }
  return found;
}

export async function inspect(workspace: Workspace, options: UnsavedOptions): Promise<Inspection> {
  const { project, branch, path, detached, record } = workspace;
  // A detached worktree that herd did not make may be named after its folder, and a branch of that name is not its own.
  const deletesBranch =
    !options.keepBranch && (!detached || record.made) && !(await isBranchNeeded(project, branch, path));
  const placed = await checkPlaced(workspace);
  const [found, commits] = await Promise.all([
    survey(workspace, [...placed.edited]),
    lonelyCommits(workspace, deletesBranch, options.joined),
  ]);
  const [own, ...submodules] = found.checkouts;
  const untracked = found.checkouts.flatMap((checkout) => checkout.untracked.map(textOf));
  const indexed = new Set(placed.edited.size > 0 ? own.index.map(({ name }) => textOf(name)) : []);
  const edited = [...placed.edited].filter((name) => !indexed.has(name));
  const tooLarge = found.tooLarge.map(({ name, stats }) => ({ name: textOf(name), bytes: stats.size }));
  const unsaved: Unsaved = {
    changed: [...[...found.changed].map(textOf), ...edited],
    untracked: untracked.filter((name) => !placed.unchanged.has(name) && !placed.edited.has(name)),
    commits,
    submodules: await unpushedSubmodules(submodules),
    problems: found.checkouts.flatMap(({ problem }) => problem ?? []),
    lost: [
      ...tooLarge.sort((a, b) => b.bytes - a.bytes),
      ...found.unreadable.map((name) => ({ name: textOf(name) })),
    ],
  };
  const tip = (!detached && own.head) || (await resolveCommit(path, `refs/heads/${branch}`));
  return { survey: found, unsaved, tip, deletesBranch: deletesBranch && tip !== undefined };
}

/** What `rm` would refuse to remove without force. It changes nothing. */
export async function unsavedWork(workspace: Workspace, options: UnsavedOptions = {}): Promise<Unsaved> {
  return (await inspect(workspace, options)).unsaved;
}

/** Whether it may have volumes, which no snapshot holds. Asked without loading any container code. */
export function hasContainerFolder({ folder }: Workspace): boolean {
  return statIfPresent(join(folder, "container")) !== undefined;
}
