"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_lock = require("../system/lock.cjs");
var import_store = require("../system/store.cjs");
var import_project = require("../workspace/project.cjs");
var import_records = require("../workspace/records.cjs");
var import_known_queues = require("./known-queues.cjs");
var import_task = require("./task.cjs");
const FORMAT = { version: 1, empty: () => ({ next: 1, tasks: [] }) };
const usesGitHub = (project) => project.config.tasks.backend === "github";
function queueFile(project, backend = project.config.tasks.backend) {
  return (0, import_node_path.join)(project.store, backend === "github" ? "issues.json" : "tasks.json");
}
function taskLock(commonDir, id) {
  return (0, import_node_path.join)((0, import_project.storeOf)(commonDir), "locks", `task-${id}`);
}
function livingRecords(commonDir) {
  return (0, import_records.readRecords)(commonDir).filter(
    (record) => (0, import_records.isCurrent)(commonDir, record) && (0, import_files.statIfPresent)(record.path)
  );
}
function abandoned(commonDir, tasks) {
  const running = tasks.filter(({ status, phase }) => status === "running" && phase !== "removing");
  const records = running.length > 0 ? livingRecords(commonDir) : [];
  return running.filter(
    ({ id, phase, branch, workspaceId }) => phase === "starting" ? !(0, import_lock.isLocked)(taskLock(commonDir, id)) && !records.some((record) => record.branch === branch) : !records.some((record) => record.id === workspaceId)
  );
}
function settle(commonDir, queue) {
  for (const task of abandoned(commonDir, queue.tasks)) (0, import_task.setStatus)(task, "open");
  return queue;
}
function readQueueFile(commonDir, file) {
  return settle(commonDir, (0, import_store.readStored)(file, FORMAT));
}
const readQueue = (project) => readQueueFile(project.commonDir, queueFile(project));
async function updateQueue(project, change) {
  const file = queueFile(project);
  await (0, import_known_queues.rememberQueue)(project, file);
  return (0, import_store.updateStored)(file, FORMAT, (queue) => change(settle(project.commonDir, queue)));
}
const plainId = (id) => id.trim().replace(/^#/, "");
function taskIn({ tasks }, id) {
  const sought = plainId(id);
  const task = tasks.find((known) => known.id === sought);
  if (task) return task;
  throw new import_errors.HerdError("usage", `There is no task "${id}".
"herd task ls" lists them.`);
}
function updateTask(project, id, change) {
  return updateQueue(project, (queue) => {
    const task = taskIn(queue, id);
    if (typeof change === "function") change(task, queue);
    else Object.assign(task, change);
    return task;
  });
}
module.exports = {
  abandoned: abandoned,
  livingRecords: livingRecords,
  plainId: plainId,
  queueFile: queueFile,
  readQueue: readQueue,
  readQueueFile: readQueueFile,
  taskIn: taskIn,
  taskLock: taskLock,
  updateQueue: updateQueue,
  updateTask: updateTask,
  usesGitHub: usesGitHub
};
