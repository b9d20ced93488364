"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../../system/files.cjs");
var import_paths = require("../../../system/paths.cjs");
var import_process = require("../../../system/process.cjs");
const NAMES = ["ch", "zproj", "bouquet", "swarm", "swarmforge.sh"];
function makeLinks(dryRun, reporter) {
  const folder = (0, import_node_path.join)((0, import_paths.home)(), ".local/bin");
  if (!process.env.PATH?.split(":").includes(folder))
    reporter.warn(`${(0, import_paths.shortPath)(folder)} is not on your PATH. Add it, or the links will not be found.`);
  if (!dryRun) (0, import_files.makeDir)(folder);
  return NAMES.map((name) => {
    const path = (0, import_node_path.join)(folder, name);
    const made = !(0, import_files.statIfPresent)(path);
    if (made && !dryRun) (0, import_node_fs.symlinkSync)(import_paths.LAUNCHER, path);
    const found = (0, import_process.findProgram)(name);
    if (found && (0, import_files.realPath)(found) !== (0, import_files.realPath)(import_paths.LAUNCHER) && !(dryRun && made))
      reporter.warn(`"${name}" still runs ${(0, import_paths.shortPath)(found)}. Remove that, then link again.`);
    return { path, made };
  });
}
module.exports = {
  makeLinks: makeLinks
};
