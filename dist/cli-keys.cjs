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

// herd:mail/panes.ts
var require_panes = __commonJS({
  "herd:mail/panes.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/panes.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:cli/ask.ts
var require_ask = __commonJS({
  "herd:cli/ask.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/ask.ts"]();
  }
});

// herd:cli/run.ts
var require_run = __commonJS({
  "herd:cli/run.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/run.ts"]();
  }
});

// herd:cli/whereabouts.ts
var require_whereabouts = __commonJS({
  "herd:cli/whereabouts.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/whereabouts.ts"]();
  }
});

// src/cli/keys/agents.ts
var agents_exports = {};
__export(agents_exports, {
  askSend: () => askSend,
  switchAccept: () => switchAccept
});
async function askSend(call) {
  const project = await call.project();
  const panes = (0, import_address.inProject)(project, await (0, import_panes.livePanes)());
  const addressOf = (0, import_address.addressBook)(project.commonDir, panes);
  const addresses = panes.filter(import_panes.isAgent).map((pane) => addressOf(pane).address);
  const here = (0, import_panes.firstAgent)(panes, (await (0, import_whereabouts.findWorkspaceOrCurrent)(project, void 0))?.id ?? "");
  const usual = here ? addressOf(here).address : addresses[0];
  if (usual === void 0)
    throw new import_errors.HerdError("usage", `No agent runs in ${project.name}.
Start one with prefix N.`);
  if (addresses.length > 1) call.terminal.output(`Agents: ${addresses.join(", ")}
`);
  const typed = addresses.length > 1 ? await (0, import_ask.askLine)(`To (Enter for ${usual}, ${EVERYONE} for all, Tab completes): `, addresses) : "";
  if (typed === void 0) return void 0;
  const all = typed === EVERYONE || typed === "all" && !addresses.includes(typed);
  const text = await (0, import_ask.askLine)(`Prompt for ${all ? "all" : typed || usual}: `);
  if (!text) return void 0;
  return (0, import_run.dispatch)(
    ["send", ...all ? ["--all", "--"] : ["--", typed || usual], text === "-" ? "- " : text],
    call.terminal
  );
}
async function switchAccept(call) {
  const { branch, record } = await call.workspace();
  const sure = record.autoAccept || await call.terminal.confirm(`Let the agents in ${branch} run whatever they ask to?`);
  return sure ? (0, import_run.dispatch)(["accept", record.autoAccept ? "off" : "on", "--", branch], call.terminal) : void 0;
}
var import_address, import_panes, import_errors, import_ask, import_run, import_whereabouts, EVERYONE;
var init_agents = __esm({
  "src/cli/keys/agents.ts"() {
    "use strict";
    import_address = __toESM(require_address(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_ask = __toESM(require_ask(), 1);
    import_run = __toESM(require_run(), 1);
    import_whereabouts = __toESM(require_whereabouts(), 1);
    EVERYONE = "*";
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// src/cli/keys/workspaces.ts
var workspaces_exports = {};
__export(workspaces_exports, {
  askBranch: () => askBranch,
  askClose: () => askClose,
  askNew: () => askNew,
  askOpen: () => askOpen
});
async function askBranch(call, prompt) {
  for (; ; ) {
    const name = await (0, import_ask2.askLine)(prompt);
    const problem = name && (0, import_names.branchProblem)(name);
    if (!problem) return name || void 0;
    call.terminal.output(`That cannot be a branch name: ${problem}. Try again, or press Esc.
`);
  }
}
async function askNew(call) {
  const branch = await askBranch(call, `New workspace in ${(await call.project()).name}: `);
  return branch ? (0, import_run2.dispatch)(["new", "--", branch], call.terminal) : void 0;
}
async function askOpen(call) {
  const names = (await (0, import_workspace.listWorkspaces)(await call.project())).map(({ branch }) => branch);
  const name = await (0, import_ask2.askLine)("Open (Tab completes, Enter for this one): ", names);
  return name === void 0 ? void 0 : (0, import_run2.dispatch)(["open", "--", ...name ? [name] : []], call.terminal);
}
async function askClose(call) {
  const { branch } = await call.workspace();
  const sure = await call.terminal.confirm(`Close ${branch}, and end what runs in it? Its files stay.`);
  return sure ? (0, import_run2.dispatch)(["close", "--", branch], call.terminal) : void 0;
}
var import_names, import_workspace, import_ask2, import_run2;
var init_workspaces = __esm({
  "src/cli/keys/workspaces.ts"() {
    "use strict";
    import_names = __toESM(require_names(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    import_ask2 = __toESM(require_ask(), 1);
    import_run2 = __toESM(require_run(), 1);
  }
});

// src/cli/keys/join.ts
var join_exports = {};
__export(join_exports, {
  askFork: () => askFork,
  askJoin: () => askJoin
});
async function askFork(call) {
  const source = await call.workspace();
  const branch = await askBranch(call, `Fork ${source.branch} as: `);
  return branch ? (0, import_run3.dispatch)(["fork", "--", source.branch, branch], call.terminal) : void 0;
}
async function askJoin(call) {
  const { branch, project } = await call.workspace();
  const base = await (0, import_base.baseBranch)(project);
  const usual = base === branch ? void 0 : base;
  const others = (await (0, import_workspace2.listWorkspaces)(project)).map((other) => other.branch).filter((name) => name !== branch);
  const typed = await (0, import_ask3.askLine)(
    `Join ${branch} into (Tab completes${usual ? `, Enter for ${usual}` : ""}): `,
    others
  );
  const target = typed === "" ? usual : typed;
  return target ? (0, import_run3.dispatch)(["join", "--", branch, target], call.terminal) : void 0;
}
var import_base, import_workspace2, import_ask3, import_run3;
var init_join = __esm({
  "src/cli/keys/join.ts"() {
    "use strict";
    import_base = __toESM(require_base(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
    import_ask3 = __toESM(require_ask(), 1);
    import_run3 = __toESM(require_run(), 1);
    init_workspaces();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:cli/command.ts
var require_command = __commonJS({
  "herd:cli/command.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/command.ts"]();
  }
});

// herd:cli/table/all.ts
var require_all = __commonJS({
  "herd:cli/table/all.ts"(exports2, module2) {
    module2.exports = require("./cli-table.cjs")["cli/table/all.ts"]();
  }
});

// src/cli/keys/menu.ts
var menu_exports = {};
__export(menu_exports, {
  showMenu: () => showMenu
});
async function showMenu(call) {
  const [client = ""] = call.args;
  const groups = import_command.GROUPS.map(
    (group) => (
      // "herd" and "herd-full" are the aliases that herd.tmux defines.
      import_all.COMMANDS.flatMap(
        ({ name, menu, ...command }) => menu && command.group === group ? [[menu.label, menu.key, `${name === "dashboard" ? "herd-full" : "herd"} key ${name}`]] : []
      )
    )
  ).filter((items2) => items2.length > 0);
  const room = Number(await (0, import_tmux.tmux)([["display-message", "-p", "-c", client, "#{client_height}"]])) - BORDER_AND_STATUS;
  const divided = groups.flatMap((items2) => [[""], ...items2]).slice(1);
  const items = divided.length <= room ? divided : groups.flat().slice(0, room);
  await (0, import_tmux.tmux)([["display-menu", "-c", client, "-T", " herd ", "-x", "C", "-y", "C", "--", ...items.flat()]]);
}
var import_tmux, import_command, import_all, BORDER_AND_STATUS;
var init_menu = __esm({
  "src/cli/keys/menu.ts"() {
    "use strict";
    import_tmux = __toESM(require_tmux(), 1);
    import_command = __toESM(require_command(), 1);
    import_all = __toESM(require_all(), 1);
    BORDER_AND_STATUS = 3;
  }
});

// herd:cli/call.ts
var require_call = __commonJS({
  "herd:cli/call.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/call.ts"]();
  }
});

// herd:cli/parse.ts
var require_parse = __commonJS({
  "herd:cli/parse.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/parse.ts"]();
  }
});

// src/cli/keys/press.ts
var press_exports = {};
__export(press_exports, {
  press: () => press
});
async function press(call) {
  const { command, rest } = (0, import_parse.findCommand)(import_all2.COMMANDS, call.args);
  if (!command) throw call.usage(`There is no command "${call.args.join(" ")}".`);
  const path = (await (0, import_tmux2.askTmux)([["display-message", "-p", "#{@herd_path}"]])).replace(/\n$/, "");
  if (path && (0, import_node_fs.existsSync)(path)) process.chdir(path);
  const handler = await (command.interactive ?? command.load)();
  return await handler((0, import_call.makeCall)(command, (0, import_parse.parseArguments)(command, rest), call.terminal)) ?? void 0;
}
var import_node_fs, import_tmux2, import_call, import_parse, import_all2;
var init_press = __esm({
  "src/cli/keys/press.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_tmux2 = __toESM(require_tmux(), 1);
    import_call = __toESM(require_call(), 1);
    import_parse = __toESM(require_parse(), 1);
    import_all2 = __toESM(require_all(), 1);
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

// herd:lifecycle/unsaved.ts
var require_unsaved = __commonJS({
  "herd:lifecycle/unsaved.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/unsaved.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:cli/commands/rm.ts
var require_rm = __commonJS({
  "herd:cli/commands/rm.ts"(exports2, module2) {
    module2.exports = require("./cli-commands.cjs")["cli/commands/rm.ts"]();
  }
});

// src/cli/keys/safety.ts
var safety_exports = {};
__export(safety_exports, {
  askRemove: () => askRemove,
  askUndo: () => askUndo
});
async function askRemove(call) {
  const { terminal } = call;
  const workspace = await call.workspace();
  const { branch } = workspace;
  await (0, import_remove.checkRemovable)(workspace);
  const unsaved = await (0, import_unsaved.unsavedWork)(workspace);
  const reasons = (0, import_unsaved.describeUnsaved)(unsaved);
  const force = reasons.length > 0;
  if ((0, import_unsaved.hasContainerFolder)(workspace)) terminal.output("Its container's volumes would be deleted for good.\n");
  const askForce = async () => {
    const after = unsaved.lost.length > 0 ? "What the snapshot cannot hold is lost for good." : '"herd undo" would bring it back.';
    terminal.output(
      `${branch} has work that exists nowhere else:
${(0, import_wording.indent)(reasons.join("\n"))}
${after}
`
    );
    return await (0, import_ask4.askKey)("Press f to force the removal, or any other key to keep it. ") === "f";
  };
  const sure = await (force ? askForce() : terminal.confirm(`Remove ${branch}?`));
  if (sure) await (0, import_rm.removeAndSay)(call, workspace, { force, dropVolumes: true });
  else terminal.done(force ? `Kept ${branch}: it has work that exists nowhere else.` : `Kept ${branch}.`);
}
async function askUndo(call) {
  const names = [
    ...new Set((0, import_store.listSnapshots)(await call.project(), call.terminal.warn).map(({ branch }) => branch))
  ];
  const name = names.length > 0 ? await (0, import_ask4.askLine)(`Bring back (Tab completes, Enter for ${names[0]}): `, names) : "";
  return name === void 0 ? void 0 : (0, import_run4.dispatch)(["undo", "--", ...name ? [name] : []], call.terminal);
}
var import_remove, import_store, import_unsaved, import_wording, import_ask4, import_rm, import_run4;
var init_safety = __esm({
  "src/cli/keys/safety.ts"() {
    "use strict";
    import_remove = __toESM(require_remove(), 1);
    import_store = __toESM(require_store(), 1);
    import_unsaved = __toESM(require_unsaved(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_ask4 = __toESM(require_ask(), 1);
    import_rm = __toESM(require_rm(), 1);
    import_run4 = __toESM(require_run(), 1);
  }
});

// <stdin>
module.exports = {
  "cli/keys/agents.ts": () => (init_agents(), __toCommonJS(agents_exports)),
  "cli/keys/join.ts": () => (init_join(), __toCommonJS(join_exports)),
  "cli/keys/menu.ts": () => (init_menu(), __toCommonJS(menu_exports)),
  "cli/keys/press.ts": () => (init_press(), __toCommonJS(press_exports)),
  "cli/keys/safety.ts": () => (init_safety(), __toCommonJS(safety_exports)),
  "cli/keys/workspaces.ts": () => (init_workspaces(), __toCommonJS(workspaces_exports))
};
