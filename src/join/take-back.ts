// After a kill or a full disk in the middle of a move, the files that git had written would pass for someone's edits.
import { join } from "node:path";
import { isCutShort } from "../lifecycle/half-made.ts";
import { statIfPresent } from "../system/files.ts";
import { git, gitList, tryGit } from "../system/git.ts";
import type { Worktree } from "../system/repository.ts";
import type { Project } from "../workspace/project.ts";
import { changedBy, checkoutOf, type Move, tipOf } from "./target.ts";
import { uncommittedFiles, withTemporaryIndex } from "./working-tree.ts";

function differingFrom(path: string, commit: string): Promise<Set<string>> {
  return withTemporaryIndex(async (env) => {
    await git(path, ["read-tree", commit], { env });
    await tryGit(path, ["update-index", "-q", "--refresh"], { env });
    return new Set(await gitList(path, ["diff-files", "-z", "--name-only"], { env }));
  });
}

/** Only files that hold nothing of their own: gone, as the move has them, or the start of that. */
async function writtenBy(checkout: Worktree, move: Move): Promise<string[]> {
  const { path } = checkout;
  const edited = new Set(await uncommittedFiles(path));
  const deleted = new Set(await changedBy(checkout, move, "D"));
  const differing = await differingFrom(path, move.to);
  const written: string[] = [];
  for (const file of (await changedBy(checkout, move)).filter((name) => edited.has(name))) {
    const isGone = statIfPresent(join(path, file))?.isDirectory() ?? true;
    if (isGone || (!deleted.has(file) && (!differing.has(file) || (await isCutShort(path, file, move.to)))))
      written.push(file);
  }
  return written;
}

/** Puts the checkout back to where the move started, and leaves every other edit. */
export async function takeBack(project: Project, move: Move): Promise<void> {
  const checkout = await checkoutOf(project, move.branch);
  if (!checkout || (await tipOf(project, move.branch)) !== move.from) return;
  const input = (await writtenBy(checkout, move)).join("\0");
  if (!input) return;
  // Staged first, since `restore` removes only the files that the index knows.
  await git(checkout.path, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { input });
  const restore = ["restore", "--staged", "--worktree", `--source=${move.from}`];
  await git(
    checkout.path,
    ["--literal-pathspecs", ...restore, "--pathspec-from-file=-", "--pathspec-file-nul"],
    { input },
  );
}
