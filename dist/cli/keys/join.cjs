"use strict";
var import_base = require("../../workspace/base.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_ask = require("../ask.cjs");
var import_run = require("../run.cjs");
var import_workspaces = require("./workspaces.cjs");
async function askFork(call) {
  const source = await call.workspace();
  const branch = await (0, import_workspaces.askBranch)(call, `Fork ${source.branch} as: `);
  return branch ? (0, import_run.dispatch)(["fork", "--", source.branch, branch], call.terminal) : void 0;
}
async function askJoin(call) {
  const { branch, project } = await call.workspace();
  const base = await (0, import_base.baseBranch)(project);
  const usual = base === branch ? void 0 : base;
  const others = (await (0, import_workspace.listWorkspaces)(project)).map((other) => other.branch).filter((name) => name !== branch);
  const typed = await (0, import_ask.askLine)(
    `Join ${branch} into (Tab completes${usual ? `, Enter for ${usual}` : ""}): `,
    others
  );
  const target = typed === "" ? usual : typed;
  return target ? (0, import_run.dispatch)(["join", "--", branch, target], call.terminal) : void 0;
}
module.exports = {
  askFork: askFork,
  askJoin: askJoin
};
