import { lstatSync, readdirSync, type Stats } from "node:fs";
import { errorCode } from "../../system/errors.ts";
import { ifPresent } from "../../system/files.ts";
import { type Name, pathOf } from "./names.ts";

export interface Tree {
  /** Files and links. A socket or a pipe holds nothing to save. */
  readonly files: Map<Name, Stats>;
  /** Parents first, starting with "". */
  readonly folders: Map<Name, Stats>;
  readonly skipped: Name[];
  readonly unreadable: Name[];
}

/** All that is in a worktree, but for its own `.git` and the folders that `skips` names. No link is followed. */
export function walk(root: string, skips: (folder: Name) => boolean): Tree {
  const tree: Tree = {
    files: new Map(),
    folders: new Map([["", lstatSync(root)]]),
    skipped: [],
    unreadable: [],
  };
  for (const folder of tree.folders.keys()) {
    try {
      for (const entry of ifPresent(() => readdirSync(pathOf(root, folder), "latin1")) ?? []) {
        const name = folder ? `${folder}/${entry}` : entry;
        const stats = name === ".git" ? undefined : lstatSync(pathOf(root, name), { throwIfNoEntry: false });
        if (stats?.isFile() || stats?.isSymbolicLink()) tree.files.set(name, stats);
        else if (stats?.isDirectory() && skips(name)) tree.skipped.push(name);
        else if (stats?.isDirectory()) tree.folders.set(name, stats);
      }
    } catch (error) {
      if (errorCode(error) !== "EACCES") throw error;
      tree.unreadable.push(folder);
    }
  }
  return tree;
}
