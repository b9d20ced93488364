"use strict";
var import_node_path = require("node:path");
var import_errors = require("../../system/errors.cjs");
var import_store = require("../../system/store.cjs");
var import_environment = require("../../workspace/environment.cjs");
const file = ({ store }) => (0, import_node_path.join)(store, "autopilot-env.json");
const keptEnvironment = (project) => (0, import_store.readStored)(file(project), import_environment.STORED_VARIABLES).variables;
function keepEnvironment(project, variables) {
  (0, import_store.writeStored)(file(project), import_environment.STORED_VARIABLES, { variables });
}
function configProblem(project) {
  try {
    return project.loaded.untrusted.length > 0 ? 'The config has changed, and waits for trust.\nRun "herd trust".' : void 0;
  } catch (error) {
    return (0, import_errors.explain)(error).message;
  }
}
module.exports = {
  configProblem: configProblem,
  keepEnvironment: keepEnvironment,
  keptEnvironment: keptEnvironment
};
