"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_wording = require("../system/wording.cjs");
var import_base = require("../workspace/base.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_close = require("./close.cjs");
var import_locks = require("./locks.cjs");
var import_remove_hooks = require("./remove-hooks.cjs");
var import_erase = require("./snapshots/erase.cjs");
var import_save = require("./snapshots/save.cjs");
var import_store = require("./snapshots/store.cjs");
var import_survey = require("./snapshots/survey.cjs");
var import_take_away = require("./take-away.cjs");
var import_unsaved = require("./unsaved.cjs");
var import_unsaved_words = require("./unsaved-words.cjs");
async function checkRemovable({
  project,
  branch,
  path,
  gitDir,
  main,
  record
}) {
  const refuse = (reason) => {
    throw new import_errors.HerdError("refused", `${branch} ${reason}`);
  };
  if (main || gitDir === project.commonDir || (0, import_paths.isInside)(path, project.commonDir))
    refuse(
      'is the main checkout, which herd never removes.\nGo to another workspace first, or name one: "herd ls" lists them.'
    );
  if (record.admin === void 0)
    refuse(`is not whole yet.
Let "herd new ${branch}" finish, or run it again.`);
  const lock = (0, import_files.readIfPresent)((0, import_node_path.join)(gitDir, "locked"))?.trim();
  if (lock !== void 0)
    refuse(`is locked${lock ? `: ${lock}` : "."}
Unlock it with "git worktree unlock ${(0, import_paths.shortPath)(path)}".`);
  const inner = (await (0, import_repository.listWorktrees)(project)).find(
    (other) => other.path.startsWith(`${path}/`) && (0, import_repository.isPresent)(other)
  );
  if (inner)
    refuse(`has another worktree inside it, at ${(0, import_paths.shortPath)(inner.path)}.
Remove or move that one first.`);
}
async function refusal({ project, branch }, unsaved) {
  const base = await (0, import_base.baseBranch)(project) ?? "<target>";
  const force = 'remove it with --force ("herd undo" restores it).';
  const wayOn = unsaved.lost.length > 0 ? `Move those files away, or raise snapshots.max_mb (now ${project.config.snapshots.max_mb}). With --force they are lost for good.` : unsaved.commits > 0 ? `Join it with "herd join ${branch} ${base}", or ${force}` : `Commit and push it, or ${force}`;
  const lines = (0, import_wording.indent)((0, import_unsaved_words.describeUnsaved)(unsaved).join("\n"));
  return new import_errors.HerdError("refused", `${branch} has work that exists nowhere else:
${lines}
${wayOn}`);
}
async function saveAndSetAside(workspace, first, options, reporter) {
  const { project, path, id } = workspace;
  const look = await (0, import_survey.lastLook)(workspace, first.survey);
  const { survey, unsaved, tip, deletesBranch } = look.isStale ? await (0, import_unsaved.inspect)(workspace, options) : first;
  if (!options.force && unsaved.lost.length > 0) throw await refusal(workspace, unsaved);
  const holds = (0, import_unsaved_words.describeWork)(unsaved).map((line) => line.split(":")[0]);
  const facts = { tip, deletesBranch, holds: holds.join(", ") };
  const files = look.isStale ? await (0, import_survey.lastLook)(workspace, survey) : look;
  const snapshot = await (0, import_save.saveSnapshot)(workspace, survey, files, facts).catch(async (error) => {
    await (0, import_store.dropSnapshot)(project, id);
    throw error;
  });
  if ((0, import_paths.isInside)(path, (0, import_files.ifPresent)(() => process.cwd()) ?? path)) process.chdir(project.root);
  (0, import_node_fs.renameSync)(path, (0, import_erase.asideOf)(path, "removing", snapshot.time));
  for (const line of (0, import_unsaved_words.describeLoss)(unsaved)) reporter.warn(`Deleted for good: ${line}`);
  return snapshot;
}
async function remove(workspace, options, reporter) {
  const { project } = workspace;
  const [first, panes] = await Promise.all([(0, import_unsaved.inspect)(workspace, options), (0, import_panes.panesOf)(workspace)]);
  if (!options.force && (0, import_unsaved_words.describeUnsaved)(first.unsaved).length > 0)
    throw await refusal(workspace, first.unsaved);
  await (0, import_remove_hooks.runRemoveHook)(workspace, "pre-remove", reporter);
  await (0, import_close.closeWorkspace)(workspace, project.config.hooks["pre-remove"].length > 0 ? void 0 : panes);
  if ((0, import_unsaved.hasContainerFolder)(workspace))
    await (await Promise.resolve().then(() => require("../container/down.cjs"))).removeContainer(workspace, options, reporter);
  const snapshot = await (0, import_locks.withGitLock)(project, () => saveAndSetAside(workspace, first, options, reporter));
  await (0, import_take_away.takeAway)(project, snapshot, { hooks: true }, reporter);
  return snapshot;
}
async function removeWorkspace(given, options, reporter) {
  await checkRemovable(given);
  const project = await (0, import_remove_hooks.trustRemoveHooks)(given.project, given.record, options.force ?? false, reporter);
  const snapshot = await (0, import_locks.withBranchLock)(project, given.branch, async () => {
    const workspace = await (0, import_workspace.workspaceById)(project, given.id);
    if (workspace?.branch === given.branch) return remove(workspace, options, reporter);
    throw new import_errors.HerdError(
      "failed",
      `${given.branch} was removed or renamed in the meantime.
"herd ls" shows what there is.`
    );
  });
  for (const id of (0, import_store.expiredSnapshots)(project)) await (0, import_store.dropSnapshot)(project, id);
  return snapshot;
}
async function finishRemoval(given, { id, branch, record }, reporter) {
  const project = await (0, import_remove_hooks.trustRemoveHooks)(given, record, true, reporter);
  await (0, import_locks.withBranchLock)(project, branch, async () => {
    const snapshot = (0, import_store.readSnapshot)(project, id);
    if (snapshot?.state === "removing") await (0, import_take_away.takeAway)(project, snapshot, { hooks: true }, reporter);
  });
}
module.exports = {
  checkRemovable: checkRemovable,
  finishRemoval: finishRemoval,
  removeWorkspace: removeWorkspace
};
