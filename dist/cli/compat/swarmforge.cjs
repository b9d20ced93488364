"use strict";
var import_node_path = require("node:path");
var import_swarmforge = require("../../config/foreign/swarmforge.cjs");
var import_other_tools = require("../../config/other-tools.cjs");
var import_repository = require("../../projects/repository.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
async function startTeam(given) {
  const folder = (0, import_node_path.resolve)(given);
  if (!(0, import_swarmforge.readSwarmForge)(folder)) {
    throw new import_errors.HerdError(
      "usage",
      `${(0, import_paths.shortPath)(folder)} has no ${import_other_tools.REPOSITORY_FILES.swarmforge[0]}.
Name the folder that has, or start a team with "herd team init".`
    );
  }
  await (0, import_repository.makeRepository)(folder, (0, import_other_tools.repositoryHabits)(folder));
  return ["team", "up", `--project=${folder}`];
}
const SWARMFORGE = [
  { name: "", args: ["[dir]"], summary: "herd team up", to: ({ args: [dir = "."] }) => startTeam(dir) }
];
module.exports = {
  SWARMFORGE: SWARMFORGE,
  startTeam: startTeam
};
