"use strict";
var import_node_fs = require("node:fs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_forget = require("./forget.cjs");
var import_locks = require("./locks.cjs");
var import_remove_hooks = require("./remove-hooks.cjs");
var import_erase = require("./snapshots/erase.cjs");
var import_store = require("./snapshots/store.cjs");
var import_unsaved = require("./unsaved.cjs");
function moveIntoSnapshot(project, { id, admin, record }) {
  const { commonDir } = project;
  (0, import_files.ifPresent)(() => (0, import_node_fs.renameSync)((0, import_records.workspaceFolder)(commonDir, id), (0, import_store.snapshotPath)(project, id, "private")));
  if ((0, import_records.isCurrent)(commonDir, record)) (0, import_node_fs.renameSync)((0, import_records.gitDirOf)(commonDir, admin), (0, import_store.snapshotPath)(project, id, "git"));
}
async function deleteBranch(project, snapshot, reporter) {
  const { branch, tip = "", settings } = snapshot;
  if (await (0, import_unsaved.isBranchNeeded)(project, branch)) return;
  const ref = `refs/heads/${branch}`;
  try {
    await (0, import_git.git)(project.root, ["update-ref", "-d", ref, tip]);
  } catch (error) {
    const now = await (0, import_git.resolveCommit)(project.root, ref);
    if (now === tip) throw error;
    if (now) return reporter.warn(`The branch ${branch} has moved since the snapshot, so it stays.`);
  }
  if (settings.length > 0) await (0, import_git.tryGit)(project.root, ["config", "--remove-section", `branch.${branch}`]);
}
async function takeAway(project, snapshot, { hooks }, reporter) {
  const { id, path, branch, detached, record } = snapshot;
  await Promise.all([
    (0, import_locks.withGitLock)(project, async () => {
      moveIntoSnapshot(project, snapshot);
      if (snapshot.deletesBranch) await deleteBranch(project, snapshot, reporter);
    }),
    (0, import_erase.erase)((0, import_erase.asideOf)(path, "removing", snapshot.time)).catch((error) => reporter.warn((0, import_errors.explain)(error).message))
  ]);
  if (record.made) await (0, import_locks.withGitLock)(project, async () => (0, import_forget.tidyParent)(project, path));
  if (hooks) {
    const gone = (0, import_workspace.toWorkspace)(project, { path, gitDir: "", branch, detached }, record);
    await (0, import_remove_hooks.runRemoveHook)({ ...gone, folder: (0, import_store.snapshotPath)(project, id, "private") }, "post-remove", reporter);
  }
  await (0, import_forget.forgetWorkspace)({ project, id });
  (0, import_store.writeSnapshot)(project, { ...snapshot, state: "removed" });
}
module.exports = {
  takeAway: takeAway
};
