"use strict";
var import_errors = require("../system/errors.cjs");
var import_reporter = require("../system/reporter.cjs");
var import_backend = require("./backend.cjs");
var import_graph = require("./graph.cjs");
var import_list = require("./list.cjs");
var import_queue = require("./queue.cjs");
var import_task = require("./task.cjs");
async function retryTask(given, id, reporter = import_reporter.UNATTENDED) {
  const project = await (0, import_backend.refreshed)(given, reporter);
  await (0, import_queue.updateTask)(project, id, (task) => {
    if (task.status !== "failed" && !(0, import_graph.isTakenElsewhere)(task))
      throw new import_errors.HerdError(
        "usage",
        `Task ${task.id} is ${task.status}, and only a failed one can be retried.`
      );
    (0, import_task.setStatus)(task, "open", task.reason);
  });
  await (0, import_backend.announce)(project);
  return (0, import_list.storedTask)(project, id);
}
function checkRemovable({ id, status, commit, joined }, { tasks }) {
  if (status === "running")
    throw new import_errors.HerdError("refused", `Task ${id} is running.
Pass --force to remove it. Its workspace stays.`);
  const children = tasks.filter((task) => task.status === "open" && task.after.includes(id));
  if (children.length > 0 && (status !== "done" || commit && !joined)) {
    throw new import_errors.HerdError(
      "refused",
      `These tasks come after ${id}, and would start without its work: ${children.map((task) => task.id).join(", ")}.
Remove them first, or pass --force.`
    );
  }
}
async function removeTask(given, id, { force = false } = {}, reporter = import_reporter.UNATTENDED) {
  const project = await (0, import_backend.refreshed)(given, reporter);
  const removed = (0, import_list.storedTask)(project, id);
  const guarded = !force && !(0, import_queue.usesGitHub)(project);
  if ((0, import_queue.usesGitHub)(project)) {
    const queue = (0, import_queue.readQueue)(project);
    if (!force) checkRemovable((0, import_queue.taskIn)(queue, id), queue);
    await (await Promise.resolve().then(() => require("./issues.cjs"))).releaseIssue(project, removed.id);
  }
  await (0, import_queue.updateQueue)(project, (queue) => {
    if (guarded) checkRemovable((0, import_queue.taskIn)(queue, id), queue);
    queue.tasks = queue.tasks.filter((task) => task.id !== removed.id);
    if ((0, import_queue.usesGitHub)(project)) return;
    for (const task of queue.tasks) task.after = task.after.filter((parent) => parent !== removed.id);
  });
  await (0, import_backend.announce)(project);
  return removed;
}
module.exports = {
  removeTask: removeTask,
  retryTask: retryTask
};
