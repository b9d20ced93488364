"use strict";
var import_new = require("../lifecycle/new.cjs");
var import_panes = require("../mail/panes.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_lock = require("../system/lock.cjs");
var import_panes2 = require("../workspace/panes.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_backend = require("./backend.cjs");
var import_graph = require("./graph.cjs");
var import_list = require("./list.cjs");
var import_prompts = require("./prompts.cjs");
var import_queue = require("./queue.cjs");
var import_start_point = require("./start-point.cjs");
var import_task = require("./task.cjs");
async function agentPidOf(workspace) {
  return (0, import_panes.firstAgent)(await (0, import_panes2.panesOf)(workspace), workspace.id)?.pid;
}
function claim(task, auto) {
  (0, import_task.setStatus)(task, "running", task.reason);
  Object.assign(task, { auto: auto || void 0, sentBack: void 0, commit: void 0, joined: void 0 });
}
async function freeBranch(project, task) {
  const wanted = (0, import_start_point.branchFor)(task, project.config.tasks.branch_prefix);
  let branch = wanted;
  for (let suffix = 2; await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`); suffix++)
    branch = `${wanted}-${suffix}`;
  return branch;
}
async function plan(project, task, reporter) {
  const own = (0, import_queue.livingRecords)(project.commonDir).find(({ id }) => id === task.workspaceId)?.branch ?? task.branch;
  const existing = own && await (0, import_git.resolveCommit)(project.root, `refs/heads/${own}`);
  const all = (0, import_graph.indexTasks)((0, import_queue.readQueue)(project).tasks);
  const parents = task.after.flatMap((id) => all.get(id) ?? []);
  const { commit, toMerge } = await (0, import_start_point.findTaskStart)(project, task, parents, existing, reporter);
  const planned = await (0, import_queue.updateTask)(project, task.id, {
    branch: existing ? own : await freeBranch(project, task),
    from: existing ? task.from : commit,
    toMerge: toMerge.length > 0 ? toMerge : void 0
  });
  return [planned, existing ? void 0 : commit];
}
async function launch(project, claimed, { resumed, ...options }, reporter) {
  const [task, from] = await plan(project, claimed, reporter);
  const branch = task.branch;
  const earlier = resumed ? await (0, import_workspace.workspaceNamed)(project, branch) : void 0;
  const told = earlier && await agentPidOf(earlier);
  const prompt = told ? "" : [(0, import_prompts.firstPrompt)(task, task.reason), options.prompt].filter(Boolean).join("\n\n");
  const seed = { task: task.id, autoAccept: task.auto && project.config.tasks.auto_accept || void 0 };
  try {
    const opened = await (0, import_new.newWorkspace)(project, { ...options, branch, from, prompt, seed }, reporter);
    await noteWorkspace(project, task, await agentPidOf(opened.workspace));
    return opened;
  } catch (error) {
    await noteWorkspace(project, task, void 0);
    throw error;
  }
}
async function noteWorkspace(project, { id, branch }, agentPid) {
  const workspaceId = (0, import_queue.livingRecords)(project.commonDir).find((record) => record.branch === branch)?.id;
  await (0, import_queue.updateTask)(project, id, (task) => {
    if (workspaceId && task.phase === "starting")
      Object.assign(task, { phase: "working", reason: void 0, workspaceId, agentPid });
  });
}
function checkStartable(task, { tasks }) {
  const { id, status, branch } = task;
  const refuse = (message) => new import_errors.HerdError("refused", `Task ${id} ${message}`);
  if (status === "done") throw refuse("is done.");
  if (status === "failed") throw refuse(`has failed.
"herd task retry ${id}" opens it again.`);
  if (status === "running") throw refuse(`is running already.
"herd open ${branch}" goes to it.`);
  if ((0, import_graph.isTakenElsewhere)(task))
    throw refuse(
      `is marked in-progress on GitHub.
If nobody is at work on it, run "herd task retry ${id}".`
    );
  const awaited = (0, import_graph.unfinishedParents)(task, (0, import_graph.indexTasks)(tasks));
  if (awaited.length > 0)
    throw refuse(`is blocked: it comes after ${awaited.join(", ")}.
Finish that first.`);
}
async function startTask(given, id, options, reporter) {
  const project = await (0, import_backend.refreshed)(await (0, import_trust.requireTrust)(given, reporter), reporter);
  const found = (0, import_queue.taskIn)((0, import_queue.readQueue)(project), id);
  const release = (0, import_lock.tryLock)((0, import_queue.taskLock)(project.commonDir, found.id));
  if (!release) throw new import_errors.HerdError("refused", `Task ${found.id} is running already.`);
  try {
    let resumed = false;
    const task = await (0, import_queue.updateTask)(project, id, (stored, queue) => {
      resumed = stored.phase === "starting";
      if (resumed) return;
      checkStartable(stored, queue);
      claim(stored, false);
    });
    await (0, import_backend.tellGitHub)(project);
    const opened = await launch(project, task, { ...options, resumed }, reporter);
    await (0, import_backend.announce)(project);
    return { ...opened, task: (0, import_list.storedTask)(project, id) };
  } finally {
    release();
  }
}
module.exports = {
  agentPidOf: agentPidOf,
  claim: claim,
  launch: launch,
  startTask: startTask
};
