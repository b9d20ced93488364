// The ignored files that a worktree gets with no config. With none to copy, git is not asked.
import { unlinkSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../system/decode.ts";
import { replaceFile, statIfPresent } from "../system/files.ts";
import { gitFailure, gitList, tryGit } from "../system/git.ts";
import type { Workspace } from "../workspace/workspace.ts";

const ENV_FILES = [".env", ".env.local", ".envrc"];

/** .worktreeinclude is written as .gitignore is, so git does the matching. */
async function included({ project: { root }, folder }: Workspace): Promise<string[]> {
  const patterns = readText(join(root, ".worktreeinclude"));
  if (!patterns?.trim()) return [];
  // git reads no UTF-16, so it gets the decoded text.
  const clean = join(folder, "worktreeinclude.tmp");
  replaceFile(clean, patterns);
  try {
    const names = await gitList(root, ["ls-files", "-z", "--others", "--ignored", `--exclude-from=${clean}`]);
    // What ends in a slash is a repository or worktree of its own.
    return names.filter((name) => !name.endsWith("/"));
  } finally {
    unlinkSync(clean);
  }
}

/** Relative to the main checkout. */
export async function ignoredFiles(workspace: Workspace): Promise<string[]> {
  const { root, folder, checkout, loaded } = workspace.project;
  if (root === workspace.path || (root === folder && !checkout)) return [];
  // A virtual environment is sometimes called .env.
  const isFile = (name: string): boolean => statIfPresent(join(root, name))?.isDirectory() === false;
  const usual = loaded.settings.some(({ key }) => key === "files") ? [] : ENV_FILES.filter(isFile);
  const wanted = [...new Set([...usual, ...(await included(workspace))])].filter(
    (name) => !statIfPresent(join(workspace.path, name)),
  );
  if (wanted.length === 0) return [];
  const args = ["check-ignore", "-z", "--stdin"];
  // "./" keeps a name that starts with a colon from being read as a pathspec's magic.
  const result = await tryGit(root, args, { input: wanted.map((name) => `./${name}\0`).join("") });
  if (result.code > 1) throw gitFailure(args, result);
  return result.stdout
    .split("\0")
    .filter(Boolean)
    .map((name) => name.slice(2));
}
