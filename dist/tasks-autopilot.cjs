"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// src/tasks/autopilot/conditions.ts
var conditions_exports = {};
__export(conditions_exports, {
  configProblem: () => configProblem,
  keepEnvironment: () => keepEnvironment,
  keptEnvironment: () => keptEnvironment
});
function keepEnvironment(project, variables) {
  (0, import_store.writeStored)(file(project), FORMAT, { variables });
}
function configProblem(project) {
  try {
    return project.loaded.untrusted.length > 0 ? 'The config has changed, and waits for trust.\nRun "herd trust".' : void 0;
  } catch (error) {
    return (0, import_errors.explain)(error).message;
  }
}
var import_node_path, import_errors, import_store, FORMAT, file, keptEnvironment;
var init_conditions = __esm({
  "src/tasks/autopilot/conditions.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_errors = __toESM(require_errors(), 1);
    import_store = __toESM(require_store(), 1);
    FORMAT = { version: 1, empty: () => ({ variables: {} }) };
    file = ({ store }) => (0, import_node_path.join)(store, "autopilot-env.json");
    keptEnvironment = (project) => (0, import_store.readStored)(file(project), FORMAT).variables;
  }
});

// herd:lifecycle/layout.ts
var require_layout = __commonJS({
  "herd:lifecycle/layout.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/layout.ts"]();
  }
});

// herd:mail/panes.ts
var require_panes = __commonJS({
  "herd:mail/panes.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/panes.ts"]();
  }
});

// herd:mail/wake.ts
var require_wake = __commonJS({
  "herd:mail/wake.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/wake.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:workspace/environment.ts
var require_environment = __commonJS({
  "herd:workspace/environment.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/environment.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// herd:tasks/known-queues.ts
var require_known_queues = __commonJS({
  "herd:tasks/known-queues.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/known-queues.ts"]();
  }
});

// herd:tasks/list.ts
var require_list = __commonJS({
  "herd:tasks/list.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/list.ts"]();
  }
});

// herd:tasks/queue.ts
var require_queue = __commonJS({
  "herd:tasks/queue.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/queue.ts"]();
  }
});

// herd:tasks/task.ts
var require_task = __commonJS({
  "herd:tasks/task.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/task.ts"]();
  }
});

// herd:tasks/issues.ts
var require_issues = __commonJS({
  "herd:tasks/issues.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/issues.ts"]();
  }
});

