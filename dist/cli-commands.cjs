"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target2, all) => {
  for (var name in all)
    __defProp(target2, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// herd:mail/address.ts
var require_address = __commonJS({
  "herd:mail/address.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/address.ts"]();
  }
});

// herd:mail/dialogs.ts
var require_dialogs = __commonJS({
  "herd:mail/dialogs.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/dialogs.ts"]();
  }
});

// herd:mail/next.ts
var require_next = __commonJS({
  "herd:mail/next.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/next.ts"]();
  }
});

// herd:mail/peek.ts
var require_peek = __commonJS({
  "herd:mail/peek.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/peek.ts"]();
  }
});

// herd:mail/wait.ts
var require_wait = __commonJS({
  "herd:mail/wait.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/wait.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:workspace/focus.ts
var require_focus = __commonJS({
  "herd:workspace/focus.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/focus.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// src/cli/commands/agents.ts
var agents_exports = {};
__export(agents_exports, {
  accept: () => accept,
  next: () => next,
  peek: () => peek,
  wait: () => wait
});
async function wait(call) {
  const [address2 = ""] = call.args;
  const states = call.options("state").flatMap((list6) => list6.split(",")).map((name) => {
    const state = import_panes.AGENT_STATES.find((known) => known === name.trim());
    if (!state) throw call.usage(`--state must be one of ${import_panes.AGENT_STATES.join(", ")}, not "${name}".`);
    return state;
  });
  const options = { states: states.length > 0 ? states : void 0, timeout: call.number("timeout") };
  await call.report(
    { address: address2, state: await (0, import_wait.waitFor)(await call.project(), address2, options) },
    ({ state }) => state
  );
}
async function peek(call) {
  const lines = call.number("lines");
  if (lines !== void 0 && !(Number.isInteger(lines) && lines >= 1 && lines <= 1e6))
    throw call.usage("--lines needs a whole number from 1 to 1000000.");
  await call.report(await (0, import_peek.peek)(await call.project(), call.args[0] ?? "", lines), ({ text }) => text);
}
async function next(call) {
  const { terminal } = call;
  const client = call.option("client");
  const moves = client !== void 0 || terminal.interactive && (0, import_focus.insideTmux)();
  const { pane, panes } = await (moves ? (0, import_next.goToNext)(client) : (0, import_next.paneInNeed)());
  if (client !== void 0)
    return void (pane || await (0, import_tmux.tryTmux)([["display-message", "-c", client, "No agent needs you."]]));
  const found = pane && {
    address: (0, import_address.addressBook)(pane.project, panes)(pane).address,
    pane: pane.id,
    state: pane.state
  };
  if (!terminal.popup) await call.report(found ?? null, () => found?.address ?? "");
  if (!pane) terminal.done("No agent needs you.");
  else if (terminal.interactive && !moves) await (0, import_focus.goTo)({ ...pane, pane: pane.id });
}
async function accept(call) {
  const [setting, name] = call.args;
  if (setting !== "on" && setting !== "off") throw call.usage(`Say "on" or "off", not "${setting}".`);
  const { branch } = await (0, import_dialogs.setAutoAccept)(await call.workspace(name), setting === "on");
  call.terminal.done(
    setting === "on" ? `Auto-accept is on in ${branch}: its agents may run whatever they ask to.` : `Auto-accept is off in ${branch}.`
  );
}
var import_address, import_dialogs, import_next, import_peek, import_wait, import_tmux, import_focus, import_panes;
var init_agents = __esm({
  "src/cli/commands/agents.ts"() {
    "use strict";
    import_address = __toESM(require_address(), 1);
    import_dialogs = __toESM(require_dialogs(), 1);
    import_next = __toESM(require_next(), 1);
    import_peek = __toESM(require_peek(), 1);
    import_wait = __toESM(require_wait(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_focus = __toESM(require_focus(), 1);
    import_panes = __toESM(require_panes(), 1);
  }
});

// herd:tasks/autopilot/control.ts
var require_control = __commonJS({
  "herd:tasks/autopilot/control.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/control.ts"]();
  }
});

// herd:tasks/autopilot/plan.ts
var require_plan = __commonJS({
  "herd:tasks/autopilot/plan.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/plan.ts"]();
  }
});

// herd:tasks/backend.ts
var require_backend = __commonJS({
  "herd:tasks/backend.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/backend.ts"]();
  }
});

// herd:cli/present.ts
var require_present = __commonJS({
  "herd:cli/present.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/present.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:tasks/list.ts
var require_list = __commonJS({
  "herd:tasks/list.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/list.ts"]();
  }
});

// herd:tasks/task.ts
var require_task = __commonJS({
  "herd:tasks/task.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/task.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:tasks/add.ts
var require_add = __commonJS({
  "herd:tasks/add.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/add.ts"]();
  }
});

// herd:cli/opening.ts
var require_opening = __commonJS({
  "herd:cli/opening.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/opening.ts"]();
  }
});

// herd:tasks/start.ts
var require_start = __commonJS({
  "herd:tasks/start.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/start.ts"]();
  }
});

// herd:tasks/done.ts
var require_done = __commonJS({
  "herd:tasks/done.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/done.ts"]();
  }
});

// herd:tasks/amend.ts
var require_amend = __commonJS({
  "herd:tasks/amend.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/amend.ts"]();
  }
});

// src/cli/commands/tasks.ts
var tasks_exports = {};
__export(tasks_exports, {
  add: () => add,
  done: () => done,
  list: () => list,
  noteOn: () => noteOn,
  remove: () => remove,
  retry: () => retry,
  show: () => show,
  start: () => start
});
function statusLabel(terminal, { status: status4 }) {
  const [symbol, style] = STATUSES[status4];
  return terminal.paint(style, `${symbol} ${status4}`);
}
function noteOn({ phase, reason, joined }) {
  const line = reason?.split("\n", 1)[0]?.replace(/:$/, "");
  const note = [phase !== "working" && phase, joined && "joined", line].filter(Boolean).join(": ");
  return note.length > MAX_NOTE ? `${[...note].slice(0, MAX_NOTE - 1).join("")}\u2026` : note;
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
  const body = given === "-" ? (await Promise.resolve().then(() => __toESM(require_decode(), 1))).decodeText((0, import_node_fs.readFileSync)(0), "stdin") : given;
  const draft = {
    title: call.args[0] ?? "",
    body,
    after: call.options("after").flatMap((ids) => ids.split(","))
  };
  const task = await (await Promise.resolve().then(() => __toESM(require_add(), 1))).addTask(await call.project(), draft, call.terminal);
  await call.report(task, () => task.id);
}
async function list(call) {
  const { terminal } = call;
  const wanted = call.options("status");
  if (wanted.some((status4) => !import_task.TASK_STATUSES.includes(status4)))
    throw call.usage(`--status must be one of ${import_task.TASK_STATUSES.join(", ")}.`);
  const all = await (0, import_list.listTasks)(await call.project(), terminal);
  const tasks = wanted.length > 0 ? all.filter(({ status: status4 }) => wanted.includes(status4)) : all;
  if (all.length === 0 && !call.flag("json"))
    terminal.done('No tasks. Add one with "herd task add <title>".');
  const row = (task) => [
    task.id,
    statusLabel(terminal, task),
    task.title,
    task.after.join(","),
    task.workspace ?? "",
    noteOn(task)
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
  const { finishOpening: finishOpening5, openOptions: openOptions5 } = await Promise.resolve().then(() => __toESM(require_opening(), 1));
  const { startTask } = await Promise.resolve().then(() => __toESM(require_start(), 1));
  const opened = await startTask(...await chosen(call), openOptions5(call), call.terminal);
  if (call.flag("json")) call.terminal.json(opened.task);
  const withoutJson = { ...call, flag: (name) => name !== "json" && call.flag(name) };
  await finishOpening5(withoutJson, opened, `Started task ${opened.task.id} in ${opened.workspace.branch}`);
}
async function done(call) {
  call.atMostOne("rm", "keep");
  const options = {
    force: call.flag("force"),
    remove: call.flag("keep") ? false : call.flag("rm") || void 0
  };
  const { finishTask } = await Promise.resolve().then(() => __toESM(require_done(), 1));
  const task = await finishTask(...await chosen(call), options, call.terminal);
  const noted = `Autopilot will check task ${task.id}, and write to you if anything is wrong. You can end your turn.`;
  finished(
    call,
    task,
    task.status === "done" ? `Task ${task.id} is done${task.joined ? " and joined" : ""}.` : noted
  );
}
async function retry(call) {
  const task = await (await Promise.resolve().then(() => __toESM(require_amend(), 1))).retryTask(...await chosen(call), call.terminal);
  finished(call, task, `Task ${task.id} is open again.`);
}
async function remove(call) {
  const { removeTask } = await Promise.resolve().then(() => __toESM(require_amend(), 1));
  const task = await removeTask(...await chosen(call), { force: call.flag("force") }, call.terminal);
  call.terminal.done(
    `Removed task ${task.id}.${task.workspace ? ` Its workspace ${task.workspace} stays.` : ""}`
  );
}
var import_node_fs, import_wording, import_backend, import_list, import_task, import_present, MAX_NOTE, STATUSES;
var init_tasks = __esm({
  "src/cli/commands/tasks.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_wording = __toESM(require_wording(), 1);
    import_backend = __toESM(require_backend(), 1);
    import_list = __toESM(require_list(), 1);
    import_task = __toESM(require_task(), 1);
    import_present = __toESM(require_present(), 1);
    MAX_NOTE = 70;
    STATUSES = {
      open: ["\u25CB", "blue"],
      blocked: ["\xB7", "dim"],
      running: ["\u25CF", "green"],
      done: ["\u2713", "dim"],
      failed: ["\u2715", "red"]
    };
  }
});

// herd:tasks/autopilot/work.ts
var require_work = __commonJS({
  "herd:tasks/autopilot/work.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/work.ts"]();
  }
});

