"use strict";
var import_remove = require("../../lifecycle/remove.cjs");
var import_store = require("../../lifecycle/snapshots/store.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
async function removeAndSay({ terminal }, workspace, options) {
  const { branch, deletesBranch, tip } = await (0, import_remove.removeWorkspace)(workspace, options, terminal);
  const stays = tip && !deletesBranch ? " Its branch stays." : "";
  terminal.done(`Removed ${branch}.${stays} "herd undo" brings it back.`);
}
async function run(call) {
  const [name] = call.args;
  const project = await call.project();
  const workspace = name === void 0 ? await call.workspace() : await (0, import_workspace.workspaceNamed)(project, name);
  const unfinished = workspace ? void 0 : (0, import_store.listSnapshots)(project, call.terminal.warn).find(
    ({ branch, state }) => branch === name && state === "removing"
  );
  if (unfinished) {
    await (0, import_remove.finishRemoval)(project, unfinished, call.terminal);
    return call.terminal.done(`Finished removing ${name}. "herd undo" brings it back.`);
  }
  const force = call.flag("force");
  const options = { force, keepBranch: call.flag("keep-branch"), dropVolumes: force };
  await removeAndSay(call, workspace ?? await call.workspace(name), options);
}
module.exports = {
  removeAndSay: removeAndSay,
  run: run
};
