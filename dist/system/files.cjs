"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("./errors.cjs");
function ifPresent(call) {
  try {
    return call();
  } catch (error) {
    if ((0, import_errors.errorCode)(error) === "ENOENT" || (0, import_errors.errorCode)(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function readIfPresent(path) {
  return ifPresent(() => (0, import_node_fs.readFileSync)(path, "utf8"));
}
function statIfPresent(path) {
  return ifPresent(() => (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false }));
}
function removeIfPresent(path) {
  if (statIfPresent(path)) ifPresent(() => (0, import_node_fs.unlinkSync)(path));
}
function listIfPresent(folder) {
  return ifPresent(() => (0, import_node_fs.readdirSync)(folder)) ?? [];
}
function realPath(path) {
  return ifPresent(() => import_node_fs.realpathSync.native(path)) ?? (0, import_node_path.join)(realPath((0, import_node_path.dirname)(path)), (0, import_node_path.basename)(path));
}
function firstMissing(path) {
  const parent = Buffer.from((0, import_node_path.dirname)(path.toString("latin1")), "latin1");
  return parent.equals(path) || statIfPresent(parent) ? path : firstMissing(parent);
}
function makeDir(path, mode) {
  try {
    (0, import_node_fs.mkdirSync)(path, { recursive: true, mode });
  } catch (error) {
    if ((0, import_errors.errorCode)(error) !== "ENOENT") throw error;
    const first = firstMissing(Buffer.from(path));
    if (!statIfPresent(first)) (0, import_node_fs.mkdirSync)(first, { mode });
    (0, import_node_fs.mkdirSync)(path, { recursive: true, mode });
  }
}
function makePrivateDir(path) {
  makeDir(path, 448);
}
function replaceFile(path, contents, mode = 384) {
  const draft = `${path}.${process.pid}.tmp`;
  if (!statIfPresent((0, import_node_path.dirname)(path))) makePrivateDir((0, import_node_path.dirname)(path));
  try {
    (0, import_node_fs.writeFileSync)(draft, contents, { mode });
    if (mode !== 384) (0, import_node_fs.chmodSync)(draft, mode);
    (0, import_node_fs.renameSync)(draft, path);
  } catch (error) {
    removeIfPresent(draft);
    throw Object.assign(error, { path, dest: void 0 });
  }
}
module.exports = {
  ifPresent: ifPresent,
  listIfPresent: listIfPresent,
  makeDir: makeDir,
  makePrivateDir: makePrivateDir,
  readIfPresent: readIfPresent,
  realPath: realPath,
  removeIfPresent: removeIfPresent,
  replaceFile: replaceFile,
  statIfPresent: statIfPresent
};
