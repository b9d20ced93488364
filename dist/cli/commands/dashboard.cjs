"use strict";
var import_dashboard = require("../../dashboard/dashboard.cjs");
var import_errors = require("../../system/errors.cjs");
async function open(call) {
  if (!call.terminal.interactive || !process.stdout.isTTY || process.env.TERM === "dumb")
    throw new import_errors.HerdError(
      "usage",
      'The dashboard needs a terminal.\n"herd ls --all" lists the workspaces without one.'
    );
  const named = call.flag("project");
  const project = named ? call.project : () => call.projectIfAny().catch(() => void 0);
  await (0, import_dashboard.runDashboard)({ project, alone: named, popup: call.terminal.popup });
  process.exit(0);
}
module.exports = {
  open: open
};
