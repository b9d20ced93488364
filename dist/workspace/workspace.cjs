"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_repository = require("../system/repository.cjs");
var import_wording = require("../system/wording.cjs");
var import_names = require("./names.cjs");
var import_records = require("./records.cjs");
function toWorkspace(project, worktree, record) {
  return {
    ...worktree,
    project,
    id: record.id,
    branch: worktree.branch ?? record.branch,
    main: worktree.path === project.root,
    folder: (0, import_records.workspaceFolder)(project.commonDir, record.id),
    record
  };
}
function adopt(project, worktree, records) {
  const { commonDir } = project;
  const admin = (0, import_records.adminOf)(commonDir, worktree.gitDir);
  const known = records.find((record2) => record2.admin === admin && (0, import_records.isCurrent)(commonDir, record2));
  if (known) return Object.assign(known, { branch: worktree.branch ?? known.branch, path: worktree.path });
  const reserved = records.find((record2) => record2.admin === void 0 && record2.path === worktree.path);
  if (reserved) return reserved;
  (0, import_records.dropRecords)(commonDir, records, (record2) => record2.admin === admin);
  const branch = worktree.branch ?? (0, import_node_path.basename)(worktree.path);
  const slugs = new Set(records.map(({ slug }) => slug.toLowerCase()));
  const indexes = records.map(({ index }) => index);
  const record = {
    id: (0, import_records.newId)(),
    admin,
    branch,
    path: worktree.path,
    slug: (0, import_names.firstFree)((0, import_names.slugOf)(branch), (slug) => slugs.has(slug.toLowerCase())),
    index: worktree.path === project.root ? 0 : (0, import_names.lowestFreeIndex)(indexes),
    made: false
  };
  (0, import_records.markWorktree)(commonDir, admin, record.id);
  records.push(record);
  return record;
}
async function workspacesFor(project, worktrees, records = (0, import_records.readRecords)(project.commonDir)) {
  const { commonDir } = project;
  const byAdmin = new Map(records.map((record) => [record.admin, record]));
  const known = worktrees.flatMap((worktree) => {
    const record = byAdmin.get((0, import_records.adminOf)(commonDir, worktree.gitDir));
    const agrees = record?.path === worktree.path && record.branch === (worktree.branch ?? record.branch);
    return agrees && (0, import_records.isCurrent)(commonDir, record) ? [toWorkspace(project, worktree, record)] : [];
  });
  if (known.length === worktrees.length) return known;
  return (0, import_records.updateRecords)(commonDir, (fresh) => {
    (0, import_records.sweepRecords)(commonDir, fresh);
    return worktrees.filter(import_repository.isPresent).map((worktree) => toWorkspace(project, worktree, adopt(project, worktree, fresh)));
  });
}
async function listWorkspaces(project) {
  const workspaces = await workspacesFor(project, (await (0, import_repository.listWorktrees)(project)).filter(import_repository.isPresent));
  return workspaces.sort((a, b) => a.record.index - b.record.index);
}
async function fromRecord(project, matches) {
  const records = (0, import_records.readRecords)(project.commonDir);
  const admin = records.find(matches)?.admin;
  const worktree = admin === void 0 ? void 0 : await (0, import_repository.readWorktree)(project, (0, import_records.gitDirOf)(project.commonDir, admin));
  return worktree && (0, import_repository.isPresent)(worktree) ? (await workspacesFor(project, [worktree], records))[0] : void 0;
}
async function workspaceById(project, id) {
  const workspace = await fromRecord(project, (record) => record.id === id);
  return workspace?.id === id ? workspace : void 0;
}
async function workspaceNamed(project, name) {
  const likely = await fromRecord(project, (record) => record.branch === name);
  if (likely?.branch === name && !likely.detached) return likely;
  const named = (await listWorkspaces(project)).filter(({ branch }) => branch === name);
  return named.find(({ detached }) => !detached) ?? named[0];
}
async function findWorkspace(project, name) {
  const workspace = await workspaceNamed(project, name);
  if (workspace) return workspace;
  const names = (await listWorkspaces(project)).map(({ branch }) => branch);
  throw new import_errors.HerdError(
    "usage",
    `${project.name} has no workspace "${name}".${(0, import_wording.didYouMean)(name, names, 2)}
"herd ls" lists them.`
  );
}
async function workspaceAt(project, folder) {
  const worktree = await (0, import_repository.worktreeAt)(project, folder);
  return worktree && (await workspacesFor(project, [worktree]))[0];
}
async function mainWorkspace(project) {
  const main = await workspaceAt(project, project.root);
  if (main) return main;
  throw new import_errors.HerdError(
    "usage",
    `${project.name} is bare, and its default branch has no worktree.
Make one with "herd new <that branch>".`
  );
}
function updateWorkspace(workspace, change) {
  return (0, import_records.updateRecords)(workspace.project.commonDir, (records) => {
    const record = records.find(({ id }) => id === workspace.id);
    if (!record) throw new import_errors.HerdError("failed", `${workspace.branch} was removed in the meantime.`);
    change(record);
    return { ...workspace, record };
  });
}
module.exports = {
  findWorkspace: findWorkspace,
  listWorkspaces: listWorkspaces,
  mainWorkspace: mainWorkspace,
  toWorkspace: toWorkspace,
  updateWorkspace: updateWorkspace,
  workspaceAt: workspaceAt,
  workspaceById: workspaceById,
  workspaceNamed: workspaceNamed
};
