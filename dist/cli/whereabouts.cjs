"use strict";
var import_reporter = require("../system/reporter.cjs");
var import_repository = require("../system/repository.cjs");
var import_project = require("../workspace/project.cjs");
var import_workspace = require("../workspace/workspace.cjs");
async function named(name) {
  return (await Promise.resolve().then(() => require("../workspace/known-projects.cjs"))).namedProject(name);
}
async function findProject(name) {
  if (name !== void 0) return named(name);
  const { HERD_ROOT } = process.env;
  return await (0, import_project.projectAt)((0, import_repository.currentFolder)()) ?? (HERD_ROOT ? (0, import_project.projectAt)(HERD_ROOT) : void 0);
}
async function requireProject(name) {
  const project = await findProject(name);
  if (project) return project;
  await (await Promise.resolve().then(() => require("../projects/bare.cjs"))).finishConversion((0, import_repository.currentFolder)(), import_reporter.UNATTENDED);
  return (0, import_project.requireProjectAt)((0, import_repository.currentFolder)());
}
async function findWorkspaceOrCurrent(project, name) {
  if (name !== void 0) return (0, import_workspace.findWorkspace)(project, name);
  const { HERD_WORKTREE } = process.env;
  return await (0, import_workspace.workspaceAt)(project, (0, import_repository.currentFolder)()) ?? (HERD_WORKTREE ? (0, import_workspace.workspaceAt)(project, HERD_WORKTREE) : void 0);
}
module.exports = {
  findProject: findProject,
  findWorkspaceOrCurrent: findWorkspaceOrCurrent,
  requireProject: requireProject
};