// src/cli/commands/autopilot.ts
var autopilot_exports = {};
__export(autopilot_exports, {
  job: () => job,
  off: () => off,
  on: () => on,
  status: () => status
});
async function status(call) {
  const { terminal } = call;
  const report = await (0, import_control.autopilotStatus)(await (0, import_backend2.withBackend)(await call.project(), terminal));
  const { on: on2, concurrency, join: join2, problem, counts, running } = report;
  const head = on2 ? `Autopilot is on: ${concurrency} at a time${join2 ? ", joined into base" : ""}.` : "Autopilot is off.";
  const tally = Object.entries(counts).flatMap(([name, count]) => count > 0 ? [`${count} ${name}`] : []);
  const rows = running.map((task) => [
    task.id,
    task.title,
    task.workspace ?? "",
    task.agent ? (0, import_present2.stateLabel)(terminal, task.agent) : "",
    noteOn(task)
  ]);
  const held = running.find(({ phase, reason }) => phase === "joining" && reason);
  await call.report(
    report,
    async () => [
      `${head} Tasks: ${tally.join(", ") || "none"}.`,
      problem,
      await (0, import_present2.table)(terminal, ["ID", "TITLE", "WORKSPACE", "AGENT", "NOTE"], rows),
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
  await (await Promise.resolve().then(() => __toESM(require_work(), 1))).doJob(await call.project(), kind, id);
}
var import_control, import_plan, import_backend2, import_present2;
var init_autopilot = __esm({
  "src/cli/commands/autopilot.ts"() {
    "use strict";
    import_control = __toESM(require_control(), 1);
    import_plan = __toESM(require_plan(), 1);
    import_backend2 = __toESM(require_backend(), 1);
    import_present2 = __toESM(require_present(), 1);
    init_tasks();
  }
});

// herd:lifecycle/close.ts
var require_close = __commonJS({
  "herd:lifecycle/close.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/close.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/cli/commands/close.ts
var close_exports = {};
__export(close_exports, {
  run: () => run
});
async function run(call) {
  if (call.flag("all")) {
    if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
    let closed = 0;
    for (const workspace2 of await (0, import_workspace.listWorkspaces)(await call.project()))
      if (await (0, import_close.closeWorkspace)(workspace2)) closed++;
    return call.terminal.done(`Closed ${(0, import_wording2.plural)(closed, "workspace")}. The files stay.`);
  }
  const workspace = await call.workspace(call.args[0]);
  const wasOpen = await (0, import_close.closeWorkspace)(workspace);
  call.terminal.done(
    wasOpen ? `Closed ${workspace.branch}. "herd open ${workspace.branch}" brings it back.` : `${workspace.branch} was not open.`
  );
}
var import_close, import_wording2, import_workspace;
var init_close = __esm({
  "src/cli/commands/close.ts"() {
    "use strict";
    import_close = __toESM(require_close(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_workspace = __toESM(require_workspace(), 1);
  }
});

// herd:agents/catalogue.ts
var require_catalogue = __commonJS({
  "herd:agents/catalogue.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/catalogue.ts"]();
  }
});

// herd:config/load.ts
var require_load = __commonJS({
  "herd:config/load.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/load.ts"]();
  }
});

// herd:config/merge.ts
var require_merge = __commonJS({
  "herd:config/merge.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/merge.ts"]();
  }
});

// herd:config/schema.ts
var require_schema = __commonJS({
  "herd:config/schema.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/schema.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// src/cli/commands/config.ts
var config_exports = {};
__export(config_exports, {
  run: () => run2
});
async function run2(call) {
  const project = await call.projectIfAny();
  const { config, settings, untrusted, notes } = project?.loaded ?? (0, import_load.loadUserConfig)();
  const found = {
    agent: (0, import_catalogue.defaultAgent)(config, project?.root),
    editor: (0, import_catalogue.defaultEditor)(config),
    base: project && await (0, import_base.baseBranch)(project)
  };
  const defaults = (0, import_merge.settingsIn)(import_schema.PROJECT_SCHEMA, {
    origin: "default",
    values: { ...config, ...found }
  }).filter(({ value }) => value !== void 0 && JSON.stringify(value) !== "[]");
  const inForce = new Map(
    [...defaults, ...settings.filter((setting) => !untrusted.includes(setting))].map((setting) => [
      setting.key,
      setting
    ])
  );
  const rows = [...inForce.values(), ...untrusted].map((setting) => {
    const { key, value, origin } = setting;
    return { key, value, origin, trusted: !untrusted.includes(setting) };
  });
  const line = ({ key, value, origin, trusted }) => `${`${key} = ${JSON.stringify(value)}`.padEnd(44)}  ${call.terminal.paint(trusted ? "dim" : "yellow", `# ${origin.startsWith("/") ? (0, import_paths.shortPath)(origin) : origin}${trusted ? "" : ', waits for "herd trust"'}`)}`;
  await call.report(rows, () => rows.map(line).join("\n"));
  for (const note of notes) call.terminal.warn(note);
}
var import_catalogue, import_load, import_merge, import_schema, import_paths, import_base;
var init_config = __esm({
  "src/cli/commands/config.ts"() {
    "use strict";
    import_catalogue = __toESM(require_catalogue(), 1);
    import_load = __toESM(require_load(), 1);
    import_merge = __toESM(require_merge(), 1);
    import_schema = __toESM(require_schema(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_base = __toESM(require_base(), 1);
  }
});

// herd:workspace/ports.ts
var require_ports = __commonJS({
  "herd:workspace/ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/ports.ts"]();
  }
});

// herd:container/starter.ts
var require_starter = __commonJS({
  "herd:container/starter.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/starter.ts"]();
  }
});

// herd:container/build.ts
var require_build = __commonJS({
  "herd:container/build.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/build.ts"]();
  }
});

// herd:container/up.ts
var require_up = __commonJS({
  "herd:container/up.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/up.ts"]();
  }
});

// herd:container/status.ts
var require_status = __commonJS({
  "herd:container/status.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/status.ts"]();
  }
});

// herd:container/down.ts
var require_down = __commonJS({
  "herd:container/down.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/down.ts"]();
  }
});

// herd:container/logs.ts
var require_logs = __commonJS({
  "herd:container/logs.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/logs.ts"]();
  }
});

// herd:container/exec.ts
var require_exec = __commonJS({
  "herd:container/exec.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/exec.ts"]();
  }
});

// herd:container/pane-run.ts
var require_pane_run = __commonJS({
  "herd:container/pane-run.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/pane-run.ts"]();
  }
});

