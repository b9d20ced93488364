"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
function destinationIn(worktree, name) {
  const path = (0, import_node_path.resolve)(worktree, name);
  const folder = (0, import_files.realPath)((0, import_node_path.dirname)(path));
  const target = (0, import_node_path.join)(folder, (0, import_node_path.basename)(path));
  if (!(0, import_paths.isInside)(worktree, folder) || (0, import_node_path.relative)(worktree, target).toLowerCase().split("/").includes(".git")) {
    throw new import_errors.HerdError(
      "refused",
      `${name} leads outside the worktree's own files, to ${target}.
herd writes only inside it: change the path, or the link on the way.`
    );
  }
  (0, import_files.makeDir)(folder);
  return target;
}
function writeByDraft(target, write) {
  const draft = `${target}.herd-tmp`;
  (0, import_files.removeIfPresent)(draft);
  try {
    write(draft);
    (0, import_node_fs.renameSync)(draft, target);
  } catch (error) {
    (0, import_files.removeIfPresent)(draft);
    throw error;
  }
}
module.exports = {
  destinationIn: destinationIn,
  writeByDraft: writeByDraft
};
