"use strict";
var import_outline = require("../../workspace/outline.cjs");
var import_records = require("../../workspace/records.cjs");
var import_state = require("./state.cjs");
const byName = (a, b) => Number(a.name > b.name) - Number(a.name < b.name);
const NEEDS = ["waiting", "failed", "exited", "finished"];
function hasFinished({ outline: outline2, agent }) {
  return outline2.state === "idle" && !!agent?.unseen;
}
function rank(row) {
  const need = NEEDS.indexOf(hasFinished(row) ? "finished" : row.outline.state);
  return need >= 0 ? need : NEEDS.length + Number(row.outline.state === "closed");
}
const needsPerson = (row) => rank(row) < NEEDS.length;
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
const outlines = /* @__PURE__ */ new WeakMap();
function keptOutline(workspace, panes, leases) {
  const from = JSON.stringify([
    panes.map((pane) => ({ ...pane, activity: 0 })),
    leases,
    (0, import_records.isPreparing)(workspace.record)
  ]);
  const kept = outlines.get(workspace);
  if (kept?.from === from) return kept.outline;
  const fresh = (0, import_outline.outline)(workspace, panes, leases);
  outlines.set(workspace, { from, outline: fresh });
  return fresh;
}
function workspaceRows(projects, allPanes, leases) {
  const panesOf = groupBy(allPanes, (pane) => `${pane.project} ${pane.workspaceId}`);
  const leasesOf = groupBy(leases, (lease) => lease.workspace);
  const rows = projects.flatMap(
    (owner) => owner.workspaces.map((workspace) => {
      const id = `${owner.id} ${workspace.id}`;
      const panes = panesOf.get(id) ?? [];
      const seen = keptOutline(workspace, panes, leasesOf.get(workspace.id) ?? []);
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
  const all = rows.length > 0 && !cursors.projects.filter ? [{ id: import_state.ALL_PROJECTS, owner: void 0 }] : [];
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
const SHOWN = {
  projects: shownProjects,
  workspaces: shownWorkspaces,
  tasks: shownTasks
};
function settle(cursor, rows) {
  const found = rows.findIndex(({ id }) => id === cursor.id);
  cursor.index = found >= 0 ? found : Math.max(0, Math.min(cursor.index, rows.length - 1));
  cursor.id = rows[cursor.index]?.id;
}
function settleAll(state) {
  const made = state.awaited && state.workspaces.find(({ owner, outline: outline2 }) => (0, import_state.branchSubject)(owner, outline2.branch) === state.awaited);
  if (made) {
    Object.assign(state, { awaited: void 0, list: "workspaces", pane: void 0 });
    Object.assign(state.cursors.workspaces, { id: made.id, filter: "" });
  }
  for (const list of import_state.LISTS) settle(state.cursors[list], SHOWN[list](state));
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
module.exports = {
  SHOWN: SHOWN,
  byName: byName,
  detailSubject: detailSubject,
  groupBy: groupBy,
  hasFinished: hasFinished,
  needsPerson: needsPerson,
  scopeOf: scopeOf,
  selectedProject: selectedProject,
  selectedTask: selectedTask,
  selectedWorkspace: selectedWorkspace,
  settleAll: settleAll,
  shownPane: shownPane,
  shownProjects: shownProjects,
  shownTasks: shownTasks,
  shownWorkspaces: shownWorkspaces,
  workspaceRows: workspaceRows
};
