import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  lutimesSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { bytesOf, textOf } from "../../system/bytes.ts";
import { makePrivateDir, removeIfPresent } from "../../system/files.ts";
import { git, gitFailure, tryGit } from "../../system/git.ts";
import { holdsBlob } from "./blobs.ts";
import { noteCheckout } from "./checkout-time.ts";
import { gitAt, type Place } from "./checkouts.ts";
import { type Name, pathOf } from "./names.ts";
import type { Contents, SavedFile } from "./store.ts";

type Nested = Place & { readonly prefix: Name };

function checkoutsIn({ path, gitDir }: Place, contents: Contents): Nested[] {
  return contents.checkouts.map((checkout) => {
    const folder = join(path, textOf(checkout.prefix));
    const own = checkout.gitDir === null ? join(folder, ".git") : join(gitDir, checkout.gitDir);
    return { prefix: checkout.prefix, path: folder, gitDir: own };
  });
}

function writeSaved(root: string, saved: string, { name, link }: SavedFile): void {
  if (link !== undefined) symlinkSync(bytesOf(link), pathOf(root, name));
  else copyFileSync(pathOf(saved, name), pathOf(root, name), constants.COPYFILE_FICLONE);
}

async function checkOut(place: Nested, except: ReadonlySet<Name>): Promise<void> {
  // "H" leaves out files with conflicts and those marked skip-worktree, which checkout-index refuses.
  const names = (await gitAt(place, ["ls-files", "-z", "-t"]))
    .filter((line) => line[0] === "H" && !except.has(place.prefix + line.slice(2)))
    .map((line) => line.slice(2));
  const input = bytesOf(names.map((name) => `${name}\0`).join(""));
  await gitAt(place, ["checkout-index", "--force", "-z", "--stdin"], { input });
}

/** A checkout may convert line ends or run a filter, where the file that was there had the blob's own bytes. */
async function writeBlob(
  root: string,
  checkouts: readonly Nested[],
  name: Name,
  blob: string,
): Promise<void> {
  const path = pathOf(root, name);
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats && (await holdsBlob(path, stats, blob))) return;
  const owner = checkouts.findLast(({ prefix }) => name.startsWith(prefix));
  const args = [`--git-dir=${owner?.gitDir}`, `--work-tree=${root}`, "cat-file", "blob", blob];
  const result = await tryGit(root, args);
  if (result.code !== 0) throw gitFailure(args, result);
  removeIfPresent(path);
  writeFileSync(path, result.bytes);
}

/** Builds the worktree's files in a new folder: from the index what git has, and the rest from `saved`. */
export async function restoreFiles(place: Place, contents: Contents, saved: string): Promise<void> {
  const root = place.path;
  for (const [name] of contents.folders) makePrivateDir(pathOf(root, name));
  const copies = contents.files.filter(({ blob }) => !blob);
  // A submodule's own repository may be among the files, and must be there before git is asked.
  const isRepository = ({ name }: SavedFile): boolean => /\/\.git(\/|$)/.test(name);
  for (const file of copies.filter(isRepository)) writeSaved(root, saved, file);

  const checkouts = checkoutsIn(place, contents);
  const except = new Set([...contents.absent, ...copies.map(({ name }) => name)]);
  for (const checkout of checkouts) await checkOut(checkout, except);
  noteCheckout(place.gitDir);

  for (const file of contents.files) {
    if (file.blob) await writeBlob(root, checkouts, file.name, file.blob);
    else if (!isRepository(file)) writeSaved(root, saved, file);
    if (file.link === undefined) chmodSync(pathOf(root, file.name), file.mode);
    lutimesSync(pathOf(root, file.name), new Date(), file.mtimeMs / 1000);
  }
  writeFileSync(join(root, ".git"), `gitdir: ${place.gitDir}\n`);
  for (const [name, mode] of contents.folders.toReversed()) chmodSync(pathOf(root, name), mode);
}

/** A submodule and its repository name each other by path, which is wrong once either has moved. */
export async function relinkSubmodules(built: Place, finalPath: string, contents: Contents): Promise<void> {
  for (const { prefix, path, gitDir } of checkoutsIn(built, contents)) {
    if (!prefix || gitDir === join(path, ".git")) continue;
    writeFileSync(join(path, ".git"), `gitdir: ${gitDir}\n`);
    const setting = ["core.worktree", join(finalPath, textOf(prefix))];
    await git("/", ["config", "--file", join(gitDir, "config"), ...setting]);
  }
}
