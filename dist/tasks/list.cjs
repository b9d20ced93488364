"use strict";
var import_reporter = require("../system/reporter.cjs");
var import_backend = require("./backend.cjs");
var import_graph = require("./graph.cjs");
var import_queue = require("./queue.cjs");
function report(project, all, chosen) {
  const byId = (0, import_graph.indexTasks)(all);
  const records = chosen.some(({ workspaceId }) => workspaceId) ? (0, import_queue.livingRecords)(project.commonDir) : [];
  const branches = new Map(records.map(({ id, branch }) => [id, branch]));
  return chosen.map((task) => (0, import_graph.toTask)(task, byId, branches));
}
function storedTasks(project) {
  const { tasks } = (0, import_queue.readQueue)(project);
  return report(project, tasks, tasks.filter(import_graph.isListed));
}
function storedTask(project, id) {
  const queue = (0, import_queue.readQueue)(project);
  return report(project, queue.tasks, [(0, import_queue.taskIn)(queue, id)])[0];
}
async function listTasks(project, reporter = import_reporter.UNATTENDED) {
  return storedTasks(await (0, import_backend.refreshed)(project, reporter));
}
async function showTask(project, id, reporter = import_reporter.UNATTENDED) {
  return storedTask(await (0, import_backend.refreshed)(project, reporter), id);
}
function taskOfWorkspace(project, workspaceId) {
  return (0, import_queue.readQueue)(project).tasks.findLast((task) => task.workspaceId === workspaceId)?.id;
}
module.exports = {
  listTasks: listTasks,
  showTask: showTask,
  storedTask: storedTask,
  storedTasks: storedTasks,
  taskOfWorkspace: taskOfWorkspace
};
