"use strict";
var import_node_path = require("node:path");
var import_store = require("../system/store.cjs");
const FORMAT = { version: 1, empty: () => ({ roles: [] }) };
const file = (project) => (0, import_node_path.join)(project.store, "team.json");
const teamLock = (project) => (0, import_node_path.join)(project.store, "locks", "team");
function readTeam(project) {
  return (0, import_store.readStored)(file(project), FORMAT);
}
function writeTeam(project, state) {
  (0, import_store.writeStored)(file(project), FORMAT, state);
}
module.exports = {
  readTeam: readTeam,
  teamLock: teamLock,
  writeTeam: writeTeam
};
