import { readGiven } from "../../system/decode.ts";
import { indent, shortened, visibleLine } from "../../system/wording.ts";
import { withBackend } from "../../tasks/backend.ts";
import { listTasks, showTask, taskOfWorkspace } from "../../tasks/list.ts";
import { TASK_MARKS, TASK_STATUSES, type Task, type TaskStatus } from "../../tasks/task.ts";
import type { Project } from "../../workspace/project.ts";
import type { Call } from "../call.ts";
import { table } from "../present.ts";
import type { Terminal } from "../terminal.ts";

const MAX_NOTE = 70;
const MIN_NOTE = 12;

function statusLabel(terminal: Terminal, { status }: Task): string {
  const [symbol, style] = TASK_MARKS[status];
  return terminal.paint(style, `${symbol} ${status}`);
}

/** One line on where a task stands. */
export function noteOn({ phase, reason, joined }: Task, room = MAX_NOTE): string {
  const line = reason?.split("\n", 1)[0]?.replace(/:$/, "");
  return shortened([phase !== "working" && phase, joined && "joined", line].filter(Boolean).join(": "), room);
}

/** What the other columns leave of a terminal's line, since rows that wrap are hard to read. */
function roomForNotes(terminal: Terminal, tasks: readonly Task[]): number {
  if (!terminal.interactive || !process.stdout.columns) return MAX_NOTE;
  const widest = (least: number, cell: (task: Task) => string): number =>
    tasks.reduce((most, task) => Math.max(most, cell(task).length), least) + 2;
  const taken =
    widest(2, ({ id }) => id) +
    widest(6, ({ status }) => `● ${status}`) +
    widest(5, ({ title }) => title) +
    widest(5, ({ after }) => after.join()) +
    widest(9, ({ workspace }) => workspace ?? "");
  return Math.max(process.stdout.columns - taken, MIN_NOTE);
}

/** The task that was named, or the one of the workspace that the caller is in. */
async function chosen(call: Call): Promise<[Project, string]> {
  const project = await withBackend(await call.project(), call.terminal);
  if (call.args[0] !== undefined) return [project, call.args[0]];
  const workspace = await call.workspace();
  const id = taskOfWorkspace(project, workspace.id) ?? workspace.record.task;
  if (id === undefined) throw call.usage(`${workspace.branch} was not made for a task. Name one.`);
  return [project, id];
}

function finished(call: Call, task: Task, message: string): void {
  if (call.flag("json")) call.terminal.json(task);
  call.terminal.done(message);
}

export async function add(call: Call): Promise<void> {
  const given = call.option("body");
  const body = given === "-" ? readGiven("-") : given;
  const draft = {
    title: call.args[0] ?? "",
    body,
    after: call.options("after").flatMap((ids) => ids.split(",")),
  };
  const task = await (await import("../../tasks/add.ts")).addTask(await call.project(), draft, call.terminal);
  await call.report(task, () => task.id);
}

export async function list(call: Call): Promise<void> {
  const { terminal } = call;
  const wanted = call.options("status");
  if (wanted.some((status) => !TASK_STATUSES.includes(status as TaskStatus)))
    throw call.usage(`--status must be one of ${TASK_STATUSES.join(", ")}.`);
  const all = await listTasks(await call.project(), terminal);
  const tasks = wanted.length > 0 ? all.filter(({ status }) => wanted.includes(status)) : all;
  if (all.length === 0 && !call.flag("json"))
    terminal.done('No tasks. Add one with "herd task add <title>".');
  const room = roomForNotes(terminal, tasks);
  const row = (task: Task): string[] => [
    task.id,
    statusLabel(terminal, task),
    task.title,
    task.after.join(","),
    task.workspace ?? "",
    noteOn(task, room),
  ];
  await call.report(tasks, () =>
    table(terminal, ["ID", "STATUS", "TITLE", "AFTER", "WORKSPACE", "NOTE"], tasks.map(row)),
  );
}

export async function show(call: Call): Promise<void> {
  const { terminal } = call;
  const task = await showTask(...(await chosen(call)), terminal);
  const facts = [
    ["task", `${task.id}: ${terminal.paint("bold", visibleLine(task.title))}`],
    ["status", [statusLabel(terminal, task), task.phase, task.joined && "joined"].filter(Boolean).join(", ")],
    ["after", task.after.join(", ")],
    ["workspace", task.workspace ?? ""],
    ["sent back", task.sentBack > 0 ? String(task.sentBack) : ""],
    ["issue", task.url ?? ""],
  ].filter(([, value]) => value);
  const texts = [task.body && indent(task.body), task.reason];
  await call.report(task, async () =>
    [await table(terminal, undefined, facts), ...texts].filter(Boolean).join("\n\n"),
  );
}

export async function start(call: Call): Promise<void> {
  const { finishOpening, openOptions } = await import("../opening.ts");
  const { startTask } = await import("../../tasks/start.ts");
  const opened = await startTask(...(await chosen(call)), openOptions(call), call.terminal);
  if (call.flag("json")) call.terminal.json(opened.task);
  const withoutJson = { ...call, flag: (name: string) => name !== "json" && call.flag(name) };
  await finishOpening(withoutJson, opened, `Started task ${opened.task.id} in ${opened.workspace.branch}`);
}

export async function done(call: Call): Promise<void> {
  call.atMostOne("rm", "keep");
  const options = {
    force: call.flag("force"),
    remove: call.flag("keep") ? false : call.flag("rm") || undefined,
  };
  const { finishTask } = await import("../../tasks/done.ts");
  const task = await finishTask(...(await chosen(call)), options, call.terminal);
  const noted = `Autopilot will check task ${task.id}, and write to you if anything is wrong. You can end your turn.`;
  finished(
    call,
    task,
    task.status === "done" ? `Task ${task.id} is done${task.joined ? " and joined" : ""}.` : noted,
  );
}

export async function retry(call: Call): Promise<void> {
  const task = await (await import("../../tasks/amend.ts")).retryTask(...(await chosen(call)), call.terminal);
  finished(call, task, `Task ${task.id} is open again.`);
}

export async function remove(call: Call): Promise<void> {
  const { removeTask } = await import("../../tasks/amend.ts");
  const task = await removeTask(...(await chosen(call)), { force: call.flag("force") }, call.terminal);
  call.terminal.done(
    `Removed task ${task.id}.${task.workspace ? ` Its workspace ${task.workspace} stays.` : ""}`,
  );
}
