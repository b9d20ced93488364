"use strict";
var import_errors = require("../../system/errors.cjs");
var import_log = require("../../system/log.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_worker = require("../../system/worker.cjs");
var import_records = require("../../workspace/records.cjs");
var import_dialog = require("../model/dialog.cjs");
var import_unread = require("./unread.cjs");
function work(job, { project, workspaceId, label }, input, hear) {
  return new Promise((end) => {
    const worker = (0, import_worker.startWorker)(
      "dashboard-job",
      (message) => message.kind === "done" || message.kind === "failed" ? end(message) : hear(message, (answer) => worker.send({ answer }))
    );
    worker.send({ job, input, folder: project?.folder, workspaceId, label });
    void worker.ended.then((how) => {
      const text = `Its process ended early (${how}). Doing it again finishes the job.
Log: ${(0, import_paths.shortPath)((0, import_log.logPath)())}`;
      end({ kind: "failed", failure: { id: (0, import_records.newId)(), title: `${label} failed`, text } });
    });
  });
}
async function askWorker(job, place, input) {
  const ending = await work(
    job,
    { project: place.project, workspaceId: place.workspaceId },
    input,
    (_, answer) => answer(false)
  );
  if (ending.kind === "failed") throw new import_errors.HerdError("failed", ending.failure.text);
  return ending.result;
}
const shown = /* @__PURE__ */ new Set();
function showFailure(session, { id, title, text }) {
  if (shown.has(id)) return;
  shown.add(id);
  session.fail(title, text, () => {
    try {
      (0, import_unread.markRead)(id);
    } catch (error) {
      (0, import_log.log)("warn", `A failure that was read will be shown again: ${error}`);
    }
  });
}
async function runJob(session, job, assignment, input) {
  const { state } = session;
  const { subject, label } = assignment;
  const running = { subject, label, step: "" };
  const warnings = [];
  let step = "";
  state.jobs.add(running);
  session.repaint();
  const ending = await work(job, assignment, input, (news, answer) => {
    if (news.kind === "confirm") {
      const text = [news.details, news.question].filter(Boolean).join("\n\n");
      session.interrupt(
        (0, import_dialog.question)({ title: label, text, options: import_dialog.YES_NO, answer: (option) => answer(option?.key === "y") })
      );
    } else if (news.kind === "warn") warnings.push(news.text);
    else if (news.kind === "step") running.step = step = news.text;
    else
      running.step = [step, (0, import_wording.plainOutput)(news.text.trimEnd()).split("\n").at(-1)].filter(Boolean).join(": ");
  });
  await session.refresh();
  state.jobs.delete(running);
  session.repaint();
  if (warnings.length > 0) session.interrupt((0, import_dialog.question)({ title: label, text: warnings.join("\n\n") }));
  if (ending.kind === "failed") return void showFailure(session, ending.failure);
  if (typeof ending.result === "string") state.notice = ending.result;
  return ending.result;
}
module.exports = {
  askWorker: askWorker,
  runJob: runJob,
  showFailure: showFailure
};
