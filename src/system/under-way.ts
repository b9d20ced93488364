import { join } from "node:path";
import { statIfPresent } from "./files.ts";

/** By a file in the worktree's git directory. */
const SIGNS: Readonly<Record<string, string>> = {
  MERGE_HEAD: "merge",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  sequencer: "cherry-pick or revert",
  BISECT_START: "bisect",
};

/** What git is in the middle of in a worktree, and how to end that. */
export function workUnderWay(gitDir: string): { readonly work: string; readonly fix: string } | undefined {
  const work = Object.entries(SIGNS).find(([file]) => statIfPresent(join(gitDir, file)))?.[1];
  if (!work) return undefined;
  return { work, fix: work === "bisect" ? 'End it with "git bisect reset"' : "Finish or abort it" };
}
