"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_user_file = require("../config/user-file.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_shell = require("../system/shell.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_changes = require("./changes.cjs");
const LOAD = (0, import_tmux.literal)((0, import_shell.quote)((0, import_node_path.join)(import_paths.INSTALL_DIR, "herd.tmux")));
const NOTICE_TERMINALS = ["GHOSTTY_RESOURCES_DIR", "ITERM_SESSION_ID", "KITTY_WINDOW_ID", "WEZTERM_PANE"];
const NOTIFIERS = {
  // As arguments, since AppleScript garbles a variable's text that is not ASCII.
  osascript: `osascript -e 'on run argv' -e 'display notification (item 2 of argv) with title (item 1 of argv)' -e 'end run' -- "$HERD_NOTICE_TITLE" "$HERD_NOTICE_BODY"`,
  "notify-send": 'notify-send -- "$HERD_NOTICE_TITLE" "$HERD_NOTICE_BODY"'
};
function configFiles() {
  const usual = (0, import_node_path.join)((0, import_paths.home)(), ".tmux.conf");
  const [first = usual, ...more] = [
    usual,
    (0, import_node_path.join)((0, import_paths.xdgDir)("XDG_CONFIG_HOME", ".config"), "tmux/tmux.conf")
  ].filter(import_node_fs.existsSync);
  return [first, ...more];
}
function tmuxPart() {
  const files = configFiles();
  const loader = files.find((file) => (0, import_changes.mentions)(file, /herd\.tmux|@(tpm_)?plugins?\b.*herd/));
  return loader ? { name: "tmux", edits: [], note: `${(0, import_paths.shortPath)(loader)} loads herd.` } : { name: "tmux", edits: (0, import_changes.appending)(files[0], `run-shell ${(0, import_tmux.tmuxWord)(LOAD)}`) };
}
async function loadIntoTmux() {
  await (0, import_tmux.askTmux)([["run-shell", LOAD]]);
}
function notifierEdits() {
  const command = Object.entries(NOTIFIERS).find(([program]) => (0, import_process.findProgram)(program))?.[1];
  const remote = process.env.SSH_CONNECTION;
  if (!command || remote || NOTICE_TERMINALS.some((name) => process.env[name]) || (0, import_changes.mentions)((0, import_user_file.userFilePath)(), /^\W*notify\b/))
    return [];
  return [
    {
      action: "append",
      path: (0, import_user_file.userFilePath)(),
      text: `[notify]
desktop = "off"
command = ${JSON.stringify(command)}
`
    }
  ];
}
function noticesPart() {
  const files = configFiles();
  const focus = files.some((file) => (0, import_changes.mentions)(file, /focus-events/)) ? [] : (0, import_changes.appending)(files[0], "set -g focus-events on");
  return {
    name: "notices",
    edits: [...focus, ...notifierEdits()],
    note: "herd tells you when an agent needs you and you are looking elsewhere. Agents' own settings need no change."
  };
}
module.exports = {
  loadIntoTmux: loadIntoTmux,
  noticesPart: noticesPart,
  tmuxPart: tmuxPart
};
