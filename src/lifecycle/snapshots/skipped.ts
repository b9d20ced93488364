// Which folders a snapshot leaves out.

import { normalize } from "node:path";
import type { Config } from "../../config/schema.ts";
import { asBytes } from "../../system/bytes.ts";
import { BUILD_FOLDERS, DEPENDENCY_FOLDERS, GENERATED_FOLDERS } from "../rebuilt-folders.ts";
import type { Checkout } from "./checkouts.ts";
import { type Name, parentOf } from "./names.ts";

const REBUILT_FOLDERS = [...DEPENDENCY_FOLDERS, ...BUILD_FOLDERS, ...GENERATED_FOLDERS];

const WILDCARDS: Readonly<Record<string, string>> = { "**/": "(.*/)?", "*": "[^/]*", "?": "[^/]" };

/** Other glob syntax is taken as text. It then matches nothing, and the folder is saved. */
function pattern(glob: string): RegExp {
  const path = asBytes(normalize(glob).replace(/^\/|\/$/g, ""));
  return new RegExp(
    `^${path.replace(/\*\*\/|[*?.+^${}()|[\]\\]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`)}$`,
  );
}

/** By name alone. Such a folder is left out only if `isAllIgnored` agrees. */
export function isRebuilt({ clone, snapshots }: Config): (folder: Name) => boolean {
  // As in .gitignore, a name without a slash matches at any depth. `clone` names paths.
  const skips = snapshots.skip.map((glob) => (/\/./.test(glob) ? glob : `**/${glob}`));
  const patterns = [...clone, ...skips].map(pattern);
  return (folder) =>
    // In a repository that lies in the worktree, a branch may be called build/x.
    !folder.includes("/.git/") &&
    (REBUILT_FOLDERS.includes(folder.slice(folder.lastIndexOf("/") + 1)) ||
      patterns.some((one) => one.test(folder)));
}

/** Whether git ignores all that is in a folder, and none of `needed` is there. */
export function isAllIgnored(
  checkouts: readonly Checkout[],
  needed: readonly Name[],
): (folder: Name) => boolean {
  if (checkouts.some(({ problem }) => problem)) return () => false;
  const untracked = checkouts.flatMap((checkout) => checkout.untracked);
  const tracked = checkouts.flatMap(({ index }) => index.map(({ name }) => name));
  const known = withParents([...tracked, ...untracked, ...needed]);
  // git does not say what is ignored in an untracked repository.
  const repositories = untracked.filter((name) => name.endsWith("/"));
  return (folder) => !known.has(folder) && !repositories.some((repository) => folder.startsWith(repository));
}

function withParents(names: readonly Name[]): Set<Name> {
  const found = new Set<Name>();
  for (const name of names) for (let at = name; at && !found.has(at); at = parentOf(at)) found.add(at);
  return found;
}