// src/cli/commands/container.ts
var container_exports = {};
__export(container_exports, {
  build: () => build,
  down: () => down,
  exec: () => exec,
  init: () => init,
  logs: () => logs,
  path: () => path,
  relay: () => relay,
  status: () => status2,
  up: () => up
});
async function describe(terminal, status4) {
  const { table: table10 } = await Promise.resolve().then(() => __toESM(require_present(), 1));
  const painted = (state) => terminal.paint(STYLES[state] ?? "dim", state);
  const rows = status4.processes.map(({ name, state, exitCode, port: port2 }) => [
    `  ${name}`,
    painted(state) + (exitCode === null ? "" : ` with code ${exitCode}`),
    address(port2)
  ]);
  const notes = [
    status4.state === "degraded" && '"herd container logs" tells why it ended, and "herd container up" starts it again.',
    status4.stale && 'The image is stale: its dependency files or config changed. "herd container build" makes a new one.',
    status4.outdated && 'A newer image is built. "herd container up" changes to it.'
  ];
  return [
    `${status4.branch}: ${painted(status4.state)} (${status4.engine}, ${status4.name})`,
    await table10(terminal, void 0, rows),
    ...notes.map((note) => note && terminal.paint("yellow", note))
  ].filter(Boolean).join("\n");
}
async function init(call) {
  const { writeStarter } = await Promise.resolve().then(() => __toESM(require_starter(), 1));
  const options = { preset: call.option("preset"), user: call.flag("user") };
  const written = await writeStarter(await call.project(), options);
  await call.report(written, () => "");
  call.terminal.done(
    `Wrote the ${written.preset} starter in ${(0, import_paths2.shortPath)(written.path)}. Read it, then run "herd container up".`
  );
}
async function path(call) {
  const { starterPath } = await Promise.resolve().then(() => __toESM(require_starter(), 1));
  await call.report(starterPath(await call.project(), { user: call.flag("user") }), String);
}
async function build(call) {
  const { buildContainer } = await Promise.resolve().then(() => __toESM(require_build(), 1));
  const workspace = await call.workspace(call.args[0]);
  const result = await buildContainer(workspace, { afresh: call.flag("no-cache") }, call.terminal);
  await call.report(result, () => "");
  const outcome2 = result.image && result.built.length === 0 ? "was built already" : "is built";
  call.terminal.done(`The image of ${workspace.branch} ${outcome2}. "herd container up" runs it.`);
}
async function up(call) {
  const { upContainer } = await Promise.resolve().then(() => __toESM(require_up(), 1));
  const { workspace, config } = await upContainer(await call.workspace(call.args[0]), {}, call.terminal);
  if (call.flag("json") || config.compose) {
    const { containerStatus } = await Promise.resolve().then(() => __toESM(require_status(), 1));
    return call.report(await containerStatus(workspace), (result) => describe(call.terminal, result));
  }
  const ports2 = (0, import_ports.heldPorts)(workspace);
  const exposed = Object.entries(config.processes).filter(([, { port: port2 }]) => port2);
  const places = exposed.map(([name]) => ` ${name} is at ${address(ports2[name])}`).join(",");
  call.terminal.done(`The container of ${workspace.branch} is up.${places}`);
}
async function down(call) {
  const { downContainer } = await Promise.resolve().then(() => __toESM(require_down(), 1));
  const workspace = await call.workspace(call.args[0]);
  call.terminal.done(
    await downContainer(workspace) ? `The container of ${workspace.branch} is down. Its volumes are kept.` : `${workspace.branch} has no container.`
  );
}
async function status2(call) {
  const { containerStatus } = await Promise.resolve().then(() => __toESM(require_status(), 1));
  const result = await containerStatus(await call.workspace(call.args[0]));
  await call.report(result, () => describe(call.terminal, result));
}
async function logs(call) {
  const { containerLogs } = await Promise.resolve().then(() => __toESM(require_logs(), 1));
  const options = { follow: call.flag("follow"), tail: call.number("tail") };
  await containerLogs(await call.workspace(call.args[0]), options, call.terminal.print);
}
async function exec(call) {
  const { execInContainer } = await Promise.resolve().then(() => __toESM(require_exec(), 1));
  const [first, ...rest] = call.args;
  const dashes = process.argv.indexOf("--");
  const isNamed = dashes >= 0 ? call.args.length > process.argv.length - dashes - 1 : first !== void 0 && await (0, import_workspace2.workspaceNamed)(await call.project(), first) !== void 0;
  const workspace = await call.workspace(isNamed ? first : void 0);
  const code = await execInContainer(workspace, isNamed ? rest : call.args, {
    service: call.option("service")
  });
  if (call.terminal.popup) call.terminal.print(`[exit code ${code}]`);
  return code;
}
async function relay(call) {
  const { runPaneInside } = await Promise.resolve().then(() => __toESM(require_pane_run(), 1));
  const [id = "", role = "", token = ""] = call.args;
  const workspace = await (0, import_workspace2.workspaceById)(await call.project(), id);
  if (!workspace) throw call.usage("Its workspace was removed.");
  return runPaneInside(workspace, role, token, call.terminal);
}
var import_paths2, import_ports, import_workspace2, STYLES, address;
var init_container = __esm({
  "src/cli/commands/container.ts"() {
    "use strict";
    import_paths2 = __toESM(require_paths(), 1);
    import_ports = __toESM(require_ports(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
    STYLES = { running: "green", degraded: "yellow", exited: "red" };
    address = (port2) => port2 ? `http://127.0.0.1:${port2}` : "";
  }
});

// herd:demo/actors.ts
var require_actors = __commonJS({
  "herd:demo/actors.ts"(exports2, module2) {
    module2.exports = require("./demo.cjs")["demo/actors.ts"]();
  }
});

// herd:demo/demo.ts
var require_demo = __commonJS({
  "herd:demo/demo.ts"(exports2, module2) {
    module2.exports = require("./demo.cjs")["demo/demo.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// src/cli/commands/demo.ts
var demo_exports = {};
__export(demo_exports, {
  actor: () => actor,
  demo: () => demo
});
async function demo({ terminal }) {
  await (0, import_demo.runDemo)(terminal.interactive, terminal.print);
  terminal.done("The demo has ended, and left nothing behind.");
  if (terminal.interactive) process.exit(import_errors.EXIT.done);
}
async function actor(call) {
  return call.args[0] === "server" ? (0, import_actors.actAsServer)() : (0, import_actors.actAsAgent)();
}
var import_actors, import_demo, import_errors;
var init_demo = __esm({
  "src/cli/commands/demo.ts"() {
    "use strict";
    import_actors = __toESM(require_actors(), 1);
    import_demo = __toESM(require_demo(), 1);
    import_errors = __toESM(require_errors(), 1);
  }
});

// herd:doctor/checks.ts
var require_checks = __commonJS({
  "herd:doctor/checks.ts"(exports2, module2) {
    module2.exports = require("./doctor.cjs")["doctor/checks.ts"]();
  }
});

// src/cli/commands/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  run: () => run3
});
async function run3(call) {
  const findings = await (0, import_checks.diagnose)(await call.projectIfAny());
  const lines = ({ name, level, detail, fix }) => {
    const [style, mark] = MARKS[level];
    const text = fix ? `${detail}
${fix}` : detail;
    return `${call.terminal.paint(style, mark)} ${name.padEnd(7)} ${text.replaceAll("\n", `
${" ".repeat(10)}`)}`;
  };
  await call.report(findings, () => findings.map(lines).join("\n"));
  return findings.some(({ level }) => level === "fail") ? import_errors2.EXIT.failed : import_errors2.EXIT.done;
}
var import_checks, import_errors2, MARKS;
var init_doctor = __esm({
  "src/cli/commands/doctor.ts"() {
    "use strict";
    import_checks = __toESM(require_checks(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    MARKS = { ok: ["green", "\u2713"], warn: ["yellow", "!"], fail: ["red", "\u2715"] };
  }
});

// herd:lifecycle/exec.ts
var require_exec2 = __commonJS({
  "herd:lifecycle/exec.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/exec.ts"]();
  }
});

// src/cli/commands/exec.ts
var exec_exports = {};
__export(exec_exports, {
  run: () => run4
});
async function run4(call) {
  const [name, ...command] = call.args;
  const code = await (0, import_exec.execIn)(await call.workspace(name), command, call.terminal);
  if (call.terminal.popup) call.terminal.print(`[exit code ${code}]`);
  return code;
}
var import_exec;
var init_exec = __esm({
  "src/cli/commands/exec.ts"() {
    "use strict";
    import_exec = __toESM(require_exec2(), 1);
  }
});

// herd:cli/compat/import/config.ts
var require_config = __commonJS({
  "herd:cli/compat/import/config.ts"(exports2, module2) {
    module2.exports = require("./cli-compat-import.cjs")["cli/compat/import/config.ts"]();
  }
});

// herd:cli/compat/import/links.ts
var require_links = __commonJS({
  "herd:cli/compat/import/links.ts"(exports2, module2) {
    module2.exports = require("./cli-compat-import.cjs")["cli/compat/import/links.ts"]();
  }
});

// herd:cli/compat/import/tasks.ts
var require_tasks = __commonJS({
  "herd:cli/compat/import/tasks.ts"(exports2, module2) {
    module2.exports = require("./cli-compat-import.cjs")["cli/compat/import/tasks.ts"]();
  }
});

// src/cli/commands/import.ts
var import_exports = {};
__export(import_exports, {
  run: () => run5
});
function present({ files, tasks, links }, dryRun) {
  const lines = [
    ...files.map(
      ({ path: path3, project, text }) => dryRun ? `Would write to ${(0, import_paths3.shortPath)(path3)}:
${(0, import_wording3.indent)(text)}
` : `Wrote ${project}'s config to ${(0, import_paths3.shortPath)(path3)}`
    ),
    ...tasks.length > 0 ? [`${dryRun ? "Would add" : "Added"} ${(0, import_wording3.plural)(tasks.length, "task")}:`] : [],
    ...tasks.map(import_wording3.indent),
    ...links.map(
      ({ path: path3, made }) => made ? `${dryRun ? "Would link" : "Linked"} ${(0, import_paths3.shortPath)(path3)}` : `Left ${(0, import_paths3.shortPath)(path3)} as it is`
    )
  ];
  return lines.join("\n") || "There is nothing to import.";
}
async function run5(call) {
  const { terminal } = call;
  const dryRun = call.flag("dry-run");
  const project = await call.projectIfAny();
  const { files, notes } = project ? await (0, import_config.importConfig)(project, dryRun) : await (0, import_config.importAll)(dryRun);
  for (const note of notes) terminal.warn(note);
  const tasks = project ? await (0, import_tasks2.importTasks)(project, dryRun, terminal) : [];
  const links = call.flag("links") ? (0, import_links.makeLinks)(dryRun, terminal) : [];
  await call.report({ files, tasks, links }, (result) => present(result, dryRun));
}
var import_paths3, import_wording3, import_config, import_links, import_tasks2;
var init_import = __esm({
  "src/cli/commands/import.ts"() {
    "use strict";
    import_paths3 = __toESM(require_paths(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    import_config = __toESM(require_config(), 1);
    import_links = __toESM(require_links(), 1);
    import_tasks2 = __toESM(require_tasks(), 1);
  }
});

// herd:setup/editor.ts
var require_editor = __commonJS({
  "herd:setup/editor.ts"(exports2, module2) {
    module2.exports = require("./setup.cjs")["setup/editor.ts"]();
  }
});

// herd:setup/integrate.ts
var require_integrate = __commonJS({
  "herd:setup/integrate.ts"(exports2, module2) {
    module2.exports = require("./setup.cjs")["setup/integrate.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// src/cli/commands/integrate.ts
var integrate_exports = {};
__export(integrate_exports, {
  run: () => run6
});
function describeEdit(edit) {
  const path3 = (0, import_paths4.shortPath)(edit.path);
  if (edit.action === "link") return `link ${path3} to ${(0, import_paths4.shortPath)(edit.to)}`;
  return edit.action === "write" ? `write ${path3}` : `add to ${path3}:
${(0, import_wording4.indent)(edit.text)}`;
}
function describe2({ name, edits, note, prompt }, terminal) {
  const lines = [
    ...edits.map(describeEdit),
    ...note ? [terminal.paint("dim", note)] : [],
    ...prompt ? [(0, import_wording4.indent)(prompt)] : []
  ];
  return `${terminal.paint("bold", name)}
${(0, import_wording4.indent)(lines.join("\n"))}`;
}
async function askAgent({ name, prompt }, config, call) {
  const { terminal } = call;
  const launch = prompt && terminal.interactive ? (0, import_editor.agentLaunch)(config, prompt) : void 0;
  const [program, ...args] = launch?.command ?? [];
  if (!launch || !program) return terminal.done(`For ${name}, give your agent the prompt above.`);
  const question = launch.firstMail ? `${program} takes no prompt as it starts, so copy the one above. Start it now?` : `Start ${program} to wire up ${name}?`;
  if (call.flag("yes") && !launch.firstMail || await terminal.confirm(question))
    await (0, import_process.runInTerminal)(program, args, { cwd: (0, import_paths4.home)(), env: launch.env });
}
async function run6(call) {
  call.atMostOne("plan", "yes");
  const { terminal } = call;
  const { config } = (0, import_load2.loadUserConfig)();
  const parts = (0, import_integrate.planIntegration)(config);
  await call.report(parts, () => parts.map((part) => describe2(part, terminal)).join("\n"));
  if (call.flag("plan")) return;
  if (parts.some(({ edits }) => edits.length > 0)) {
    if (!call.flag("yes") && !await terminal.confirm("Make these changes?"))
      throw new import_errors3.HerdError("refused", 'Nothing was changed.\n"herd integrate --yes" makes these changes.');
    const failed = await (0, import_integrate.applyIntegration)(parts, terminal);
    if (failed.length > 0)
      throw new import_errors3.HerdError(
        "failed",
        `All is set up but ${failed.join(" and ")}.
Make those changes by hand, or run this again.`
      );
    terminal.done("Done. Open a new shell to have it all.");
  } else terminal.done("No file needs a change.");
  for (const part of parts.filter(({ prompt }) => prompt)) await askAgent(part, config, call);
}
var import_load2, import_editor, import_integrate, import_errors3, import_paths4, import_process, import_wording4;
var init_integrate = __esm({
  "src/cli/commands/integrate.ts"() {
    "use strict";
    import_load2 = __toESM(require_load(), 1);
    import_editor = __toESM(require_editor(), 1);
    import_integrate = __toESM(require_integrate(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    import_process = __toESM(require_process(), 1);
    import_wording4 = __toESM(require_wording(), 1);
  }
});

// herd:config/sections/join.ts
var require_join = __commonJS({
  "herd:config/sections/join.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/join.ts"]();
  }
});

// herd:join/conflicts.ts
var require_conflicts = __commonJS({
  "herd:join/conflicts.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/conflicts.ts"]();
  }
});

// herd:join/fork.ts
var require_fork = __commonJS({
  "herd:join/fork.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/fork.ts"]();
  }
});

// herd:join/join.ts
var require_join2 = __commonJS({
  "herd:join/join.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/join.ts"]();
  }
});

// herd:join/obstacle.ts
var require_obstacle = __commonJS({
  "herd:join/obstacle.ts"(exports2, module2) {
    module2.exports = require("./join.cjs")["join/obstacle.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// src/cli/commands/join.ts
var join_exports = {};
__export(join_exports, {
  conflicts: () => conflicts,
  fork: () => fork,
  join: () => join
});
function sourceAndOther({ args }) {
  return [args.at(-2), args.at(-1) ?? ""];
}
async function fork(call) {
  const [name, branch] = sourceAndOther(call);
  const source = await call.workspace(name);
  const opened = await (0, import_fork.forkWorkspace)(source, branch, (0, import_opening.openOptions)(call), call.terminal);
  await (0, import_opening.finishOpening)(
    call,
    opened,
    `Forked ${source.branch} as ${branch} in ${(0, import_paths5.shortPath)(opened.workspace.path)}`
  );
}
function outcome({ source, target: target2, commit, moved, removed }) {
  const joined = moved ? `Joined ${source} into ${target2}, now at ${commit.slice(0, 7)}.` : `${target2} has all of ${source}'s commits already.`;
  return removed ? `${joined} Removed ${source}; "herd undo" brings it back.` : joined;
}
async function joinAsAsked(call) {
  const [name, branch] = sourceAndOther(call);
  const project = await call.project();
  const isGone = name !== void 0 && !await (0, import_workspace3.workspaceNamed)(project, name);
  const finished2 = isGone && await (0, import_join2.finishJoin)(project, name, branch, call.terminal);
  if (finished2) return finished2;
  const isBranch = await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`);
  const options = {
    strategy: import_join.STRATEGIES.find(call.flag),
    keep: call.flag("keep"),
    message: call.option("message")
  };
  return (0, import_join2.joinWorkspace)(
    await call.workspace(name),
    isBranch ? branch : await call.workspace(branch),
    options,
    call.terminal
  );
}
async function join(call) {
  call.atMostOne(...import_join.STRATEGIES);
  call.atMostOne("rebase", "message");
  const joined = await joinAsAsked(call);
  if (call.flag("json")) call.terminal.json(joined);
  call.terminal.done(outcome(joined));
}
async function conflicts(call) {
  const { paint } = call.terminal;
  await call.report(
    await (0, import_conflicts.findConflicts)(await call.project()),
    (collisions) => collisions.map(
      ({ workspaces: [a, b], files }) => `${paint("bold", a)} and ${paint("bold", b)}
${(0, import_obstacle.fileList)(files)}`
    ).join("\n") || "No workspace collides with another, or with the base."
  );
}
var import_join, import_conflicts, import_fork, import_join2, import_obstacle, import_git, import_paths5, import_workspace3, import_opening;
var init_join = __esm({
  "src/cli/commands/join.ts"() {
    "use strict";
    import_join = __toESM(require_join(), 1);
    import_conflicts = __toESM(require_conflicts(), 1);
    import_fork = __toESM(require_fork(), 1);
    import_join2 = __toESM(require_join2(), 1);
    import_obstacle = __toESM(require_obstacle(), 1);
    import_git = __toESM(require_git(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_workspace3 = __toESM(require_workspace(), 1);
    import_opening = __toESM(require_opening(), 1);
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:workspace/log-entries.ts
var require_log_entries = __commonJS({
  "herd:workspace/log-entries.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/log-entries.ts"]();
  }
});

// src/cli/commands/logs.ts
var logs_exports = {};
__export(logs_exports, {
  run: () => run7
});
function localTime(time) {
  const date = new Date(time);
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 6e4);
  return shifted.toJSON()?.slice(0, 19).replace("T", " ") ?? time;
}
function present2(terminal, entry) {
  const { time, level, message, workspace, command, folder, code, output, args } = entry;
  const [title = "", ...more] = message.split("\n");
  const head = [
    terminal.paint("dim", localTime(time)),
    workspace && terminal.paint("bold", workspace),
    (level === "error" ? terminal.paint("red", title) : title) + (command ? `: ${command}` : ""),
    Array.isArray(args) && args.join(" ")
  ];
  const where = typeof code === "number" && `exit code ${code}, in ${(0, import_paths6.shortPath)(String(folder))}`;
  const body = [...more, where && terminal.paint("dim", where), output].filter(Boolean).join("\n");
  return [head.filter(Boolean).join("  "), (0, import_wording5.indent)(body)].filter(Boolean).join("\n");
}
async function run7(call) {
  if (call.flag("path")) return call.terminal.print((0, import_log.logPath)());
  const project = call.flag("all") ? void 0 : await call.projectIfAny();
  const all = (0, import_log_entries.readLog)({ project: project?.commonDir, workspace: call.args[0] });
  const entries = all.slice(Math.max(0, all.length - (call.number("last") ?? DEFAULT_COUNT)));
  await call.report(entries, () => entries.map((entry) => present2(call.terminal, entry)).join("\n"));
  if (all.length === 0)
    call.terminal.done(`Nothing is logged${call.args[0] ? ` for ${call.args[0]}` : ""} yet.`);
}
var import_log, import_paths6, import_wording5, import_log_entries, DEFAULT_COUNT;
var init_logs = __esm({
  "src/cli/commands/logs.ts"() {
    "use strict";
    import_log = __toESM(require_log(), 1);
    import_paths6 = __toESM(require_paths(), 1);
    import_wording5 = __toESM(require_wording(), 1);
    import_log_entries = __toESM(require_log_entries(), 1);
    DEFAULT_COUNT = 50;
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// src/cli/commands/ls.ts
var ls_exports = {};
__export(ls_exports, {
  list: () => list2,
  show: () => show2
});
function gitLabel(git) {
  if (!git) return "unreadable";
  const { dirty, ahead, behind, merged } = git;
  return [dirty && "modified", ahead && `\u2191${ahead}`, behind && `\u2193${behind}`, merged && "merged"].filter(Boolean).join(" ");
}
function pullLabel({ pullRequest: pull }, withNames = false) {
  if (!pull) return "";
  const names = withNames && pull.failing.length > 0 ? ` (${pull.failing.join(", ")})` : "";
  return `#${pull.number} ${pull.state}${pull.checks ? `, checks ${pull.checks}${names}` : ""}`;
}
function paneLabel(terminal, { state, dead, exitCode, agent }) {
  const code = exitCode === null ? "" : ` (exit code ${exitCode})`;
  if (state) return `${(0, import_present3.stateLabel)(terminal, state)}${code}${agent ? `, ${agent}` : ""}`;
  return dead ? (0, import_present3.stateLabel)(terminal, "exited") + code : "running";
}
async function list2(call) {
  const { terminal } = call;
  const current = await call.projectIfAny();
  const everywhere = call.flag("all") || !current;
  const others = everywhere ? (await (0, import_known_projects.knownProjects)()).filter(({ commonDir }) => commonDir !== current?.commonDir) : [];
  if (!current && others.length === 0 && !call.flag("all")) await call.project();
  const summaries = [];
  for (const project of [...current ? [current] : [], ...others])
    summaries.push(...await (0, import_summary.summarise)(await (0, import_workspace4.listWorkspaces)(project)));
  const row = (summary) => [
    everywhere ? summary.project : "",
    terminal.paint("bold", summary.branch) + (summary.detached ? " (detached)" : ""),
    (0, import_present3.stateLabel)(terminal, summary.state),
    gitLabel(summary.git),
    pullLabel(summary),
    (0, import_present3.portsLabel)(summary.ports, summary.listening),
    terminal.paint("dim", (0, import_paths7.shortPath)(summary.path))
  ];
  await call.report(
    summaries,
    () => (0, import_present3.table)(terminal, ["PROJECT", "WORKSPACE", "STATE", "GIT", "PR", "PORTS", "PATH"], summaries.map(row))
  );
}
async function show2(call) {
  const { terminal } = call;
  const [summary] = await (0, import_summary.summarise)([await call.workspace(call.args[0])]);
  if (!summary) return;
  const facts = [
    ["workspace", terminal.paint("bold", summary.branch) + (summary.main ? " (the main checkout)" : "")],
    ["project", summary.project],
    ["state", (0, import_present3.stateLabel)(terminal, summary.state) + (summary.step ? `, at the ${summary.step} step` : "")],
    ["path", (0, import_paths7.shortPath)(summary.path)],
    ["index", String(summary.index)],
    ["git", gitLabel(summary.git) || "clean"],
    ["task", summary.task ?? ""],
    ["pull request", pullLabel(summary, true)],
    ["", summary.pullRequest?.url ?? ""],
    ["ports", (0, import_present3.portsLabel)(summary.ports, summary.listening)],
    ["auto-accept", summary.autoAccept ? "on" : ""],
    ...summary.panes.map((pane) => [`pane ${pane.role || pane.id}`, paneLabel(terminal, pane)])
  ].filter(([, value]) => value);
  const failure = summary.error ? `

${(0, import_wording6.indent)(summary.error)}

"herd open ${summary.branch}" carries on from that step.` : "";
  await call.report(summary, async () => await (0, import_present3.table)(terminal, void 0, facts) + failure);
}
var import_paths7, import_wording6, import_known_projects, import_summary, import_workspace4, import_present3;
var init_ls = __esm({
  "src/cli/commands/ls.ts"() {
    "use strict";
    import_paths7 = __toESM(require_paths(), 1);
    import_wording6 = __toESM(require_wording(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_summary = __toESM(require_summary(), 1);
    import_workspace4 = __toESM(require_workspace(), 1);
    import_present3 = __toESM(require_present(), 1);
  }
});

// herd:mail/list.ts
var require_list2 = __commonJS({
  "herd:mail/list.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/list.ts"]();
  }
});

// src/cli/commands/mail.ts
var mail_exports = {};
__export(mail_exports, {
  inbox: () => inbox,
  mail: () => mail
});
function preview(text) {
  const characters = [...text.slice(0, PREVIEW * 4).replace(/\s+/g, " ")];
  return characters.length > PREVIEW ? `${characters.slice(0, PREVIEW - 1).join("")}\u2026` : characters.join("");
}
function sentAt({ sentAt: sentAt2 }) {
  const time = new Date(sentAt2);
  const day = time.toDateString() === (/* @__PURE__ */ new Date()).toDateString() ? "" : time.toDateString().slice(4, 11);
  return day + time.toTimeString().slice(0, 5);
}
async function mail(call) {
  const { terminal } = call;
  const list6 = await (0, import_list2.listMail)(
    await call.project(),
    call.flag("all") || call.flag("json") ? void 0 : RECENT
  );
  const row = (one) => [
    sentAt(one),
    one.from,
    one.to,
    one.unconfirmed ? terminal.paint("yellow", "unconfirmed") : terminal.paint(STYLES2[one.status], one.status),
    preview(one.text),
    one.why ?? ""
  ];
  await call.report(
    list6,
    () => list6.length > 0 ? (0, import_present4.table)(terminal, ["SENT", "FROM", "TO", "STATUS", "TEXT", "WHY"], list6.map(row)) : ""
  );
  if (list6.length === 0) terminal.done('There is no mail. "herd send" sends some.');
}
async function inbox(call) {
  const list6 = await (0, import_list2.readInbox)(await call.project(), { all: call.flag("all") });
  const shown = (one) => `${call.terminal.paint("bold", `From ${one.from}`)}, ${sentAt(one)}
${(0, import_wording7.indent)(one.text)}`;
  await call.report(list6, () => list6.map(shown).join("\n\n"));
  if (list6.length === 0) call.terminal.done("No new mail.");
}
var import_list2, import_wording7, import_present4, RECENT, PREVIEW, STYLES2;
var init_mail = __esm({
  "src/cli/commands/mail.ts"() {
    "use strict";
    import_list2 = __toESM(require_list2(), 1);
    import_wording7 = __toESM(require_wording(), 1);
    import_present4 = __toESM(require_present(), 1);
    RECENT = 20;
    PREVIEW = 40;
    STYLES2 = { queued: "yellow", delivered: "green", failed: "red" };
  }
});

// herd:mcp/server.ts
var require_server = __commonJS({
  "herd:mcp/server.ts"(exports2, module2) {
    module2.exports = require("./mcp.cjs")["mcp/server.ts"]();
  }
});

// src/cli/commands/mcp.ts
var mcp_exports = {};
__export(mcp_exports, {
  run: () => run8
});
function run8(call) {
  return (0, import_server.serve)({ project: call.project, workspace: call.workspace });
}
var import_server;
var init_mcp = __esm({
  "src/cli/commands/mcp.ts"() {
    "use strict";
    import_server = __toESM(require_server(), 1);
  }
});

// herd:lifecycle/new.ts
var require_new = __commonJS({
  "herd:lifecycle/new.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/new.ts"]();
  }
});

// herd:projects/pull-request.ts
var require_pull_request = __commonJS({
  "herd:projects/pull-request.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/pull-request.ts"]();
  }
});

// src/cli/commands/new.ts
var new_exports = {};
__export(new_exports, {
  run: () => run9
});
async function create(call) {
  call.atMostOne("from", "pr");
  const [branch] = call.args;
  const pr = call.option("pr");
  if (pr !== void 0) {
    const number = Number(/^#?([1-9]\d{0,9})$/.exec(pr.trim())?.[1]);
    if (!number) throw call.usage(`--pr needs a pull request's number, not "${pr}".`);
    const { newFromPullRequest } = await Promise.resolve().then(() => __toESM(require_pull_request(), 1));
    const start3 = { ...(0, import_opening2.openOptions)(call), number, branch, trusted: call.flag("trust-pr") };
    return newFromPullRequest(await call.project(), start3, call.terminal);
  }
  if (call.flag("trust-pr")) throw call.usage("--trust-pr needs --pr.");
  if (branch === void 0) throw call.usage("<branch> is missing.");
  const request = { ...(0, import_opening2.openOptions)(call), branch, from: call.option("from") };
  return (0, import_new.newWorkspace)(await call.project(), request, call.terminal);
}
async function run9(call) {
  const opened = await create(call);
  const { workspace, created } = opened;
  await (0, import_opening2.finishOpening)(
    call,
    opened,
    `${created ? "Made" : "Opened"} ${workspace.branch} in ${(0, import_paths8.shortPath)(workspace.path)}`
  );
}
var import_new, import_paths8, import_opening2;
var init_new = __esm({
  "src/cli/commands/new.ts"() {
    "use strict";
    import_new = __toESM(require_new(), 1);
    import_paths8 = __toESM(require_paths(), 1);
    import_opening2 = __toESM(require_opening(), 1);
  }
});

// herd:lifecycle/open.ts
var require_open = __commonJS({
  "herd:lifecycle/open.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/open.ts"]();
  }
});

// herd:team/up.ts
var require_up2 = __commonJS({
  "herd:team/up.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/up.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// src/cli/commands/open.ts
var open_exports = {};
__export(open_exports, {
  run: () => run10
});
async function projectsToReopen(call) {
  const here = await call.projectIfAny();
  const others = call.flag("project") ? [] : await (0, import_known_projects2.knownProjects)();
  return [...here ? [here] : [], ...others.filter(({ commonDir }) => commonDir !== here?.commonDir)];
}
async function openAll(call) {
  const { terminal } = call;
  if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
  for (const flag of NOT_WITH_ALL) call.atMostOne("all", flag);
  const opened = [];
  let code = import_errors4.EXIT.done;
  const reporting = (subject) => (thrown) => {
    const error = (0, import_errors4.explain)(thrown);
    terminal.error(`${subject}: ${error.message}`);
    code = import_errors4.EXIT[error.kind];
    return [];
  };
  for (const project of await projectsToReopen(call)) {
    const workspaces = await (0, import_workspace5.listWorkspaces)(project).catch(reporting(project.name));
    const wanted = workspaces.filter(({ record }) => record.open);
    const team = wanted.filter(({ record }) => record.team);
    const inTeam = team.length > 0 && await (0, import_up.reopenTeam)(project, terminal).then(
      (up3) => up3 && team.map((workspace) => ({ workspace, place: up3.first })),
      reporting(`${project.name}: its team`)
    );
    opened.push(...inTeam || []);
    for (const workspace of wanted.filter(({ record }) => !(inTeam && record.team))) {
      const name = `${project.name}: ${workspace.branch}`;
      terminal.step(name);
      opened.push(...await (0, import_open.openWorkspace)(workspace, {}, terminal).then((one) => [one], reporting(name)));
    }
  }
  if (call.flag("json")) {
    const { summarise: summarise2 } = await Promise.resolve().then(() => __toESM(require_summary(), 1));
    terminal.json(await summarise2(opened.map(({ workspace }) => workspace)));
  }
  terminal.done(
    opened.length > 0 || code ? `Opened ${(0, import_wording8.plural)(opened.length, "workspace")}.` : 'No window was open. "herd open <workspace>" opens one.'
  );
  const place = opened[0]?.place;
  if (place && !code && terminal.interactive && !call.flag("detach") && !(0, import_focus2.insideTmux)()) await (0, import_focus2.goTo)(place);
  return code;
}
async function inTeamWindow(workspace, { onWindow, prompt }) {
  const [place] = await (0, import_panes2.panesOf)(workspace);
  if (prompt)
    await (await Promise.resolve().then(() => __toESM(require_send(), 1))).sendMail(workspace.project, workspace.branch, prompt);
  if (place) await onWindow?.(place);
  return { workspace, place };
}
async function run10(call) {
  if (call.flag("all")) return openAll(call);
  const workspace = await call.workspace(call.args[0]);
  const options = (0, import_opening3.openOptions)(call);
  const team = workspace.record.team && !options.noWindow ? await (0, import_up.reopenTeam)(workspace.project, call.terminal, workspace) : void 0;
  const opened = team ? await inTeamWindow(workspace, options) : await (0, import_open.openWorkspace)(workspace, options, call.terminal);
  await (0, import_opening3.finishOpening)(call, opened, `Opened ${opened.workspace.branch}`);
  return void 0;
}
var import_open, import_errors4, import_wording8, import_up, import_focus2, import_known_projects2, import_panes2, import_workspace5, import_opening3, NOT_WITH_ALL;
var init_open = __esm({
  "src/cli/commands/open.ts"() {
    "use strict";
    import_open = __toESM(require_open(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_wording8 = __toESM(require_wording(), 1);
    import_up = __toESM(require_up2(), 1);
    import_focus2 = __toESM(require_focus(), 1);
    import_known_projects2 = __toESM(require_known_projects(), 1);
    import_panes2 = __toESM(require_panes(), 1);
    import_workspace5 = __toESM(require_workspace(), 1);
    import_opening3 = __toESM(require_opening(), 1);
    NOT_WITH_ALL = ["agent", "shell", "layout", "prompt", "prompt-file", "container", "no-open"];
  }
});

// herd:ports/leases.ts
var require_leases = __commonJS({
  "herd:ports/leases.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/leases.ts"]();
  }
});

// herd:system/network.ts
var require_network = __commonJS({
  "herd:system/network.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/network.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// src/cli/commands/ports.ts
var ports_exports = {};
__export(ports_exports, {
  port: () => port,
  ports: () => ports
});
async function port(call) {
  const [name = "", workspace] = call.args;
  await call.report((await (0, import_ports2.ensurePorts)(await call.workspace(workspace), [name]))[name], String);
}
async function ports(call) {
  const current = call.flag("all") ? void 0 : await call.projectIfAny();
  const leases = (0, import_leases.listLeases)();
  const rows = [];
  for (const commonDir of current ? [current.commonDir] : new Set(leases.map(({ project }) => project))) {
    const project = current ?? await (0, import_project.projectAt)(commonDir);
    if (project?.commonDir !== commonDir) continue;
    for (const { id, branch } of await (0, import_workspace6.listWorkspaces)(project)) {
      for (const { name, port: port2 } of leases.filter(
        (lease) => lease.workspace === id && lease.project === commonDir
      )) {
        rows.push({ project: project.name, branch, name, port: port2, listening: await (0, import_network.portAnswers)(port2) });
      }
    }
  }
  const { table: table10 } = await Promise.resolve().then(() => __toESM(require_present(), 1));
  const cells = rows.map((row) => [
    row.project,
    row.branch,
    row.name,
    String(row.port),
    row.listening ? "yes" : "no"
  ]);
  await call.report(
    rows,
    () => rows.length > 0 ? table10(call.terminal, ["PROJECT", "WORKSPACE", "NAME", "PORT", "ANSWERS"], cells) : ""
  );
  if (rows.length === 0)
    call.terminal.done(
      'No ports are leased. {{ port "web" }} in a template, or "herd port web", leases one.'
    );
}
var import_leases, import_network, import_ports2, import_project, import_workspace6;
var init_ports = __esm({
  "src/cli/commands/ports.ts"() {
    "use strict";
    import_leases = __toESM(require_leases(), 1);
    import_network = __toESM(require_network(), 1);
    import_ports2 = __toESM(require_ports(), 1);
    import_project = __toESM(require_project(), 1);
    import_workspace6 = __toESM(require_workspace(), 1);
  }
});

// herd:projects/bare.ts
var require_bare = __commonJS({
  "herd:projects/bare.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/bare.ts"]();
  }
});

// herd:projects/clone.ts
var require_clone = __commonJS({
  "herd:projects/clone.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/clone.ts"]();
  }
});

// herd:projects/init.ts
var require_init = __commonJS({
  "herd:projects/init.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/init.ts"]();
  }
});

// herd:projects/list.ts
var require_list3 = __commonJS({
  "herd:projects/list.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/list.ts"]();
  }
});

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// src/cli/commands/projects.ts
var projects_exports = {};
__export(projects_exports, {
  clone: () => clone,
  init: () => init2,
  list: () => list3
});
async function init2(call) {
  const { terminal } = call;
  const named = call.option("project") === void 0 ? "." : (await call.project()).folder;
  const folder = (0, import_paths9.expandPath)(call.args[0] ?? named, (0, import_repository.currentFolder)());
  if (call.flag("bare")) {
    const project2 = await (0, import_bare.makeBare)(folder, { main: call.option("main") }, terminal);
    await call.report(describe3(project2), () => "");
    return terminal.done(
      `${(0, import_paths9.shortPath)(project2.folder)} has the .bare layout. Its main checkout is ${(0, import_paths9.shortPath)(project2.root)}`
    );
  }
  const { project, file, text } = await (0, import_init.initProject)(folder, call.option("main"), terminal);
  await call.report({ ...describe3(project), file, written: text !== null }, () => text?.trimEnd() ?? "");
  terminal.done(
    text === null ? `${(0, import_paths9.shortPath)(file)} is there already, and was left as it is.` : `
Wrote ${(0, import_paths9.shortPath)(file)}. "herd new <branch>" makes a workspace with it.`
  );
}
async function clone(call) {
  const [source = "", given] = call.args;
  const folder = given === void 0 ? void 0 : (0, import_paths9.expandPath)(given, (0, import_repository.currentFolder)());
  const { project, cloned } = await (0, import_clone.cloneProject)(source, { folder, bare: call.flag("bare") }, call.terminal);
  await call.report({ ...describe3(project), cloned }, () => project.root);
  call.terminal.done(cloned ? `Cloned ${project.name}.` : `${project.name} is cloned already.`);
}
async function list3(call) {
  const { terminal } = call;
  const projects = (await (0, import_list3.listProjects)()).map(({ project, ...rest }) => ({
    ...rest,
    cloned: project !== void 0
  }));
  const rows = projects.map(({ name, source, path: path3, cloned }) => [
    terminal.paint("bold", name),
    source,
    [path3 && (0, import_paths9.shortPath)(path3), !cloned && terminal.paint("yellow", "(not cloned)")].filter(Boolean).join(" ")
  ]);
  await call.report(
    projects,
    () => rows.length > 0 ? (0, import_present5.table)(terminal, ["PROJECT", "SOURCE", "PATH"], rows) : ""
  );
  if (rows.length === 0)
    terminal.done(
      'There are no projects yet. "herd clone <url>" fetches one, and "herd new" in any repository adds it.'
    );
}
var import_bare, import_clone, import_init, import_list3, import_paths9, import_repository, import_present5, describe3;
var init_projects = __esm({
  "src/cli/commands/projects.ts"() {
    "use strict";
    import_bare = __toESM(require_bare(), 1);
    import_clone = __toESM(require_clone(), 1);
    import_init = __toESM(require_init(), 1);
    import_list3 = __toESM(require_list3(), 1);
    import_paths9 = __toESM(require_paths(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_present5 = __toESM(require_present(), 1);
    describe3 = ({ name, folder, root }) => ({ name, path: folder, root });
  }
});

// herd:lifecycle/prune.ts
var require_prune = __commonJS({
  "herd:lifecycle/prune.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/prune.ts"]();
  }
});

