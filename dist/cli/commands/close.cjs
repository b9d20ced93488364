"use strict";
var import_close = require("../../lifecycle/close.cjs");
var import_wording = require("../../system/wording.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
async function run(call) {
  if (call.flag("all")) {
    if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
    let closed = 0;
    for (const workspace2 of await (0, import_workspace.listWorkspaces)(await call.project()))
      if (await (0, import_close.closeWorkspace)(workspace2)) closed++;
    return call.terminal.done(`Closed ${(0, import_wording.plural)(closed, "workspace")}. The files stay.`);
  }
  const workspace = await call.workspace(call.args[0]);
  const wasOpen = await (0, import_close.closeWorkspace)(workspace);
  call.terminal.done(
    wasOpen ? `Closed ${workspace.branch}. "herd open ${workspace.branch}" brings it back.` : `${workspace.branch} was not open.`
  );
}
module.exports = {
  run: run
};
