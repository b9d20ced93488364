"use strict";
var import_log = require("../system/log.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_wake = require("./wake.cjs");
function showAutoAccept(pane, on) {
  return (0, import_panes.setOptions)("-w", pane.window, { "@herd_accept": on ? "1" : void 0 });
}
async function setAutoAccept(workspace, on) {
  const updated = await (0, import_workspace.updateWorkspace)(workspace, (record) => {
    record.autoAccept = on || void 0;
  });
  (0, import_log.log)("info", `auto-accept ${on ? "on" : "off"}`, {
    project: workspace.project.commonDir,
    workspace: workspace.branch
  });
  await (0, import_tmux.tmux)((await (0, import_panes.panesOf)(workspace)).flatMap((pane) => showAutoAccept(pane, on)));
  await (0, import_wake.wakeWatcher)();
  return updated;
}
module.exports = {
  setAutoAccept: setAutoAccept,
  showAutoAccept: showAutoAccept
};
