import { constants, copyFileSync, readdirSync, readlinkSync, symlinkSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { statIfPresent } from "../system/files.ts";
import { isInside } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { plural } from "../system/wording.ts";
import { fingerprintFile, notePlaced } from "../workspace/placed.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { destinationIn, writeByDraft } from "./destination.ts";
import { ignoredFiles } from "./ignored-files.ts";
import { type Copy, sourcesOf } from "./sources.ts";

const NAMED_FILES = 5;

function filesUnder({ from, to }: Copy): Copy[] {
  const stats = statIfPresent(from);
  if (!stats?.isDirectory()) return stats?.isFile() || stats?.isSymbolicLink() ? [{ from, to }] : [];
  const names = readdirSync(from).filter((name) => name !== ".git");
  return names.flatMap((name) => filesUnder({ from: join(from, name), to: join(to, name) }));
}

/** A link is copied as a link, never followed. One that leaves the repository keeps its target. */
function copyOne(root: string, from: string, target: string): void {
  if (statIfPresent(from)?.isSymbolicLink()) {
    const pointsAt = resolve(dirname(from), readlinkSync(from));
    symlinkSync(isInside(root, pointsAt) ? readlinkSync(from) : pointsAt, target);
    return;
  }
  writeByDraft(target, (draft) =>
    copyFileSync(from, draft, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL),
  );
}

/** Puts files in, and notes them as herd's. What is there already, tracked or not, is left alone. */
async function place(
  workspace: Workspace,
  verb: "copy" | "link",
  copies: readonly Copy[],
  reporter: Reporter,
): Promise<void> {
  const placed = new Map<string, string>();
  try {
    for (const { from, to } of copies) {
      // Looked at first, since a folder on the way may be one of `links`.
      if (isInside(workspace.path, resolve(workspace.path, to)) && statIfPresent(resolve(workspace.path, to)))
        continue;
      const target = destinationIn(workspace.path, to);
      if (verb === "link") symlinkSync(from, target);
      else copyOne(workspace.project.root, from, target);
      placed.set(relative(workspace.path, target), (await fingerprintFile(target)) ?? "");
    }
  } finally {
    notePlaced(workspace, placed);
  }
  const names = [...placed.keys()];
  if (names.length > 0)
    reporter.step(`${verb}: ${names.length > NAMED_FILES ? plural(names.length, "file") : names.join(", ")}`);
}

/** The copy step. Of two that would put something at one path, the first wins: links, clone, files, the ignored. */
export async function copyFiles(workspace: Workspace, reporter: Reporter): Promise<void> {
  const { config, root } = workspace.project;
  const listed = async (key: "files" | "links"): Promise<Copy[]> => {
    const found: Copy[][] = [];
    for (const entry of config[key]) found.push(await sourcesOf(workspace, { root, key, entry }, reporter));
    return found.flat();
  };
  await place(workspace, "link", await listed("links"), reporter);
  if (config.clone.length > 0)
    await (await import("./dependencies.ts")).copyDependencies(workspace, reporter);
  const ignored = (await ignoredFiles(workspace)).map((name) => ({ from: join(root, name), to: name }));
  await place(workspace, "copy", [...(await listed("files")), ...ignored].flatMap(filesUnder), reporter);
}
