// A hook, install or check outlives a herd that is killed, and must not overlap the one that is run in its place.
import { readlinkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pollFor } from "../system/concurrency.ts";
import { ifPresent, listIfPresent, makePrivateDir, removeIfPresent } from "../system/files.ts";
import { holderFor, isAlive, pidOf } from "../system/holder.ts";
import { log } from "../system/log.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Workspace } from "./workspace.ts";

const LONGEST_WAIT_MS = 10 * 60_000;

/** Holds a link for each command that runs: its name is the command's holder, and its target is herd's. */
const folderOf = ({ folder }: Workspace): string => join(folder, "running");

/** Gives the function that takes the note away. */
export function noteRunning(workspace: Workspace, pid: number): () => void {
  const note = join(folderOf(workspace), holderFor(pid));
  try {
    // Before its worktree exists, there may be no repository to keep a note in.
    if (workspace.record.admin !== undefined) {
      makePrivateDir(folderOf(workspace));
      symlinkSync(holderFor(), note);
    }
  } catch (error) {
    // The command has started, and a hook that frees a full disk must be able to run.
    log("warn", `${note} was not written: ${error}`);
  }
  return () => removeIfPresent(note);
}

/** Waits for the workspace's commands whose herd is gone. They are not ended: by now the id may be another process's. */
export async function awaitOrphanedCommands(workspace: Workspace, reporter: Reporter): Promise<void> {
  for (const command of listIfPresent(folderOf(workspace))) {
    const note = join(folderOf(workspace), command);
    const herd = ifPresent(() => readlinkSync(note));
    if (!herd || isAlive(herd)) continue;
    if (isAlive(command)) {
      reporter.step(
        `Waiting for process ${pidOf(command)}, which an earlier run left at work. End it to go on now.`,
      );
      await pollFor(() => !isAlive(command), LONGEST_WAIT_MS, 200);
    }
    removeIfPresent(note);
  }
}
