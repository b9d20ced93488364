"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_paths = require("../system/paths.cjs");
const REPOSITORY_FILES = {
  bouquet: [".bouquet.toml"],
  workmux: [".workmux.yaml", ".workmux.yml"],
  swarmforge: ["swarmforge/swarmforge.conf"]
};
const USER_FOLDERS = ["codeherd", "bouquet", "swarm", "workmux"];
const BOUQUET_CHOICE = "herd/bouquet.json";
function userFolder(tool) {
  return [(0, import_paths.xdgDir)("XDG_CONFIG_HOME", ".config"), (0, import_paths.under)((0, import_paths.home)(), ".config")].map((folder) => (0, import_paths.under)(folder, tool)).find(import_node_fs.existsSync);
}
function hasSwarmConfig() {
  return !!(process.env.SWARM_AI_WORKING_DIR || process.env.AI_WORKING_DIR || userFolder("swarm"));
}
function hasForeignProjects() {
  return hasSwarmConfig() || userFolder("codeherd") !== void 0;
}
function foreignFilesIn({ root }) {
  return Object.values(REPOSITORY_FILES).flat().map((name) => (0, import_paths.under)(root, name)).filter(import_node_fs.existsSync);
}
function mayHaveForeignConfig(place) {
  return hasForeignProjects() || !!(userFolder("bouquet") || userFolder("workmux")) || foreignFilesIn(place).length > 0 || (0, import_node_fs.existsSync)((0, import_paths.under)(place.commonDir, BOUQUET_CHOICE));
}
const SWARMFORGE_FOLDERS = [
  ".swarmforge/",
  ".worktrees/",
  "swarmtools/",
  "logs/",
  "agent_context/"
];
function repositoryHabits(folder) {
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, REPOSITORY_FILES.swarmforge[0])) ? { branch: "master", ignore: SWARMFORGE_FOLDERS } : {};
}
function foreignVariables() {
  const editor = process.env.ZPROJ_EDITOR?.trim();
  const cooldown = process.env.ZPROJ_NOTIFY_COOLDOWN?.trim();
  const layers = editor ? [{ origin: "$ZPROJ_EDITOR", values: { editor } }] : [];
  if (!cooldown) return { layers, notes: [] };
  const interval = Math.ceil(Number(cooldown));
  return interval >= 0 && interval <= 3600 ? {
    layers: [...layers, { origin: "$ZPROJ_NOTIFY_COOLDOWN", values: { notify: { interval } } }],
    notes: []
  } : { layers, notes: [`$ZPROJ_NOTIFY_COOLDOWN has no effect: "${cooldown}" is not 0 to 3600 seconds.`] };
}
module.exports = {
  BOUQUET_CHOICE: BOUQUET_CHOICE,
  REPOSITORY_FILES: REPOSITORY_FILES,
  SWARMFORGE_FOLDERS: SWARMFORGE_FOLDERS,
  foreignFilesIn: foreignFilesIn,
  foreignVariables: foreignVariables,
  hasForeignProjects: hasForeignProjects,
  hasSwarmConfig: hasSwarmConfig,
  mayHaveForeignConfig: mayHaveForeignConfig,
  repositoryHabits: repositoryHabits,
  userFolder: userFolder
};
