"use strict";
var import_address = require("../mail/address.cjs");
var import_message = require("../mail/message.cjs");
var import_send = require("../mail/send.cjs");
var import_log = require("../system/log.cjs");
var import_wording = require("../system/wording.cjs");
var import_prompts = require("./prompts.cjs");
var import_queue = require("./queue.cjs");
var import_task = require("./task.cjs");
async function sendOwed(project, { id, owed }) {
  if (!owed) return;
  await (0, import_send.sendMail)(project, owed.to, owed.text, { from: import_address.HERD }).catch(
    (error) => (0, import_log.log)("warn", `mail about task ${id} was not sent: ${error}`, { project: project.commonDir })
  );
  await (0, import_queue.updateTask)(project, id, { owed: void 0 });
}
async function decide(project, id, change) {
  const task = await (0, import_queue.updateTask)(project, id, (stored) => {
    if (stored.status === "running") change(stored);
  });
  await sendOwed(project, task);
}
function fail(task, reason) {
  (0, import_task.setStatus)(task, "failed", reason);
  task.owed = { to: import_message.USER, text: (0, import_prompts.failedText)(task, reason) };
}
function failTask(project, id, reason) {
  return decide(project, id, (task) => fail(task, reason));
}
function sendBack(project, id, address, problem) {
  return decide(project, id, (task) => {
    const { sentBack = 0 } = task;
    if (sentBack >= project.config.tasks.retries)
      return fail(task, `${problem}
It had gone back to its agent ${(0, import_wording.plural)(sentBack, "time")}.`);
    const owed = { to: address, text: (0, import_prompts.sentBackText)(id, problem) };
    Object.assign(task, {
      phase: "working",
      reason: problem,
      sentBack: sentBack + 1,
      // Said during the check, it was said of the work that has just been turned down.
      saidDone: void 0,
      queuedAt: void 0,
      owed
    });
  });
}
function holdJoin(project, id, reason) {
  return decide(project, id, (task) => {
    if (task.reason !== reason)
      task.owed = { to: import_message.USER, text: `The join queue waits, at task ${id}: ${reason}` };
    task.reason = reason;
  });
}
module.exports = {
  failTask: failTask,
  holdJoin: holdJoin,
  sendBack: sendBack,
  sendOwed: sendOwed
};
