"use strict";
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_dependencies = require("./dependencies.cjs");
var import_locks = require("./locks.cjs");
var import_open = require("./open.cjs");
var import_store = require("./snapshots/store.cjs");
var import_undo = require("./undo.cjs");
async function reopen(restored, { skipped, record }, options, reporter) {
  const { clone, install } = restored.project.config;
  const refills = skipped.length > 0 && clone.length + install.length > 0 && !(0, import_stranger.isStrangers)(restored);
  if (skipped.length > 0 && !refills)
    reporter.warn(`Dependency and build folders were not saved: ${skipped.slice(0, 5).join(", ")}`);
  const noWindow = options.noWindow || !record.open;
  if (!refills)
    return noWindow ? { workspace: restored, place: void 0 } : (0, import_open.openWorkspace)(restored, options, reporter);
  await (0, import_dependencies.copyDependencies)(restored, reporter);
  const workspace = await (0, import_workspace.updateWorkspace)(restored, (stored) => {
    stored.pending ??= { step: "install" };
  });
  return (0, import_open.openWorkspace)(workspace, { ...options, noWindow }, reporter);
}
async function reopenRestored(restored, snapshot, options, reporter) {
  const { project, id, branch } = restored;
  const useUp = () => (0, import_locks.withBranchLock)(project, branch, async () => {
    if ((0, import_store.readSnapshot)(project, id)?.state === "restoring") await (0, import_store.dropSnapshot)(project, id);
  });
  const opened = await reopen(restored, snapshot, options, reporter).catch(async (error) => {
    if (error instanceof import_errors.HerdError) await useUp();
    throw error;
  });
  await useUp();
  return opened;
}
async function undoRemoval(project, name, options, reporter) {
  const snapshot = (0, import_undo.findSnapshot)(project, name, reporter);
  const workspace = await (0, import_undo.restoreWorkspace)(project, snapshot, reporter);
  return reopenRestored(workspace, snapshot, options, reporter).catch((thrown) => {
    const { kind, message } = (0, import_errors.explain)(thrown);
    const restored = `Restored ${workspace.branch} at ${(0, import_paths.shortPath)(workspace.path)}.`;
    throw new import_errors.HerdError(kind, `${restored} It is not ready yet:
${message}`, { cause: thrown });
  });
}
module.exports = {
  undoRemoval: undoRemoval
};
