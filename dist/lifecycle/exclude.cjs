"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
async function hideFromGit(project, checkout, name) {
  const file = (0, import_node_path.join)(project.commonDir, "info", "exclude");
  const listed = (0, import_files.readIfPresent)(file) ?? "";
  const pattern = `/${name.replace(/[\\*?[ ]/g, "\\$&")}`;
  if (listed.split("\n").includes(pattern)) return;
  if ((await (0, import_git.tryGit)(checkout, ["check-ignore", "--quiet", "--", `./${name}`])).code === 0) return;
  (0, import_files.makeDir)((0, import_node_path.dirname)(file));
  (0, import_node_fs.appendFileSync)(file, `${/[^\n]$/.test(listed) ? "\n" : ""}${pattern}
`);
}
module.exports = {
  hideFromGit: hideFromGit
};
