"use strict";
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_lock = require("../system/lock.cjs");
var import_paths = require("../system/paths.cjs");
const LONGEST_CLONE_MS = 60 * 6e4;
function withFolderLock(folder, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)((0, import_paths.stateDir)(), "locks", `folder-${(0, import_choose.fnv1a)(folder)}`), work, LONGEST_CLONE_MS);
}
module.exports = {
  withFolderLock: withFolderLock
};
