import { constants, copyFileSync, readdirSync, readlinkSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { realPath, statIfPresent } from "../system/files.ts";
import { expandPath, isInside } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { fingerprintFile, notePlaced } from "../workspace/placed.ts";
import { renderText } from "../workspace/render.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { destinationIn } from "./destination.ts";

/** `to` is relative to the worktree. */
export interface Copy {
  readonly from: string;
  readonly to: string;
}

const GLOB = /[*?[{]/;

function filesUnder({ from, to }: Copy): Copy[] {
  const stats = statIfPresent(from);
  if (!stats?.isDirectory()) return stats?.isFile() || stats?.isSymbolicLink() ? [{ from, to }] : [];
  const names = readdirSync(from).filter((name) => name !== ".git");
  return names.flatMap((name) => filesUnder({ from: join(from, name), to: join(to, name) }));
}

async function matches(source: string): Promise<string[]> {
  const parts = source.split("/");
  const firstGlob = parts.findIndex(
    (part, at) => GLOB.test(part) && !statIfPresent(parts.slice(0, at + 1).join("/")),
  );
  if (firstGlob < 0) return [source];
  const folder = parts.slice(0, firstGlob).join("/") || "/";
  const { expandGlob } = await import("./glob/expand.ts");
  return (await expandGlob(folder, parts.slice(firstGlob).join("/")))
    .sort()
    .map((name) => join(folder, name));
}

/** An entry of `files` is `source` or `source:destination`, and a source may be a glob or a folder. */
async function copiesFor(root: string, entry: string, reporter: Reporter): Promise<Copy[]> {
  const [source = "", destination] = entry.split(/:(.*)/s).map((part) => part.trim());
  const pattern = expandPath(source, root);
  const isOwn = isInside(root, pattern);
  const copies = (await matches(pattern)).flatMap((from) => {
    if (isOwn && !isInside(root, realPath(dirname(from)))) {
      reporter.warn(`${relative(root, from)} was not copied: a link on the way leads out of the repository.`);
      return [];
    }
    const intoFolder = destination && (from !== pattern || destination.endsWith("/"));
    const to = intoFolder
      ? join(destination, basename(from))
      : destination || (isOwn ? relative(root, from) : basename(from));
    return filesUnder({ from: isOwn ? from : realPath(from), to });
  });
  if (copies.length === 0)
    reporter.warn(`Nothing was copied for "${entry}" in files: there is no such file.`);
  return copies;
}

/** A link is copied as a link, never followed. One that leaves the repository keeps its target. */
function copyOne(root: string, from: string, target: string): void {
  if (statIfPresent(from)?.isSymbolicLink()) {
    const pointsAt = resolve(dirname(from), readlinkSync(from));
    symlinkSync(isInside(root, pointsAt) ? readlinkSync(from) : pointsAt, target);
    return;
  }
  // By rename, so that a kill leaves no half file that a second run would take as copied.
  const draft = `${target}.herd-tmp`;
  rmSync(draft, { force: true });
  copyFileSync(from, draft, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
  renameSync(draft, target);
}

/** Copies files in, and notes them as herd's. A file that is there already, tracked or not, is left alone. */
export async function placeCopies(workspace: Workspace, copies: readonly Copy[]): Promise<void> {
  const placed = new Map<string, string>();
  try {
    for (const { from, to } of copies) {
      const target = destinationIn(workspace.path, to);
      if (statIfPresent(target)) continue;
      copyOne(workspace.project.root, from, target);
      placed.set(relative(workspace.path, target), (await fingerprintFile(target)) ?? "");
    }
  } finally {
    notePlaced(workspace, placed);
  }
}

export async function copyFiles(workspace: Workspace, reporter: Reporter): Promise<void> {
  const { config, root } = workspace.project;
  for (const entry of config.files) {
    await placeCopies(
      workspace,
      await copiesFor(root, await renderText(workspace, "files", entry), reporter),
    );
  }
}
