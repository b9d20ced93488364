"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_state = require("./state.cjs");
const INSIDE = { run: "/herd/run", bin: "/herd/run/bin", spool: "/herd/spool" };
const runFolder = (workspace) => (0, import_node_path.join)((0, import_state.containerFolder)(workspace), "run");
const spoolFolder = (workspace) => (0, import_node_path.join)((0, import_state.containerFolder)(workspace), "spool");
function exchangeMounts(workspace) {
  return [
    { source: runFolder(workspace), target: INSIDE.run, readOnly: true },
    { source: spoolFolder(workspace), target: INSIDE.spool }
  ];
}
function prepareExchange(workspace) {
  (0, import_files.makePrivateDir)(spoolFolder(workspace));
  const scripts = (0, import_node_path.join)(import_paths.BIN_DIR, "container");
  for (const name of (0, import_files.listIfPresent)(scripts))
    (0, import_files.replaceFile)((0, import_node_path.join)(runFolder(workspace), "bin", name), (0, import_node_fs.readFileSync)((0, import_node_path.join)(scripts, name)), 448);
}
function readSpooled(workspace, name, limit) {
  let descriptor;
  try {
    const flags = import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NOFOLLOW | import_node_fs.constants.O_NONBLOCK;
    descriptor = (0, import_node_fs.openSync)((0, import_node_path.join)(spoolFolder(workspace), name), flags);
    const stats = (0, import_node_fs.fstatSync)(descriptor);
    if (!stats.isFile()) return void 0;
    const bytes = Buffer.alloc(Math.min(stats.size, limit));
    return bytes.subarray(0, (0, import_node_fs.readSync)(descriptor, bytes));
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) (0, import_node_fs.closeSync)(descriptor);
  }
}
function removeSpooled(workspace, name) {
  try {
    (0, import_node_fs.unlinkSync)((0, import_node_path.join)(spoolFolder(workspace), name));
    return true;
  } catch {
    return false;
  }
}
function clearSpool(workspace, prefix) {
  for (const name of (0, import_files.listIfPresent)(spoolFolder(workspace)))
    if (name.startsWith(prefix)) removeSpooled(workspace, name);
}
const EXITED = "exited.";
function exitCodeOf(workspace, name) {
  const text = readSpooled(workspace, `${EXITED}${name}`, 8)?.toString();
  return text && /^\d+\n$/.test(text) ? Number(text) : void 0;
}
module.exports = {
  EXITED: EXITED,
  INSIDE: INSIDE,
  clearSpool: clearSpool,
  exchangeMounts: exchangeMounts,
  exitCodeOf: exitCodeOf,
  prepareExchange: prepareExchange,
  readSpooled: readSpooled,
  removeSpooled: removeSpooled,
  runFolder: runFolder,
  spoolFolder: spoolFolder
};
