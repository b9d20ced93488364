"use strict";
var import_errors = require("../system/errors.cjs");
var import_log = require("../system/log.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_look = require("./look.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_panes2 = require("./panes.cjs");
var import_wake = require("./wake.cjs");
async function dialogIn(pane) {
  const reading = pane.dead || pane.kind === "" ? void 0 : await (0, import_look.look)(pane);
  return reading?.shows === "dialog" ? reading.dialog : void 0;
}
async function pick(pane, seen, choice) {
  const dialog = await dialogIn(pane);
  const keys = dialog?.text === seen.text && dialog.choices.find(({ label }) => label === choice.label)?.keys;
  return !!keys && (0, import_panes2.typeInto)(pane, [["send-keys", "-t", pane.id, ...keys]]);
}
async function answerDialog(id, seen, choice) {
  const pane = (await (0, import_panes2.livePanes)()).find((candidate) => candidate.id === id);
  if (pane && await pick(pane, seen, choice)) return (0, import_wake.wakeWatcher)(pane.watcher);
  throw new import_errors.HerdError(
    "failed",
    `Nothing was answered: ${(pane && (0, import_obstacle.barredReason)(pane)) ?? "that dialog is no longer shown"}.`
  );
}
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
  answerDialog: answerDialog,
  dialogIn: dialogIn,
  pick: pick,
  setAutoAccept: setAutoAccept,
  showAutoAccept: showAutoAccept
};
