"use strict";
var import_node_fs = require("node:fs");
var import_sources = require("../config/sources.cjs");
var import_files = require("../system/files.cjs");
var import_found_projects = require("../workspace/found-projects.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_project = require("../workspace/project.cjs");
async function projectRootedAt(folder) {
  const project = (0, import_node_fs.existsSync)(folder) ? await (0, import_project.projectAt)(folder) : void 0;
  return project && [project.folder, project.root].includes((0, import_files.realPath)(folder)) ? project : void 0;
}
async function listProjects() {
  const [known, found] = [await (0, import_known_projects.knownProjects)(), await (0, import_found_projects.projectsUnder)((await (0, import_sources.activeUserFile)()).projectsDir)];
  const listed = [];
  for (const { name, folder, repo = null } of await (0, import_sources.configuredProjects)()) {
    const project = (folder ? await projectRootedAt(folder) : void 0) ?? [...known, ...found].find((other) => other.name === name && (!folder || isNamedByUser(other)));
    listed.push({ name, path: project?.folder ?? folder ?? null, repo, source: "configured", project });
  }
  const seen = new Set(listed.map(({ project }) => project?.commonDir));
  for (const project of [...known, ...found]) {
    if (seen.has(project.commonDir)) continue;
    seen.add(project.commonDir);
    const source = known.includes(project) ? "known" : "found";
    listed.push({ name: project.name, path: project.folder, repo: null, source, project });
  }
  return listed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
function isNamedByUser(project) {
  try {
    return project.loaded.namedByUser;
  } catch {
    return false;
  }
}
module.exports = {
  listProjects: listProjects,
  projectRootedAt: projectRootedAt
};
