// Brings a removed workspace back. Each step is safe to repeat, so a killed undo is finished by another.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { leasePorts } from "../ports/leases.ts";
import { HerdError } from "../system/errors.ts";
import { ifPresent, listIfPresent, makePrivateDir, statIfPresent } from "../system/files.ts";
import { git, resolveCommit, tryGit } from "../system/git.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { listWorktrees } from "../system/repository.ts";
import { didYouMean } from "../system/wording.ts";
import { firstFree, lowestFreeIndex, slugOf } from "../workspace/names.ts";
import { ensurePorts, isAbandoned } from "../workspace/ports.ts";
import type { Project } from "../workspace/project.ts";
import {
  gitDirOf,
  isCurrent,
  readRecords,
  sweepRecords,
  updateRecords,
  workspaceFolder,
} from "../workspace/records.ts";
import { type Workspace, workspaceById } from "../workspace/workspace.ts";
import { withBranchLock, withGitLock } from "./locks.ts";
import { asideOf, erase } from "./snapshots/erase.ts";
import { relinkSubmodules, restoreFiles } from "./snapshots/restore-files.ts";
import {
  dropSnapshot,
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

/** The newest snapshot of a branch, or the one with an id, or the newest of all. */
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

/** Where it was, or else beside whatever has taken its branch or folder since. Nothing is ever overwritten. */
async function chooseHome(project: Project, snapshot: Snapshot): Promise<Home> {
  const { branch, tip, detached, deletesBranch } = snapshot;
  const worktrees = await listWorktrees(project);
  const listing = await git(project.root, [
    "for-each-ref",
    "--format=%(refname:strip=2) %(objectname)",
    "refs/heads",
  ]);
  const tips = new Map(listing.split("\n").map((line) => line.split(" ") as [string, string]));
  const isTaken = (name: string): boolean =>
    (tips.get(name) ?? tip) !== tip ||
    worktrees.some((worktree) => worktree.branch === name) ||
    [...tips.keys()].some((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  const paths = new Set([...worktrees, ...readRecords(project.commonDir)].map(({ path }) => path));
  const admins = listIfPresent(join(project.commonDir, "worktrees"));
  const needsBranch = !detached || deletesBranch;
  return {
    branch: needsBranch && isTaken(branch) ? firstFree(`${slugOf(branch)}-restored`, isTaken) : branch,
    path: firstFree(snapshot.path, (path) => paths.has(path) || statIfPresent(path) !== undefined),
    admin: firstFree(snapshot.admin, (admin) => admins.includes(admin)),
  };
}

async function restoreBranch(project: Project, snapshot: Snapshot, { branch }: Home): Promise<void> {
  const { id, tip, detached, deletesBranch, settings } = snapshot;
  if (!tip || (detached && !deletesBranch)) return;
  const ref = `refs/heads/${branch}`;
  if (!(await resolveCommit(project.root, ref)))
    await git(project.root, ["update-ref", "--create-reflog", "-m", "branch: Restored", ref, tip, ""]);
  else if (snapshot.state !== "restoring") return;
  ifPresent(() =>
    writeFileSync(join(project.commonDir, "logs", ref), readFileSync(snapshotPath(project, id, "reflog"))),
  );
  for (const [key, value] of settings)
    await git(project.root, [
      "config",
      "--replace-all",
      "--fixed-value",
      `branch.${branch}.${key}`,
      value,
      value,
    ]);
}

/** The git directory goes back locked, or "git worktree prune" could take it while its folder is being built. */
async function restoreGitDir(project: Project, snapshot: Snapshot, home: Home): Promise<void> {
  const gitDir = gitDirOf(project.commonDir, home.admin);
  const saved = ["git", "spare-git"]
    .map((name) => snapshotPath(project, snapshot.id, name))
    .find(statIfPresent);
  if (saved && !isCurrent(project.commonDir, { ...snapshot.record, ...home })) {
    writeFileSync(join(saved, "locked"), '"herd undo" has not finished. Run it again.');
    writeFileSync(join(saved, "herd-workspace"), snapshot.id);
    writeFileSync(join(saved, "gitdir"), `${home.path}/.git\n`);
    // Whatever held it has ended.
    rmSync(join(saved, "index.lock"), { force: true });
    mkdirSync(dirname(gitDir), { recursive: true });
    renameSync(saved, gitDir);
  }
  if (!snapshot.detached && home.branch !== snapshot.branch)
    await git(gitDir, ["--git-dir=.", "symbolic-ref", "HEAD", `refs/heads/${home.branch}`]);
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
  const { project, id, branch } = workspace;
  const request = {
    holder: { project: project.commonDir, workspace: id },
    projectName: project.name,
    branch,
    isAbandoned,
  };
  for (const [name, port] of Object.entries(ports)) {
    const held = await leasePorts({ ...request, range: [port, port] }, [name]).catch(() =>
      ensurePorts(workspace, [name]),
    );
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
    mkdirSync(dirname(built.path), { recursive: true });
    mkdirSync(built.path, { mode: 0o700 });
  });
  await restoreFiles(built, contents, snapshotPath(project, id, "files"));
  if (home.path !== snapshot.path || home.admin !== snapshot.admin)
    await relinkSubmodules(built, home.path, contents);
  renameSync(built.path, home.path);
  return home;
}

/** Gives back the files, the index, the branch, and where they are free the id, index and ports. It opens no window. */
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
    rmSync(join(gitDirOf(project.commonDir, home.admin), "locked"), { force: true });

    const workspace = await workspaceById(project, id);
    if (!workspace) throw new Error(`git has no worktree at ${home.path}`);
    await restorePorts(workspace, snapshot, reporter);
    // The index still has the old files' times, so each status would read them all. Its exit code tells of changes.
    await tryGit(home.path, ["update-index", "-q", "--unmerged", "--refresh"]);
    await dropSnapshot(project, id);
    if (home.branch !== branch)
      reporter.warn(`${branch} is in use or has moved on, so it is back as ${home.branch}.`);
    else if (home.path !== snapshot.path)
      reporter.warn(`${shortPath(snapshot.path)} is taken, so it is back at ${shortPath(home.path)}.`);
    return workspace;
  });
}
