"use strict";
var import_environment = require("../workspace/environment.cjs");
var import_ports = require("../workspace/ports.cjs");
var import_env_file = require("./env-file.cjs");
const HOST_ONLY = ["HERD_BIN", "HERD_NODE", "HERD_ROOT"];
function leaseContainerPorts(workspace, names) {
  const { container, ports } = workspace.project.config;
  return (0, import_ports.leaseWithin)(workspace, container.port_range ?? ports.range, names);
}
async function containerVariables(workspace, role = "") {
  const { env, env_file: file } = workspace.project.config.container;
  const fromFile = file ? (0, import_env_file.readEnvFile)(workspace, file) : {};
  const own = await (0, import_environment.renderVariables)(workspace, "container.env", env, { ...process.env, ...fromFile });
  const herds = Object.entries((0, import_environment.herdVariables)(workspace, role)).filter(([name]) => !HOST_ONLY.includes(name));
  return { ...fromFile, ...own, ...Object.fromEntries(herds) };
}
function pickVariables(env, names) {
  return Object.fromEntries(names.flatMap((name) => env[name] === void 0 ? [] : [[name, env[name]]]));
}
module.exports = {
  containerVariables: containerVariables,
  leaseContainerPorts: leaseContainerPorts,
  pickVariables: pickVariables
};
