// Looks at a worktree's files through an index of our own, so that the user's is never locked or changed.
import { copyFileSync, mkdtempSync, rmSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { statIfPresent } from "../system/files.ts";
import { git, gitList } from "../system/git.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { standInCommit } from "./trial.ts";

export async function withTemporaryIndex<T>(
  work: (env: { readonly GIT_INDEX_FILE: string }) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "herd-index-"));
  try {
    return await work({ GIT_INDEX_FILE: join(folder, "index") });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The staged, unstaged and untracked files. A repository inside it is named with a last "/". */
export async function uncommittedFiles(path: string): Promise<string[]> {
  const status = [
    "status",
    "--porcelain",
    "-z",
    "--no-renames",
    "--untracked-files=all",
    "--ignore-submodules",
  ];
  return [...new Set((await gitList(path, status)).map((entry) => entry.slice(3)))];
}

/** A commit on top of `head` that has these files as they are on disk. No ref holds it. */
export function commitOfFiles(
  { project, path, gitDir }: Workspace,
  head: string,
  files: readonly string[],
): Promise<string> {
  return withTemporaryIndex(async (env) => {
    const index = statIfPresent(join(gitDir, "index"));
    if (index) {
      copyFileSync(join(gitDir, "index"), env.GIT_INDEX_FILE);
      // By the index's own time, git knows which files changed too late for their times to tell.
      utimesSync(env.GIT_INDEX_FILE, index.atime, index.mtime);
    }
    const whole = ["-c", "core.splitIndex=false"];
    const input = files.join("\0");
    await git(path, [...whole, "update-index", "--add", "--remove", "--replace", "-z", "--stdin"], {
      env,
      input,
    });
    return standInCommit(project, await git(path, [...whole, "write-tree"], { env }), [head]);
  });
}
