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

// herd:dashboard/model/rows.ts
var require_rows = __commonJS({
  "herd:dashboard/model/rows.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/rows.ts"]();
  }
});

// herd:dashboard/actions/workspaces.ts
var require_workspaces = __commonJS({
  "herd:dashboard/actions/workspaces.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/workspaces.ts"]();
  }
});

// herd:dashboard/actions/removal.ts
var require_removal = __commonJS({
  "herd:dashboard/actions/removal.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/removal.ts"]();
  }
});

// herd:dashboard/actions/agents.ts
var require_agents = __commonJS({
  "herd:dashboard/actions/agents.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/agents.ts"]();
  }
});

// herd:dashboard/actions/environment.ts
var require_environment = __commonJS({
  "herd:dashboard/actions/environment.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/environment.ts"]();
  }
});

// herd:dashboard/actions/links.ts
var require_links = __commonJS({
  "herd:dashboard/actions/links.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/links.ts"]();
  }
});

// herd:dashboard/actions/projects.ts
var require_projects = __commonJS({
  "herd:dashboard/actions/projects.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/projects.ts"]();
  }
});

// herd:dashboard/actions/tasks.ts
var require_tasks = __commonJS({
  "herd:dashboard/actions/tasks.ts"(exports2, module2) {
    module2.exports = require("./dashboard-actions.cjs")["dashboard/actions/tasks.ts"]();
  }
});

