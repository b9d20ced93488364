// Sorts a worktree's files into those that git can bring back, those to save, and those that cannot be saved.
import { accessSync, constants, lstatSync, type Stats } from "node:fs";
import { asBytes } from "../../system/bytes.ts";
import { statIfPresent } from "../../system/files.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { holdsBlob } from "./blobs.ts";
import { checkedOutAt } from "./checkout-time.ts";
import { type Checkout, type IndexEntry, readCheckouts } from "./checkouts.ts";
import { type Name, pathOf } from "./names.ts";
import { isAllIgnored, isRebuilt } from "./skipped.ts";
import { type Tree, walk } from "./walk.ts";

/** Even an empty file takes a block, and so the size limit bounds their number too. */
const BLOCK_BYTES = 4096;

export interface Found {
  readonly name: Name;
  readonly stats: Stats;
  /** git has these very bytes, so only the mode and time need saving. */
  readonly blob?: string;
}

interface Fitted {
  readonly saved: readonly Found[];
  readonly tooLarge: readonly Found[];
  /** In bytes. */
  readonly roomLeft: number;
}

export interface Survey extends Fitted {
  readonly startedAt: number;
  readonly checkouts: readonly [Checkout, ...Checkout[]];
  readonly tree: Tree;
  /** Tracked files that differ from HEAD, even those that `git status` was told not to look at. */
  readonly changed: ReadonlySet<Name>;
  /** Tracked files that git calls unchanged. */
  readonly clean: readonly IndexEntry[];
  readonly unreadable: readonly Name[];
}

const IF_PRESENT = { throwIfNoEntry: false } as const;

/** Nothing if it cannot be read, or has gone. */
function statReadable(path: string | Buffer): Stats | undefined {
  try {
    const stats = lstatSync(path);
    if (stats.isFile()) accessSync(path, constants.R_OK);
    return stats;
  } catch {
    // The caller names it as a file that cannot be saved.
    return undefined;
  }
}

/** Fills the room group by group, and in each with the small files first. */
function fitInto(room: number, ...groups: readonly Found[][]): Fitted {
  const [saved, tooLarge]: [Found[], Found[]] = [[], []];
  let roomLeft = room;
  for (const file of groups.flatMap((files) => files.toSorted((a, b) => a.stats.size - b.stats.size))) {
    const size = file.blob ? 0 : Math.max(file.stats.size, BLOCK_BYTES);
    (size <= roomLeft ? saved : tooLarge).push(file);
    if (size <= roomLeft) roomLeft -= size;
  }
  return { saved, tooLarge, roomLeft };
}

/** Walks while git works, taking each folder with a build folder's name for one. If git disagrees, it walks again. */
async function readAndWalk(
  workspace: Workspace,
  needed: readonly Name[],
): Promise<Pick<Survey, "checkouts" | "tree">> {
  const rebuilt = isRebuilt(workspace.project.config);
  const [checkouts, tree] = await Promise.all([
    readCheckouts(workspace),
    new Promise(setImmediate).then(() => walk(workspace.path, rebuilt)),
  ]);
  if (tree.skipped.length === 0) return { checkouts, tree };
  const ignored = isAllIgnored(checkouts, needed);
  if (tree.skipped.every(ignored)) return { checkouts, tree };
  return { checkouts, tree: walk(workspace.path, (folder) => rebuilt(folder) && ignored(folder)) };
}

/** `edited` are files that count as work even if git ignores them. */
export async function survey(workspace: Workspace, edited: readonly string[]): Promise<Survey> {
  const { path: root, project } = workspace;
  const startedAt = Date.now();
  const needed = edited.map(asBytes);
  const { checkouts, tree } = await readAndWalk(workspace, needed);
  const index = new Map<Name, IndexEntry>();
  for (const checkout of checkouts) for (const entry of checkout.index) index.set(entry.name, entry);
  const changed = new Set(checkouts.flatMap((checkout) => [...checkout.changed]));
  const untracked = new Set([...checkouts.flatMap((checkout) => checkout.untracked), ...needed]);
  const freshUntil = checkedOutAt(workspace);

  const [work, ignored, clean]: [Found[], Found[], IndexEntry[]] = [[], [], []];
  const unreadable = [...tree.unreadable];
  for (const name of tree.files) {
    const entry = changed.has(name) ? undefined : index.get(name);
    if (entry && !entry.hidden) {
      clean.push(entry);
      continue;
    }
    const stats = statReadable(pathOf(root, name));
    if (!stats) unreadable.push(name);
    else if (entry && (await holdsBlob(pathOf(root, name), stats, entry.blob)))
      work.push({ name, stats, blob: entry.blob });
    else {
      if (entry && stats.ctimeMs > freshUntil) changed.add(name);
      (index.has(name) || untracked.has(name) || name.endsWith("/.git") ? work : ignored).push({
        name,
        stats,
      });
    }
  }
  const fitted = fitInto(project.config.snapshots.max_mb * 2 ** 20, work, ignored);
  return { startedAt, checkouts, tree, changed, clean, unreadable, ...fitted };
}

export interface LastLook {
  /** Something was written since the survey began. */
  readonly isStale: boolean;
  readonly folders: readonly Found[];
  /** The survey's, and the clean files that may differ from a fresh checkout in mode or line ends. */
  readonly files: readonly Found[];
}

/** Looks at the time of every file, which is much cheaper than asking git again. */
export async function lastLook(workspace: Workspace, found: Survey): Promise<LastLook> {
  const { startedAt, checkouts, tree, clean, saved, roomLeft } = found;
  // A file system's clock lags by a tick, and on some a tick is two seconds.
  const isNew = (stats: Stats | undefined): boolean =>
    !stats || stats.ctimeMs >= startedAt - (stats.ctimeMs % 1000 === 0 ? 2000 : 20);
  // git writes the index and HEAD by rename, and locks HEAD to commit, so their folder shows each of these.
  let isStale = checkouts.some(({ gitDir }) => isNew(statIfPresent(gitDir)));
  const stat = (name: Name): Stats | undefined => {
    const stats = lstatSync(pathOf(workspace.path, name), IF_PRESENT);
    isStale ||= isNew(stats);
    return stats;
  };
  const again = (file: Omit<Found, "stats">): Found | [] => {
    const stats = stat(file.name);
    return stats ? { ...file, stats } : [];
  };
  const freshUntil = checkedOutAt(workspace);
  const rewritten: Found[] = [];
  for (const { name, blob } of clean) {
    if ((stat(name)?.ctimeMs ?? 0) <= freshUntil) continue;
    const path = pathOf(workspace.path, name);
    const stats = statReadable(path);
    if (stats) rewritten.push({ name, stats, blob: (await holdsBlob(path, stats, blob)) ? blob : undefined });
  }
  const folders = tree.folders.flatMap((name) => again({ name }));
  // One that does not fit is no loss: git has what is in it.
  const files = [...saved.flatMap(again), ...fitInto(roomLeft, rewritten).saved];
  return { isStale, folders, files };
}