// src/cli/commands/prune.ts
var prune_exports = {};
__export(prune_exports, {
  run: () => run11
});
async function run11(call) {
  call.atMostOne("dry-run", "yes");
  const { terminal } = call;
  const project = await call.project();
  const plan = await (0, import_prune.planPrune)(project, terminal);
  const rows = (verb, items) => items.map(({ kind, name, reason }) => [verb, kind, name, reason]);
  await call.report(
    plan,
    () => (0, import_present6.table)(terminal, void 0, [...rows("clear", plan.clear), ...rows("keep", plan.keep)])
  );
  if (plan.clear.length === 0) return terminal.done("Nothing to prune.");
  if (call.flag("dry-run")) return;
  if (!call.flag("yes")) {
    if (!terminal.interactive)
      throw new import_errors5.HerdError("refused", 'Nothing was cleared.\nTo clear these, run "herd prune --yes".');
    const sure = await terminal.confirm(`Clear ${(0, import_wording9.plural)(plan.clear.length, "item")}?`);
    terminal.shown.toRead.length = 0;
    if (!sure) return terminal.done("Nothing was cleared.");
  }
  const { cleared, failed } = await (0, import_prune.applyPrune)(project, plan, terminal);
  const undo = cleared.some(({ kind }) => kind === "workspace") ? ' "herd undo" brings a workspace back.' : "";
  terminal.done(`Cleared ${(0, import_wording9.plural)(cleared.length, "item")}.${undo}`);
  if (failed.length === 0) return;
  const reasons = (0, import_wording9.indent)(failed.map(({ name, reason }) => `${name}: ${reason}`).join("\n"));
  throw new import_errors5.HerdError("failed", `${(0, import_wording9.plural)(failed.length, "item")} could not be cleared:
${reasons}`);
}
var import_prune, import_errors5, import_wording9, import_present6;
var init_prune = __esm({
  "src/cli/commands/prune.ts"() {
    "use strict";
    import_prune = __toESM(require_prune(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    import_wording9 = __toESM(require_wording(), 1);
    import_present6 = __toESM(require_present(), 1);
  }
});

// herd:github/pull-checks.ts
var require_pull_checks = __commonJS({
  "herd:github/pull-checks.ts"(exports2, module2) {
    module2.exports = require("./github.cjs")["github/pull-checks.ts"]();
  }
});

// src/cli/commands/pulls.ts
var pulls_exports = {};
__export(pulls_exports, {
  refresh: () => refresh
});
async function refresh(call) {
  await (0, import_pull_checks.refreshPulls)(await call.project());
}
var import_pull_checks;
var init_pulls = __esm({
  "src/cli/commands/pulls.ts"() {
    "use strict";
    import_pull_checks = __toESM(require_pull_checks(), 1);
  }
});

// herd:lifecycle/templates.ts
var require_templates = __commonJS({
  "herd:lifecycle/templates.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/templates.ts"]();
  }
});

