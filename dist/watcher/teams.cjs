"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
async function keepTeamsUp({ projects, panes, server }) {
  for (const project of projects.filter(({ store }) => (0, import_files.statIfPresent)((0, import_node_path.join)(store, "team.json")))) {
    await (await Promise.resolve().then(() => require("../team/keep-up.cjs"))).keepTeamUp(project, panes, Number(server.pid));
  }
}
module.exports = {
  keepTeamsUp: keepTeamsUp
};
