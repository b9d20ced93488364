"use strict";
var import_new = require("../../lifecycle/new.cjs");
var import_paths = require("../../system/paths.cjs");
var import_opening = require("../opening.cjs");
async function create(call) {
  call.atMostOne("from", "pr");
  const [branch] = call.args;
  const pr = call.option("pr");
  if (pr !== void 0) {
    const number = Number(/^#?([1-9]\d{0,9})$/.exec(pr.trim())?.[1]);
    if (!number) throw call.usage(`--pr needs a pull request's number, not "${pr}".`);
    const { newFromPullRequest } = await Promise.resolve().then(() => require("../../projects/pull-request.cjs"));
    const start = { ...(0, import_opening.openOptions)(call), number, branch, trusted: call.flag("trust-pr") };
    return newFromPullRequest(await call.project(), start, call.terminal);
  }
  if (call.flag("trust-pr")) throw call.usage("--trust-pr needs --pr.");
  if (branch === void 0) throw call.usage("<branch> is missing.");
  const request = { ...(0, import_opening.openOptions)(call), branch, from: call.option("from") };
  return (0, import_new.newWorkspace)(await call.project(), request, call.terminal);
}
async function run(call) {
  const opened = await create(call);
  const { workspace, created } = opened;
  await (0, import_opening.finishOpening)(
    call,
    opened,
    `${created ? "Made" : "Opened"} ${workspace.branch} in ${(0, import_paths.shortPath)(workspace.path)}`
  );
}
module.exports = {
  run: run
};
