"use strict";
var import_node_events = require("node:events");
var import_node_os = require("node:os");
var import_errors = require("../../system/errors.cjs");
var import_log = require("../../system/log.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_project = require("../../workspace/project.cjs");
var import_records = require("../../workspace/records.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_all = require("../operations/all.cjs");
var import_unread = require("./unread.cjs");
function tell(message) {
  return new Promise((done) => process.send?.(message, (error) => done(!error)));
}
function contextFor({ folder, workspaceId }, reporter) {
  const project = () => (0, import_project.requireProjectAt)(folder ?? "/");
  return {
    reporter,
    project,
    async workspace() {
      const workspace = await (0, import_workspace.workspaceById)(await project(), workspaceId ?? "");
      if (workspace) return workspace;
      throw new import_errors.HerdError("failed", "That workspace was removed in the meantime.");
    }
  };
}
function reporterFor({ label }, gone) {
  return {
    step: (text) => void tell({ kind: "step", text }),
    output: (text) => void tell({ kind: "output", text: text.slice(-500) }),
    warn: (text) => void tell({ kind: "warn", text }).then((heard) => heard || (0, import_log.log)("warn", `${label}: ${text}`)),
    async confirm(question, details) {
      const answered = (0, import_node_events.once)(process, "message").then(([{ answer }]) => answer === true);
      await tell({ kind: "confirm", question, details });
      return Promise.race([answered, gone.then(() => false)]);
    }
  };
}
async function reportFailure({ label, job }, thrown) {
  const error = (0, import_errors.explain)(thrown);
  (0, import_log.logFailure)(error, `${label ?? job}: `);
  const failure = { id: (0, import_records.newId)(), title: `${label} failed`, text: error.message };
  try {
    if (label) (0, import_unread.keepFailure)(failure);
  } catch {
  }
  if (await tell({ kind: "failed", failure }) || !label) return;
  await (0, import_tmux.tryTmux)([
    ["display-message", "--", (0, import_tmux.messageLiteral)(`herd: ${failure.title}. The dashboard says why.`)]
  ]);
}
async function serveJob() {
  if (!process.send) throw new import_errors.HerdError("usage", 'Only the dashboard starts this.\nRun "herd dashboard".');
  const gone = new Promise((done) => process.once("disconnect", done));
  const [order] = await (0, import_node_events.once)(process, "message");
  if (order.job === "conflicts") (0, import_node_os.setPriority)(19);
  try {
    const job = import_all.JOBS[order.job];
    const result = await job(contextFor(order, reporterFor(order, gone)), order.input);
    await tell({ kind: "done", result });
  } catch (thrown) {
    await reportFailure(order, thrown);
  }
  if (process.connected) process.disconnect();
}
module.exports = {
  serveJob: serveJob
};