// src/tasks/autopilot/control.ts
var control_exports = {};
__export(control_exports, {
  autopilotStatus: () => autopilotStatus,
  keepServerUp: () => keepServerUp,
  turnAutopilotOff: () => turnAutopilotOff,
  turnAutopilotOn: () => turnAutopilotOn
});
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
  if ((0, import_queue.usesGitHub)(project)) await (await Promise.resolve().then(() => __toESM(require_issues(), 1))).vetIssues(project, Date.now());
  await (0, import_known_projects.rememberProject)(project);
  await keepServerUp(project);
  const autopilot = await (0, import_tmux.tmux)([["display", "-p", "#{socket_path}"]]);
  keepEnvironment(project, (0, import_environment.inheritable)());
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
  keepEnvironment(project, {});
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
    problem: stopped ?? (autopilot && configProblem(project)) ?? problem ?? null,
    counts: Object.fromEntries(import_task.TASK_STATUSES.map((status) => [status, having(status).length])),
    running: having("running").map((task) => ({
      ...task,
      agent: (0, import_panes.firstAgent)(panes, workspaces.get(task.id) ?? "")?.state ?? null
    }))
  };
}
var import_layout, import_panes, import_wake, import_log, import_tmux, import_environment, import_known_projects, import_names, import_trust, import_known_queues, import_list, import_queue, import_task;
var init_control = __esm({
  "src/tasks/autopilot/control.ts"() {
    "use strict";
    import_layout = __toESM(require_layout(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_wake = __toESM(require_wake(), 1);
    import_log = __toESM(require_log(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_environment = __toESM(require_environment(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_names = __toESM(require_names(), 1);
    import_trust = __toESM(require_trust(), 1);
    import_known_queues = __toESM(require_known_queues(), 1);
    import_list = __toESM(require_list(), 1);
    import_queue = __toESM(require_queue(), 1);
    import_task = __toESM(require_task(), 1);
    init_conditions();
  }
});

// src/tasks/autopilot/plan.ts
var plan_exports = {};
__export(plan_exports, {
  JOBS: () => JOBS,
  firstToJoin: () => firstToJoin,
  planJobs: () => planJobs
});
function firstToJoin(tasks) {
  return tasks.filter(({ phase }) => phase === "joining").sort((a, b) => (a.queuedAt ?? 0) - (b.queuedAt ?? 0))[0];
}
function jobFor(task, { active, autoComplete, signOf }) {
  const { id, phase, auto, saidDone, owed, sentBack, startedAt } = task;
  const cause = [phase, startedAt, sentBack, saidDone, !!owed].join();
  if (owed || phase === "working" && saidDone) return { kind: "advance", id, cause };
  if (phase === "starting" && !auto || phase === "joining" && firstToJoin(active) !== task)
    return void 0;
  if (phase !== "working") return { kind: "advance", id, cause };
  const sign = auto ? signOf(task) : "busy";
  if (sign === "gone") return { kind: "abandon", id, cause };
  if (sign === "replaced") return { kind: "resume", id, cause };
  return sign !== "busy" && autoComplete ? { kind: "judge", id, cause: cause + sign.rested } : void 0;
}
function planJobs(situation) {
  const { active, ready, concurrency } = situation;
  const running = active.filter(({ status }) => status === "running").map(({ id }) => id);
  const starts = ready.slice(0, Math.max(concurrency - running.length, 0)).map(({ id, startedAt }) => ({ kind: "start", id, cause: [startedAt, ...running].join() }));
  return [...starts, ...active.flatMap((task) => jobFor(task, situation) ?? [])];
}
var JOBS;
var init_plan = __esm({
  "src/tasks/autopilot/plan.ts"() {
    "use strict";
    JOBS = ["start", "advance", "judge", "resume", "abandon", "poll"];
  }
});

// herd:lifecycle/open.ts
var require_open = __commonJS({
  "herd:lifecycle/open.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/open.ts"]();
  }
});

// herd:mail/address.ts
var require_address = __commonJS({
  "herd:mail/address.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/address.ts"]();
  }
});

// herd:mail/message.ts
var require_message = __commonJS({
  "herd:mail/message.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/message.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:system/reporter.ts
var require_reporter = __commonJS({
  "herd:system/reporter.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/reporter.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes2 = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// herd:tasks/backend.ts
var require_backend = __commonJS({
  "herd:tasks/backend.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/backend.ts"]();
  }
});

// herd:tasks/done.ts
var require_done = __commonJS({
  "herd:tasks/done.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/done.ts"]();
  }
});

// herd:tasks/finish.ts
var require_finish = __commonJS({
  "herd:tasks/finish.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/finish.ts"]();
  }
});

// herd:tasks/graph.ts
var require_graph = __commonJS({
  "herd:tasks/graph.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/graph.ts"]();
  }
});

// herd:tasks/prompts.ts
var require_prompts = __commonJS({
  "herd:tasks/prompts.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/prompts.ts"]();
  }
});

// herd:tasks/start.ts
var require_start = __commonJS({
  "herd:tasks/start.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/start.ts"]();
  }
});

// herd:tasks/verdicts.ts
var require_verdicts = __commonJS({
  "herd:tasks/verdicts.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/verdicts.ts"]();
  }
});

