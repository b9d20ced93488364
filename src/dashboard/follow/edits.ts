// Hears of edited files from the system, which costs nothing while nobody edits.
import { type FSWatcher, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { gitInEach } from "../../system/git-each.ts";
import { stampOf } from "../glance.ts";
import type { State, WorkspaceRow } from "../model/state.ts";
import { changeDetector } from "./pacing.ts";

export interface Edits {
  /** The workspaces in which a file was touched since `listenAnew`, if only one that git ignores. */
  readonly touched: ReadonlySet<string>;
  /** Comes before git status is read, so that no edit falls between the two. */
  listenAnew(rows: readonly WorkspaceRow[]): Promise<void>;
  forgetRemoved(): void;
}

/** Each takes about 3 KB of memory. */
const MOST_WATCHES = 2000;
/** macOS watches a whole tree as cheaply as one folder. Linux needs a watch for each. */
const RECURSIVE = process.platform === "darwin";
const TRACKED_FOLDERS = ["ls-tree", "-d", "-r", "-z", "--name-only", "HEAD"];

/** Editors and development servers draw on the same allowance, and fail without it. */
function allowedWatches(): number {
  try {
    return Math.min(MOST_WATCHES, Number(readFileSync("/proc/sys/fs/inotify/max_user_watches", "utf8")) / 8);
  } catch {
    // Only Linux has this limit.
    return MOST_WATCHES;
  }
}

function shallowest(listing: string, most: number): string[] {
  const folders = listing.split("\0").filter(Boolean);
  const byDepth = folders.map((name) => ({ name, depth: name.split("/").length }));
  return ["", ...byDepth.sort((a, b) => a.depth - b.depth).map(({ name }) => name)].slice(0, most);
}

function watchFolder(path: string, onEdit: () => void): FSWatcher[] {
  try {
    return [watch(path, { persistent: false, recursive: RECURSIVE }, onEdit).on("error", onEdit)];
  } catch {
    // The folder is gone, or the system gives no more watches. Its workspace is still read in its turn.
    return [];
  }
}

export function followEdits(state: State): Edits {
  const changed = changeDetector();
  const touched = new Set<string>();
  const watchers = new Map<string, readonly FSWatcher[]>();
  const allowed = allowedWatches();

  function stopWatching(id: string): void {
    for (const watcher of watchers.get(id) ?? []) watcher.close();
    watchers.delete(id);
  }

  /** A commit or a checkout may bring new folders, and either adds to HEAD's reflog. */
  const hasMoved = ({ id, workspace: { path, gitDir } }: WorkspaceRow): boolean =>
    changed(id, `${path} ${stampOf([join(gitDir, "logs/HEAD")])}`) || !watchers.has(id);

  return {
    touched,
    async listenAnew(rows) {
      const moved = rows.filter(hasMoved);
      const paths = moved.map(({ workspace }) => workspace.path);
      const share = Math.max(1, Math.floor(allowed / state.workspaces.length));
      const listings = RECURSIVE || share === 1 ? [] : await gitInEach(paths, TRACKED_FOLDERS, 1);
      for (const [at, { id, workspace }] of moved.entries()) {
        stopWatching(id);
        const folders = shallowest(listings[at] ?? "", share);
        watchers.set(
          id,
          folders.flatMap((name) => watchFolder(join(workspace.path, name), () => touched.add(id))),
        );
        // Keys must get a turn between workspaces.
        await nextTurn();
      }
      for (const { id } of rows) touched.delete(id);
    },
    forgetRemoved() {
      const present = new Set(state.workspaces.map(({ id }) => id));
      for (const id of watchers.keys()) if (!present.has(id)) stopWatching(id);
    },
  };
}
