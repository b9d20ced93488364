"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_paths = require("./paths.cjs");
function installedBuild() {
  return JSON.parse((0, import_node_fs.readFileSync)((0, import_node_path.join)(import_paths.INSTALL_DIR, "dist/build.json"), "utf8"));
}
module.exports = {
  installedBuild: installedBuild
};