// src/tasks/autopilot/work.ts
var work_exports = {};
__export(work_exports, {
  doJob: () => doJob
});
async function misfire(project, id, reason) {
  const { misfires = 0, autopilot } = await (0, import_known_queues2.updateKnownQueue)(project, (known) => {
    known.misfires = (known.misfires ?? 0) + 1;
  });
  if (misfires >= MAX_MISFIRES && autopilot) {
    const problem = `It stopped after ${misfires} tasks in a row had no agent to the end.
Fix the cause, then run "herd autopilot on".`;
    await turnAutopilotOff(project, problem);
    await (0, import_send.sendMail)(project, import_message.USER, `Autopilot is off. ${problem}`, { from: import_address.HERD });
  }
  await (0, import_verdicts.failTask)(project, id, reason);
}
async function launchOrFail(project, task, resumed) {
  try {
    await (0, import_start.launch)(project, task, { resumed }, REPORTER);
  } catch (error) {
    await misfire(project, task.id, (0, import_errors2.explain)(error).message);
  }
}
async function vet(project) {
  if ((0, import_queue2.usesGitHub)(project))
    await (await Promise.resolve().then(() => __toESM(require_issues(), 1))).vetIssues(project, Date.now() - VETTING_LIFE_MS);
}
async function start(project, id) {
  await vet(project);
  const claimed = await (0, import_queue2.updateQueue)(project, ({ tasks }) => {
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
  const { join: join2, remove } = project.config.tasks;
  let task = given;
  if (task.phase !== "joining" || !join2) {
    await (0, import_queue2.updateTask)(project, task.id, { phase: "checking", saidDone: void 0, reason: void 0 });
    const commit = await (0, import_finish.checkWork)(workspace, task, REPORTER);
    task = await (0, import_queue2.updateTask)(project, task.id, join2 ? { phase: "joining", queuedAt: Date.now() } : { commit });
  }
  if (task.status !== "running" || !(0, import_known_queues2.isAutopilotOn)(project)) return;
  if (join2) {
    if (firstToJoin((0, import_queue2.readQueue)(project).tasks)?.id !== task.id) return;
    task = { ...task, commit: await (0, import_finish.joinWork)(workspace, task, REPORTER), joined: true };
  }
  if (join2 || remove) await keepServerUp(project);
  await (0, import_finish.conclude)(project, task, join2 || remove ? workspace : void 0, REPORTER);
  await (0, import_known_queues2.updateKnownQueue)(project, (known) => Object.assign(known, { misfires: void 0 }));
}
async function finish(workspace, task) {
  const { project, branch } = workspace;
  try {
    await passGates(workspace, task);
  } catch (error) {
    if (error instanceof import_finish.NotDone) await (0, import_verdicts.sendBack)(project, task.id, branch, error.message);
    else if (error instanceof import_finish.JoinHeld) await (0, import_verdicts.holdJoin)(project, task.id, error.message);
    else await (0, import_verdicts.failTask)(project, task.id, (0, import_errors2.explain)(error).message);
  }
}
async function judge(workspace, task) {
  const dirty = await (0, import_finish.isDirty)(workspace);
  if (!dirty && !workspace.detached && await (0, import_finish.headOf)(workspace) !== task.from)
    return finish(workspace, task);
  const reason = `its agent ended a turn with ${dirty ? "uncommitted changes" : "nothing committed"}`;
  await (0, import_queue2.updateTask)(workspace.project, task.id, { reason });
}
async function resume(workspace, task) {
  const { project, branch, record } = workspace;
  const panes = await (0, import_panes3.panesOf)(workspace);
  if (panes.length === 0 ? !record.open : (0, import_panes2.firstAgent)(panes, workspace.id)?.pid === task.agentPid) return;
  if (panes.length === 0) await (0, import_open.openWorkspace)(workspace, {}, REPORTER);
  await (0, import_send.sendMail)(project, branch, (0, import_prompts.carryOnText)(task), { from: import_address.HERD });
  await (0, import_queue2.updateTask)(project, task.id, { agentPid: await (0, import_start.agentPidOf)(workspace) });
}
async function abandon(workspace, task) {
  const panes = await (0, import_panes3.panesOf)(workspace);
  const agent = (0, import_panes2.firstAgent)(panes, workspace.id);
  if (panes.length === 0 || agent && agent.state !== "exited") return;
  const code = agent?.exitCode === void 0 ? "" : ` with code ${agent.exitCode}`;
  await misfire(workspace.project, task.id, `its agent exited${code}`);
}
async function tend(project, kind, id) {
  const task = (0, import_queue2.readQueue)(project).tasks.find((known) => known.id === id);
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
  const known = (0, import_known_queues2.knownQueues)()[project.commonDir];
  if (!known?.autopilot || known.problem === problem) return;
  await (0, import_known_queues2.updateKnownQueue)(project, (stored) => Object.assign(stored, { problem }));
  if (problem && !known.problem) await (0, import_send.sendMail)(project, import_message.USER, `Autopilot waits: ${problem}`, { from: import_address.HERD });
}
async function work(project, kind, id) {
  if (kind === "poll") return vet(project);
  const release = (0, import_lock.tryLock)((0, import_queue2.taskLock)(project.commonDir, id));
  try {
    if (release) await (kind === "start" ? start(project, id) : tend(project, kind, id));
  } finally {
    release?.();
  }
  await (0, import_backend.announce)(project);
}
async function doJob(project, kind, id) {
  if (!(0, import_known_queues2.isAutopilotOn)(project)) return;
  let problem = configProblem(project);
  try {
    if (!problem) await work(project, kind, id);
  } catch (error) {
    problem = (0, import_errors2.explain)(error).message;
    (0, import_log2.log)("error", `autopilot: ${problem}`, { project: project.commonDir, stack: error.stack });
  }
  if (problem || kind === "poll" || kind === "start") await noteProblem(project, problem);
  if (kind === "poll") await (0, import_backend.wakeAutopilot)();
}
var import_open, import_address, import_message, import_panes2, import_send, import_errors2, import_lock, import_log2, import_reporter, import_panes3, import_backend, import_done, import_finish, import_graph, import_known_queues2, import_prompts, import_queue2, import_start, import_verdicts, MAX_MISFIRES, VETTING_LIFE_MS, REPORTER;
var init_work = __esm({
  "src/tasks/autopilot/work.ts"() {
    "use strict";
    import_open = __toESM(require_open(), 1);
    import_address = __toESM(require_address(), 1);
    import_message = __toESM(require_message(), 1);
    import_panes2 = __toESM(require_panes(), 1);
    import_send = __toESM(require_send(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_log2 = __toESM(require_log(), 1);
    import_reporter = __toESM(require_reporter(), 1);
    import_panes3 = __toESM(require_panes2(), 1);
    import_backend = __toESM(require_backend(), 1);
    import_done = __toESM(require_done(), 1);
    import_finish = __toESM(require_finish(), 1);
    import_graph = __toESM(require_graph(), 1);
    import_known_queues2 = __toESM(require_known_queues(), 1);
    import_prompts = __toESM(require_prompts(), 1);
    import_queue2 = __toESM(require_queue(), 1);
    import_start = __toESM(require_start(), 1);
    import_verdicts = __toESM(require_verdicts(), 1);
    init_conditions();
    init_control();
    init_plan();
    MAX_MISFIRES = 5;
    VETTING_LIFE_MS = 2e3;
    REPORTER = { ...import_reporter.UNATTENDED, warn: (text) => void (0, import_log2.log)("warn", text) };
  }
});

// <stdin>
module.exports = {
  "tasks/autopilot/conditions.ts": () => (init_conditions(), __toCommonJS(conditions_exports)),
  "tasks/autopilot/control.ts": () => (init_control(), __toCommonJS(control_exports)),
  "tasks/autopilot/plan.ts": () => (init_plan(), __toCommonJS(plan_exports)),
  "tasks/autopilot/work.ts": () => (init_work(), __toCommonJS(work_exports))
};
