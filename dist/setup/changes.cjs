"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
function contents(path) {
  return (0, import_files.ifPresent)(() => (0, import_node_fs.readFileSync)(path, "utf8")) ?? "";
}
function mentions(path, pattern) {
  return contents(path).split("\n").some((line) => !/^\s*#/.test(line) && pattern.test(line));
}
function appending(path, line) {
  const present = contents(path).split("\n").some((own) => own.trim() === line);
  return present ? [] : [{ action: "append", path, text: `${line}
` }];
}
function writing(path, text) {
  return contents(path) === text ? [] : [{ action: "write", path, text }];
}
function applyEdit(edit) {
  (0, import_files.makeDir)((0, import_node_path.dirname)(edit.path));
  if (edit.action === "link") (0, import_node_fs.symlinkSync)(edit.to, edit.path);
  else if (edit.action === "write") (0, import_node_fs.writeFileSync)(edit.path, edit.text);
  else (0, import_node_fs.appendFileSync)(edit.path, `${/[^\n]$/.test(contents(edit.path)) ? "\n" : ""}${edit.text}`);
}
module.exports = {
  appending: appending,
  applyEdit: applyEdit,
  mentions: mentions,
  writing: writing
};
