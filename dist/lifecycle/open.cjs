"use strict";
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_template_files = require("../workspace/template-files.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_container_step = require("./container-step.cjs");
var import_layout = require("./layout.cjs");
var import_prepare = require("./prepare.cjs");
var import_progress = require("./progress.cjs");
var import_steps = require("./steps.cjs");
function isOursToPrepare(record) {
  return (0, import_holder.pidOf)(record.pending?.holder ?? "") === process.pid || !(0, import_records.isPreparing)(record);
}
function claim(workspace, launch) {
  return (0, import_workspace.updateWorkspace)(workspace, (record) => {
    if (!isOursToPrepare(record)) return;
    if (launch) record.launch = { ...record.launch, ...JSON.parse(JSON.stringify(launch)) };
    (0, import_layout.planWindow)(workspace.project, record.launch ?? {});
    const due = record.pending?.step ?? import_prepare.SESSION_STEP;
    const needsContainer = due === import_prepare.SESSION_STEP && (0, import_container_step.wantsContainer)(workspace.project, record.launch);
    record.pending = { step: needsContainer ? import_steps.CONTAINER_STEP : due, holder: (0, import_holder.holderFor)() };
  });
}
function handToBackground({ project, id, branch }) {
  return (0, import_records.updateRecords)(project.commonDir, async (records) => {
    const pid = await (0, import_process.runDetached)(import_paths.LAUNCHER, ["open", "--detach", "--project", project.root, "--", branch]);
    const record = records.find((known) => known.id === id);
    if (record?.pending) record.pending = { ...record.pending, holder: (0, import_holder.holderFor)(pid) };
  });
}
function hasSlowWork(workspace, panes) {
  if (workspace.record.pending?.step !== import_prepare.SESSION_STEP) return (0, import_prepare.isSlow)(workspace);
  const hook = workspace.project.config.hooks["pre-session"];
  return hook.length > 0 && panes.every(({ type }) => type === "progress");
}
async function openWorkspace(given, options, reporter) {
  if (given.record.admin === void 0 && isOursToPrepare(given.record)) {
    throw new import_errors.HerdError(
      "failed",
      `herd was stopped while it made ${given.branch}.
Run "herd new ${given.branch}" again.`
    );
  }
  const isFresh = options.templates !== void 0;
  if (isFresh && (0, import_stranger.isStrangers)(given)) return (0, import_prepare.holdBack)(given, options.prompt);
  const unseen = !isFresh && given.record.pending?.step === import_steps.PREPARATION[0]?.name ? await (0, import_template_files.trackedTemplates)(given.path) : [];
  const runnable = await (0, import_stranger.requireRunnable)(given, reporter, unseen);
  if (!isFresh) await (0, import_known_projects.rememberProject)(runnable.project);
  const workspace = isFresh ? runnable : await claim(runnable, options.launch);
  const panes = isFresh ? [] : await (0, import_panes.panesOf)(workspace);
  if (options.prompt) (0, import_files.replaceFile)((0, import_prepare.promptFile)(workspace), options.prompt);
  let early = panes[0];
  if (!isOursToPrepare(workspace.record)) {
    reporter.warn(`${workspace.branch} is still being prepared.`);
    if (early) await options.onWindow?.(early);
    return { workspace, place: early };
  }
  const slow = hasSlowWork(workspace, panes) && !options.noWindow;
  if (given.record.pending && early) await (0, import_progress.showPhase)(workspace, "preparing");
  if (slow && !early) early = await (0, import_progress.openProgressWindow)(workspace);
  if (early && !options.noWindow) await options.onWindow?.(early);
  if (slow && options.background) {
    await handToBackground(workspace);
    return { workspace, place: early };
  }
  const opened = await (0, import_prepare.prepare)(workspace, panes, options, (0, import_progress.shownInWindow)(workspace, reporter));
  if (given.record.pending && panes.length > 0) await (0, import_progress.showPhase)(workspace, void 0);
  if (opened.place && !early) await options.onWindow?.(opened.place);
  return opened;
}
module.exports = {
  openWorkspace: openWorkspace
};
