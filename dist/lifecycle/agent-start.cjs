"use strict";
var import_node_path = require("node:path");
var import_launch = require("../agents/launch.cjs");
var import_role_prompt = require("../agents/role-prompt.cjs");
var import_role_names = require("../mail/role-names.cjs");
var import_wake = require("../mail/wake.cjs");
var import_paths = require("../system/paths.cjs");
function launchAgent(workspace, start) {
  (0, import_role_names.rememberRole)(workspace, start.role);
  const rolePrompt = [start.briefing, (0, import_role_prompt.mailGuide)(workspace.branch, start.role)].filter(Boolean).join("\n\n");
  return (0, import_launch.planLaunch)({ ...start, rolePrompt, bin: (0, import_node_path.dirname)(start.env.HERD_BIN ?? import_paths.LAUNCHER) });
}
async function afterPanesStart(workspace, agents, watched = false) {
  for (const { role, firstMail } of agents) {
    if (firstMail?.trim()) (await Promise.resolve().then(() => require("../mail/queue.cjs"))).queueFirstMail(workspace, role, firstMail);
  }
  if (!watched) await (0, import_wake.wakeWatcher)();
}
module.exports = {
  afterPanesStart: afterPanesStart,
  launchAgent: launchAgent
};
