// Gives a scratch checkout what git does not: dependencies, env files and submodules, as the source has them.

import { symlinkSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { destinationIn } from "../lifecycle/destination.ts";
import { BUILD_FOLDERS, DEPENDENCY_FOLDERS } from "../lifecycle/rebuilt-folders.ts";
import { relocateVenv } from "../lifecycle/venv.ts";
import { copyEntries } from "../system/copy-tree.ts";
import { statIfPresent } from "../system/files.ts";
import { git, gitList, resolveCommit } from "../system/git.ts";
import { isInside } from "../system/paths.ts";
import { run } from "../system/process.ts";
import { listWorktrees } from "../system/repository.ts";
import { readPlaced } from "../workspace/placed.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { TRIAL } from "./scratch.ts";

/** Anything larger, such as a data set, is linked. */
const LARGEST_COPY_KB = 256 * 1024;

async function ignoredIn(checkout: string): Promise<string[]> {
  const listed = await gitList(checkout, [
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory",
  ]);
  return listed.map((name) => name.replace(/\/$/, ""));
}

async function isLarge(path: string): Promise<boolean> {
  const stats = statIfPresent(path);
  const kilobytes = stats?.isDirectory()
    ? Number.parseInt((await run("du", ["-sk", path])).stdout, 10)
    : (stats?.size ?? 0) / 1024;
  return kilobytes > LARGEST_COPY_KB;
}

/** A copy and not a link: a check may write there, and a link back into the source would test the source's code. */
async function bring(checkout: string, name: string, scratch: string, isDependency: boolean): Promise<void> {
  const from = join(checkout, name);
  const stats = statIfPresent(from);
  if (!stats || stats.isSocket() || stats.isFIFO() || statIfPresent(join(scratch, name))) return;
  const to = destinationIn(scratch, name);
  if (!isDependency && (await isLarge(from))) return symlinkSync(from, to);
  await copyEntries(dirname(from), [basename(from)], dirname(to));
  if (stats.isDirectory()) relocateVenv(to, [from, to], [checkout, scratch]);
}

/** From whichever checkout has the commit, so that nothing is fetched. */
async function bringSubmodules(checkouts: readonly string[], scratch: string): Promise<void> {
  if (!statIfPresent(join(scratch, ".gitmodules"))) return;
  for (const entry of await gitList(scratch, ["ls-files", "-z", "--stage"])) {
    const [, commit, name] = /^160000 (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    if (!commit || !name) continue;
    const copies = checkouts
      .map((path) => join(path, name))
      .filter((path) => statIfPresent(join(path, ".git")));
    for (const copy of copies) {
      if (!(await resolveCommit(copy, commit))) continue;
      const path = join(scratch, name);
      await git(scratch, [...TRIAL, "clone", "--quiet", "--shared", "--no-checkout", "--", copy, path]);
      await git(path, [...TRIAL, "checkout", "--quiet", "--detach", commit]);
      await bringSubmodules(copies, path);
      break;
    }
  }
}

export async function furnish(source: Workspace, scratch: string): Promise<void> {
  const { project } = source;
  const cloned = project.config.clone.map((path) => normalize(path).replace(/\/$/, ""));
  const isDependency = (name: string): boolean =>
    DEPENDENCY_FOLDERS.includes(basename(name)) || cloned.includes(name);
  const worktrees = (await listWorktrees(project)).map(({ path }) => path);
  await bringSubmodules([source.path, ...worktrees], scratch);

  for (const name of [...(await ignoredIn(source.path)), ...readPlaced(source).keys()]) {
    const holdsWorktree = worktrees.some((path) => isInside(join(source.path, name), path));
    const isBuilt = BUILD_FOLDERS.includes(basename(name)) && !isDependency(name);
    if (!holdsWorktree && !isBuilt) await bring(source.path, name, scratch, isDependency(name));
  }
  // With no `clone` or `install`, only the main checkout may have any.
  if (source.main || !worktrees.includes(project.root)) return;
  for (const name of (await ignoredIn(project.root)).filter(isDependency))
    await bring(project.root, name, scratch, true);
}
