// Brings a removed workspace back. Each step is safe to repeat, so a killed undo is finished by another.
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { makeDir, makePrivateDir, removeIfPresent, statIfPresent } from "../system/files.ts";
import { tryGit } from "../system/git.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { didYouMean } from "../system/wording.ts";
import { firstFree, lowestFreeIndex } from "../workspace/names.ts";
import { ensurePorts, leaseWithin } from "../workspace/ports.ts";
import type { Project } from "../workspace/project.ts";
import { gitDirOf, isCurrent, sweepRecords, updateRecords, workspaceFolder } from "../workspace/records.ts";
import { type Workspace, workspaceById } from "../workspace/workspace.ts";
import { withBranchLock, withGitLock } from "./locks.ts";
import { asideOf, erase } from "./snapshots/erase.ts";
import { relinkSubmodules, restoreFiles } from "./snapshots/restore-files.ts";
import { chooseHome, restoreBranch, restoreGitDir } from "./snapshots/restore-git.ts";
import {
  type Home,
  isInPlace,
  listSnapshots,
  readContents,
  readSnapshot,
  type Snapshot,
  snapshotPath,
  writeSnapshot,
} from "./snapshots/store.ts";
import { takeAway } from "./take-away.ts";

/** One that an undo has begun on comes before a newer one. */
export function findSnapshot(project: Project, name: string | undefined, reporter: Reporter): Snapshot {
  const all = listSnapshots(project, reporter.warn);
  const named = all.filter(({ id, branch }) => name === undefined || name === branch || name === id);
  const found = named.find(({ state }) => state === "restoring") ?? named[0];
  if (found) return found;
  if (all.length === 0) {
    const days = project.config.snapshots.keep_days;
    throw new HerdError(
      "usage",
      `${project.name} has nothing to undo.\nA removed workspace is kept for ${days} days.`,
    );
  }
  const hint = didYouMean(
    name ?? "",
    all.map(({ branch }) => branch),
  );
  throw new HerdError("usage", `There is no snapshot of "${name}".${hint}\n"herd undo --list" shows them.`);
}

function restoreRecord(project: Project, { id, record }: Snapshot, home: Home): Promise<void> {
  return updateRecords(project.commonDir, (records) => {
    sweepRecords(project.commonDir, records);
    const folder = workspaceFolder(project.commonDir, id);
    const saved = snapshotPath(project, id, "private");
    if (statIfPresent(saved)) {
      // A process that was still ending may have made it again.
      rmSync(folder, { recursive: true, force: true });
      makePrivateDir(dirname(folder));
      renameSync(saved, folder);
    }
    if (records.some((known) => known.id === id)) return;
    const indexes = records.map(({ index }) => index);
    records.push({
      ...record,
      ...home,
      slug: firstFree(record.slug, (slug) =>
        records.some((other) => other.slug.toLowerCase() === slug.toLowerCase()),
      ),
      index: indexes.includes(record.index) ? lowestFreeIndex(indexes) : record.index,
      pending: record.pending && { ...record.pending, holder: undefined },
      open: false,
    });
  });
}

async function restorePorts(workspace: Workspace, { ports }: Snapshot, reporter: Reporter): Promise<void> {
  const { branch } = workspace;
  for (const [name, port] of Object.entries(ports)) {
    const held = await leaseWithin(workspace, [port, port], [name]).catch((error) => {
      // Only "no port is free" is a reason to take another.
      if (!(error instanceof HerdError) || error.kind !== "failed") throw error;
      return ensurePorts(workspace, [name]);
    });
    if (held[name] !== port)
      reporter.warn(
        `Port ${port} is taken, so "${name}" is now ${held[name]}. "herd render ${branch}" updates its files.`,
      );
  }
}

async function rebuild(project: Project, snapshot: Snapshot): Promise<Home> {
  const { id, record, restoringTo } = snapshot;
  const contents = readContents(project, id);
  const home = await withGitLock(project, async () => {
    const hasBegun = restoringTo && isCurrent(project.commonDir, { ...record, ...restoringTo });
    const chosen = hasBegun ? restoringTo : await chooseHome(project, snapshot);
    writeSnapshot(project, { ...snapshot, state: "restoring", restoringTo: chosen });
    await restoreBranch(project, snapshot, chosen);
    await restoreGitDir(project, snapshot, chosen);
    return chosen;
  });
  await restoreRecord(project, snapshot, home);
  const built = {
    path: asideOf(home.path, "restoring", snapshot.time),
    gitDir: gitDirOf(project.commonDir, home.admin),
  };
  if (statIfPresent(built.path)) await erase(built.path);
  await withGitLock(project, async () => {
    makeDir(dirname(built.path));
    mkdirSync(built.path, { mode: 0o700 });
  });
  await restoreFiles(built, contents, snapshotPath(project, id, "files"));
  if (home.path !== snapshot.path || home.admin !== snapshot.admin)
    await relinkSubmodules(built, home.path, contents);
  renameSync(built.path, home.path);
  return home;
}

/** Gives back the files, the git index, the branch, the id, and where free its index and ports. `reopenRestored` must follow. */
export function restoreWorkspace(
  project: Project,
  { id, branch }: Snapshot,
  reporter: Reporter,
): Promise<Workspace> {
  return withBranchLock(project, branch, async () => {
    const snapshot = readSnapshot(project, id);
    if (!snapshot) throw new HerdError("failed", `${branch} was restored in the meantime.`);
    if (snapshot.state === "removing") await takeAway(project, snapshot, { hooks: false }, reporter);
    const { record, restoringTo } = snapshot;
    const isBuilt = restoringTo && isInPlace(project, { ...record, ...restoringTo });
    const home = isBuilt ? restoringTo : await rebuild(project, snapshot);
    removeIfPresent(join(gitDirOf(project.commonDir, home.admin), "locked"));

    const workspace = await workspaceById(project, id);
    if (!workspace) throw new Error(`git has no worktree at ${home.path}`);
    await restorePorts(workspace, snapshot, reporter);
    // The index still has the old files' times, so each status would read them all. Its exit code tells of changes.
    await tryGit(home.path, ["update-index", "-q", "--unmerged", "--refresh"]);
    if (home.branch !== branch)
      reporter.warn(`${branch} is in use or has moved on, so it is back as ${home.branch}.`);
    else if (home.path !== snapshot.path)
      reporter.warn(`${shortPath(snapshot.path)} is taken, so it is back at ${shortPath(home.path)}.`);
    return workspace;
  });
}
