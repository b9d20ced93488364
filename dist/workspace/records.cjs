"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_paths = require("../system/paths.cjs");
var import_random = require("../system/random.cjs");
var import_store = require("../system/store.cjs");
var import_project = require("./project.cjs");
const FORMAT = { version: 1, empty: () => ({ workspaces: [] }) };
const file = (commonDir) => (0, import_paths.under)((0, import_project.storeOf)(commonDir), "workspaces.json");
const MARKER = "herd-workspace";
function newId() {
  return Date.now().toString(36) + (0, import_random.randomWord)(6);
}
function workspaceFolder(commonDir, id) {
  if (!/^\w+$/.test(id))
    throw new import_errors.HerdError(
      "failed",
      `${file(commonDir)} is damaged ("${id}" is no id), and was left as it is.
Repair it, or move it away.`
    );
  return (0, import_paths.under)((0, import_project.storeOf)(commonDir), `workspaces/${id}`);
}
function gitDirOf(commonDir, admin) {
  return admin === "" ? commonDir : (0, import_paths.under)(commonDir, `worktrees/${admin}`);
}
function adminOf(commonDir, gitDir) {
  return gitDir === commonDir ? "" : (0, import_node_path.basename)(gitDir);
}
function markWorktree(commonDir, admin, id) {
  if (admin !== "") (0, import_files.replaceFile)((0, import_paths.under)(gitDirOf(commonDir, admin), MARKER), id);
}
function isPreparing({ pending }) {
  return !!pending?.holder && (0, import_holder.isAlive)(pending.holder);
}
function isCurrent(commonDir, record) {
  const { admin, id, path } = record;
  if (admin === void 0) return isPreparing(record) || (0, import_files.statIfPresent)(path) !== void 0;
  return admin === "" || (0, import_files.readIfPresent)((0, import_paths.under)(gitDirOf(commonDir, admin), MARKER)) === id;
}
function readRecords(commonDir) {
  return (0, import_store.readStored)(file(commonDir), FORMAT).workspaces;
}
function updateRecords(commonDir, change) {
  return (0, import_store.updateStored)(file(commonDir), FORMAT, ({ workspaces }) => change(workspaces));
}
function dropRecords(commonDir, records, matches) {
  for (const record of records.filter(matches)) {
    records.splice(records.indexOf(record), 1);
    (0, import_node_fs.rmSync)(workspaceFolder(commonDir, record.id), { recursive: true, force: true });
  }
}
function sweepRecords(commonDir, records) {
  const admins = new Set((0, import_files.listIfPresent)((0, import_paths.under)(commonDir, "worktrees")));
  dropRecords(
    commonDir,
    records,
    (record) => !admins.has(record.admin ?? "") && !isCurrent(commonDir, record)
  );
}
module.exports = {
  MARKER: MARKER,
  adminOf: adminOf,
  dropRecords: dropRecords,
  gitDirOf: gitDirOf,
  isCurrent: isCurrent,
  isPreparing: isPreparing,
  markWorktree: markWorktree,
  newId: newId,
  readRecords: readRecords,
  sweepRecords: sweepRecords,
  updateRecords: updateRecords,
  workspaceFolder: workspaceFolder
};
