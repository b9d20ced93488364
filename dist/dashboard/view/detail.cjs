"use strict";
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_text = require("../terminal/text.cjs");
var import_agent_screen = require("./agent-screen.cjs");
var import_facts = require("./facts.cjs");
var import_frame = require("./frame.cjs");
var import_labels = require("./labels.cjs");
var import_layout = require("./layout.cjs");
function withoutWindow(state, { outline }, width) {
  const opens = [
    (0, import_text.span)("Enter", import_text.STYLE.key),
    (0, import_text.span)(outline.error ? " carries on from that step." : " opens it.")
  ];
  if (outline.error)
    return [...(0, import_text.wrap)(`The ${outline.step} step failed:
${outline.error}`, width, import_text.STYLE.red), [], opens];
  if (outline.step) return [[(0, import_text.span)(`At the ${outline.step} step\u2026`, import_text.STYLE.dim)]];
  const isAlone = state.workspaces.every((row) => row.outline.main && row.panes.length === 0);
  return [
    [(0, import_text.span)(`${outline.branch} has no window of herd's. `, import_text.STYLE.dim), ...opens],
    ...isAlone ? (0, import_facts.beginning)(state) : []
  ];
}
function contents(state, row, width, room) {
  if (state.projects.length === 0) return state.searched ? (0, import_facts.beginning)(state) : [];
  const task = state.list === "tasks" ? (0, import_rows.selectedTask)(state) : void 0;
  if (task?.task) return (0, import_facts.taskFacts)(task.owner, task.task, width);
  if (!row) return (0, import_facts.projectFacts)(state, task?.owner ?? (0, import_rows.scopeOf)(state), width);
  if (state.tab === "Screen" && row.panes.length === 0) return withoutWindow(state, row, width);
  const lines = state.detail?.subject === (0, import_rows.detailSubject)(state) ? state.detail.lines(width) : [];
  const pane = state.tab === "Screen" ? (0, import_rows.shownPane)(state, row) : void 0;
  if (!pane?.kind) return lines;
  return (0, import_agent_screen.agentLines)(
    lines.map((line) => typeof line === "function" ? line() : line),
    width,
    pane.state === "waiting" ? room : Infinity
  );
}
function paneNames(state, row) {
  const shown = (0, import_rows.shownPane)(state, row);
  const names = row.panes.map((pane) => [
    (0, import_text.span)(pane.role || pane.id, pane === shown ? import_text.STYLE.bold : import_text.STYLE.dim)
  ]);
  return row.panes.length > 1 && state.tab === "Screen" ? [(0, import_text.span)(". ", import_text.STYLE.key), ...(0, import_text.joined)(names)] : [];
}
function detailPanel(state, box) {
  const row = state.list === "workspaces" ? (0, import_rows.selectedWorkspace)(state) : void 0;
  const [room, width] = [box.height - 2, box.width - 4];
  const all = contents(state, row, width, room);
  const isScreen = state.tab === "Screen" && !!row?.panes.length;
  const last = Math.max(0, all.length - room);
  state.scroll = isScreen ? (0, import_layout.clamp)(state.scroll, -last, 0) : (0, import_layout.clamp)(state.scroll, 0, last);
  const top = isScreen ? last + state.scroll : state.scroll;
  const rows = all.slice(top, top + room).map((line) => [
    (0, import_text.span)(" "),
    ...(0, import_text.clip)(typeof line === "function" ? line() : line, width, isScreen ? "" : "\u2026")
  ]);
  const current = state.inDetail ? import_text.STYLE.active : import_text.STYLE.bold;
  const tabs = import_state.TABS.map((tab) => [
    [(0, import_text.span)(tab, tab === state.tab ? `${current};4` : import_text.STYLE.dim)],
    { panel: "detail", tab }
  ]);
  const { title, spots } = (0, import_frame.titleTabs)(box, row ? tabs : [[[(0, import_text.span)("Detail", current)], { panel: "detail" }]]);
  const footer = row && (0, import_text.joined)([(0, import_labels.when)(true, row.outline.branch, (0, import_frame.borderStyle)(state.inDetail)), paneNames(state, row)], "  ");
  return {
    lines: (0, import_frame.frame)(box, {
      title,
      footer,
      border: (0, import_frame.borderStyle)(state.inDetail),
      rows,
      scroll: [top, all.length]
    }),
    spots: [{ ...box, target: { panel: "detail" } }, ...spots]
  };
}
module.exports = {
  detailPanel: detailPanel
};
