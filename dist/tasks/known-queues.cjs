"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_paths = require("../system/paths.cjs");
var import_store = require("../system/store.cjs");
const FORMAT = { version: 1, empty: () => ({ queues: {} }) };
const path = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "queues.json");
const knownQueues = () => (0, import_store.readStored)(path(), FORMAT).queues;
function updateKnownQueue(project, change) {
  return (0, import_store.updateStored)(path(), FORMAT, ({ queues }) => {
    for (const commonDir of Object.keys(queues)) if (!(0, import_node_fs.existsSync)(commonDir)) delete queues[commonDir];
    const known = { file: "", ...queues[project.commonDir], folder: project.folder };
    change(known);
    queues[project.commonDir] = known;
    return known;
  });
}
async function rememberQueue(project, file) {
  if (knownQueues()[project.commonDir]?.file !== file)
    await updateKnownQueue(project, (known) => Object.assign(known, { file }));
}
const isAutopilotOn = (project) => !!knownQueues()[project.commonDir]?.autopilot;
module.exports = {
  isAutopilotOn: isAutopilotOn,
  knownQueues: knownQueues,
  rememberQueue: rememberQueue,
  updateKnownQueue: updateKnownQueue
};
