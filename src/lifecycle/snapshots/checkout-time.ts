// A file that has not been touched since git checked it out needs no saving: git can write it again.
// herd marks a worktree right after the checkout, so the mark's own time says when that was.
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { statIfPresent } from "../../system/files.ts";
import { MARKER } from "../../workspace/records.ts";
import type { Workspace } from "../../workspace/workspace.ts";

const markIn = (gitDir: string): string => join(gitDir, MARKER);

/** An adopted worktree was marked at any time after, so there every file is looked at. */
export function checkedOutAt({ gitDir, record }: Workspace): number {
  return (record.made && statIfPresent(markIn(gitDir))?.mtimeMs) || 0;
}

/** A little early, so that whatever is written next counts as touched. */
export function noteCheckout(gitDir: string): void {
  const time = new Date(Date.now() - 50);
  utimesSync(markIn(gitDir), time, time);
}

/** For a worktree that was marked late, when someone may have been at its files. */
export function forgetCheckout(gitDir: string): void {
  utimesSync(markIn(gitDir), 0, 0);
}
