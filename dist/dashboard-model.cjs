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

// src/dashboard/model/dialog.ts
var dialog_exports = {};
__export(dialog_exports, {
  YES_NO: () => YES_NO,
  question: () => question
});
function question(parts) {
  return { kind: "question", text: "", options: [], selected: -1, scroll: 0, answer: () => {
  }, ...parts };
}
var YES_NO;
var init_dialog = __esm({
  "src/dashboard/model/dialog.ts"() {
    "use strict";
    YES_NO = [
      { key: "y", label: "Yes" },
      { key: "n", label: "No" }
    ];
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// src/dashboard/model/state.ts
var state_exports = {};
__export(state_exports, {
  ALL_PROJECTS: () => ALL_PROJECTS,
  LISTS: () => LISTS,
  TABS: () => TABS,
  branchSubject: () => branchSubject,
  initialState: () => initialState,
  learn: () => learn,
  projectEntry: () => projectEntry
});
function initialState() {
  const cursor = (id) => ({ id, index: 0, top: 0, filter: "" });
  return {
    projects: [],
    workspaces: [],
    tasks: [],
    slow: /* @__PURE__ */ new Map(),
    version: 0,
    searched: false,
    list: "workspaces",
    inDetail: false,
    cursors: { projects: cursor(ALL_PROJECTS), workspaces: cursor(), tasks: cursor() },
    awaited: void 0,
    filtering: void 0,
    tab: "Screen",
    pane: void 0,
    detail: void 0,
    scroll: 0,
    dialog: void 0,
    jobs: /* @__PURE__ */ new Set(),
    notice: ""
  };
}
function projectEntry(name, project) {
  return {
    id: project?.commonDir ?? name,
    name,
    path: project?.folder ?? null,
    repo: null,
    project,
    workspaces: [],
    tasks: [],
    autopilot: { on: false },
    mail: /* @__PURE__ */ new Map(),
    problems: /* @__PURE__ */ new Map()
  };
}
function learn(state, id, facts) {
  state.slow.set(id, { ...state.slow.get(id), ...facts });
  state.version++;
}
var LISTS, TABS, ALL_PROJECTS, branchSubject;
var init_state = __esm({
  "src/dashboard/model/state.ts"() {
    "use strict";
    LISTS = ["projects", "workspaces", "tasks"];
    TABS = ["Screen", "Diff", "Mail", "Facts"];
    ALL_PROJECTS = "*";
    branchSubject = (owner, branch) => `${owner.id} ${branch}`;
  }
});

// src/dashboard/model/rows.ts
var rows_exports = {};
__export(rows_exports, {
  SHOWN: () => SHOWN,
  byName: () => byName,
  detailSubject: () => detailSubject,
  groupBy: () => groupBy,
  hasFinished: () => hasFinished,
  needsPerson: () => needsPerson,
  scopeOf: () => scopeOf,
  selectedProject: () => selectedProject,
  selectedTask: () => selectedTask,
  selectedWorkspace: () => selectedWorkspace,
  settleAll: () => settleAll,
  shownPane: () => shownPane,
  shownProjects: () => shownProjects,
  shownTasks: () => shownTasks,
  shownWorkspaces: () => shownWorkspaces,
  workspaceRows: () => workspaceRows
});
function hasFinished({ outline: outline2, agent }) {
  return outline2.state === "idle" && !!agent?.unseen;
}
function rank(row) {
  const need = NEEDS.indexOf(hasFinished(row) ? "finished" : row.outline.state);
  return need >= 0 ? need : NEEDS.length + Number(row.outline.state === "closed");
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
function workspaceRows(projects, allPanes, leases) {
  const panesOf = groupBy(allPanes, (pane) => `${pane.project} ${pane.workspaceId}`);
  const leasesOf = groupBy(leases, (lease) => lease.workspace);
  const rows = projects.flatMap(
    (owner) => owner.workspaces.map((workspace) => {
      const id = `${owner.id} ${workspace.id}`;
      const panes = panesOf.get(id) ?? [];
      const seen = (0, import_summary.outline)(workspace, panes, leasesOf.get(workspace.id) ?? []);
      const agents = panes.filter(({ state }) => state === seen.state);
      const agent = agents.find(({ unseen }) => unseen) ?? agents[0] ?? panes.find(({ kind }) => kind);
      return { id, owner, workspace, outline: seen, panes, agent };
    })
  );
  const since = (row) => needsPerson(row) && row.agent?.since || 0;
  return rows.sort((a, b) => rank(a) - rank(b) || since(a) - since(b));
}
function matching(rows, { filter }, textOf) {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => words.every((word) => textOf(row).toLowerCase().includes(word)));
}
function shownProjects({ projects, cursors }) {
  const rows = projects.map((owner) => ({ id: owner.id, owner }));
  const all = rows.length > 0 && !cursors.projects.filter ? [{ id: ALL_PROJECTS, owner: void 0 }] : [];
  return [...all, ...matching(rows, cursors.projects, ({ owner }) => owner.name)];
}
function scopeOf({ projects, cursors }) {
  return projects.find(({ id }) => id === cursors.projects.id);
}
function inScope(state, rows) {
  const scope = scopeOf(state);
  return scope ? rows.filter(({ owner }) => owner === scope) : rows;
}
function shownWorkspaces(state) {
  return matching(
    inScope(state, state.workspaces),
    state.cursors.workspaces,
    ({ outline: outline2, agent }) => `${outline2.branch} ${outline2.project} ${outline2.state} ${agent?.kind ?? ""}`
  );
}
function shownTasks(state) {
  return matching(
    inScope(state, state.tasks),
    state.cursors.tasks,
    ({ task, owner }) => task ? `#${task.id} ${task.title} ${task.status} ${owner.name}` : ""
  );
}
function settle(cursor, rows) {
  const found = rows.findIndex(({ id }) => id === cursor.id);
  cursor.index = found >= 0 ? found : Math.max(0, Math.min(cursor.index, rows.length - 1));
  cursor.id = rows[cursor.index]?.id;
}
function settleAll(state) {
  const made = state.awaited && state.workspaces.find(({ owner, outline: outline2 }) => branchSubject(owner, outline2.branch) === state.awaited);
  if (made) {
    Object.assign(state, { awaited: void 0, list: "workspaces", pane: void 0 });
    Object.assign(state.cursors.workspaces, { id: made.id, filter: "" });
  }
  for (const list of LISTS) settle(state.cursors[list], SHOWN[list](state));
}
function selectedWorkspace(state) {
  return state.workspaces.find(({ id }) => id === state.cursors.workspaces.id);
}
function selectedTask(state) {
  return state.tasks.find(({ id }) => id === state.cursors.tasks.id);
}
function selectedProject(state) {
  const row = state.list === "tasks" && selectedTask(state) || selectedWorkspace(state);
  return scopeOf(state) ?? row?.owner ?? state.projects.find(({ project }) => project);
}
function shownPane({ pane }, { panes, agent }) {
  return panes.find(({ id }) => id === pane) ?? agent ?? panes[0];
}
function detailSubject(state) {
  const { list, cursors, tab, pane } = state;
  return list === "workspaces" ? `${cursors.workspaces.id} ${tab} ${pane}` : `${list} ${cursors[list].id}`;
}
var import_summary, byName, NEEDS, needsPerson, SHOWN;
var init_rows = __esm({
  "src/dashboard/model/rows.ts"() {
    "use strict";
    import_summary = __toESM(require_summary(), 1);
    init_state();
    byName = (a, b) => Number(a.name > b.name) - Number(a.name < b.name);
    NEEDS = ["waiting", "failed", "exited", "finished"];
    needsPerson = (row) => rank(row) < NEEDS.length;
    SHOWN = {
      projects: shownProjects,
      workspaces: shownWorkspaces,
      tasks: shownTasks
    };
  }
});

// src/dashboard/model/session.ts
var session_exports = {};
var init_session = __esm({
  "src/dashboard/model/session.ts"() {
    "use strict";
  }
});

// src/dashboard/model/task-tree.ts
var task_tree_exports = {};
__export(task_tree_exports, {
  taskRows: () => taskRows,
  taskTree: () => taskTree
});
function taskTree(tasks) {
  const ids = new Set(tasks.map(({ id }) => id));
  const children = groupBy(tasks, ({ after }) => after.findLast((id) => ids.has(id)) ?? "");
  const placed = /* @__PURE__ */ new Set();
  const trees = [];
  for (const root of [...children.get("") ?? [], ...tasks]) {
    const tree = [];
    const stack = [{ task: root, stem: "", below: "" }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { task, stem, below } = next;
      if (placed.has(task.id)) continue;
      placed.add(task.id);
      tree.push({ task, stem });
      for (const [at, child] of (children.get(task.id) ?? []).toReversed().entries()) {
        const deeper = below.length < 2 * (MAX_DEPTH - 1) ? below + (at === 0 ? "  " : "\u2502 ") : below;
        stack.push({ task: child, stem: below + (at === 0 ? "\u2514 " : "\u251C "), below: deeper });
      }
    }
    trees.push(tree);
  }
  const isDone = (tree) => Number(tree.every(({ task }) => task.status === "done"));
  return trees.sort((a, b) => isDone(a) - isDone(b)).flat();
}
function taskRows(projects) {
  return projects.filter(({ tasks, autopilot }) => tasks.length > 0 || autopilot.on || autopilot.problem).flatMap((owner) => [
    { id: `${owner.id} #`, owner, task: void 0, stem: "" },
    ...taskTree(owner.tasks).map((row) => ({ ...row, id: `${owner.id} #${row.task.id}`, owner }))
  ]);
}
var MAX_DEPTH;
var init_task_tree = __esm({
  "src/dashboard/model/task-tree.ts"() {
    "use strict";
    init_rows();
    MAX_DEPTH = 6;
  }
});

// <stdin>
module.exports = {
  "dashboard/model/dialog.ts": () => (init_dialog(), __toCommonJS(dialog_exports)),
  "dashboard/model/rows.ts": () => (init_rows(), __toCommonJS(rows_exports)),
  "dashboard/model/session.ts": () => (init_session(), __toCommonJS(session_exports)),
  "dashboard/model/state.ts": () => (init_state(), __toCommonJS(state_exports)),
  "dashboard/model/task-tree.ts": () => (init_task_tree(), __toCommonJS(task_tree_exports))
};
