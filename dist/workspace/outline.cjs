"use strict";
var import_panes = require("./panes.cjs");
var import_ports = require("./ports.cjs");
var import_records = require("./records.cjs");
var import_service_ports = require("./service-ports.cjs");
const STATE_MARKS = {
  waiting: ["\u25C6", "yellow"],
  failed: ["\u2715", "red"],
  exited: ["\u2715", "red"],
  working: ["\u25CF", "green"],
  idle: ["\u25CB", "blue"],
  starting: ["\u25CC", "cyan"],
  preparing: ["\u25CC", "cyan"],
  closed: ["\xB7", "dim"]
};
function workspaceState(workspace, panes) {
  if (workspace.record.pending) return (0, import_records.isPreparing)(workspace.record) ? "preparing" : "failed";
  return panes.length === 0 ? "closed" : (0, import_panes.mostUrgent)(panes) ?? "idle";
}
function outline(workspace, allPanes, leases) {
  const { project, branch, detached, path, main, record } = workspace;
  const panes = allPanes.filter((0, import_panes.belongsTo)(workspace));
  const state = workspaceState(workspace, panes);
  return {
    project: project.name,
    branch,
    detached,
    path,
    main,
    index: record.index,
    window: panes[0]?.window ?? null,
    state,
    step: record.pending?.step ?? null,
    error: state === "failed" ? record.pending?.error ?? "herd was stopped during this step." : null,
    autoAccept: record.autoAccept ?? false,
    task: record.task ?? null,
    ports: (0, import_service_ports.withServicePorts)(workspace, (0, import_ports.heldPorts)(workspace, leases)),
    panes: panes.map(({ id, role, type, kind, state: state2, since, dead, exitCode }) => ({
      id,
      role,
      type,
      agent: kind || null,
      state: state2 ?? null,
      since: since ?? null,
      dead,
      exitCode: exitCode ?? null
    }))
  };
}
module.exports = {
  STATE_MARKS: STATE_MARKS,
  outline: outline,
  workspaceState: workspaceState
};