// src/cli/commands/render.ts
var render_exports = {};
__export(render_exports, {
  run: () => run12
});
async function run12(call) {
  const workspace = await call.workspace(call.args[0]);
  const renderings = await (0, import_templates.renderTemplates)(workspace, call.terminal);
  const done2 = renderings.filter(({ result }) => result === "written" || result === "unchanged");
  await call.report(renderings, () => done2.map(({ file, result }) => `${file}: ${result}`).join("\n"));
  if (renderings.length === 0) call.terminal.done(`${workspace.branch} has no *.herd template.`);
  return done2.length === renderings.length ? import_errors6.EXIT.done : import_errors6.EXIT.refused;
}
var import_templates, import_errors6;
var init_render = __esm({
  "src/cli/commands/render.ts"() {
    "use strict";
    import_templates = __toESM(require_templates(), 1);
    import_errors6 = __toESM(require_errors(), 1);
  }
});

// herd:review/dispatch.ts
var require_dispatch = __commonJS({
  "herd:review/dispatch.ts"(exports2, module2) {
    module2.exports = require("./review.cjs")["review/dispatch.ts"]();
  }
});

// herd:review/format.ts
var require_format = __commonJS({
  "herd:review/format.ts"(exports2, module2) {
    module2.exports = require("./review.cjs")["review/format.ts"]();
  }
});

