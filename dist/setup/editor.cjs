"use strict";
var import_node_path = require("node:path");
var import_catalogue = require("../agents/catalogue.cjs");
var import_launch = require("../agents/launch.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_shell = require("../system/shell.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_changes = require("./changes.cjs");
const NEOVIM_PLUGIN = (0, import_node_path.join)(import_paths.INSTALL_DIR, "editors/nvim/plugin/herd.lua");
function neovimPart() {
  const file = (0, import_node_path.join)(
    (0, import_paths.xdgDir)("XDG_CONFIG_HOME", ".config"),
    process.env.NVIM_APPNAME || "nvim",
    "plugin/herd.lua"
  );
  const loader = `-- Written by "herd integrate".
local plugin = loadfile([==[${NEOVIM_PLUGIN}]==])
if plugin then plugin() end
`;
  return {
    name: "Neovim",
    edits: (0, import_changes.writing)(file, loader),
    note: "It gets :HerdReviewAdd, :HerdReviewView, :HerdReviewDispatch and :HerdReviewClear."
  };
}
function wiringPrompt(editor) {
  return `Please add four commands to my editor, ${editor}, for review notes with herd (${import_paths.LAUNCHER}). Each runs herd in the folder of the current file, with an argument list and not through a shell, and shows what it prints.

1. Add a note: ask me for the text, then run: herd review add --quote <the line's text> -- <absolute path>:<line> <the note>
2. View the notes: open the file whose path this prints: herd review path
3. Send them to the workspace's agent: herd review dispatch
4. Discard them: herd review clear

${NEOVIM_PLUGIN} does the same for Neovim. Read my editor's config first, and if it has these commands already, say so and stop. Keep my settings and keys, show me the change before you make it, and then tell me how to use it.`;
}
function editorPart(config) {
  const command = (0, import_catalogue.defaultEditor)(config) ?? "";
  const editor = (0, import_node_path.basename)(((0, import_process.findProgram)(command) ? command : (0, import_shell.splitWords)(command)[0]) ?? "");
  if (editor === "nvim") return neovimPart();
  if (!editor)
    return { name: "editor", edits: [], note: "None was found. Set $EDITOR, then run this again." };
  const agent = (0, import_catalogue.defaultAgent)(config, void 0);
  const note = `${agent === import_catalogue.NO_AGENT ? "No agent was found. Give yours this prompt" : `Your agent, ${agent}, is asked`} to add commands for review notes.`;
  return { name: editor, edits: [], note, prompt: wiringPrompt(editor) };
}
function agentLaunch(config, prompt) {
  const name = (0, import_catalogue.defaultAgent)(config, void 0);
  if (name === import_catalogue.NO_AGENT) return void 0;
  const agent = (0, import_catalogue.agentNamed)(config, name);
  const folder = (0, import_node_path.join)((0, import_paths.stateDir)(), "integrate");
  const env = { ...(0, import_environment.inheritable)(), ...agent.env, HERD_PANE_DIR: folder };
  const command = agent.command.map((word) => (0, import_shell.expandVariables)(word, env));
  const rolePrompt = "You are setting up the user's editor.";
  const launch = (0, import_launch.planLaunch)({
    kind: agent.kind,
    command,
    prompt,
    rolePrompt,
    resume: false,
    folder,
    bin: import_paths.BIN_DIR,
    env
  });
  const { TMUX_PANE: _, ...unmarked } = { TMUX_PANE: "", ...env, ...launch.env };
  return { ...launch, env: unmarked };
}
module.exports = {
  agentLaunch: agentLaunch,
  editorPart: editorPart
};