// src/dashboard/keys/table.ts
var table_exports = {};
__export(table_exports, {
  BINDINGS: () => BINDINGS,
  bindingsFor: () => bindingsFor,
  hintsFor: () => hintsFor
});
function bind([key, label, help], module2, action, offered) {
  return {
    key,
    label,
    help,
    offered,
    load: async () => (await MODULES[module2]())[action]
  };
}
function hintsFor(state) {
  const offered = bindingsFor(state).filter((binding) => binding.offered?.(state));
  const moving = [
    { key: "tab", label: "panel" },
    { key: "/", label: "filter" }
  ];
  return [...offered.slice(0, 5), ...moving, ...offered.slice(5)];
}
var import_rows, MODULES, hasProject, hasAgent, isLinked, isWaiting, taskIs, BINDINGS, bindingsFor;
var init_table = __esm({
  "src/dashboard/keys/table.ts"() {
    "use strict";
    import_rows = __toESM(require_rows(), 1);
    MODULES = {
      workspaces: () => Promise.resolve().then(() => __toESM(require_workspaces(), 1)),
      removal: () => Promise.resolve().then(() => __toESM(require_removal(), 1)),
      agents: () => Promise.resolve().then(() => __toESM(require_agents(), 1)),
      environment: () => Promise.resolve().then(() => __toESM(require_environment(), 1)),
      links: () => Promise.resolve().then(() => __toESM(require_links(), 1)),
      projects: () => Promise.resolve().then(() => __toESM(require_projects(), 1)),
      tasks: () => Promise.resolve().then(() => __toESM(require_tasks(), 1))
    };
    hasProject = ({ projects }) => projects.some(({ project }) => project);
    hasAgent = (state) => (0, import_rows.selectedWorkspace)(state)?.agent;
    isLinked = (state) => (0, import_rows.selectedWorkspace)(state)?.outline.main === false;
    isWaiting = (state) => (0, import_rows.selectedWorkspace)(state)?.outline.state === "waiting";
    taskIs = (...statuses) => (state) => statuses.includes((0, import_rows.selectedTask)(state)?.task?.status ?? "");
    BINDINGS = {
      workspaces: [
        bind(
          ["enter", "go", "Go to it, opening it if it is closed"],
          "workspaces",
          "goToSelected",
          import_rows.selectedWorkspace
        ),
        bind(["a", "answer", "Answer the dialog that its agent waits at"], "agents", "answer", isWaiting),
        bind(["n", "new", "Make a workspace"], "workspaces", "create", hasProject),
        bind(["p", "prompt", "Prompt its agent"], "agents", "promptOne", hasAgent),
        bind(["J", "join", "Join it into another branch"], "workspaces", "join", isLinked),
        bind(["d", "remove", "Remove it, after showing what is unsaved"], "removal", "remove", isLinked),
        bind(["f", "fork", "Fork it"], "workspaces", "fork", import_rows.selectedWorkspace),
        bind(
          ["c", "close", "Close its window"],
          "workspaces",
          "close",
          (state) => (0, import_rows.selectedWorkspace)(state)?.panes.length
        ),
        bind(
          ["s", "services", "Start, stop or restart its services"],
          "environment",
          "services",
          import_rows.selectedWorkspace
        ),
        bind(
          ["C", "container", "Start, stop, build or inspect its container"],
          "environment",
          "container",
          import_rows.selectedWorkspace
        ),
        bind(["A", "auto-accept", "Switch auto-accept"], "agents", "switchAccept", hasAgent),
        bind(["y", "copy", "Copy its path, branch or URL"], "links", "copy", import_rows.selectedWorkspace),
        bind(["o", "open", "Open its URL or pull request"], "links", "open", import_rows.selectedWorkspace),
        bind([".", "pane", "Show its next pane"], "workspaces", "showNextPane")
      ],
      tasks: [
        bind(
          ["enter", "go", "Go to its workspace"],
          "tasks",
          "goToTask",
          (state) => (0, import_rows.selectedTask)(state)?.task?.workspace
        ),
        bind(["n", "add", "Add a task"], "tasks", "add", hasProject),
        bind(
          ["N", "add after", "Add a task that comes after it"],
          "tasks",
          "addAfter",
          (state) => (0, import_rows.selectedTask)(state)?.task
        ),
        bind(["s", "start", "Start it"], "tasks", "start", taskIs("open")),
        bind(["c", "complete", "Complete it"], "tasks", "complete", taskIs("running", "open")),
        bind(["R", "retry", "Open it again after it failed"], "tasks", "retry", taskIs("failed")),
        bind(["d", "delete", "Delete it"], "tasks", "remove", (state) => (0, import_rows.selectedTask)(state)?.task),
        bind(
          ["o", "open", "Open its GitHub issue"],
          "links",
          "openIssue",
          (state) => (0, import_rows.selectedTask)(state)?.task?.url
        )
      ],
      projects: [
        bind(
          ["enter", "open", "Show its workspaces, or clone it"],
          "projects",
          "enter",
          ({ projects }) => projects.length
        ),
        bind(["n", "new", "Make a workspace"], "workspaces", "create", hasProject),
        bind(["y", "copy", "Copy its path"], "links", "copyProject", import_rows.scopeOf)
      ],
      anywhere: [
        bind(
          ["i", "inbox", "Read the mail that waits for you"],
          "agents",
          "inbox",
          ({ projects }) => projects.some(({ mail }) => mail.has("user"))
        ),
        bind(
          ["T", "autopilot", "Switch autopilot"],
          "tasks",
          "switchAutopilot",
          (state) => state.list === "tasks" && hasProject(state)
        ),
        bind(
          ["P", "prompt all", "Prompt every agent"],
          "agents",
          "promptAll",
          ({ workspaces }) => workspaces.some(({ agent }) => agent)
        ),
        bind(["S", "status", "Ask every agent for a status summary"], "agents", "askStatus"),
        bind(["t", "task", "Add a task"], "tasks", "add", (state) => state.list !== "tasks" && hasProject(state)),
        bind(["u", "undo", "Bring a removed workspace back"], "removal", "undo", hasProject),
        bind(["X", "prune", "Clear merged workspaces and leftovers"], "removal", "prune"),
        bind(
          ["L", "clone", "Clone a repository"],
          "projects",
          "clone",
          (state) => state.list === "projects" || !hasProject(state)
        ),
        bind(["Q", "stop all", "Stop everything, after asking"], "projects", "stopEverything")
      ]
    };
    bindingsFor = ({ list }) => [...BINDINGS[list], ...BINDINGS.anywhere];
  }
});

// <stdin>
module.exports = {
  "dashboard/keys/table.ts": () => (init_table(), __toCommonJS(table_exports))
};