// herd:review/notes.ts
var require_notes = __commonJS({
  "herd:review/notes.ts"(exports2, module2) {
    module2.exports = require("./review.cjs")["review/notes.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// src/cli/commands/review.ts
var review_exports = {};
__export(review_exports, {
  add: () => add2,
  clear: () => clear,
  dispatch: () => dispatch,
  path: () => path2,
  view: () => view
});
async function locate(call, name) {
  const named = call.option("workspace");
  if (named === void 0) {
    const file = (0, import_node_path.resolve)((0, import_files.realPath)((0, import_repository2.currentFolder)()), name);
    return {
      file,
      workspace: await (0, import_workspace7.workspaceAt)(await call.project(), (0, import_node_path.dirname)(file)) ?? await call.workspace()
    };
  }
  const workspace = await call.workspace(named);
  const here = (0, import_files.realPath)((0, import_repository2.currentFolder)());
  return { workspace, file: (0, import_node_path.resolve)((0, import_paths10.isInside)(workspace.path, here) ? here : workspace.path, name) };
}
async function add2(call) {
  const [where = "", ...words] = call.args;
  const place = (0, import_format.parsePlace)(where);
  if (!place) throw call.usage(`"${where}" names no line. Write it as src/app.ts:12, or src/app.ts:12-15.`);
  const { workspace, file } = await locate(call, place.file);
  const text = words.join(" ") === "-" ? (0, import_decode.decodeText)((0, import_node_fs2.readFileSync)(0), "stdin") : words.join(" ");
  const notes = await (0, import_notes.addNote)(workspace, { ...place, file, text, quote: call.option("quote") });
  call.terminal.done(`${workspace.branch} has ${counted(notes)} to dispatch.`);
}
async function path2(call) {
  const file = await (0, import_notes.prepareNotes)(await call.workspace(call.args[0]));
  await call.report({ path: file }, () => file);
}
async function view(call) {
  const workspace = await call.workspace(call.args[0]);
  const notes = (0, import_notes.readNotes)(workspace);
  await call.report((0, import_format.parseNotes)(notes), () => notes.trim());
  if (notes.trim() === "") call.terminal.done(`${workspace.branch} has no review notes.`);
}
async function dispatch(call) {
  const workspace = await call.workspace(call.args[0]);
  const mail2 = await (0, import_dispatch.dispatchNotes)(workspace, call.option("to"));
  if (call.flag("json")) call.terminal.json(mail2 ?? null);
  const waits = mail2?.why ? ` The mail is queued: ${mail2.why}.` : "";
  call.terminal.done(
    mail2 ? `Mailed ${counted(mail2.text)} to ${mail2.to}.${waits}` : `${workspace.branch} has no review notes.`
  );
}
async function clear(call) {
  const workspace = await call.workspace(call.args[0]);
  const cleared = await (0, import_notes.clearNotes)(workspace);
  call.terminal.done(
    cleared ? `Cleared ${counted(cleared.notes)}. A copy is in ${(0, import_paths10.shortPath)(cleared.copy)}` : `${workspace.branch} has no review notes.`
  );
}
var import_node_fs2, import_node_path, import_dispatch, import_format, import_notes, import_decode, import_files, import_paths10, import_repository2, import_wording10, import_workspace7, counted;
var init_review = __esm({
  "src/cli/commands/review.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_dispatch = __toESM(require_dispatch(), 1);
    import_format = __toESM(require_format(), 1);
    import_notes = __toESM(require_notes(), 1);
    import_decode = __toESM(require_decode(), 1);
    import_files = __toESM(require_files(), 1);
    import_paths10 = __toESM(require_paths(), 1);
    import_repository2 = __toESM(require_repository(), 1);
    import_wording10 = __toESM(require_wording(), 1);
    import_workspace7 = __toESM(require_workspace(), 1);
    counted = (notes) => (0, import_wording10.plural)((0, import_format.parseNotes)(notes).length || 1, "note");
  }
});

// herd:lifecycle/remove.ts
var require_remove = __commonJS({
  "herd:lifecycle/remove.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/remove.ts"]();
  }
});

// herd:lifecycle/snapshots/store.ts
var require_store = __commonJS({
  "herd:lifecycle/snapshots/store.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/store.ts"]();
  }
});

