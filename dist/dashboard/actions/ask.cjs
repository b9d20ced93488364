"use strict";
var import_dialog = require("../model/dialog.cjs");
var import_editor = require("../terminal/editor.cjs");
function choose({ state, repaint }, heading, options) {
  return new Promise((answer) => {
    state.dialog = (0, import_dialog.question)({
      selected: 0,
      ...heading,
      options,
      answer: (option) => answer(option)
    });
    repaint();
  });
}
async function confirm(session, title, text) {
  return (await choose(session, { title, text, selected: -1 }, import_dialog.YES_NO))?.key === "y";
}
async function menu(session, heading, entries) {
  await (await choose(
    session,
    heading,
    entries.filter((entry) => !!entry)
  ))?.run();
}
const keyAt = (index) => "123456789abcdefhimnoprstuvwxyz"[index] ?? "";
async function preparing(session, title, work) {
  const standIn = (0, import_dialog.question)({ title, text: "Looking\u2026", pending: true });
  session.state.dialog = standIn;
  session.repaint();
  const isWanted = () => session.state.dialog === standIn;
  try {
    const result = await work;
    return isWanted() ? result : void 0;
  } finally {
    if (isWanted()) session.state.dialog = void 0;
  }
}
const needed = (value) => value === "" && "This is needed.";
function fill({ state, repaint }, heading, plans) {
  const named = Object.entries(plans);
  const fields = named.map(([, { label, hint, choices, value = "" }]) => {
    const chosen = Math.max(0, choices?.indexOf(value) ?? 0);
    return { label, hint, choices, chosen, editor: choices ? void 0 : (0, import_editor.makeEditor)(value) };
  });
  return new Promise((answer) => {
    const form = {
      kind: "form",
      ...heading,
      fields,
      selected: 0,
      cancel: () => answer(void 0),
      submit() {
        const values = fields.map(
          ({ editor, choices, chosen }) => editor?.value().trim() ?? choices?.[chosen] ?? ""
        );
        const problems = named.map(([, { check }], at) => check?.(values[at] ?? ""));
        const wrong = problems.findIndex(Boolean);
        if (wrong >= 0) return void Object.assign(form, { selected: wrong, problem: problems[wrong] });
        state.dialog = void 0;
        answer(Object.fromEntries(named.map(([name], at) => [name, values[at]])));
      }
    };
    state.dialog = form;
    repaint();
  });
}
module.exports = {
  choose: choose,
  confirm: confirm,
  fill: fill,
  keyAt: keyAt,
  menu: menu,
  needed: needed,
  preparing: preparing
};
