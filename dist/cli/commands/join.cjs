"use strict";
var import_join = require("../../config/sections/join.cjs");
var import_conflicts = require("../../join/conflicts.cjs");
var import_fork = require("../../join/fork.cjs");
var import_obstacle = require("../../join/obstacle.cjs");
var import_paths = require("../../system/paths.cjs");
var import_join_by_hand = require("../../tasks/join-by-hand.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_opening = require("../opening.cjs");
function sourceAndOther({ args }) {
  return [args.at(-2), args.at(-1) ?? ""];
}
async function fork(call) {
  const [name, branch] = sourceAndOther(call);
  const source = await call.workspace(name);
  const opened = await (0, import_fork.forkWorkspace)(source, branch, (0, import_opening.openOptions)(call), call.terminal);
  await (0, import_opening.finishOpening)(
    call,
    opened,
    `Forked ${source.branch} as ${branch} in ${(0, import_paths.shortPath)(opened.workspace.path)}`
  );
}
function outcome({ source, target, commit, moved, removed }) {
  const joined = moved ? `Joined ${source} into ${target}, now at ${commit.slice(0, 7)}.` : `${target} has all of ${source}'s commits already.`;
  return removed ? `${joined} Removed ${source}; "herd undo" brings it back.` : joined;
}
async function joinAsAsked(call) {
  const [name, branch] = sourceAndOther(call);
  const project = await call.project();
  const isGone = name !== void 0 && !await (0, import_workspace.workspaceNamed)(project, name);
  const finished = isGone && await (0, import_join_by_hand.finishJoinByHand)(project, name, branch, call.terminal);
  if (finished) return finished;
  const options = {
    strategy: import_join.STRATEGIES.find(call.flag),
    keep: call.flag("keep"),
    message: call.option("message")
  };
  return (0, import_join_by_hand.joinByHand)(await call.workspace(name), branch, options, call.terminal);
}
async function join(call) {
  call.atMostOne(...import_join.STRATEGIES);
  call.atMostOne("rebase", "message");
  const joined = await joinAsAsked(call);
  if (call.flag("json")) call.terminal.json(joined);
  call.terminal.done(outcome(joined));
}
async function conflicts(call) {
  const { paint } = call.terminal;
  await call.report(
    await (0, import_conflicts.findConflicts)(await call.project()),
    (collisions) => collisions.map(
      ({ workspaces: [a, b], files }) => `${paint("bold", a)} and ${paint("bold", b)}
${(0, import_obstacle.fileList)(files)}`
    ).join("\n") || "No workspace collides with another, or with the base."
  );
}
module.exports = {
  conflicts: conflicts,
  fork: fork,
  join: join
};
