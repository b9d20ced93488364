// What is left when `new` fails or is killed while git makes the worktree. Someone may have set to work there.
import { readFileSync, renameSync, rmdirSync, rmSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { processesWith } from "../system/command-lines.ts";
import { pollFor } from "../system/concurrency.ts";
import { HerdError } from "../system/errors.ts";
import { ifPresent, listIfPresent, readIfPresent, removeIfPresent, statIfPresent } from "../system/files.ts";
import { git, gitList, resolveCommit, tryGit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { isPresent, listWorktrees, type Worktree } from "../system/repository.ts";
import type { Project } from "../workspace/project.ts";
import type { WorkspaceRecord } from "../workspace/records.ts";
import { forgetWorkspace, tidyParent } from "./forget.ts";
import { withGitLock } from "./locks.ts";

/** A write that is stopped, by a kill or a full disk, ends at a whole block. */
const BLOCK = 512;
const LONGEST_WAIT_MS = 30 * 60_000;

/** Whether a file holds only the first blocks of what a commit has for it. */
export async function isCutShort(path: string, file: string, commit: string): Promise<boolean> {
  const stats = statIfPresent(join(path, file));
  if (!stats?.isFile() || stats.size % BLOCK !== 0) return false;
  const { code, bytes } = await tryGit(path, ["cat-file", "--filters", `${commit}:${file}`]);
  return code === 0 && bytes.subarray(0, stats.size).equals(readFileSync(join(path, file)));
}

async function worktreeOf(project: Project, { path }: WorkspaceRecord): Promise<Worktree | undefined> {
  return (await listWorktrees(project)).find((worktree) => worktree.path === path);
}

/** git writes the index once all the files are there. */
const isCheckedOut = ({ gitDir }: Worktree): boolean => statIfPresent(join(gitDir, "index")) !== undefined;

/** Also true if git cannot tell. What a post-checkout hook wrote looks like anyone's work. */
async function wasWorkedIn(worktree: Worktree, { branch, startedAt }: WorkspaceRecord): Promise<boolean> {
  const { path, gitDir } = worktree;
  const history = readIfPresent(join(gitDir, "logs/HEAD")) ?? "";
  if (worktree.branch !== branch || /\t(?!reset: moving to HEAD$)./m.test(history)) return true;
  if (startedAt && (await resolveCommit(path, "HEAD")) !== startedAt) return true;
  const status = await tryGit(path, ["status", "--porcelain", "--ignored", "--untracked-files=normal"]);
  return status.code !== 0 || status.stdout !== "";
}

/**
 * Takes back the worktree that this process has just made, and its branch if that is new too.
 * If anything has happened in the worktree since, it all stays, and is given back.
 */
export async function abandonCreation(
  project: Project,
  record: WorkspaceRecord,
): Promise<Worktree | undefined> {
  const { id, path, branch, startedAt } = record;
  const worktree = await worktreeOf(project, record);
  if (worktree && isPresent(worktree) && (await wasWorkedIn(worktree, record))) return worktree;
  await withGitLock(project, async () => {
    for (const folder of worktree ? [path, worktree.gitDir] : [])
      rmSync(folder, { recursive: true, force: true });
    if (startedAt && (await resolveCommit(project.root, `refs/heads/${branch}`)) === startedAt)
      await tryGit(project.root, ["branch", "--delete", "--force", "--", branch]);
    tidyParent(project, path);
  });
  await forgetWorkspace({ project, id });
  return undefined;
}

/** Writes the files that a killed git had not come to, and leaves each that someone has changed or added. */
async function finishCheckout({ path, gitDir }: Worktree): Promise<void> {
  // The index goes in place last, so that after another kill the checkout still shows as unfinished.
  const draft = join(gitDir, "herd-index");
  const env = { GIT_INDEX_FILE: draft };
  for (const name of ["index.lock", "herd-index.lock", "locked"]) removeIfPresent(join(gitDir, name));
  await git(path, ["read-tree", "HEAD"], { env });
  await tryGit(path, ["update-index", "-q", "--refresh"], { env });
  const due: string[] = [];
  for (const file of await gitList(path, ["diff-files", "-z", "--name-only"], { env }))
    if (!statIfPresent(join(path, file)) || (await isCutShort(path, file, "HEAD"))) due.push(file);
  // Without --force, git replaces nothing that stands in the way.
  for (const file of due) removeIfPresent(join(path, file));
  await git(path, ["checkout-index", "--index", "-z", "--stdin"], { env, input: due.join("\0") });
  renameSync(draft, join(gitDir, "index"));
}

async function awaitGit({ branch }: WorkspaceRecord, mark: string, reporter: Reporter): Promise<void> {
  const hasEnded = async (): Promise<boolean> => (await processesWith(mark)).length === 0;
  if (await hasEnded()) return;
  reporter.step(`Waiting for git, which is still checking out ${branch}`);
  if (!(await pollFor(hasEnded, LONGEST_WAIT_MS, 200)))
    throw new HerdError(
      "timeout",
      `git is still checking out ${branch}.\nEnd it, then run the command again.`,
    );
}

/**
 * After `new` was killed before its worktree was on record: that worktree, made whole, or nothing if git had not
 * begun on its files. No file is deleted, nor the branch: by now, either may be someone else's.
 * `mark` is on the command line of the git that was making it, which may have outlived herd.
 */
export async function recoverWorktree(
  project: Project,
  record: WorkspaceRecord,
  mark: string,
  reporter: Reporter,
): Promise<Worktree | undefined> {
  await awaitGit(record, mark, reporter);
  const worktree = await worktreeOf(project, record);
  if (worktree?.branch === record.branch && isPresent(worktree)) {
    const lock = join(worktree.gitDir, "locked");
    if (readIfPresent(lock)?.trim() === "initializing") unlinkSync(lock);
    if (isCheckedOut(worktree)) return worktree;
    await finishCheckout(worktree);
    // It changes nothing, and runs the repository's post-checkout hook.
    if (!record.pull?.stranger) await git(worktree.path, ["checkout", "--quiet"]);
    return worktree;
  }
  await withGitLock(project, async () => {
    if (worktree && !isCheckedOut(worktree) && (worktree.branch ?? record.branch) === record.branch) {
      removeIfPresent(join(record.path, ".git"));
      rmSync(worktree.gitDir, { recursive: true, force: true });
    }
    if (listIfPresent(record.path).length === 0) ifPresent(() => rmdirSync(record.path));
  });
  await forgetWorkspace({ project, id: record.id });
  return undefined;
}
