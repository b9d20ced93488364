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
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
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

// herd:mail/panes.ts
var require_panes = __commonJS({
  "herd:mail/panes.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/panes.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:agents/adapters.ts
var require_adapters = __commonJS({
  "herd:agents/adapters.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/adapters.ts"]();
  }
});

// herd:mail/look.ts
var require_look = __commonJS({
  "herd:mail/look.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/look.ts"]();
  }
});

// herd:mail/wake.ts
var require_wake = __commonJS({
  "herd:mail/wake.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/wake.ts"]();
  }
});

// herd:workspace/pane-folder.ts
var require_pane_folder = __commonJS({
  "herd:workspace/pane-folder.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/pane-folder.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// src/watcher/round.ts
var round_exports = {};
__export(round_exports, {
  folderOf: () => folderOf,
  heldFor: () => heldFor,
  oncePerScreen: () => oncePerScreen,
  takeRound: () => takeRound
});
function heldFor({ clocks }, name, value, now) {
  const clock = clocks.get(name);
  if (clock && clock.value === value) return now - clock.since;
  clocks.set(name, { value, since: now });
  return 0;
}
async function oncePerScreen(pane, question, ask) {
  const key = `${question} ${pane.command}`;
  if (!pane.memory.answers.has(key)) pane.memory.answers.set(key, await ask());
  return pane.memory.answers.get(key);
}
function memoryOf(pane, now) {
  const process2 = `${pane.pid} ${pane.kind}`;
  const known = memories.get(pane.id);
  if (known?.process === process2) return known;
  const memory = {
    process: process2,
    screen: "",
    reading: { shows: "unknown" },
    capturedAt: 0,
    changedAt: now,
    moved: false,
    sawWork: false,
    clocks: /* @__PURE__ */ new Map(),
    answers: /* @__PURE__ */ new Map()
  };
  memories.set(pane.id, memory);
  return memory;
}
async function refreshScreens(panes, now) {
  const screens = await (0, import_look.capture)(panes);
  for (const pane of panes) {
    const { memory } = pane;
    const screen = screens.get(pane.id);
    if (screen === void 0) continue;
    if (screen !== memory.screen) {
      if (memory.capturedAt > 0 && withoutHead(screen) !== withoutHead(memory.screen))
        Object.assign(memory, { changedAt: now, moved: true });
      Object.assign(memory, { screen, reading: (0, import_look.readScreen)(pane, screen) });
      memory.answers.clear();
    }
    memory.capturedAt = now;
  }
}
async function projectsOf(panes, now) {
  if (now - opened.at > PROJECT_LIFE_MS) opened = { at: now, projects: /* @__PURE__ */ new Map() };
  const commonDirs = [...new Set(panes.map(({ project }) => project))];
  for (const commonDir of commonDirs.filter((known) => !opened.projects.has(known))) {
    opened.projects.set(commonDir, await (0, import_project.projectAt)(commonDir).catch(() => void 0));
  }
  return commonDirs.flatMap((commonDir) => {
    const project = opened.projects.get(commonDir);
    return project?.commonDir === commonDir ? [project] : [];
  });
}
async function takeRound(hurry) {
  const now = Date.now();
  const output = await (0, import_tmux.askTmux)([SERVER.command, CLIENTS.command, PANES.command]);
  const [server] = SERVER.rows(output);
  if (!server) return void 0;
  const looking = CLIENTS.rows(output).filter(
    ({ flags, version }) => flags.includes("focused") || version.startsWith("3.2")
  );
  const active = /* @__PURE__ */ new Set();
  const panes = (0, import_panes.inOrder)(
    PANES.rows(output).map((row) => {
      const pane = (0, import_panes.toLivePane)(row);
      const memory = memoryOf(pane, now);
      if (Number(row.activity) >= Math.floor(memory.capturedAt / 1e3)) active.add(pane.id);
      const inView = row.hidden !== "1" && looking.some(({ window }) => window === pane.window);
      return Object.assign(pane, {
        adapter: (0, import_adapters.adapterFor)(pane.kind),
        memory,
        inView,
        noticed: row.noticed,
        notifiedAt: Number(row.notified),
        storedState: row.state,
        showsAccept: row.accept === "1"
      });
    })
  );
  const open = new Set(panes.map(({ id }) => id));
  for (const id of memories.keys()) if (!open.has(id)) memories.delete(id);
  await refreshScreens(
    panes.filter((pane) => (0, import_panes.isAgent)(pane) && !pane.dead && active.has(pane.id)),
    now
  );
  return { now, panes, projects: await projectsOf(panes, now), server, hurry };
}
var import_adapters, import_look, import_panes, import_wake, import_tmux, import_pane_folder, import_project, PANES, CLIENTS, SERVER, PROJECT_LIFE_MS, memories, opened, folderOf, withoutHead;
var init_round = __esm({
  "src/watcher/round.ts"() {
    "use strict";
    import_adapters = __toESM(require_adapters(), 1);
    import_look = __toESM(require_look(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_wake = __toESM(require_wake(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_pane_folder = __toESM(require_pane_folder(), 1);
    import_project = __toESM(require_project(), 1);
    PANES = (0, import_tmux.query)(import_panes.LIST_PANES, {
      ...import_panes.LIVE_FIELDS,
      activity: "#{window_activity}",
      hidden: "#{?pane_active,0,#{window_zoomed_flag}}",
      noticed: "#{@herd_noticed}",
      notified: "#{@herd_notified}",
      accept: "#{@herd_accept}"
    });
    CLIENTS = (0, import_tmux.query)(["list-clients"], {
      window: "#{window_id}",
      flags: "#{client_flags}",
      version: "#{version}"
    });
    SERVER = (0, import_tmux.query)(["display", "-p"], { pid: "#{pid}", watcher: import_wake.WATCHER_FORMAT, mail: "#{@herd_mail}" });
    PROJECT_LIFE_MS = 3e3;
    memories = /* @__PURE__ */ new Map();
    opened = { at: 0, projects: /* @__PURE__ */ new Map() };
    folderOf = (pane) => (0, import_pane_folder.paneFolder)(pane.project, pane.workspaceId, pane.role);
    withoutHead = (screen) => screen.slice(screen.indexOf("\n")).trimEnd();
  }
});

// src/watcher/accept.ts
var accept_exports = {};
__export(accept_exports, {
  acceptDialogs: () => acceptDialogs,
  markAcceptingWindows: () => markAcceptingWindows,
  recordOf: () => recordOf,
  willAccept: () => willAccept
});
function recordOf(pane) {
  return (0, import_records.readRecords)(pane.project).find(({ id }) => id === pane.workspaceId);
}
function willAccept(pane) {
  const { reading } = pane.memory;
  return reading.shows === "dialog" && !!reading.dialog.yesOnce && !pane.barred && recordOf(pane)?.autoAccept === true;
}
async function accept(pane, round) {
  const { memory } = pane;
  const dialog = memory.reading.shows === "dialog" && pane.state === "waiting" ? memory.reading.dialog : void 0;
  const shownFor = heldFor(memory, "dialog", dialog?.text, round.now);
  if (!dialog?.yesOnce || !willAccept(pane)) return;
  round.hurry(SETTLE_MS / 2);
  const sinceLast = round.now - (memory.clocks.get("accepted")?.since ?? 0);
  if (shownFor < SETTLE_MS || sinceLast <= shownFor && sinceLast < AGAIN_MS) return;
  if (!await (0, import_dialogs.pick)(pane, dialog, dialog.yesOnce)) return;
  memory.clocks.set("accepted", { value: dialog.text, since: round.now });
  (0, import_log.log)("info", `auto-accepted: ${dialog.text.replaceAll("\n", " \xB7 ")}`, {
    project: pane.project,
    workspace: recordOf(pane)?.branch,
    role: pane.role
  });
}
async function acceptDialogs(round) {
  for (const pane of round.panes.filter(import_panes2.isAgent)) await accept(pane, round);
}
async function markAcceptingWindows({ projects, panes }) {
  for (const project of projects) {
    const accepting = new Set(
      (0, import_records.readRecords)(project.commonDir).flatMap(({ id, autoAccept }) => autoAccept ? [id] : [])
    );
    const own = (0, import_address.inProject)(project, panes);
    const windows = new Set(
      own.filter(({ workspaceId }) => accepting.has(workspaceId)).map(({ window }) => window)
    );
    const wrong = own.filter((pane) => pane.showsAccept !== windows.has(pane.window));
    if (wrong.length > 0)
      await (0, import_tmux2.tryTmux)(wrong.flatMap((pane) => (0, import_dialogs.showAutoAccept)(pane, windows.has(pane.window))));
  }
}
var import_address, import_dialogs, import_panes2, import_log, import_tmux2, import_records, SETTLE_MS, AGAIN_MS;
var init_accept = __esm({
  "src/watcher/accept.ts"() {
    "use strict";
    import_address = __toESM(require_address(), 1);
    import_dialogs = __toESM(require_dialogs(), 1);
    import_panes2 = __toESM(require_panes(), 1);
    import_log = __toESM(require_log(), 1);
    import_tmux2 = __toESM(require_tmux(), 1);
    import_records = __toESM(require_records(), 1);
    init_round();
    SETTLE_MS = 300;
    AGAIN_MS = 5e3;
  }
});

// herd:mail/foreground.ts
var require_foreground = __commonJS({
  "herd:mail/foreground.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/foreground.ts"]();
  }
});

// herd:system/foreground.ts
var require_foreground2 = __commonJS({
  "herd:system/foreground.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/foreground.ts"]();
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes2 = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// herd:agents/generic.ts
var require_generic = __commonJS({
  "herd:agents/generic.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/generic.ts"]();
  }
});

// herd:agents/pane-folder.ts
var require_pane_folder2 = __commonJS({
  "herd:agents/pane-folder.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/pane-folder.ts"]();
  }
});

// src/watcher/judge.ts
var judge_exports = {};
__export(judge_exports, {
  QUIET_MS: () => QUIET_MS,
  patience: () => patience,
  shownState: () => shownState
});
function hasResult(reading) {
  return reading.shows === "prompt" && Boolean(reading.answer || reading.error || reading.interrupted);
}
function fromOutput({ state, reading, spoke, loading, moved, stillFor, stateFor }) {
  if (spoke || loading) return state;
  if (reading.shows === "dialog") return stillFor >= REDRAW_MS ? "waiting" : state;
  if (stillFor >= QUIET_MS && stateFor >= (state === "working" ? QUIET_MS : 0)) return "idle";
  return moved && (state !== "starting" || stateFor > QUIET_MS * 2) ? "working" : state;
}
function shownState(evidence) {
  const { state, reading, stillFor, stateFor } = evidence;
  if (evidence.blind) return fromOutput(evidence);
  if (reading.shows === "dialog") return "waiting";
  if (reading.shows === "unknown") {
    if (state === "starting") return !evidence.loading && stillFor >= START_MS ? "waiting" : state;
    return state === "idle" || stillFor >= QUIET_MS ? "waiting" : state;
  }
  if (reading.busy) return "working";
  if (evidence.prompted && !hasResult(reading) && stateFor < FIRST_PROMPT_MS) return state;
  if (reading.busy === false || state !== "working") return "idle";
  return stillFor >= (evidence.spoke ? STALL_MS : REDRAW_MS * 2) ? "idle" : state;
}
function patience(shown, { state, reading, blind, spoke, sawWork }) {
  if (blind) return 0;
  if (shown === "idle" && state === "working" && !sawWork && !spoke)
    return hasResult(reading) ? LAG_MS * 2 : START_MS * 2;
  if (spoke || reading.shows === "unknown" || shown === "idle" && state === "starting") return LAG_MS;
  return shown === "idle" ? REDRAW_MS : 0;
}
var QUIET_MS, LAG_MS, REDRAW_MS, START_MS, FIRST_PROMPT_MS, STALL_MS;
var init_judge = __esm({
  "src/watcher/judge.ts"() {
    "use strict";
    QUIET_MS = 1500;
    LAG_MS = 600;
    REDRAW_MS = 250;
    START_MS = 5e3;
    FIRST_PROMPT_MS = 2e4;
    STALL_MS = 3e4;
  }
});

// src/watcher/states.ts
var states_exports = {};
__export(states_exports, {
  correctStates: () => correctStates,
  setState: () => setState
});
function setState(pane, state, now) {
  return (0, import_panes4.setOptions)("-p", pane.id, { "@herd_state": state, "@herd_since": String(Math.floor(now / 1e3)) });
}
function gatherEvidence(pane, now) {
  const { memory, state = "starting", adapter, spoke } = pane;
  const { reading, moved } = memory;
  const busy = reading.shows === "prompt" && reading.busy === true;
  memory.sawWork = busy || memory.sawWork && state !== "idle";
  const mayBePrompted = state === "starting" || state === "waiting";
  const blank = !/\n.*\S/.test(memory.screen);
  return {
    state,
    reading,
    blind: adapter.blind === true,
    spoke,
    loading: blank && (!adapter.blind || import_generic.GENERIC_AGENTS.has(pane.kind)),
    prompted: mayBePrompted && !pane.byHand && (0, import_pane_folder2.hasFile)(folderOf(pane), import_pane_folder2.FILES.prompted),
    moved,
    sawWork: memory.sawWork,
    stillFor: now - memory.changedAt,
    stateFor: heldFor(memory, "state", `${state} ${pane.since}`, now)
  };
}
async function leftForShell(pane, { blind, stillFor }) {
  const worthAsking = pane.state === "exited" || stillFor >= BUSY_LOOK_MS;
  return !blind && !pane.byHand && worthAsking && (0, import_foreground.isShellName)(pane.command) && oncePerScreen(pane, "shell", () => (0, import_foreground.isAtShell)(pane));
}
async function correction(pane, round) {
  const { now } = round;
  const evidence = gatherEvidence(pane, now);
  const { state, stateFor } = evidence;
  if ((state === "working" || state === "idle") && stateFor === 0) (0, import_pane_folder2.removeFile)(folderOf(pane), import_pane_folder2.FILES.prompted);
  if (evidence.blind && pane.delivery && pane.delivery.step !== "taken") return void 0;
  const shown = await leftForShell(pane, evidence) ? "exited" : shownState(evidence);
  const doubtedFor = heldFor(pane.memory, "shown", `${state} ${pane.since} ${shown}`, now);
  if (shown === state) {
    const settled = state === "idle" || state === "exited" || state === "waiting" && evidence.stillFor > 6e4;
    if (!settled) round.hurry(BUSY_LOOK_MS);
    return void 0;
  }
  round.hurry(DOUBT_LOOK_MS);
  return doubtedFor >= patience(shown, evidence) ? shown : void 0;
}
async function correctStates(round) {
  for (const pane of round.panes.filter(import_panes3.isAgent)) {
    const state = pane.dead ? pane.storedState === "exited" ? void 0 : "exited" : await correction(pane, round);
    if (!state) continue;
    const seen = {
      "#{pane_pid}": pane.pid,
      "#{@herd_state}": pane.storedState,
      "#{@herd_since}": pane.since ?? ""
    };
    await (0, import_tmux3.tryTmux)([(0, import_panes3.ifStill)(pane, seen, setState(pane, state, round.now))]);
    round.hurry(0);
  }
}
var import_generic, import_pane_folder2, import_foreground, import_panes3, import_tmux3, import_panes4, BUSY_LOOK_MS, DOUBT_LOOK_MS;
var init_states = __esm({
  "src/watcher/states.ts"() {
    "use strict";
    import_generic = __toESM(require_generic(), 1);
    import_pane_folder2 = __toESM(require_pane_folder2(), 1);
    import_foreground = __toESM(require_foreground(), 1);
    import_panes3 = __toESM(require_panes(), 1);
    import_tmux3 = __toESM(require_tmux(), 1);
    import_panes4 = __toESM(require_panes2(), 1);
    init_judge();
    init_round();
    BUSY_LOOK_MS = 400;
    DOUBT_LOOK_MS = 120;
  }
});

// src/watcher/adopt.ts
var adopt_exports = {};
__export(adopt_exports, {
  adoptAgents: () => adoptAgents
});
function adopt(pane, kind, { panes, now }) {
  const isTaken = (role) => panes.some((other) => other.workspaceId === pane.workspaceId && other.role === role);
  const options = { ...FORGOTTEN, "@herd_kind": kind, "@herd_role": pane.role || (0, import_names.firstFree)(kind, isTaken) };
  return [...(0, import_panes5.setOptions)("-p", pane.id, options), ...setState(pane, "starting", now)];
}
async function adoptAgents(round) {
  for (const pane of round.panes.filter(({ type, dead }) => (type === "shell" || type === "") && !dead)) {
    const runsFor = heldFor(pane.memory, "command", pane.command, round.now);
    const idleShell = !pane.byHand && (0, import_foreground2.isShellName)(pane.command);
    if (idleShell || runsFor > (pane.byHand ? 0 : KEEP_LOOKING_MS)) continue;
    const kind = (await (0, import_foreground3.foregroundCommands)(pane.pid)).map(import_adapters2.kindOfProcess).find(Boolean) ?? "";
    if (kind === pane.kind) continue;
    await (0, import_tmux4.tryTmux)(kind ? adopt(pane, kind, round) : (0, import_panes5.setOptions)("-p", pane.id, FORGOTTEN));
    round.hurry(0);
  }
}
var import_adapters2, import_foreground2, import_foreground3, import_tmux4, import_names, import_panes5, KEEP_LOOKING_MS, FORGOTTEN;
var init_adopt = __esm({
  "src/watcher/adopt.ts"() {
    "use strict";
    import_adapters2 = __toESM(require_adapters(), 1);
    import_foreground2 = __toESM(require_foreground(), 1);
    import_foreground3 = __toESM(require_foreground2(), 1);
    import_tmux4 = __toESM(require_tmux(), 1);
    import_names = __toESM(require_names(), 1);
    import_panes5 = __toESM(require_panes2(), 1);
    init_round();
    init_states();
    KEEP_LOOKING_MS = 1e4;
    FORGOTTEN = Object.fromEntries(
      ["kind", "state", "since", "said", "unseen", "noticed"].map((name) => [`@herd_${name}`, void 0])
    );
  }
});

// src/watcher/attempt.ts
var attempt_exports = {};
__export(attempt_exports, {
  attempt: () => attempt
});
async function attempt(what, work) {
  try {
    return await work();
  } catch (error) {
    if (Date.now() - logged.since > REPEAT_AFTER_MS) logged = { since: Date.now(), failures: /* @__PURE__ */ new Set() };
    const message = `the watcher could not ${what}: ${error instanceof Error ? error.message : error}`;
    if (!logged.failures.has(message)) (0, import_log2.log)("error", message, { stack: error.stack });
    logged.failures.add(message);
    return void 0;
  }
}
var import_log2, REPEAT_AFTER_MS, logged;
var init_attempt = __esm({
  "src/watcher/attempt.ts"() {
    "use strict";
    import_log2 = __toESM(require_log(), 1);
    REPEAT_AFTER_MS = 10 * 6e4;
    logged = { since: 0, failures: /* @__PURE__ */ new Set() };
  }
});

// herd:mail/notices/notify.ts
var require_notify = __commonJS({
  "herd:mail/notices/notify.ts"(exports2, module2) {
    module2.exports = require("./mail-notices.cjs")["mail/notices/notify.ts"]();
  }
});

// herd:mail/settings.ts
var require_settings = __commonJS({
  "herd:mail/settings.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/settings.ts"]();
  }
});

