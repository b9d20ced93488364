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

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:workspace/pane-folder.ts
var require_pane_folder = __commonJS({
  "herd:workspace/pane-folder.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/pane-folder.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/mail/message.ts
var message_exports = {};
__export(message_exports, {
  USER: () => USER,
  USER_BOX: () => USER_BOX,
  boxKey: () => boxKey,
  envelope: () => envelope,
  toMail: () => toMail
});
function toMail({ box, senderBox, asks, outcome, attempt, ...mail }) {
  return mail;
}
function boxKey({ workspaceId, role }) {
  return `${workspaceId}+${encodeURIComponent(role)}`;
}
function envelope({ from, text, asks }) {
  return `[from ${(0, import_wording.visibleLine)(from)}${asks ? ", who awaits your answer" : ""}] ${(0, import_wording.visible)(text)}`;
}
var import_wording, USER, USER_BOX;
var init_message = __esm({
  "src/mail/message.ts"() {
    "use strict";
    import_wording = __toESM(require_wording(), 1);
    USER = "user";
    USER_BOX = { workspaceId: USER, role: "" };
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// herd:system/holder.ts
var require_holder = __commonJS({
  "herd:system/holder.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/holder.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// src/mail/wake.ts
var wake_exports = {};
__export(wake_exports, {
  RESTART_CODE: () => RESTART_CODE,
  WAKE: () => WAKE,
  WAKE_CHANNEL: () => WAKE_CHANNEL,
  WATCHER_FORMAT: () => WATCHER_FORMAT,
  wakeWatcher: () => wakeWatcher,
  watcherCommands: () => watcherCommands
});
function startCommand() {
  const variables = PASSED_ON.flatMap((name) => process.env[name] ? [`${name}=${process.env[name]}`] : []);
  const watcher = (0, import_shell.quoteAll)([
    "env",
    ...variables,
    process.execPath,
    SMALL_HEAP,
    `${import_paths.INSTALL_DIR}/dist/herd.cjs`,
    "watcher"
  ]);
  const loop = `cd /; exec >/dev/null 2>&1; while ${watcher}; [ $? -ge ${RESTART_CODE} ] && [ -d ${(0, import_shell.quoteAll)([import_paths.INSTALL_DIR])} ]; do sleep 1; done`;
  return ["run-shell", "-b", (0, import_tmux.literal)(loop)];
}
function watcherCommands(watcher) {
  return [watcher && (0, import_holder.isAlive)(watcher) ? WAKE : startCommand()];
}
async function wakeWatcher(watcher) {
  await (0, import_tmux.askTmux)(watcherCommands(watcher ?? (await (0, import_tmux.askTmux)([["display", "-p", WATCHER_FORMAT]])).trim()));
}
var import_holder, import_paths, import_shell, import_tmux, WATCHER_FORMAT, WAKE_CHANNEL, WAKE, RESTART_CODE, SMALL_HEAP, PASSED_ON;
var init_wake = __esm({
  "src/mail/wake.ts"() {
    "use strict";
    import_holder = __toESM(require_holder(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_shell = __toESM(require_shell(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    WATCHER_FORMAT = "#{@herd_watcher}";
    WAKE_CHANNEL = "herd-wake";
    WAKE = ["wait-for", "-S", WAKE_CHANNEL];
    RESTART_CODE = 75;
    SMALL_HEAP = "--max-semi-space-size=1";
    PASSED_ON = ["PATH", "HOME", "XDG_STATE_HOME", "XDG_CONFIG_HOME", "HERD_PROFILE"];
  }
});

// src/mail/panes.ts
var panes_exports = {};
__export(panes_exports, {
  LIST_PANES: () => LIST_PANES,
  LIVE_FIELDS: () => LIVE_FIELDS,
  boxesOf: () => boxesOf,
  firstAgent: () => firstAgent,
  ifStill: () => ifStill,
  inOrder: () => inOrder,
  isAgent: () => isAgent,
  livePanes: () => livePanes,
  toLivePane: () => toLivePane,
  typeInto: () => typeInto
});
function toLivePane(row) {
  const pane = (0, import_panes.toPane)(row);
  const [id, step] = row.delivery.split("-");
  return {
    ...pane,
    command: row.command,
    barred: row.barred || void 0,
    spoke: row.said === row.pid,
    byHand: pane.kind !== "" && pane.type !== "agent",
    delivery: id && step ? { id, step } : void 0,
    unseen: row.unseen || void 0,
    watcher: row.watcher
  };
}
function inOrder(panes) {
  const number = (pane) => Number(pane.id.slice(1));
  return [...new Map(panes.map((pane) => [pane.id, pane])).values()].sort((a, b) => number(a) - number(b));
}
async function livePanes() {
  return inOrder((await (0, import_tmux2.listRows)((0, import_tmux2.query)(LIST_PANES, LIVE_FIELDS))).map(toLivePane));
}
function firstAgent(panes, workspaceId) {
  const agents = panes.filter((pane) => pane.workspaceId === workspaceId && isAgent(pane));
  return agents.find((pane) => pane.type === "agent") ?? agents[0];
}
function boxesOf(pane, panes) {
  const roles = [
    ...pane.role ? [pane.role] : [],
    ...firstAgent(panes, pane.workspaceId)?.id === pane.id ? [""] : []
  ];
  return roles.map((role) => boxKey({ workspaceId: pane.workspaceId, role }));
}
function ifStill(pane, seen, commands) {
  const condition = `#{==:${Object.keys(seen).join("|")},${Object.values(seen).join("|")}}`;
  return [
    "if",
    "-F",
    "-t",
    pane.id,
    condition,
    commands.map((command) => command.map(import_tmux2.tmuxWord).join(" ")).join(" ; ")
  ];
}
async function typeInto(pane, commands, buffer) {
  const seen = {
    "#{pane_pid}": pane.pid,
    "#{pane_dead}": 0,
    [LIVE_FIELDS.barred]: "",
    "#{@herd_state}": pane.state ?? "",
    "#{@herd_delivery}": pane.delivery ? `${pane.delivery.id}-${pane.delivery.step}` : "",
    // A name that a format would trip over is left unchecked.
    .../^[\w.-]+$/.test(pane.command) && { "#{pane_current_command}": pane.command }
  };
  const guarded = ifStill(pane, seen, [...commands, ["display", "-p", "typed"]]);
  const all = buffer ? [["load-buffer", "-b", buffer.name, "-"], guarded, ["delete-buffer", "-b", buffer.name]] : [guarded];
  return (await (0, import_tmux2.tryTmux)(all, { input: buffer?.text })).stdout.includes("typed");
}
var import_tmux2, import_panes, LIVE_FIELDS, LIST_PANES, isAgent;
var init_panes = __esm({
  "src/mail/panes.ts"() {
    "use strict";
    import_tmux2 = __toESM(require_tmux(), 1);
    import_panes = __toESM(require_panes(), 1);
    init_message();
    init_wake();
    LIVE_FIELDS = {
      ...import_panes.PANE_FIELDS,
      command: "#{pane_current_command}",
      barred: "#{?pane_in_mode,mode,#{?pane_synchronized,synchronized,#{?pane_input_off,disabled,}}}",
      said: "#{@herd_said}",
      delivery: "#{@herd_delivery}",
      unseen: "#{@herd_unseen}",
      watcher: WATCHER_FORMAT
    };
    LIST_PANES = ["list-panes", "-a", "-f", import_panes.IS_HERD_PANE];
    isAgent = (pane) => pane.kind !== "";
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// src/mail/role-names.ts
var role_names_exports = {};
__export(role_names_exports, {
  pastRoles: () => pastRoles,
  rememberRole: () => rememberRole
});
function rememberRole({ project, id }, role) {
  (0, import_files.replaceFile)((0, import_node_path.join)((0, import_pane_folder.paneFolder)(project.commonDir, id, role), FILE), role);
}
function pastRoles({ project, id }) {
  const folders = (0, import_node_path.dirname)((0, import_pane_folder.paneFolder)(project.commonDir, id, "any"));
  return (0, import_files.listIfPresent)(folders).flatMap((name) => (0, import_files.readIfPresent)((0, import_node_path.join)(folders, name, FILE)) ?? []);
}
var import_node_path, import_files, import_pane_folder, FILE;
var init_role_names = __esm({
  "src/mail/role-names.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_pane_folder = __toESM(require_pane_folder(), 1);
    FILE = "role-name";
  }
});

// src/mail/address.ts
var address_exports = {};
__export(address_exports, {
  HERD: () => HERD,
  PERSON: () => PERSON,
  addressBook: () => addressBook,
  callerIn: () => callerIn,
  findPane: () => findPane,
  inProject: () => inProject,
  paneOf: () => paneOf,
  resolveAddress: () => resolveAddress
});
function paneOf({ workspaceId, role }, panes) {
  return role ? panes.find((pane) => pane.workspaceId === workspaceId && pane.role === role) : firstAgent(panes, workspaceId);
}
function rolesOf(workspace, panes) {
  const open = panes.filter((pane) => pane.workspaceId === workspace.id && pane.role).map((pane) => pane.role);
  return [.../* @__PURE__ */ new Set([...open, ...pastRoles(workspace)])];
}
async function byBareRole(project, role, panes) {
  const open = panes.filter((pane) => pane.role === role && isAgent(pane));
  const found = open.length > 0 ? (await Promise.all(open.map((pane) => (0, import_workspace.workspaceById)(project, pane.workspaceId)))).filter(
    (workspace) => workspace !== void 0
  ) : (await (0, import_workspace.listWorkspaces)(project)).filter((workspace) => rolesOf(workspace, panes).includes(role));
  const inTeam = found.filter(({ record }) => record.team);
  return inTeam.length === 1 ? inTeam : found;
}
async function unknownAddress(project, address, panes) {
  const names = (await (0, import_workspace.listWorkspaces)(project)).flatMap((workspace) => {
    const roles = rolesOf(workspace, panes);
    return [
      workspace.branch,
      ...address.includes(":") ? roles.map((role) => `${workspace.branch}:${role}`) : roles.filter((role) => !["agent", "shell", "editor"].includes(role))
    ];
  });
  return new import_errors.HerdError(
    "usage",
    `${project.name} has no address "${address}".${(0, import_wording2.didYouMean)(address, [...names, USER], 3)}
An address is <workspace>, <workspace>:<role>, a team role, or user. "herd ls" lists them.`
  );
}
async function resolveAddress(project, address, allPanes) {
  if (address === USER) return PERSON;
  const panes = inProject(project, allPanes);
  const reader = ({ id }, role2) => ({ address, box: { workspaceId: id, role: role2 } });
  const [name = "", role, extra] = address.split(":");
  const workspace = extra === void 0 ? await (0, import_workspace.workspaceNamed)(project, name) : void 0;
  if (workspace && role === void 0) {
    return reader(
      workspace,
      rolesOf(workspace, panes).includes(name) && !["shell", "editor"].includes(name) ? name : firstAgent(panes, workspace.id)?.role ?? ""
    );
  }
  if (workspace && role && rolesOf(workspace, panes).includes(role)) return reader(workspace, role);
  const [match, ...others] = role === void 0 ? await byBareRole(project, name, panes) : [];
  if (!match) throw await unknownAddress(project, address, panes);
  if (others.length === 0) return reader(match, name);
  const choices = [match, ...others].map(({ branch }) => `${branch}:${name}`);
  throw new import_errors.HerdError(
    "usage",
    `Several workspaces have the role "${name}".
Name one: ${choices.join(", ")}.`
  );
}
function addressBook(commonDir, allPanes) {
  const branches = new Map((0, import_records.readRecords)(commonDir).map(({ id, branch }) => [id, branch]));
  const names = /* @__PURE__ */ new Set([...branches.values(), USER, "agent"]);
  const agents = allPanes.filter((pane) => pane.project === commonDir && isAgent(pane));
  return ({ id, workspaceId, role, type }) => {
    const branch = branches.get(workspaceId) ?? workspaceId;
    const ownName = type === "agent" && !names.has(role) && agents.every((other) => other.id === id || other.role !== role);
    const first = branch !== USER && (role === branch || firstAgent(agents, workspaceId)?.id === id);
    return { address: ownName ? role : first ? branch : `${branch}:${role}`, box: { workspaceId, role } };
  };
}
function callerIn(project, panes, env = process.env) {
  const pane = panes.find(({ id }) => id === env.TMUX_PANE);
  if (pane && isAgent(pane)) {
    const caller = addressBook(pane.project, panes)(pane);
    return pane.project === project.commonDir ? caller : { address: `${caller.address} in ${env.HERD_PROJECT ?? "another project"}` };
  }
  const { HERD_ROLE: role, HERD_ROLE_FILE: isAgentsEnvironment, HERD_PANE_DIR: folder } = env;
  const record = !pane && role && isAgentsEnvironment && (0, import_records.readRecords)(project.commonDir).find(({ id }) => (0, import_pane_folder2.paneFolder)(project.commonDir, id, role) === folder);
  return record ? { address: `${record.branch}:${role}`, box: { workspaceId: record.id, role } } : PERSON;
}
async function findPane(project, address) {
  const panes = inProject(project, await livePanes());
  const { box } = await resolveAddress(project, address, panes);
  if (box === USER_BOX)
    throw new import_errors.HerdError("usage", '"user" is the person, and has no pane.\nName an agent.');
  const pane = paneOf(box, panes) ?? (box.role ? void 0 : panes.find(({ workspaceId }) => workspaceId === box.workspaceId));
  if (pane) return pane;
  throw new import_errors.HerdError("failed", `${address} is not open.
Open its workspace with "herd open".`);
}
var import_errors, import_wording2, import_pane_folder2, import_records, import_workspace, PERSON, HERD, inProject;
var init_address = __esm({
  "src/mail/address.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_pane_folder2 = __toESM(require_pane_folder(), 1);
    import_records = __toESM(require_records(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    init_message();
    init_panes();
    init_role_names();
    PERSON = { address: USER, box: USER_BOX };
    HERD = { address: "herd" };
    inProject = (project, panes) => panes.filter((pane) => pane.project === project.commonDir);
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:agents/adapters.ts
var require_adapters = __commonJS({
  "herd:agents/adapters.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/adapters.ts"]();
  }
});

// herd:agents/screen.ts
var require_screen = __commonJS({
  "herd:agents/screen.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/screen.ts"]();
  }
});

// src/mail/look.ts
var look_exports = {};
__export(look_exports, {
  capture: () => capture,
  look: () => look,
  readScreen: () => readScreen
});
async function capture(panes) {
  const mark = `<${Math.random().toString(36).slice(2)}>`;
  const screens = /* @__PURE__ */ new Map();
  for (let from = 0; from < panes.length; from += PANES_A_CALL) {
    const batch = panes.slice(from, from + PANES_A_CALL);
    const { stdout } = await (0, import_tmux3.tryTmux)(
      batch.flatMap(({ id }) => [
        ["display", "-p", "-t", id, import_screen.SCREEN_HEAD],
        ["capture-pane", "-e", "-p", "-t", id],
        ["display", "-p", mark]
      ])
    );
    const captured = stdout.split(`${mark}
`).slice(0, -1);
    for (const [at, screen] of captured.entries()) screens.set(batch[at].id, screen);
  }
  return screens;
}
function readScreen(pane, captured = "") {
  return (0, import_adapters.adapterFor)(pane.kind).read((0, import_screen.parseScreen)(captured));
}
async function look(pane) {
  return readScreen(pane, (await capture([pane])).get(pane.id));
}
var import_adapters, import_screen, import_tmux3, PANES_A_CALL;
var init_look = __esm({
  "src/mail/look.ts"() {
    "use strict";
    import_adapters = __toESM(require_adapters(), 1);
    import_screen = __toESM(require_screen(), 1);
    import_tmux3 = __toESM(require_tmux(), 1);
    PANES_A_CALL = 60;
  }
});

// src/mail/obstacle.ts
var obstacle_exports = {};
__export(obstacle_exports, {
  AT_SHELL: () => AT_SHELL,
  barredReason: () => barredReason,
  obstacle: () => obstacle
});
function obstacle(pane, reading) {
  if (pane.kind === "") return "no agent runs in its pane";
  if (pane.dead) return "the agent has exited";
  if (reading.shows === "dialog") return `the agent shows a ${reading.dialog.kind} dialog`;
  if (pane.state === "waiting") return "the agent waits for a person";
  if (pane.state === "working" || reading.shows === "prompt" && reading.busy) return "the agent is working";
  if (pane.state !== "idle") return "the agent is starting";
  if (reading.shows === "unknown") return "the agent does not show its prompt";
  return reading.draft ? "a draft stands in the agent's prompt" : barredReason(pane);
}
var BARRED, AT_SHELL, barredReason;
var init_obstacle = __esm({
  "src/mail/obstacle.ts"() {
    "use strict";
    BARRED = {
      mode: "its pane is in copy mode",
      synchronized: "its window has synchronize-panes on",
      disabled: "input to its pane is off"
    };
    AT_SHELL = "a shell has its pane";
    barredReason = (pane) => pane.barred && BARRED[pane.barred];
  }
});

// src/mail/dialogs.ts
var dialogs_exports = {};
__export(dialogs_exports, {
  answerDialog: () => answerDialog,
  dialogIn: () => dialogIn,
  pick: () => pick,
  setAutoAccept: () => setAutoAccept,
  showAutoAccept: () => showAutoAccept
});
async function dialogIn(pane) {
  const reading = pane.dead || pane.kind === "" ? void 0 : await look(pane);
  return reading?.shows === "dialog" ? reading.dialog : void 0;
}
async function pick(pane, seen, choice) {
  const dialog = await dialogIn(pane);
  const keys = dialog?.text === seen.text && dialog.choices.find(({ label }) => label === choice.label)?.keys;
  return !!keys && typeInto(pane, [["send-keys", "-t", pane.id, ...keys]]);
}
async function answerDialog(id, seen, choice) {
  const pane = (await livePanes()).find((candidate) => candidate.id === id);
  if (pane && await pick(pane, seen, choice)) return wakeWatcher(pane.watcher);
  throw new import_errors2.HerdError(
    "failed",
    `Nothing was answered: ${(pane && barredReason(pane)) ?? "that dialog is no longer shown"}.`
  );
}
function showAutoAccept(pane, on) {
  return (0, import_panes3.setOptions)("-w", pane.window, { "@herd_accept": on ? "1" : void 0 });
}
async function setAutoAccept(workspace, on) {
  const updated = await (0, import_workspace2.updateWorkspace)(workspace, (record) => {
    record.autoAccept = on || void 0;
  });
  (0, import_log.log)("info", `auto-accept ${on ? "on" : "off"}`, {
    project: workspace.project.commonDir,
    workspace: workspace.branch
  });
  await (0, import_tmux4.tmux)((await (0, import_panes3.panesOf)(workspace)).flatMap((pane) => showAutoAccept(pane, on)));
  await wakeWatcher();
  return updated;
}
var import_errors2, import_log, import_tmux4, import_panes3, import_workspace2;
var init_dialogs = __esm({
  "src/mail/dialogs.ts"() {
    "use strict";
    import_errors2 = __toESM(require_errors(), 1);
    import_log = __toESM(require_log(), 1);
    import_tmux4 = __toESM(require_tmux(), 1);
    import_panes3 = __toESM(require_panes(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
    init_look();
    init_obstacle();
    init_panes();
    init_wake();
  }
});

// herd:system/foreground.ts
var require_foreground = __commonJS({
  "herd:system/foreground.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/foreground.ts"]();
  }
});

// src/mail/foreground.ts
var foreground_exports = {};
__export(foreground_exports, {
  isAtShell: () => isAtShell,
  isInteractiveShell: () => isInteractiveShell,
  isShellName: () => isShellName
});
function isInteractiveShell([program = "", ...args]) {
  if ((0, import_node_path2.basename)(program) === "busybox") return isInteractiveShell(args);
  const words = args.filter(
    (arg, at) => !arg.startsWith("-") && !/^(--rcfile|--init-file|-[oO])$/.test(args[at - 1] ?? "")
  );
  return isShellName(program) && (words.length === 0 || args.includes("-s"));
}
async function isAtShell(pane) {
  const commands = await (0, import_foreground.foregroundCommands)(pane.pid);
  return commands.length === 0 ? isShellName(pane.command) : commands.some(isInteractiveShell);
}
var import_node_path2, import_foreground, SHELL, isShellName;
var init_foreground = __esm({
  "src/mail/foreground.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_foreground = __toESM(require_foreground(), 1);
    SHELL = /^-?(a|ba|c|da|fi|k|mk|tc|z|pw|xon|elvi)?sh$|^-?nu$/;
    isShellName = (command) => SHELL.test((0, import_node_path2.basename)(command));
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// src/mail/queue.ts
var queue_exports = {};
__export(queue_exports, {
  MAX_QUEUED: () => MAX_QUEUED,
  MAX_TEXT_BYTES: () => MAX_TEXT_BYTES,
  delivered: () => delivered,
  enqueue: () => enqueue,
  entriesOn: () => entriesOn,
  entryOf: () => entryOf,
  isBeingTyped: () => isBeingTyped,
  mailFolder: () => mailFolder,
  queueFirstMail: () => queueFirstMail,
  readFrom: () => readFrom,
  readMessage: () => readMessage,
  trimMail: () => trimMail,
  updateMessage: () => updateMessage
});
function entriesOn(commonDir, shelf) {
  const files = (0, import_files2.listIfPresent)((0, import_node_path3.join)(mailFolder(commonDir), shelf)).filter((file3) => file3.endsWith(".json"));
  return files.sort().map((file3) => ({ id: file3.slice(0, ID_LENGTH), box: file3.slice(ID_LENGTH + 1, -5) }));
}
function readFrom(commonDir, shelf, entry) {
  return (0, import_store.readStored)(pathOf(commonDir, shelf, entry), FORMAT).message;
}
function readMessage(commonDir, entry) {
  return readFrom(commonDir, "queue", entry) ?? readFrom(commonDir, "done", entry);
}
function idAfter(newest) {
  const time = Math.max(Date.now(), (Number.parseInt(newest?.slice(0, TIME_DIGITS) ?? "", 36) || 0) + 1);
  return time.toString(36).padStart(TIME_DIGITS, "0") + Math.random().toString(36).slice(2, 6).padEnd(4, "0");
}
function enqueue(commonDir, fields) {
  if (fields.text.trim() === "")
    throw new import_errors3.HerdError("usage", 'The message is empty.\nGive its text, or "-" to read it from stdin.');
  if (Buffer.byteLength(fields.text) > MAX_TEXT_BYTES) {
    throw new import_errors3.HerdError(
      "usage",
      "The message is larger than the limit of 1 MiB.\nPut it in a file, and send the file's path."
    );
  }
  const queued = entriesOn(commonDir, "queue");
  const key = boxKey(fields.box);
  if (queued.filter(({ box }) => box === key).length >= MAX_QUEUED) {
    throw new import_errors3.HerdError(
      "refused",
      `${MAX_QUEUED} messages already wait for ${fields.to}, which is the limit.
"herd mail" says why they wait.`
    );
  }
  const message = {
    id: idAfter(queued.at(-1)?.id),
    ...fields,
    status: "queued",
    sentAt: (/* @__PURE__ */ new Date()).toISOString()
  };
  (0, import_store.writeStored)(pathOf(commonDir, "queue", entryOf(message)), FORMAT, { message });
  return message;
}
function queueFirstMail(workspace, role, text) {
  const box = { workspaceId: workspace.id, role };
  enqueue(workspace.project.commonDir, { from: USER, to: `${workspace.branch}:${role}`, text, box });
}
function updateMessage(commonDir, entry, change) {
  return (0, import_lock.withLock)((0, import_node_path3.join)(mailFolder(commonDir), "lock"), () => {
    const queued = readFrom(commonDir, "queue", entry);
    const before = queued ?? readFrom(commonDir, "done", entry);
    const changes = before && change(before);
    if (!changes) return void 0;
    const message = { ...before, ...changes };
    const path = pathOf(commonDir, queued ? "queue" : "done", entry);
    (0, import_store.writeStored)(path, FORMAT, { message });
    if (queued && message.status !== "queued") {
      (0, import_files2.makePrivateDir)((0, import_node_path3.join)(mailFolder(commonDir), "done"));
      (0, import_node_fs.renameSync)(path, pathOf(commonDir, "done", entry));
    }
    return message;
  });
}
function isBeingTyped({ attempt }) {
  return !!attempt && (0, import_holder2.isRunning)(attempt.pid) && Date.now() - attempt.at < (0, import_node_os.uptime)() * 1e3;
}
function delivered() {
  return { status: "delivered", deliveredAt: (/* @__PURE__ */ new Date()).toISOString() };
}
function trimMail(commonDir, keep) {
  for (const entry of entriesOn(commonDir, "done").slice(0, -keep))
    (0, import_files2.ifPresent)(() => (0, import_node_fs.unlinkSync)(pathOf(commonDir, "done", entry)));
}
var import_node_fs, import_node_os, import_node_path3, import_errors3, import_files2, import_holder2, import_lock, import_store, import_project, MAX_TEXT_BYTES, MAX_QUEUED, FORMAT, mailFolder, entryOf, pathOf, TIME_DIGITS, ID_LENGTH;
var init_queue = __esm({
  "src/mail/queue.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_os = require("node:os");
    import_node_path3 = require("node:path");
    import_errors3 = __toESM(require_errors(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_holder2 = __toESM(require_holder(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_store = __toESM(require_store(), 1);
    import_project = __toESM(require_project(), 1);
    init_message();
    MAX_TEXT_BYTES = 1024 * 1024;
    MAX_QUEUED = 1e3;
    FORMAT = { version: 1, empty: () => ({}) };
    mailFolder = (commonDir) => (0, import_node_path3.join)((0, import_project.storeOf)(commonDir), "mail");
    entryOf = ({ id, box }) => ({ id, box: boxKey(box) });
    pathOf = (commonDir, shelf, { id, box }) => (0, import_node_path3.join)(mailFolder(commonDir), shelf, `${id}+${box}.json`);
    TIME_DIGITS = 9;
    ID_LENGTH = TIME_DIGITS + 4;
  }
});

// src/mail/replies.ts
var replies_exports = {};
__export(replies_exports, {
  REPLY_WINDOW_MS: () => REPLY_WINDOW_MS,
  countDelivery: () => countDelivery,
  isOverLimit: () => isOverLimit,
  limitReason: () => limitReason,
  markTold: () => markTold,
  pairOf: () => pairOf,
  readExchanges: () => readExchanges
});
function pairOf({ box, senderBox }) {
  return senderBox ? [boxKey(box), boxKey(senderBox)].sort().join(" ") : "";
}
function isReply({ box, senderBox }, exchange) {
  return senderBox !== void 0 && exchange?.last === boxKey(box);
}
function isOverLimit(message, exchanges, limit, now = Date.now()) {
  const exchange = exchanges[pairOf(message)];
  return isReply(message, exchange) && recent(exchange, now).length >= limit;
}
function limitReason({ from, to }, limit) {
  return `${from} and ${to} have answered each other ${limit} times in ten minutes (mail.max_replies)`;
}
function readExchanges(commonDir) {
  return (0, import_store2.readStored)(file(commonDir), FORMAT2).pairs;
}
async function countDelivery(commonDir, message) {
  const { senderBox } = message;
  if (!senderBox) return;
  const now = Date.now();
  await (0, import_store2.updateStored)(file(commonDir), FORMAT2, ({ pairs }) => {
    for (const [pair, { at }] of Object.entries(pairs)) if (now - at >= REPLY_WINDOW_MS) delete pairs[pair];
    const before = pairs[pairOf(message)];
    const replies = [...recent(before, now), ...isReply(message, before) ? [now] : []];
    pairs[pairOf(message)] = { ...before, last: boxKey(senderBox), at: now, replies };
  });
}
function markTold(commonDir, message) {
  return (0, import_store2.updateStored)(file(commonDir), FORMAT2, ({ pairs }) => {
    const exchange = pairs[pairOf(message)];
    if (exchange) pairs[pairOf(message)] = { ...exchange, told: true };
  });
}
var import_node_path4, import_store2, REPLY_WINDOW_MS, FORMAT2, file, recent;
var init_replies = __esm({
  "src/mail/replies.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_store2 = __toESM(require_store(), 1);
    init_message();
    init_queue();
    REPLY_WINDOW_MS = 10 * 6e4;
    FORMAT2 = { version: 1, empty: () => ({ pairs: {} }) };
    file = (commonDir) => (0, import_node_path4.join)(mailFolder(commonDir), "replies.json");
    recent = (exchange, now) => exchange?.replies.filter((time) => now - time < REPLY_WINDOW_MS) ?? [];
  }
});

// src/mail/roster.ts
var roster_exports = {};
__export(roster_exports, {
  readRoster: () => readRoster,
  toSeat: () => toSeat,
  writeRoster: () => writeRoster
});
function toSeat({ id, project, workspaceId, role, type, kind }) {
  return { id, project, workspaceId, role, type, kind };
}
function writeRoster(commonDir, roster) {
  (0, import_store3.writeStored)(file2(commonDir), FORMAT3, roster);
}
function readRoster(commonDir) {
  const { watcher, server, seats } = (0, import_store3.readStored)(file2(commonDir), FORMAT3);
  const { TMUX, TMUX_PANE, HERD_BRANCH } = process.env;
  const sameServer = !TMUX || TMUX.split(",").at(-2) === server;
  const knowsCaller = seats.some(({ id }) => id === TMUX_PANE) || !HERD_BRANCH;
  return seats.length > 0 && sameServer && knowsCaller && (0, import_holder3.isAlive)(watcher) ? seats : void 0;
}
var import_node_path5, import_holder3, import_store3, FORMAT3, file2;
var init_roster = __esm({
  "src/mail/roster.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_holder3 = __toESM(require_holder(), 1);
    import_store3 = __toESM(require_store(), 1);
    init_queue();
    FORMAT3 = { version: 1, empty: () => ({ watcher: "", server: "", seats: [] }) };
    file2 = (commonDir) => (0, import_node_path5.join)(mailFolder(commonDir), "roster.json");
  }
});

// herd:mail/notices/notify.ts
var require_notify = __commonJS({
  "herd:mail/notices/notify.ts"(exports2, module2) {
    module2.exports = require("./mail-notices.cjs")["mail/notices/notify.ts"]();
  }
});

// src/mail/send.ts
var send_exports = {};
__export(send_exports, {
  reachablePanes: () => reachablePanes,
  sendMail: () => sendMail,
  sendToAll: () => sendToAll
});
function store(project, from, { address, box }, text, asks) {
  const senderBox = from.box === USER_BOX ? void 0 : from.box;
  return enqueue(project.commonDir, { from: from.address, to: address, text, box, senderBox, asks });
}
function refuseEndlessAsk(project, from, { address, box }) {
  const asker = from.box && boxKey(from.box);
  if (box === USER_BOX || asker === boxKey(box)) {
    throw new import_errors4.HerdError(
      "usage",
      `"ask" needs another agent, and ${address} is none.
Use "herd send ${address}".`
    );
  }
  const waiting = entriesOn(project.commonDir, "queue").filter((entry) => entry.box === asker).map((entry) => readFrom(project.commonDir, "queue", entry));
  if (waiting.some(
    (message) => message?.asks && !message.attempt && message.senderBox && boxKey(message.senderBox) === boxKey(box)
  )) {
    throw new import_errors4.HerdError(
      "refused",
      `${address} has asked you something, and waits for that answer.
Use "herd send ${address}", or end your turn to get its question.`
    );
  }
}
async function findReader(project, address) {
  const roster = readRoster(project.commonDir);
  const listed = roster && await resolveAddress(project, address, roster).catch(() => void 0);
  if (listed) return { reader: listed, seats: roster };
  const panes = await reachablePanes();
  return { reader: await resolveAddress(project, address, panes), seats: panes, live: panes[0] };
}
async function sendMail(project, address, text, { from, asks } = {}) {
  const { reader, seats, live } = await findReader(project, address);
  const sender = from ?? callerIn(project, seats);
  if (asks) refuseEndlessAsk(project, sender, reader);
  const message = store(project, sender, reader, text, asks);
  if (live) await wakeWatcher(live.watcher);
  if (reader.box === USER_BOX && sender.box !== USER_BOX) {
    const { notifyPerson } = await Promise.resolve().then(() => __toESM(require_notify(), 1));
    await notifyPerson(project, { occasion: "mail", subject: sender.address, text }).catch(() => {
    });
  }
  return message;
}
async function sendToAll(project, text, { from, asks } = {}) {
  const panes = await livePanes();
  const sender = from ?? callerIn(project, panes);
  const readers = inProject(project, panes).filter((pane) => isAgent(pane) && !(asks && pane.dead)).map(addressBook(project.commonDir, panes)).filter(({ box }) => !sender.box || boxKey(box) !== boxKey(sender.box));
  if (readers.length === 0)
    throw new import_errors4.HerdError(
      "failed",
      `No other agent runs in ${project.name}.
Start one with "herd new" or "herd open".`
    );
  if (asks) for (const reader of readers) refuseEndlessAsk(project, sender, reader);
  const messages = readers.map((reader) => store(project, sender, reader, text, asks));
  await wakeWatcher(panes[0]?.watcher);
  return messages;
}
var import_errors4, reachablePanes;
var init_send = __esm({
  "src/mail/send.ts"() {
    "use strict";
    import_errors4 = __toESM(require_errors(), 1);
    init_address();
    init_message();
    init_panes();
    init_queue();
    init_roster();
    init_wake();
    reachablePanes = () => livePanes().catch(() => []);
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

// src/mail/settings.ts
var settings_exports = {};
__export(settings_exports, {
  settingsOf: () => settingsOf
});
function settingsOf(project) {
  try {
    return project.config;
  } catch {
    return (0, import_merge.withDefaults)(import_schema.PROJECT_SCHEMA, {});
  }
}
var import_merge, import_schema;
var init_settings = __esm({
  "src/mail/settings.ts"() {
    "use strict";
    import_merge = __toESM(require_merge(), 1);
    import_schema = __toESM(require_schema(), 1);
  }
});

// src/mail/list.ts
var list_exports = {};
__export(list_exports, {
  explain: () => explain,
  failOrphans: () => failOrphans,
  listMail: () => listMail,
  readInbox: () => readInbox
});
async function failOrphans(commonDir) {
  const queued = entriesOn(commonDir, "queue");
  if (queued.length === 0) return;
  const current = (0, import_records2.readRecords)(commonDir).filter((record) => (0, import_records2.isCurrent)(commonDir, record));
  const ids = /* @__PURE__ */ new Set([USER, ...current.map(({ id }) => id)]);
  for (const entry of queued.filter(({ box }) => !ids.has(box.split("+")[0] ?? ""))) {
    await updateMessage(
      commonDir,
      entry,
      ({ status }) => status === "queued" ? { status: "failed", why: "its workspace was removed" } : {}
    );
  }
}
async function explain(project, messages) {
  const queued = messages.filter(({ status }) => status === "queued");
  if (queued.length === 0) return messages.map(toMail);
  const panes = inProject(project, await reachablePanes());
  if (panes[0]) await wakeWatcher(panes[0].watcher);
  const readers = [...new Set(queued.flatMap(({ box }) => paneOf(box, panes) ?? []))];
  const screens = await capture(readers);
  const obstacles = /* @__PURE__ */ new Map();
  for (const pane of readers) {
    const atShell = pane.kind !== "" && !pane.dead && await isAtShell(pane);
    obstacles.set(pane, atShell ? AT_SHELL : obstacle(pane, readScreen(pane, screens.get(pane.id))));
  }
  const exchanges = readExchanges(project.commonDir);
  const why = (message) => {
    const { box } = message;
    const pane = paneOf(box, panes);
    if (box.workspaceId === USER) return 'not yet read with "herd inbox"';
    if (!pane)
      return panes.some(({ workspaceId }) => workspaceId === box.workspaceId) ? "no agent runs there" : "its workspace is closed";
    const limit = settingsOf(project).mail.max_replies;
    if (isOverLimit(message, exchanges, limit)) return limitReason(message, limit);
    if (pane.delivery?.id === message.id && !pane.dead)
      return "it stands in the agent's prompt, not yet taken";
    return obstacles.get(pane) ?? "it is about to be delivered";
  };
  return messages.map(
    (message) => message.status === "queued" ? { ...toMail(message), why: why(message) } : toMail(message)
  );
}
async function listMail(project, past = Number.POSITIVE_INFINITY) {
  const { commonDir } = project;
  await failOrphans(commonDir);
  const queued = entriesOn(commonDir, "queue");
  const done = past > 0 ? entriesOn(commonDir, "done").slice(-past) : [];
  const entries = [...new Map([...queued, ...done].map((entry) => [entry.id, entry])).values()].sort(
    oldestFirst
  );
  return explain(
    project,
    entries.flatMap((entry) => readMessage(commonDir, entry) ?? [])
  );
}
async function readInbox(project, { reader, all } = {}) {
  const { commonDir } = project;
  const panes = await reachablePanes();
  const { box } = reader ?? callerIn(project, panes);
  if (!box) return [];
  const pane = paneOf(box, inProject(project, panes));
  const boxes = pane ? boxesOf(pane, panes) : [boxKey(box)];
  const own = (entry) => boxes.includes(entry.box);
  const mail = all ? entriesOn(commonDir, "done").filter(own).flatMap((entry) => readFrom(commonDir, "done", entry) ?? []) : [];
  const isFree = (message) => message.status === "queued" && !message.asks && !isBeingTyped(message);
  for (const entry of entriesOn(commonDir, "queue").filter(own)) {
    const message = await updateMessage(
      commonDir,
      entry,
      (stored) => isFree(stored) ? delivered() : void 0
    );
    if (message) mail.push(message);
  }
  if (panes[0] && mail.length > 0) await wakeWatcher(panes[0].watcher);
  return mail.map(toMail);
}
var import_records2, oldestFirst;
var init_list = __esm({
  "src/mail/list.ts"() {
    "use strict";
    import_records2 = __toESM(require_records(), 1);
    init_address();
    init_foreground();
    init_look();
    init_message();
    init_obstacle();
    init_panes();
    init_queue();
    init_replies();
    init_send();
    init_settings();
    init_wake();
    oldestFirst = (a, b) => a.id < b.id ? -1 : 1;
  }
});

// herd:workspace/focus.ts
var require_focus = __commonJS({
  "herd:workspace/focus.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/focus.ts"]();
  }
});

// src/mail/next.ts
var next_exports = {};
__export(next_exports, {
  goToNext: () => goToNext,
  nextInNeed: () => nextInNeed,
  paneInNeed: () => paneInNeed
});
function nextInNeed(panes, current) {
  const longest = (a, b) => (a.since ?? 0) - (b.since ?? 0);
  const waiting = panes.filter(({ state }) => state === "waiting").sort(longest);
  const finished = panes.filter(({ state, unseen }) => unseen && (state === "idle" || state === "exited")).sort(longest);
  const inNeed = [...waiting, ...finished];
  return inNeed[(inNeed.findIndex(({ id }) => id === current) + 1) % inNeed.length];
}
async function paneInNeed(current) {
  const panes = await livePanes();
  return { pane: nextInNeed(panes, current), panes };
}
async function goToNext(clientName) {
  const clients = await (0, import_tmux5.listRows)(
    (0, import_tmux5.query)(["list-clients"], { name: "#{client_name}", pane: "#{pane_id}", used: "#{client_activity}" })
  );
  const client = clients.find(({ name }) => name === clientName) ?? clients.sort((a, b) => Number(b.used) - Number(a.used))[0];
  const need = await paneInNeed(client?.pane);
  if (need.pane && client) {
    await (0, import_focus.switchTo)({ ...need.pane, pane: need.pane.id }, client.name);
    await (0, import_tmux5.tryTmux)((0, import_panes7.setOptions)("-p", need.pane.id, { "@herd_unseen": void 0 }));
  }
  return need;
}
var import_tmux5, import_focus, import_panes7;
var init_next = __esm({
  "src/mail/next.ts"() {
    "use strict";
    import_tmux5 = __toESM(require_tmux(), 1);
    import_focus = __toESM(require_focus(), 1);
    import_panes7 = __toESM(require_panes(), 1);
    init_panes();
  }
});

// src/mail/peek.ts
var peek_exports = {};
__export(peek_exports, {
  peek: () => peek
});
async function peek(project, address, lines) {
  const pane = await findPane(project, address);
  const captured = await (0, import_tmux6.tmux)([["capture-pane", "-p", "-J", "-t", pane.id, "-S", String(-(lines ?? 0))]]);
  const all = captured.trimEnd().split("\n").map((line) => line.trimEnd());
  return {
    address,
    pane: pane.id,
    state: pane.state ?? null,
    text: all.slice(lines ? -lines : 0).join("\n")
  };
}
var import_tmux6;
var init_peek = __esm({
  "src/mail/peek.ts"() {
    "use strict";
    import_tmux6 = __toESM(require_tmux(), 1);
    init_address();
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// src/mail/wait.ts
var wait_exports = {};
__export(wait_exports, {
  STATUS_QUESTION: () => STATUS_QUESTION,
  ask: () => ask,
  askAll: () => askAll,
  awaitDelivery: () => awaitDelivery,
  waitFor: () => waitFor
});
function poll(ask2, { timeout = Number.POSITIVE_INFINITY, signal }) {
  const step = () => {
    signal?.throwIfAborted();
    return ask2();
  };
  return (0, import_concurrency.pollFor)(step, timeout * 1e3, 100);
}
async function waitFor(project, address, options = {}) {
  const { states = ["idle", "waiting", "exited"] } = options;
  const { box } = await resolveAddress(project, address, await livePanes());
  if (box === USER_BOX)
    throw new import_errors5.HerdError("usage", '"user" is the person, and has no state.\nName an agent.');
  await wakeWatcher();
  let last = "starting";
  const reached = await poll(async () => {
    const queued = entriesOn(project.commonDir, "queue");
    const panes = inProject(project, await livePanes());
    const pane = paneOf(box, panes);
    if (!pane || !isAgent(pane)) {
      if (panes.some(({ workspaceId, type }) => workspaceId === box.workspaceId && type === "progress"))
        return void 0;
      if (options.states?.includes("exited")) return "exited";
      throw new import_errors5.HerdError("failed", `No agent runs at ${address}.
"herd open" starts its workspace.`);
    }
    const boxes = boxesOf(pane, panes);
    const hasMail = pane.state === "idle" && (!!pane.delivery || queued.some((entry) => boxes.includes(entry.box)));
    last = hasMail ? 'idle, with mail that it has not taken ("herd mail" says why)' : pane.state ?? last;
    if (pane.state && states.includes(pane.state) && !hasMail) return pane.state;
    if (pane.dead)
      throw new import_errors5.HerdError("failed", `${address} has exited.
"herd peek ${address}" shows its last screen.`);
    return void 0;
  }, options);
  if (reached) return reached;
  throw new import_errors5.HerdError("timeout", `After ${options.timeout} s, ${address} is still ${last}.`);
}
async function awaitMessage(project, sent, settled, options) {
  let message = sent;
  let polls = 0;
  const result = await poll(async () => {
    const slowCheck = ++polls % 10 === 0;
    if (slowCheck) await failOrphans(project.commonDir);
    message = readMessage(project.commonDir, entryOf(sent)) ?? {
      ...sent,
      status: "failed",
      why: "its file is gone"
    };
    if (message.status === "failed")
      throw new import_errors5.HerdError("failed", `The mail to ${sent.to} failed: ${message.why}.`);
    return settled(message, slowCheck);
  }, options);
  if (result !== void 0) return result;
  const [{ why } = toMail(message)] = await explain(project, [message]);
  const state = why ? `the mail to ${sent.to} still waits: ${why}.
It stays queued.` : `${sent.to} has not finished its answer.
"herd peek ${sent.to}" shows how far it is.`;
  throw new import_errors5.HerdError("timeout", `After ${options.timeout} s, ${state}`);
}
function awaitDelivery(project, sent, options = {}) {
  return awaitMessage(
    project,
    sent,
    async (message) => message.status === "delivered" ? toMail(message) : void 0,
    options
  );
}
async function awaitAnswer(project, sent, options) {
  const outcome = await awaitMessage(
    project,
    sent,
    async (message, slowCheck) => {
      if (message.outcome || !slowCheck) return message.outcome;
      const pane = paneOf(message.box, inProject(project, await livePanes()));
      if (pane && !pane.dead && isAgent(pane)) return void 0;
      return {
        error: message.status === "queued" ? "it is not running. The question stays queued" : "it exited or was closed"
      };
    },
    options
  );
  if ("answer" in outcome) return outcome.answer;
  throw new import_errors5.HerdError("failed", `${sent.to} gave no answer: ${outcome.error}.`);
}
async function ask(project, address, text, options = {}) {
  return awaitAnswer(
    project,
    await sendMail(project, address, text, { from: options.from, asks: true }),
    options
  );
}
async function askAll(project, text = STATUS_QUESTION, options = {}) {
  const sent = await sendToAll(project, text, { from: options.from, asks: true });
  return Promise.all(
    sent.map(
      (message) => awaitAnswer(project, message, options).then(
        (answer) => ({ address: message.to, answer }),
        (error) => {
          if (error instanceof import_errors5.HerdError) return { address: message.to, error };
          throw error;
        }
      )
    )
  );
}
var import_concurrency, import_errors5, STATUS_QUESTION;
var init_wait = __esm({
  "src/mail/wait.ts"() {
    "use strict";
    import_concurrency = __toESM(require_concurrency(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    init_address();
    init_list();
    init_message();
    init_panes();
    init_queue();
    init_send();
    init_wake();
    STATUS_QUESTION = "In a few lines: what are you working on, what is done, and what blocks you?";
  }
});

// <stdin>
module.exports = {
  "mail/address.ts": () => (init_address(), __toCommonJS(address_exports)),
  "mail/dialogs.ts": () => (init_dialogs(), __toCommonJS(dialogs_exports)),
  "mail/foreground.ts": () => (init_foreground(), __toCommonJS(foreground_exports)),
  "mail/list.ts": () => (init_list(), __toCommonJS(list_exports)),
  "mail/look.ts": () => (init_look(), __toCommonJS(look_exports)),
  "mail/message.ts": () => (init_message(), __toCommonJS(message_exports)),
  "mail/next.ts": () => (init_next(), __toCommonJS(next_exports)),
  "mail/obstacle.ts": () => (init_obstacle(), __toCommonJS(obstacle_exports)),
  "mail/panes.ts": () => (init_panes(), __toCommonJS(panes_exports)),
  "mail/peek.ts": () => (init_peek(), __toCommonJS(peek_exports)),
  "mail/queue.ts": () => (init_queue(), __toCommonJS(queue_exports)),
  "mail/replies.ts": () => (init_replies(), __toCommonJS(replies_exports)),
  "mail/role-names.ts": () => (init_role_names(), __toCommonJS(role_names_exports)),
  "mail/roster.ts": () => (init_roster(), __toCommonJS(roster_exports)),
  "mail/send.ts": () => (init_send(), __toCommonJS(send_exports)),
  "mail/settings.ts": () => (init_settings(), __toCommonJS(settings_exports)),
  "mail/wait.ts": () => (init_wait(), __toCommonJS(wait_exports)),
  "mail/wake.ts": () => (init_wake(), __toCommonJS(wake_exports))
};
