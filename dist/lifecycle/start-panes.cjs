"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_agent_start = require("./agent-start.cjs");
var import_arrange = require("./arrange.cjs");
var import_layout = require("./layout.cjs");
var import_window = require("./window.cjs");
function fromCaller(workspace, prompt) {
  const caller = (0, import_environment.inheritable)();
  (0, import_environment.keepVariables)(workspace, "caller", caller);
  return { caller, prompt, resume: true };
}
function fromLastCaller(workspace) {
  return { caller: { ...(0, import_environment.inheritable)(), ...(0, import_environment.keptVariables)(workspace, "caller") }, resume: true };
}
async function revive(workspace, plan, panes, place, prompt) {
  for (const [at, agent] of plan.panes.filter(({ type }) => type === "agent").entries()) {
    const pane = panes.find(({ role }) => role === agent.role);
    const first = at === 0 ? prompt : void 0;
    if (!pane) await (0, import_window.addPane)(workspace, place.window, agent, fromCaller(workspace, first));
    else if (pane.dead) await (0, import_window.restartPane)(workspace, pane, agent, fromCaller(workspace, first));
    else await (0, import_agent_start.afterPanesStart)(workspace, [{ pane: pane.id, role: agent.role, firstMail: first }]);
  }
  const lacking = plan.panes.filter((wanted) => !panes.some(({ role }) => role === wanted.role));
  for (const service of lacking.filter(({ type }) => type === "service"))
    await (0, import_window.addPane)(workspace, place.window, service, fromCaller(workspace));
  if (lacking.some(({ type }) => type === "agent" || type === "service")) await (0, import_arrange.rearrange)(place.window, plan);
}
async function startPanes(workspace, panes, prompt, reporter) {
  const plan = (0, import_layout.planWindow)(workspace.project, workspace.record.launch ?? {});
  if (prompt && !plan.panes.some(({ type }) => type === "agent"))
    reporter.warn("The prompt goes nowhere: this window has no agent.");
  const hookDue = (0, import_node_path.join)(workspace.folder, "post-session-due");
  const progress = panes.find(({ type }) => type === "progress");
  let place = progress ? void 0 : panes[0];
  if (!place) {
    await (0, import_commands.runHook)(workspace, "pre-session", reporter);
    if (workspace.project.config.hooks["post-session"].length > 0) (0, import_files.replaceFile)(hookDue, "");
    const isShared = panes.some(({ id, window }) => window === progress?.window && id !== progress.id);
    const opening = isShared ? { ...plan, panes: (0, import_arrange.inScreenOrder)(plan), arrange: "tiled" } : plan;
    place = await (0, import_window.openWindow)(workspace, opening, fromCaller(workspace, prompt), progress);
    if (isShared) await (0, import_arrange.rearrange)(place.window, plan);
  } else if (!workspace.record.team || panes.some(({ role }) => role === plan.panes[0]?.role)) {
    await revive(workspace, plan, panes, place, prompt);
  }
  if ((0, import_files.statIfPresent)(hookDue)) {
    await (0, import_commands.runHook)(workspace, "post-session", reporter);
    (0, import_node_fs.unlinkSync)(hookDue);
  }
  return place;
}
module.exports = {
  fromCaller: fromCaller,
  fromLastCaller: fromLastCaller,
  startPanes: startPanes
};
