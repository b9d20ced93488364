"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:dashboard/model/state.ts
var require_state = __commonJS({
  "herd:dashboard/model/state.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/state.ts"]();
  }
});

// herd:dashboard/terminal/text.ts
var require_text = __commonJS({
  "herd:dashboard/terminal/text.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/text.ts"]();
  }
});

// herd:dashboard/model/rows.ts
var require_rows = __commonJS({
  "herd:dashboard/model/rows.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/rows.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/dashboard/view/labels.ts
var labels_exports = {};
__export(labels_exports, {
  STATES: () => STATES,
  TASK_STATES: () => TASK_STATES,
  ageOf: () => ageOf,
  agentLabel: () => agentLabel,
  badges: () => badges,
  containerLabel: () => containerLabel,
  duration: () => duration,
  portsLabel: () => portsLabel,
  progress: () => progress,
  pullLabel: () => pullLabel,
  servicesLabel: () => servicesLabel,
  stateWord: () => stateWord,
  when: () => when
});
function duration(seconds) {
  const units = [
    ["d", 86400],
    ["h", 3600],
    ["m", 60]
  ];
  const [unit, size] = units.find(([, least]) => seconds >= least) ?? ["s", 1];
  return `${Math.floor(Math.max(0, seconds) / size)}${unit}`;
}
function stateWord(row) {
  const { state } = row.outline;
  if ((0, import_rows.hasFinished)(row)) return [(0, import_text.span)("finished", `${import_text.STYLE.bold};${import_text.STYLE.blue}`)];
  return state === "idle" && !row.agent ? [(0, import_text.span)("open", import_text.STYLE.dim)] : [(0, import_text.span)(state, STATES[state][1])];
}
function ageOf({ agent, outline }, now) {
  return agent?.since && agent.state === outline.state ? duration(now / 1e3 - agent.since) : "";
}
function agentLabel({ panes, agent }) {
  const others = panes.filter(({ kind }) => kind).length - 1;
  const name = agent?.kind === "generic" ? agent.role : agent?.kind ?? "";
  return others > 0 ? `${name}+${others}` : name;
}
function badges({ owner, workspace, outline }, { git, conflicts }, terse) {
  const mail = owner.mail.get(workspace.id);
  return (0, import_text.joined)([
    when(git?.dirty, terse ? "*" : "modified", import_text.STYLE.yellow),
    (0, import_text.joined)(
      [when(git?.ahead, `\u2191${git?.ahead}`, import_text.STYLE.cyan), when(git?.behind, `\u2193${git?.behind}`, import_text.STYLE.cyan)],
      ""
    ),
    when(git?.unpushed, terse ? "\u21E1" : "unpushed", import_text.STYLE.magenta),
    when(git?.merged, "merged", import_text.STYLE.green),
    when(conflicts?.length, "conflict", import_text.STYLE.red),
    when(outline.autoAccept, "auto", import_text.STYLE.magenta),
    when(mail, `\u2709 ${mail}`, import_text.STYLE.yellow)
  ]);
}
function portsLabel({ outline }, { ports, listening }, terse) {
  const labels = Object.entries(ports ?? outline.ports).map(([name, port]) => {
    const text = `${terse ? "" : name}:${port}`;
    return [listening?.includes(name) ? (0, import_text.span)(`${text}\u2713`, import_text.STYLE.green) : (0, import_text.span)(text, import_text.STYLE.dim)];
  });
  const most = terse ? 1 : 2;
  return (0, import_text.joined)([
    ...labels.slice(0, most),
    when(labels.length > most, `+${labels.length - most}`, import_text.STYLE.dim)
  ]);
}
function servicesLabel({ panes }) {
  const services = panes.filter(({ type }) => type === "service");
  const running = services.filter(({ dead }) => !dead).length;
  return when(
    services.length,
    `svc ${running}/${services.length}`,
    running < services.length ? import_text.STYLE.red : import_text.STYLE.dim
  );
}
function pullLabel(pull) {
  if (!pull) return [];
  const { number, state, checks } = pull;
  const isLive = state === "open" || state === "draft";
  return (0, import_text.joined)([
    [
      (0, import_text.span)(`#${number}`, import_text.STYLE.magenta),
      ...isLive && checks ? [(0, import_text.span)(CHECKS[checks][0], CHECKS[checks][1])] : []
    ],
    when(state !== "open", state, import_text.STYLE.dim)
  ]);
}
function containerLabel({ container }) {
  if (!container) return [];
  const [symbol, style] = CONTAINERS[container.state];
  return [
    (0, import_text.span)(`ctr${symbol}`, style),
    ...when("stale" in container && container.stale, " stale", import_text.STYLE.yellow)
  ];
}
function progress({ label, step }, now) {
  return [
    (0, import_text.span)(`${"|/-\\"[Math.floor(now / 250) % 4]} ${label}`, import_text.STYLE.cyan),
    ...when(step, `: ${step}`, import_text.STYLE.dim)
  ];
}
var import_rows, import_text, STATES, TASK_STATES, CHECKS, CONTAINERS, when;
var init_labels = __esm({
  "src/dashboard/view/labels.ts"() {
    "use strict";
    import_rows = __toESM(require_rows(), 1);
    import_text = __toESM(require_text(), 1);
    STATES = {
      waiting: ["\u25C6", import_text.STYLE.yellow],
      failed: ["\u2715", import_text.STYLE.red],
      exited: ["\u2715", import_text.STYLE.red],
      working: ["\u25CF", import_text.STYLE.green],
      idle: ["\u25CB", import_text.STYLE.blue],
      starting: ["\u25CC", import_text.STYLE.cyan],
      preparing: ["\u25CC", import_text.STYLE.cyan],
      closed: ["\xB7", import_text.STYLE.dim]
    };
    TASK_STATES = {
      open: ["\u25CB", import_text.STYLE.blue],
      blocked: ["\xB7", import_text.STYLE.dim],
      running: ["\u25CF", import_text.STYLE.green],
      done: ["\u2713", import_text.STYLE.dim],
      failed: ["\u2715", import_text.STYLE.red]
    };
    CHECKS = {
      passing: ["\u2713", import_text.STYLE.green],
      failing: ["\u2715", import_text.STYLE.red],
      pending: ["\u2026", import_text.STYLE.yellow]
    };
    CONTAINERS = {
      running: ["\u25CF", import_text.STYLE.green],
      degraded: ["\u2715", import_text.STYLE.red],
      stopped: ["\u25CB", import_text.STYLE.dim],
      down: ["\u25CB", import_text.STYLE.dim],
      unknown: ["?", import_text.STYLE.red]
    };
    when = (shown, text, style) => shown ? [(0, import_text.span)(text, style)] : [];
  }
});

// src/dashboard/view/frame.ts
var frame_exports = {};
__export(frame_exports, {
  borderStyle: () => borderStyle,
  frame: () => frame,
  titleTabs: () => titleTabs
});
function frame({ width, height }, { title, footer = [], border, rows, scroll }) {
  const [inner, room] = [width - 2, height - 2];
  const padded = (line) => line.length > 0 ? [(0, import_text2.span)(" "), ...(0, import_text2.clip)(line, inner - 4), (0, import_text2.span)(" ")] : [];
  const rule = (label) => "\u2500".repeat(Math.max(0, inner - 1 - (0, import_text2.lineWidth)(label)));
  const [top, total] = scroll ?? [0, 0];
  const length = total > room ? Math.max(1, Math.round(room * room / total)) : 0;
  const start = length && Math.round(top / (total - room) * (room - length));
  const side = (0, import_text2.span)("\u2502", border);
  const [head, foot] = [padded(title), padded(footer)];
  return [
    [(0, import_text2.span)("\u256D\u2500", border), ...head, (0, import_text2.span)(`${rule(head)}\u256E`, border)],
    ...Array.from({ length: room }, (_, at) => [
      side,
      ...(0, import_text2.fit)(rows[at] ?? [], inner),
      at >= start && at < start + length ? (0, import_text2.span)("\u2503", border) : side
    ]),
    [(0, import_text2.span)(`\u2570${rule(foot)}`, border), ...foot, (0, import_text2.span)("\u2500\u256F", border)]
  ];
}
function titleTabs(box, tabs) {
  let x = box.x + 3;
  const spots = tabs.map(([label, target]) => {
    const spot = { x, y: box.y, width: (0, import_text2.lineWidth)(label), height: 1, target };
    x += spot.width + 3;
    return spot;
  });
  return {
    title: tabs.flatMap(([label], at) => at > 0 ? [(0, import_text2.span)(" \xB7 ", import_text2.STYLE.dim), ...label] : label),
    spots
  };
}
var import_text2, borderStyle;
var init_frame = __esm({
  "src/dashboard/view/frame.ts"() {
    "use strict";
    import_text2 = __toESM(require_text(), 1);
    borderStyle = (focused) => focused ? import_text2.STYLE.green : import_text2.STYLE.dim;
  }
});

// src/dashboard/view/layout.ts
var layout_exports = {};
__export(layout_exports, {
  clamp: () => clamp,
  isFolded: () => isFolded,
  layoutFor: () => layoutFor
});
function folded(state, { width, height }) {
  const whole = { x: 0, y: 0, width, height };
  if (height < 14) return { [state.inDetail ? "detail" : state.list]: whole };
  const most = Math.max(state.workspaces.length, state.tasks.length, state.projects.length + 1);
  const upper = state.inDetail ? 3 : clamp(most + 2, 7, Math.ceil(height / 2));
  return {
    [state.list]: { ...whole, height: upper },
    detail: { ...whole, y: upper, height: height - upper }
  };
}
function stacked(state, { width, height }) {
  const left = Math.round(width * (state.list === "tasks" ? 0.5 : 0.27));
  const most = Math.floor(height * (state.inDetail ? 0.25 : 0.5));
  const upper = clamp(
    Math.max(state.workspaces.length + 2, state.projects.length + 3),
    Math.min(8, most),
    most
  );
  const [near, far] = [
    { x: 0, width: left },
    { x: left, width: width - left }
  ];
  const [above, below] = [
    { y: 0, height: upper },
    { y: upper, height: height - upper }
  ];
  return {
    projects: { ...near, ...above },
    workspaces: { ...far, ...above },
    tasks: { ...near, ...below },
    detail: { ...far, ...below }
  };
}
function sideBySide(state, { width, height }) {
  const left = Math.min(Math.round(width * 0.55), 120);
  const share = (list) => Math.floor(height * (state.list === list ? 0.45 : 0.26));
  const projects = clamp(state.projects.length + 3, 3, share("projects"));
  const spare = height - projects - state.workspaces.length - 2;
  const most = Math.min(Math.max(share("tasks"), spare), height - projects - 5);
  const tasks = clamp(Math.max(state.tasks.length + 2, Math.floor(spare / 2)), 3, most);
  return {
    projects: { x: 0, y: 0, width: left, height: projects },
    workspaces: { x: 0, y: projects, width: left, height: height - projects - tasks },
    tasks: { x: 0, y: height - tasks, width: left, height: tasks },
    detail: { x: left, y: 0, width: width - left, height }
  };
}
function layoutFor(state, size) {
  const arrange = isFolded(size) ? folded : size.width < WIDE_FROM ? stacked : sideBySide;
  return arrange(state, { width: size.width, height: size.height - 1 });
}
var FOLD_BELOW, WIDE_FROM, clamp, isFolded;
var init_layout = __esm({
  "src/dashboard/view/layout.ts"() {
    "use strict";
    FOLD_BELOW = 100;
    WIDE_FROM = 170;
    clamp = (value, least, most) => Math.max(least, Math.min(value, most));
    isFolded = ({ width, height }) => width < FOLD_BELOW || height < 18;
  }
});

// src/dashboard/view/workspace-list.ts
var workspace_list_exports = {};
__export(workspace_list_exports, {
  workspaceLines: () => workspaceLines
});
function planColumns(state, room) {
  const scope = (0, import_rows2.scopeOf)(state);
  const rows = scope ? state.workspaces.filter(({ owner }) => owner === scope) : state.workspaces;
  const isMixed = rows.some(({ owner }) => owner !== rows[0]?.owner);
  const measure = (column, terse2) => {
    const widthIn = (row) => (0, import_text3.lineWidth)(CELLS[column](row, state.slow.get(row.id) ?? {}, terse2, 0));
    const widest = rows.reduce((most, row) => Math.max(most, widthIn(row)), 0);
    return column === "project" && !isMixed ? 0 : Math.min(widest, WIDEST[column] ?? room);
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
    for (const column of ["badges", "ports"])
      if (widths.has(column)) widths.set(column, measure(column, true));
  }
  for (const column of DROPPED_FIRST) if (roomForName() < Math.min(name, NAME_KEPT)) widths.delete(column);
  if (gap === 1 && roomForName() - name >= widths.size) gap = 2;
  return { widths: widths.set("name", Math.min(name, Math.max(8, roomForName()))), terse, gap };
}
function workspaceLines(state, rows, width, now) {
  const key = `${state.version} ${state.cursors.projects.id} ${width}`;
  if (last?.key !== key || last.state !== state) last = { state, key, plan: planColumns(state, width - 2) };
  const { widths, terse, gap } = last.plan;
  return rows.map((row) => {
    const { state: seen, step, branch } = row.outline;
    const job = [...state.jobs].find(({ subject }) => subject === (0, import_state.branchSubject)(row.owner, branch));
    const aside = job ? progress(job, now) : step && seen !== "closed" && [...stateWord(row), (0, import_text3.span)(`: ${step}`, import_text3.STYLE.dim)];
    const cells = [...widths].filter(([column]) => !aside || column === "name" || column === "project").map(([column, room]) => (0, import_text3.fit)(CELLS[column](row, state.slow.get(row.id) ?? {}, terse, now), room));
    const [symbol, style] = STATES[seen];
    return [(0, import_text3.span)(`${symbol} `, style), ...(0, import_text3.joined)([...cells, aside || []], " ".repeat(gap))];
  });
}
var import_rows2, import_state, import_text3, CELLS, COLUMNS, DROPPED_FIRST, WIDEST, NAME_KEPT, last;
var init_workspace_list = __esm({
  "src/dashboard/view/workspace-list.ts"() {
    "use strict";
    import_rows2 = __toESM(require_rows(), 1);
    import_state = __toESM(require_state(), 1);
    import_text3 = __toESM(require_text(), 1);
    init_labels();
    CELLS = {
      name: ({ outline }) => [(0, import_text3.span)(outline.branch, outline.state === "closed" ? import_text3.STYLE.plain : import_text3.STYLE.bold)],
      project: ({ owner }) => [(0, import_text3.span)(owner.name, import_text3.STYLE.dim)],
      state: (row) => stateWord(row),
      age: (row, _, __, now) => when(row.agent, ageOf(row, now).padStart(3), import_text3.STYLE.dim),
      agent: (row) => [(0, import_text3.span)(agentLabel(row))],
      badges,
      pull: (_, { pull }) => pullLabel(pull),
      container: (_, slow) => containerLabel(slow),
      services: (row) => servicesLabel(row),
      ports: portsLabel
    };
    COLUMNS = Object.keys(CELLS);
    DROPPED_FIRST = [
      "services",
      "agent",
      "state",
      "ports",
      "project",
      "container",
      "pull",
      "age"
    ];
    WIDEST = { name: 48, project: 14, agent: 12 };
    NAME_KEPT = 20;
  }
});

// src/dashboard/view/lists.ts
var lists_exports = {};
__export(lists_exports, {
  autopilotLabel: () => autopilotLabel,
  listPanel: () => listPanel,
  tally: () => tally
});
function tally(state, only) {
  const rows = state.workspaces.filter(
    (row) => (!only || row.owner === only) && (row.agent || row.outline.step)
  );
  const bySymbol = (0, import_rows3.groupBy)(rows, ({ outline }) => STATES[outline.state][0]);
  const mail = (only ? [only] : state.projects).reduce((sum, { mail: mail2 }) => sum + (mail2.get("user") ?? 0), 0);
  const counts = [...new Map(Object.values(STATES))].map(
    ([symbol, style]) => when(bySymbol.has(symbol), `${symbol} ${bySymbol.get(symbol)?.length}`, style)
  );
  return (0, import_text4.joined)([...counts, when(mail, `\u2709 ${mail}`, import_text4.STYLE.yellow)], "  ");
}
function progressOf(state, id, now) {
  const job = [...state.jobs].find(({ subject }) => subject === id);
  return job && progress(job, now);
}
function projectLines(state, rows, width, now) {
  const longest = state.projects.reduce((most, { name }) => Math.max(most, (0, import_text4.span)(name).width), 12);
  return rows.map(({ id, owner }) => {
    const count = owner ? owner.workspaces.length : state.workspaces.length;
    const facts = owner && !owner.project ? [[(0, import_text4.span)("not cloned", import_text4.STYLE.dim)]] : [
      width < 50 ? [] : (0, import_text4.fit)([(0, import_text4.span)((0, import_wording.plural)(count, "workspace"), import_text4.STYLE.dim)], 14),
      tally(state, owner),
      when(owner?.autopilot.on, "autopilot", import_text4.STYLE.green),
      when(owner?.problems.size, "\u2715 problem", import_text4.STYLE.red)
    ];
    const name = (0, import_text4.fit)(
      [(0, import_text4.span)(owner?.name ?? "All projects", owner ? import_text4.STYLE.bold : import_text4.STYLE.plain)],
      Math.min(longest, width >> 1)
    );
    return (0, import_text4.joined)([name, progressOf(state, id, now) ?? (0, import_text4.joined)(facts, "  ")], "  ");
  });
}
function autopilotLabel({ autopilot: { on, problem } }) {
  return [
    (0, import_text4.span)(`autopilot ${on ? "on" : "off"}`, on ? import_text4.STYLE.green : import_text4.STYLE.dim),
    ...when(problem, " \u2715", import_text4.STYLE.red)
  ];
}
function taskLine(state, { id, owner, task, stem }, width, now) {
  if (!task) {
    const done = owner.tasks.filter(({ status }) => status === "done").length;
    const count = [(0, import_text4.span)(`${done} of ${owner.tasks.length} done`, import_text4.STYLE.dim)];
    return (0, import_text4.joined)([[(0, import_text4.span)(owner.name, import_text4.STYLE.bold)], autopilotLabel(owner), width < 40 ? [] : count], "  ");
  }
  const [symbol, style] = TASK_STATES[task.status];
  const waits = task.after.length > 1 && task.status === "blocked" ? `after ${task.after.join(", ")}` : void 0;
  const job = progressOf(state, id, now);
  const note = job ?? [(0, import_text4.span)(task.phase ?? waits ?? task.status, style)];
  const title = [
    (0, import_text4.span)(stem, import_text4.STYLE.dim),
    (0, import_text4.span)(`${symbol} `, style),
    (0, import_text4.span)(`#${task.id} `, import_text4.STYLE.dim),
    (0, import_text4.span)(task.title, task.status === "done" ? import_text4.STYLE.dim : import_text4.STYLE.plain)
  ];
  const room = clamp(width - Math.max((0, import_text4.lineWidth)(note), NOTE_WIDTH) - 1, width >> 1, TITLE_WIDTH);
  return width < 40 && !job ? title : [...(0, import_text4.fit)(title, room), (0, import_text4.blank)(1), ...note];
}
function linesOf(state, list, [from, to], width, now) {
  if (list === "projects") return projectLines(state, (0, import_rows3.shownProjects)(state).slice(from, to), width, now);
  if (list === "workspaces") return workspaceLines(state, (0, import_rows3.shownWorkspaces)(state).slice(from, to), width, now);
  return (0, import_rows3.shownTasks)(state).slice(from, to).map((row) => taskLine(state, row, width, now));
}
function whyEmpty(state, list) {
  if (!state.searched) return "";
  if (state.cursors[list].filter) return "Nothing matches. Esc clears the filter.";
  if (!((0, import_rows3.scopeOf)(state)?.project ?? (!(0, import_rows3.scopeOf)(state) && state.projects.some(({ project }) => project))))
    return "None yet.";
  return list === "tasks" ? "No tasks. t adds one." : "No workspaces. n makes one.";
}
function position(state, list) {
  const counts = list === "tasks" ? (0, import_rows3.shownTasks)(state).map(({ task }) => !!task) : import_rows3.SHOWN[list](state).map(({ id }) => id !== import_state2.ALL_PROJECTS);
  const { index } = state.cursors[list];
  const among = (some) => some.filter(Boolean).length;
  return counts[index] ? `${among(counts.slice(0, index + 1))} of ${among(counts)}` : String(among(counts));
}
function listPanel(state, list, box, folded2, now) {
  const cursor = state.cursors[list];
  const [total, room, width] = [import_rows3.SHOWN[list](state).length, box.height - 2, box.width - 4];
  cursor.top = clamp(clamp(cursor.top, cursor.index - room + 1, cursor.index), 0, total - room);
  const focused = state.list === list && !state.inDetail;
  const rows = linesOf(state, list, [cursor.top, cursor.top + room], width, now).map((line, at) => {
    const isMarked = cursor.top + at === cursor.index && (state.list === list || list === "projects");
    const whole = [(0, import_text4.span)(isMarked ? "\u203A" : " ", import_text4.STYLE.active), ...(0, import_text4.fit)(line, width), (0, import_text4.blank)(1)];
    return isMarked && focused ? (0, import_text4.restyled)(whole, import_text4.STYLE.selected) : whole;
  });
  const label = (name) => [
    [
      (0, import_text4.span)(`${import_state2.LISTS.indexOf(name) + 1} `, import_text4.STYLE.dim),
      (0, import_text4.span)(TITLES[name], name !== list ? import_text4.STYLE.plain : focused ? import_text4.STYLE.active : import_text4.STYLE.bold)
    ],
    { panel: name }
  ];
  const { title, spots } = titleTabs(box, (folded2 ? import_state2.LISTS : [list]).map(label));
  const scope = list === "projects" ? void 0 : (0, import_rows3.scopeOf)(state);
  const footer = [
    when(cursor.filter, `/${cursor.filter}`, import_text4.STYLE.yellow),
    when(scope, scope?.name ?? "", import_text4.STYLE.bold),
    folded2 ? tally(state, scope) : [],
    when(total, position(state, list), borderStyle(focused))
  ];
  return {
    lines: frame(box, {
      title,
      footer: (0, import_text4.joined)(footer, "  "),
      border: borderStyle(focused),
      rows: total > 0 ? rows : [[(0, import_text4.span)(` ${whyEmpty(state, list)}`, import_text4.STYLE.dim)]],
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
var import_wording, import_rows3, import_state2, import_text4, TITLE_WIDTH, NOTE_WIDTH, TITLES;
var init_lists = __esm({
  "src/dashboard/view/lists.ts"() {
    "use strict";
    import_wording = __toESM(require_wording(), 1);
    import_rows3 = __toESM(require_rows(), 1);
    import_state2 = __toESM(require_state(), 1);
    import_text4 = __toESM(require_text(), 1);
    init_frame();
    init_labels();
    init_layout();
    init_workspace_list();
    [TITLE_WIDTH, NOTE_WIDTH] = [60, 11];
    TITLES = { projects: "Projects", workspaces: "Workspaces", tasks: "Tasks" };
  }
});

// src/dashboard/view/facts.ts
var facts_exports = {};
__export(facts_exports, {
  beginning: () => beginning,
  factLines: () => factLines,
  projectFacts: () => projectFacts,
  taskFacts: () => taskFacts
});
function factLines(facts, width) {
  return facts.flatMap(([label, value, style]) => {
    if (!value || value.length === 0) return [];
    const lines = typeof value === "string" ? (0, import_text5.wrap)(value, Math.max(8, width - LABEL_WIDTH), style) : [value];
    return lines.map((line, at) => [...(0, import_text5.fit)(when(at === 0, label, import_text5.STYLE.dim), LABEL_WIDTH), ...line]);
  });
}
function steps(heading, pairs) {
  const widest = Math.max(...pairs.map(([what]) => what.length));
  const lines = pairs.map(([what, does]) => [(0, import_text5.span)(`  ${what.padEnd(widest)}  `, import_text5.STYLE.key), (0, import_text5.span)(does)]);
  return [[], [(0, import_text5.span)(heading, import_text5.STYLE.bold)], [], ...lines];
}
function beginning({ projects }) {
  if (projects.length > 0) {
    return steps("Give each agent a branch, a worktree and a window.", [
      ["n", "make a workspace, with a first prompt"],
      ["t", "add a task to the queue"],
      ["?", "list every key"]
    ]);
  }
  return steps("There is no project yet. To begin:", [
    ["herd", "run it in any git repository"],
    ["L", "clone a repository"],
    ["herd demo", "watch a team of scripted agents"]
  ]);
}
function projectFacts(state, owner, width) {
  if (!owner) {
    const tasks2 = state.projects.flatMap(({ tasks: tasks3 }) => tasks3.filter(({ status }) => status !== "done"));
    return factLines(
      [
        ["projects", String(state.projects.length)],
        ["workspaces", String(state.workspaces.length)],
        ["agents", tally(state, void 0)],
        ["tasks", `${tasks2.length} to do`]
      ],
      width
    );
  }
  const { name, path, repo, project, workspaces, tasks, autopilot, mail, problems } = owner;
  const unread = mail.get("user");
  const counts = Object.entries(TASK_STATES).map(([status, [, style]]) => {
    const count = tasks.filter((task) => task.status === status).length;
    return when(count, `${count} ${status}`, style);
  });
  const facts = [
    ["project", name, import_text5.STYLE.bold],
    ["path", path && (0, import_paths.shortPath)(path)],
    ["repository", repo],
    ["state", !project && "Not cloned yet. Enter clones it.", import_text5.STYLE.yellow],
    ["workspaces", project && String(workspaces.length)],
    ["agents", tally(state, owner)],
    ["mail", !!unread && `${(0, import_wording2.plural)(unread, "message")} for you. Press i to read.`, import_text5.STYLE.yellow],
    ["tasks", project && (0, import_text5.joined)([...counts, autopilotLabel(owner)], ", ")],
    ["autopilot", autopilot.problem, import_text5.STYLE.red],
    ...[...new Set(problems.values())].map((problem) => ["problem", problem, import_text5.STYLE.red])
  ];
  return factLines(facts, width);
}
function taskFacts({ tasks }, task, width) {
  const mention = ({ id, title, status }) => `${TASK_STATES[status][0]} #${id} ${title}`;
  const named = (matches) => tasks.filter(matches).slice(0, 20).map(mention).join("\n");
  const facts = [
    [`#${task.id}`, task.title, import_text5.STYLE.bold],
    [
      "status",
      [task.status, task.phase, task.joined && "joined"].filter(Boolean).join(", "),
      TASK_STATES[task.status][1]
    ],
    ["why", task.reason, task.status === "failed" ? import_text5.STYLE.red : import_text5.STYLE.yellow],
    ["after", named(({ id }) => task.after.includes(id))],
    ["before", named(({ after }) => after.includes(task.id))],
    ["workspace", task.workspace],
    ["sent back", task.sentBack > 0 && (0, import_wording2.plural)(task.sentBack, "time")],
    ["issue", task.url]
  ];
  return [...factLines(facts, width), [], ...(0, import_text5.wrap)(task.body, width)];
}
var import_paths, import_wording2, import_text5, LABEL_WIDTH;
var init_facts = __esm({
  "src/dashboard/view/facts.ts"() {
    "use strict";
    import_paths = __toESM(require_paths(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_text5 = __toESM(require_text(), 1);
    init_labels();
    init_lists();
    LABEL_WIDTH = 13;
  }
});

// src/dashboard/view/detail.ts
var detail_exports = {};
__export(detail_exports, {
  detailPanel: () => detailPanel
});
function withoutWindow(state, { outline }, width) {
  const opens = [
    (0, import_text6.span)("Enter", import_text6.STYLE.key),
    (0, import_text6.span)(outline.error ? " carries on from that step." : " opens it.")
  ];
  if (outline.error)
    return [...(0, import_text6.wrap)(`The ${outline.step} step failed:
${outline.error}`, width, import_text6.STYLE.red), [], opens];
  if (outline.step) return [[(0, import_text6.span)(`At the ${outline.step} step\u2026`, import_text6.STYLE.dim)]];
  const isAlone = state.workspaces.every((row) => row.outline.main && row.panes.length === 0);
  return [
    [(0, import_text6.span)(`${outline.branch} has no window. `, import_text6.STYLE.dim), ...opens],
    ...isAlone ? beginning(state) : []
  ];
}
function contents(state, row, width) {
  if (state.projects.length === 0) return state.searched ? beginning(state) : [];
  const task = state.list === "tasks" ? (0, import_rows4.selectedTask)(state) : void 0;
  if (task?.task) return taskFacts(task.owner, task.task, width);
  if (!row) return projectFacts(state, task?.owner ?? (0, import_rows4.scopeOf)(state), width);
  if (state.tab === "Screen" && row.panes.length === 0) return withoutWindow(state, row, width);
  return state.detail?.subject === (0, import_rows4.detailSubject)(state) ? state.detail.lines(width) : [];
}
function paneNames(state, row) {
  const shown = (0, import_rows4.shownPane)(state, row);
  const names = row.panes.map((pane) => [
    (0, import_text6.span)(pane.role || pane.id, pane === shown ? import_text6.STYLE.bold : import_text6.STYLE.dim)
  ]);
  return row.panes.length > 1 && state.tab === "Screen" ? [(0, import_text6.span)(". ", import_text6.STYLE.key), ...(0, import_text6.joined)(names)] : [];
}
function detailPanel(state, box) {
  const row = state.list === "workspaces" ? (0, import_rows4.selectedWorkspace)(state) : void 0;
  const [room, width] = [box.height - 2, box.width - 4];
  const all = contents(state, row, width);
  const isScreen = state.tab === "Screen" && !!row?.panes.length;
  const last2 = Math.max(0, all.length - room);
  state.scroll = isScreen ? clamp(state.scroll, -last2, 0) : clamp(state.scroll, 0, last2);
  const top = isScreen ? last2 + state.scroll : state.scroll;
  const rows = all.slice(top, top + room).map((line) => [
    (0, import_text6.span)(" "),
    ...(0, import_text6.clip)(typeof line === "function" ? line() : line, width, isScreen ? "" : "\u2026")
  ]);
  const current = state.inDetail ? import_text6.STYLE.active : import_text6.STYLE.bold;
  const tabs = import_state3.TABS.map((tab) => [
    [(0, import_text6.span)(tab, tab === state.tab ? `${current};4` : import_text6.STYLE.dim)],
    { panel: "detail", tab }
  ]);
  const { title, spots } = titleTabs(box, row ? tabs : [[[(0, import_text6.span)("Detail", current)], { panel: "detail" }]]);
  const footer = row && (0, import_text6.joined)([when(true, row.outline.branch, borderStyle(state.inDetail)), paneNames(state, row)], "  ");
  return {
    lines: frame(box, {
      title,
      footer,
      border: borderStyle(state.inDetail),
      rows,
      scroll: [top, all.length]
    }),
    spots: [{ ...box, target: { panel: "detail" } }, ...spots]
  };
}
var import_rows4, import_state3, import_text6;
var init_detail = __esm({
  "src/dashboard/view/detail.ts"() {
    "use strict";
    import_rows4 = __toESM(require_rows(), 1);
    import_state3 = __toESM(require_state(), 1);
    import_text6 = __toESM(require_text(), 1);
    init_facts();
    init_frame();
    init_labels();
    init_layout();
  }
});

// src/dashboard/view/dialog.ts
var dialog_exports = {};
__export(dialog_exports, {
  dialogPicture: () => dialogPicture,
  fieldValue: () => fieldValue
});
function fieldValue({ editor, choices = [], chosen, hint = "" }, width, focused) {
  if (!editor) {
    const labels = choices.map((choice, at) => [
      (0, import_text7.span)(at === chosen ? `[${choice}]` : ` ${choice} `, at === chosen ? import_text7.STYLE.key : import_text7.STYLE.dim)
    ]);
    return (0, import_text7.skip)(labels.flat(), (0, import_text7.lineWidth)(labels.slice(0, chosen + 1).flat()) - width);
  }
  const [before, after] = editor.sides();
  const text = before + after;
  if (!focused) return [text ? (0, import_text7.span)(text) : (0, import_text7.span)(hint, import_text7.STYLE.dim)];
  const [under = " ", ...rest] = (0, import_text7.graphemes)((text ? after : hint).slice(0, 4 * width));
  const upToCursor = [(0, import_text7.span)(before.slice(-4 * width)), (0, import_text7.span)(under, import_text7.STYLE.reverse)];
  return [
    ...(0, import_text7.skip)(upToCursor, (0, import_text7.lineWidth)(upToCursor) - width),
    (0, import_text7.span)(rest.join(""), text ? import_text7.STYLE.plain : import_text7.STYLE.dim)
  ];
}
function formParts({ text, fields, selected, problem }, width) {
  const labels = Math.max(...fields.map(({ label }) => label.length)) + 2;
  const controls = fields.map((field, index) => {
    const label = (0, import_text7.span)(field.label.padEnd(labels), index === selected ? import_text7.STYLE.active : import_text7.STYLE.plain);
    return { index, line: [label, ...fieldValue(field, width - labels, index === selected)] };
  });
  const complaint = problem ? [[], ...(0, import_text7.wrap)(problem, width, import_text7.STYLE.red)] : [];
  return {
    text: text ? (0, import_text7.wrap)(text, width, import_text7.STYLE.dim) : [],
    controls: [...controls, ...complaint.map((line) => ({ line, index: selected }))]
  };
}
function questionParts(question, width) {
  const { text, options, selected } = question;
  if (wrapped.get(question)?.width !== width)
    wrapped.set(question, {
      width,
      lines: typeof text !== "string" ? text(width) : text ? (0, import_text7.wrap)(text, width) : []
    });
  const controls = options.flatMap(
    ({ key, label }, index) => (0, import_text7.wrap)(label, width - 3).map((part, at) => {
      const line = (0, import_text7.fit)([(0, import_text7.span)((at === 0 ? key : "").padEnd(3), import_text7.STYLE.key), ...part], width);
      return { index, line: index === selected ? (0, import_text7.restyled)(line, import_text7.STYLE.selected) : line };
    })
  );
  return { text: wrapped.get(question)?.lines ?? [], controls };
}
function hints(dialog, scrolls) {
  const hint = (shown, key, does) => shown ? [(0, import_text7.span)(key, import_text7.STYLE.key), (0, import_text7.span)(` ${does}`, import_text7.STYLE.dim)] : [];
  const isForm = dialog.kind === "form";
  const asks = isForm || dialog.options.length > 0 || dialog.pending;
  return (0, import_text7.joined)(
    [
      hint(isForm, "Enter", "done"),
      hint(isForm && dialog.fields.length > 1, "Tab", "next"),
      hint(isForm && dialog.fields[dialog.selected]?.choices, "\u2190\u2192", "choose"),
      hint(scrolls && !isForm, asks ? "PgDn" : "\u2191\u2193", "scroll"),
      hint(true, "Esc", asks ? "cancel" : "close")
    ],
    "  "
  );
}
function dialogPicture(dialog, screen) {
  const isLong = dialog.kind === "question" && (typeof dialog.text !== "string" || dialog.text.length > 1e3);
  const width = Math.min(screen.width - (screen.width > 40 ? 4 : 0), isLong ? 120 : 72);
  const { text, controls } = dialog.kind === "form" ? formParts(dialog, width - 4) : questionParts(dialog, width - 4);
  const most = Math.max(1, screen.height - 4);
  const gap = Number(text.length > 0 && controls.length > 0);
  const textRoom = Math.min(text.length, Math.max(most >> 1, most - gap - controls.length));
  const controlRoom = Math.max(0, Math.min(controls.length, most - gap - textRoom));
  const reached = controls.findLastIndex(({ index }) => index === dialog.selected) + 1;
  const shown = controls.slice(Math.max(0, reached - controlRoom)).slice(0, controlRoom);
  if (dialog.kind === "question") dialog.scroll = clamp(dialog.scroll, 0, text.length - textRoom);
  const top = dialog.kind === "question" ? dialog.scroll : 0;
  const rows = [...text.slice(top, top + textRoom), ...gap ? [[]] : [], ...shown.map(({ line }) => line)];
  const height = Math.min(rows.length + 2, screen.height);
  const box = {
    width,
    height,
    x: screen.width - width >> 1,
    y: Math.max(0, screen.height - 1 - height >> 1)
  };
  const alarming = dialog.kind === "question" && dialog.alarming;
  return {
    box,
    lines: frame(box, {
      title: when(true, dialog.title, alarming ? import_text7.STYLE.alarm : import_text7.STYLE.active),
      footer: hints(dialog, text.length > textRoom),
      border: alarming ? import_text7.STYLE.red : import_text7.STYLE.green,
      rows: rows.map((line) => [(0, import_text7.blank)(1), ...line]),
      scroll: [top, text.length - textRoom + height - 2]
    }),
    spots: shown.map(({ index }, at) => ({
      ...box,
      y: box.y + 1 + textRoom + gap + at,
      height: 1,
      target: { option: index }
    }))
  };
}
var import_text7, wrapped;
var init_dialog = __esm({
  "src/dashboard/view/dialog.ts"() {
    "use strict";
    import_text7 = __toESM(require_text(), 1);
    init_frame();
    init_labels();
    init_layout();
    wrapped = /* @__PURE__ */ new WeakMap();
  }
});

// src/dashboard/view/compose.ts
var compose_exports = {};
__export(compose_exports, {
  compose: () => compose
});
function keyLine(state, hints2, { width, height }, now) {
  if (state.filtering)
    return { lines: [[(0, import_text8.span)(" /", import_text8.STYLE.key), ...fieldValue(state.filtering, width - 2, true)]], spots: [] };
  const hasRow = (subject) => state.list === "workspaces" && state.workspaces.some(({ owner, outline }) => (0, import_state4.branchSubject)(owner, outline.branch) === subject);
  const job = [...state.jobs].find(({ subject }) => !hasRow(subject));
  const news = state.notice ? [(0, import_text8.span)(state.notice, import_text8.STYLE.green)] : job ? progress(job, now) : [];
  const widthOf = ({ key, label }) => key.length + label.length + 3;
  let room = ALWAYS.reduce((left, hint) => left - widthOf(hint), width - 1);
  const line = [(0, import_text8.span)(" "), ...news.length > 0 ? (0, import_text8.fit)(news, Math.max(0, room - 1)).concat((0, import_text8.span)(" ")) : []];
  const fitting = hints2.filter((hint) => {
    room -= widthOf(hint);
    return news.length === 0 && room >= 0;
  });
  const spots = [];
  for (const hint of [...fitting, ...ALWAYS]) {
    spots.push({
      x: (0, import_text8.lineWidth)(line),
      y: height - 1,
      width: widthOf(hint) - 2,
      height: 1,
      target: { key: hint.key }
    });
    line.push((0, import_text8.span)(hint.key, import_text8.STYLE.key), (0, import_text8.span)(` ${hint.label}  `));
  }
  return { lines: [line], spots };
}
function overlay(lines, { x, y, width }, over) {
  return lines.map((line, row) => {
    const [part, faint] = [over[row - y], (0, import_text8.restyled)(line, import_text8.STYLE.dim)];
    return part ? [...(0, import_text8.fit)(faint, x, ""), ...part, ...(0, import_text8.skip)(faint, x + width)] : faint;
  });
}
function compose(state, hints2, size, now) {
  if (size.width < SMALLEST.width || size.height < SMALLEST.height)
    return { lines: [(0, import_text8.fit)([(0, import_text8.span)("Too small. q quits.")], size.width)], spots: [] };
  const layout = layoutFor(state, size);
  const lines = Array.from({ length: size.height }, () => []);
  const spots = [];
  const place = (y, picture) => {
    for (const [at, line] of picture.lines.entries()) lines[y + at] = [...lines[y + at] ?? [], ...line];
    spots.push(...picture.spots);
  };
  for (const list of import_state4.LISTS) {
    const box = layout[list];
    if (box) place(box.y, listPanel(state, list, box, isFolded(size), now));
  }
  if (layout.detail) place(layout.detail.y, detailPanel(state, layout.detail));
  const keys = keyLine(state, hints2, size, now);
  place(size.height - 1, { ...keys, lines: keys.lines.map((line) => (0, import_text8.fit)(line, size.width, "")) });
  if (!state.dialog) return { lines, spots };
  const dialog = dialogPicture(state.dialog, size);
  return { lines: overlay(lines, dialog.box, dialog.lines), spots: dialog.spots };
}
var import_state4, import_text8, SMALLEST, ALWAYS;
var init_compose = __esm({
  "src/dashboard/view/compose.ts"() {
    "use strict";
    import_state4 = __toESM(require_state(), 1);
    import_text8 = __toESM(require_text(), 1);
    init_detail();
    init_dialog();
    init_labels();
    init_layout();
    init_lists();
    SMALLEST = { width: 24, height: 6 };
    ALWAYS = [
      { key: "?", label: "keys" },
      { key: "q", label: "quit" }
    ];
  }
});

// <stdin>
module.exports = {
  "dashboard/view/compose.ts": () => (init_compose(), __toCommonJS(compose_exports)),
  "dashboard/view/detail.ts": () => (init_detail(), __toCommonJS(detail_exports)),
  "dashboard/view/dialog.ts": () => (init_dialog(), __toCommonJS(dialog_exports)),
  "dashboard/view/facts.ts": () => (init_facts(), __toCommonJS(facts_exports)),
  "dashboard/view/frame.ts": () => (init_frame(), __toCommonJS(frame_exports)),
  "dashboard/view/labels.ts": () => (init_labels(), __toCommonJS(labels_exports)),
  "dashboard/view/layout.ts": () => (init_layout(), __toCommonJS(layout_exports)),
  "dashboard/view/lists.ts": () => (init_lists(), __toCommonJS(lists_exports)),
  "dashboard/view/workspace-list.ts": () => (init_workspace_list(), __toCommonJS(workspace_list_exports))
};
