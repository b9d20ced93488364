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

// herd:mail/address.ts
var require_address = __commonJS({
  "herd:mail/address.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/address.ts"]();
  }
});

// herd:mail/dialogs.ts
var require_dialogs = __commonJS({
  "herd:mail/dialogs.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/dialogs.ts"]();
  }
});

// herd:mail/list.ts
var require_list = __commonJS({
  "herd:mail/list.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/list.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// herd:mail/wait.ts
var require_wait = __commonJS({
  "herd:mail/wait.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/wait.ts"]();
  }
});

// src/dashboard/operations/agents.ts
var agents_exports = {};
__export(agents_exports, {
  accept: () => accept,
  answer: () => answer,
  inbox: () => inbox,
  send: () => send,
  status: () => status
});
async function send(job, { address, text }) {
  const [project, options] = [await job.project(), { from: import_address.PERSON }];
  const sent = address ? [await (0, import_send.sendMail)(project, address, text, options)] : await (0, import_send.sendToAll)(project, text, options);
  return `Queued for ${sent.map(({ to }) => to).join(", ")}.`;
}
async function status({
  project
}) {
  const answers = await (0, import_wait.askAll)(await project(), void 0, { from: import_address.PERSON, timeout: STATUS_TIMEOUT_S });
  return answers.map(({ address, answer: answer2, error }) => ({
    address,
    text: answer2 ?? error?.message ?? "",
    failed: !!error
  }));
}
async function answer(_, { pane, dialog, choice }) {
  await (0, import_dialogs.answerDialog)(pane, dialog, choice);
  return `Answered "${choice.label}".`;
}
async function accept({ workspace }, on) {
  return `Auto-accept is ${on ? "on" : "off"} in ${(await (0, import_dialogs.setAutoAccept)(await workspace(), on)).branch}.`;
}
async function inbox({ project }) {
  return (0, import_list.readInbox)(await project(), { reader: import_address.PERSON });
}
var import_address, import_dialogs, import_list, import_send, import_wait, STATUS_TIMEOUT_S;
var init_agents = __esm({
  "src/dashboard/operations/agents.ts"() {
    "use strict";
    import_address = __toESM(require_address(), 1);
    import_dialogs = __toESM(require_dialogs(), 1);
    import_list = __toESM(require_list(), 1);
    import_send = __toESM(require_send(), 1);
    import_wait = __toESM(require_wait(), 1);
    STATUS_TIMEOUT_S = 120;
  }
});

// herd:container/build.ts
var require_build = __commonJS({
  "herd:container/build.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/build.ts"]();
  }
});

// herd:container/down.ts
var require_down = __commonJS({
  "herd:container/down.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/down.ts"]();
  }
});

// herd:container/logs.ts
var require_logs = __commonJS({
  "herd:container/logs.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/logs.ts"]();
  }
});

// herd:container/starter.ts
var require_starter = __commonJS({
  "herd:container/starter.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/starter.ts"]();
  }
});

// herd:container/state.ts
var require_state = __commonJS({
  "herd:container/state.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/state.ts"]();
  }
});

// herd:container/status.ts
var require_status = __commonJS({
  "herd:container/status.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/status.ts"]();
  }
});

// herd:container/up.ts
var require_up = __commonJS({
  "herd:container/up.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/up.ts"]();
  }
});

// herd:lifecycle/close.ts
var require_close = __commonJS({
  "herd:lifecycle/close.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/close.ts"]();
  }
});

// herd:lifecycle/services.ts
var require_services = __commonJS({
  "herd:lifecycle/services.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/services.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:tasks/autopilot/control.ts
var require_control = __commonJS({
  "herd:tasks/autopilot/control.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/control.ts"]();
  }
});

// herd:tasks/known-queues.ts
var require_known_queues = __commonJS({
  "herd:tasks/known-queues.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/known-queues.ts"]();
  }
});

