"use strict";
var import_errors = require("../system/errors.cjs");
var import_wording = require("../system/wording.cjs");
const FAILURES = {
  conflict: "conflict",
  check: "failed",
  busy: "refused"
};
class JoinError extends import_errors.HerdError {
  obstacle;
  constructor(obstacle, message) {
    super(FAILURES[obstacle.kind], message);
    this.obstacle = obstacle;
  }
}
const LISTED_FILES = 50;
function fileList(files) {
  const more = files.length > LISTED_FILES ? [`and ${files.length - LISTED_FILES} more`] : [];
  return [...files.slice(0, LISTED_FILES), ...more].map((file) => `  ${(0, import_wording.visibleLine)(file)}`).join("\n");
}
module.exports = {
  JoinError: JoinError,
  fileList: fileList
};