// src/watcher/attention.ts
var attention_exports = {};
__export(attention_exports, {
  callAttention: () => callAttention
});
function noticeFor(pane) {
  const { reading } = pane.memory;
  const subject = `${recordOf(pane)?.branch ?? ""}${pane.role === "agent" ? "" : `:${pane.role}`}`;
  if (pane.state === "exited") return { occasion: "exited", subject, text: "has exited" };
  if (pane.state === "waiting") {
    return {
      occasion: "waiting",
      subject,
      text: reading.shows === "dialog" ? `waits: ${reading.dialog.text}` : "waits for you"
    };
  }
  return {
    occasion: "finished",
    subject,
    text: reading.shows === "prompt" && reading.error ? `failed: ${reading.error}` : "has finished"
  };
}
async function attend(project, pane, round) {
  const { state = "starting", memory, noticed, unseen } = pane;
  const set = (options) => (0, import_tmux5.tryTmux)((0, import_panes7.setOptions)("-p", pane.id, options));
  const current = `${state} ${pane.since}`;
  if (current !== noticed) {
    if (state === "idle" && pane.delivery) return;
    const busy = state === "idle" && memory.reading.shows === "prompt" && memory.reading.busy;
    const settle = state === "waiting" && willAccept(pane) ? ACCEPT_FAILED_MS : SETTLE_MS2[state];
    if (busy || heldFor(memory, "notice", current, round.now) < settle) return round.hurry(150);
    const finished = state === "idle" && /^(working|waiting|idle)/.test(noticed);
    const needsPerson = !pane.inView && (finished || state === "waiting" || state === "exited");
    await set({ "@herd_noticed": current, "@herd_unseen": needsPerson ? "due" : void 0 });
    if (needsPerson) round.hurry(0);
  } else if (unseen && pane.inView) await set({ "@herd_unseen": void 0 });
  else if (unseen === "due") {
    if (round.now - pane.notifiedAt < (0, import_settings.settingsOf)(project).notify.interval * 1e3) return;
    await set({ "@herd_unseen": "told", "@herd_notified": String(Date.now()) });
    await (0, import_notify.notifyPerson)(project, noticeFor(pane));
  }
}
async function callAttention(round) {
  for (const project of round.projects) {
    for (const pane of (0, import_address2.inProject)(project, round.panes).filter(import_panes6.isAgent)) await attend(project, pane, round);
  }
}
var import_address2, import_notify, import_panes6, import_settings, import_tmux5, import_panes7, SETTLE_MS2, ACCEPT_FAILED_MS;
var init_attention = __esm({
  "src/watcher/attention.ts"() {
    "use strict";
    import_address2 = __toESM(require_address(), 1);
    import_notify = __toESM(require_notify(), 1);
    import_panes6 = __toESM(require_panes(), 1);
    import_settings = __toESM(require_settings(), 1);
    import_tmux5 = __toESM(require_tmux(), 1);
    import_panes7 = __toESM(require_panes2(), 1);
    init_accept();
    init_round();
    SETTLE_MS2 = { waiting: 300, idle: 300, exited: 1e3, working: 0, starting: 0 };
    ACCEPT_FAILED_MS = 12e3;
  }
});

