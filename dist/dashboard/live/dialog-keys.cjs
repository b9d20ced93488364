"use strict";
var import_moving = require("./moving.cjs");
const around = (index, count) => (index + count) % count;
function inQuestion(state, dialog, name, clicked, page) {
  const { options, selected } = dialog;
  const close = (option) => {
    state.dialog = void 0;
    dialog.answer(option);
  };
  const picked = options.find(({ key }) => key === name) ?? options[clicked ?? (name === "enter" ? selected : -1)];
  const step = (0, import_moving.stepOf)(name, page);
  const isText = options.length === 0 && !dialog.pending;
  if (picked) close(picked);
  else if (["escape", "ctrl-c", "q"].includes(name) || isText && ["enter", "?"].includes(name)) close();
  else if (options.length > 0 && Math.abs(step) === 1)
    dialog.selected = around(Math.max(selected + step, -1), options.length);
  else dialog.scroll += step;
}
function inForm(state, form, input, name, clicked) {
  const field = form.fields[form.selected];
  const move = { tab: 1, down: 1, "shift-tab": -1, up: -1 }[name];
  const turn = { right: 1, " ": 1, l: 1, left: -1, h: -1 }[name];
  if (name === "escape" || name === "ctrl-c") {
    state.dialog = void 0;
    form.cancel();
  } else if (name === "enter") form.submit();
  else if (clicked !== void 0) form.selected = clicked;
  else if (move) form.selected = around(form.selected + move, form.fields.length);
  else if (field?.choices && turn) field.chosen = around(field.chosen + turn, field.choices.length);
  else {
    field?.editor?.take(input);
    form.problem = void 0;
  }
}
function inDialog(state, dialog, input, target, page) {
  const isClick = input.kind === "mouse" && input.button === "click";
  const name = input.kind === "key" ? input.name : input.kind === "mouse" ? `wheel-${input.button}` : "";
  const clicked = isClick && target && "option" in target ? target.option : void 0;
  if (dialog.kind === "form") inForm(state, dialog, input, name, clicked);
  else inQuestion(state, dialog, name, clicked, page);
}
module.exports = {
  inDialog: inDialog
};
