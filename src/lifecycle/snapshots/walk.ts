import { readdirSync } from "node:fs";
import { errorCode } from "../../system/errors.ts";
import { ifPresent } from "../../system/files.ts";
import { type Name, pathOf } from "./names.ts";

export interface Tree {
  /** Files and links. A socket or a pipe holds nothing to save. */
  readonly files: Set<Name>;
  /** Parents first, starting with "". */
  readonly folders: Name[];
  readonly skipped: Name[];
  readonly unreadable: Name[];
}

/** All that is in a worktree, but for its own `.git` and the folders that `skips` names. No link is followed. */
export function walk(root: string, skips: (folder: Name) => boolean): Tree {
  const tree: Tree = { files: new Set(), folders: [""], skipped: [], unreadable: [] };
  const options = { encoding: "buffer", withFileTypes: true } as const;
  for (const folder of tree.folders) {
    try {
      for (const entry of ifPresent(() => readdirSync(pathOf(root, folder), options)) ?? []) {
        const name = (folder && `${folder}/`) + entry.name.toString("latin1");
        if (name === ".git") continue;
        if (entry.isFile() || entry.isSymbolicLink()) tree.files.add(name);
        else if (entry.isDirectory()) (skips(name) ? tree.skipped : tree.folders).push(name);
      }
    } catch (error) {
      if (errorCode(error) !== "EACCES") throw error;
      tree.unreadable.push(folder);
    }
  }
  return tree;
}