// herd:mail/message.ts
var require_message = __commonJS({
  "herd:mail/message.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/message.ts"]();
  }
});

// herd:mail/obstacle.ts
var require_obstacle = __commonJS({
  "herd:mail/obstacle.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/obstacle.ts"]();
  }
});

// herd:mail/queue.ts
var require_queue = __commonJS({
  "herd:mail/queue.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/queue.ts"]();
  }
});

// herd:mail/replies.ts
var require_replies = __commonJS({
  "herd:mail/replies.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/replies.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/watcher/delivery-step.ts
var delivery_step_exports = {};
__export(delivery_step_exports, {
  isOnlyOurs: () => isOnlyOurs,
  nextMove: () => nextMove
});
function isOnlyOurs(draft, text) {
  return /^\[Pasted [^\]]*\]$/i.test(draft) || !draft.startsWith("!") && letters(text).includes(letters(draft));
}
function blindMove({ step, state, reacted, stepFor, enterDelay }) {
  if (step === "pasted") return state === "idle" && stepFor >= enterDelay ? "enter" : "wait";
  return reacted ? "taken" : stepFor >= REACTION_MS ? "unconfirmed" : "wait";
}
function nextMove(progress) {
  if (progress.blind) return blindMove(progress);
  const { step, reading, state, stepFor, stillFor } = progress;
  if (reading.shows === "dialog")
    return step === "entered" && reading.dialog.kind === "permission" ? "taken" : "wait";
  if (reading.shows === "unknown") return "wait";
  const busy = reading.busy === true || state === "working";
  const ours = reading.draft !== "" && isOnlyOurs(reading.draft, progress.text);
  if (step === "entered") {
    if (reading.draft === "" || busy && !ours) return "taken";
    return ours && !busy && state === "idle" && stepFor >= ENTER_AGAIN_MS ? "enter" : "wait";
  }
  if (reading.draft !== "")
    return ours && !busy && state === "idle" && stillFor >= progress.enterDelay ? "enter" : "wait";
  if (busy) return stepFor >= ECHO_MS ? "taken" : "wait";
  return stepFor >= PASTE_LOST_MS ? "retry" : "wait";
}
var ECHO_MS, ENTER_AGAIN_MS, REACTION_MS, PASTE_LOST_MS, letters;
var init_delivery_step = __esm({
  "src/watcher/delivery-step.ts"() {
    "use strict";
    ECHO_MS = 1e3;
    ENTER_AGAIN_MS = 2e3;
    REACTION_MS = 3e3;
    PASTE_LOST_MS = 1e4;
    letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");
  }
});

// src/watcher/outcome.ts
var outcome_exports = {};
__export(outcome_exports, {
  outcomeOf: () => outcomeOf,
  textAfter: () => textAfter
});
function textAfter(output, question) {
  const lines = output.trimEnd().split("\n").map((line) => line.trimEnd());
  const asked = question.split("\n").map((line) => line.trim());
  const header = question.slice(0, question.indexOf("] ") + 1);
  const isEcho = (line) => /^\W*$/.test(line.split(header)[0] ?? "") && line.includes(header);
  let start = lines.findLastIndex(isEcho) + 1;
  for (const line of asked.slice(1)) if (start > 0 && lines[start]?.endsWith(line)) start++;
  const end = /^\S*[>❯›]$/.test(lines.at(-1) ?? "") ? -1 : void 0;
  return lines.slice(start, end).join("\n").trim();
}
async function outcomeOf(pane, message) {
  const { adapter, memory } = pane;
  if (adapter.blind) {
    const { stdout } = await (0, import_tmux6.tryTmux)([
      ["capture-pane", "-p", "-J", "-S", `-${SCROLLBACK_LINES}`, "-t", pane.id]
    ]);
    return { answer: textAfter(stdout, (0, import_message.envelope)(message)) };
  }
  const shown = memory.reading.shows === "prompt" ? memory.reading : void 0;
  const since = message.attempt?.at ?? 0;
  const error = shown?.error ?? adapter.error?.(folderOf(pane), since);
  if (error) return { error };
  const answer = adapter.answer?.(folderOf(pane), since) ?? (shown?.interrupted ? "" : shown?.answer);
  return answer ? { answer } : { error: shown?.interrupted ? "its turn was interrupted" : "its turn ended without one" };
}
var import_message, import_tmux6, SCROLLBACK_LINES;
var init_outcome = __esm({
  "src/watcher/outcome.ts"() {
    "use strict";
    import_message = __toESM(require_message(), 1);
    import_tmux6 = __toESM(require_tmux(), 1);
    init_round();
    SCROLLBACK_LINES = 2e3;
  }
});

// src/watcher/deliver.ts
var deliver_exports = {};
__export(deliver_exports, {
  UNCONFIRMED: () => UNCONFIRMED,
  beginDelivery: () => beginDelivery,
  canTakeMail: () => canTakeMail,
  clearMark: () => clearMark,
  continueDelivery: () => continueDelivery,
  recordDelivery: () => recordDelivery
});
async function clearMark(pane) {
  await (0, import_tmux7.tryTmux)((0, import_panes9.setOptions)("-p", pane.id, { "@herd_delivery": void 0 }));
}
function textFor(pane, message) {
  const introduction = (0, import_pane_folder3.readFile)(folderOf(pane), import_pane_folder3.FILES.introduction);
  const text = introduction ? `${(0, import_message2.envelope)(message)}

${(0, import_wording.visible)(introduction).trimEnd()}` : (0, import_message2.envelope)(message);
  return !pane.adapter.blind && /(\\|\s@\S*|\s[$/][\w:-]*)$/.test(text.slice(-500)) ? `${text} ` : text;
}
function atShell(pane) {
  return (pane.adapter.blind === true || (0, import_foreground4.isShellName)(pane.command)) && oncePerScreen(pane, "shell", () => (0, import_foreground4.isAtShell)(pane));
}
async function canTakeMail(pane) {
  return (0, import_obstacle.obstacle)(pane, pane.memory.reading) === void 0 && !await atShell(pane);
}
async function beginDelivery(pane, message, round) {
  const attempt2 = { pane: pane.id, pid: pane.pid, at: Date.now() };
  const claim = (stored) => stored.status === "queued" && (stored.attempt?.pid === pane.pid || !(0, import_queue.isBeingTyped)(stored)) ? { attempt: attempt2 } : void 0;
  if (!await (0, import_queue.updateMessage)(pane.project, (0, import_queue.entryOf)(message), claim)) return;
  const name = `herd-${message.id}`;
  const paste = ["paste-buffer", "-p", "-r", "-b", name, "-t", pane.id];
  const pasted = await (0, import_panes8.typeInto)(pane, [paste, ...mark(pane, message.id, "pasted")], {
    name,
    text: textFor(pane, message)
  });
  round.hurry(pasted ? STEP_LOOK_MS / 2 : STEP_LOOK_MS * 5);
  if (!pasted) await update(pane, message, { attempt: void 0 });
}
async function recordDelivery(pane, message, more = {}) {
  await update(pane, message, { ...(0, import_queue.delivered)(), ...more });
  (0, import_pane_folder3.removeFile)(folderOf(pane), import_pane_folder3.FILES.introduction);
  await (0, import_replies.countDelivery)(pane.project, message);
}
async function finishTurn(pane, message, gone, round) {
  if (message.status === "queued") await recordDelivery(pane, message);
  const { reading, changedAt } = pane.memory;
  const atRest = pane.state === "idle" && reading.shows !== "dialog" && !(reading.shows === "prompt" && reading.busy);
  const drawn = !message.asks || Math.min(round.now - changedAt, heldFor(pane.memory, "rest", `${message.id} ${atRest}`, round.now)) >= 300;
  if (!gone && !(atRest && drawn)) return round.hurry(pane.state === "idle" ? STEP_LOOK_MS * 2 : STUCK_MS);
  if (message.asks && !message.outcome)
    await update(pane, message, { outcome: gone ? { error: "it exited" } : await outcomeOf(pane, message) });
  await clearMark(pane);
  round.hurry(0);
}
async function continueDelivery(pane, message, step, round) {
  const { memory, adapter } = pane;
  const gone = pane.state === "exited" || pane.kind === "" || message.attempt?.pid !== pane.pid;
  if (step === "taken") return finishTurn(pane, message, gone, round);
  if (message.status !== "queued") return clearMark(pane);
  const stepFor = heldFor(memory, "step", `${message.id} ${step}`, round.now);
  const enteredAt = memory.clocks.get("enter")?.since ?? round.now;
  const move = gone ? adapter.blind ? "unconfirmed" : "retry" : nextMove({
    step,
    text: textFor(pane, message),
    state: pane.state,
    reading: memory.reading,
    blind: adapter.blind === true,
    enterDelay: adapter.enterDelay,
    stepFor,
    stillFor: round.now - memory.changedAt,
    reacted: memory.changedAt > enteredAt
  });
  round.hurry(move !== "wait" ? STEP_LOOK_MS / 2 : stepFor < STUCK_MS ? STEP_LOOK_MS : STUCK_MS);
  if (move === "enter" && !await atShell(pane)) {
    memory.clocks.delete("step");
    memory.clocks.set("enter", { value: message.id, since: round.now });
    const turn = (0, import_panes9.setOptions)("-p", pane.id, { "@herd_noticed": "working" });
    await (0, import_panes8.typeInto)(pane, [
      ["send-keys", "-t", pane.id, "Enter"],
      ...mark(pane, message.id, "entered"),
      ...turn
    ]);
  } else if (move === "taken") {
    const seen = { "#{pane_pid}": pane.pid, "#{pane_dead}": 0, "#{@herd_delivery}": `${message.id}-${step}` };
    const working = pane.state === "idle" && !(adapter.blind && pane.spoke) ? setState(pane, "working", round.now) : [];
    await (0, import_tmux7.tryTmux)([(0, import_panes8.ifStill)(pane, seen, [...mark(pane, message.id, "taken"), ...working])]);
  } else if (move === "unconfirmed" || move === "retry") {
    if (move === "retry") await update(pane, message, { attempt: void 0 });
    else await recordDelivery(pane, message, UNCONFIRMED);
    await clearMark(pane);
  }
}
var import_pane_folder3, import_foreground4, import_message2, import_obstacle, import_panes8, import_queue, import_replies, import_tmux7, import_wording, import_panes9, STEP_LOOK_MS, STUCK_MS, mark, update, UNCONFIRMED;
var init_deliver = __esm({
  "src/watcher/deliver.ts"() {
    "use strict";
    import_pane_folder3 = __toESM(require_pane_folder2(), 1);
    import_foreground4 = __toESM(require_foreground(), 1);
    import_message2 = __toESM(require_message(), 1);
    import_obstacle = __toESM(require_obstacle(), 1);
    import_panes8 = __toESM(require_panes(), 1);
    import_queue = __toESM(require_queue(), 1);
    import_replies = __toESM(require_replies(), 1);
    import_tmux7 = __toESM(require_tmux(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_panes9 = __toESM(require_panes2(), 1);
    init_delivery_step();
    init_outcome();
    init_round();
    init_states();
    STEP_LOOK_MS = 50;
    STUCK_MS = 3e3;
    mark = (pane, id, step) => (0, import_panes9.setOptions)("-p", pane.id, { "@herd_delivery": `${id}-${step}` });
    update = (pane, message, changes) => (0, import_queue.updateMessage)(pane.project, (0, import_queue.entryOf)(message), () => changes);
    UNCONFIRMED = {
      unconfirmed: true,
      outcome: { error: "it did not react to the question" }
    };
  }
});

// herd:mail/list.ts
var require_list = __commonJS({
  "herd:mail/list.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/list.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// src/watcher/post.ts
var post_exports = {};
__export(post_exports, {
  deliverMail: () => deliverMail,
  tidyMail: () => tidyMail
});
async function reportLimit(project, message, limit) {
  await (0, import_replies2.markTold)(project.commonDir, message);
  await (0, import_send.sendMail)(project, import_message3.USER, `${(0, import_replies2.limitReason)(message, limit)}. Further mail between them waits.`, {
    from: import_address3.HERD
  });
}
async function nextFor(project, pane, entries) {
  const { commonDir } = project;
  const limit = (0, import_settings2.settingsOf)(project).mail.max_replies;
  const exchanges = (0, import_replies2.readExchanges)(commonDir);
  for (const entry of entries) {
    const message = await attempt("read mail", () => (0, import_queue2.readFrom)(commonDir, "queue", entry));
    if (!message) continue;
    if (message.status !== "queued") await (0, import_queue2.updateMessage)(commonDir, entry, () => ({}));
    else if (message.attempt && !(0, import_queue2.isBeingTyped)(message) && pane.adapter.blind)
      await recordDelivery(pane, message, UNCONFIRMED);
    else if (!(0, import_replies2.isOverLimit)(message, exchanges, limit)) return message;
    else if (!exchanges[(0, import_replies2.pairOf)(message)]?.told)
      return reportLimit(project, message, limit).then(() => void 0);
  }
  return void 0;
}
async function serve(project, pane, queued, round) {
  const { delivery } = pane;
  if (delivery) {
    const boxes2 = [pane.role, ""].map((role) => (0, import_message3.boxKey)({ workspaceId: pane.workspaceId, role }));
    const [message2] = boxes2.flatMap((box) => (0, import_queue2.readMessage)(project.commonDir, { id: delivery.id, box }) ?? []);
    return message2 ? continueDelivery(pane, message2, delivery.step, round) : clearMark(pane);
  }
  if (queued.length === 0 || pane.state !== "idle") return;
  const boxes = (0, import_panes10.boxesOf)(pane, round.panes);
  const entries = queued.filter(({ box }) => boxes.includes(box));
  const message = entries.length > 0 && await canTakeMail(pane) && await nextFor(project, pane, entries);
  if (message) await beginDelivery(pane, message, round);
}
async function deliverMail(round) {
  let waiting = 0;
  for (const project of round.projects) {
    const queued = (0, import_queue2.entriesOn)(project.commonDir, "queue");
    waiting += queued.length;
    const readers = (0, import_address3.inProject)(project, round.panes).filter((pane) => (0, import_panes10.isAgent)(pane) || pane.delivery);
    await Promise.all(
      readers.map((pane) => attempt("deliver mail", () => serve(project, pane, queued, round)))
    );
  }
  if (waiting !== Number(round.server.mail))
    await (0, import_tmux8.tryTmux)([
      waiting > 0 ? ["set", "-g", "@herd_mail", String(waiting)] : ["set", "-gu", "@herd_mail"]
    ]);
}
async function tidyMail({ projects }) {
  for (const project of projects) {
    await (0, import_list.failOrphans)(project.commonDir);
    (0, import_queue2.trimMail)(project.commonDir, (0, import_settings2.settingsOf)(project).mail.keep);
  }
}
var import_address3, import_list, import_message3, import_panes10, import_queue2, import_replies2, import_send, import_settings2, import_tmux8;
var init_post = __esm({
  "src/watcher/post.ts"() {
    "use strict";
    import_address3 = __toESM(require_address(), 1);
    import_list = __toESM(require_list(), 1);
    import_message3 = __toESM(require_message(), 1);
    import_panes10 = __toESM(require_panes(), 1);
    import_queue2 = __toESM(require_queue(), 1);
    import_replies2 = __toESM(require_replies(), 1);
    import_send = __toESM(require_send(), 1);
    import_settings2 = __toESM(require_settings(), 1);
    import_tmux8 = __toESM(require_tmux(), 1);
    init_attempt();
    init_deliver();
  }
});

// herd:mail/roster.ts
var require_roster = __commonJS({
  "herd:mail/roster.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/roster.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// src/watcher/roster.ts
var roster_exports = {};
__export(roster_exports, {
  keepRosters: () => keepRosters
});
function watchQueue(commonDir, { hurry }) {
  const folder = (0, import_node_path.join)((0, import_queue3.mailFolder)(commonDir), "queue");
  (0, import_files.makePrivateDir)(folder);
  const onChange = (_, name) => {
    if (!name || name.endsWith(".tmp") && !name.endsWith(`.${process.pid}.tmp`)) hurry(0);
  };
  queues.set(
    commonDir,
    (0, import_node_fs.watch)(folder, { persistent: false }, onChange).on("error", () => {
    })
  );
}
async function keepRosters(round) {
  const { projects, panes, server } = round;
  for (const commonDir of /* @__PURE__ */ new Set([...projects.map((project) => project.commonDir), ...written.keys()])) {
    const seats = (0, import_address4.inProject)({ commonDir }, panes).map(import_roster.toSeat);
    const key = JSON.stringify(seats);
    if (written.get(commonDir) === key) continue;
    const exists = (0, import_files.statIfPresent)((0, import_project2.storeOf)(commonDir)) !== void 0;
    if (exists) (0, import_roster.writeRoster)(commonDir, { watcher: server.watcher, server: server.pid, seats });
    written.set(commonDir, key);
    if (seats.length === 0) {
      queues.get(commonDir)?.close();
      queues.delete(commonDir);
      written.delete(commonDir);
    } else if (exists && !queues.has(commonDir)) watchQueue(commonDir, round);
  }
}
var import_node_fs, import_node_path, import_address4, import_queue3, import_roster, import_files, import_project2, written, queues;
var init_roster = __esm({
  "src/watcher/roster.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_address4 = __toESM(require_address(), 1);
    import_queue3 = __toESM(require_queue(), 1);
    import_roster = __toESM(require_roster(), 1);
    import_files = __toESM(require_files(), 1);
    import_project2 = __toESM(require_project(), 1);
    written = /* @__PURE__ */ new Map();
    queues = /* @__PURE__ */ new Map();
  }
});

// herd:system/holder.ts
var require_holder = __commonJS({
  "herd:system/holder.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/holder.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:tasks/autopilot/conditions.ts
var require_conditions = __commonJS({
  "herd:tasks/autopilot/conditions.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/conditions.ts"]();
  }
});

// herd:tasks/autopilot/plan.ts
var require_plan = __commonJS({
  "herd:tasks/autopilot/plan.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/plan.ts"]();
  }
});

// herd:tasks/known-queues.ts
var require_known_queues = __commonJS({
  "herd:tasks/known-queues.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/known-queues.ts"]();
  }
});

// herd:tasks/outlook.ts
var require_outlook = __commonJS({
  "herd:tasks/outlook.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/outlook.ts"]();
  }
});

