"use strict";
var import_decode = require("../../system/decode.cjs");
var import_wording = require("../../system/wording.cjs");
var import_backend = require("../../tasks/backend.cjs");
var import_list = require("../../tasks/list.cjs");
var import_task = require("../../tasks/task.cjs");
var import_present = require("../present.cjs");
const MAX_NOTE = 70;
const MIN_NOTE = 12;
function statusLabel(terminal, { status }) {
  const [symbol, style] = import_task.TASK_MARKS[status];
  return terminal.paint(style, `${symbol} ${status}`);
}
function noteOn({ phase, reason, joined }, room = MAX_NOTE) {
  const line = reason?.split("\n", 1)[0]?.replace(/:$/, "");
  return (0, import_wording.shortened)([phase !== "working" && phase, joined && "joined", line].filter(Boolean).join(": "), room);
}
function roomForNotes(terminal, tasks) {
  if (!terminal.interactive || !process.stdout.columns) return MAX_NOTE;
  const widest = (least, cell) => tasks.reduce((most, task) => Math.max(most, cell(task).length), least) + 2;
  const taken = widest(2, ({ id }) => id) + widest(6, ({ status }) => `\u25CF ${status}`) + widest(5, ({ title }) => title) + widest(5, ({ after }) => after.join()) + widest(9, ({ workspace }) => workspace ?? "");
  return Math.max(process.stdout.columns - taken, MIN_NOTE);
}
async function chosen(call) {
  const project = await (0, import_backend.withBackend)(await call.project(), call.terminal);
  if (call.args[0] !== void 0) return [project, call.args[0]];
  const workspace = await call.workspace();
  const id = (0, import_list.taskOfWorkspace)(project, workspace.id) ?? workspace.record.task;
  if (id === void 0) throw call.usage(`${workspace.branch} was not made for a task. Name one.`);
  return [project, id];
}
function finished(call, task, message) {
  if (call.flag("json")) call.terminal.json(task);
  call.terminal.done(message);
}
async function add(call) {
  const given = call.option("body");
  const body = given === "-" ? (0, import_decode.readGiven)("-") : given;
  const draft = {
    title: call.args[0] ?? "",
    body,
    after: call.options("after").flatMap((ids) => ids.split(","))
  };
  const task = await (await Promise.resolve().then(() => require("../../tasks/add.cjs"))).addTask(await call.project(), draft, call.terminal);
  await call.report(task, () => task.id);
}
async function list(call) {
  const { terminal } = call;
  const wanted = call.options("status");
  if (wanted.some((status) => !import_task.TASK_STATUSES.includes(status)))
    throw call.usage(`--status must be one of ${import_task.TASK_STATUSES.join(", ")}.`);
  const all = await (0, import_list.listTasks)(await call.project(), terminal);
  const tasks = wanted.length > 0 ? all.filter(({ status }) => wanted.includes(status)) : all;
  if (all.length === 0 && !call.flag("json"))
    terminal.done('No tasks. Add one with "herd task add <title>".');
  const room = roomForNotes(terminal, tasks);
  const row = (task) => [
    task.id,
    statusLabel(terminal, task),
    task.title,
    task.after.join(","),
    task.workspace ?? "",
    noteOn(task, room)
  ];
  await call.report(
    tasks,
    () => (0, import_present.table)(terminal, ["ID", "STATUS", "TITLE", "AFTER", "WORKSPACE", "NOTE"], tasks.map(row))
  );
}
async function show(call) {
  const { terminal } = call;
  const task = await (0, import_list.showTask)(...await chosen(call), terminal);
  const facts = [
    ["task", `${task.id}: ${terminal.paint("bold", (0, import_wording.visibleLine)(task.title))}`],
    ["status", [statusLabel(terminal, task), task.phase, task.joined && "joined"].filter(Boolean).join(", ")],
    ["after", task.after.join(", ")],
    ["workspace", task.workspace ?? ""],
    ["sent back", task.sentBack > 0 ? String(task.sentBack) : ""],
    ["issue", task.url ?? ""]
  ].filter(([, value]) => value);
  const texts = [task.body && (0, import_wording.indent)(task.body), task.reason];
  await call.report(
    task,
    async () => [await (0, import_present.table)(terminal, void 0, facts), ...texts].filter(Boolean).join("\n\n")
  );
}
async function start(call) {
  const { finishOpening, openOptions } = await Promise.resolve().then(() => require("../opening.cjs"));
  const { startTask } = await Promise.resolve().then(() => require("../../tasks/start.cjs"));
  const opened = await startTask(...await chosen(call), openOptions(call), call.terminal);
  if (call.flag("json")) call.terminal.json(opened.task);
  const withoutJson = { ...call, flag: (name) => name !== "json" && call.flag(name) };
  await finishOpening(withoutJson, opened, `Started task ${opened.task.id} in ${opened.workspace.branch}`);
}
async function done(call) {
  call.atMostOne("rm", "keep");
  const options = {
    force: call.flag("force"),
    remove: call.flag("keep") ? false : call.flag("rm") || void 0
  };
  const { finishTask } = await Promise.resolve().then(() => require("../../tasks/done.cjs"));
  const task = await finishTask(...await chosen(call), options, call.terminal);
  const noted = `Autopilot will check task ${task.id}, and write to you if anything is wrong. You can end your turn.`;
  finished(
    call,
    task,
    task.status === "done" ? `Task ${task.id} is done${task.joined ? " and joined" : ""}.` : noted
  );
}
async function retry(call) {
  const task = await (await Promise.resolve().then(() => require("../../tasks/amend.cjs"))).retryTask(...await chosen(call), call.terminal);
  finished(call, task, `Task ${task.id} is open again.`);
}
async function remove(call) {
  const { removeTask } = await Promise.resolve().then(() => require("../../tasks/amend.cjs"));
  const task = await removeTask(...await chosen(call), { force: call.flag("force") }, call.terminal);
  call.terminal.done(
    `Removed task ${task.id}.${task.workspace ? ` Its workspace ${task.workspace} stays.` : ""}`
  );
}
module.exports = {
  add: add,
  done: done,
  list: list,
  noteOn: noteOn,
  remove: remove,
  retry: retry,
  show: show,
  start: start
};
