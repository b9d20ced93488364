import { findProgram } from "../../src/system/process.ts";
import { writeFiles } from "../support/world.ts";

/** Puts shell code in front of the real git, which it can call as "$git". */
export function wrapGit(world, code) {
  writeFiles(world.bin, { git: `#!/bin/sh\ngit='${findProgram("git")}'\n${code}\nexec "$git" "$@"\n` });
}

/** Answers as git before 2.38 does, which knows only the old merge-tree. */
export function withoutMergeTree(world) {
  wrapGit(
    world,
    'if [ "$1" = merge-tree ]; then echo "usage: git merge-tree <base-tree> <branch1> <branch2>" >&2; exit 129; fi',
  );
}

/** A workspace with no window, and one commit for each set of changes. */
export async function branchWith(world, branch, ...commits) {
  const { path } = await world.json("new", "--no-open", "--", branch);
  for (const [at, changes] of commits.entries()) world.commit(path, changes, `${branch} ${at + 1}`);
  return path;
}

/** Thirty numbered lines, some replaced. */
export function lines(replaced = {}) {
  return Array.from({ length: 30 }, (_, at) => `${replaced[at + 1] ?? at + 1}\n`).join("");
}
