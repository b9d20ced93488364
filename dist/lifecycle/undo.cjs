"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_names = require("../workspace/names.cjs");
var import_ports = require("../workspace/ports.cjs");
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_locks = require("./locks.cjs");
var import_erase = require("./snapshots/erase.cjs");
var import_restore_files = require("./snapshots/restore-files.cjs");
var import_restore_git = require("./snapshots/restore-git.cjs");
var import_store = require("./snapshots/store.cjs");
var import_take_away = require("./take-away.cjs");
function findSnapshot(project, name, reporter) {
  const all = (0, import_store.listSnapshots)(project, reporter.warn);
  const named = all.filter(({ id, branch }) => name === void 0 || name === branch || name === id);
  const found = named.find(({ state }) => state === "restoring") ?? named[0];
  if (found) return found;
  if (all.length === 0) {
    const days = project.config.snapshots.keep_days;
    throw new import_errors.HerdError(
      "usage",
      `${project.name} has nothing to undo.
A removed workspace is kept for ${days} days.`
    );
  }
  const hint = (0, import_wording.didYouMean)(
    name ?? "",
    all.map(({ branch }) => branch)
  );
  throw new import_errors.HerdError("usage", `There is no snapshot of "${name}".${hint}
"herd undo --list" shows them.`);
}
function restoreRecord(project, { id, record }, home) {
  return (0, import_records.updateRecords)(project.commonDir, (records) => {
    (0, import_records.sweepRecords)(project.commonDir, records);
    const folder = (0, import_records.workspaceFolder)(project.commonDir, id);
    const saved = (0, import_store.snapshotPath)(project, id, "private");
    if ((0, import_files.statIfPresent)(saved)) {
      (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
      (0, import_files.makePrivateDir)((0, import_node_path.dirname)(folder));
      (0, import_node_fs.renameSync)(saved, folder);
    }
    if (records.some((known) => known.id === id)) return;
    const indexes = records.map(({ index }) => index);
    records.push({
      ...record,
      ...home,
      slug: (0, import_names.firstFree)(
        record.slug,
        (slug) => records.some((other) => other.slug.toLowerCase() === slug.toLowerCase())
      ),
      index: indexes.includes(record.index) ? (0, import_names.lowestFreeIndex)(indexes) : record.index,
      pending: record.pending && { ...record.pending, holder: void 0 },
      open: false
    });
  });
}
async function restorePorts(workspace, { ports }, reporter) {
  const { branch } = workspace;
  for (const [name, port] of Object.entries(ports)) {
    const held = await (0, import_ports.leaseWithin)(workspace, [port, port], [name]).catch((error) => {
      if (!(error instanceof import_errors.HerdError) || error.kind !== "failed") throw error;
      return (0, import_ports.ensurePorts)(workspace, [name]);
    });
    if (held[name] !== port)
      reporter.warn(
        `Port ${port} is taken, so "${name}" is now ${held[name]}. "herd render ${branch}" updates its files.`
      );
  }
}
async function rebuild(project, snapshot) {
  const { id, record, restoringTo } = snapshot;
  const contents = (0, import_store.readContents)(project, id);
  const home = await (0, import_locks.withGitLock)(project, async () => {
    const hasBegun = restoringTo && (0, import_records.isCurrent)(project.commonDir, { ...record, ...restoringTo });
    const chosen = hasBegun ? restoringTo : await (0, import_restore_git.chooseHome)(project, snapshot);
    (0, import_store.writeSnapshot)(project, { ...snapshot, state: "restoring", restoringTo: chosen });
    await (0, import_restore_git.restoreBranch)(project, snapshot, chosen);
    await (0, import_restore_git.restoreGitDir)(project, snapshot, chosen);
    return chosen;
  });
  await restoreRecord(project, snapshot, home);
  const built = {
    path: (0, import_erase.asideOf)(home.path, "restoring", snapshot.time),
    gitDir: (0, import_records.gitDirOf)(project.commonDir, home.admin)
  };
  if ((0, import_files.statIfPresent)(built.path)) await (0, import_erase.erase)(built.path);
  await (0, import_locks.withGitLock)(project, async () => {
    (0, import_files.makeDir)((0, import_node_path.dirname)(built.path));
    (0, import_node_fs.mkdirSync)(built.path, { mode: 448 });
  });
  await (0, import_restore_files.restoreFiles)(built, contents, (0, import_store.snapshotPath)(project, id, "files"));
  if (home.path !== snapshot.path || home.admin !== snapshot.admin)
    await (0, import_restore_files.relinkSubmodules)(built, home.path, contents);
  (0, import_node_fs.renameSync)(built.path, home.path);
  return home;
}
function restoreWorkspace(project, { id, branch }, reporter) {
  return (0, import_locks.withBranchLock)(project, branch, async () => {
    const snapshot = (0, import_store.readSnapshot)(project, id);
    if (!snapshot) throw new import_errors.HerdError("failed", `${branch} was restored in the meantime.`);
    if (snapshot.state === "removing") await (0, import_take_away.takeAway)(project, snapshot, { hooks: false }, reporter);
    const { record, restoringTo } = snapshot;
    const isBuilt = restoringTo && (0, import_store.isInPlace)(project, { ...record, ...restoringTo });
    const home = isBuilt ? restoringTo : await rebuild(project, snapshot);
    (0, import_files.removeIfPresent)((0, import_node_path.join)((0, import_records.gitDirOf)(project.commonDir, home.admin), "locked"));
    const workspace = await (0, import_workspace.workspaceById)(project, id);
    if (!workspace) throw new Error(`git has no worktree at ${home.path}`);
    await restorePorts(workspace, snapshot, reporter);
    await (0, import_git.tryGit)(home.path, ["update-index", "-q", "--unmerged", "--refresh"]);
    if (home.branch !== branch)
      reporter.warn(`${branch} is in use or has moved on, so it is back as ${home.branch}.`);
    else if (home.path !== snapshot.path)
      reporter.warn(`${(0, import_paths.shortPath)(snapshot.path)} is taken, so it is back at ${(0, import_paths.shortPath)(home.path)}.`);
    return workspace;
  });
}
module.exports = {
  findSnapshot: findSnapshot,
  restoreWorkspace: restoreWorkspace
};