// herd:team/down.ts
var require_down2 = __commonJS({
  "herd:team/down.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/down.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/dashboard/operations/environment.ts
var environment_exports = {};
__export(environment_exports, {
  containerBuild: () => containerBuild,
  containerDown: () => containerDown,
  containerInspect: () => containerInspect,
  containerLog: () => containerLog,
  containerStarter: () => containerStarter,
  containerUp: () => containerUp,
  startService: () => startService,
  stopEverything: () => stopEverything,
  stopService: () => stopService
});
async function startService(job, options) {
  const started = await (0, import_services.startServices)(await job.workspace(), options, job.reporter);
  return started.length > 0 ? `Started ${started.join(", ")}.` : "Every service is running already.";
}
async function stopService({ workspace }, { name }) {
  const stopped = await (0, import_services.stopServices)(await workspace(), name);
  return stopped.length > 0 ? `Stopped ${stopped.join(", ")}.` : "No service was running.";
}
async function containerUp({ workspace, reporter }) {
  await (0, import_up.upContainer)(await workspace(), {}, reporter);
  return "The container is up.";
}
async function containerDown({ workspace }) {
  return await (0, import_down.downContainer)(await workspace()) ? "The container is down. Its volumes are kept." : "It has no container.";
}
async function containerBuild({ workspace, reporter }) {
  await (0, import_build.buildContainer)(await workspace(), {}, reporter);
  return "The image is built. C, then s, runs it.";
}
async function containerInspect({ workspace }) {
  const containers = await (0, import_status.inspectContainer)(await workspace());
  return containers.length > 0 ? JSON.stringify(containers, null, 2) : "It has no container.";
}
async function containerLog({ workspace }) {
  const lines = [];
  await (0, import_logs.containerLogs)(await workspace(), { tail: LOG_LINES }, (line) => lines.push(line));
  return lines.join("\n") || "It has printed nothing.";
}
async function containerStarter({ project }, options) {
  const { preset, path } = await (0, import_starter.writeStarter)(await project(), options);
  return `Wrote the ${preset} starter in ${(0, import_paths.shortPath)(path)}`;
}
async function stopEverything({ reporter }, folders) {
  const problems = [];
  const attempt = (name, work) => work.catch((error) => void problems.push(`${name}: ${(0, import_errors.explain)(error).message}`));
  for (const folder of folders) {
    const project = await attempt(folder, (0, import_project.requireProjectAt)(folder));
    if (!project) continue;
    if ((0, import_known_queues.isAutopilotOn)(project)) await attempt(project.name, (0, import_control.turnAutopilotOff)(project));
    const workspaces = await attempt(project.name, (0, import_workspace.listWorkspaces)(project)) ?? [];
    if (workspaces.some(({ record }) => record.team)) await attempt(project.name, (0, import_down2.teamDown)(project));
    for (const workspace of workspaces) {
      reporter.step(workspace.branch);
      await attempt(workspace.branch, (0, import_close.closeWorkspace)(workspace));
      if ((0, import_state.hasContainer)(workspace)) await attempt(workspace.branch, (0, import_down.downContainer)(workspace));
    }
  }
  if (problems.length > 0)
    throw new import_errors.HerdError("failed", `These could not be stopped:
${(0, import_wording.indent)(problems.join("\n"))}`);
  return `Stopped everything in ${(0, import_wording.plural)(folders.length, "project")}. The files stay.`;
}
var import_build, import_down, import_logs, import_starter, import_state, import_status, import_up, import_close, import_services, import_errors, import_paths, import_wording, import_control, import_known_queues, import_down2, import_project, import_workspace, LOG_LINES;
var init_environment = __esm({
  "src/dashboard/operations/environment.ts"() {
    "use strict";
    import_build = __toESM(require_build(), 1);
    import_down = __toESM(require_down(), 1);
    import_logs = __toESM(require_logs(), 1);
    import_starter = __toESM(require_starter(), 1);
    import_state = __toESM(require_state(), 1);
    import_status = __toESM(require_status(), 1);
    import_up = __toESM(require_up(), 1);
    import_close = __toESM(require_close(), 1);
    import_services = __toESM(require_services(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_control = __toESM(require_control(), 1);
    import_known_queues = __toESM(require_known_queues(), 1);
    import_down2 = __toESM(require_down2(), 1);
    import_project = __toESM(require_project(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    LOG_LINES = 500;
  }
});

// herd:tasks/add.ts
var require_add = __commonJS({
  "herd:tasks/add.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/add.ts"]();
  }
});

// herd:tasks/amend.ts
var require_amend = __commonJS({
  "herd:tasks/amend.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/amend.ts"]();
  }
});

// herd:tasks/done.ts
var require_done = __commonJS({
  "herd:tasks/done.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/done.ts"]();
  }
});

// herd:tasks/list.ts
var require_list2 = __commonJS({
  "herd:tasks/list.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/list.ts"]();
  }
});

// herd:tasks/start.ts
var require_start = __commonJS({
  "herd:tasks/start.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/start.ts"]();
  }
});

