"use strict";
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_lock = require("../system/lock.cjs");
const LONGEST_CHECKOUT_MS = 30 * 6e4;
function withBranchLock(project, branch, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(project.store, "locks", `branch-${(0, import_choose.fnv1a)(branch)}`), work, LONGEST_CHECKOUT_MS);
}
function withGitLock(project, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(project.store, "locks", "git"), work, LONGEST_CHECKOUT_MS);
}
module.exports = {
  withBranchLock: withBranchLock,
  withGitLock: withGitLock
};
