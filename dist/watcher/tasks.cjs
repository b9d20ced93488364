"use strict";
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_lock = require("../system/lock.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_conditions = require("../tasks/autopilot/conditions.cjs");
var import_plan = require("../tasks/autopilot/plan.cjs");
var import_known_queues = require("../tasks/known-queues.cjs");
var import_outlook = require("../tasks/outlook.cjs");
var import_queue = require("../tasks/queue.cjs");
var import_attempt = require("./attempt.cjs");
var import_projects = require("./projects.cjs");
var import_task_signs = require("./task-signs.cjs");
const SOCKET = process.env.TMUX?.replace(/,[^,]*,[^,]*$/, "") ?? "";
const AGAIN_MS = 3e3;
const MUCH_LATER_MS = 3e4;
const launched = /* @__PURE__ */ new Map();
let shownLabel;
async function launch(project, { kind, id, cause }, againMs, round) {
  const [key, job] = [`${project.commonDir} ${id}`, `${kind} ${cause}`];
  const last = launched.get(key);
  if (last && ((0, import_holder.isRunning)(last.pid) || last.job === job && round.now - last.at < againMs)) return;
  if ((0, import_lock.isLocked)((0, import_queue.taskLock)(project.commonDir, id))) return;
  const { TMUX: callers, TMUX_PANE: _, ...variables } = (0, import_conditions.keptEnvironment)(project);
  const server = `${SOCKET},${round.server.pid},`;
  const env = {
    ...variables,
    TMUX: callers?.startsWith(server) ? callers : `${server}-1`,
    HERD_NODE: process.execPath
  };
  const pid = await (0, import_process.runDetached)(import_paths.LAUNCHER, ["autopilot", "job", "--project", project.folder, kind, id], {
    env
  });
  launched.set(key, { job, pid, at: round.now });
}
async function steer(project, known, round) {
  const poll = (cause, everyMs) => launch(project, { kind: "poll", id: "all", cause }, everyMs, round);
  const foreign = known.profile?.name === (process.env.HERD_PROFILE ?? "") ? void 0 : known.profile?.tasks;
  const problem = foreign ? void 0 : (0, import_conditions.configProblem)(project);
  if (problem) return poll(problem, MUCH_LATER_MS);
  const {
    backend,
    concurrency,
    auto_complete: autoComplete,
    poll: seconds
  } = foreign ?? project.config.tasks;
  const { active, ready, vettedAt = 0 } = (0, import_outlook.outlookOf)(project.commonDir, (0, import_queue.queueFile)(project, backend));
  const isStale = backend === "github" && round.now - vettedAt > seconds * 1e3;
  const againMs = backend === "github" ? Math.min(seconds * 1e3, MUCH_LATER_MS) : AGAIN_MS;
  if (isStale || known.problem) await poll(String(vettedAt), againMs);
  const jobs = (0, import_plan.planJobs)({
    active,
    ready,
    concurrency,
    autoComplete,
    signOf: (task) => (0, import_task_signs.signOf)(project.commonDir, task, round)
  });
  for (const job of jobs) {
    if (job.kind === "start" && known.problem) continue;
    await launch(project, job, job.kind === "judge" || known.problem ? MUCH_LATER_MS : AGAIN_MS, round);
  }
}
async function tendTasks(round) {
  const outlooks = [];
  for (const [commonDir, known] of Object.entries((0, import_known_queues.knownQueues)())) {
    if (!(0, import_files.statIfPresent)(commonDir)) continue;
    await (0, import_attempt.attempt)("run autopilot", async () => {
      outlooks.push((0, import_outlook.outlookOf)(commonDir, known.file));
      const project = known.autopilot === SOCKET && await (0, import_projects.recentProject)(commonDir, known.folder, round.now);
      if (project) await steer(project, known, round);
    });
  }
  for (const [key, { pid, at }] of launched)
    if (round.now - at > MUCH_LATER_MS && !(0, import_holder.isRunning)(pid)) launched.delete(key);
  const label = (0, import_outlook.statusLabel)(outlooks);
  if (label !== shownLabel)
    await (0, import_tmux.tryTmux)([label ? ["set", "-g", "@herd_tasks", label] : ["set", "-gu", "@herd_tasks"]]);
  shownLabel = label;
}
module.exports = {
  tendTasks: tendTasks
};
