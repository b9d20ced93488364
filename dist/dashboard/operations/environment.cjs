"use strict";
var import_build = require("../../container/build.cjs");
var import_down = require("../../container/down.cjs");
var import_logs = require("../../container/logs.cjs");
var import_starter = require("../../container/starter.cjs");
var import_status = require("../../container/status.cjs");
var import_up = require("../../container/up.cjs");
var import_services = require("../../lifecycle/services.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_stop_everything = require("../../tasks/stop-everything.cjs");
var import_project = require("../../workspace/project.cjs");
const LOG_LINES = 500;
async function startService(job, options) {
  const started = await (0, import_services.startServices)(await job.workspace(), options, job.reporter);
  const verb = options.restart ? "Restarted" : "Started";
  return started.length > 0 ? `${verb} ${started.join(", ")}.` : "Every service is running already.";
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
async function stopAll({ reporter }, folders) {
  await (0, import_stop_everything.stopEverything)(await Promise.all(folders.map(import_project.requireProjectAt)), reporter);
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
  stopAll: stopAll,
  stopService: stopService
};
