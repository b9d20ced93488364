"use strict";
var import_leases = require("../ports/leases.cjs");
var import_network = require("../system/network.cjs");
var import_git_status = require("./git-status.cjs");
var import_outline = require("./outline.cjs");
var import_panes = require("./panes.cjs");
var import_ports = require("./ports.cjs");
var import_pull_status = require("./pull-status.cjs");
var import_service_ports = require("./service-ports.cjs");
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
    ...(0, import_outline.outline)(workspace, panes, leases),
    git: statuses[at] ?? null,
    listening: listening[at] ?? [],
    pullRequest: pulls[at] ?? null
  }));
}
module.exports = {
  listeningPorts: listeningPorts,
  summarise: summarise
};
