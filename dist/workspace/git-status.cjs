"use strict";
var import_node_os = require("node:os");
var import_git = require("../system/git.cjs");
var import_git_each = require("../system/git-each.cjs");
var import_log = require("../system/log.cjs");
var import_placed = require("./placed.cjs");
var import_standing = require("./standing.cjs");
const MOST_AT_ONCE = 8;
const status = (untracked) => [
  "status",
  "--porcelain",
  "-z",
  "--no-renames",
  `-u${untracked}`
];
async function isDirty(workspace, listed) {
  if (listed.length === 0) return false;
  const placed = [...(0, import_placed.readPlaced)(workspace).keys()].map((name) => `?? ${name}`);
  if (!listed.every((entry) => placed.some((name) => name.startsWith(entry)))) return true;
  const entries = listed.some((entry) => entry.endsWith("/")) ? await (0, import_git.gitList)(workspace.path, status("all")) : listed;
  const { unchanged } = await (0, import_placed.checkPlaced)(workspace);
  return !entries.every((entry) => unchanged.has(entry.slice(3)));
}
async function gitStatuses(workspaces) {
  const unreadable = (error) => void (0, import_log.log)("warn", `No git status: ${error}`);
  const lanes = Math.min(Math.max((0, import_node_os.availableParallelism)(), 2), MOST_AT_ONCE);
  const [outputs, all] = await Promise.all([
    (0, import_git_each.gitInEach)(
      workspaces.map(({ path }) => path),
      status("normal"),
      lanes
    ),
    (0, import_standing.standings)(workspaces).catch(unreadable)
  ]);
  const statuses = [];
  for (const [at, workspace] of workspaces.entries()) {
    const [entries, standing] = [outputs[at]?.split("\0").filter(Boolean), all?.[at]];
    const dirty = entries && await isDirty(workspace, entries).catch(unreadable);
    statuses.push(standing && dirty !== void 0 ? { dirty, ...standing } : void 0);
  }
  return statuses;
}
async function hasUncommittedWork(workspace) {
  return (await gitStatuses([workspace]))[0]?.dirty;
}
module.exports = {
  gitStatuses: gitStatuses,
  hasUncommittedWork: hasUncommittedWork
};
