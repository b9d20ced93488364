"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_project = require("./project.cjs");
const MAX_DEPTH = 5;
const PASSED_OVER = /^\.|^node_modules$|__worktrees$/;
function subfolders(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true }).filter((entry) => (entry.isDirectory() || entry.isSymbolicLink()) && !PASSED_OVER.test(entry.name)).map(({ name }) => (0, import_node_path.join)(folder, name));
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"].includes((0, import_errors.errorCode)(error) ?? "")) return [];
    throw error;
  }
}
function repositoriesUnder(folder, depth) {
  return subfolders(folder).flatMap((inner) => {
    const isBare = inner.endsWith(".git") && (0, import_node_fs.existsSync)((0, import_node_path.join)(inner, "HEAD"));
    if (isBare || (0, import_node_fs.existsSync)((0, import_node_path.join)(inner, ".git"))) return [inner];
    return depth > 1 ? repositoriesUnder(inner, depth - 1) : [];
  });
}
async function projectsUnder(folder) {
  const found = /* @__PURE__ */ new Map();
  for (const repository of repositoriesUnder(folder, MAX_DEPTH).sort()) {
    const project = await (0, import_project.projectAt)(repository).catch(() => void 0);
    if (project) found.set(project.commonDir, project);
  }
  return [...found.values()];
}
module.exports = {
  projectsUnder: projectsUnder
};
