"use strict";
var import_node_path = require("node:path");
var import_load = require("../config/load.cjs");
var import_user_file = require("../config/user-file.cjs");
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
function storeOf(commonDir) {
  return (0, import_paths.under)(commonDir, "herd");
}
async function placeOf(repository) {
  const { commonDir, checkout } = repository;
  if (checkout) return { commonDir, root: checkout, folder: checkout };
  const folder = (0, import_node_path.basename)(commonDir).startsWith(".") ? (0, import_node_path.dirname)(commonDir) : commonDir;
  const head = await (0, import_repository.readSymbolicRef)(commonDir, "HEAD");
  const main = (await (0, import_repository.listWorktrees)(repository)).find(
    (tree) => `refs/heads/${tree.branch}` === head && (0, import_repository.isPresent)(tree)
  );
  return { commonDir, root: main?.path ?? folder, folder };
}
async function openProject({ commonDir, checkout }) {
  const place = await placeOf({ commonDir, checkout });
  const loaded = await (0, import_load.loadConfig)(place).catch((error) => error);
  const project = {
    ...place,
    checkout,
    name: loaded instanceof Error ? (0, import_user_file.folderName)(place) : loaded.name,
    store: storeOf(commonDir),
    get loaded() {
      if (loaded instanceof Error) throw loaded;
      return loaded;
    },
    get config() {
      return project.loaded.config;
    }
  };
  return project;
}
async function projectAt(folder) {
  const repository = await (0, import_repository.findRepository)(folder);
  return repository && openProject(repository);
}
async function requireProjectAt(folder) {
  const project = await projectAt(folder);
  if (project) return project;
  throw new import_errors.HerdError(
    "usage",
    `${folder} is not in a git repository.
"cd" into one, pass --project, or make one with "git init".`
  );
}
module.exports = {
  openProject: openProject,
  projectAt: projectAt,
  requireProjectAt: requireProjectAt,
  storeOf: storeOf
};
