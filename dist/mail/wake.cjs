"use strict";
var import_holder = require("../system/holder.cjs");
var import_paths = require("../system/paths.cjs");
var import_shell = require("../system/shell.cjs");
var import_tmux = require("../system/tmux.cjs");
const WATCHER_FORMAT = "#{@herd_watcher}";
const WAKE_CHANNEL = "herd-wake";
const WAKE = ["wait-for", "-S", WAKE_CHANNEL];
const RESTART_CODE = 75;
const SMALL_HEAP = ["--max-semi-space-size=1", "--optimize-for-size", "--no-opt"];
const PASSED_ON = ["PATH", "HOME", "XDG_STATE_HOME", "XDG_CONFIG_HOME", "HERD_PROFILE"];
function startCommand() {
  const variables = PASSED_ON.flatMap((name) => process.env[name] ? [`${name}=${process.env[name]}`] : []);
  const watcher = (0, import_shell.quoteAll)([
    "env",
    ...variables,
    process.execPath,
    ...SMALL_HEAP,
    `${import_paths.INSTALL_DIR}/dist/herd.cjs`,
    "watcher"
  ]);
  const pause = `if [ $? -ge ${RESTART_CODE} ]; then pause=1; else pause=$((pause * 2)); fi; sleep $pause`;
  const loop = `cd /; exec >/dev/null 2>&1; pause=1; until ${watcher}; do ${pause}; done`;
  return ["run-shell", "-b", (0, import_tmux.literal)((0, import_shell.quoteAll)(["exec", "/bin/sh", "-c", loop]))];
}
function watcherCommands(watcher) {
  return [watcher && (0, import_holder.isAlive)(watcher) ? WAKE : startCommand()];
}
async function wakeWatcher(watcher) {
  await (0, import_tmux.askTmux)(watcherCommands(watcher ?? (await (0, import_tmux.askTmux)([["display", "-p", WATCHER_FORMAT]])).trim()));
}
module.exports = {
  RESTART_CODE: RESTART_CODE,
  WAKE: WAKE,
  WAKE_CHANNEL: WAKE_CHANNEL,
  WATCHER_FORMAT: WATCHER_FORMAT,
  wakeWatcher: wakeWatcher,
  watcherCommands: watcherCommands
};
