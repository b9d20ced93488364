"use strict";
var import_errors = require("../system/errors.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_engine = require("./engine.cjs");
var import_state = require("./state.cjs");
function isConfigured(project) {
  return project.loaded.settings.some(({ key }) => key === "container.image" || key === "container.compose");
}
function requireConfigured(project) {
  if (isConfigured(project)) return;
  throw new import_errors.HerdError(
    "usage",
    `${project.name} has no [container] table with an image or a compose file.
"herd container init" writes one to start from.`
  );
}
function existingEnvironment(workspace) {
  const used = (0, import_state.readState)(workspace).engine;
  if (!used) requireConfigured(workspace.project);
  const config = workspace.project.config.container;
  return { workspace, config, engine: (0, import_engine.findEngine)(used ?? config.engine), name: (0, import_state.nameOf)(workspace) };
}
async function trustedEnvironment(given, reporter) {
  requireConfigured(given.project);
  const workspace = await (0, import_stranger.requireRunnable)(given, reporter);
  const config = workspace.project.config.container;
  const engine = (0, import_engine.findEngine)(config.engine ?? (0, import_state.readState)(workspace).engine);
  return { workspace, config, engine, name: (0, import_state.nameOf)(workspace) };
}
module.exports = {
  existingEnvironment: existingEnvironment,
  isConfigured: isConfigured,
  requireConfigured: requireConfigured,
  trustedEnvironment: trustedEnvironment
};
