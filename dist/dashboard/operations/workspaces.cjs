"use strict";
var import_conflicts = require("../../join/conflicts.cjs");
var import_fork = require("../../join/fork.cjs");
var import_close = require("../../lifecycle/close.cjs");
var import_new = require("../../lifecycle/new.cjs");
var import_prune = require("../../lifecycle/prune.cjs");
var import_remove = require("../../lifecycle/remove.cjs");
var import_reopen = require("../../lifecycle/reopen.cjs");
var import_unsaved = require("../../lifecycle/unsaved.cjs");
var import_unsaved_words = require("../../lifecycle/unsaved-words.cjs");
var import_clone = require("../../projects/clone.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_join_by_hand = require("../../tasks/join-by-hand.cjs");
var import_open = require("../../team/open.cjs");
async function create({ project, reporter }, request) {
  const { workspace, created } = await (0, import_new.newWorkspace)(await project(), request, reporter);
  return `${created ? "Made" : "Opened"} ${workspace.branch}. Enter goes there.`;
}
async function open({ workspace, reporter }) {
  return (await (0, import_open.openWithTeam)(await workspace(), { background: true }, reporter)).place;
}
async function close(job) {
  const workspace = await job.workspace();
  await (0, import_close.closeWorkspace)(workspace);
  return `Closed ${workspace.branch}. Its files stay.`;
}
async function fork(job, { branch, prompt }) {
  const source = await job.workspace();
  await (0, import_fork.forkWorkspace)(source, branch, { prompt }, job.reporter);
  return `Forked ${source.branch} as ${branch}.`;
}
async function join(job, { into, ...options }) {
  const { source, target, moved, removed } = await (0, import_join_by_hand.joinByHand)(
    await job.workspace(),
    into,
    options,
    job.reporter
  );
  const joined = moved ? `Joined ${source} into ${target}.` : `${target} has all of ${source} already.`;
  return removed ? `${joined} Removed it; undo (u) brings it back.` : joined;
}
async function conflicts({ project }) {
  return (0, import_conflicts.findConflicts)(await project());
}
async function unsaved(job) {
  const workspace = await job.workspace();
  await (0, import_remove.checkRemovable)(workspace);
  const work = await (0, import_unsaved.unsavedWork)(workspace);
  return { reasons: (0, import_unsaved_words.describeUnsaved)(work), loses: work.lost.length > 0 };
}
async function remove({ workspace, reporter }, { force }) {
  const { branch } = await (0, import_remove.removeWorkspace)(await workspace(), { force, dropVolumes: true }, reporter);
  return `Removed ${branch}. Undo (u) brings it back.`;
}
async function undo(job, id) {
  return `Restored ${(await (0, import_reopen.undoRemoval)(await job.project(), id, {}, job.reporter)).workspace.branch}.`;
}
async function prunePlan({ project, reporter }) {
  return (0, import_prune.planPrune)(await project(), reporter);
}
async function prune({ project, reporter }, plan) {
  const { cleared, failed } = await (0, import_prune.applyPrune)(await project(), plan, reporter);
  const done = `Cleared ${(0, import_wording.plural)(cleared.length, "item")}.`;
  if (failed.length === 0) return done;
  const reasons = (0, import_wording.indent)(failed.map(({ name, reason }) => `${name}: ${reason}`).join("\n"));
  throw new import_errors.HerdError("failed", `${done} These could not be cleared:
${reasons}`);
}
async function clone({ reporter }, source) {
  const { project } = await (0, import_clone.cloneProject)(source, {}, reporter);
  return `Cloned ${project.name} to ${(0, import_paths.shortPath)(project.folder)}`;
}
module.exports = {
  clone: clone,
  close: close,
  conflicts: conflicts,
  create: create,
  fork: fork,
  join: join,
  open: open,
  prune: prune,
  prunePlan: prunePlan,
  remove: remove,
  undo: undo,
  unsaved: unsaved
};
