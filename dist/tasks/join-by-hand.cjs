"use strict";
var import_join = require("../join/join.cjs");
var import_move_target = require("../join/move-target.cjs");
var import_notes = require("../review/notes.cjs");
var import_git = require("../system/git.cjs");
var import_lock = require("../system/lock.cjs");
var import_base = require("../workspace/base.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_backend = require("./backend.cjs");
var import_finish = require("./finish.cjs");
var import_list = require("./list.cjs");
var import_queue = require("./queue.cjs");
async function joinTask(source, id, target, options, reporter) {
  const { project } = source;
  const task = (0, import_queue.taskIn)((0, import_queue.readQueue)(project), id);
  const head = await (0, import_finish.headOf)(source);
  const joined = (typeof target === "string" ? target : target.branch) === await (0, import_base.baseBranch)(project);
  const stays = options.keep || source.record.team || (0, import_notes.hasNotes)(source);
  if (head === task.from || stays && !joined || await (0, import_finish.isDirty)(source))
    return (0, import_join.joinWorkspace)(source, target, options, reporter);
  const result = await (0, import_join.joinWorkspace)(source, target, { ...options, keep: true }, reporter);
  if (!options.keep && (0, import_notes.hasNotes)(source))
    reporter.warn(`${source.branch} was kept for its unsent review notes. "herd review view" shows them.`);
  const commit = (0, import_move_target.lastMove)(source.folder)?.tip ?? head;
  await (0, import_finish.conclude)(project, { ...task, commit, joined }, stays ? void 0 : source, reporter);
  return { ...result, removed: !await (0, import_workspace.workspaceById)(project, source.id) };
}
async function joinByHand(source, target, options, reporter) {
  const { project } = source;
  const isName = typeof target === "string" && !await (0, import_git.resolveCommit)(project.root, `refs/heads/${target}`);
  const into = isName ? await (0, import_workspace.findWorkspace)(project, target) : target;
  const id = (0, import_list.taskOfWorkspace)(project, source.id);
  if (id === void 0) return (0, import_join.joinWorkspace)(source, into, options, reporter);
  const lock = (0, import_queue.taskLock)(project.commonDir, id);
  if ((0, import_lock.isLocked)(lock)) reporter.step(`Waiting for task ${id}, which is being checked or joined`);
  const joined = await (0, import_lock.withLock)(lock, () => joinTask(source, id, into, options, reporter), import_finish.LONGEST_CHECK_MS);
  await (0, import_backend.announce)(project);
  return joined;
}
async function finishJoinByHand(project, source, target, reporter) {
  const joined = await (0, import_join.finishJoin)(project, source, target, reporter);
  const task = (0, import_queue.readQueue)(project).tasks.find(
    ({ branch, phase }) => branch === source && phase === "removing"
  );
  if (joined && task) {
    await (0, import_finish.conclude)(project, task, void 0, reporter);
    await (0, import_backend.announce)(project);
  }
  return joined;
}
module.exports = {
  finishJoinByHand: finishJoinByHand,
  joinByHand: joinByHand
};