// src/dashboard/operations/tasks.ts
var tasks_exports = {};
__export(tasks_exports, {
  autopilot: () => autopilot,
  taskAdd: () => taskAdd,
  taskDone: () => taskDone,
  taskRemove: () => taskRemove,
  taskRetry: () => taskRetry,
  taskStart: () => taskStart,
  taskSync: () => taskSync
});
async function taskAdd({ project, reporter }, draft) {
  return `Added task ${(await (0, import_add.addTask)(await project(), draft, reporter)).id}.`;
}
async function taskStart({ project, reporter }, id) {
  return `Started task ${id} in ${(await (0, import_start.startTask)(await project(), id, {}, reporter)).workspace.branch}.`;
}
async function taskDone({ project, reporter }, { id, remove: remove2 }) {
  const { joined } = await (0, import_done.finishTask)(await project(), id, { remove: remove2, by: import_address2.PERSON }, reporter);
  return `Task ${id} is done${joined ? " and joined" : ""}.`;
}
async function taskRetry({ project, reporter }, id) {
  await (0, import_amend.retryTask)(await project(), id, reporter);
  return `Task ${id} is open again.`;
}
async function taskRemove({ project, reporter }, { id, force }) {
  const { workspace } = await (0, import_amend.removeTask)(await project(), id, { force }, reporter);
  return `Deleted task ${id}.${workspace ? ` Its workspace ${workspace} stays.` : ""}`;
}
async function taskSync({ project }) {
  await (0, import_list2.listTasks)(await project());
}
async function autopilot({ project, reporter }, on) {
  await (on ? (0, import_control2.turnAutopilotOn)(await project(), reporter) : (0, import_control2.turnAutopilotOff)(await project()));
  return on ? "Autopilot is on." : "Autopilot is off. Agents that are at work go on.";
}
var import_address2, import_add, import_amend, import_control2, import_done, import_list2, import_start;
var init_tasks = __esm({
  "src/dashboard/operations/tasks.ts"() {
    "use strict";
    import_address2 = __toESM(require_address(), 1);
    import_add = __toESM(require_add(), 1);
    import_amend = __toESM(require_amend(), 1);
    import_control2 = __toESM(require_control(), 1);
    import_done = __toESM(require_done(), 1);
    import_list2 = __toESM(require_list2(), 1);
    import_start = __toESM(require_start(), 1);
  }
});

// herd:join/conflicts.ts
var require_conflicts = __commonJS({
  "herd:join/conflicts.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/conflicts.ts"]();
  }
});

// herd:join/fork.ts
var require_fork = __commonJS({
  "herd:join/fork.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/fork.ts"]();
  }
});

// herd:join/join.ts
var require_join = __commonJS({
  "herd:join/join.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/join.ts"]();
  }
});

// herd:lifecycle/new.ts
var require_new = __commonJS({
  "herd:lifecycle/new.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/new.ts"]();
  }
});

// herd:lifecycle/open.ts
var require_open = __commonJS({
  "herd:lifecycle/open.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/open.ts"]();
  }
});

// herd:lifecycle/prune.ts
var require_prune = __commonJS({
  "herd:lifecycle/prune.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/prune.ts"]();
  }
});

// herd:lifecycle/remove.ts
var require_remove = __commonJS({
  "herd:lifecycle/remove.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/remove.ts"]();
  }
});

// herd:lifecycle/reopen.ts
var require_reopen = __commonJS({
  "herd:lifecycle/reopen.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/reopen.ts"]();
  }
});

// herd:lifecycle/undo.ts
var require_undo = __commonJS({
  "herd:lifecycle/undo.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/undo.ts"]();
  }
});

// herd:lifecycle/unsaved.ts
var require_unsaved = __commonJS({
  "herd:lifecycle/unsaved.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/unsaved.ts"]();
  }
});

