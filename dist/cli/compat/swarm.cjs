"use strict";
var import_node_fs = require("node:fs");
var import_other_tools = require("../../config/other-tools.cjs");
var import_mapping = require("./mapping.cjs");
var import_swarmforge = require("./swarmforge.cjs");
const SWARM = [
  {
    name: "",
    summary: "herd dashboard; in a folder with swarmforge/, herd team up",
    to: async () => (0, import_node_fs.existsSync)(import_other_tools.REPOSITORY_FILES.swarmforge[0]) ? (0, import_swarmforge.startTeam)(".") : ["dashboard"]
  },
  ...["up", "down", "build", "status"].map((verb) => ({
    name: `container ${verb}`,
    summary: `herd container ${verb}`,
    to: () => ["container", verb]
  })),
  {
    name: "container logs",
    flags: { follow: { short: "f", doc: "Keep printing." } },
    summary: "herd container logs",
    to: (call) => ["container", "logs", ...(0, import_mapping.passed)(call, "follow")]
  }
];
module.exports = {
  SWARM: SWARM
};
