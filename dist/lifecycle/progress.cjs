"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_wording = require("../system/wording.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_window = require("./window.cjs");
const MAX_BYTES = 8 * 1024 * 1024;
const progressFile = (workspace) => (0, import_node_path.join)(workspace.folder, "progress.log");
function append(workspace, text) {
  const size = (0, import_files.statIfPresent)(progressFile(workspace))?.size ?? MAX_BYTES;
  try {
    if (size < MAX_BYTES) (0, import_node_fs.appendFileSync)(progressFile(workspace), text);
  } catch {
  }
}
function shownInWindow(workspace, reporter) {
  const both = (tell, shown) => (text) => {
    append(workspace, shown(text));
    tell(text);
  };
  return {
    step: both(reporter.step, (text) => `\x1B[1m\u203A ${(0, import_wording.visible)(text)}\x1B[0m
`),
    output: both(reporter.output, import_wording.plainOutput),
    warn: both(reporter.warn, (text) => `\x1B[33m! ${(0, import_wording.visible)(text)}\x1B[0m
`),
    confirm: reporter.confirm
  };
}
async function openProgressWindow(workspace) {
  (0, import_files.replaceFile)(progressFile(workspace), `Preparing ${(0, import_wording.visible)(workspace.branch)}

`);
  const [place] = await (0, import_window.createWindow)(
    workspace,
    {},
    ["tail", "-n", "+1", "-f", progressFile(workspace)],
    (target) => [
      ...(0, import_panes.setOptions)("-p", target, {
        "@herd_role": "setup",
        "@herd_title": "setup",
        "@herd_type": "progress"
      }),
      ...(0, import_panes.setOptions)("-w", target, { "@herd_phase": "preparing" })
    ]
  );
  return place;
}
async function showPhase(workspace, phase) {
  await (0, import_panes.markWindows)(workspace, { "@herd_phase": phase });
}
async function showFailure(workspace, message) {
  append(workspace, `
\x1B[31m\u2715 ${(0, import_wording.visible)(message)}\x1B[0m
`);
  await showPhase(workspace, "failed");
}
module.exports = {
  openProgressWindow: openProgressWindow,
  showFailure: showFailure,
  showPhase: showPhase,
  shownInWindow: shownInWindow
};
