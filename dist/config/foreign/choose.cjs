"use strict";
var import_node_path = require("node:path");
var import_paths = require("../../system/paths.cjs");
var import_merge = require("../merge.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_schema = require("../schema.cjs");
var import_user_file = require("../user-file.cjs");
var import_bouquet = require("./bouquet.cjs");
var import_codeherd = require("./codeherd.cjs");
var import_swarm = require("./swarm.cjs");
var import_swarmforge = require("./swarmforge.cjs");
var import_workmux = require("./workmux.cjs");
function codeherdReading(place) {
  const readings = (0, import_codeherd.readCodeherd)();
  const entry = (0, import_user_file.configuredEntry)(
    readings.flatMap((reading) => reading.entry ?? []),
    place
  );
  return entry && readings.find((reading) => reading.entry === entry);
}
async function worktreeTool(place) {
  const readers = [codeherdReading, import_bouquet.readBouquet, () => (0, import_swarm.readSwarm)(place.root), import_workmux.readWorkmux];
  let general;
  for (const read of readers) {
    const reading = await read(place);
    if (reading && !reading.general) return reading;
    general = reading ?? general;
  }
  return general;
}
function withTeam(tool, team) {
  const [below = [], above = []] = [tool, team].map(
    ({ layers }) => layers.flatMap((layer) => (0, import_merge.settingsIn)(import_schema.PROJECT_SCHEMA, layer))
  );
  const overridden = below.flatMap(({ key, origin, value }) => {
    const winner = above.find((setting) => setting.key === key && setting.value !== value);
    return winner ? [`${(0, import_paths.shortPath)(origin)}: its ${key} gives way to that of ${(0, import_paths.shortPath)(winner.origin)}.`] : [];
  });
  return {
    entry: tool.entry,
    layers: [...tool.layers, ...team.layers],
    notes: [...tool.notes, ...team.notes, ...overridden]
  };
}
async function readForeign(place) {
  const [tool, team] = [await worktreeTool(place), (0, import_swarmforge.readSwarmForge)(place.root)];
  const reading = tool && team ? withTeam(tool, team) : tool ?? team;
  if (!reading) return void 0;
  const passedOver = (0, import_other_tools.foreignFilesIn)(place).filter((path) => !reading.layers.some(({ origin }) => origin === path)).map(
    (path) => `${(0, import_paths.shortPath)(path)} is not read: ${(0, import_paths.shortPath)(reading.layers[0]?.origin ?? "")} comes first.`
  );
  return { ...reading, notes: [.../* @__PURE__ */ new Set([...reading.notes, ...passedOver])] };
}
async function foreignProjects() {
  return [
    ...(0, import_codeherd.readCodeherd)().flatMap(({ entry }) => entry ?? []),
    ...(await (0, import_swarm.swarmRepositories)()).map((folder) => ({ name: (0, import_node_path.basename)(folder), folder, values: {} }))
  ];
}
module.exports = {
  foreignProjects: foreignProjects,
  readForeign: readForeign
};
