"use strict";
var import_leases = require("../../ports/leases.cjs");
var import_network = require("../../system/network.cjs");
var import_ports = require("../../workspace/ports.cjs");
var import_project = require("../../workspace/project.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
async function port(call) {
  const [name = "", workspace] = call.args;
  await call.report((await (0, import_ports.ensurePorts)(await call.workspace(workspace), [name]))[name], String);
}
async function ports(call) {
  const current = call.flag("all") ? void 0 : await call.projectIfAny();
  const leases = (0, import_leases.listLeases)();
  const rows = [];
  for (const commonDir of current ? [current.commonDir] : new Set(leases.map(({ project }) => project))) {
    const project = current ?? await (0, import_project.projectAt)(commonDir);
    if (project?.commonDir !== commonDir) continue;
    for (const { id, branch } of await (0, import_workspace.listWorkspaces)(project)) {
      for (const { name, port: port2 } of leases.filter(
        (lease) => lease.workspace === id && lease.project === commonDir
      )) {
        rows.push({ project: project.name, branch, name, port: port2, listening: await (0, import_network.portAnswers)(port2) });
      }
    }
  }
  const { table } = await Promise.resolve().then(() => require("../present.cjs"));
  const cells = rows.map((row) => [
    row.project,
    row.branch,
    row.name,
    String(row.port),
    row.listening ? "yes" : "no"
  ]);
  await call.report(
    rows,
    () => rows.length > 0 ? table(call.terminal, ["PROJECT", "WORKSPACE", "NAME", "PORT", "ANSWERS"], cells) : ""
  );
  if (rows.length === 0)
    call.terminal.done(
      'No ports are leased. {{ port "web" }} in a template, or "herd port web", leases one.'
    );
}
module.exports = {
  port: port,
  ports: ports
};
