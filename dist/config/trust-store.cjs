"use strict";
var import_node_path = require("node:path");
var import_paths = require("../system/paths.cjs");
var import_store = require("../system/store.cjs");
const FORMAT = {
  version: 1,
  empty: () => ({ projects: {} })
};
const file = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "trust.json");
const nothing = () => ({ settings: [], templates: [], asked: [] });
function settingItem({ key, value, origin }) {
  return { kind: "setting", origin, text: `${key} = ${JSON.stringify(value)}` };
}
function readTrust(commonDir) {
  return (0, import_store.readStored)(file(), FORMAT).projects[commonDir] ?? nothing();
}
function updateTrust(commonDir, change) {
  return (0, import_store.updateStored)(file(), FORMAT, ({ projects }) => {
    projects[commonDir] ??= nothing();
    change(projects[commonDir]);
  });
}
module.exports = {
  readTrust: readTrust,
  settingItem: settingItem,
  updateTrust: updateTrust
};
