"use strict";
var import_leases = require("../ports/leases.cjs");
var import_network = require("../system/network.cjs");
var import_git_status = require("./git-status.cjs");
var import_panes = require("./panes.cjs");
var import_ports = require("./ports.cjs");
var import_pull_status = require("./pull-status.cjs");
var import_service_ports = require("./service-ports.cjs");
var import_workspace = require("./workspace.cjs");
function workspaceState(workspace, panes) {
  if (workspace.record.pending) return (0, import_workspace.isPreparing)(workspace) ? "preparing" : "failed";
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
async function listeningPorts(ports) {
  const answers = await Promise.all(Object.values(ports).map(import_network.portAnswers));
  return Object.keys(ports).filter((_, at) => answers[at]);
}
async function summarise(workspaces) {
  const leases = (0, import_leases.listLeases)();
  const probe = async () => {
    const found = [];
    for (const workspace of workspaces)
      found.push(await listeningPorts((0, import_service_ports.withServicePorts)(workspace, (0, import_ports.heldPorts)(workspace, leases))));
    return found;
  };
  const [panes, statuses, listening] = await Promise.all([(0, import_panes.listPanes)(), (0, import_git_status.gitStatuses)(workspaces), probe()]);
  const pulls = await (0, import_pull_status.cachedPulls)(workspaces);
  return workspaces.map((workspace, at) => ({
    ...outline(workspace, panes, leases),
    git: statuses[at] ?? null,
    listening: listening[at] ?? [],
    pullRequest: pulls[at] ?? null
  }));
}
module.exports = {
  listeningPorts: listeningPorts,
  outline: outline,
  summarise: summarise,
  workspaceState: workspaceState
};
