"use strict";
var import_leases = require("../ports/leases.cjs");
var import_errors = require("../system/errors.cjs");
var import_records = require("./records.cjs");
function isAbandoned(lease) {
  try {
    const record = (0, import_records.readRecords)(lease.project).find(({ id }) => id === lease.workspace);
    return !record || !(0, import_records.isCurrent)(lease.project, record);
  } catch (error) {
    if (error instanceof import_errors.HerdError) return false;
    throw error;
  }
}
function heldPorts({ project, id }, leases) {
  return (0, import_leases.portsOf)({ project: project.commonDir, workspace: id }, leases);
}
function leaseWithin({ project, id, branch }, range, names) {
  const holder = { project: project.commonDir, workspace: id };
  return (0, import_leases.leasePorts)({ holder, projectName: project.name, branch, range, isAbandoned }, names);
}
async function ensurePorts(workspace, names) {
  const { project, record } = workspace;
  const before = heldPorts(workspace);
  if (names.every((name) => Object.hasOwn(before, name))) return before;
  const ports = await leaseWithin(workspace, project.config.ports.range, names);
  if (record.open) await (await Promise.resolve().then(() => require("./port-label.cjs"))).showPorts(workspace);
  return ports;
}
module.exports = {
  ensurePorts: ensurePorts,
  heldPorts: heldPorts,
  isAbandoned: isAbandoned,
  leaseWithin: leaseWithin
};
