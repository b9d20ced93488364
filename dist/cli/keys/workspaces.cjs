"use strict";
var import_names = require("../../workspace/names.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_ask = require("../ask.cjs");
var import_run = require("../run.cjs");
async function askBranch(call, prompt) {
  call.terminal.output("Type a branch's name. Esc cancels.\n");
  for (; ; ) {
    const name = await (0, import_ask.askLine)(prompt);
    const problem = name && (0, import_names.branchProblem)(name);
    if (!problem) return name || void 0;
    call.terminal.output(`That cannot be a branch name: ${problem}. Try again, or press Esc.
`);
  }
}
async function askNew(call) {
  const branch = await askBranch(call, `New workspace in ${(await call.project()).name}: `);
  return branch ? (0, import_run.dispatch)(["new", "--", branch], call.terminal) : void 0;
}
async function askOpen(call) {
  const names = (await (0, import_workspace.listWorkspaces)(await call.project())).map(({ branch }) => branch);
  const name = await (0, import_ask.askLine)("Open (Tab completes, Enter for this one): ", names);
  return name === void 0 ? void 0 : (0, import_run.dispatch)(["open", "--", ...name ? [name] : []], call.terminal);
}
async function askClose(call) {
  const { branch } = await call.workspace();
  const sure = await call.terminal.confirm(`Close ${branch}, and end what runs in it? Its files stay.`);
  return sure ? (0, import_run.dispatch)(["close", "--", branch], call.terminal) : void 0;
}
module.exports = {
  askBranch: askBranch,
  askClose: askClose,
  askNew: askNew,
  askOpen: askOpen
};
