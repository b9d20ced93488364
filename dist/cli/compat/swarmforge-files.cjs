"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_swarmforge = require("../../config/foreign/swarmforge.cjs");
var import_other_tools = require("../../config/other-tools.cjs");
var import_destination = require("../../lifecycle/destination.cjs");
var import_exclude = require("../../lifecycle/exclude.cjs");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_paths = require("../../system/paths.cjs");
var import_shell = require("../../system/shell.cjs");
var import_wording = require("../../system/wording.cjs");
var import_placed = require("../../workspace/placed.cjs");
function logLine({ root }, text = "") {
  const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW } = import_node_fs.constants;
  const file = (0, import_node_fs.openSync)(
    (0, import_destination.destinationIn)(root, import_swarmforge.SWARMFORGE_LOG),
    O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW,
    384
  );
  if (text) (0, import_node_fs.writeSync)(file, `[${(0, import_wording.localTime)(Date.now())}] ${(0, import_wording.visibleLine)(text)}
`);
  (0, import_node_fs.closeSync)(file);
}
async function put(workspace, name, contents, mode) {
  (0, import_files.replaceFile)((0, import_destination.destinationIn)(workspace.path, name), contents, mode);
  (0, import_placed.notePlaced)(workspace, /* @__PURE__ */ new Map([[name, await (0, import_placed.fingerprint)(contents)]]));
}
async function copyPrompts(workspace) {
  const { root } = workspace.project;
  for (const name of await (0, import_git.gitList)(root, ["ls-files", "-z", "--others", "--", "swarmforge"])) {
    const source = (0, import_files.statIfPresent)((0, import_node_path.join)(root, name));
    if (source?.isFile() && !(0, import_files.statIfPresent)((0, import_node_path.join)(workspace.path, name)))
      await put(workspace, name, (0, import_node_fs.readFileSync)((0, import_node_path.join)(root, name)), source.mode & 511);
  }
}
async function installTools(workspace, helpers, reporter) {
  const { project } = workspace;
  for (const folder of import_other_tools.SWARMFORGE_FOLDERS) await (0, import_exclude.hideFromGit)(project, project.root, folder);
  logLine(project);
  await copyPrompts(workspace);
  for (const folder of /* @__PURE__ */ new Set([project.root, workspace.path])) {
    const tracked = await (0, import_git.gitList)(folder, ["ls-files", "-z", "--", "swarmtools"]);
    for (const helper of helpers) {
      const name = `swarmtools/${helper}`;
      const command = [import_paths.LAUNCHER, "as", "swarmtools", "--", helper, `--project=${project.root}`, "--"];
      const script = `#!/bin/sh
exec ${(0, import_shell.quoteAll)(command)} "$@"
`;
      if (tracked.includes(name))
        reporter.warn(`${name} is tracked, so it was left as it is and will not use herd's mail.`);
      else if (folder === workspace.path) await put(workspace, name, script, 493);
      else (0, import_files.replaceFile)((0, import_destination.destinationIn)(folder, name), script, 493);
    }
  }
}
module.exports = {
  installTools: installTools,
  logLine: logLine
};
