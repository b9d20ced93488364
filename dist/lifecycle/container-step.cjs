"use strict";
var import_stranger = require("../workspace/stranger.cjs");
function wantsContainer({ config }, launch = {}) {
  const panes = config.layouts[launch.layout ?? config.layout]?.panes ?? [];
  return launch.container === true || panes.some(({ container }) => container);
}
async function checkContainer(project, launch) {
  if (!wantsContainer(project, launch)) return;
  (await Promise.resolve().then(() => require("../container/environment.cjs"))).requireConfigured(project);
  (await Promise.resolve().then(() => require("../container/engine.cjs"))).findEngine(project.config.container.engine);
}
async function startWantedContainer(workspace, reporter) {
  const { project, record } = workspace;
  if ((0, import_stranger.isStrangers)(workspace) || !wantsContainer(project, record.launch)) return;
  reporter.step("starting its container");
  await (await Promise.resolve().then(() => require("../container/up.cjs"))).upContainer(workspace, { keepRunning: true }, reporter);
}
module.exports = {
  checkContainer: checkContainer,
  startWantedContainer: startWantedContainer,
  wantsContainer: wantsContainer
};