// src/cli/commands/rm.ts
var rm_exports = {};
__export(rm_exports, {
  removeAndSay: () => removeAndSay,
  run: () => run13
});
async function removeAndSay({ terminal }, workspace, options) {
  const { branch, deletesBranch, tip } = await (0, import_remove.removeWorkspace)(workspace, options, terminal);
  const stays = tip && !deletesBranch ? " Its branch stays." : "";
  terminal.done(`Removed ${branch}.${stays} "herd undo" brings it back.`);
}
async function run13(call) {
  const [name] = call.args;
  const project = await call.project();
  const workspace = name === void 0 ? await call.workspace() : await (0, import_workspace8.workspaceNamed)(project, name);
  const unfinished = workspace ? void 0 : (0, import_store.listSnapshots)(project, call.terminal.warn).find(
    ({ branch, state }) => branch === name && state === "removing"
  );
  if (unfinished) {
    await (0, import_remove.finishRemoval)(project, unfinished, call.terminal);
    return call.terminal.done(`Finished removing ${name}. "herd undo" brings it back.`);
  }
  const force = call.flag("force");
  const options = { force, keepBranch: call.flag("keep-branch"), dropVolumes: force };
  await removeAndSay(call, workspace ?? await call.workspace(name), options);
}
var import_remove, import_store, import_workspace8;
var init_rm = __esm({
  "src/cli/commands/rm.ts"() {
    "use strict";
    import_remove = __toESM(require_remove(), 1);
    import_store = __toESM(require_store(), 1);
    import_workspace8 = __toESM(require_workspace(), 1);
  }
});

// herd:mail/message.ts
var require_message = __commonJS({
  "herd:mail/message.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/message.ts"]();
  }
});

// src/cli/commands/send.ts
var send_exports = {};
__export(send_exports, {
  ask: () => ask,
  send: () => send
});
async function addressAndText(call) {
  const words = [...call.args];
  const address2 = call.flag("all") ? void 0 : words.shift();
  if (address2 === void 0 && !call.flag("all")) throw call.usage("Name an address, or pass --all.");
  if (words.join(" ") !== "-") return { address: address2, text: words.length > 0 ? words.join(" ") : void 0 };
  const { decodeText: decodeText2 } = await Promise.resolve().then(() => __toESM(require_decode(), 1));
  return { address: address2, text: decodeText2((0, import_node_fs3.readFileSync)(0), "stdin").replace(/\n$/, "") };
}
async function send(call) {
  const { address: address2, text } = await addressAndText(call);
  if (text === void 0) throw call.usage('The text is missing. Give it, or "-" to read it from stdin.');
  const timeout = call.number("timeout");
  if (timeout !== void 0 && !call.flag("wait")) throw call.usage("--timeout needs --wait.");
  const project = await call.project();
  const sent = address2 === void 0 ? await (0, import_send.sendToAll)(project, text) : [await (0, import_send.sendMail)(project, address2, text)];
  let mail2 = sent.map(import_message.toMail);
  if (call.flag("wait")) {
    const { awaitDelivery } = await Promise.resolve().then(() => __toESM(require_wait(), 1));
    mail2 = await Promise.all(sent.map((message) => awaitDelivery(project, message, { timeout })));
  }
  if (call.flag("json")) call.terminal.json(address2 === void 0 ? mail2 : mail2[0]);
  const readers = mail2.map(({ to, unconfirmed }) => unconfirmed ? `${to} (unconfirmed)` : to).join(", ");
  call.terminal.done(call.flag("wait") ? `Delivered to ${readers}.` : `Queued for ${readers}.`);
}
async function ask(call) {
  const { address: address2, text } = await addressAndText(call);
  const options = { timeout: call.number("timeout") };
  const operations = await Promise.resolve().then(() => __toESM(require_wait(), 1));
  if (address2 !== void 0) {
    if (text === void 0)
      throw call.usage('The question is missing. Give it, or "-" to read it from stdin.');
    const answer = await operations.ask(await call.project(), address2, text, options);
    await call.report({ address: address2, answer }, () => answer);
    return void 0;
  }
  const answers = await operations.askAll(await call.project(), text, options);
  await call.report(
    answers.map(({ error, ...rest }) => ({ ...rest, error: error?.message })),
    (all) => all.map((one) => `${call.terminal.paint("bold", one.address)}
${(0, import_wording11.indent)(one.answer ?? one.error ?? "")}`).join("\n\n")
  );
  return import_errors7.EXIT[answers.find(({ error }) => error)?.error?.kind ?? "done"];
}
var import_node_fs3, import_message, import_send, import_errors7, import_wording11;
var init_send = __esm({
  "src/cli/commands/send.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_message = __toESM(require_message(), 1);
    import_send = __toESM(require_send(), 1);
    import_errors7 = __toESM(require_errors(), 1);
    import_wording11 = __toESM(require_wording(), 1);
  }
});

// herd:lifecycle/services.ts
var require_services = __commonJS({
  "herd:lifecycle/services.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/services.ts"]();
  }
});

// src/cli/commands/service.ts
var service_exports = {};
__export(service_exports, {
  list: () => list4,
  logs: () => logs2,
  restart: () => restart,
  start: () => start2,
  stop: () => stop
});
function stateLabel3(terminal, { state, exitCode }) {
  if (state === "running") return terminal.paint("green", "\u25CF running");
  if (state !== "crashed") return terminal.paint("dim", `\xB7 ${state}`);
  return terminal.paint("red", `\u2715 crashed${exitCode === null ? "" : ` (exit code ${exitCode})`}`);
}
async function target(call) {
  const [name, named] = call.args;
  const project = await call.project();
  const isService = project.config.services.some((service) => service.name === name);
  const whole = name !== void 0 && named === void 0 && !isService && await (0, import_workspace9.workspaceNamed)(project, name);
  return whole ? { workspace: whole, name: void 0 } : { workspace: await call.workspace(named), name };
}
async function list4(call) {
  const { terminal } = call;
  const project = await call.project();
  const all = call.flag("all");
  const services = [];
  for (const workspace of all ? await (0, import_workspace9.listWorkspaces)(project) : [await call.workspace(call.args[0])])
    services.push(...await (0, import_services.listServices)(workspace));
  const row = (service) => [
    all ? service.workspace : "",
    terminal.paint("bold", service.name),
    stateLabel3(terminal, service),
    service.port === null ? "" : `${service.port}${service.listening ? "\u2713" : ""}`,
    terminal.paint("dim", service.command ?? "")
  ];
  await call.report(
    services,
    () => services.length > 0 ? (0, import_present7.table)(terminal, ["WORKSPACE", "SERVICE", "STATE", "PORT", "COMMAND"], services.map(row)) : ""
  );
  if (project.loaded.untrusted.some(({ key }) => key === "services"))
    terminal.warn(`${project.name}'s services wait for "herd trust".`);
  else if (services.length === 0)
    terminal.print(call.flag("json") ? "" : `${project.name} has no [[services]].`);
}
async function startOrRestart(call, restart2) {
  const { workspace, name } = await target(call);
  const started = await (0, import_services.startServices)(workspace, { name, restart: restart2 }, call.terminal);
  call.terminal.done(
    started.length > 0 ? `${restart2 ? "Restarted" : "Started"} ${started.join(", ")} in ${workspace.branch}` : `${name ?? "Every service"} is running already.`
  );
}
async function stop(call) {
  const { workspace, name } = await target(call);
  const stopped = await (0, import_services.stopServices)(workspace, name);
  call.terminal.done(
    stopped.length > 0 ? `Stopped ${stopped.join(", ")} in ${workspace.branch}` : `${name === void 0 ? "No service was" : `${name} was not`} running.`
  );
}
async function logs2(call) {
  const { workspace, name } = await target(call);
  const names = name === void 0 ? (await (0, import_services.listServices)(workspace)).map((service) => service.name) : [name];
  const outputs = [];
  for (const each of names)
    outputs.push({ name: each, output: await (0, import_services.serviceOutput)(workspace, each, call.number("lines")) });
  await call.report(
    outputs,
    () => outputs.map(
      (each) => (names.length > 1 ? `${call.terminal.paint("bold", `\u203A ${each.name}`)}
` : "") + each.output
    ).join("\n\n")
  );
}
var import_services, import_workspace9, import_present7, start2, restart;
var init_service = __esm({
  "src/cli/commands/service.ts"() {
    "use strict";
    import_services = __toESM(require_services(), 1);
    import_workspace9 = __toESM(require_workspace(), 1);
    import_present7 = __toESM(require_present(), 1);
    start2 = (call) => startOrRestart(call, false);
    restart = (call) => startOrRestart(call, true);
  }
});

// herd:config/other-tools.ts
var require_other_tools = __commonJS({
  "herd:config/other-tools.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/other-tools.ts"]();
  }
});

// herd:team/down.ts
var require_down2 = __commonJS({
  "herd:team/down.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/down.ts"]();
  }
});

// herd:team/handoff.ts
var require_handoff = __commonJS({
  "herd:team/handoff.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/handoff.ts"]();
  }
});

// herd:team/init.ts
var require_init2 = __commonJS({
  "herd:team/init.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/init.ts"]();
  }
});

// herd:team/mail-log.ts
var require_mail_log = __commonJS({
  "herd:team/mail-log.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/mail-log.ts"]();
  }
});

// herd:team/status.ts
var require_status2 = __commonJS({
  "herd:team/status.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/status.ts"]();
  }
});

// herd:workspace/own-config.ts
var require_own_config = __commonJS({
  "herd:workspace/own-config.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/own-config.ts"]();
  }
});

// herd:projects/repository.ts
var require_repository2 = __commonJS({
  "herd:projects/repository.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/repository.ts"]();
  }
});

