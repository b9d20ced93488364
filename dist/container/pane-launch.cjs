"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var import_pane_folder = require("../agents/pane-folder.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_launch_script = require("../system/launch-script.cjs");
var import_paths = require("../system/paths.cjs");
var import_random = require("../system/random.cjs");
var import_shell = require("../system/shell.cjs");
var import_pane_folder2 = require("../workspace/pane-folder.cjs");
var import_environment = require("./environment.cjs");
var import_exchange = require("./exchange.cjs");
var import_names = require("./names.cjs");
var import_variables = require("./variables.cjs");
const CARRIED_FILES = [import_pane_folder.FILES.conversation, import_pane_folder.FILES.answer];
const tokenPrefix = (role) => `pane-${(0, import_names.shortKey)(role)}-`;
const folderInside = (token) => `${import_exchange.INSIDE.run}/panes/${token}`;
const folderOutside = (workspace, token) => (0, import_node_path.join)((0, import_exchange.runFolder)(workspace), "panes", token);
async function planPaneInside(workspace, role, host, own = {}) {
  (0, import_environment.requireConfigured)(workspace.project);
  const { container, env: shared } = workspace.project.config;
  if (container.compose && !container.service) {
    throw new import_errors.HerdError(
      "usage",
      `The pane "${role}" runs in a container, but the Compose file may have several.
Name one as container.service.`
    );
  }
  const token = tokenPrefix(role) + (0, import_random.randomWord)(10);
  const passed = (names) => (0, import_variables.pickVariables)(
    host,
    names.filter((name) => name !== "PATH" && name !== "HOME")
  );
  const env = {
    ...passed(["COLORTERM", "NO_COLOR", ...container.pass_env, ...Object.keys(shared)]),
    ...await (0, import_variables.containerVariables)(workspace, role),
    ...passed(Object.keys(own)),
    HERD_BIN: `${import_exchange.INSIDE.bin}/herd`,
    HERD_SPOOL: folderInside(token),
    HERD_PANE_DIR: folderInside(token)
  };
  return { token, env };
}
function relocating(from, to) {
  const spellings = [from, JSON.stringify(from).slice(1, -1), (0, import_node_url.pathToFileURL)(from).pathname];
  return (text) => spellings.reduce((moved, spelling) => moved.replaceAll(spelling, to), text);
}
function forgetLaunch(workspace, prefix) {
  for (const token of (0, import_files.listIfPresent)(folderOutside(workspace, "")))
    if (token.startsWith(prefix)) (0, import_node_fs.rmSync)(folderOutside(workspace, token), { recursive: true, force: true });
  (0, import_exchange.clearSpool)(workspace, prefix);
}
function writePaneInside(workspace, role, { token, env }, program) {
  const { project, id } = workspace;
  const real = (0, import_pane_folder2.paneFolder)(project.commonDir, id, role);
  const folder = folderOutside(workspace, token);
  const moved = relocating(real, folderInside(token));
  forgetLaunch(workspace, tokenPrefix(role));
  (0, import_files.makePrivateDir)((0, import_node_path.join)(folder, "replies"));
  for (const name of (0, import_files.listIfPresent)(real)) {
    const isForAgent = !CARRIED_FILES.includes(name) && !name.startsWith("launch.sh");
    if (isForAgent && (0, import_files.statIfPresent)((0, import_node_path.join)(real, name))?.isFile())
      (0, import_files.replaceFile)((0, import_node_path.join)(folder, name), moved((0, import_node_fs.readFileSync)((0, import_node_path.join)(real, name), "utf8")));
  }
  for (const name of CARRIED_FILES) (0, import_node_fs.symlinkSync)(`${import_exchange.INSIDE.spool}/${token}.${name}`, (0, import_node_path.join)(folder, name));
  (0, import_node_fs.symlinkSync)(`${import_exchange.INSIDE.bin}/herd-state`, (0, import_node_path.join)(folder, "herd-state"));
  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, moved(value)]));
  const lines = [
    // What an earlier launch left running, if its relay was killed.
    `/bin/sh ${import_exchange.INSIDE.bin}/hang-up ${(0, import_shell.quote)(folderInside(tokenPrefix(role)))}`,
    `if [ -f ${import_exchange.INSIDE.run}/variables ]; then . ${import_exchange.INSIDE.run}/variables; fi`,
    ...(0, import_launch_script.exportLines)(variables),
    `export PATH=${import_exchange.INSIDE.bin}:"$PATH" SHELL="$(command -v bash || echo /bin/sh)" LANG="\${LANG:-C.UTF-8}"`,
    ...(0, import_launch_script.programLines)("command" in program ? { ...program, command: program.command.map(moved) } : program)
  ];
  (0, import_files.replaceFile)((0, import_node_path.join)(folder, "launch"), `${lines.join("\n")}
`);
  const command = [import_paths.LAUNCHER, "container", "relay", "--project", project.root, "--", id, role, token];
  return { command, ifMissing: "" };
}
module.exports = {
  CARRIED_FILES: CARRIED_FILES,
  folderInside: folderInside,
  folderOutside: folderOutside,
  forgetLaunch: forgetLaunch,
  planPaneInside: planPaneInside,
  writePaneInside: writePaneInside
};
