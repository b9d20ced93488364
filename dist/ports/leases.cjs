"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_network = require("../system/network.cjs");
var import_paths = require("../system/paths.cjs");
var import_store = require("../system/store.cjs");
var import_choose = require("./choose.cjs");
const FORMAT = { version: 1, empty: () => ({ leases: [] }) };
const file = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "ports.json");
function listLeases() {
  return (0, import_store.readStored)(file(), FORMAT).leases;
}
function portsOf(holder, leases = listLeases()) {
  const held = leases.filter(
    (lease) => lease.workspace === holder.workspace && lease.project === holder.project
  );
  return Object.fromEntries(held.map(({ name, port }) => [name, port]));
}
async function freePort(request, name, leases) {
  const byPort = new Map(leases.map((lease) => [lease.port, lease]));
  for (const port of (0, import_choose.candidatePorts)(request.projectName, request.branch, name, request.range)) {
    const other = byPort.get(port);
    if ((!other || request.isAbandoned(other)) && await (0, import_network.isPortFree)(port)) return port;
  }
  throw new import_errors.HerdError(
    "failed",
    `No port from ${request.range.join(" to ")} is free for "${name}".
Widen ports.range, or remove workspaces that you have finished with.`
  );
}
function checkName(name, held) {
  if (name === "") throw new import_errors.HerdError("usage", 'A port needs a name, such as "web".');
  const twin = held.find((other) => (0, import_choose.portVariable)(other) === (0, import_choose.portVariable)(name));
  if (twin)
    throw new import_errors.HerdError(
      "usage",
      `The ports "${twin}" and "${name}" would both be $${(0, import_choose.portVariable)(name)}.
Rename one.`
    );
}
function leasePorts(request, names) {
  return (0, import_store.updateStored)(file(), FORMAT, async (data) => {
    for (const name of names) {
      const held = Object.keys(portsOf(request.holder, data.leases));
      if (held.includes(name)) continue;
      checkName(name, held);
      const port = await freePort(request, name, data.leases);
      data.leases = [
        ...data.leases.filter((lease) => lease.port !== port),
        { port, name, ...request.holder }
      ];
    }
    return portsOf(request.holder, data.leases);
  });
}
async function releaseLeases(matches) {
  if (!listLeases().some(matches)) return;
  await (0, import_store.updateStored)(file(), FORMAT, (data) => {
    data.leases = data.leases.filter((lease) => !matches(lease));
  });
}
function moveLeases(from, to) {
  return (0, import_store.updateStored)(file(), FORMAT, (data) => {
    data.leases = data.leases.map((lease) => lease.project === from ? { ...lease, project: to } : lease);
  });
}
module.exports = {
  leasePorts: leasePorts,
  listLeases: listLeases,
  moveLeases: moveLeases,
  portsOf: portsOf,
  releaseLeases: releaseLeases
};
