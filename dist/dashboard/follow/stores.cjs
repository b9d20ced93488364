"use strict";
var import_node_path = require("node:path");
var import_message = require("../../mail/message.cjs");
var import_queue = require("../../mail/queue.cjs");
var import_known_queues = require("../../tasks/known-queues.cjs");
var import_list = require("../../tasks/list.cjs");
var import_queue2 = require("../../tasks/queue.cjs");
var import_glance = require("../glance.cjs");
var import_rows = require("../model/rows.cjs");
var import_task_tree = require("../model/task-tree.cjs");
var import_pacing = require("./pacing.cjs");
const mailStamp = (commonDir) => (0, import_glance.stampOf)(["queue", "done"].map((shelf) => (0, import_node_path.join)((0, import_queue.mailFolder)(commonDir), shelf)));
function followStores(state) {
  const changed = (0, import_pacing.changeDetector)();
  return async (everything) => {
    const queues = (0, import_known_queues.knownQueues)();
    let isNews = changed("", state.projects.map(({ id }) => id).join() + JSON.stringify(queues));
    for (const owner of state.projects) {
      const { id, project, workspaces } = owner;
      if (!project) continue;
      owner.autopilot = { on: !!queues[id]?.autopilot, problem: queues[id]?.problem };
      await (0, import_glance.readPart)(owner, "tasks", () => {
        const stamp = `${(0, import_glance.stampOf)([(0, import_queue2.queueFile)(project)])} ${workspaces.length}`;
        if (!changed(`tasks ${id}`, stamp) && !everything && !owner.problems.has("tasks")) return;
        owner.tasks = (0, import_list.storedTasks)(project);
        isNews = true;
      });
      if (!changed(`mail ${id}`, mailStamp(id)) && !everything) continue;
      await (0, import_glance.readPart)(owner, "mail", () => {
        const boxes = (0, import_rows.groupBy)((0, import_queue.entriesOn)(id, "queue"), ({ box }) => (0, import_message.ownerOf)(box));
        owner.mail = new Map([...boxes].map(([reader, entries]) => [reader, entries.length]));
      });
    }
    if (isNews) state.tasks = (0, import_task_tree.taskRows)(state.projects);
  };
}
module.exports = {
  followStores: followStores,
  mailStamp: mailStamp
};
