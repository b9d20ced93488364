"use strict";
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_editor = require("../terminal/editor.cjs");
var import_layout = require("../view/layout.cjs");
const PANELS = [...import_state.LISTS, "detail"];
const FAR = 1e9;
function stepOf(name, page) {
  const steps = {
    ...{ down: 1, j: 1, "ctrl-n": 1, "wheel-down": 3, pagedown: page, "ctrl-d": page, end: FAR, G: FAR },
    ...{ up: -1, k: -1, "ctrl-p": -1, "wheel-up": -3, pageup: -page, "ctrl-u": -page, home: -FAR, g: -FAR }
  };
  return steps[name] ?? 0;
}
function select(state, list, index) {
  const rows = import_rows.SHOWN[list](state);
  state.cursors[list].id = rows[(0, import_layout.clamp)(index, 0, rows.length - 1)]?.id;
  state.pane = void 0;
}
function focus(state, panel) {
  state.inDetail = panel === "detail";
  if (panel !== "detail") state.list = panel;
}
function moveIn(state, panel, step) {
  if (panel === "detail") state.scroll += step;
  else select(state, panel, state.cursors[panel].index + step);
}
function nextPanel({ list, inDetail }, step) {
  const stops = [
    ["projects", false],
    ["workspaces", false],
    ["workspaces", true],
    ["tasks", false]
  ];
  const at = stops.findIndex(
    ([name, detail]) => name === list && (detail === inDetail || name !== "workspaces")
  );
  return stops[(at + step + stops.length) % stops.length] ?? stops[1];
}
function moveByKey(state, name, page) {
  const step = stepOf(name, page);
  const turn = { right: 1, l: 1, "]": 1, left: -1, h: -1, "[": -1 }[name];
  const numbered = /^[1-4]$/.test(name) && PANELS[Number(name) - 1];
  const cursor = state.cursors[state.list];
  if (step) moveIn(state, state.inDetail || /^ctrl-[du]$/.test(name) ? "detail" : state.list, step);
  else if (turn) state.tab = import_state.TABS[(import_state.TABS.indexOf(state.tab) + turn + import_state.TABS.length) % import_state.TABS.length] ?? state.tab;
  else if (numbered) focus(state, numbered);
  else if (name === "tab" || name === "shift-tab")
    [state.list, state.inDetail] = nextPanel(state, name === "tab" ? 1 : -1);
  else if (name === "/") {
    state.inDetail = false;
    state.filtering = { label: "/", editor: (0, import_editor.makeEditor)(cursor.filter), chosen: 0 };
  } else if (name !== "escape") return false;
  else if (state.inDetail) state.inDetail = false;
  else if (cursor.filter) cursor.filter = "";
  else select(state, "projects", 0);
  return true;
}
function moveByMouse(state, button, target) {
  if (!("panel" in target)) return;
  const { panel, row, tab } = target;
  if (button !== "click") moveIn(state, panel, (button === "down" ? 1 : -1) * (panel === "detail" ? 3 : 1));
  else if (tab) state.tab = tab;
  else {
    focus(state, panel);
    if (panel !== "detail" && row !== void 0) select(state, panel, row);
  }
}
function typeFilter(state, input) {
  const cursor = state.cursors[state.list];
  const name = input.kind === "key" ? input.name : "";
  if (name === "up" || name === "down") moveIn(state, state.list, stepOf(name, 1));
  const cancels = name === "escape" || name === "ctrl-c";
  state.filtering?.editor?.take(input);
  const filter = cancels ? "" : state.filtering?.editor?.value() ?? "";
  if (filter !== cursor.filter) Object.assign(cursor, { filter, index: 0 });
  if (cancels || name === "enter" || name === "tab" || input.kind === "mouse") state.filtering = void 0;
}
module.exports = {
  moveByKey: moveByKey,
  moveByMouse: moveByMouse,
  stepOf: stepOf,
  typeFilter: typeFilter
};
