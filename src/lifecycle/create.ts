// Makes a worktree whole, or leaves nothing of its own.

import { join, relative } from "node:path";
import { explain, HerdError } from "../system/errors.ts";
import { statIfPresent } from "../system/files.ts";
import { git, tryGit } from "../system/git.ts";
import { isInside, shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { isPresent, listWorktrees, type Worktree, worktreeAt } from "../system/repository.ts";
import { runHook } from "../workspace/commands.ts";
import type { Project } from "../workspace/project.ts";
import { adminOf, markWorktree, type WorkspaceRecord } from "../workspace/records.ts";
import { isStrangers } from "../workspace/stranger.ts";
import { toWorkspace, updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { hideFromGit } from "./exclude.ts";
import { forgetWorkspace } from "./forget.ts";
import { withGitLock } from "./locks.ts";
import { type RecordSeed, reserveWorkspace } from "./reserve.ts";
import type { StartPoint } from "./start-point.ts";

async function holdsWork({ root }: Project, { gitDir }: Worktree): Promise<boolean> {
  if (statIfPresent(join(gitDir, "modules"))) return true;
  const staged = [`--git-dir=${gitDir}`, "diff-index", "--cached", "--quiet", "HEAD", "--"];
  return statIfPresent(join(gitDir, "index")) !== undefined && (await tryGit(root, staged)).code !== 0;
}

/** A worktree whose folder was deleted by hand still holds its branch, until git is told. */
export async function releaseVanished(project: Project, branch: string): Promise<void> {
  const vanished = (await listWorktrees(project)).find(
    (worktree) => worktree.branch === branch && !isPresent(worktree),
  );
  if (!vanished) return;
  // The folder may only have been moved.
  if (await holdsWork(project, vanished))
    throw new HerdError(
      "refused",
      `${branch}'s worktree is no longer at ${shortPath(vanished.path)}, and git still holds its staged changes or submodules.\n` +
        'If it was moved, run "git worktree repair <its new place>". To give them up, run "git worktree prune".',
    );
  await withGitLock(project, () => git(project.root, ["worktree", "remove", "--", vanished.path]));
}

function addArguments({ branch, path }: Workspace, start: StartPoint): string[] {
  if (start.kind === "local") return ["--", path, branch];
  return start.kind === "remote"
    ? ["--track", "-b", branch, "--", path, start.ref]
    : ["--no-track", "-b", branch, "--", path, start.commit];
}

async function register(project: Project, record: WorkspaceRecord, worktree: Worktree): Promise<Workspace> {
  // A worktree inside the main checkout would show there as untracked.
  if (project.checkout && isInside(project.checkout, worktree.path))
    await hideFromGit(project, project.checkout, relative(project.checkout, worktree.path));
  const admin = adminOf(project.commonDir, worktree.gitDir);
  markWorktree(project.commonDir, admin, record.id);
  return updateWorkspace(toWorkspace(project, worktree, record), (stored) => {
    stored.admin = admin;
  });
}

async function registerLate(
  project: Project,
  record: WorkspaceRecord,
  worktree: Worktree,
): Promise<Workspace> {
  const workspace = await register(project, record, worktree);
  (await import("./snapshots/checkout-time.ts")).forgetCheckout(worktree.gitDir);
  return workspace;
}

/** A setting that means nothing to git. By it, a git that has outlived herd is found. */
const markOf = ({ id }: WorkspaceRecord): string => `herd.making=${id}`;

/** Someone may have made the branch or the worktree since herd looked, during a hook or the wait for the lock. */
function isForestalled({ project, branch, path }: Workspace, start: StartPoint): boolean {
  const ref = start.kind === "local" ? [] : [join(project.commonDir, "refs/heads", branch)];
  return [join(path, ".git"), ...ref].some(statIfPresent);
}

/** Takes back what this process has made, unless it was worked in. Gives the failure to throw. */
export async function failCreation({ project, record }: Workspace, thrown: unknown): Promise<unknown> {
  const kept = await (await import("./half-made.ts")).abandonCreation(project, record);
  if (!kept) return thrown;
  await registerLate(project, record, kept);
  const { kind, message } = explain(thrown);
  const wayOn = `${record.branch} is kept, since its worktree has changed already. "herd open ${record.branch}" carries on.`;
  return new HerdError(kind, `${message}\n${wayOn}`, { cause: thrown });
}

/** The workspace comes back claimed for preparation by this process. */
export async function createWorktree(
  project: Project,
  branch: string,
  start: StartPoint,
  seed: RecordSeed,
  reporter: Reporter,
  whileGitWorks?: () => unknown,
): Promise<Workspace> {
  const reserved = await reserveWorkspace(project, branch, {
    ...seed,
    startedAt: start.kind === "local" ? undefined : start.commit,
  });
  // The repository's post-checkout hook may run what it finds, such as a stranger's install script.
  const noHooks = isStrangers(reserved) ? ["-c", "core.hooksPath=/dev/null"] : [];
  const add = ["-c", markOf(reserved.record), ...noHooks, "worktree", "add", "--quiet"];
  let isOurs = false;
  try {
    await runHook(reserved, "pre-worktree", reporter, { cwd: project.root });
    await withGitLock(project, () => {
      isOurs = !isForestalled(reserved, start);
      return git(project.root, [...add, ...addArguments(reserved, start)], { onStart: whileGitWorks });
    });
    const worktree = await worktreeAt(project, reserved.path);
    if (worktree?.path !== reserved.path) throw new Error(`git made no worktree at ${reserved.path}`);
    return await register(project, reserved.record, worktree);
  } catch (error) {
    if (isOurs) throw await failCreation(reserved, error);
    await forgetWorkspace(reserved);
    throw error;
  }
}

/** After `new` was killed before its worktree was on record: the workspace, unless git had hardly begun. */
export async function recoverCreation(
  project: Project,
  record: WorkspaceRecord,
  reporter: Reporter,
): Promise<Workspace | undefined> {
  const { recoverWorktree } = await import("./half-made.ts");
  const worktree = await recoverWorktree(project, record, markOf(record), reporter);
  return worktree && registerLate(project, record, worktree);
}
