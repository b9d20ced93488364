"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_container_step = require("./container-step.cjs");
var import_named_ports = require("./named-ports.cjs");
var import_progress = require("./progress.cjs");
var import_start_panes = require("./start-panes.cjs");
var import_steps = require("./steps.cjs");
const SESSION_STEP = "session";
const promptFile = (workspace) => (0, import_node_path.join)(workspace.folder, "first-prompt.txt");
function isSlow({ project, record }) {
  return (0, import_steps.mayTakeLong)(project.config) || (0, import_container_step.wantsContainer)(project, record.launch);
}
async function prepare(claimed, panes, options, reporter) {
  let workspace = claimed;
  let step = workspace.record.pending?.step ?? SESSION_STEP;
  const slow = isSlow(workspace);
  let interrupted = false;
  const interrupt = () => {
    interrupted = true;
  };
  if (slow) process.once("SIGINT", interrupt);
  const begin = async (name) => {
    step = name;
    if (interrupted) throw new import_errors.HerdError("failed", "The preparation was interrupted.");
    if (slow)
      workspace = await (0, import_workspace.updateWorkspace)(
        workspace,
        (record) => Object.assign(record, { pending: { ...record.pending, step } })
      );
  };
  try {
    await (0, import_named_ports.leaseNamedPorts)(workspace, options.templates);
    const from = import_steps.PREPARATION.findIndex(({ name }) => name === step);
    for (const next of from < 0 ? [] : import_steps.PREPARATION.slice(from)) {
      await begin(next.name);
      await next.run({ workspace, reporter, templates: options.templates });
    }
    await begin(SESSION_STEP);
    const prompt = options.prompt ?? (0, import_files.readIfPresent)(promptFile(workspace));
    const place = options.noWindow ? void 0 : await (0, import_start_panes.startPanes)(workspace, slow ? await (0, import_panes.panesOf)(workspace) : panes, prompt, reporter);
    if (place && prompt !== void 0) (0, import_files.removeIfPresent)(promptFile(workspace));
    workspace = await (0, import_workspace.updateWorkspace)(
      workspace,
      (record) => Object.assign(record, { pending: void 0, open: record.open || !!place })
    );
    return { workspace, place };
  } catch (thrown) {
    const { kind, message } = (0, import_errors.explain)(thrown);
    await (0, import_workspace.updateWorkspace)(
      workspace,
      (record) => Object.assign(record, { pending: { step, error: message } })
    );
    const wayOn = `${workspace.branch} is kept. Fix the cause, then "herd open ${workspace.branch}" carries on from the ${step} step.`;
    await (0, import_progress.showFailure)(workspace, `${message}
${wayOn}`);
    throw new import_errors.HerdError(kind, `${message}
${wayOn}`, { cause: thrown });
  } finally {
    process.off("SIGINT", interrupt);
  }
}
async function holdBack(workspace, prompt) {
  if (prompt) (0, import_files.replaceFile)(promptFile(workspace), prompt);
  const refusal = (0, import_stranger.strangerRefusal)(workspace);
  await (0, import_workspace.updateWorkspace)(workspace, (record) => {
    record.pending = { step: record.pending?.step ?? SESSION_STEP, error: refusal.message };
  });
  throw refusal;
}
module.exports = {
  SESSION_STEP: SESSION_STEP,
  holdBack: holdBack,
  isSlow: isSlow,
  prepare: prepare,
  promptFile: promptFile
};
