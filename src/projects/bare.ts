// Converts a folder to the .bare layout in place. A kill at any step leaves a journal, from which the next run carries on.
import { rmdirSync, unlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { readTrust, updateTrust } from "../config/trust-store.ts";
import { fnv1a } from "../ports/choose.ts";
import { moveLeases } from "../ports/leases.ts";
import {
  listIfPresent,
  makePrivateDir,
  realPath,
  removeIfPresent,
  replaceFile,
  statIfPresent,
} from "../system/files.ts";
import { git, resolveCommit } from "../system/git.ts";
import { shortPath, stateDir } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import { rememberProject } from "../workspace/known-projects.ts";
import { lowestFreeIndex } from "../workspace/names.ts";
import { type Project, projectAt, requireProjectAt } from "../workspace/project.ts";
import { markWorktree, updateRecords } from "../workspace/records.ts";
import { cannotConvert, chooseLayout } from "./bare-layout.ts";
import { type Layout, type NewWorktree, planBare } from "./bare-plan.ts";
import { withFolderLock } from "./folder-lock.ts";
import { applyChanges, type Change, changesMade, startJournal } from "./journal.ts";
import { makeRepository } from "./repository.ts";

const SCRATCH = ".herd-convert";
const FORMAT: Format<{ layout?: Layout; changes: Change[] }> = { version: 1, empty: () => ({ changes: [] }) };
const planFile = (scratch: string): string => join(scratch, "plan.json");
/** Outside the folder, where no checkout can put a file. */
const underWay = (folder: string): string => join(stateDir(), "converting", String(fnv1a(folder)));

/** Only files, and the counter first: a folder in there holds the user's own, and a plan without a counter is void. */
function clearScratch(scratch: string): void {
  for (const name of listIfPresent(scratch).sort())
    if (/^(config|made-|plan\.json)/.test(name)) unlinkSync(join(scratch, name));
  if (statIfPresent(scratch)) rmdirSync(scratch);
  removeIfPresent(underWay(dirname(scratch)));
}

/** herd knows a project by its git directory, which has moved. */
async function moveOwnData({ folder, current, main }: Layout): Promise<void> {
  const [old, bare] = [join(folder, ".git"), join(folder, ".bare")];
  await moveLeases(old, bare);
  const trusted = readTrust(old);
  if (trusted.settings.length + trusted.templates.length > 0)
    await updateTrust(bare, (trust) => Object.assign(trust, trusted));
  await updateRecords(bare, (records) => {
    const own = records.find(({ admin }) => admin === "");
    if (own) {
      markWorktree(bare, current.name, own.id);
      Object.assign(own, { admin: current.name, branch: current.branch, path: join(folder, current.name) });
    }
    for (const record of records) {
      if (record.branch === main) record.index = 0;
      else if (record === own) record.index = lowestFreeIndex(records.map(({ index }) => index));
    }
  });
}

async function checkOut(folder: string, { branch, name }: NewWorktree): Promise<void> {
  const admin = join(folder, ".bare", "worktrees", name);
  if (statIfPresent(join(admin, "index"))) return;
  if (!(await resolveCommit(folder, `refs/heads/${branch}`)))
    await git(folder, [
      "fetch",
      "--quiet",
      "--update-head-ok",
      ".",
      `refs/remotes/origin/${branch}:refs/heads/${branch}`,
    ]);
  removeIfPresent(join(admin, "index.lock"));
  await git(join(folder, name), ["read-tree", "--reset", "-u", "HEAD"]);
}

async function carryOut(folder: string, reporter: Reporter): Promise<void> {
  const scratch = join(folder, SCRATCH);
  const { layout, changes } = readStored(planFile(scratch), FORMAT);
  if (!layout) throw cannotConvert(folder, `${SCRATCH}/plan.json is missing`, "Put it back.");
  try {
    applyChanges(scratch, changes);
  } catch (error) {
    if (changesMade(scratch) === 0 && !statIfPresent(join(folder, ".bare"))) clearScratch(scratch);
    throw error;
  }
  await moveOwnData(layout);
  if (layout.extra) await checkOut(folder, layout.extra);
  await rememberProject(await requireProjectAt(folder));
  clearScratch(scratch);

  const files = join(folder, layout.current.name);
  if (layout.current.branch !== layout.main)
    reporter.warn(
      `Your files, the ignored ones too, are in ${shortPath(files)}. New workspaces copy theirs from ${layout.main}'s.`,
    );
  if (statIfPresent(join(files, ".venv", "pyvenv.cfg")))
    reporter.warn(
      `The scripts in ${shortPath(join(files, ".venv"))} still name its old place. Make it again.`,
    );
}

/** A journal names paths to write, so one that came with a checkout must never be run. */
function isDue(folder: string): boolean {
  const scratch = join(folder, SCRATCH);
  return (
    changesMade(scratch) !== undefined &&
    statIfPresent(join(folder, ".bare")) !== undefined &&
    statIfPresent(underWay(folder)) !== undefined
  );
}

/** Finishes a conversion that was stopped, in this folder or one above. Gives the folder if there was one. */
export async function finishConversion(start: string, reporter: Reporter): Promise<string | undefined> {
  let folder = realPath(start);
  for (; !isDue(folder); folder = dirname(folder)) if (folder === dirname(folder)) return undefined;
  await withFolderLock(folder, async () => {
    if (!isDue(folder)) return;
    reporter.step(`Finishing the conversion of ${shortPath(folder)}`);
    await carryOut(folder, reporter);
  });
  return folder;
}

/** Makes a new folder, a plain one or an ordinary repository into `.bare` with a folder for each worktree. */
export async function makeBare(
  given: string,
  { main }: { readonly main?: string },
  reporter: Reporter,
): Promise<Project> {
  const folder = realPath(given);
  const finished = await finishConversion(folder, reporter);
  const found = await projectAt(finished ?? (statIfPresent(folder) ? folder : "/"));
  if (found && found.commonDir === join(found.folder, ".bare")) {
    clearScratch(join(found.folder, SCRATCH));
    return found;
  }
  if (found && found.folder !== folder)
    throw cannotConvert(
      folder,
      `it is part of ${shortPath(found.folder)}`,
      'Name that folder, or run "git init" in this one first.',
    );
  if (statIfPresent(join(folder, ".bare")))
    throw cannotConvert(folder, "it has a .bare already", "Move that away first.");

  const project = found ?? (await makeRepository(folder, { branch: main }));
  const scratch = join(folder, SCRATCH);
  await withFolderLock(folder, async () => {
    // Another run may have converted it while this one waited.
    if (statIfPresent(join(folder, ".bare"))) return;
    const layout = await chooseLayout(project, scratch, main);
    clearScratch(scratch);
    makePrivateDir(scratch);
    try {
      writeStored(planFile(scratch), FORMAT, { layout, changes: await planBare(layout) });
      replaceFile(underWay(folder), folder);
      startJournal(scratch);
    } catch (error) {
      clearScratch(scratch);
      throw error;
    }
    await carryOut(folder, reporter);
  });
  return requireProjectAt(folder);
}
