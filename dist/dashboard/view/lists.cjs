"use strict";
var import_wording = require("../../system/wording.cjs");
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_text = require("../terminal/text.cjs");
var import_frame = require("./frame.cjs");
var import_labels = require("./labels.cjs");
var import_layout = require("./layout.cjs");
var import_workspace_list = require("./workspace-list.cjs");
const [TITLE_WIDTH, NOTE_WIDTH] = [60, 11];
const TITLES = { projects: "Projects", workspaces: "Workspaces", tasks: "Tasks" };
function tally(state, only) {
  const rows = state.workspaces.filter(
    (row) => (!only || row.owner === only) && (row.agent || row.outline.step)
  );
  const bySymbol = (0, import_rows.groupBy)(rows, ({ outline }) => import_labels.STATES[outline.state][0]);
  const mail = (only ? [only] : state.projects).reduce((sum, { mail: mail2 }) => sum + (mail2.get("user") ?? 0), 0);
  const counts = [...new Map(Object.values(import_labels.STATES))].map(
    ([symbol, style]) => (0, import_labels.when)(bySymbol.has(symbol), `${symbol} ${bySymbol.get(symbol)?.length}`, style)
  );
  return (0, import_text.joined)([...counts, (0, import_labels.when)(mail, `\u2709 ${mail}`, import_text.STYLE.yellow)], "  ");
}
function progressOf(state, id, now) {
  const job = [...state.jobs].find(({ subject }) => subject === id);
  return job && (0, import_labels.progress)(job, now);
}
function projectLines(state, rows, width, now) {
  const longest = state.projects.reduce((most, { name }) => Math.max(most, (0, import_text.span)(name).width), 12);
  return rows.map(({ id, owner }) => {
    const count = owner ? owner.workspaces.length : state.workspaces.length;
    const facts = owner && !owner.project ? [[(0, import_text.span)("not cloned", import_text.STYLE.dim)]] : [
      width < 50 ? [] : (0, import_text.fit)([(0, import_text.span)((0, import_wording.plural)(count, "workspace"), import_text.STYLE.dim)], 14),
      tally(state, owner),
      (0, import_labels.when)(owner?.autopilot.on, "autopilot", import_text.STYLE.green),
      (0, import_labels.when)(owner?.problems.size, "\u2715 problem", import_text.STYLE.red)
    ];
    const name = (0, import_text.fit)(
      [(0, import_text.span)(owner?.name ?? "All projects", owner ? import_text.STYLE.bold : import_text.STYLE.plain)],
      Math.min(longest, width >> 1)
    );
    return (0, import_text.joined)([name, progressOf(state, id, now) ?? (0, import_text.joined)(facts, "  ")], "  ");
  });
}
function autopilotLabel({ autopilot: { on, problem } }) {
  return [
    (0, import_text.span)(`autopilot ${on ? "on" : "off"}`, on ? import_text.STYLE.green : import_text.STYLE.dim),
    ...(0, import_labels.when)(problem, " \u2715", import_text.STYLE.red)
  ];
}
const titleWidth = ({ tasks }) => tasks.reduce(
  (most, { stem, task }) => Math.max(most, task ? stem.length + task.id.length + task.title.length + 5 : 0),
  TITLE_WIDTH
);
function taskLine(state, { id, owner, task, stem }, [width, widest], now) {
  if (!task) {
    const done = owner.tasks.filter(({ status }) => status === "done").length;
    const count = [(0, import_text.span)(`${done} of ${owner.tasks.length} done`, import_text.STYLE.dim)];
    return (0, import_text.joined)([[(0, import_text.span)(owner.name, import_text.STYLE.bold)], autopilotLabel(owner), width < 40 ? [] : count], "  ");
  }
  const [symbol, style] = import_labels.TASK_STATES[task.status];
  const waits = task.after.length > 1 && task.status === "blocked" ? `after ${task.after.join(", ")}` : void 0;
  const job = progressOf(state, id, now);
  const note = job ?? [(0, import_text.span)(task.phase ?? waits ?? task.status, style)];
  const title = [
    (0, import_text.span)(stem, import_text.STYLE.dim),
    (0, import_text.span)(`${symbol} `, style),
    (0, import_text.span)(`#${task.id} `, import_text.STYLE.dim),
    (0, import_text.span)(task.title, task.status === "done" ? import_text.STYLE.dim : import_text.STYLE.plain)
  ];
  const room = (0, import_layout.clamp)(width - Math.max((0, import_text.lineWidth)(note), NOTE_WIDTH) - 1, width >> 1, widest);
  return width < 40 && !job ? title : [...(0, import_text.fit)(title, room), (0, import_text.blank)(1), ...note];
}
function linesOf(state, list, [from, to], width, now) {
  if (list === "projects") return projectLines(state, (0, import_rows.shownProjects)(state).slice(from, to), width, now);
  if (list === "workspaces") return (0, import_workspace_list.workspaceLines)(state, (0, import_rows.shownWorkspaces)(state).slice(from, to), width, now);
  const widths = [width, titleWidth(state)];
  return (0, import_rows.shownTasks)(state).slice(from, to).map((row) => taskLine(state, row, widths, now));
}
function whyEmpty(state, list) {
  if (!state.searched) return "";
  if (state.cursors[list].filter) return "Nothing matches. Esc clears the filter.";
  if (!((0, import_rows.scopeOf)(state)?.project ?? (!(0, import_rows.scopeOf)(state) && state.projects.some(({ project }) => project))))
    return "None yet.";
  return list === "tasks" ? "No tasks. t adds one." : "No workspaces. n makes one.";
}
function position(state, list) {
  const counts = list === "tasks" ? (0, import_rows.shownTasks)(state).map(({ task }) => !!task) : import_rows.SHOWN[list](state).map(({ id }) => id !== import_state.ALL_PROJECTS);
  const { index } = state.cursors[list];
  const among = (some) => some.filter(Boolean).length;
  return counts[index] ? `${among(counts.slice(0, index + 1))} of ${among(counts)}` : String(among(counts));
}
function listPanel(state, list, box, folded, now) {
  const cursor = state.cursors[list];
  const [total, room, width] = [import_rows.SHOWN[list](state).length, box.height - 2, box.width - 4];
  cursor.top = (0, import_layout.clamp)((0, import_layout.clamp)(cursor.top, cursor.index - room + 1, cursor.index), 0, total - room);
  const focused = state.list === list && !state.inDetail;
  const rows = linesOf(state, list, [cursor.top, cursor.top + room], width, now).map((line, at) => {
    const isMarked = cursor.top + at === cursor.index && (state.list === list || list === "projects");
    const whole = [(0, import_text.span)(isMarked ? "\u203A" : " ", import_text.STYLE.active)].concat((0, import_text.fit)(line, width), (0, import_text.blank)(1));
    return isMarked && focused ? (0, import_text.restyled)(whole, import_text.STYLE.selected) : whole;
  });
  const label = (name) => [
    [
      (0, import_text.span)(`${import_state.LISTS.indexOf(name) + 1} `, import_text.STYLE.dim),
      (0, import_text.span)(TITLES[name], name !== list ? import_text.STYLE.plain : focused ? import_text.STYLE.active : import_text.STYLE.bold)
    ],
    { panel: name }
  ];
  const { title, spots } = (0, import_frame.titleTabs)(box, (folded ? import_state.LISTS : [list]).map(label));
  const scope = list === "projects" ? void 0 : (0, import_rows.scopeOf)(state);
  const agents = folded ? tally(state, scope) : [];
  const footer = [
    (0, import_labels.when)(cursor.filter, `/${cursor.filter}`, import_text.STYLE.yellow),
    (0, import_labels.when)(scope, scope?.name ?? "", import_text.STYLE.bold),
    // Tasks have the same symbols.
    [...(0, import_labels.when)(list === "tasks" && agents.length, "agents ", import_text.STYLE.dim), ...agents],
    (0, import_labels.when)(total, position(state, list), (0, import_frame.borderStyle)(focused))
  ];
  return {
    lines: (0, import_frame.frame)(box, {
      title,
      footer: (0, import_text.joined)(footer, "  "),
      border: (0, import_frame.borderStyle)(focused),
      rows: total > 0 ? rows : [[(0, import_text.span)(` ${whyEmpty(state, list)}`, import_text.STYLE.dim)]],
      scroll: [cursor.top, total]
    }),
    spots: [
      { ...box, target: { panel: list } },
      ...spots,
      ...rows.map((_, at) => ({
        ...box,
        y: box.y + 1 + at,
        height: 1,
        target: { panel: list, row: cursor.top + at }
      }))
    ]
  };
}
module.exports = {
  autopilotLabel: autopilotLabel,
  listPanel: listPanel,
  tally: tally
};
