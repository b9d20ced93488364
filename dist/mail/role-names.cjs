"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_pane_folder = require("../workspace/pane-folder.cjs");
const FILE = "role-name";
function rememberRole({ project, id }, role) {
  (0, import_files.replaceFile)((0, import_node_path.join)((0, import_pane_folder.paneFolder)(project.commonDir, id, role), FILE), role);
}
function pastRoles({ project, id }) {
  const folders = (0, import_node_path.dirname)((0, import_pane_folder.paneFolder)(project.commonDir, id, "any"));
  return (0, import_files.listIfPresent)(folders).flatMap((name) => (0, import_files.readIfPresent)((0, import_node_path.join)(folders, name, FILE)) ?? []);
}
module.exports = {
  pastRoles: pastRoles,
  rememberRole: rememberRole
};
