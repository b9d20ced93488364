"use strict";
var import_services = require("../../lifecycle/services.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_present = require("../present.cjs");
function stateLabel(terminal, { state, exitCode }) {
  if (state === "running") return terminal.paint("green", "\u25CF running");
  if (state !== "crashed") return terminal.paint("dim", `\xB7 ${state}`);
  return terminal.paint("red", `\u2715 crashed${exitCode === null ? "" : ` (exit code ${exitCode})`}`);
}
async function target(call) {
  const [name, named] = call.args;
  const project = await call.project();
  const isService = project.config.services.some((service) => service.name === name);
  const whole = name !== void 0 && named === void 0 && !isService && await (0, import_workspace.workspaceNamed)(project, name);
  return whole ? { workspace: whole, name: void 0 } : { workspace: await call.workspace(named), name };
}
async function list(call) {
  const { terminal } = call;
  const project = await call.project();
  const all = call.flag("all");
  const services = [];
  for (const workspace of all ? await (0, import_workspace.listWorkspaces)(project) : [await call.workspace(call.args[0])])
    services.push(...await (0, import_services.listServices)(workspace));
  const row = (service) => [
    all ? service.workspace : "",
    terminal.paint("bold", service.name),
    stateLabel(terminal, service),
    service.port === null ? "" : `${service.port}${service.listening ? "\u2713" : ""}`,
    terminal.paint("dim", service.command ?? "")
  ];
  await call.report(
    services,
    () => services.length > 0 ? (0, import_present.table)(terminal, ["WORKSPACE", "SERVICE", "STATE", "PORT", "COMMAND"], services.map(row)) : ""
  );
  if (project.loaded.untrusted.some(({ key }) => key === "services"))
    terminal.warn(`${project.name}'s services wait for "herd trust".`);
  else if (services.length === 0)
    terminal.print(call.flag("json") ? "" : `${project.name} has no [[services]].`);
}
async function startOrRestart(call, restart2) {
  const { workspace, name } = await target(call);
  const started = await (0, import_services.startServices)(workspace, { name, restart: restart2 }, call.terminal);
  call.terminal.done(
    started.length > 0 ? `${restart2 ? "Restarted" : "Started"} ${started.join(", ")} in ${workspace.branch}` : `${name ?? "Every service"} is running already.`
  );
}
const start = (call) => startOrRestart(call, false);
const restart = (call) => startOrRestart(call, true);
async function stop(call) {
  const { workspace, name } = await target(call);
  const stopped = await (0, import_services.stopServices)(workspace, name);
  call.terminal.done(
    stopped.length > 0 ? `Stopped ${stopped.join(", ")} in ${workspace.branch}` : `${name === void 0 ? "No service was" : `${name} was not`} running.`
  );
}
async function logs(call) {
  const { workspace, name } = await target(call);
  const names = name === void 0 ? (await (0, import_services.listServices)(workspace)).map((service) => service.name) : [name];
  const outputs = [];
  for (const each of names)
    outputs.push({ name: each, output: await (0, import_services.serviceOutput)(workspace, each, call.number("lines")) });
  await call.report(
    outputs,
    () => outputs.map(
      (each) => (names.length > 1 ? `${call.terminal.paint("bold", `\u203A ${each.name}`)}
` : "") + each.output
    ).join("\n\n")
  );
}
module.exports = {
  list: list,
  logs: logs,
  restart: restart,
  start: start,
  stop: stop
};
