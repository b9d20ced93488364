"use strict";
var import_node_fs = require("node:fs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_check = require("./check.cjs");
var import_other_tools = require("./other-tools.cjs");
var import_schema = require("./schema.cjs");
var import_toml_file = require("./toml-file.cjs");
var import_user_file = require("./user-file.cjs");
const PROJECT_FILE = ".herd.toml";
const VARIABLES = {
  HERD_AGENT: "agent",
  HERD_LAYOUT: "layout",
  HERD_MODE: "mode",
  HERD_BASE: "base",
  HERD_EDITOR: "editor"
};
function variableLayers() {
  return Object.entries(VARIABLES).flatMap(([variable, key]) => {
    const value = process.env[variable]?.trim();
    const origin = `$${variable}`;
    return value ? [{ origin, values: (0, import_check.checkValues)(import_schema.PROJECT_SCHEMA, { [key]: value }, origin) }] : [];
  });
}
async function activeUserFile() {
  const profile = process.env.HERD_PROFILE;
  const isForeign = !!profile && !(0, import_node_fs.existsSync)((0, import_user_file.userFilePath)()) && (0, import_other_tools.hasForeignProjects)() && (await Promise.resolve().then(() => require("./foreign/codeherd.cjs"))).codeherdProfile() === profile;
  return (0, import_user_file.readUserFile)({ mayBeMissing: isForeign });
}
async function configuredProjects() {
  const { projects } = await activeUserFile();
  const foreign = (0, import_other_tools.hasForeignProjects)() ? await (await Promise.resolve().then(() => require("./foreign/choose.cjs"))).foreignProjects() : [];
  const all = [...projects, ...foreign];
  return all.filter(
    (project, at) => at < projects.length || all.findIndex(({ name, folder }) => name === project.name || folder === project.folder) === at
  );
}
function hasOwnConfig(place, entry) {
  return Object.keys(entry?.values ?? {}).length > 0 || (0, import_node_fs.existsSync)((0, import_paths.under)(place.root, PROJECT_FILE));
}
function layoutDefaults(place) {
  if (place.commonDir !== (0, import_paths.under)(place.folder, ".bare")) return [];
  const worktree_dir = `${place.root === place.folder ? "." : ".."}/{{ .Slug }}`;
  return [{ origin: "default", values: { worktree_dir } }];
}
async function readSources(place) {
  const user = await activeUserFile();
  const entry = (0, import_user_file.configuredEntry)(user.projects, place);
  const file = (0, import_paths.under)(place.root, PROJECT_FILE);
  if ((0, import_files.statIfPresent)(file)?.isSymbolicLink() && !entry && !(0, import_paths.isInside)(place.root, (0, import_files.realPath)(file))) {
    throw new import_errors.HerdError(
      "refused",
      `${(0, import_paths.shortPath)(file)} links to a file outside the repository.
Make it a plain file, or name the project under [projects] in your own config.`
    );
  }
  const own = (0, import_toml_file.readToml)(file);
  const isOwn = hasOwnConfig(place, entry);
  const foreign = !isOwn && (0, import_other_tools.mayHaveForeignConfig)(place) ? await (await Promise.resolve().then(() => require("./foreign/choose.cjs"))).readForeign(place) : void 0;
  const variables = (0, import_other_tools.foreignVariables)();
  const layers = [...layoutDefaults(place), ...variables.layers, ...foreign?.general ? foreign.layers : []];
  layers.push({ origin: user.path, values: user.values });
  if (foreign && !foreign.general) layers.push(...foreign.layers);
  if (own)
    layers.push({ origin: file, values: (0, import_check.checkValues)(import_schema.PROJECT_SCHEMA, own, file), fromRepository: true });
  if (entry)
    layers.push({ origin: `${user.path} [${(0, import_check.keyName)(["projects", entry.name])}]`, values: entry.values });
  layers.push(...variableLayers());
  const named = entry ?? foreign?.entry;
  return {
    name: named?.name ?? (0, import_user_file.folderName)(place),
    layers,
    namedByUser: named !== void 0,
    borrowed: foreign?.layers[0]?.origin,
    notes: [...foreign?.notes ?? [], ...variables.notes]
  };
}
module.exports = {
  PROJECT_FILE: PROJECT_FILE,
  activeUserFile: activeUserFile,
  configuredProjects: configuredProjects,
  hasOwnConfig: hasOwnConfig,
  readSources: readSources,
  variableLayers: variableLayers
};