// herd:tasks/queue.ts
var require_queue2 = __commonJS({
  "herd:tasks/queue.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/queue.ts"]();
  }
});

// src/watcher/task-signs.ts
var task_signs_exports = {};
__export(task_signs_exports, {
  signOf: () => signOf
});
function isAtRest({ state, delivery, memory: { reading } }) {
  return state === "idle" && !delivery && reading.shows === "prompt" && !reading.busy && !reading.error && !reading.interrupted && !reading.draft;
}
function restSign(commonDir, pane, task, round) {
  const hasMail = () => (0, import_queue4.entriesOn)(commonDir, "queue").some(({ box }) => box.startsWith(`${pane.workspaceId}+`));
  const rest = isAtRest(pane) && !hasMail() ? `${pane.since} ${task.sentBack}` : void 0;
  const restFor = heldFor(pane.memory, "task rest", rest, round.now);
  const left = (pane.adapter.blind && !pane.spoke ? QUIET_REST_MS : REST_MS) - restFor;
  if (rest && left > 0) round.hurry(left);
  if (!rest || left > 0) return "busy";
  const { answers, clocks } = pane.memory;
  const workedAt = clocks.get("task work")?.since ?? Date.parse(task.startedAt ?? "");
  if (!answers.has(rest)) answers.set(rest, pane.adapter.error?.(folderOf(pane), workedAt));
  return answers.get(rest) ? "busy" : { rested: String(round.now - restFor) };
}
function signOf(commonDir, task, round) {
  const { workspaceId = "", agentPid } = task;
  const panes = round.panes.filter((pane2) => pane2.workspaceId === workspaceId && pane2.project === commonDir);
  const pane = (0, import_panes11.firstAgent)(panes, workspaceId);
  if (!pane) {
    const record = (0, import_records2.readRecords)(commonDir).find(({ id }) => id === workspaceId);
    if (!record?.open || agentPid === void 0) return "busy";
    return panes.length === 0 ? "replaced" : "gone";
  }
  if (pane.state === "exited") return "gone";
  if (pane.state === "working") heldFor(pane.memory, "task work", pane.since, round.now);
  return pane.pid === agentPid ? restSign(commonDir, pane, task, round) : "replaced";
}
var import_panes11, import_queue4, import_records2, REST_MS, QUIET_REST_MS;
var init_task_signs = __esm({
  "src/watcher/task-signs.ts"() {
    "use strict";
    import_panes11 = __toESM(require_panes(), 1);
    import_queue4 = __toESM(require_queue(), 1);
    import_records2 = __toESM(require_records(), 1);
    init_round();
    REST_MS = 700;
    QUIET_REST_MS = 5e3;
  }
});

