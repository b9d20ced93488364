"use strict";
var import_trust = require("../../workspace/trust.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
async function run(call) {
  call.atMostOne("dry-run", "revoke");
  const project = await call.project();
  if (call.flag("revoke")) {
    await (0, import_trust.revokeTrust)(project);
    return call.terminal.done(`${project.name} is no longer trusted.`);
  }
  const here = await (0, import_workspace.workspaceAt)(project, process.cwd());
  const items = await (0, import_trust.pendingTrust)(project, [.../* @__PURE__ */ new Set([project.root, here?.path ?? project.root])]);
  await call.report(items, import_trust.describeTrust);
  if (items.length === 0) return call.terminal.done(`Nothing in ${project.name} waits for trust.`);
  if (call.flag("dry-run")) return;
  await (0, import_trust.grantTrust)(project, items);
  call.terminal.done(`Trusted ${project.name}. A change to the above asks again.`);
}
module.exports = {
  run: run
};
