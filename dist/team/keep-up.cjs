"use strict";
var import_start_panes = require("../lifecycle/start-panes.cjs");
var import_notify = require("../mail/notices/notify.cjs");
var import_holder = require("../system/holder.cjs");
var import_lock = require("../system/lock.cjs");
var import_log = require("../system/log.cjs");
var import_reporter = require("../system/reporter.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_down = require("./down.cjs");
var import_revival = require("./revival.cjs");
var import_roles = require("./roles.cjs");
var import_start_role = require("./start-role.cjs");
var import_state = require("./state.cjs");
function verdicts(project, state, panes, serverPid) {
  if (!state.server || (0, import_holder.pidOf)(state.server) !== serverPid || !(0, import_holder.isAlive)(state.server)) return [];
  const records = (0, import_records.readRecords)(project.commonDir);
  const judged = state.roles.map((role, at) => {
    const found = (0, import_start_role.paneOfRole)(project, role, panes);
    const pane = !found ? "gone" : found.dead ? "dead" : "running";
    const record = records.find(({ id }) => id === role.workspace);
    const wanted = !!record?.open && (0, import_records.isCurrent)(project.commonDir, record);
    return [
      role,
      (0, import_revival.judgeRole)(role, { pane, isFirst: at === 0, wanted }, project.config.team.restarts, Date.now())
    ];
  });
  return judged.filter(([, verdict]) => verdict !== "leave");
}
async function restart(project, state, member) {
  Object.assign(member, {
    restarts: (0, import_revival.restartsInARow)(member) + 1,
    startedAt: Date.now(),
    downSince: void 0
  });
  (0, import_state.writeTeam)(project, state);
  const role = (0, import_roles.readRoles)(await (0, import_trust.requireTrust)(project, import_reporter.UNATTENDED)).find(({ name }) => name === member.name);
  const workspace = await (0, import_workspace.workspaceById)(project, member.workspace);
  if (!role || !workspace) member.stopped = "closed";
  else await (0, import_start_role.startRole)(workspace, role, !!state.grid, (0, import_start_panes.fromLastCaller)(workspace), import_reporter.UNATTENDED);
  if (state.grid) await (0, import_start_role.gatherInGrid)(project, state);
}
async function carryOut(project, state, member, verdict) {
  (0, import_log.log)("info", `team: ${member.name}: ${verdict}`, { project: project.commonDir });
  if (verdict === "restart") await restart(project, state, member);
  else if (verdict === "close") member.stopped = "closed";
  else if (verdict === "give up") {
    member.stopped = "gave up";
    const text = `stopped again after ${member.restarts} restarts, and stays down. "herd team up" starts it.`;
    await (0, import_notify.notifyPerson)(project, { subject: member.name, text });
  } else member.downSince = verdict === "note down" ? Date.now() : void 0;
  (0, import_state.writeTeam)(project, state);
}
async function keepTeamUp(project, seen, serverPid) {
  if (verdicts(project, (0, import_state.readTeam)(project), seen, serverPid).length === 0) return;
  const release = (0, import_lock.tryLock)((0, import_state.teamLock)(project));
  if (!release) return;
  try {
    const panes = await (0, import_panes.listPanes)();
    const state = (0, import_state.readTeam)(project);
    const due = panes.length > 0 ? verdicts(project, state, panes, serverPid) : [];
    if (due[0]?.[1] === "stop team") await (0, import_down.stopTeam)(project);
    else for (const [member, verdict] of due) await carryOut(project, state, member, verdict);
  } finally {
    release();
  }
}
module.exports = {
  keepTeamUp: keepTeamUp
};