// src/watcher/tasks.ts
var tasks_exports = {};
__export(tasks_exports, {
  tendTasks: () => tendTasks
});
async function projectOf(commonDir, { folder }, now) {
  if (now - (opened2.get(commonDir)?.at ?? 0) > PROJECT_LIFE_MS2)
    opened2.set(commonDir, { project: await (0, import_project3.projectAt)(folder), at: now });
  const project = opened2.get(commonDir)?.project;
  return project?.commonDir === commonDir ? project : void 0;
}
async function launch(project, { kind, id, cause }, againMs, round) {
  const [key, job] = [`${project.commonDir} ${id}`, `${kind} ${cause}`];
  const last = launched.get(key);
  if (last && ((0, import_holder.isRunning)(last.pid) || last.job === job && round.now - last.at < againMs)) return;
  if ((0, import_lock.isLocked)((0, import_queue5.taskLock)(project.commonDir, id))) return;
  const { TMUX: callers, TMUX_PANE: _, ...variables } = (0, import_conditions.keptEnvironment)(project);
  const server = `${SOCKET},${round.server.pid},`;
  const env = {
    ...variables,
    TMUX: callers?.startsWith(server) ? callers : `${server}-1`,
    HERD_NODE: process.execPath
  };
  const pid = await (0, import_process.runDetached)(import_paths.LAUNCHER, ["autopilot", "job", "--project", project.folder, kind, id], {
    env
  });
  launched.set(key, { job, pid, at: round.now });
}
async function steer(project, known, round) {
  const poll = (cause, everyMs) => launch(project, { kind: "poll", id: "all", cause }, everyMs, round);
  const foreign = known.profile?.name === (process.env.HERD_PROFILE ?? "") ? void 0 : known.profile?.tasks;
  const problem = foreign ? void 0 : (0, import_conditions.configProblem)(project);
  if (problem) return poll(problem, MUCH_LATER_MS);
  const {
    backend,
    concurrency,
    auto_complete: autoComplete,
    poll: seconds
  } = foreign ?? project.config.tasks;
  const { active, ready, vettedAt = 0 } = (0, import_outlook.outlookOf)(project.commonDir, (0, import_queue5.queueFile)(project, backend));
  const isStale = backend === "github" && round.now - vettedAt > seconds * 1e3;
  if (isStale || known.problem) await poll(String(vettedAt), Math.min(seconds * 1e3, MUCH_LATER_MS));
  const jobs = (0, import_plan.planJobs)({
    active,
    ready,
    concurrency,
    autoComplete,
    signOf: (task) => signOf(project.commonDir, task, round)
  });
  for (const job of jobs) {
    if (job.kind === "start" && known.problem) continue;
    await launch(project, job, job.kind === "judge" || known.problem ? MUCH_LATER_MS : AGAIN_MS2, round);
  }
}
async function tendTasks(round) {
  const outlooks = [];
  for (const [commonDir, known] of Object.entries((0, import_known_queues.knownQueues)())) {
    if (!(0, import_files2.statIfPresent)(commonDir)) continue;
    await attempt("run autopilot", async () => {
      outlooks.push((0, import_outlook.outlookOf)(commonDir, known.file));
      const project = known.autopilot === SOCKET && await projectOf(commonDir, known, round.now);
      if (project) await steer(project, known, round);
    });
  }
  for (const [key, { pid, at }] of launched)
    if (round.now - at > MUCH_LATER_MS && !(0, import_holder.isRunning)(pid)) launched.delete(key);
  const label = (0, import_outlook.statusLabel)(outlooks);
  if (label !== shownLabel)
    await (0, import_tmux9.tryTmux)([label ? ["set", "-g", "@herd_tasks", label] : ["set", "-gu", "@herd_tasks"]]);
  shownLabel = label;
}
var import_files2, import_holder, import_lock, import_paths, import_process, import_tmux9, import_conditions, import_plan, import_known_queues, import_outlook, import_queue5, import_project3, SOCKET, PROJECT_LIFE_MS2, AGAIN_MS2, MUCH_LATER_MS, launched, opened2, shownLabel;
var init_tasks = __esm({
  "src/watcher/tasks.ts"() {
    "use strict";
    import_files2 = __toESM(require_files(), 1);
    import_holder = __toESM(require_holder(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_process = __toESM(require_process(), 1);
    import_tmux9 = __toESM(require_tmux(), 1);
    import_conditions = __toESM(require_conditions(), 1);
    import_plan = __toESM(require_plan(), 1);
    import_known_queues = __toESM(require_known_queues(), 1);
    import_outlook = __toESM(require_outlook(), 1);
    import_queue5 = __toESM(require_queue2(), 1);
    import_project3 = __toESM(require_project(), 1);
    init_attempt();
    init_task_signs();
    SOCKET = process.env.TMUX?.replace(/,[^,]*,[^,]*$/, "") ?? "";
    PROJECT_LIFE_MS2 = 3e3;
    AGAIN_MS2 = 3e3;
    MUCH_LATER_MS = 3e4;
    launched = /* @__PURE__ */ new Map();
    opened2 = /* @__PURE__ */ new Map();
  }
});

// herd:team/keep-up.ts
var require_keep_up = __commonJS({
  "herd:team/keep-up.ts"(exports2, module2) {
    module2.exports = require("./team.cjs")["team/keep-up.ts"]();
  }
});

// src/watcher/teams.ts
var teams_exports = {};
__export(teams_exports, {
  keepTeamsUp: () => keepTeamsUp
});
async function keepTeamsUp({ projects, panes, server }) {
  for (const project of projects.filter(({ store }) => (0, import_files3.statIfPresent)((0, import_node_path2.join)(store, "team.json")))) {
    await (await Promise.resolve().then(() => __toESM(require_keep_up(), 1))).keepTeamUp(project, panes, Number(server.pid));
  }
}
var import_node_path2, import_files3;
var init_teams = __esm({
  "src/watcher/teams.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
  }
});

// src/watcher/duties.ts
var duties_exports = {};
__export(duties_exports, {
  DUTIES: () => DUTIES
});
var DUTIES;
var init_duties = __esm({
  "src/watcher/duties.ts"() {
    "use strict";
    init_accept();
    init_adopt();
    init_attention();
    init_post();
    init_roster();
    init_states();
    init_tasks();
    init_teams();
    DUTIES = [
      { name: "recognise agents", run: adoptAgents },
      { name: "keep the roster", run: keepRosters },
      { name: "correct states", run: correctStates },
      { name: "deliver mail", run: deliverMail },
      { name: "tend tasks", run: tendTasks },
      { name: "accept a dialog", run: acceptDialogs },
      { name: "send a notice", run: callAttention },
      { name: "keep the team up", everyMs: 500, run: keepTeamsUp },
      { name: "mark auto-accept", everyMs: 2e3, run: markAcceptingWindows },
      { name: "trim old mail", everyMs: 3e4, run: tidyMail }
    ];
  }
});

// herd:system/build-info.ts
var require_build_info = __commonJS({
  "herd:system/build-info.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/build-info.ts"]();
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// src/watcher/watch.ts
var watch_exports = {};
__export(watch_exports, {
  watch: () => watch2
});
async function claimServer() {
  const read = ["display", "-p", import_wake2.WATCHER_FORMAT];
  const before = (await (0, import_tmux10.askTmux)([read])).trim();
  if (before && (0, import_holder2.isAlive)(before)) return void 0;
  const self = (0, import_holder2.holderFor)();
  const unchanged = `#{==:${import_wake2.WATCHER_FORMAT},${before}}`;
  const after = await (0, import_tmux10.askTmux)([["if", "-F", unchanged, `set -g @herd_watcher ${self}`], read]);
  return after.trim() === self ? self : void 0;
}
function alarmClock() {
  let due = 0;
  let timer;
  let ring;
  const arm = () => {
    clearTimeout(timer);
    if (ring) timer = setTimeout(ring, due - performance.now());
  };
  return {
    hurry(ms) {
      due = Math.min(due, performance.now() + ms);
      arm();
    },
    async sleep() {
      await (0, import_concurrency.pause)(LEAST_GAP_MS);
      await new Promise((resolve) => {
        ring = resolve;
        arm();
      });
      ring = void 0;
      due = performance.now() + IDLE_LOOK_MS;
    }
  };
}
async function runDuties(round) {
  for (const duty of DUTIES) {
    const { name, everyMs } = duty;
    if (everyMs === void 0) await attempt(name, () => duty.run(round));
    else if (performance.now() >= (nextRun.get(duty) ?? 0)) {
      nextRun.set(duty, Number.POSITIVE_INFINITY);
      const work = attempt(name, () => duty.run(round)).then(() => {
        nextRun.set(duty, performance.now() + everyMs);
        underWay.delete(work);
      });
      underWay.add(work);
    }
  }
}
async function watch2() {
  const { build } = (0, import_build_info.installedBuild)();
  const self = await claimServer();
  if (!self) return 0;
  const clock = alarmClock();
  let watching = true;
  const listening = attempt("listen", async () => {
    while (watching && (await (0, import_tmux10.tryTmux)([["wait-for", import_wake2.WAKE_CHANNEL]])).code === 0) clock.hurry(0);
  });
  let code = 0;
  for (let failures = 0, checkedAt = performance.now(); failures < MAX_FAILED_ROUNDS; ) {
    await clock.sleep();
    const seen = await attempt("look at tmux", async () => ({ round: await takeRound(clock.hurry) }));
    failures = seen ? 0 : failures + 1;
    if (!seen) continue;
    if (seen.round?.server.watcher !== self) break;
    if (performance.now() - checkedAt >= UPDATE_LOOK_MS && underWay.size === 0) {
      checkedAt = performance.now();
      if (((await attempt("look for an update", import_build_info.installedBuild))?.build ?? build) !== build)
        code = import_wake2.RESTART_CODE;
    }
    if (code === import_wake2.RESTART_CODE) break;
    await runDuties(seen.round);
  }
  watching = false;
  await (0, import_tmux10.tryTmux)([import_wake2.WAKE]);
  await Promise.all([...underWay, Promise.race([listening, (0, import_concurrency.pause)(IDLE_LOOK_MS)])]);
  return code;
}
var import_wake2, import_build_info, import_concurrency, import_holder2, import_tmux10, IDLE_LOOK_MS, LEAST_GAP_MS, UPDATE_LOOK_MS, MAX_FAILED_ROUNDS, nextRun, underWay;
var init_watch = __esm({
  "src/watcher/watch.ts"() {
    "use strict";
    import_wake2 = __toESM(require_wake(), 1);
    import_build_info = __toESM(require_build_info(), 1);
    import_concurrency = __toESM(require_concurrency(), 1);
    import_holder2 = __toESM(require_holder(), 1);
    import_tmux10 = __toESM(require_tmux(), 1);
    init_attempt();
    init_duties();
    init_round();
    IDLE_LOOK_MS = 1e3;
    LEAST_GAP_MS = 15;
    UPDATE_LOOK_MS = 5e3;
    MAX_FAILED_ROUNDS = 60;
    nextRun = /* @__PURE__ */ new Map();
    underWay = /* @__PURE__ */ new Set();
  }
});

// <stdin>
module.exports = {
  "watcher/accept.ts": () => (init_accept(), __toCommonJS(accept_exports)),
  "watcher/adopt.ts": () => (init_adopt(), __toCommonJS(adopt_exports)),
  "watcher/attempt.ts": () => (init_attempt(), __toCommonJS(attempt_exports)),
  "watcher/attention.ts": () => (init_attention(), __toCommonJS(attention_exports)),
  "watcher/deliver.ts": () => (init_deliver(), __toCommonJS(deliver_exports)),
  "watcher/delivery-step.ts": () => (init_delivery_step(), __toCommonJS(delivery_step_exports)),
  "watcher/duties.ts": () => (init_duties(), __toCommonJS(duties_exports)),
  "watcher/judge.ts": () => (init_judge(), __toCommonJS(judge_exports)),
  "watcher/outcome.ts": () => (init_outcome(), __toCommonJS(outcome_exports)),
  "watcher/post.ts": () => (init_post(), __toCommonJS(post_exports)),
  "watcher/roster.ts": () => (init_roster(), __toCommonJS(roster_exports)),
  "watcher/round.ts": () => (init_round(), __toCommonJS(round_exports)),
  "watcher/states.ts": () => (init_states(), __toCommonJS(states_exports)),
  "watcher/task-signs.ts": () => (init_task_signs(), __toCommonJS(task_signs_exports)),
  "watcher/tasks.ts": () => (init_tasks(), __toCommonJS(tasks_exports)),
  "watcher/teams.ts": () => (init_teams(), __toCommonJS(teams_exports)),
  "watcher/watch.ts": () => (init_watch(), __toCommonJS(watch_exports))
};
