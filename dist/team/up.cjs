"use strict";
var import_new = require("../lifecycle/new.cjs");
var import_start_panes = require("../lifecycle/start-panes.cjs");
var import_holder = require("../system/holder.cjs");
var import_lock = require("../system/lock.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_roles = require("./roles.cjs");
var import_start_role = require("./start-role.cjs");
var import_state = require("./state.cjs");
const LONGEST_START_MS = 30 * 6e4;
async function workspaceFor(project, { workspace: branch }, reporter) {
  const workspace = branch === import_roles.MAIN ? await (0, import_workspace.mainWorkspace)(project) : (await (0, import_new.newWorkspace)(project, { branch, noWindow: true }, reporter)).workspace;
  return (0, import_workspace.updateWorkspace)(workspace, (record) => Object.assign(record, { team: true, open: true }));
}
function leftOver(project, before, now, panes) {
  return before.roles.filter(
    (old) => !now.roles.some(({ name, workspace }) => name === old.name && workspace === old.workspace)
  ).filter((old) => (0, import_start_role.paneOfRole)(project, old, panes)).map((old) => ({ ...old, stopped: "closed" }));
}
async function teamUp(given, { grid, only }, reporter) {
  const project = await (0, import_trust.requireTrust)(given, reporter);
  const all = (0, import_roles.readRoles)(project);
  const roles = all.filter(({ name }) => only?.includes(name) ?? true);
  await (0, import_known_projects.rememberProject)(project);
  return (0, import_lock.withLock)(
    (0, import_state.teamLock)(project),
    async () => {
      const before = (0, import_state.readTeam)(project);
      const state = { ...before, grid: grid || !!before.server && before.grid };
      const started = [];
      const placed = [];
      for (const role of roles) placed.push([role, await workspaceFor(project, role, reporter)]);
      const fresh = placed.map(([{ name }, { id }]) => ({
        name,
        workspace: id,
        startedAt: Date.now(),
        restarts: 0
      }));
      state.roles = all.flatMap(
        ({ name }) => [...fresh, ...before.roles].find((role) => role.name === name) ?? []
      );
      state.roles.push(...leftOver(project, before, state, await (0, import_panes.listPanes)()));
      for (const [role, workspace] of placed) {
        if (await (0, import_start_role.startRole)(workspace, role, !!state.grid, (0, import_start_panes.fromCaller)(workspace), reporter))
          started.push(role.name);
        state.server = (0, import_holder.holderFor)(Number(await (0, import_tmux.tmux)([["display-message", "-p", "#{pid}"]])));
        (0, import_state.writeTeam)(project, state);
      }
      if (state.grid) await (0, import_start_role.gatherInGrid)(project, state);
      const first = fresh.find(({ name }) => name === only?.[0]) ?? fresh[0];
      return { started, first: first && (0, import_start_role.paneOfRole)(project, first, await (0, import_panes.listPanes)()) };
    },
    LONGEST_START_MS
  );
}
async function reopenTeam(project, reporter, workspace) {
  const { server, roles } = (0, import_state.readTeam)(project);
  const ids = workspace ? [workspace.id] : (0, import_records.readRecords)(project.commonDir).flatMap(({ id, open }) => open ? [id] : []);
  const only = roles.filter((role) => ids.includes(role.workspace)).map(({ name }) => name);
  if (!server || only.length === 0) return void 0;
  return teamUp(project, { only: [...only, ...roles.slice(0, 1).map(({ name }) => name)] }, reporter);
}
module.exports = {
  reopenTeam: reopenTeam,
  teamUp: teamUp
};
