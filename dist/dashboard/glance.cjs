"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_leases = require("../ports/leases.cjs");
var import_errors = require("../system/errors.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_rows = require("./model/rows.cjs");
const LISTING = (0, import_tmux.query)(["list-panes", "-a", "-f", import_panes.IS_HERD_PANE], {
  ...import_panes.PANE_FIELDS,
  unseen: "#{@herd_unseen}",
  activity: "#{window_activity}"
});
const DIVIDER = `<${Math.random().toString(36).slice(2)}>`;
const captureCommand = (pane) => ["capture-pane", "-e", "-p", "-t", pane];
async function lookAtTmux(shown) {
  const capture = shown ? [["display-message", "-p", DIVIDER], captureCommand(shown)] : [];
  const output = await (0, import_tmux.askTmux)([LISTING.command, ...capture]).catch(
    (error) => shown ? (0, import_tmux.askTmux)([LISTING.command]) : Promise.reject(error)
  );
  const [listed = "", screen] = output.split(`${DIVIDER}
`);
  const panes = LISTING.rows(listed).map((row) => ({
    ...(0, import_panes.toPane)(row),
    unseen: !!row.unseen,
    activity: Number(row.activity)
  }));
  return { panes: [...new Map(panes.map((pane) => [pane.id, pane])).values()], screen };
}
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
  captureCommand: captureCommand,
  lookAtTmux: lookAtTmux,
  readPart: readPart,
  readWorkspaces: readWorkspaces,
  showPanes: showPanes,
  stampOf: stampOf,
  workspacesStamp: workspacesStamp
};
