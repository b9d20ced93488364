"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_leases = require("../ports/leases.cjs");
var import_errors = require("../system/errors.cjs");
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_rows = require("./model/rows.cjs");
function stampOf(paths) {
  const changedAt = (path) => {
    try {
      return (0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.ctimeMs;
    } catch {
      return void 0;
    }
  };
  return paths.map(changedAt).join();
}
async function readPart(owner, part, read) {
  try {
    await read();
    owner.problems.delete(part);
  } catch (error) {
    owner.problems.set(part, (0, import_errors.explain)(error).message);
  }
}
function readWorkspaces(owner) {
  return readPart(owner, "workspaces", async () => {
    owner.workspaces = owner.project ? await (0, import_workspace.listWorkspaces)(owner.project) : [];
  });
}
function recallWorkspaces(owner) {
  const { project } = owner;
  return readPart(owner, "workspaces", () => {
    if (!project) return;
    const records = (0, import_records.readRecords)(project.commonDir).sort((a, b) => a.index - b.index);
    owner.workspaces = records.flatMap((record) => {
      const { admin, path, branch } = record;
      if (admin === void 0) return [];
      return (0, import_workspace.toWorkspace)(
        project,
        { path, branch, detached: false, gitDir: (0, import_records.gitDirOf)(project.commonDir, admin) },
        record
      );
    });
  });
}
function workspacesStamp({ project, workspaces }) {
  const shared = project ? [(0, import_node_path.join)(project.store, "workspaces.json"), (0, import_node_path.join)(project.commonDir, "worktrees")] : [];
  return stampOf([...shared, ...workspaces.flatMap(({ gitDir, path }) => [gitDir, `${path}/.git`])]);
}
function showPanes(state, panes) {
  state.version++;
  try {
    state.workspaces = (0, import_rows.workspaceRows)(state.projects, panes, (0, import_leases.listLeases)());
  } catch (error) {
    state.workspaces = (0, import_rows.workspaceRows)(state.projects, panes, []);
    throw error;
  }
}
module.exports = {
  readPart: readPart,
  readWorkspaces: readWorkspaces,
  recallWorkspaces: recallWorkspaces,
  showPanes: showPanes,
  stampOf: stampOf,
  workspacesStamp: workspacesStamp
};
