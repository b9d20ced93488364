"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("./files.cjs");
var import_paths = require("./paths.cjs");
const LOG_LEVELS = ["debug", "info", "warn", "error"];
const ROTATE_AT_BYTES = 2 * 1024 * 1024;
let threshold = "info";
function setLogLevel(level) {
  threshold = level;
}
function logPath() {
  return (0, import_node_path.join)((0, import_paths.stateDir)(), "logs", "herd.log");
}
function logFiles() {
  return [`${logPath()}.1`, logPath()];
}
function logFailure(error, prefix = "") {
  const { stack } = error.cause instanceof Error ? error.cause : error;
  return log(error.kind === "failed" ? "error" : "info", prefix + error.message, { stack });
}
function log(level, message, fields = {}) {
  if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(threshold)) return false;
  const entry = { time: (/* @__PURE__ */ new Date()).toISOString(), level, message, ...fields };
  const path = logPath();
  try {
    const size = (0, import_files.statIfPresent)(path)?.size;
    if (size === void 0) (0, import_files.makePrivateDir)((0, import_node_path.join)(path, ".."));
    else if (size > ROTATE_AT_BYTES) (0, import_node_fs.renameSync)(path, `${path}.1`);
    (0, import_node_fs.appendFileSync)(path, `${JSON.stringify(entry)}
`, { mode: 384 });
    return true;
  } catch {
    return false;
  }
}
module.exports = {
  LOG_LEVELS: LOG_LEVELS,
  log: log,
  logFailure: logFailure,
  logFiles: logFiles,
  logPath: logPath,
  setLogLevel: setLogLevel
};
