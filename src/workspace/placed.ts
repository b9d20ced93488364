// The files that herd copied or rendered into a worktree. Unchanged, they are not the user's work.
import { readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { statIfPresent } from "../system/files.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import type { Workspace } from "./workspace.ts";

/** From a path in the worktree to its fingerprint as herd left it. */
export type Placed = ReadonlyMap<string, string>;

const FORMAT: Format<{ files: Record<string, string> }> = { version: 1, empty: () => ({ files: {} }) };
const file = (workspace: Workspace): string => join(workspace.folder, "placed.json");

export function readPlaced(workspace: Workspace): Placed {
  return new Map(Object.entries(readStored(file(workspace), FORMAT).files));
}

export function notePlaced(workspace: Workspace, added: Placed): void {
  if (added.size > 0)
    writeStored(file(workspace), FORMAT, { files: Object.fromEntries([...readPlaced(workspace), ...added]) });
}

export async function fingerprint(contents: string | Uint8Array): Promise<string> {
  const { createHash } = await import("node:crypto");
  return createHash("sha256").update(contents).digest("hex");
}

/** Nothing if there is no such file. A link counts by where it points. */
export async function fingerprintFile(path: string): Promise<string | undefined> {
  const stats = statIfPresent(path);
  if (stats?.isSymbolicLink()) return `link:${readlinkSync(path)}`;
  return stats && (stats.isFile() ? fingerprint(readFileSync(path)) : "other");
}

/** The placed files that are as herd left them, and those that were edited since. */
export async function checkPlaced(
  workspace: Workspace,
): Promise<{ unchanged: Set<string>; edited: Set<string> }> {
  const result = { unchanged: new Set<string>(), edited: new Set<string>() };
  for (const [name, left] of readPlaced(workspace)) {
    const now = await fingerprintFile(join(workspace.path, name));
    if (now) result[now === left ? "unchanged" : "edited"].add(name);
  }
  return result;
}
