"use strict";
var import_control = require("../../tasks/autopilot/control.cjs");
var import_plan = require("../../tasks/autopilot/plan.cjs");
var import_backend = require("../../tasks/backend.cjs");
var import_present = require("../present.cjs");
var import_tasks = require("./tasks.cjs");
async function status(call) {
  const { terminal } = call;
  const report = await (0, import_control.autopilotStatus)(await (0, import_backend.withBackend)(await call.project(), terminal));
  const { on: on2, concurrency, join, problem, counts, running } = report;
  const head = on2 ? `Autopilot is on: ${concurrency} at a time${join ? ", joined into base" : ""}.` : "Autopilot is off.";
  const tally = Object.entries(counts).flatMap(([name, count]) => count > 0 ? [`${count} ${name}`] : []);
  const rows = running.map((task) => [
    task.id,
    task.title,
    task.workspace ?? "",
    task.agent ? (0, import_present.stateLabel)(terminal, task.agent) : "",
    (0, import_tasks.noteOn)(task)
  ]);
  const held = running.find(({ phase, reason }) => phase === "joining" && reason);
  await call.report(
    report,
    async () => [
      `${head} Tasks: ${tally.join(", ") || "none"}.`,
      problem,
      await (0, import_present.table)(terminal, ["ID", "TITLE", "WORKSPACE", "AGENT", "NOTE"], rows),
      held && `The join queue waits: ${held.reason}`
    ].filter(Boolean).join("\n\n")
  );
}
async function on(call) {
  await (0, import_control.turnAutopilotOn)(await call.project(), call.terminal);
  if (call.flag("json")) await status(call);
  call.terminal.done('Autopilot is on. "herd autopilot status" shows what it does.');
}
async function off(call) {
  await (0, import_control.turnAutopilotOff)(await call.project());
  if (call.flag("json")) await status(call);
  call.terminal.done("Autopilot is off. Agents that are at work go on.");
}
async function job(call) {
  const [given, id = ""] = call.args;
  const kind = import_plan.JOBS.find((known) => known === given);
  if (!kind || !/^\w+$/.test(id)) throw call.usage(`There is no job "${given} ${id}".`);
  await (await Promise.resolve().then(() => require("../../tasks/autopilot/work.cjs"))).doJob(await call.project(), kind, id);
}
module.exports = {
  job: job,
  off: off,
  on: on,
  status: status
};
