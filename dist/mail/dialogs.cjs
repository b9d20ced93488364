"use strict";
var import_errors = require("../system/errors.cjs");
var import_look = require("./look.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_panes = require("./panes.cjs");
var import_typing = require("./typing.cjs");
var import_wake = require("./wake.cjs");
async function dialogIn(pane) {
  const reading = pane.dead || pane.kind === "" ? void 0 : await (0, import_look.look)(pane);
  return reading?.shows === "dialog" ? reading.dialog : void 0;
}
async function pick(pane, seen, choice) {
  const dialog = await dialogIn(pane);
  const keys = dialog?.text === seen.text && dialog.choices.find(({ label }) => label === choice.label)?.keys;
  return !!keys && (0, import_typing.typeInto)(pane, [["send-keys", "-t", pane.id, ...keys]]);
}
async function answerDialog(id, seen, choice) {
  const pane = (await (0, import_panes.livePanes)()).find((candidate) => candidate.id === id);
  if (pane && await pick(pane, seen, choice)) return (0, import_wake.wakeWatcher)(pane.watcher);
  throw new import_errors.HerdError(
    "failed",
    `Nothing was answered: ${(pane && (0, import_obstacle.barredReason)(pane)) ?? "that dialog is no longer shown"}.`
  );
}
module.exports = {
  answerDialog: answerDialog,
  dialogIn: dialogIn,
  pick: pick
};
