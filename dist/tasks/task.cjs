"use strict";
const TASK_STATUSES = ["open", "blocked", "running", "done", "failed"];
const TASK_MARKS = {
  open: ["\u25CB", "blue"],
  blocked: ["\xB7", "dim"],
  running: ["\u25CF", "green"],
  done: ["\u2713", "dim"],
  failed: ["\u2715", "red"]
};
function setStatus(task, status, reason) {
  const now = (/* @__PURE__ */ new Date()).toISOString();
  Object.assign(task, {
    status,
    reason,
    phase: status === "running" ? "starting" : void 0,
    saidDone: void 0,
    queuedAt: void 0,
    startedAt: status === "running" ? now : task.startedAt,
    endedAt: status === "done" || status === "failed" ? now : void 0,
    unsent: task.issue && true
  });
}
module.exports = {
  TASK_MARKS: TASK_MARKS,
  TASK_STATUSES: TASK_STATUSES,
  setStatus: setStatus
};
