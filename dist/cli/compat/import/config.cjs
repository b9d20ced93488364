"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_smol_toml = require("../../../vendor/smol-toml.cjs")["smol-toml"]();
var import_choose = require("../../../config/foreign/choose.cjs");
var import_codeherd = require("../../../config/foreign/codeherd.cjs");
var import_swarm = require("../../../config/foreign/swarm.cjs");
var import_merge = require("../../../config/merge.cjs");
var import_save = require("../../../config/save.cjs");
var import_schema = require("../../../config/schema.cjs");
var import_sources = require("../../../config/sources.cjs");
var import_user_file = require("../../../config/user-file.cjs");
var import_decode = require("../../../system/decode.cjs");
var import_paths = require("../../../system/paths.cjs");
var import_project = require("../../../workspace/project.cjs");
var import_user_entry = require("./user-entry.cjs");
function inForce({ layers, general }, user) {
  const own = { origin: user.path, values: user.values };
  const winners = new Map(
    [...layers, ...general ? [own] : []].flatMap(
      (layer) => (0, import_merge.settingsIn)(import_schema.PROJECT_SCHEMA, layer).map((setting) => [setting.key, { setting, layer }])
    )
  );
  const those = (shared) => [...winners.values()].flatMap(
    ({ setting, layer }) => layer !== own && !!layer.fromRepository === shared ? [setting] : []
  );
  return { shared: those(true), personal: those(false) };
}
function importReading(subject, reading, user, dryRun) {
  const { name, folder, project, entry } = subject;
  const { shared, personal } = inForce(reading, user);
  const sharedPath = (0, import_node_path.join)(project?.root ?? folder, import_sources.PROJECT_FILE);
  const sharedText = shared.length > 0 ? `${(0, import_smol_toml.stringify)((0, import_merge.toTable)(shared)).trim()}
` : void 0;
  const present = (0, import_decode.readText)(sharedPath);
  const hasEntry = Object.keys(entry?.values ?? {}).length > 0;
  if (hasEntry || project && (0, import_sources.hasOwnConfig)(project, entry) && present !== sharedText)
    return { files: [], notes: [`${name} has herd config of its own, which was left as it is.`] };
  const place = entry ? {} : { repo: reading.entry?.repo, path: (0, import_paths.shortPath)(folder) };
  const values = JSON.parse(JSON.stringify({ ...place, ...(0, import_merge.toTable)(personal) }));
  const personalEdit = personal.length > 0 ? (0, import_user_entry.withEntry)(user.path, name, values, !!entry) : void 0;
  const files = [];
  if (sharedText && present === void 0) {
    if (!dryRun) (0, import_save.saveConfig)(sharedPath, sharedText);
    files.push({ project: name, path: sharedPath, text: sharedText });
  }
  if (personalEdit) {
    if (!dryRun) (0, import_save.saveConfig)(user.path, personalEdit.whole, 384);
    files.push({ project: name, path: user.path, text: personalEdit.added });
  }
  return { files, notes: reading.notes };
}
async function importConfig(project, dryRun) {
  const user = await (0, import_sources.activeUserFile)();
  const reading = await (0, import_choose.readForeign)(project);
  if (!reading) return { files: [], notes: [] };
  const entry = (0, import_user_file.configuredEntry)(user.projects, project);
  return importReading({ name: project.name, folder: project.folder, project, entry }, reading, user, dryRun);
}
async function importAll(dryRun) {
  const results = [];
  const folders = new Set(await (0, import_swarm.swarmRepositories)());
  for (const reading of (0, import_codeherd.readCodeherd)()) {
    const { name = "", folder = "" } = reading.entry ?? {};
    const user = await (0, import_sources.activeUserFile)();
    const entry = user.projects.find((known) => known.name === name);
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(folder, ".git"))) folders.add(folder);
    else results.push(importReading({ name, folder, entry }, reading, user, dryRun));
  }
  for (const folder of folders) {
    const project = await (0, import_project.projectAt)(folder);
    if (project) results.push(await importConfig(project, dryRun));
  }
  return {
    files: results.flatMap(({ files }) => files),
    notes: [...new Set(results.flatMap(({ notes }) => notes))]
  };
}
module.exports = {
  importAll: importAll,
  importConfig: importConfig
};
