"use strict";
var import_open = require("../../lifecycle/open.cjs");
var import_address = require("../../mail/address.cjs");
var import_message = require("../../mail/message.cjs");
var import_panes = require("../../mail/panes.cjs");
var import_send = require("../../mail/send.cjs");
var import_errors = require("../../system/errors.cjs");
var import_lock = require("../../system/lock.cjs");
var import_log = require("../../system/log.cjs");
var import_reporter = require("../../system/reporter.cjs");
var import_panes2 = require("../../workspace/panes.cjs");
var import_backend = require("../backend.cjs");
var import_done = require("../done.cjs");
var import_finish = require("../finish.cjs");
var import_graph = require("../graph.cjs");
var import_known_queues = require("../known-queues.cjs");
var import_prompts = require("../prompts.cjs");
var import_queue = require("../queue.cjs");
var import_start = require("../start.cjs");
var import_verdicts = require("../verdicts.cjs");
var import_aside = require("./aside.cjs");
var import_conditions = require("./conditions.cjs");
var import_control = require("./control.cjs");
var import_plan = require("./plan.cjs");
const MAX_MISFIRES = 5;
const VETTING_LIFE_MS = 2e3;
const REPORTER = { ...import_reporter.UNATTENDED, warn: (text) => void (0, import_log.log)("warn", text) };
async function misfire(project, id, reason) {
  const { misfires = 0, autopilot } = await (0, import_known_queues.updateKnownQueue)(project, (known) => {
    known.misfires = (known.misfires ?? 0) + 1;
  });
  if (misfires >= MAX_MISFIRES && autopilot) {
    const problem = `It stopped after ${misfires} tasks in a row had no agent to the end.
Fix the cause, then run "herd autopilot on".`;
    await (0, import_control.turnAutopilotOff)(project, problem);
    await (0, import_send.sendMail)(project, import_message.USER, `Autopilot is off. ${problem}`, { from: import_address.HERD });
  }
  await (0, import_verdicts.failTask)(project, id, reason);
}
async function launchOrFail(project, task, resumed) {
  try {
    await (0, import_start.launch)(project, task, { resumed }, REPORTER);
  } catch (error) {
    await misfire(project, task.id, (0, import_errors.explain)(error).message);
  }
}
async function vet(project) {
  if ((0, import_queue.usesGitHub)(project))
    await (await Promise.resolve().then(() => require("../issues.cjs"))).vetIssues(project, Date.now() - VETTING_LIFE_MS);
}
async function start(project, id) {
  await vet(project);
  const claimed = await (0, import_queue.updateQueue)(project, ({ tasks }) => {
    const running = tasks.filter(({ status }) => status === "running");
    const task = (0, import_graph.readyTasks)(tasks).find((ready) => ready.id === id);
    if (!task || running.length >= project.config.tasks.concurrency) return void 0;
    (0, import_start.claim)(task, true);
    return task;
  });
  if (!claimed) return;
  await (0, import_backend.tellGitHub)(project);
  await launchOrFail(project, claimed, false);
}
async function passGates(workspace, given) {
  const { project } = workspace;
  const { join, remove } = project.config.tasks;
  let task = given;
  if (task.phase !== "joining" || !join) {
    await (0, import_queue.updateTask)(project, task.id, { phase: "checking", saidDone: void 0, reason: void 0 });
    const commit = await (0, import_finish.checkWork)(workspace, task, REPORTER);
    task = await (0, import_queue.updateTask)(project, task.id, join ? { phase: "joining", queuedAt: Date.now() } : { commit });
  }
  if (task.status !== "running" || !(0, import_known_queues.isAutopilotOn)(project)) return;
  if (join) {
    if ((0, import_plan.firstToJoin)((0, import_queue.readQueue)(project).tasks)?.id !== task.id) return;
    task = { ...task, commit: await (0, import_finish.joinWork)(workspace, task, REPORTER), joined: true };
  }
  if (join || remove) await (0, import_control.keepServerUp)(project);
  await (0, import_finish.conclude)(project, task, join || remove ? workspace : void 0, REPORTER);
  await (0, import_known_queues.updateKnownQueue)(project, (known) => Object.assign(known, { misfires: void 0 }));
}
async function finish(workspace, task) {
  const { project, branch } = workspace;
  try {
    await passGates(workspace, task);
  } catch (error) {
    if (error instanceof import_finish.NotDone) await (0, import_verdicts.sendBack)(project, task.id, branch, error.message);
    else if (error instanceof import_finish.JoinHeld) await (0, import_verdicts.holdJoin)(project, task.id, error.message);
    else await (0, import_verdicts.failTask)(project, task.id, (0, import_errors.explain)(error).message);
  }
}
async function judge(workspace, task) {
  const agentNow = async () => (0, import_panes.firstAgent)(await (0, import_panes2.panesOf)(workspace), workspace.id);
  const agent = await agentNow();
  if (agent && (0, import_aside.isOnAside)(agent, task))
    return void await (0, import_queue.updateTask)(workspace.project, task.id, { reason: import_aside.ASIDE });
  if ((await agentNow())?.state !== "idle") return;
  const dirty = await (0, import_finish.isDirty)(workspace);
  if (!dirty && !workspace.detached && await (0, import_finish.headOf)(workspace) !== task.from)
    return finish(workspace, task);
  const reason = `its agent ended a turn with ${dirty ? "uncommitted changes" : "nothing committed"}`;
  await (0, import_queue.updateTask)(workspace.project, task.id, { reason });
}
async function resume(workspace, task) {
  const { project, branch, record } = workspace;
  const panes = await (0, import_panes2.panesOf)(workspace);
  if (panes.length === 0 ? !record.open : (0, import_panes.firstAgent)(panes, workspace.id)?.pid === task.agentPid) return;
  if (panes.length === 0) await (0, import_open.openWorkspace)(workspace, {}, REPORTER);
  await (0, import_send.sendMail)(project, branch, (0, import_prompts.carryOnText)(task), { from: import_address.HERD });
  await (0, import_queue.updateTask)(project, task.id, { agentPid: await (0, import_start.agentPidOf)(workspace) });
}
async function abandon(workspace, task) {
  const panes = await (0, import_panes2.panesOf)(workspace);
  const agent = (0, import_panes.firstAgent)(panes, workspace.id);
  if (panes.length === 0 || agent && agent.state !== "exited") return;
  const code = agent?.exitCode === void 0 ? "" : ` with code ${agent.exitCode}`;
  await misfire(workspace.project, task.id, `its agent exited${code}`);
}
async function tend(project, kind, id) {
  const task = (0, import_queue.readQueue)(project).tasks.find((known) => known.id === id);
  if (task) await (0, import_verdicts.sendOwed)(project, task);
  if (task?.status !== "running") return;
  if (task.phase === "starting") return task.auto ? launchOrFail(project, task, true) : void 0;
  const workspace = await (0, import_done.workspaceOf)(project, task);
  if (task.phase === "removing") return (0, import_finish.conclude)(project, task, workspace, REPORTER);
  if (!workspace) return;
  if (task.phase !== "working" || task.saidDone) return finish(workspace, task);
  if (task.owed) return;
  if (kind === "judge" || kind === "resume" || kind === "abandon")
    await { judge, resume, abandon }[kind](workspace, task);
}
async function noteProblem(project, problem) {
  const known = (0, import_known_queues.knownQueues)()[project.commonDir];
  if (!known?.autopilot || known.problem === problem) return;
  await (0, import_known_queues.updateKnownQueue)(project, (stored) => Object.assign(stored, { problem }));
  if (problem && !known.problem) await (0, import_send.sendMail)(project, import_message.USER, `Autopilot waits: ${problem}`, { from: import_address.HERD });
}
async function work(project, kind, id) {
  if (kind === "poll") return vet(project);
  const release = (0, import_lock.tryLock)((0, import_queue.taskLock)(project.commonDir, id));
  try {
    if (release) await (kind === "start" ? start(project, id) : tend(project, kind, id));
  } finally {
    release?.();
  }
  await (0, import_backend.announce)(project);
}
async function doJob(project, kind, id) {
  if (!(0, import_known_queues.isAutopilotOn)(project)) return;
  let problem = (0, import_conditions.configProblem)(project);
  try {
    if (!problem) await work(project, kind, id);
  } catch (error) {
    problem = (0, import_errors.explain)(error).message;
    (0, import_log.log)("error", `autopilot: ${problem}`, { project: project.commonDir, stack: error.stack });
  }
  if (problem || kind === "poll" || kind === "start") await noteProblem(project, problem);
  if (kind === "poll") await (0, import_backend.wakeAutopilot)();
}
module.exports = {
  doJob: doJob
};
