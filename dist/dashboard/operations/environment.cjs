"use strict";
var import_build = require("../../container/build.cjs");
var import_down = require("../../container/down.cjs");
var import_logs = require("../../container/logs.cjs");
var import_starter = require("../../container/starter.cjs");
var import_state = require("../../container/state.cjs");
var import_status = require("../../container/status.cjs");
var import_up = require("../../container/up.cjs");
var import_close = require("../../lifecycle/close.cjs");
var import_services = require("../../lifecycle/services.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_control = require("../../tasks/autopilot/control.cjs");
var import_known_queues = require("../../tasks/known-queues.cjs");
var import_down2 = require("../../team/down.cjs");
var import_project = require("../../workspace/project.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
const LOG_LINES = 500;
async function startService(job, options) {
  const started = await (0, import_services.startServices)(await job.workspace(), options, job.reporter);
  return started.length > 0 ? `Started ${started.join(", ")}.` : "Every service is running already.";
}
async function stopService({ workspace }, { name }) {
  const stopped = await (0, import_services.stopServices)(await workspace(), name);
  return stopped.length > 0 ? `Stopped ${stopped.join(", ")}.` : "No service was running.";
}
async function containerUp({ workspace, reporter }) {
  await (0, import_up.upContainer)(await workspace(), {}, reporter);
  return "The container is up.";
}
async function containerDown({ workspace }) {
  return await (0, import_down.downContainer)(await workspace()) ? "The container is down. Its volumes are kept." : "It has no container.";
}
async function containerBuild({ workspace, reporter }) {
  await (0, import_build.buildContainer)(await workspace(), {}, reporter);
  return "The image is built. C, then s, runs it.";
}
async function containerInspect({ workspace }) {
  const containers = await (0, import_status.inspectContainer)(await workspace());
  return containers.length > 0 ? JSON.stringify(containers, null, 2) : "It has no container.";
}
async function containerLog({ workspace }) {
  const lines = [];
  await (0, import_logs.containerLogs)(await workspace(), { tail: LOG_LINES }, (line) => lines.push(line));
  return lines.join("\n") || "It has printed nothing.";
}
async function containerStarter({ project }, options) {
  const { preset, path } = await (0, import_starter.writeStarter)(await project(), options);
  return `Wrote the ${preset} starter in ${(0, import_paths.shortPath)(path)}`;
}
async function stopEverything({ reporter }, folders) {
  const problems = [];
  const attempt = (name, work) => work.catch((error) => void problems.push(`${name}: ${(0, import_errors.explain)(error).message}`));
  for (const folder of folders) {
    const project = await attempt(folder, (0, import_project.requireProjectAt)(folder));
    if (!project) continue;
    if ((0, import_known_queues.isAutopilotOn)(project)) await attempt(project.name, (0, import_control.turnAutopilotOff)(project));
    const workspaces = await attempt(project.name, (0, import_workspace.listWorkspaces)(project)) ?? [];
    if (workspaces.some(({ record }) => record.team)) await attempt(project.name, (0, import_down2.teamDown)(project));
    for (const workspace of workspaces) {
      reporter.step(workspace.branch);
      await attempt(workspace.branch, (0, import_close.closeWorkspace)(workspace));
      if ((0, import_state.hasContainer)(workspace)) await attempt(workspace.branch, (0, import_down.downContainer)(workspace));
    }
  }
  if (problems.length > 0)
    throw new import_errors.HerdError("failed", `These could not be stopped:
${(0, import_wording.indent)(problems.join("\n"))}`);
  return `Stopped everything in ${(0, import_wording.plural)(folders.length, "project")}. The files stay.`;
}
module.exports = {
  containerBuild: containerBuild,
  containerDown: containerDown,
  containerInspect: containerInspect,
  containerLog: containerLog,
  containerStarter: containerStarter,
  containerUp: containerUp,
  startService: startService,
  stopEverything: stopEverything,
  stopService: stopService
};
