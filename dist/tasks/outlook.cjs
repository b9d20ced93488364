"use strict";
var import_files = require("../system/files.cjs");
var import_graph = require("./graph.cjs");
var import_queue = require("./queue.cjs");
const READY_KEPT = 100;
const outlooks = /* @__PURE__ */ new Map();
function outlookOf(commonDir, file) {
  const stats = (0, import_files.statIfPresent)(file);
  const stamp = `${stats?.ino} ${stats?.mtimeMs} ${stats?.size}`;
  const known = outlooks.get(file);
  if (known?.stamp === stamp && (0, import_queue.abandoned)(commonDir, known.outlook.active).length === 0) return known.outlook;
  const { tasks, vettedAt } = (0, import_queue.readQueueFile)(commonDir, file);
  const count = (status) => tasks.filter((task) => task.status === status && (0, import_graph.isListed)(task) && task.issue?.state !== "dropped").length;
  const outlook = {
    active: tasks.filter(({ status, owed }) => status === "running" || owed),
    ready: (0, import_graph.readyTasks)(tasks).slice(0, READY_KEPT),
    running: count("running"),
    queued: count("open"),
    failed: count("failed"),
    vettedAt
  };
  outlooks.set(file, { stamp, outlook });
  return outlook;
}
function statusLabel(all) {
  const sum = (field) => all.reduce((total, outlook) => total + outlook[field], 0);
  const [running, unfinished, failed] = [sum("running"), sum("running") + sum("queued"), sum("failed")];
  const parts = [unfinished > 0 && `${running}/${unfinished}`, failed > 0 && `${failed} failed`].filter(
    Boolean
  );
  return parts.length > 0 ? `tasks ${parts.join(", ")}` : "";
}
module.exports = {
  outlookOf: outlookOf,
  statusLabel: statusLabel
};
