// The two folders that herd shares with a container. herd writes only to the one that is read-only inside,
// and reads from the other only by name, never through a link, so nothing inside can steer it elsewhere.
import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { listIfPresent, makePrivateDir, replaceFile } from "../system/files.ts";
import { BIN_DIR } from "../system/paths.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Mount } from "./mounts.ts";
import { containerFolder } from "./state.ts";

/** As the container sees them. The scripts in scripts/container/ use the same names. */
export const INSIDE = { run: "/herd/run", bin: "/herd/run/bin", spool: "/herd/spool" } as const;

export const runFolder = (workspace: Workspace): string => join(containerFolder(workspace), "run");
export const spoolFolder = (workspace: Workspace): string => join(containerFolder(workspace), "spool");

export function exchangeMounts(workspace: Workspace): Mount[] {
  return [
    { source: runFolder(workspace), target: INSIDE.run, readOnly: true },
    { source: spoolFolder(workspace), target: INSIDE.spool },
  ];
}

/** The scripts are copied, not mounted: an engine in a virtual machine may not see where herd is installed. */
export function prepareExchange(workspace: Workspace): void {
  makePrivateDir(spoolFolder(workspace));
  const scripts = join(BIN_DIR, "container");
  for (const name of listIfPresent(scripts))
    replaceFile(join(runFolder(workspace), "bin", name), readFileSync(join(scripts, name)), 0o700);
}

/** A plain file's first `limit` bytes, or nothing for a link, a pipe or whatever else was put there. */
export function readSpooled(workspace: Workspace, name: string, limit: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
    descriptor = openSync(join(spoolFolder(workspace), name), flags);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    const bytes = Buffer.alloc(Math.min(stats.size, limit));
    return bytes.subarray(0, readSync(descriptor, bytes));
  } catch {
    // Gone, a link, or made unreadable: none of them is a message.
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function removeSpooled(workspace: Workspace, name: string): boolean {
  try {
    unlinkSync(join(spoolFolder(workspace), name));
    return true;
  } catch {
    // Gone, or a folder: that is never read, and walking it while the container can change it is not safe.
    return false;
  }
}

export function clearSpool(workspace: Workspace, prefix: string): void {
  for (const name of listIfPresent(spoolFolder(workspace)))
    if (name.startsWith(prefix)) removeSpooled(workspace, name);
}

export const EXITED = "exited.";

/** The code that a process ended with, as the supervisor noted it. */
export function exitCodeOf(workspace: Workspace, name: string): number | undefined {
  const text = readSpooled(workspace, `${EXITED}${name}`, 8)?.toString();
  return text && /^\d+\n$/.test(text) ? Number(text) : undefined;
}
