// Moves a branch forward, and its checkout with it, never over uncommitted edits.

import { join } from "node:path";
import { pollFor } from "../system/concurrency.ts";
import { HerdError } from "../system/errors.ts";
import { statIfPresent } from "../system/files.ts";
import { gitFailure, gitList, resolveCommit, tryGit } from "../system/git.ts";
import { shortPath } from "../system/paths.ts";
import { isPresent, listWorktrees, type Worktree } from "../system/repository.ts";
import { workUnderWay } from "../system/under-way.ts";
import type { Project } from "../workspace/project.ts";
import { fileList, JoinError } from "./obstacle.ts";
import { sharedPaths } from "./shared-paths.ts";
import { uncommittedFiles } from "./working-tree.ts";

export interface Move {
  readonly branch: string;
  readonly from: string;
  readonly to: string;
}

/** An agent's own `git add` or `git commit` holds the index for a moment. */
const INDEX_WAIT_MS = 3000;

export async function tipOf(project: Project, branch: string): Promise<string> {
  const commit = await resolveCommit(project.root, `refs/heads/${branch}`);
  if (commit) return commit;
  throw new HerdError("usage", `${project.name} has no branch "${branch}" with a commit.`);
}

export async function checkoutOf(project: Project, branch: string): Promise<Worktree | undefined> {
  return (await listWorktrees(project)).find((tree) => tree.branch === branch && isPresent(tree));
}

function busy(message: string, files: readonly string[] = []): JoinError {
  return new JoinError({ kind: "busy", files }, message);
}

/** Refuses while git is in the middle of something in the branch's checkout. */
export async function requireSettled(project: Project, branch: string): Promise<void> {
  const checkout = await checkoutOf(project, branch);
  if (!checkout) return;
  const underWay = workUnderWay(checkout.gitDir);
  if (underWay)
    throw busy(`A ${underWay.work} is under way in ${branch}.\n${underWay.fix}, then run the command again.`);
  const lock = join(checkout.gitDir, "index.lock");
  if (!(await pollFor(() => !statIfPresent(lock), INDEX_WAIT_MS)))
    throw busy(
      `git is at work in ${branch}, or was killed there.\nIf no git runs there, delete ${shortPath(lock)}. Then run the command again.`,
    );
}

export function changedBy({ path }: Worktree, { from, to }: Move, filter = "ADMT"): Promise<string[]> {
  return gitList(path, [
    "diff-tree",
    "-z",
    "-r",
    "--name-only",
    "--ignore-submodules",
    `--diff-filter=${filter}`,
    from,
    to,
  ]);
}

async function editsInTheWay(checkout: Worktree, move: Move): Promise<string[]> {
  const [changed, added, edited] = await Promise.all([
    changedBy(checkout, move),
    changedBy(checkout, move, "A"),
    uncommittedFiles(checkout.path),
  ]);
  // git itself would write over an ignored file, such as an .env that the source has committed.
  const present = added.filter((file) => statIfPresent(join(checkout.path, file))?.isDirectory() === false);
  return sharedPaths([...edited, ...present], changed);
}

/** Refuses if the move would touch a file that has uncommitted edits. */
export async function requireRoom(project: Project, move: Move): Promise<void> {
  await requireSettled(project, move.branch);
  const checkout = await checkoutOf(project, move.branch);
  const files = checkout ? await editsInTheWay(checkout, move) : [];
  if (files.length === 0) return;
  throw busy(
    `${move.branch} has uncommitted edits that the join would overwrite:\n${fileList(files)}\nCommit or stash them, then run the command again. Nothing was changed.`,
    files,
  );
}

/** False if the branch is no longer where the move starts. */
export async function advance(project: Project, move: Move, reason: string): Promise<boolean> {
  const { branch, from, to } = move;
  const checkout = await checkoutOf(project, branch);
  const args = checkout
    ? ["merge", "--quiet", "--ff-only", "--no-squash", "--no-autostash", "--no-overwrite-ignore", to]
    : ["update-ref", "-m", reason, `refs/heads/${branch}`, to, from];
  if ((await tipOf(project, branch)) !== from) return false;
  await requireRoom(project, move);
  const result = await tryGit(checkout?.path ?? project.root, args, { env: { GIT_REFLOG_ACTION: reason } });
  if (result.code === 0) return true;
  if ((await tipOf(project, branch)) !== from) return false;
  // An edit or a git command may have come in between.
  // On a full disk git names index.lock too, and then has left files half written.
  if (/would be overwritten|index\.lock': File exists/.test(result.stderr)) await requireRoom(project, move);
  throw gitFailure(args, result);
}