// herd:projects/clone.ts
var require_clone = __commonJS({
  "herd:projects/clone.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/clone.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// src/dashboard/operations/workspaces.ts
var workspaces_exports = {};
__export(workspaces_exports, {
  clone: () => clone,
  close: () => close,
  conflicts: () => conflicts,
  create: () => create,
  fork: () => fork,
  join: () => join,
  open: () => open,
  prune: () => prune,
  prunePlan: () => prunePlan,
  remove: () => remove,
  undo: () => undo,
  unsaved: () => unsaved
});
async function create({ project, reporter }, request) {
  const { workspace, created } = await (0, import_new.newWorkspace)(await project(), request, reporter);
  return `${created ? "Made" : "Opened"} ${workspace.branch}. Enter goes there.`;
}
async function open({ workspace, reporter }) {
  return (await (0, import_open.openWorkspace)(await workspace(), { background: true }, reporter)).place;
}
async function close(job) {
  const workspace = await job.workspace();
  await (0, import_close2.closeWorkspace)(workspace);
  return `Closed ${workspace.branch}. Its files stay.`;
}
async function fork(job, { branch, prompt }) {
  const source = await job.workspace();
  await (0, import_fork.forkWorkspace)(source, branch, { prompt }, job.reporter);
  return `Forked ${source.branch} as ${branch}.`;
}
async function join(job, { into, ...options }) {
  const workspace = await job.workspace();
  const { project } = workspace;
  const other = await (0, import_git.resolveCommit)(project.root, `refs/heads/${into}`) ? into : await (0, import_workspace2.findWorkspace)(project, into);
  const { source, target, moved, removed } = await (0, import_join.joinWorkspace)(workspace, other, options, job.reporter);
  const joined = moved ? `Joined ${source} into ${target}.` : `${target} has all of ${source} already.`;
  return removed ? `${joined} Removed it; u brings it back.` : joined;
}
async function conflicts({ project }) {
  return (0, import_conflicts.findConflicts)(await project());
}
async function unsaved(job) {
  const workspace = await job.workspace();
  await (0, import_remove.checkRemovable)(workspace);
  const work = await (0, import_unsaved.unsavedWork)(workspace);
  return { reasons: (0, import_unsaved.describeUnsaved)(work), loses: work.lost.length > 0 };
}
async function remove({ workspace, reporter }, { force }) {
  const { branch } = await (0, import_remove.removeWorkspace)(await workspace(), { force, dropVolumes: true }, reporter);
  return `Removed ${branch}. u brings it back.`;
}
async function undo(job, id) {
  const project = await job.project();
  const snapshot = (0, import_undo.findSnapshot)(project, id, job.reporter);
  const workspace = await (0, import_undo.restoreWorkspace)(project, snapshot, job.reporter);
  const done = `Restored ${workspace.branch}.`;
  await (0, import_reopen.reopenRestored)(workspace, snapshot, {}, job.reporter).catch((thrown) => {
    const { kind, message } = (0, import_errors2.explain)(thrown);
    throw new import_errors2.HerdError(kind, `${done} It is not ready yet:
${message}`, { cause: thrown });
  });
  return done;
}
async function prunePlan({ project, reporter }) {
  return (0, import_prune.planPrune)(await project(), reporter);
}
async function prune({ project, reporter }, plan) {
  const { cleared, failed } = await (0, import_prune.applyPrune)(await project(), plan, reporter);
  const done = `Cleared ${(0, import_wording2.plural)(cleared.length, "item")}.`;
  if (failed.length === 0) return done;
  const reasons = (0, import_wording2.indent)(failed.map(({ name, reason }) => `${name}: ${reason}`).join("\n"));
  throw new import_errors2.HerdError("failed", `${done} These could not be cleared:
${reasons}`);
}
async function clone({ reporter }, source) {
  const { project } = await (0, import_clone.cloneProject)(source, {}, reporter);
  return `Cloned ${project.name} to ${(0, import_paths2.shortPath)(project.folder)}`;
}
var import_conflicts, import_fork, import_join, import_close2, import_new, import_open, import_prune, import_remove, import_reopen, import_undo, import_unsaved, import_clone, import_errors2, import_git, import_paths2, import_wording2, import_workspace2;
var init_workspaces = __esm({
  "src/dashboard/operations/workspaces.ts"() {
    "use strict";
    import_conflicts = __toESM(require_conflicts(), 1);
    import_fork = __toESM(require_fork(), 1);
    import_join = __toESM(require_join(), 1);
    import_close2 = __toESM(require_close(), 1);
    import_new = __toESM(require_new(), 1);
    import_open = __toESM(require_open(), 1);
    import_prune = __toESM(require_prune(), 1);
    import_remove = __toESM(require_remove(), 1);
    import_reopen = __toESM(require_reopen(), 1);
    import_undo = __toESM(require_undo(), 1);
    import_unsaved = __toESM(require_unsaved(), 1);
    import_clone = __toESM(require_clone(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_git = __toESM(require_git(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
  }
});

// src/dashboard/operations/all.ts
var all_exports = {};
__export(all_exports, {
  JOBS: () => JOBS
});
var JOBS;
var init_all = __esm({
  "src/dashboard/operations/all.ts"() {
    "use strict";
    init_agents();
    init_environment();
    init_tasks();
    init_workspaces();
    JOBS = { ...workspaces_exports, ...agents_exports, ...environment_exports, ...tasks_exports };
  }
});

// <stdin>
module.exports = {
  "dashboard/operations/agents.ts": () => (init_agents(), __toCommonJS(agents_exports)),
  "dashboard/operations/all.ts": () => (init_all(), __toCommonJS(all_exports)),
  "dashboard/operations/environment.ts": () => (init_environment(), __toCommonJS(environment_exports)),
  "dashboard/operations/tasks.ts": () => (init_tasks(), __toCommonJS(tasks_exports)),
  "dashboard/operations/workspaces.ts": () => (init_workspaces(), __toCommonJS(workspaces_exports))
};
