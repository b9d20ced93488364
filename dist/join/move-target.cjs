"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_lock = require("../system/lock.cjs");
var import_store = require("../system/store.cjs");
var import_check = require("./check.cjs");
var import_conflict_report = require("./conflict-report.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_scratch = require("./scratch.cjs");
var import_strategies = require("./strategies.cjs");
var import_take_back = require("./take-back.cjs");
var import_target = require("./target.cjs");
const LONGEST_JOIN_MS = 6 * 60 * 6e4;
const ATTEMPTS = 5;
const FORMAT = { version: 1, empty: () => ({}) };
const underWayFile = (project, target) => (0, import_node_path.join)(project.store, "joins", `${(0, import_choose.fnv1a)(target)}.json`);
const lastMoveFile = (folder) => (0, import_node_path.join)(folder, "join.json");
function lastMove(folder) {
  return (0, import_store.readStored)(lastMoveFile(folder), FORMAT).move;
}
function withTargetLock(project, target, reporter, work) {
  const lock = `${underWayFile(project, target)}.lock`;
  if ((0, import_lock.isLocked)(lock)) reporter.step(`Waiting for another join into ${target}`);
  return (0, import_lock.withLock)(lock, work, LONGEST_JOIN_MS);
}
async function advanceOnRecord({ project, folder, branch }, move) {
  (0, import_store.writeStored)(lastMoveFile(folder), FORMAT, { move });
  if (move.to === move.from) return true;
  const file = underWayFile(project, move.branch);
  (0, import_store.writeStored)(file, FORMAT, { move });
  const moved = await (0, import_target.advance)(project, move, `herd join ${branch}`).catch((error) => {
    if (error instanceof import_obstacle.JoinError) (0, import_node_fs.unlinkSync)(file);
    throw error;
  });
  (0, import_node_fs.unlinkSync)(file);
  return moved;
}
async function recover(project, target) {
  (0, import_scratch.sweepScratch)(project);
  await (0, import_target.requireSettled)(project, target);
  const file = underWayFile(project, target);
  const { move } = (0, import_store.readStored)(file, FORMAT);
  if (move?.branch === target && await (0, import_git.resolveCommit)(project.root, move.to)) await (0, import_take_back.takeBack)(project, move);
  (0, import_files.removeIfPresent)(file);
}
async function joinedBefore({ project, folder }, tip, target) {
  const last = lastMove(folder);
  const holds = last && await (0, import_git.isAncestor)(project.root, last.to, target) && await (0, import_git.isAncestor)(project.root, last.tip, tip);
  return holds && !await (0, import_git.isAncestor)(project.root, last.tip, target) ? last.tip : void 0;
}
async function moveTarget(source, target, options, reporter) {
  const { project } = source;
  const { strategy = project.config.join_strategy, mailConflict = "target", ...rest } = options;
  await recover(project, target);
  const tip = await (0, import_target.tipOf)(project, source.branch);
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const from = await (0, import_target.tipOf)(project, target);
    const sides = {
      ...rest,
      project,
      source: { branch: source.branch, commit: tip },
      target: { branch: target, commit: from }
    };
    const result = await (0, import_strategies.combine)(strategy, sides, await joinedBefore(source, tip, from));
    if ("conflicts" in result)
      throw await (0, import_conflict_report.reportConflict)(source, { ...sides, strategy, files: result.conflicts }, mailConflict);
    const move = { branch: target, from, to: result.commit, tip };
    if (move.to !== from) {
      await (0, import_target.requireRoom)(project, move);
      await (0, import_check.checkCommit)(source, target, move.to, reporter);
    }
    if (await advanceOnRecord(source, move)) return move;
    reporter.step(`${target} has moved meanwhile: joining again`);
  }
  throw new import_obstacle.JoinError(
    { kind: "busy", files: [] },
    `${target} moved during each of ${ATTEMPTS} tries.
Run the command again when it is quieter. Nothing was changed.`
  );
}
module.exports = {
  lastMove: lastMove,
  moveTarget: moveTarget,
  withTargetLock: withTargetLock
};
