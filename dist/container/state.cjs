"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_lock = require("../system/lock.cjs");
var import_store = require("../system/store.cjs");
var import_names = require("./names.cjs");
const FORMAT = { version: 1, empty: () => ({}) };
const BUILD_TIMEOUT_MS = 60 * 6e4;
const containerFolder = (workspace) => (0, import_node_path.join)(workspace.folder, "container");
const file = (workspace) => (0, import_node_path.join)(containerFolder(workspace), "state.json");
function hasContainer(workspace) {
  return (0, import_files.statIfPresent)(file(workspace)) !== void 0;
}
function readState(workspace) {
  return (0, import_store.readStored)(file(workspace), FORMAT);
}
function changeState(workspace, change) {
  (0, import_store.writeStored)(file(workspace), FORMAT, { ...readState(workspace), ...change });
}
function withContainerLock(workspace, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(workspace.folder, "container.lock"), work, BUILD_TIMEOUT_MS);
}
function nameOf(workspace) {
  return readState(workspace).name ?? (0, import_names.environmentName)(workspace);
}
module.exports = {
  BUILD_TIMEOUT_MS: BUILD_TIMEOUT_MS,
  changeState: changeState,
  containerFolder: containerFolder,
  hasContainer: hasContainer,
  nameOf: nameOf,
  readState: readState,
  withContainerLock: withContainerLock
};
