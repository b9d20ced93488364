"use strict";
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_glance = require("./glance.cjs");
var import_table = require("./keys/table.cjs");
var import_rows = require("./model/rows.cjs");
var import_state = require("./model/state.cjs");
var import_screen = require("./terminal/screen.cjs");
var import_compose = require("./view/compose.cjs");
function selectFirst(state, project, alone) {
  if (alone) state.cursors.projects.id = project?.commonDir;
  const rows = (0, import_rows.shownWorkspaces)(state);
  const own = rows.filter(({ owner }) => owner.id === project?.commonDir);
  const folder = alone || !project ? "" : (0, import_repository.currentFolder)();
  const here = own.filter(({ workspace }) => folder && (0, import_paths.isInside)(workspace.path, folder)).sort((a, b) => b.workspace.path.length - a.workspace.path.length);
  state.cursors.workspaces.id = (rows.find(import_rows.needsPerson) ?? here[0] ?? own[0])?.id;
  (0, import_rows.settleAll)(state);
}
async function firstPaint(seen, project, alone) {
  const state = (0, import_state.initialState)();
  const known = await (0, import_known_projects.knownProjects)().catch(() => []);
  const projects = new Map([...known, ...project ? [project] : []].map((one) => [one.commonDir, one]));
  state.projects = [...projects.values()].map((one) => (0, import_state.projectEntry)(one.name, one)).sort(import_rows.byName);
  for (const owner of state.projects)
    await (owner.project === project ? import_glance.readWorkspaces : import_glance.recallWorkspaces)(owner);
  const screen = (0, import_screen.takeScreen)();
  try {
    await seen.then(({ panes }) => (0, import_glance.showPanes)(state, panes)).catch(() => {
    });
    selectFirst(state, project, alone);
    screen.paint((0, import_compose.compose)(state, (0, import_table.hintsFor)(state), screen.size(), Date.now()).lines);
    return { state, screen };
  } catch (error) {
    screen.release();
    throw error;
  }
}
module.exports = {
  firstPaint: firstPaint
};
