"use strict";
var import_remove = require("../lifecycle/remove.cjs");
var import_store = require("../lifecycle/snapshots/store.cjs");
var import_notes = require("../review/notes.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_base = require("../workspace/base.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_git_status = require("../workspace/git-status.cjs");
var import_records = require("../workspace/records.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_check = require("./check.cjs");
var import_move_target = require("./move-target.cjs");
var import_scratch = require("./scratch.cjs");
var import_target = require("./target.cjs");
async function retire(source, tip, keep, reporter) {
  const { branch, project } = source;
  const stays = keep || source.main || source.record.team || branch === await (0, import_base.baseBranch)(project);
  if (await (0, import_git_status.hasUncommittedWork)(source)) {
    reporter.warn(`${branch} has uncommitted work, which was not joined${stays ? "" : ", so it was kept"}.`);
    return false;
  }
  if (stays) return false;
  if ((0, import_notes.hasNotes)(source)) {
    reporter.warn(
      `${branch} has review notes that were not sent, so it was kept. "herd review view" shows them.`
    );
    return false;
  }
  try {
    await (0, import_remove.removeWorkspace)(source, { joined: tip }, { ...reporter, confirm: async () => false });
    return true;
  } catch (error) {
    if (!(error instanceof import_errors.HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${branch} was joined, and kept: ${error.message}`);
    return false;
  }
}
function branchToMove(source, target) {
  for (const side of [source, target])
    if (typeof side !== "string" && side.detached)
      throw new import_errors.HerdError(
        "refused",
        `${side.branch} is not on its branch: HEAD is detached, or a rebase is under way.
Finish that, or "git switch" to a branch, then run the command again.`
      );
  const branch = typeof target === "string" ? target : target.branch;
  if (branch === source.branch)
    throw new import_errors.HerdError("usage", `${branch} cannot be joined into itself.
Name another target.`);
  return branch;
}
async function joinWorkspace(given, target, options, reporter) {
  const branch = branchToMove(given, target);
  await (0, import_target.tipOf)(given.project, branch);
  const checkout = await (0, import_workspace.workspaceNamed)(given.project, branch);
  if (checkout && (0, import_stranger.isStrangers)(checkout)) await (0, import_stranger.requireRunnable)(checkout, reporter);
  const source = await (0, import_stranger.requireRunnable)(given, reporter);
  const { project } = source;
  const hookOptions = { variables: (0, import_check.joinVariables)(source, branch) };
  await (0, import_commands.runHook)(source, "pre-join", reporter, hookOptions);
  const { from, to, tip } = await (0, import_move_target.withTargetLock)(project, branch, reporter, async () => {
    const move = await (0, import_move_target.moveTarget)(source, branch, options, reporter);
    await (0, import_commands.runHook)(
      await (0, import_workspace.workspaceNamed)(project, branch) ?? source,
      "post-join",
      reporter,
      hookOptions
    ).catch((error) => {
      if (!(error instanceof import_errors.HerdError)) throw error;
      throw new import_errors.HerdError(
        error.kind,
        `${error.message}
${source.branch} was joined, and kept. Fix that, then run the command again.`
      );
    });
    return move;
  });
  const removed = await retire(source, tip, options.keep ?? false, reporter);
  return { source: source.branch, target: branch, commit: to, moved: to !== from, removed };
}
async function finishJoin(project, source, target, reporter) {
  const snapshot = (0, import_store.listSnapshots)(project, reporter.warn).find(
    ({ branch, state }) => branch === source && state === "removing"
  );
  if (!snapshot) return void 0;
  const move = (0, import_move_target.lastMove)((0, import_records.workspaceFolder)(project.commonDir, snapshot.id)) ?? (0, import_move_target.lastMove)((0, import_store.snapshotPath)(project, snapshot.id, "private"));
  const commit = await (0, import_target.tipOf)(project, target);
  if (!move || move.tip !== snapshot.tip || !await (0, import_git.isAncestor)(project.root, move.to, commit))
    return void 0;
  (0, import_scratch.sweepScratch)(project);
  await (0, import_remove.finishRemoval)(project, snapshot, reporter);
  return { source, target, commit, moved: false, removed: true };
}
module.exports = {
  finishJoin: finishJoin,
  joinWorkspace: joinWorkspace
};
