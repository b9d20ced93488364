"use strict";
var import_layout = require("../../lifecycle/layout.cjs");
var import_panes = require("../../mail/panes.cjs");
var import_wake = require("../../mail/wake.cjs");
var import_log = require("../../system/log.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_environment = require("../../workspace/environment.cjs");
var import_known_projects = require("../../workspace/known-projects.cjs");
var import_names = require("../../workspace/names.cjs");
var import_trust = require("../../workspace/trust.cjs");
var import_known_queues = require("../known-queues.cjs");
var import_list = require("../list.cjs");
var import_queue = require("../queue.cjs");
var import_task = require("../task.cjs");
var import_conditions = require("./conditions.cjs");
async function keepServerUp(project) {
  const panes = await (0, import_tmux.listRows)(
    (0, import_tmux.query)(["list-panes", "-a"], { session: "#{session_name}", owner: "#{@herd_id}" })
  );
  if (panes.some(({ owner }) => !owner)) return;
  const name = (0, import_names.firstFree)("autopilot", (taken) => panes.some(({ session }) => session === taken));
  await (0, import_tmux.tmux)([["new-session", "-d", "-s", name, "-c", (0, import_tmux.literal)(project.root)]], { env: (0, import_environment.inheritable)() });
}
async function turnAutopilotOn(given, reporter) {
  const project = await (0, import_trust.requireTrust)(given, reporter);
  if (!(0, import_layout.planWindow)(project, {}).panes.some(({ type }) => type === "agent"))
    reporter.warn('No agent is set, so each task will get only a shell. Set "agent" in the config.');
  if ((0, import_queue.usesGitHub)(project)) await (await Promise.resolve().then(() => require("../issues.cjs"))).vetIssues(project, Date.now());
  await (0, import_known_projects.rememberProject)(project);
  await keepServerUp(project);
  const autopilot = await (0, import_tmux.readFormat)("#{socket_path}");
  (0, import_conditions.keepEnvironment)(project, (0, import_environment.inheritable)());
  const profile = { name: process.env.HERD_PROFILE ?? "", tasks: project.config.tasks };
  await (0, import_known_queues.updateKnownQueue)(
    project,
    (known) => Object.assign(known, {
      file: (0, import_queue.queueFile)(project),
      autopilot,
      profile,
      problem: void 0,
      misfires: void 0
    })
  );
  (0, import_log.log)("info", "autopilot on", { project: project.commonDir });
  await (0, import_wake.wakeWatcher)();
}
async function turnAutopilotOff(project, problem) {
  await (0, import_known_queues.updateKnownQueue)(project, (known) => Object.assign(known, { autopilot: void 0, problem }));
  (0, import_conditions.keepEnvironment)(project, {});
  (0, import_log.log)("info", "autopilot off", { project: project.commonDir, problem });
}
async function autopilotStatus(project) {
  const { autopilot, problem } = (0, import_known_queues.knownQueues)()[project.commonDir] ?? {};
  const tasks = (0, import_list.storedTasks)(project);
  const having = (status) => tasks.filter((task) => task.status === status);
  const panes = await (0, import_panes.livePanes)();
  const workspaces = new Map((0, import_queue.readQueue)(project).tasks.map(({ id, workspaceId = "" }) => [id, workspaceId]));
  const noServer = autopilot && !(await (0, import_tmux.listRows)((0, import_tmux.query)(["list-sessions"], { id: "#{session_id}" }))).length;
  if (autopilot) await (0, import_wake.wakeWatcher)();
  const stopped = noServer ? 'tmux is not running.\n"herd autopilot on" starts it.' : void 0;
  return {
    on: !!autopilot,
    concurrency: project.config.tasks.concurrency,
    join: project.config.tasks.join,
    problem: stopped ?? (autopilot && (0, import_conditions.configProblem)(project)) ?? problem ?? null,
    counts: Object.fromEntries(import_task.TASK_STATUSES.map((status) => [status, having(status).length])),
    running: having("running").map((task) => ({
      ...task,
      agent: (0, import_panes.firstAgent)(panes, workspaces.get(task.id) ?? "")?.state ?? null
    }))
  };
}
module.exports = {
  autopilotStatus: autopilotStatus,
  keepServerUp: keepServerUp,
  turnAutopilotOff: turnAutopilotOff,
  turnAutopilotOn: turnAutopilotOn
};
