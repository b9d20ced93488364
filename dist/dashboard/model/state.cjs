"use strict";
const LISTS = ["projects", "workspaces", "tasks"];
const TABS = ["Screen", "Diff", "Mail", "Facts"];
const ALL_PROJECTS = "*";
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
  const known = state.slow.get(id);
  const merged = { ...known, ...facts };
  if (JSON.stringify(merged) === JSON.stringify(known)) return;
  state.slow.set(id, merged);
  state.version++;
}
const branchSubject = (owner, branch) => `${owner.id} ${branch}`;
module.exports = {
  ALL_PROJECTS: ALL_PROJECTS,
  LISTS: LISTS,
  TABS: TABS,
  branchSubject: branchSubject,
  initialState: initialState,
  learn: learn,
  projectEntry: projectEntry
};
