"use strict";
var import_down = require("../container/down.cjs");
var import_state = require("../container/state.cjs");
var import_close = require("../lifecycle/close.cjs");
var import_errors = require("../system/errors.cjs");
var import_wording = require("../system/wording.cjs");
var import_down2 = require("../team/down.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_control = require("./autopilot/control.cjs");
var import_known_queues = require("./known-queues.cjs");
async function stopEverything(projects, reporter) {
  const problems = [];
  const attempt = (name, work) => work.catch((error) => void problems.push(`${name}: ${(0, import_errors.explain)(error).message}`));
  for (const project of projects) {
    if ((0, import_known_queues.isAutopilotOn)(project)) await attempt(project.name, (0, import_control.turnAutopilotOff)(project));
    const workspaces = await attempt(project.name, (0, import_workspace.listWorkspaces)(project)) ?? [];
    if (workspaces.some(({ record }) => record.team)) await attempt(project.name, (0, import_down2.teamDown)(project));
    for (const workspace of workspaces) {
      reporter.step(workspace.branch);
      await attempt(workspace.branch, (0, import_close.closeWorkspace)(workspace));
      if ((0, import_state.hasContainer)(workspace)) await attempt(workspace.branch, (0, import_down.downContainer)(workspace));
    }
  }
  if (problems.length > 0)
    throw new import_errors.HerdError("failed", `These could not be stopped:
${(0, import_wording.indent)(problems.join("\n"))}`);
}
module.exports = {
  stopEverything: stopEverything
};
