"use strict";
var import_errors = require("../../system/errors.cjs");
var import_log = require("../../system/log.cjs");
var import_table = require("../keys/table.cjs");
var import_dialog = require("../model/dialog.cjs");
var import_dialog_keys = require("./dialog-keys.cjs");
var import_help = require("./help.cjs");
var import_moving = require("./moving.cjs");
function press(session, name, page) {
  const { state } = session;
  const binding = (0, import_table.bindingsFor)(state).find(({ key }) => key === name);
  if (name === "q" || name === "ctrl-c") session.leave();
  else if (name === "?") (0, import_help.showHelp)(session);
  else if (name === "r" || name === "ctrl-l") {
    session.screen.forget();
    void session.refresh(true);
  } else if (!(0, import_moving.moveByKey)(state, name, page) && binding) {
    binding.load().then((action) => action(session)).catch((thrown) => {
      const { message, kind } = (0, import_errors.explain)(thrown);
      if (kind === "failed") (0, import_log.log)("error", message, { stack: thrown.stack });
      const failure = (0, import_dialog.question)({ title: `Could not: ${binding.label}`, text: message, alarming: true });
      if (state.dialog) session.interrupt(failure);
      else state.dialog = failure;
    }).finally(session.repaint);
  }
}
function route(session, input, spots) {
  const { state } = session;
  const page = Math.max(2, (session.screen.size().height >> 1) - 2);
  const isUnder = ({ x, y, width, height }) => input.kind === "mouse" && input.x >= x && input.x < x + width && input.y >= y && input.y < y + height;
  const target = spots.findLast(isUnder)?.target;
  state.notice = "";
  if (!state.dialog) state.awaited = void 0;
  if (state.dialog) (0, import_dialog_keys.inDialog)(state, state.dialog, input, target, page);
  else if (state.filtering) (0, import_moving.typeFilter)(state, input);
  else if (input.kind === "key") press(session, input.name, page);
  else if (input.kind === "mouse" && target) {
    if ("key" in target && input.button === "click") press(session, target.key, page);
    else (0, import_moving.moveByMouse)(state, input.button, target);
  }
}
module.exports = {
  route: route
};
