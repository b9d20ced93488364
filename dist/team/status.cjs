"use strict";
var import_message = require("../mail/message.cjs");
var import_queue = require("../mail/queue.cjs");
var import_outline = require("../workspace/outline.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_roles = require("./roles.cjs");
var import_start_role = require("./start-role.cjs");
var import_state = require("./state.cjs");
async function teamStatus(project) {
  const roles = (0, import_roles.configuredRoles)(project);
  const [panes, workspaces] = await Promise.all([(0, import_panes.listPanes)(), (0, import_workspace.listWorkspaces)(project)]);
  const members = (0, import_state.readTeam)(project).roles;
  const queued = (0, import_queue.entriesOn)(project.commonDir, "queue");
  return roles.map((role) => {
    const member = members.find(({ name }) => name === role.name);
    const workspace = workspaces.find(({ id }) => id === member?.workspace) ?? workspaces.find(
      ({ main, branch }) => (0, import_roles.workspaceOf)(role) === import_roles.MAIN ? main : branch === (0, import_roles.workspaceOf)(role)
    );
    const pane = member && (0, import_start_role.paneOfRole)(project, member, panes);
    const box = workspace && (0, import_message.boxKey)({ workspaceId: workspace.id, role: role.name });
    return {
      role: role.name,
      agent: (0, import_roles.agentOf)(project, role),
      branch: workspace?.branch ?? null,
      pane: pane?.id ?? null,
      state: pane?.dead ? "exited" : workspace ? (0, import_outline.workspaceState)(workspace, pane ? [pane] : []) : "closed",
      mail: queued.filter((entry) => entry.box === box).length,
      restarts: member?.restarts ?? 0,
      gaveUp: member?.stopped === "gave up"
    };
  });
}
module.exports = {
  teamStatus: teamStatus
};
