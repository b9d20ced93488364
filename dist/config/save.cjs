"use strict";
var import_decode = require("../system/decode.cjs");
var import_files = require("../system/files.cjs");
function saveConfig(path, text, usualMode = 420) {
  const target = (0, import_files.realPath)(path);
  const hadCrlf = (0, import_files.readIfPresent)(target)?.includes("\r\n");
  const mode = ((0, import_files.statIfPresent)(target)?.mode ?? usualMode) & 511;
  (0, import_files.replaceFile)(target, hadCrlf ? text.replaceAll("\n", "\r\n") : text, mode);
}
function withAppended(path, addition) {
  return `${((0, import_decode.readText)(path) ?? "").trimEnd()}

${addition}`.trimStart();
}
module.exports = {
  saveConfig: saveConfig,
  withAppended: withAppended
};
