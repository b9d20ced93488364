"use strict";
var import_engine = require("./engine.cjs");
var import_environment = require("./environment.cjs");
var import_objects = require("./objects.cjs");
var import_start = require("./start.cjs");
var import_state = require("./state.cjs");
async function isUp(environment) {
  if (!(0, import_state.readState)(environment.workspace).started) return false;
  return (await (0, import_objects.containersOf)(environment)).some(({ State }) => State.Running);
}
async function leaveOtherEngine({ workspace, engine, name }) {
  const { engine: used = engine, started } = (0, import_state.readState)(workspace);
  if (used === engine || !started) return;
  try {
    await (0, import_objects.removeObjects)((0, import_engine.findEngine)(used), { ...await (0, import_objects.objectsOf)(used, name), volumes: [] });
  } catch {
  }
}
async function upContainer(workspace, options, reporter) {
  const environment = await (0, import_environment.trustedEnvironment)(workspace, reporter);
  await (0, import_state.withContainerLock)(workspace, async () => {
    if (options.keepRunning && await isUp(environment)) return;
    await leaveOtherEngine(environment);
    if (environment.config.compose) await (await Promise.resolve().then(() => require("./compose.cjs"))).startCompose(environment, reporter);
    else await (0, import_start.startContainer)(environment, reporter);
  });
  return environment;
}
module.exports = {
  upContainer: upContainer
};
