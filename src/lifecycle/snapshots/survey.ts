// Sorts a worktree's files into those that git can bring back, those to save, and those that cannot be saved.
import { accessSync, constants, type Stats } from "node:fs";
import { join, normalize } from "node:path";
import { statIfPresent } from "../../system/files.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { holdsBlob } from "./blobs.ts";
import { checkedOutAt } from "./checkout-time.ts";
import { type Checkout, readCheckouts } from "./checkouts.ts";
import { type Name, nameOf, parentOf, pathOf } from "./names.ts";
import { type Tree, walk } from "./walk.ts";

/** Folders that an install or a build makes again. One is left out only if git ignores all that is in it. */
export const REBUILT_FOLDERS: readonly string[] = `
  node_modules bower_components vendor Pods .venv venv .tox .direnv .gradle .dart_tool
  dist build _build target .next .nuxt .svelte-kit .turbo .parcel-cache .zig-cache coverage
  __pycache__ .pytest_cache .mypy_cache .ruff_cache`
  .trim()
  .split(/\s+/);

/** Even an empty file takes a block, and so the size limit bounds their number too. */
const BLOCK_BYTES = 4096;

export interface Found {
  readonly name: Name;
  readonly stats: Stats;
  /** "rewritten" is unchanged as git sees it, but may differ from a fresh checkout in mode or line ends. */
  readonly kind: "work" | "ignored" | "rewritten";
  /** git has these very bytes, so only the mode and time need saving. */
  readonly blob?: string;
}

export interface Survey {
  readonly startedAt: number;
  readonly checkouts: readonly [Checkout, ...Checkout[]];
  readonly tree: Tree;
  /** Tracked files that differ from HEAD, even those that `git status` was told not to look at. */
  readonly changed: ReadonlySet<Name>;
  readonly saved: readonly Found[];
  readonly tooLarge: readonly Found[];
  readonly unreadable: readonly Name[];
}

function skipRule({ project }: Workspace, checkouts: readonly Checkout[]): (folder: Name) => boolean {
  if (checkouts.some(({ problem }) => problem)) return () => false;
  const { clone, snapshots } = project.config;
  const named = [...clone, ...snapshots.skip].map((path) => nameOf(normalize(path).replace(/\/$/, "")));
  const rebuilt = new Set([...REBUILT_FOLDERS, ...named]);
  const known = new Set<Name>();
  const repositories: Name[] = [];
  for (const { index, untracked } of checkouts) {
    repositories.push(...untracked.filter((name) => name.endsWith("/")));
    for (const name of [...index.map((entry) => entry.name), ...untracked])
      for (let at = name; at && !known.has(at); at = parentOf(at)) known.add(at);
  }
  return (folder) =>
    (rebuilt.has(folder) || rebuilt.has(folder.slice(folder.lastIndexOf("/") + 1))) &&
    !known.has(folder) &&
    // git does not say what is ignored in a repository of its own, and a branch there may be called build/x.
    !folder.includes("/.git/") &&
    !repositories.some((repository) => folder.startsWith(repository));
}

function isReadable(path: string | Buffer, stats: Stats): boolean {
  try {
    if (stats.isFile()) accessSync(path, constants.R_OK);
    return true;
  } catch {
    // The answer is all that is wanted.
    return false;
  }
}

/** Fills the room with work before ignored files, and small files before large. */
export function fitInto(room: number, files: readonly Found[]): Pick<Survey, "saved" | "tooLarge"> {
  const rank = ({ kind }: Found): number => ["work", "ignored", "rewritten"].indexOf(kind);
  const [saved, tooLarge]: [Found[], Found[]] = [[], []];
  let left = room;
  for (const file of files.toSorted((a, b) => rank(a) - rank(b) || a.stats.size - b.stats.size)) {
    const size = file.blob ? 0 : Math.max(file.stats.size, BLOCK_BYTES);
    if (size <= left) {
      left -= size;
      saved.push(file);
    } else if (file.kind !== "rewritten") tooLarge.push(file);
  }
  return { saved, tooLarge };
}

export async function survey(workspace: Workspace): Promise<Survey> {
  const startedAt = Date.now();
  const checkouts = await readCheckouts(workspace);
  const tree = walk(workspace.path, skipRule(workspace, checkouts));
  const index = new Map(checkouts.flatMap((checkout) => checkout.index).map((entry) => [entry.name, entry]));
  const changed = new Set(checkouts.flatMap((checkout) => [...checkout.changed]));
  const untracked = new Set(checkouts.flatMap((checkout) => checkout.untracked));
  const freshUntil = checkedOutAt(workspace);

  const found: Found[] = [];
  const unreadable = [...tree.unreadable];
  for (const [name, stats] of tree.files) {
    const entry = index.get(name);
    const isClean = entry && !changed.has(name);
    if (isClean && !entry.hidden && stats.ctimeMs <= freshUntil) continue;
    const path = pathOf(workspace.path, name);
    if (!isReadable(path, stats)) unreadable.push(name);
    else if (!isClean) {
      const isWork = changed.has(name) || untracked.has(name) || name.endsWith("/.git");
      found.push({ name, stats, kind: isWork ? "work" : "ignored" });
    } else if (await holdsBlob(path, stats, entry.blob)) {
      found.push({ name, stats, kind: "rewritten", blob: entry.blob });
    } else if (entry.hidden) {
      if (stats.ctimeMs > freshUntil) changed.add(name);
      found.push({ name, stats, kind: "work" });
    } else found.push({ name, stats, kind: "rewritten" });
  }
  const room = workspace.project.config.snapshots.max_mb * 2 ** 20;
  return { startedAt, checkouts, tree, changed, unreadable, ...fitInto(room, found) };
}

/** Whether nothing was written since the survey began. Looking is much cheaper than asking git again. */
export function isStillTrue({ startedAt, checkouts, tree }: Survey): boolean {
  // A file system's clock lags by a tick, and on some a tick is two seconds.
  const isNew = (stats: Stats | undefined): boolean =>
    !!stats && stats.ctimeMs >= startedAt - (stats.ctimeMs % 1000 === 0 ? 2000 : 20);
  // git writes the index and HEAD by rename, and locks HEAD to commit, so their folder shows each of these.
  if (
    checkouts.some(
      ({ gitDir }) => isNew(statIfPresent(gitDir)) || isNew(statIfPresent(join(gitDir, "index"))),
    )
  )
    return false;
  const now = walk(checkouts[0].path, (folder) => tree.skipped.includes(folder));
  return ![...now.files.values(), ...now.folders.values()].some(isNew);
}
