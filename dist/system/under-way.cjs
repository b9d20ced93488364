"use strict";
var import_node_path = require("node:path");
var import_files = require("./files.cjs");
const SIGNS = {
  MERGE_HEAD: "merge",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  sequencer: "cherry-pick or revert",
  BISECT_START: "bisect"
};
function workUnderWay(gitDir) {
  const work = Object.entries(SIGNS).find(([file]) => (0, import_files.statIfPresent)((0, import_node_path.join)(gitDir, file)))?.[1];
  if (!work) return void 0;
  return { work, fix: work === "bisect" ? 'End it with "git bisect reset"' : "Finish or abort it" };
}
module.exports = {
  workUnderWay: workUnderWay
};