// src/cli/commands/team.ts
var team_exports = {};
__export(team_exports, {
  down: () => down2,
  handoff: () => handoff,
  init: () => init3,
  log: () => log,
  status: () => status3,
  up: () => up2
});
async function init3(call) {
  const project = await call.projectIfAny();
  if (project) (0, import_own_config.requireImported)(project);
  const written = (0, import_init2.initTeam)(project?.root ?? (0, import_repository3.currentFolder)());
  call.terminal.print(written.join("\n"));
  call.terminal.done('Wrote the team. Fit team/constitution/ to your project, then run "herd team up".');
}
async function offerRepository(call) {
  const folder = (0, import_repository3.currentFolder)();
  const question = `${(0, import_paths11.shortPath)(folder)} is not a git repository. Make it one, and commit its files?`;
  if (!call.flag("yes") && !await call.terminal.confirm(question)) {
    throw new import_errors8.HerdError(
      "usage",
      `${(0, import_paths11.shortPath)(folder)} is not a git repository, and a team needs one.
"herd team up --yes" makes it one, and commits its files.`
    );
  }
  await (await Promise.resolve().then(() => __toESM(require_repository2(), 1))).makeRepository(folder, (0, import_other_tools.repositoryHabits)(folder));
  return call.project();
}
async function up2(call) {
  const { terminal } = call;
  const project = await call.projectIfAny() ?? await offerRepository(call);
  const { started, first } = await (0, import_up2.teamUp)(project, { grid: call.flag("grid") }, terminal);
  terminal.done(started.length > 0 ? `Started ${started.join(", ")}.` : "Every role is running already.");
  if (first && terminal.interactive && !call.flag("detach")) await (0, import_focus3.goTo)({ ...first, pane: first.id });
}
async function down2(call) {
  const stopped = await (0, import_down.teamDown)(await call.project());
  call.terminal.done(
    stopped > 0 ? `Stopped ${(0, import_wording12.plural)(stopped, "role")}. Every worktree stays.` : "The team was not running."
  );
}
async function status3(call) {
  const roles = await (0, import_status.teamStatus)(await call.project());
  const rows = roles.map(({ role, agent, state, branch, mail: mail2, restarts, gaveUp }) => [
    call.terminal.paint("bold", role),
    agent,
    (0, import_present8.stateLabel)(call.terminal, state),
    branch ?? "-",
    String(mail2),
    restarts > 0 || gaveUp ? `${restarts}${gaveUp ? ", given up" : ""}` : ""
  ]);
  await call.report(
    roles,
    () => (0, import_present8.table)(call.terminal, ["ROLE", "AGENT", "STATE", "BRANCH", "MAIL", "RESTARTS"], rows)
  );
}
async function handoff(call) {
  const [to = "", ...words] = call.args;
  const message = await (0, import_handoff.handOff)(
    await call.workspace(),
    { to, text: words.join(" "), commit: call.option("commit") },
    call.terminal
  );
  if (call.flag("json")) call.terminal.json((0, import_message2.toMail)(message));
  call.terminal.done(`Handed off to ${to}.`);
}
async function log(call) {
  const { terminal } = call;
  for await (const mail2 of (0, import_mail_log.mailLog)(await call.project(), call.flag("follow"))) {
    const head = `${terminal.paint("dim", new Date(mail2.sentAt).toTimeString().slice(0, 8))} ${terminal.paint("bold", `${mail2.from} \u2192 ${mail2.to}`)}`;
    if (call.flag("json")) terminal.json(mail2, true);
    else terminal.print(`${head}
${(0, import_wording12.indent)(mail2.text)}`);
  }
}
var import_other_tools, import_message2, import_errors8, import_paths11, import_repository3, import_wording12, import_down, import_handoff, import_init2, import_mail_log, import_status, import_up2, import_focus3, import_own_config, import_present8;
var init_team = __esm({
  "src/cli/commands/team.ts"() {
    "use strict";
    import_other_tools = __toESM(require_other_tools(), 1);
    import_message2 = __toESM(require_message(), 1);
    import_errors8 = __toESM(require_errors(), 1);
    import_paths11 = __toESM(require_paths(), 1);
    import_repository3 = __toESM(require_repository(), 1);
    import_wording12 = __toESM(require_wording(), 1);
    import_down = __toESM(require_down2(), 1);
    import_handoff = __toESM(require_handoff(), 1);
    import_init2 = __toESM(require_init2(), 1);
    import_mail_log = __toESM(require_mail_log(), 1);
    import_status = __toESM(require_status2(), 1);
    import_up2 = __toESM(require_up2(), 1);
    import_focus3 = __toESM(require_focus(), 1);
    import_own_config = __toESM(require_own_config(), 1);
    import_present8 = __toESM(require_present(), 1);
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// src/cli/commands/trust.ts
var trust_exports = {};
__export(trust_exports, {
  run: () => run14
});
async function run14(call) {
  call.atMostOne("dry-run", "revoke");
  const project = await call.project();
  if (call.flag("revoke")) {
    await (0, import_trust.revokeTrust)(project);
    return call.terminal.done(`${project.name} is no longer trusted.`);
  }
  const here = await (0, import_workspace10.workspaceAt)(project, process.cwd());
  const items = await (0, import_trust.pendingTrust)(project, [.../* @__PURE__ */ new Set([project.root, here?.path ?? project.root])]);
  await call.report(items, import_trust.describeTrust);
  if (items.length === 0) return call.terminal.done(`Nothing in ${project.name} waits for trust.`);
  if (call.flag("dry-run")) return;
  await (0, import_trust.grantTrust)(project, items);
  call.terminal.done(`Trusted ${project.name}. A change to the above asks again.`);
}
var import_trust, import_workspace10;
var init_trust = __esm({
  "src/cli/commands/trust.ts"() {
    "use strict";
    import_trust = __toESM(require_trust(), 1);
    import_workspace10 = __toESM(require_workspace(), 1);
  }
});

// herd:lifecycle/undo.ts
var require_undo = __commonJS({
  "herd:lifecycle/undo.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/undo.ts"]();
  }
});

// herd:lifecycle/unsaved.ts
var require_unsaved = __commonJS({
  "herd:lifecycle/unsaved.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/unsaved.ts"]();
  }
});

// herd:lifecycle/reopen.ts
var require_reopen = __commonJS({
  "herd:lifecycle/reopen.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/reopen.ts"]();
  }
});

// src/cli/commands/undo.ts
var undo_exports = {};
__export(undo_exports, {
  run: () => run15
});
function localTime2(iso) {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 6e4).toISOString().slice(0, 16).replace("T", " ");
}
async function list5(call) {
  const project = await call.project();
  const [name] = call.args;
  const snapshots = (0, import_store2.listSnapshots)(project, call.terminal.warn).filter(({ branch }) => name === void 0 || branch === name).map(({ id, branch, path: path3, tip, time, state, holds, bytes }) => ({
    ...{ id, branch, path: path3, commit: tip ?? null, state, holds, bytes },
    removed: new Date(time).toISOString(),
    expires: new Date((0, import_store2.expiryOf)(project, time)).toISOString()
  }));
  await call.report(snapshots, () => {
    if (snapshots.length === 0) return "No snapshots.";
    const rows = snapshots.map(({ id, branch, removed, expires, bytes, holds, state }) => [
      ...[branch, localTime2(removed), localTime2(expires).slice(0, 10), id],
      ...[bytes > 0 ? (0, import_unsaved.sizeLabel)(bytes) : "", state === "removed" ? "" : state, holds]
    ]);
    return (0, import_present9.table)(
      call.terminal,
      ["WORKSPACE", "REMOVED", "EXPIRES", "ID", "FILES", "UNFINISHED", "WORK"],
      rows
    );
  });
}
async function run15(call) {
  if (call.flag("list")) return list5(call);
  const options = (0, import_opening4.openOptions)(call);
  const project = await call.project();
  const snapshot = (0, import_undo.findSnapshot)(project, call.args[0], call.terminal);
  const workspace = await (0, import_undo.restoreWorkspace)(project, snapshot, call.terminal);
  const done2 = `Restored ${workspace.branch} at ${(0, import_paths12.shortPath)(workspace.path)}.`;
  const { reopenRestored } = await Promise.resolve().then(() => __toESM(require_reopen(), 1));
  const opened = await reopenRestored(workspace, snapshot, options, call.terminal).catch((thrown) => {
    const { kind, message } = (0, import_errors9.explain)(thrown);
    throw new import_errors9.HerdError(kind, `${done2} It is not ready yet:
${message}`, { cause: thrown });
  });
  await (0, import_opening4.finishOpening)(call, opened, done2);
}
var import_store2, import_undo, import_unsaved, import_errors9, import_paths12, import_opening4, import_present9;
var init_undo = __esm({
  "src/cli/commands/undo.ts"() {
    "use strict";
    import_store2 = __toESM(require_store(), 1);
    import_undo = __toESM(require_undo(), 1);
    import_unsaved = __toESM(require_unsaved(), 1);
    import_errors9 = __toESM(require_errors(), 1);
    import_paths12 = __toESM(require_paths(), 1);
    import_opening4 = __toESM(require_opening(), 1);
    import_present9 = __toESM(require_present(), 1);
  }
});

// <stdin>
module.exports = {
  "cli/commands/agents.ts": () => (init_agents(), __toCommonJS(agents_exports)),
  "cli/commands/autopilot.ts": () => (init_autopilot(), __toCommonJS(autopilot_exports)),
  "cli/commands/close.ts": () => (init_close(), __toCommonJS(close_exports)),
  "cli/commands/config.ts": () => (init_config(), __toCommonJS(config_exports)),
  "cli/commands/container.ts": () => (init_container(), __toCommonJS(container_exports)),
  "cli/commands/demo.ts": () => (init_demo(), __toCommonJS(demo_exports)),
  "cli/commands/doctor.ts": () => (init_doctor(), __toCommonJS(doctor_exports)),
  "cli/commands/exec.ts": () => (init_exec(), __toCommonJS(exec_exports)),
  "cli/commands/import.ts": () => (init_import(), __toCommonJS(import_exports)),
  "cli/commands/integrate.ts": () => (init_integrate(), __toCommonJS(integrate_exports)),
  "cli/commands/join.ts": () => (init_join(), __toCommonJS(join_exports)),
  "cli/commands/logs.ts": () => (init_logs(), __toCommonJS(logs_exports)),
  "cli/commands/ls.ts": () => (init_ls(), __toCommonJS(ls_exports)),
  "cli/commands/mail.ts": () => (init_mail(), __toCommonJS(mail_exports)),
  "cli/commands/mcp.ts": () => (init_mcp(), __toCommonJS(mcp_exports)),
  "cli/commands/new.ts": () => (init_new(), __toCommonJS(new_exports)),
  "cli/commands/open.ts": () => (init_open(), __toCommonJS(open_exports)),
  "cli/commands/ports.ts": () => (init_ports(), __toCommonJS(ports_exports)),
  "cli/commands/projects.ts": () => (init_projects(), __toCommonJS(projects_exports)),
  "cli/commands/prune.ts": () => (init_prune(), __toCommonJS(prune_exports)),
  "cli/commands/pulls.ts": () => (init_pulls(), __toCommonJS(pulls_exports)),
  "cli/commands/render.ts": () => (init_render(), __toCommonJS(render_exports)),
  "cli/commands/review.ts": () => (init_review(), __toCommonJS(review_exports)),
  "cli/commands/rm.ts": () => (init_rm(), __toCommonJS(rm_exports)),
  "cli/commands/send.ts": () => (init_send(), __toCommonJS(send_exports)),
  "cli/commands/service.ts": () => (init_service(), __toCommonJS(service_exports)),
  "cli/commands/tasks.ts": () => (init_tasks(), __toCommonJS(tasks_exports)),
  "cli/commands/team.ts": () => (init_team(), __toCommonJS(team_exports)),
  "cli/commands/trust.ts": () => (init_trust(), __toCommonJS(trust_exports)),
  "cli/commands/undo.ts": () => (init_undo(), __toCommonJS(undo_exports))
};
