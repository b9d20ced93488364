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

// herd:system/build-info.ts
var require_build_info = __commonJS({
  "herd:system/build-info.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/build-info.ts"]();
  }
});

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

// herd:cli/run.ts
var require_run = __commonJS({
  "herd:cli/run.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/run.ts"]();
  }
});

// src/cli/compat/mapping.ts
var mapping_exports = {};
__export(mapping_exports, {
  FORCE_FLAG: () => FORCE_FLAG,
  FROM_FLAG: () => FROM_FLAG,
  passed: () => passed
});
function passed(call, ...names) {
  return names.flatMap(
    (name) => call.options(name).map((value) => value === "" ? `--${name}` : `--${name}=${value}`)
  );
}
var FORCE_FLAG, FROM_FLAG;
var init_mapping = __esm({
  "src/cli/compat/mapping.ts"() {
    "use strict";
    FORCE_FLAG = {
      force: { short: "f", doc: 'Even with unsaved work, which "herd undo" restores.' }
    };
    FROM_FLAG = { from: { value: "ref", doc: "Where a new branch starts." } };
  }
});

// herd:config/sources.ts
var require_sources = __commonJS({
  "herd:config/sources.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/sources.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// herd:cli/present.ts
var require_present = __commonJS({
  "herd:cli/present.ts"(exports2, module2) {
    module2.exports = require("./cli.cjs")["cli/present.ts"]();
  }
});

// src/cli/compat/codeherd.ts
var codeherd_exports = {};
__export(codeherd_exports, {
  CODEHERD: () => CODEHERD
});
function on({ args: [project = "", branch = ""] }, ...command) {
  return [...command, `--project=${project}`, "--", branch];
}
async function rememberCloned() {
  for (const { folder } of await (0, import_sources.configuredProjects)()) {
    const project = folder && (0, import_node_fs.existsSync)(folder) ? await (0, import_project.projectAt)(folder) : void 0;
    if (project) await (0, import_known_projects.rememberProject)(project);
  }
}
async function listSessions({ args: [name], terminal }) {
  await rememberCloned();
  const rows = [];
  for (const project of name ? [await (0, import_known_projects.namedProject)(name)] : await (0, import_known_projects.knownProjects)()) {
    for (const { branch, window, state } of await (0, import_summary.summarise)(await (0, import_workspace.listWorkspaces)(project)))
      if (window) rows.push([project.name, branch, state ? (0, import_present.stateLabel)(terminal, state) : ""]);
  }
  if (rows.length === 0) terminal.done("No session is open.");
  else terminal.print(await (0, import_present.table)(terminal, ["PROJECT", "BRANCH", "STATE"], rows));
}
async function showProject({ args: [name = ""], terminal }) {
  const projects = await (0, import_sources.configuredProjects)();
  const found = projects.find((project) => project.name === name);
  if (!found) {
    const names = projects.map((project) => project.name);
    throw new import_errors.HerdError("usage", `There is no project "${name}".${(0, import_wording.didYouMean)(name, names)}`);
  }
  const { repo = "", folder = "", values } = found;
  const rows = [
    ["project", name],
    ["repo", repo],
    ["branch", String(values.base ?? "")],
    ["path", (0, import_paths.shortPath)(folder)],
    ["cloned", (0, import_node_fs.existsSync)(folder) ? "yes" : "no"]
  ];
  terminal.print(await (0, import_present.table)(terminal, void 0, rows));
}
var import_node_fs, import_sources, import_errors, import_paths, import_wording, import_known_projects, import_project, import_summary, import_workspace, import_present, WORKSPACE, SHELL_FLAG, SESSION_FLAGS, CODEHERD;
var init_codeherd = __esm({
  "src/cli/compat/codeherd.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_sources = __toESM(require_sources(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_project = __toESM(require_project(), 1);
    import_summary = __toESM(require_summary(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    import_present = __toESM(require_present(), 1);
    init_mapping();
    WORKSPACE = ["<project>", "<branch>"];
    SHELL_FLAG = { shell: { doc: "A shell in place of the agent." } };
    SESSION_FLAGS = {
      agent: { value: "agent", doc: "The agent to start." },
      attach: { doc: "Go to the session." },
      ...FROM_FLAG
    };
    CODEHERD = [
      { name: "", summary: "herd dashboard", to: () => ["dashboard"] },
      { name: "list project", summary: "herd projects", to: () => ["projects"] },
      { name: "show project", args: ["<project>"], summary: "Its URL, branch and folder.", to: showProject },
      {
        name: "clone project",
        args: ["<project>"],
        summary: "herd clone",
        to: ({ args }) => ["clone", "--", ...args]
      },
      {
        name: "list worktree",
        args: ["[project]"],
        summary: "herd ls",
        async to({ args: [name] }) {
          await rememberCloned();
          return ["ls", name ? `--project=${name}` : "--all"];
        }
      },
      {
        name: "create worktree",
        args: WORKSPACE,
        flags: SESSION_FLAGS,
        summary: "herd new --no-open",
        to: (call) => on(call, "new", ...passed(call, "from", "agent"), ...call.flag("attach") ? [] : ["--no-open"])
      },
      {
        name: "delete worktree",
        args: WORKSPACE,
        flags: FORCE_FLAG,
        summary: "herd rm --keep-branch",
        to: (call) => on(call, "rm", "--keep-branch", ...passed(call, "force"))
      },
      { name: "list session", args: ["[project]"], summary: "The workspaces that are open.", to: listSessions },
      {
        name: "create session",
        args: WORKSPACE,
        flags: { ...SESSION_FLAGS, ...SHELL_FLAG },
        summary: "herd new --detach",
        to: (call) => on(
          call,
          "new",
          ...passed(call, "from", "agent", "shell"),
          ...call.flag("attach") ? [] : ["--detach"]
        )
      },
      // codeherd may have an agent's session and a shell's. herd has one, so --shell chooses nothing.
      {
        name: "attach session",
        args: WORKSPACE,
        flags: SHELL_FLAG,
        summary: "herd open",
        to: (call) => on(call, "open")
      },
      {
        name: "show session",
        args: WORKSPACE,
        flags: SHELL_FLAG,
        summary: "herd show",
        to: (call) => on(call, "show")
      },
      {
        name: "delete session",
        args: WORKSPACE,
        flags: { ...SHELL_FLAG, ...FORCE_FLAG },
        summary: "herd close",
        to: (call) => on(call, "close")
      }
    ];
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

// herd:config/user-file.ts
var require_user_file = __commonJS({
  "herd:config/user-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/user-file.ts"]();
  }
});

// herd:mail/notices/notify.ts
var require_notify = __commonJS({
  "herd:mail/notices/notify.ts"(exports2, module2) {
    module2.exports = require("./mail-notices.cjs")["mail/notices/notify.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// src/cli/compat/zproj.ts
var zproj_exports = {};
__export(zproj_exports, {
  ZPROJ: () => ZPROJ
});
function layoutIn({ loaded }) {
  return loaded.settings.some(({ key }) => key === "layout") ? [] : ["--layout=dev"];
}
async function branches(call) {
  const workspaces = await (0, import_workspace2.listWorkspaces)(await call.project());
  return call.args.map((given) => {
    const name = given.replace(/\/+$/, "");
    const isBranch = workspaces.some(({ branch }) => branch === name);
    return !isBranch && workspaces.find(({ path }) => (0, import_node_path.basename)(path) === name)?.branch || name;
  });
}
async function withoutCommand(call) {
  if (call.flag("diagnostics") || call.flag("test")) return ["doctor"];
  if (call.flag("env")) {
    const project2 = await call.projectIfAny();
    const { config } = project2?.loaded ?? (0, import_load.loadUserConfig)();
    call.terminal.print(
      `agent: ${(0, import_catalogue.defaultAgent)(config, project2?.root)}
editor: ${(0, import_catalogue.defaultEditor)(config) ?? "none"}`
    );
    return void 0;
  }
  const [name] = call.args;
  if (name !== void 0 && !(0, import_node_fs2.existsSync)((0, import_node_path.join)(name, ".bare"))) return opening("new")(call);
  const project = name === void 0 ? await call.project() : await (0, import_project2.requireProjectAt)((0, import_node_path.resolve)(name));
  const { branch } = await (0, import_workspace2.mainWorkspace)(project);
  return ["open", `--project=${project.root}`, ...layoutIn(project), "--", branch];
}
async function notify(call) {
  const [session, window, pane = process.env.TMUX_PANE] = call.args;
  const fields = {
    id: "#{pane_id}",
    index: "#{pane_index}",
    session: "#{session_name}",
    window: "#{window_name}",
    path: "#{pane_current_path}",
    last: "#{@herd_called_at}"
  };
  const panes = await (0, import_tmux.listRows)((0, import_tmux.query)(["list-panes", "-a"], fields));
  const inWindow = panes.filter((row) => row.session === session && row.window === window);
  const found = panes.find(({ id }) => id === pane) ?? inWindow.find(({ index }) => index === pane) ?? inWindow[0];
  const project = (found && await (0, import_project2.projectAt)(found.path)) ?? await call.projectIfAny();
  if (!project || Date.now() - Number(found?.last ?? 0) < project.config.notify.interval * 1e3) return;
  if (found) await (0, import_tmux.tmux)([["set", "-p", "-t", found.id, "@herd_called_at", String(Date.now())]]);
  await (0, import_notify.notifyPerson)(project, { subject: window ?? found?.window ?? "a pane", text: "wants your attention" });
}
var import_node_fs2, import_node_path, import_catalogue, import_load, import_user_file, import_notify, import_errors2, import_tmux, import_project2, import_workspace2, opening, ZPROJ;
var init_zproj = __esm({
  "src/cli/compat/zproj.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_catalogue = __toESM(require_catalogue(), 1);
    import_load = __toESM(require_load(), 1);
    import_user_file = __toESM(require_user_file(), 1);
    import_notify = __toESM(require_notify(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_project2 = __toESM(require_project(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
    init_mapping();
    opening = (command) => async (call) => [
      command,
      ...layoutIn(await call.project()),
      "--",
      ...await branches(call)
    ];
    ZPROJ = [
      {
        name: "",
        args: ["[name|project]"],
        flags: {
          env: { doc: "Show the agent and the editor." },
          diagnostics: { doc: "herd doctor" },
          test: { doc: "herd doctor" }
        },
        summary: "herd new <name>, or herd open for the project's main worktree",
        to: withoutCommand
      },
      {
        name: "init",
        args: ["<dir>"],
        flags: { main: { value: "branch", doc: "The main branch." } },
        summary: "herd init --bare",
        to: (call) => ["init", "--bare", ...passed(call, "main"), "--", ...call.args]
      },
      {
        name: "clone",
        args: ["<url>", "[dir]"],
        summary: "herd clone --bare",
        to: ({ args: [url = "", dir] }) => [
          "clone",
          "--bare",
          "--",
          url,
          (0, import_node_path.resolve)(dir ?? (0, import_node_path.basename)((0, import_user_file.repositoryPlace)(url)))
        ]
      },
      {
        name: "create",
        args: ["<name>"],
        flags: FROM_FLAG,
        summary: "herd new --no-open",
        to: (call) => ["new", "--no-open", ...passed(call, "from"), "--", ...call.args]
      },
      { name: "launch", args: ["<name>"], summary: "herd open", to: opening("open") },
      {
        name: "delete",
        args: ["<name>"],
        flags: FORCE_FLAG,
        summary: "herd rm",
        to: async (call) => ["rm", ...passed(call, "force"), "--", ...await branches(call)]
      },
      { name: "fork", args: ["<[source] new>", "[\u2026]"], summary: "herd fork", to: opening("fork") },
      {
        name: "join",
        args: ["<[source] target>", "[\u2026]"],
        summary: "herd join",
        to: async (call) => ["join", "--", ...await branches(call)]
      },
      {
        name: "list",
        args: ["[dir]"],
        summary: "herd ls",
        to: ({ args }) => ["ls", ...args.map((dir) => `--project=${(0, import_node_path.resolve)(dir)}`)]
      },
      {
        name: "review",
        args: ["<path|view|dispatch|clear>"],
        summary: "herd review",
        to: ({ args }) => ["review", ...args]
      },
      {
        name: "integrate",
        flags: { plan: { doc: "Only show what would be done." } },
        summary: "herd integrate",
        to: (call) => ["integrate", ...passed(call, "plan")]
      },
      {
        name: "notify",
        args: ["[session]", "[window]", "[pane]"],
        summary: "A notice about a pane.",
        to: notify
      },
      { name: "menu", summary: "herd dashboard", to: () => ["dashboard"] },
      {
        name: "update",
        args: ["[\u2026]"],
        summary: 'Not taken over. Use "herd join --keep".',
        to() {
          throw new import_errors2.HerdError(
            "usage",
            'herd does not record where a fork came from.\nUse "herd join <source> <target> --keep".'
          );
        }
      }
    ];
  }
});

// herd:config/other-tools.ts
var require_other_tools = __commonJS({
  "herd:config/other-tools.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/other-tools.ts"]();
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// herd:config/foreign/bouquet.ts
var require_bouquet = __commonJS({
  "herd:config/foreign/bouquet.ts"(exports2, module2) {
    module2.exports = require("./config-foreign.cjs")["config/foreign/bouquet.ts"]();
  }
});

// herd:lifecycle/open.ts
var require_open = __commonJS({
  "herd:lifecycle/open.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/open.ts"]();
  }
});

// herd:lifecycle/remove.ts
var require_remove = __commonJS({
  "herd:lifecycle/remove.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/remove.ts"]();
  }
});

// herd:lifecycle/session.ts
var require_session = __commonJS({
  "herd:lifecycle/session.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/session.ts"]();
  }
});

// herd:system/launch-script.ts
var require_launch_script = __commonJS({
  "herd:system/launch-script.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/launch-script.ts"]();
  }
});

// herd:system/process-tree.ts
var require_process_tree = __commonJS({
  "herd:system/process-tree.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process-tree.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:tasks/autopilot/control.ts
var require_control = __commonJS({
  "herd:tasks/autopilot/control.ts"(exports2, module2) {
    module2.exports = require("./tasks-autopilot.cjs")["tasks/autopilot/control.ts"]();
  }
});

// herd:tasks/list.ts
var require_list = __commonJS({
  "herd:tasks/list.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/list.ts"]();
  }
});

// herd:workspace/environment.ts
var require_environment = __commonJS({
  "herd:workspace/environment.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/environment.ts"]();
  }
});

// herd:workspace/focus.ts
var require_focus = __commonJS({
  "herd:workspace/focus.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/focus.ts"]();
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// src/cli/compat/bouquet-session.ts
var bouquet_session_exports = {};
__export(bouquet_session_exports, {
  start: () => start,
  stop: () => stop
});
function projectOf(call) {
  const repo = call.option("repo");
  return repo ? (0, import_project3.requireProjectAt)((0, import_node_path2.resolve)(repo)) : call.project();
}
async function withChoice(call, given) {
  const [name] = call.args;
  const file = call.option("config");
  if (file && !(0, import_node_fs3.existsSync)(file)) throw new import_errors3.HerdError("usage", `There is no file ${file}.
Check --config.`);
  if (name || file || (0, import_node_fs3.existsSync)((0, import_node_path2.join)(given.commonDir, import_other_tools.BOUQUET_CHOICE)))
    (0, import_bouquet.keepBouquetChoice)(given, { name, config: file && (0, import_node_path2.resolve)(file) });
  const project = await (0, import_project3.openProject)(given);
  const origin = (0, import_bouquet.readBouquet)(project)?.layers[0]?.origin;
  if ((name || file) && !project.loaded.settings.some((setting) => setting.origin === origin))
    call.terminal.warn(
      `${file ? "--config" : "The name"} has no effect: ${project.name} uses no bouquet config.`
    );
  return project;
}
async function openDashboard(project) {
  const placement = await (0, import_session.placeWindow)(await (0, import_workspace3.mainWorkspace)(project), await (0, import_session.listSessions)());
  const windows = await (0, import_tmux2.listRows)((0, import_tmux2.query)(["list-windows", "-a"], PLACE));
  const session = "session" in placement ? placement.session : void 0;
  const existing = windows.find((row) => row.session === session && row.name === WINDOW);
  if (existing) return existing;
  const command = (0, import_launch_script.writeLaunchScript)((0, import_node_path2.join)(project.store, "dashboard.sh"), {
    cwd: project.root,
    env: (0, import_environment.inheritable)(),
    unset: import_environment.NESTING_MARKS,
    program: { shellAfter: (0, import_shell.quoteAll)([import_paths2.LAUNCHER, "dashboard"]) }
  });
  const where = "session" in placement ? ["new-window", "-b", "-t", `${placement.session}:^`] : ["new-session", "-s", (0, import_tmux2.literal)(placement.newSession)];
  const made = (0, import_tmux2.query)([...where, "-d", "-P", "-n", WINDOW, "-c", (0, import_tmux2.literal)(project.root)], PLACE);
  const [place] = made.rows(await (0, import_tmux2.tmux)([[...made.command, "--", ...command]], { env: (0, import_environment.inheritable)() }));
  if (!place) throw new Error("tmux reported no window");
  await (0, import_tmux2.tmux)([["set", "-t", `${place.session}:`, "@herd_owner", placement.owner]]);
  return place;
}
async function start(call) {
  const { terminal } = call;
  const project = await (0, import_trust.requireTrust)(await withChoice(call, await projectOf(call)), terminal);
  await (0, import_known_projects2.rememberProject)(project);
  const dashboard = await openDashboard(project);
  const workspaces = (await (0, import_workspace3.listWorkspaces)(project)).filter(({ main }) => !main);
  for (const workspace of workspaces) {
    await (0, import_open.openWorkspace)(workspace, {}, terminal).catch((error) => terminal.warn((0, import_errors3.explain)(error).message));
  }
  terminal.done(`${project.name} is open, with ${(0, import_wording2.plural)(workspaces.length, "worktree")}.`);
  if (terminal.interactive) await (0, import_focus.goTo)(dashboard);
}
async function projectCalled(name) {
  const projects = await (0, import_known_projects2.knownProjects)();
  const isCalled = ({ config }) => config.env.BOUQUET_PROJECT_NAME === name;
  const matches = await Promise.all(
    projects.map(
      (project) => Promise.resolve(project).then(isCalled).catch(() => false)
    )
  );
  const named = projects.filter(
    (project, at) => matches.includes(true) ? matches[at] : project.name === name
  );
  if (named[0] && !named[1]) return named[0];
  throw new import_errors3.HerdError(
    "usage",
    `${named[1] ? "Several projects are" : "No project that was started is"} called "${name}".
Run "bouquet stop" in its repository.`
  );
}
async function stop(call) {
  const { terminal } = call;
  const [name] = call.args;
  const project = await (0, import_trust.requireTrust)(
    await (name && !call.flag("repo") ? projectCalled(name) : projectOf(call)),
    terminal
  );
  const placement = await (0, import_session.placeWindow)(await (0, import_workspace3.mainWorkspace)(project), await (0, import_session.listSessions)());
  (0, import_process_tree.outliveTerminal)();
  await (0, import_control.turnAutopilotOff)(project);
  const ownFolder = (0, import_node_path2.resolve)(project.root, "../.bouquet-worktrees");
  const managed = (await (0, import_workspace3.listWorkspaces)(project)).filter(
    ({ main, path, record }) => !main && (record.made || record.open || (0, import_paths2.isInside)(ownFolder, path))
  );
  const failures = [];
  for (const workspace of managed) {
    await (0, import_remove.removeWorkspace)(workspace, { force: true, keepBranch: true }, terminal).then(
      () => terminal.done(
        `Removed ${workspace.branch}'s worktree. "herd undo ${workspace.branch}" brings it back.`
      ),
      (error) => failures.push((0, import_errors3.explain)(error))
    );
  }
  await (0, import_list.listTasks)(project, terminal).catch((error) => terminal.warn((0, import_errors3.explain)(error).message));
  if (failures[0]) throw new import_errors3.HerdError(failures[0].kind, failures.map(({ message }) => message).join("\n"));
  terminal.done(`Stopped ${project.name}.`);
  if ("session" in placement && project.config.session_name)
    await (0, import_tmux2.tryTmux)([["kill-session", "-t", placement.session]]);
}
var import_node_fs3, import_node_path2, import_bouquet, import_other_tools, import_open, import_remove, import_session, import_errors3, import_launch_script, import_paths2, import_process_tree, import_shell, import_tmux2, import_wording2, import_control, import_list, import_environment, import_focus, import_known_projects2, import_project3, import_trust, import_workspace3, WINDOW, PLACE;
var init_bouquet_session = __esm({
  "src/cli/compat/bouquet-session.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path2 = require("node:path");
    import_bouquet = __toESM(require_bouquet(), 1);
    import_other_tools = __toESM(require_other_tools(), 1);
    import_open = __toESM(require_open(), 1);
    import_remove = __toESM(require_remove(), 1);
    import_session = __toESM(require_session(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_launch_script = __toESM(require_launch_script(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_process_tree = __toESM(require_process_tree(), 1);
    import_shell = __toESM(require_shell(), 1);
    import_tmux2 = __toESM(require_tmux(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    import_control = __toESM(require_control(), 1);
    import_list = __toESM(require_list(), 1);
    import_environment = __toESM(require_environment(), 1);
    import_focus = __toESM(require_focus(), 1);
    import_known_projects2 = __toESM(require_known_projects(), 1);
    import_project3 = __toESM(require_project(), 1);
    import_trust = __toESM(require_trust(), 1);
    import_workspace3 = __toESM(require_workspace(), 1);
    WINDOW = "dashboard";
    PLACE = { session: "#{session_id}", window: "#{window_id}", name: "#{window_name}" };
  }
});

// src/cli/compat/bouquet.ts
var bouquet_exports = {};
__export(bouquet_exports, {
  BOUQUET: () => BOUQUET
});
async function init(call) {
  const repo = call.option("repo");
  const root = repo ? (0, import_node_path3.resolve)(repo) : (await call.project()).root;
  const path = (0, import_node_path3.join)(root, import_other_tools2.REPOSITORY_FILES.bouquet[0]);
  if ((0, import_node_fs4.existsSync)(path)) throw new import_errors4.HerdError("failed", `${(0, import_paths3.shortPath)(path)} exists already.
Edit it there.`);
  const has = (name) => (0, import_node_fs4.existsSync)((0, import_node_path3.join)(root, name));
  const project = repo ? await (0, import_project4.projectAt)(root) : await call.project();
  const lines = [
    "[project]",
    `name = ${JSON.stringify((0, import_node_path3.basename)(root))}`,
    `base_branch = ${JSON.stringify(project ? await (0, import_base.baseBranch)(project) : "main")}`,
    `languages = { python = ${has("pyproject.toml")}, javascript = ${has("package.json")} }`,
    "",
    "[agent]",
    'command = "claude"',
    "",
    "# [[services]]",
    '# name = "web"',
    '# command = "npm run dev -- --port {{ 3000 + BOUQUET_WORKTREE_INDEX }}"'
  ];
  (0, import_node_fs4.writeFileSync)(path, `${lines.join("\n")}
`, { flag: "wx" });
  call.terminal.done(`Wrote ${(0, import_paths3.shortPath)(path)}. "bouquet start" is next.`);
}
var import_node_fs4, import_node_path3, import_other_tools2, import_errors4, import_paths3, import_base, import_project4, REPO_FLAG, BOUQUET;
var init_bouquet = __esm({
  "src/cli/compat/bouquet.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path3 = require("node:path");
    import_other_tools2 = __toESM(require_other_tools(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_base = __toESM(require_base(), 1);
    import_project4 = __toESM(require_project(), 1);
    init_bouquet_session();
    REPO_FLAG = { repo: { value: "folder", doc: "The repository. Default: the one you are in." } };
    BOUQUET = [
      { name: "init", flags: REPO_FLAG, summary: "Write a first .bouquet.toml.", to: init },
      {
        name: "start",
        args: ["[name]"],
        flags: { ...REPO_FLAG, config: { value: "file", doc: "In place of .bouquet.toml." } },
        summary: "Open the dashboard and every worktree, in the project's session.",
        to: start
      },
      {
        name: "stop",
        args: ["[name]"],
        flags: REPO_FLAG,
        summary: 'Remove its worktrees and end the session. "herd undo" brings each back.',
        to: stop
      }
    ];
  }
});

// herd:config/foreign/swarmforge.ts
var require_swarmforge = __commonJS({
  "herd:config/foreign/swarmforge.ts"(exports2, module2) {
    module2.exports = require("./config-foreign.cjs")["config/foreign/swarmforge.ts"]();
  }
});

// herd:projects/repository.ts
var require_repository = __commonJS({
  "herd:projects/repository.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/repository.ts"]();
  }
});

// src/cli/compat/swarmforge.ts
var swarmforge_exports = {};
__export(swarmforge_exports, {
  SWARMFORGE: () => SWARMFORGE,
  startTeam: () => startTeam
});
async function startTeam(given) {
  const folder = (0, import_node_path4.resolve)(given);
  if (!(0, import_swarmforge.readSwarmForge)(folder)) {
    throw new import_errors5.HerdError(
      "usage",
      `${(0, import_paths4.shortPath)(folder)} has no ${import_other_tools3.REPOSITORY_FILES.swarmforge[0]}.
Name the folder that has, or start a team with "herd team init".`
    );
  }
  await (0, import_repository.makeRepository)(folder, (0, import_other_tools3.repositoryHabits)(folder));
  return ["team", "up", `--project=${folder}`];
}
var import_node_path4, import_swarmforge, import_other_tools3, import_repository, import_errors5, import_paths4, SWARMFORGE;
var init_swarmforge = __esm({
  "src/cli/compat/swarmforge.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_swarmforge = __toESM(require_swarmforge(), 1);
    import_other_tools3 = __toESM(require_other_tools(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_errors5 = __toESM(require_errors(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    SWARMFORGE = [
      { name: "", args: ["[dir]"], summary: "herd team up", to: ({ args: [dir = "."] }) => startTeam(dir) }
    ];
  }
});

// src/cli/compat/swarm.ts
var swarm_exports = {};
__export(swarm_exports, {
  SWARM: () => SWARM
});
var import_node_fs5, import_other_tools4, SWARM;
var init_swarm = __esm({
  "src/cli/compat/swarm.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_other_tools4 = __toESM(require_other_tools(), 1);
    init_mapping();
    init_swarmforge();
    SWARM = [
      {
        name: "",
        summary: "herd dashboard; in a folder with swarmforge/, herd team up",
        to: async () => (0, import_node_fs5.existsSync)(import_other_tools4.REPOSITORY_FILES.swarmforge[0]) ? startTeam(".") : ["dashboard"]
      },
      ...["up", "down", "build", "status"].map((verb) => ({
        name: `container ${verb}`,
        summary: `herd container ${verb}`,
        to: () => ["container", verb]
      })),
      {
        name: "container logs",
        flags: { follow: { short: "f", doc: "Keep printing." } },
        summary: "herd container logs",
        to: (call) => ["container", "logs", ...passed(call, "follow")]
      }
    ];
  }
});

// herd:lifecycle/destination.ts
var require_destination = __commonJS({
  "herd:lifecycle/destination.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/destination.ts"]();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// src/cli/compat/handoff-draft.ts
var handoff_draft_exports = {};
__export(handoff_draft_exports, {
  invalidDraft: () => invalidDraft,
  parseDraft: () => parseDraft
});
function invalidDraft(problems) {
  return new import_errors6.HerdError(
    "usage",
    `${problems.join("\n")}
Repair the draft and send it again. A note has "message" in place of the last two of:
${EXAMPLE}`
  );
}
function parseDraft(text, name, roles) {
  const problems = [];
  const fields = /* @__PURE__ */ new Map();
  for (const [at, line] of text.split("\n").entries()) {
    const [, key, value = ""] = /^(\w+)\s*:(.*)$/.exec(line.trim()) ?? [];
    if (key && !fields.has(key)) fields.set(key, { value: value.trim(), line: at + 1 });
    else if (line.trim())
      problems.push(`${name}:${at + 1}: ${key ? `"${key}" is there twice` : 'expected "key: value"'}.`);
  }
  const get = (key) => fields.get(key)?.value || void 0;
  const complain = (key, problem) => {
    problems.push(`${name}:${fields.get(key)?.line ?? 1}: "${key}" ${problem}.`);
  };
  const [type = "", priority = "50", commit] = ["type", "priority", "commit"].map(get);
  const own = TYPES.get(type);
  const to = [...new Set((get("to") ?? "").split(",").map((role) => role.trim()))].filter(Boolean);
  if (!own) complain("type", `must be one of ${[...TYPES.keys()].join(", ")}`);
  if (to.length === 0) complain("to", "is missing");
  for (const role of to.filter((wanted) => !roles.includes(wanted)))
    complain("to", `has "${role}", but the roles are ${roles.join(", ")}`);
  if (!/^\d\d$/.test(priority)) complain("priority", `must be two digits, 00 to 99, not "${priority}"`);
  if (commit && !/^[0-9a-f]{7,64}$/i.test(commit)) complain("commit", "must be a commit's hash");
  for (const key of own ?? []) if (!get(key)) complain(key, "is missing");
  for (const key of fields.keys())
    if (own && !["type", "to", "priority", ...own].includes(key))
      complain(key, `does not belong in a ${type}`);
  if (problems.length > 0) throw invalidDraft(problems);
  return { type, to, priority, commit, task: get("task"), message: get("message") };
}
var import_errors6, TYPES, EXAMPLE;
var init_handoff_draft = __esm({
  "src/cli/compat/handoff-draft.ts"() {
    "use strict";
    import_errors6 = __toESM(require_errors(), 1);
    TYPES = /* @__PURE__ */ new Map([
      ["git_handoff", ["task", "commit"]],
      ["note", ["message"]],
      ["awake", []]
    ]);
    EXAMPLE = "type: git_handoff\nto: <role>[,<role>\u2026]\npriority: 50\ntask: <name>\ncommit: <hash>";
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// src/cli/compat/handoff-inbox.ts
var handoff_inbox_exports = {};
__export(handoff_inbox_exports, {
  finish: () => finish,
  payloadOf: () => payloadOf,
  putHandoff: () => putHandoff,
  takeNext: () => takeNext,
  workInHand: () => workInHand
});
function handoffsIn(folder, role) {
  const names = (0, import_files.listIfPresent)(folder).filter((name) => name.endsWith(".handoff"));
  return names.sort().flatMap((name) => {
    const path = (0, import_node_path5.join)(folder, name);
    const [head = "", body = ""] = ((0, import_files.readIfPresent)(path) ?? "").split(/\n\n(.*)/s);
    const headers = Object.fromEntries(
      [...head.matchAll(/^(\w+): (.*)$/gm)].map(([, key, value]) => [key, value])
    );
    return headers.recipient === role ? [{ path, headers, body: body.trimEnd() }] : [];
  });
}
function move(handoff, folder) {
  const path = (0, import_node_path5.join)(folder, (0, import_node_path5.basename)(handoff.path));
  (0, import_node_fs6.mkdirSync)(folder, { recursive: true, mode: 448 });
  (0, import_node_fs6.renameSync)(handoff.path, path);
  return { ...handoff, path };
}
function payloadOf(from, { type, commit, message }) {
  return type === "git_handoff" ? `merge_and_process ${from} ${commit}` : message ?? `${from} is awake.`;
}
function putHandoff(inbox, from, draft) {
  const { type, priority, task, commit } = draft;
  const now = (/* @__PURE__ */ new Date()).toISOString();
  const id = `${now.replace(/[-:]|\.\d+/g, "")}_${(0, import_records.newId)()}_from_${from}`;
  const headers = {
    id,
    from,
    to: draft.to.join(","),
    recipient: inbox.role,
    priority,
    type,
    task,
    commit,
    created_at: now
  };
  const head = Object.entries(headers).flatMap(([key, value]) => value ? [`${key}: ${value}
`] : []);
  const name = `${priority}_${id}_to_${inbox.role}.handoff`.replaceAll("/", "-");
  (0, import_files.replaceFile)((0, import_node_path5.join)(folderOf(inbox, "new"), name), `${head.join("")}
${payloadOf(from, draft)}
`);
}
function workInHand(inbox) {
  const folder = folderOf(inbox, "in_process");
  const batches = (0, import_files.listIfPresent)(folder).filter((name) => name.startsWith("batch_"));
  const all = [
    { items: handoffsIn(folder, inbox.role).slice(0, 1) },
    ...batches.map((name) => ({
      batch: (0, import_node_path5.join)(folder, name),
      items: handoffsIn((0, import_node_path5.join)(folder, name), inbox.role)
    }))
  ];
  return all.find(({ items }) => items.length > 0);
}
function takeNext(inbox, asBatch) {
  const waiting = handoffsIn(folderOf(inbox, "new"), inbox.role);
  const [first] = waiting;
  if (!first) return void 0;
  if (!asBatch) return { items: [move(first, folderOf(inbox, "in_process"))] };
  const batch = (0, import_node_path5.join)(folderOf(inbox, "in_process"), `batch_${(0, import_records.newId)()}`);
  const peers = waiting.filter(({ headers }) => headers.priority === first.headers.priority);
  return { batch, items: peers.map((handoff) => move(handoff, batch)) };
}
function finish(inbox, { items, batch }) {
  const done = items.map((handoff) => move(handoff, folderOf(inbox, "completed")));
  if (batch && (0, import_files.listIfPresent)(batch).length === 0) (0, import_node_fs6.rmdirSync)(batch);
  return done;
}
var import_node_fs6, import_node_path5, import_files, import_records, folderOf;
var init_handoff_inbox = __esm({
  "src/cli/compat/handoff-inbox.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path5 = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_records = __toESM(require_records(), 1);
    folderOf = ({ worktree }, stage) => (0, import_node_path5.join)(worktree, ".swarmforge/handoffs/inbox", stage);
  }
});

// herd:lifecycle/exclude.ts
var require_exclude = __commonJS({
  "herd:lifecycle/exclude.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/exclude.ts"]();
  }
});

// herd:workspace/placed.ts
var require_placed = __commonJS({
  "herd:workspace/placed.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/placed.ts"]();
  }
});

// src/cli/compat/swarmforge-files.ts
var swarmforge_files_exports = {};
__export(swarmforge_files_exports, {
  installTools: () => installTools,
  logLine: () => logLine
});
function logLine({ root }, text = "") {
  const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW } = import_node_fs7.constants;
  const file = (0, import_node_fs7.openSync)(
    (0, import_destination.destinationIn)(root, import_swarmforge3.SWARMFORGE_LOG),
    O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW,
    384
  );
  if (text) (0, import_node_fs7.writeSync)(file, `[${(/* @__PURE__ */ new Date()).toLocaleString("sv-SE")}] ${(0, import_wording3.visibleLine)(text)}
`);
  (0, import_node_fs7.closeSync)(file);
}
async function put(workspace, name, contents, mode) {
  (0, import_files2.replaceFile)((0, import_destination.destinationIn)(workspace.path, name), contents, mode);
  (0, import_placed.notePlaced)(workspace, /* @__PURE__ */ new Map([[name, await (0, import_placed.fingerprint)(contents)]]));
}
async function copyPrompts(workspace) {
  const { root } = workspace.project;
  for (const name of await (0, import_git.gitList)(root, ["ls-files", "-z", "--others", "--", "swarmforge"])) {
    const source = (0, import_files2.statIfPresent)((0, import_node_path6.join)(root, name));
    if (source?.isFile() && !(0, import_files2.statIfPresent)((0, import_node_path6.join)(workspace.path, name)))
      await put(workspace, name, (0, import_node_fs7.readFileSync)((0, import_node_path6.join)(root, name)), source.mode & 511);
  }
}
async function installTools(workspace, helpers, reporter) {
  const { project } = workspace;
  for (const folder of import_other_tools5.SWARMFORGE_FOLDERS) await (0, import_exclude.hideFromGit)(project, project.root, folder);
  logLine(project);
  await copyPrompts(workspace);
  for (const folder of /* @__PURE__ */ new Set([project.root, workspace.path])) {
    const tracked = await (0, import_git.gitList)(folder, ["ls-files", "-z", "--", "swarmtools"]);
    for (const helper of helpers) {
      const name = `swarmtools/${helper}`;
      const command = [import_paths5.LAUNCHER, "as", "swarmtools", "--", helper, `--project=${project.root}`, "--"];
      const script = `#!/bin/sh
exec ${(0, import_shell2.quoteAll)(command)} "$@"
`;
      if (tracked.includes(name))
        reporter.warn(`${name} is tracked, so it was left as it is and will not use herd's mail.`);
      else if (folder === workspace.path) await put(workspace, name, script, 493);
      else (0, import_files2.replaceFile)((0, import_destination.destinationIn)(folder, name), script, 493);
    }
  }
}
var import_node_fs7, import_node_path6, import_swarmforge3, import_other_tools5, import_destination, import_exclude, import_files2, import_git, import_paths5, import_shell2, import_wording3, import_placed;
var init_swarmforge_files = __esm({
  "src/cli/compat/swarmforge-files.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path6 = require("node:path");
    import_swarmforge3 = __toESM(require_swarmforge(), 1);
    import_other_tools5 = __toESM(require_other_tools(), 1);
    import_destination = __toESM(require_destination(), 1);
    import_exclude = __toESM(require_exclude(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    import_placed = __toESM(require_placed(), 1);
  }
});

// src/cli/compat/swarmtools.ts
var swarmtools_exports = {};
__export(swarmtools_exports, {
  SWARMTOOLS: () => SWARMTOOLS
});
function ownRole(project) {
  const role = process.env.SWARMFORGE_ROLE ?? "";
  if (rolesOf(project).includes(role)) return role;
  throw new import_errors7.HerdError(
    "usage",
    `SWARMFORGE_ROLE must be one of ${rolesOf(project).join(", ")}.
Run this in a role's window, or set it.`
  );
}
async function inboxOf(project, role) {
  const branch = project.config.team.roles.find(({ name }) => name === role)?.workspace ?? role;
  const { path } = await (branch === "main" ? (0, import_workspace4.mainWorkspace)(project) : (0, import_workspace4.findWorkspace)(project, branch));
  return { worktree: path, role };
}
async function notifyAgent(call) {
  const project = await call.project();
  const [given = "", ...words] = call.args;
  const role = rolesOf(project).find((name, at) => [name.toLowerCase(), String(at + 1)].includes(given.toLowerCase())) ?? given;
  const { from } = await (0, import_send.sendMail)(project, role, words.join(" "));
  logLine(project, `[${from} \u2192 ${role}] ${words.join(" ")}`);
}
async function sendHandoff(call) {
  const project = await call.project();
  const from = ownRole(project);
  const [name = ""] = call.args;
  const text = (0, import_decode.readText)((0, import_node_path7.resolve)(name));
  if (text === void 0) throw invalidDraft([`There is no file ${name}.`]);
  const draft = parseDraft(text, name, rolesOf(project));
  if (draft.commit && !await (0, import_git2.resolveCommit)(project.root, draft.commit))
    throw invalidDraft([`${name}: there is no commit ${draft.commit}.`]);
  for (const inbox of await Promise.all(draft.to.map((role) => inboxOf(project, role)))) {
    putHandoff(inbox, from, draft);
    const payload = payloadOf(from, draft);
    logLine(project, `[${from} \u2192 ${inbox.role}] ${payload}`);
    await (0, import_send.sendMail)(
      project,
      inbox.role,
      `A hand-off waits: ${payload}
When you are free, take it with ready_for_next.sh.`
    );
  }
  (0, import_node_fs8.rmSync)((0, import_node_path7.resolve)(name));
  call.terminal.print(`HANDOFF QUEUED: ${draft.to.join(", ")}`);
}
function describe(work) {
  if (!work) return "NO_TASK";
  const item = ({ path, headers: { from, type, priority, task }, body }) => [
    `${work.batch ? "BATCH_ITEM" : "TASK"}: ${path}`,
    `FROM: ${from}
TYPE: ${type}
PRIORITY: ${priority}`,
    ...task ? [`TASK_NAME: ${task}`] : [],
    `PAYLOAD:
${body}`
  ];
  const head = work.batch ? [`BATCH: ${work.batch}`, `COUNT: ${work.items.length}`] : [];
  return [...head, ...work.items.flatMap(item)].join("\n");
}
async function nextWork(call, finishFirst) {
  const project = await call.project();
  const inbox = await inboxOf(project, ownRole(project));
  const asBatch = !!project.config.env.SWARMFORGE_BATCH_ROLES?.split(" ").includes(inbox.role);
  await (0, import_lock.withLock)((0, import_destination2.destinationIn)(inbox.worktree, ".swarmforge/inbox.lock"), async () => {
    if (finishFirst) {
      const current = workInHand(inbox);
      if (!current)
        throw new import_errors7.HerdError("failed", "No hand-off is in process.\nTake one with ready_for_next.sh.");
      for (const { path } of finish(inbox, current)) call.terminal.print(`COMPLETED: ${path}`);
    }
    call.terminal.print(describe(workInHand(inbox) ?? takeNext(inbox, asBatch)));
  });
}
var import_node_fs8, import_node_path7, import_destination2, import_send, import_decode, import_errors7, import_git2, import_lock, import_workspace4, rolesOf, HELPERS, SWARMTOOLS;
var init_swarmtools = __esm({
  "src/cli/compat/swarmtools.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path7 = require("node:path");
    import_destination2 = __toESM(require_destination(), 1);
    import_send = __toESM(require_send(), 1);
    import_decode = __toESM(require_decode(), 1);
    import_errors7 = __toESM(require_errors(), 1);
    import_git2 = __toESM(require_git(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_workspace4 = __toESM(require_workspace(), 1);
    init_handoff_draft();
    init_handoff_inbox();
    init_swarmforge_files();
    rolesOf = ({ config }) => config.team.roles.map(({ name }) => name);
    HELPERS = [
      { name: "notify-agent.sh", args: ["<role>", "<message\u2026>"], summary: "herd send", to: notifyAgent },
      { name: "swarm_handoff.sh", args: ["<draft>"], summary: "Queue a hand-off.", to: sendHandoff },
      {
        name: "ready_for_next.sh",
        summary: "Print the work in hand, or the next.",
        to: (call) => nextWork(call, false)
      },
      {
        name: "done_with_current.sh",
        summary: "Finish it, and print the next.",
        to: (call) => nextWork(call, true)
      },
      {
        name: "swarmlog.sh",
        args: ["<role>", "<message\u2026>"],
        summary: "Add a line to the log.",
        to: async ({ project, args: [role, ...words] }) => logLine(await project(), `[${role}] ${words.join(" ")}`)
      }
    ];
    SWARMTOOLS = [
      {
        name: "install",
        summary: "Write these helpers to swarmtools/.",
        to: async (call) => installTools(
          await call.workspace(),
          HELPERS.map(({ name }) => name),
          call.terminal
        )
      },
      ...HELPERS
    ];
  }
});

// src/cli/compat/as.ts
var as_exports = {};
__export(as_exports, {
  run: () => run
});
function usageOf(tool, { name, args = [], flags = {} }) {
  const shown = Object.entries(flags).map(([flag, { value }]) => `[--${flag}${value ? ` ${value}` : ""}]`);
  return [tool, name, ...args, ...shown].filter(Boolean).join(" ");
}
function help(tool, mappings) {
  const lines = mappings.map((mapping) => `  ${usageOf(tool, mapping)}
      ${mapping.summary}`);
  return [`This is herd, taking the commands of ${tool}. "herd --help" lists its own.`, "", ...lines].join(
    "\n"
  );
}
function withLongProfile(words) {
  return words.map((word, at) => word === "-p" && !words.slice(0, at).includes("--") ? "--profile" : word);
}
function parse(tool, command, rest) {
  try {
    const parsed = (0, import_parse.parseArguments)({ ...command, name: `${tool} ${command.name}`.trim() }, rest);
    if (!parsed.flags.has("help")) (0, import_parse.checkArity)(command, parsed);
    return parsed;
  } catch (error) {
    if (!(error instanceof import_errors8.HerdError)) throw error;
    throw new import_errors8.HerdError("usage", `${error.message.split("\n")[0]}
Usage: ${usageOf(tool, command)}`);
  }
}
async function run({ args: [tool = "", ...given], terminal, usage }) {
  const mappings = Object.hasOwn(TOOLS, tool) ? await TOOLS[tool]?.() : void 0;
  if (!mappings) throw usage(`herd cannot stand in for "${tool}".${(0, import_wording4.didYouMean)(tool, Object.keys(TOOLS))}`);
  if (given[0] === "--version" || tool === "ch" && given[0] === "version") {
    terminal.print(`herd ${(0, import_build_info.installedBuild)().version}`);
    return 0;
  }
  const argv = tool === "ch" ? withLongProfile(given) : given;
  const commands = mappings.map((mapping) => ({ ...mapping, example: "", load: async () => run }));
  const found = (0, import_parse.findCommand)(commands, argv);
  const command = commands.find(({ name }) => name === (found.command?.name ?? ""));
  const isUnknown = !found.command && found.words.length > 0 && !command?.args;
  if (argv[0] === "help" || !found.command && argv.some((word) => /^(--help|-h)$/.test(word))) {
    terminal.print(help(tool, mappings));
    return 0;
  }
  if (!command || isUnknown) {
    const wrong = found.words.join(" ");
    const problem = wrong ? `herd has nothing for "${tool} ${wrong}".` : "A command is missing.";
    throw new import_errors8.HerdError("usage", `${problem}
${help(tool, mappings)}`);
  }
  const call = (0, import_call.makeCall)(command, parse(tool, command, found.command ? found.rest : argv), terminal);
  if (call.flag("help")) {
    terminal.print(help(tool, [command]));
    return 0;
  }
  if (tool === "ch" && call.flag("profile")) process.env.CODEHERD_PROFILE = call.option("profile");
  (0, import_run.applyGlobalFlags)({
    ...call,
    option: (name) => name === "profile" && tool === "ch" ? void 0 : call.option(name)
  });
  const line = await command.to(call);
  return line ? (0, import_run.dispatch)([...passed(call, "project"), ...line], terminal) : 0;
}
var import_build_info, import_errors8, import_wording4, import_call, import_parse, import_run, TOOLS;
var init_as = __esm({
  "src/cli/compat/as.ts"() {
    "use strict";
    import_build_info = __toESM(require_build_info(), 1);
    import_errors8 = __toESM(require_errors(), 1);
    import_wording4 = __toESM(require_wording(), 1);
    import_call = __toESM(require_call(), 1);
    import_parse = __toESM(require_parse(), 1);
    import_run = __toESM(require_run(), 1);
    init_mapping();
    TOOLS = {
      ch: async () => (await Promise.resolve().then(() => (init_codeherd(), codeherd_exports))).CODEHERD,
      zproj: async () => (await Promise.resolve().then(() => (init_zproj(), zproj_exports))).ZPROJ,
      bouquet: async () => (await Promise.resolve().then(() => (init_bouquet(), bouquet_exports))).BOUQUET,
      swarm: async () => (await Promise.resolve().then(() => (init_swarm(), swarm_exports))).SWARM,
      "swarmforge.sh": async () => (await Promise.resolve().then(() => (init_swarmforge(), swarmforge_exports))).SWARMFORGE,
      swarmtools: async () => (await Promise.resolve().then(() => (init_swarmtools(), swarmtools_exports))).SWARMTOOLS
    };
  }
});

// <stdin>
module.exports = {
  "cli/compat/as.ts": () => (init_as(), __toCommonJS(as_exports)),
  "cli/compat/bouquet-session.ts": () => (init_bouquet_session(), __toCommonJS(bouquet_session_exports)),
  "cli/compat/bouquet.ts": () => (init_bouquet(), __toCommonJS(bouquet_exports)),
  "cli/compat/codeherd.ts": () => (init_codeherd(), __toCommonJS(codeherd_exports)),
  "cli/compat/handoff-draft.ts": () => (init_handoff_draft(), __toCommonJS(handoff_draft_exports)),
  "cli/compat/handoff-inbox.ts": () => (init_handoff_inbox(), __toCommonJS(handoff_inbox_exports)),
  "cli/compat/mapping.ts": () => (init_mapping(), __toCommonJS(mapping_exports)),
  "cli/compat/swarm.ts": () => (init_swarm(), __toCommonJS(swarm_exports)),
  "cli/compat/swarmforge-files.ts": () => (init_swarmforge_files(), __toCommonJS(swarmforge_files_exports)),
  "cli/compat/swarmforge.ts": () => (init_swarmforge(), __toCommonJS(swarmforge_exports)),
  "cli/compat/swarmtools.ts": () => (init_swarmtools(), __toCommonJS(swarmtools_exports)),
  "cli/compat/zproj.ts": () => (init_zproj(), __toCommonJS(zproj_exports))
};
