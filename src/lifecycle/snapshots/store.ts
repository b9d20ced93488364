// Where snapshots are kept: a private folder each, and refs that keep their commits from `git gc`.
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Ports } from "../../ports/leases.ts";
import { HerdError } from "../../system/errors.ts";
import { listIfPresent, removeIfPresent, statIfPresent } from "../../system/files.ts";
import { git } from "../../system/git.ts";
import { type Format, readStored, writeStored } from "../../system/store.ts";
import type { Project } from "../../workspace/project.ts";
import { isCurrent, type WorkspaceRecord } from "../../workspace/records.ts";
import type { Name } from "./names.ts";

/** Where a workspace lives: its branch, its folder, and its name under `<common dir>/worktrees`. */
export interface Home {
  readonly branch: string;
  readonly path: string;
  readonly admin: string;
}

export interface Snapshot extends Home {
  /** The workspace's own. */
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  /** The first and last say what a killed command has left to finish. */
  readonly state: "removing" | "removed" | "restoring";
  readonly restoringTo?: Home;
  readonly record: WorkspaceRecord;
  readonly ports: Ports;
  readonly detached: boolean;
  /** The branch's commit, unless it had none. */
  readonly tip?: string;
  readonly deletesBranch: boolean;
  /** The branch's own git config, such as its upstream. */
  readonly settings: readonly (readonly [key: string, value: string])[];
  /** The work that existed nowhere else, in words. */
  readonly holds: string;
  readonly bytes: number;
  /** The dependency and build folders that were left out. */
  readonly skipped: readonly string[];
}

export interface SavedFile {
  readonly name: Name;
  readonly mode: number;
  readonly mtimeMs: number;
  /** With neither of these, its bytes are in the snapshot's `files` folder. */
  readonly link?: Name;
  readonly blob?: string;
}

export interface Contents {
  readonly folders: readonly (readonly [name: Name, mode: number])[];
  readonly files: readonly SavedFile[];
  /** Tracked files that were not there. */
  readonly absent: readonly Name[];
  /** The worktree and its submodules. A `gitDir` is relative to the worktree's own, or null if it is elsewhere. */
  readonly checkouts: readonly { readonly prefix: Name; readonly gitDir: string | null }[];
}

const DAY_MS = 24 * 60 * 60_000;

const SNAPSHOT = {
  version: 1,
  empty: () => ({ id: "", branch: "", path: "", admin: "", time: 0, state: "", record: {}, ports: {} }),
} as unknown as Format<Snapshot>;
const CONTENTS: Format<Contents> = {
  version: 1,
  empty: () => ({ folders: [], files: [], absent: [], checkouts: [] }),
};

export const refsOf = (id: string): string => `refs/herd/snapshots/${id}`;

export function snapshotPath(project: Project, id: string, ...parts: string[]): string {
  return join(project.store, "snapshots", id, ...parts);
}

export function writeSnapshot(project: Project, snapshot: Snapshot): void {
  writeStored(snapshotPath(project, snapshot.id, "snapshot.json"), SNAPSHOT, snapshot);
}

export function writeContents(project: Project, id: string, contents: Contents): void {
  writeStored(snapshotPath(project, id, "contents.json"), CONTENTS, contents);
}

export function readContents(project: Project, id: string): Contents {
  const file = snapshotPath(project, id, "contents.json");
  const contents = readStored(file, CONTENTS);
  if (contents.folders.length > 0) return contents;
  throw new HerdError("failed", `${file} is missing.\nThe saved files are in the folder "files" beside it.`);
}

/** Nothing if `rm` was killed before it took anything away: the workspace itself is then the truth. */
export function readSnapshot(project: Project, id: string): Snapshot | undefined {
  const snapshot = readStored(snapshotPath(project, id, "snapshot.json"), SNAPSHOT);
  const isDraft = snapshot.state === "removing" && isInPlace(project, snapshot.record);
  return snapshot.id === id && !isDraft ? snapshot : undefined;
}

export function isInPlace({ commonDir }: Project, record: WorkspaceRecord): boolean {
  return isCurrent(commonDir, record) && statIfPresent(join(record.path, ".git")) !== undefined;
}

function snapshotIds(project: Project): string[] {
  return listIfPresent(snapshotPath(project, "")).filter((name) => /^\w+$/.test(name));
}

/** Newest first. A damaged one is named to `warn`, and does not hide the others. */
export function listSnapshots(project: Project, warn: (text: string) => void): Snapshot[] {
  const read = (id: string): Snapshot | [] => {
    try {
      return readSnapshot(project, id) ?? [];
    } catch (error) {
      if (!(error instanceof HerdError)) throw error;
      warn(error.message);
      return [];
    }
  };
  return snapshotIds(project)
    .flatMap(read)
    .sort((a, b) => b.time - a.time);
}

/** Takes nothing but a snapshot's own folder and refs. Safe to repeat. */
export async function dropSnapshot(project: Project, id: string): Promise<void> {
  // First, so that a kill never leaves something that looks whole and is not.
  removeIfPresent(snapshotPath(project, id, "snapshot.json"));
  // A git that was killed while it wrote these refs has left its locks.
  const refs = join(project.commonDir, refsOf(id));
  for (const name of listIfPresent(refs)) if (name.endsWith(".lock")) removeIfPresent(join(refs, name));
  const deletions = await git(project.root, ["for-each-ref", "--format=delete %(refname)", refsOf(id)]);
  if (deletions) await git(project.root, ["update-ref", "--stdin"], { input: `${deletions}\n` });
  rmSync(snapshotPath(project, id), { recursive: true, force: true });
}

export function expiryOf(project: Project, time: number): number {
  return time + project.config.snapshots.keep_days * DAY_MS;
}

/** By the folder's own time, so that `rm` need not read every snapshot, and half-written ones expire too. */
export function expiredSnapshots(project: Project): string[] {
  return snapshotIds(project).filter(
    (id) => expiryOf(project, statIfPresent(snapshotPath(project, id))?.mtimeMs ?? Date.now()) < Date.now(),
  );
}
