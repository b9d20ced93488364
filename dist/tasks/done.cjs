"use strict";
var import_address = require("../mail/address.cjs");
var import_message = require("../mail/message.cjs");
var import_send = require("../mail/send.cjs");
var import_errors = require("../system/errors.cjs");
var import_lock = require("../system/lock.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_backend = require("./backend.cjs");
var import_finish = require("./finish.cjs");
var import_known_queues = require("./known-queues.cjs");
var import_list = require("./list.cjs");
var import_prompts = require("./prompts.cjs");
var import_queue = require("./queue.cjs");
var import_verdicts = require("./verdicts.cjs");
function workspaceOf(project, task) {
  if (task.phase === "starting" && task.branch) return (0, import_workspace.workspaceNamed)(project, task.branch);
  return (0, import_workspace.workspaceById)(project, task.workspaceId ?? "");
}
async function passGates(workspace, task, reporter) {
  const commit = await (0, import_finish.checkWork)(workspace, task, reporter);
  if (!workspace.project.config.tasks.join) return { ...task, commit };
  return { ...task, commit: await (0, import_finish.joinWork)(workspace, task, reporter), joined: true };
}
async function finishNow(project, id, options, reporter) {
  let task = (0, import_queue.taskIn)((0, import_queue.readQueue)(project), id);
  const workspace = await workspaceOf(project, task);
  const { status, reason } = (0, import_list.storedTask)(project, id);
  if (status === "blocked" && !options.force)
    throw new import_errors.HerdError(
      "refused",
      `Task ${id} is blocked: it ${reason}.
Finish that first, or pass --force.`
    );
  if (workspace && status !== "done") {
    task = options.force ? { ...task, commit: await (0, import_finish.headOf)(workspace) } : await passGates(workspace, task, reporter);
  }
  const remove = options.remove ?? (task.joined || project.config.tasks.remove);
  if (status !== "done" || workspace && remove)
    await (0, import_finish.conclude)(project, task, remove ? workspace : void 0, reporter);
}
async function finishTask(given, id, options, reporter) {
  const known = await (0, import_backend.withBackend)(given, reporter);
  const { box } = options.by ?? (0, import_address.callerIn)(known, await (0, import_send.reachablePanes)());
  const byAgent = box?.workspaceId !== import_message.USER;
  const own = box && (0, import_list.taskOfWorkspace)(known, box.workspaceId);
  if (own && own !== (0, import_queue.plainId)(id))
    throw new import_errors.HerdError(
      "refused",
      `Your task is ${own}, and you cannot finish another.
Run "herd task done ${own}".`
    );
  if (byAgent && options.force)
    throw new import_errors.HerdError("refused", "Only the person can pass over a task's check.\nLeave out --force.");
  if (byAgent && (0, import_known_queues.isAutopilotOn)(known)) {
    const task2 = (0, import_queue.taskIn)((0, import_queue.readQueue)(known), id);
    const workspace = task2.status === "running" && await workspaceOf(known, task2);
    if (workspace) {
      await (0, import_finish.requireCommitted)(workspace);
      await (0, import_queue.updateTask)(
        known,
        id,
        (stored) => Object.assign(stored, { saidDone: stored.status === "running" })
      );
      await (0, import_backend.wakeAutopilot)();
      return (0, import_list.storedTask)(known, id);
    }
  }
  const project = await (0, import_backend.refreshed)(options.force ? known : await (0, import_trust.requireTrust)(known, reporter), reporter);
  const task = (0, import_queue.taskIn)((0, import_queue.readQueue)(project), id);
  try {
    const lock = (0, import_queue.taskLock)(project.commonDir, task.id);
    await (0, import_lock.withLock)(lock, () => finishNow(project, task.id, options, reporter), import_finish.LONGEST_CHECK_MS);
  } catch (error) {
    if (!(error instanceof import_finish.NotDone || error instanceof import_finish.JoinHeld)) throw error;
    if (error.kind === "conflict" && !byAgent && task.branch) {
      const owed = { to: task.branch, text: (0, import_prompts.sentBackText)(task.id, error.message) };
      await (0, import_verdicts.sendOwed)(project, await (0, import_queue.updateTask)(project, id, { owed }));
    }
    throw new import_errors.HerdError(error.kind, `Task ${task.id} is not done: ${error.message}`);
  }
  await (0, import_backend.announce)(project);
  return (0, import_list.storedTask)(project, id);
}
module.exports = {
  finishTask: finishTask,
  workspaceOf: workspaceOf
};
