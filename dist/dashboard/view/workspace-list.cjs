"use strict";
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_text = require("../terminal/text.cjs");
var import_labels = require("./labels.cjs");
const CELLS = {
  name: ({ outline }) => [(0, import_text.span)(outline.branch, outline.state === "closed" ? import_text.STYLE.plain : import_text.STYLE.bold)],
  project: ({ owner }) => [(0, import_text.span)(owner.name, import_text.STYLE.dim)],
  state: (row) => (0, import_labels.stateWord)(row),
  age: (row, _, __, now) => (0, import_labels.when)(row.agent, (0, import_labels.ageOf)(row, now).padStart(3), import_text.STYLE.dim),
  agent: (row) => [(0, import_text.span)((0, import_labels.agentLabel)(row))],
  badges: import_labels.badges,
  pull: (_, { pull }) => (0, import_labels.pullLabel)(pull),
  container: (_, slow) => (0, import_labels.containerLabel)(slow),
  services: (row, _, terse) => (0, import_labels.servicesLabel)(row, terse),
  ports: import_labels.portsLabel
};
const COLUMNS = Object.keys(CELLS);
const DROPPED_FIRST = [
  "agent",
  "state",
  "ports",
  "services",
  "project",
  "container",
  "pull",
  "age"
];
const SHORTENED = ["badges", "services", "ports"];
const WIDEST = { name: 48, project: 14, agent: 12 };
const NAME_KEPT = 20;
const measured = /* @__PURE__ */ new WeakMap();
const NO_FACTS = {};
function sizesOf(row, slow) {
  const mail = row.owner.mail.get(row.workspace.id);
  const kept = measured.get(row.outline);
  if (kept?.slow === slow && kept.mail === mail) return kept.sizes;
  const sizes = {};
  measured.set(row.outline, { slow, mail, sizes });
  return sizes;
}
function planColumns(state, room) {
  const scope = (0, import_rows.scopeOf)(state);
  const rows = scope ? state.workspaces.filter(({ owner }) => owner === scope) : state.workspaces;
  const isMixed = rows.some(({ owner }) => owner !== rows[0]?.owner);
  const facts = rows.map(({ id }) => state.slow.get(id) ?? NO_FACTS);
  const sizes = rows.map((row, at) => sizesOf(row, facts[at]));
  const measure = (column, terse2) => {
    if (column === "project" && !isMixed) return 0;
    const key = terse2 ? `terse ${column}` : column;
    let widest = 0;
    for (let at = 0; at < rows.length; at++) {
      const known = sizes[at];
      known[key] ??= (0, import_text.lineWidth)(CELLS[column](rows[at], facts[at], terse2, 0));
      widest = Math.max(widest, known[key]);
    }
    return Math.min(widest, WIDEST[column] ?? room);
  };
  const widths = new Map(
    COLUMNS.map((column) => [column, measure(column, false)]).filter(([, width]) => width)
  );
  const name = widths.get("name") ?? 0;
  let [terse, gap] = [false, 2];
  const roomForName = () => [...widths].reduce((left, [column, width]) => column === "name" ? left : left - width - gap, room);
  if (roomForName() < name) gap = 1;
  if (roomForName() < Math.min(name, NAME_KEPT)) {
    terse = true;
    for (const column of SHORTENED) {
      const width = measure(column, true);
      if (width > 0) widths.set(column, width);
      else widths.delete(column);
    }
  }
  for (const column of DROPPED_FIRST) if (roomForName() < Math.min(name, NAME_KEPT)) widths.delete(column);
  if (gap === 1 && roomForName() - name >= widths.size) gap = 2;
  return { widths: widths.set("name", Math.min(name, Math.max(8, roomForName()))), terse, gap };
}
let last;
function workspaceLines(state, rows, width, now) {
  const key = `${state.version} ${state.cursors.projects.id} ${width}`;
  if (last?.key !== key || last.state !== state) last = { state, key, plan: planColumns(state, width - 2) };
  const { widths, terse, gap } = last.plan;
  const [columns, jobs] = [[...widths], [...state.jobs]];
  return rows.map((row) => {
    const { state: seen, step, branch } = row.outline;
    const job = jobs.find(({ subject }) => subject === (0, import_state.branchSubject)(row.owner, branch));
    const aside = job ? (0, import_labels.progress)(job, now) : step && seen !== "closed" && [...(0, import_labels.stateWord)(row), (0, import_text.span)(`: ${step}`, import_text.STYLE.dim)];
    const cells = columns.filter(([column]) => !aside || column === "name" || column === "project").map(([column, room]) => (0, import_text.fit)(CELLS[column](row, state.slow.get(row.id) ?? {}, terse, now), room));
    const [symbol, style] = import_labels.STATES[seen];
    return [(0, import_text.span)(`${symbol} `, style)].concat((0, import_text.joined)([...cells, aside || []], " ".repeat(gap)));
  });
}
module.exports = {
  workspaceLines: workspaceLines
};
