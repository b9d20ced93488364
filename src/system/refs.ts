// Answers from git's own files, where they leave no doubt. Otherwise the caller asks git.
import { join } from "node:path";
import { listIfPresent, readIfPresent, statIfPresent } from "./files.ts";

/** The commit of the local branch `base`, if there is plainly no ref that is, holds or lies in `branch`, here or on a remote. */
export function baseOfUnusedName(commonDir: string, branch: string, base: string): string | undefined {
  if (statIfPresent(join(commonDir, "reftable"))) return undefined;
  const heads = join(commonDir, "refs/heads");
  const remotes = join(commonDir, "refs/remotes");
  const parents = branch
    .split("/")
    .map((_, at, parts) => parts.slice(0, at).join("/"))
    .slice(1);
  const folders = [heads, ...listIfPresent(remotes).map((remote) => join(remotes, remote))];
  if (folders.some((folder) => statIfPresent(join(folder, branch)))) return undefined;
  if (parents.some((parent) => statIfPresent(join(heads, parent))?.isDirectory() === false)) return undefined;
  const loose = statIfPresent(join(heads, base))?.isFile() ? readIfPresent(join(heads, base)) : undefined;

  // Read last, since git packs a ref before it deletes the loose one.
  const packed = readIfPresent(join(commonDir, "packed-refs")) ?? "";
  if (
    [`/${branch}/`, ...[branch, ...parents].map((name) => `/${name}\n`)].some((text) => packed.includes(text))
  )
    return undefined;
  const at = packed.indexOf(` refs/heads/${base}\n`);
  const commit = loose?.trim() ?? (at < 0 ? "" : packed.slice(packed.lastIndexOf("\n", at) + 1, at));
  return /^[0-9a-f]{40,64}$/.test(commit) ? commit : undefined;
}
