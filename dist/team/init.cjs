"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_save = require("../config/save.cjs");
var import_sources = require("../config/sources.cjs");
var import_toml_file = require("../config/toml-file.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_starter = require("./starter.cjs");
function initTeam(root) {
  const config = (0, import_node_path.join)(root, import_sources.PROJECT_FILE);
  if ((0, import_toml_file.readToml)(config)?.team)
    throw new import_errors.HerdError(
      "usage",
      `${import_sources.PROJECT_FILE} has a [team] already.
Edit it there, or run "herd team up".`
    );
  const missing = Object.entries(import_starter.STARTER_FILES).filter(([name]) => !(0, import_files.statIfPresent)((0, import_node_path.join)(root, name)));
  for (const [name, text] of missing) {
    (0, import_files.makeDir)((0, import_node_path.dirname)((0, import_node_path.join)(root, name)));
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(root, name), text, { flag: "wx" });
  }
  (0, import_save.saveConfig)(config, (0, import_save.withAppended)(config, import_starter.STARTER_CONFIG));
  return [...missing.map(([name]) => name), import_sources.PROJECT_FILE];
}
module.exports = {
  initTeam: initTeam
};
