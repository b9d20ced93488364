import { renameSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { HerdError } from "../system/errors.ts";
import { makeDir, realPath, removeIfPresent } from "../system/files.ts";
import { isInside } from "../system/paths.ts";

/** Where to write a file of the worktree, with its folder made. Refused if a link or `..` leads out of it. */
export function destinationIn(worktree: string, name: string): string {
  const path = resolve(worktree, name);
  const folder = realPath(dirname(path));
  const target = join(folder, basename(path));
  if (!isInside(worktree, folder) || relative(worktree, target).toLowerCase().split("/").includes(".git")) {
    throw new HerdError(
      "refused",
      `${name} leads outside the worktree's own files, to ${target}.\nherd writes only inside it: change the path, or the link on the way.`,
    );
  }
  makeDir(folder);
  return target;
}

/**
 * By rename, so that a kill leaves no half file that a second run would take for a whole one. The draft always has
 * the same name, so that run also clears it: git does not ignore it, and it may hold secrets.
 */
export function writeByDraft(target: string, write: (draft: string) => void): void {
  const draft = `${target}.herd-tmp`;
  removeIfPresent(draft);
  try {
    write(draft);
    renameSync(draft, target);
  } catch (error) {
    removeIfPresent(draft);
    throw error;
  }
}
