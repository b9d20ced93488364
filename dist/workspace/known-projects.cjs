"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_sources = require("../config/sources.cjs");
var import_user_file = require("../config/user-file.cjs");
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_store = require("../system/store.cjs");
var import_wording = require("../system/wording.cjs");
var import_project = require("./project.cjs");
const FORMAT = { version: 1, empty: () => ({ projects: {} }) };
const file = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "projects.json");
async function rememberProject({ commonDir, folder }) {
  if ((0, import_store.readStored)(file(), FORMAT).projects[commonDir] === folder) return;
  await (0, import_store.updateStored)(file(), FORMAT, ({ projects }) => {
    projects[commonDir] = folder;
  });
}
async function knownProjects() {
  const projects = [];
  for (const [commonDir, folder] of Object.entries((0, import_store.readStored)(file(), FORMAT).projects)) {
    const project = (0, import_node_fs.existsSync)(commonDir) ? await (0, import_project.projectAt)(folder) : void 0;
    if (project?.commonDir === commonDir) projects.push(project);
  }
  return projects;
}
async function foundProjects() {
  return (await Promise.resolve().then(() => require("./found-projects.cjs"))).projectsUnder((0, import_user_file.readUserFile)().projectsDir);
}
async function namedProject(name) {
  if (/^[/~.]/.test(name))
    return existingProject((0, import_paths.expandPath)(name, name.startsWith(".") ? (0, import_repository.currentFolder)() : "/"));
  const configured = await (0, import_sources.configuredProjects)();
  const folder = configured.find((entry) => entry.name === name)?.folder;
  if (folder && (0, import_node_fs.existsSync)(folder)) return (0, import_project.requireProjectAt)(folder);
  const known = await knownProjects();
  const isNamed = (project) => project.name === name;
  const candidates = known.some(isNamed) || folder ? known : await foundProjects();
  const [match, twin] = candidates.filter(isNamed);
  if (match && twin) {
    throw new import_errors.HerdError(
      "usage",
      `"${name}" could be ${(0, import_paths.shortPath)(match.folder)} or ${(0, import_paths.shortPath)(twin.folder)}.
Pass its path instead.`
    );
  }
  if (match) return match;
  if (folder)
    throw new import_errors.HerdError(
      "usage",
      `${name} is not at ${(0, import_paths.shortPath)(folder)} yet.
Fetch it with "herd clone ${name}".`
    );
  if ((0, import_node_fs.existsSync)(name)) return (0, import_project.requireProjectAt)((0, import_paths.expandPath)(name, (0, import_repository.currentFolder)()));
  const names = [...configured, ...known].map((project) => project.name);
  throw new import_errors.HerdError(
    "usage",
    `There is no project "${name}".${(0, import_wording.didYouMean)(name, names)}
"herd projects" lists them.`
  );
}
function existingProject(path) {
  if (!(0, import_node_fs.existsSync)(path))
    throw new import_errors.HerdError("usage", `There is no folder ${path}.
Pass a project's name or path.`);
  return (0, import_project.requireProjectAt)(path);
}
module.exports = {
  knownProjects: knownProjects,
  namedProject: namedProject,
  rememberProject: rememberProject
};
