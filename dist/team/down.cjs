"use strict";
var import_close = require("../lifecycle/close.cjs");
var import_lock = require("../system/lock.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_start_role = require("./start-role.cjs");
var import_state = require("./state.cjs");
async function stopTeam(project) {
  const state = (0, import_state.readTeam)(project);
  (0, import_state.writeTeam)(project, { ...state, server: void 0 });
  const panes = (await (0, import_panes.listPanes)()).filter((pane) => pane.project === project.commonDir);
  const members = state.roles.flatMap((role) => (0, import_start_role.paneOfRole)(project, role, panes) ?? []);
  const workspaces = new Set(state.roles.map(({ workspace }) => workspace));
  const inUse = new Set(
    panes.filter((pane) => pane.role && pane.type !== "service" && !members.includes(pane)).map((pane) => pane.workspaceId)
  );
  const isFreed = (id) => workspaces.has(id) && !inUse.has(id);
  await (0, import_records.updateRecords)(project.commonDir, (records) => {
    for (const record of records) if (isFreed(record.id)) record.open = false;
  });
  await (0, import_close.closePanes)(
    panes.filter((pane) => members.includes(pane) || pane.type === "service" && isFreed(pane.workspaceId))
  );
  return members.length;
}
function teamDown(project) {
  return (0, import_lock.withLock)((0, import_state.teamLock)(project), () => stopTeam(project));
}
module.exports = {
  stopTeam: stopTeam,
  teamDown: teamDown
};
