"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_shell = require("../system/shell.cjs");
var import_changes = require("./changes.cjs");
var import_completion_scripts = require("./completion-scripts.cjs");
const loginShell = () => import_completion_scripts.SHELLS.find((shell) => shell === (0, import_node_path.basename)(process.env.SHELL ?? ""));
const fishDir = () => (0, import_node_path.join)((0, import_paths.xdgDir)("XDG_CONFIG_HOME", ".config"), "fish");
function startFile(shell) {
  if (shell === "fish") return (0, import_node_path.join)(fishDir(), "config.fish");
  if (shell === "zsh") return (0, import_node_path.join)((0, import_paths.xdgDir)("ZDOTDIR", "."), ".zshrc");
  if (!shell) return (0, import_node_path.join)((0, import_paths.home)(), ".profile");
  const logins = [".bash_profile", ".bash_login", ".profile"].map((name) => (0, import_node_path.join)((0, import_paths.home)(), name));
  return process.platform === "darwin" ? logins.find(import_node_fs.existsSync) ?? (0, import_node_path.join)((0, import_paths.home)(), ".bash_profile") : (0, import_node_path.join)((0, import_paths.home)(), ".bashrc");
}
function pathPart() {
  const name = "PATH";
  const folders = (process.env.PATH ?? "").split(":").filter((folder) => folder !== import_paths.BIN_DIR || !process.env.HERD_ROOT);
  const bin = (0, import_node_path.join)((0, import_paths.home)(), ".local/bin");
  const found = (0, import_process.findProgram)("herd", folders.join(":"));
  const taken = found ?? ((0, import_files.statIfPresent)((0, import_node_path.join)(bin, "herd")) && (0, import_node_path.join)(bin, "herd"));
  if (taken && (0, import_files.realPath)(taken) !== (0, import_files.realPath)(import_paths.LAUNCHER))
    return {
      name,
      edits: [],
      note: `${(0, import_paths.shortPath)(taken)} is another "herd", and was left alone. This one is ${(0, import_paths.shortPath)(import_paths.LAUNCHER)}`
    };
  if (found) return { name, edits: [], note: "herd is on it." };
  const links = ["herd", "herd-state"].filter((program) => !(0, import_files.statIfPresent)((0, import_node_path.join)(bin, program))).map((program) => ({ action: "link", path: (0, import_node_path.join)(bin, program), to: (0, import_node_path.join)(import_paths.BIN_DIR, program) }));
  const shell = loginShell();
  const line = shell === "fish" ? "contains $HOME/.local/bin $PATH; or set -gx PATH $HOME/.local/bin $PATH" : 'export PATH="$HOME/.local/bin:$PATH"';
  const edits = [
    ...links,
    ...folders.some((folder) => (0, import_node_path.resolve)(folder) === bin) ? [] : (0, import_changes.appending)(startFile(shell), line)
  ];
  return { name, edits, note: "A new shell will find herd." };
}
function completionsPart() {
  const name = "completions";
  const shell = loginShell();
  if (!shell)
    return { name, edits: [], note: `There are some for ${import_completion_scripts.SHELLS.join(", ")}, and $SHELL is none of them.` };
  const script = `${import_completion_scripts.COMPLETION_SCRIPTS[shell]}
`;
  const note = `A new ${shell} has them.`;
  if ((0, import_changes.mentions)(startFile(shell), /herd completions/)) return { name, edits: [], note };
  if (shell === "fish")
    return { name, note, edits: (0, import_changes.writing)((0, import_node_path.join)(fishDir(), "completions/herd.fish"), script) };
  const file = (0, import_node_path.join)((0, import_paths.xdgDir)("XDG_DATA_HOME", ".local/share"), "herd", `completions.${shell}`);
  const line = `if [ -f ${(0, import_shell.quote)(file)} ]; then . ${(0, import_shell.quote)(file)}; fi`;
  return { name, note, edits: [...(0, import_changes.writing)(file, script), ...(0, import_changes.appending)(startFile(shell), line)] };
}
module.exports = {
  completionsPart: completionsPart,
  pathPart: pathPart
};
