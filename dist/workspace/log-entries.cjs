"use strict";
var import_files = require("../system/files.cjs");
var import_log = require("../system/log.cjs");
function parse(line) {
  try {
    const entry = JSON.parse(line);
    return typeof entry?.message === "string" && typeof entry.time === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
function readLog({ project, workspace }) {
  return (0, import_log.logFiles)().flatMap((file) => ((0, import_files.readIfPresent)(file) ?? "").split("\n").flatMap(parse)).filter((entry) => project === void 0 || (entry.project ?? project) === project).filter((entry) => workspace === void 0 || entry.workspace === workspace);
}
module.exports = {
  readLog: readLog
};
