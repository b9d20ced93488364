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
function ensurePorts({ project, id, branch }, names) {
  const holder = { project: project.commonDir, workspace: id };
  return (0, import_leases.leasePorts)(
    { holder, projectName: project.name, branch, range: project.config.ports.range, isAbandoned },
    names
  );
}
module.exports = {
  ensurePorts: ensurePorts,
  heldPorts: heldPorts,
  isAbandoned: isAbandoned
};
