// Makes a worktree whole, or leaves nothing.
import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { pollFor } from "../system/concurrency.ts";
import { statIfPresent } from "../system/files.ts";
import { git, resolveCommit, tryGit } from "../system/git.ts";
import { isInside } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { isPresent, listWorktrees, type Worktree, worktreeAt } from "../system/repository.ts";
import { runHook } from "../workspace/commands.ts";
import type { Project } from "../workspace/project.ts";
import { adminOf, markWorktree, type WorkspaceRecord } from "../workspace/records.ts";
import { toWorkspace, updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { hideFromGit } from "./exclude.ts";
import { forgetWorkspace, tidyParent } from "./forget.ts";
import { withGitLock } from "./locks.ts";
import { type RecordSeed, reserveWorkspace } from "./reserve.ts";
import type { StartPoint } from "./start-point.ts";

export { withGitLock };

/** Undoes a creation that nobody has worked in yet. */
export async function abandonCreation(
  project: Project,
  { id, path, branch, startedAt }: WorkspaceRecord,
): Promise<void> {
  await withGitLock(project, async () => {
    const registered = (await listWorktrees(project)).find((worktree) => worktree.path === path);
    for (const folder of registered ? [path, registered.gitDir] : [])
      rmSync(folder, { recursive: true, force: true });
    if (startedAt && (await resolveCommit(project.root, `refs/heads/${branch}`)) === startedAt) {
      await tryGit(project.root, ["branch", "--delete", "--force", "--", branch]);
    }
    tidyParent(project, path);
  });
  await forgetWorkspace({ project, id });
}

/** A worktree whose folder was deleted by hand still holds its branch, until git is told. */
export async function releaseVanished(project: Project, branch: string): Promise<void> {
  const vanished = (await listWorktrees(project)).find(
    (worktree) => worktree.branch === branch && !isPresent(worktree),
  );
  if (vanished)
    await withGitLock(project, () => git(project.root, ["worktree", "remove", "--", vanished.path]));
}

function addArguments({ branch, path }: Workspace, start: StartPoint): string[] {
  if (start.kind === "local") return ["--", path, branch];
  return start.kind === "remote"
    ? ["--track", "-b", branch, "--", path, start.ref]
    : ["--no-track", "-b", branch, "--", path, start.commit];
}

async function register(project: Project, record: WorkspaceRecord, worktree: Worktree): Promise<Workspace> {
  const admin = adminOf(project.commonDir, worktree.gitDir);
  markWorktree(project.commonDir, admin, record.id);
  return updateWorkspace(toWorkspace(project, worktree, record), (stored) => {
    stored.admin = admin;
  });
}

/** The workspace comes back claimed for preparation by this process. */
export async function createWorktree(
  project: Project,
  branch: string,
  start: StartPoint,
  seed: RecordSeed,
  reporter: Reporter,
): Promise<Workspace> {
  const reserved = await reserveWorkspace(project, branch, {
    ...seed,
    startedAt: start.kind === "local" ? undefined : start.commit,
  });
  // The repository's post-checkout hook may run what it finds, such as a stranger's install script.
  const noHooks = seed.pull?.stranger ? ["-c", "core.hooksPath=/dev/null"] : [];
  try {
    await runHook(reserved, "pre-worktree", reporter, { cwd: project.root });
    await withGitLock(project, () =>
      git(project.root, [...noHooks, "worktree", "add", "--quiet", ...addArguments(reserved, start)]),
    );
    // A worktree inside the main checkout would show there as untracked.
    if (project.checkout && isInside(project.checkout, reserved.path)) {
      await hideFromGit(project, project.checkout, relative(project.checkout, reserved.path));
    }
    const worktree = await worktreeAt(project, reserved.path);
    if (worktree?.path !== reserved.path) throw new Error(`git made no worktree at ${reserved.path}`);
    return await register(project, reserved.record, worktree);
  } catch (error) {
    await abandonCreation(project, reserved.record);
    throw error;
  }
}

/** After `new` was killed before its worktree was on record: the workspace if git finished, else nothing is left. */
export async function recoverCreation(
  project: Project,
  record: WorkspaceRecord,
): Promise<Workspace | undefined> {
  const worktree = (await listWorktrees(project)).find(({ path }) => path === record.path);
  // git keeps a worktree locked until its checkout is whole, and may have outlived herd.
  const isWhole =
    worktree &&
    (await pollFor(() => !statIfPresent(join(worktree.gitDir, "locked")), 5000)) &&
    isPresent(worktree);
  if (isWhole) return register(project, record, worktree);
  await abandonCreation(project, record);
  return undefined;
}
