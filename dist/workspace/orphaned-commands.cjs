"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_concurrency = require("../system/concurrency.cjs");
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_log = require("../system/log.cjs");
const LONGEST_WAIT_MS = 10 * 6e4;
const folderOf = ({ folder }) => (0, import_node_path.join)(folder, "running");
function noteRunning(workspace, pid) {
  const note = (0, import_node_path.join)(folderOf(workspace), (0, import_holder.holderFor)(pid));
  try {
    if (workspace.record.admin !== void 0) {
      (0, import_files.makePrivateDir)(folderOf(workspace));
      (0, import_node_fs.symlinkSync)((0, import_holder.holderFor)(), note);
    }
  } catch (error) {
    (0, import_log.log)("warn", `${note} was not written: ${error}`);
  }
  return () => (0, import_files.removeIfPresent)(note);
}
async function awaitOrphanedCommands(workspace, reporter) {
  for (const command of (0, import_files.listIfPresent)(folderOf(workspace))) {
    const note = (0, import_node_path.join)(folderOf(workspace), command);
    const herd = (0, import_files.ifPresent)(() => (0, import_node_fs.readlinkSync)(note));
    if (!herd || (0, import_holder.isAlive)(herd)) continue;
    if ((0, import_holder.isAlive)(command)) {
      reporter.step(
        `Waiting for process ${(0, import_holder.pidOf)(command)}, which an earlier run left at work. End it to go on now.`
      );
      await (0, import_concurrency.pollFor)(() => !(0, import_holder.isAlive)(command), LONGEST_WAIT_MS, 200);
    }
    (0, import_files.removeIfPresent)(note);
  }
}
module.exports = {
  awaitOrphanedCommands: awaitOrphanedCommands,
  noteRunning: noteRunning
};
