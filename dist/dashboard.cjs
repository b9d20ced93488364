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

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:ports/leases.ts
var require_leases = __commonJS({
  "herd:ports/leases.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/leases.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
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

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// herd:dashboard/model/rows.ts
var require_rows = __commonJS({
  "herd:dashboard/model/rows.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/rows.ts"]();
  }
});

// src/dashboard/glance.ts
var glance_exports = {};
__export(glance_exports, {
  captureCommand: () => captureCommand,
  lookAtTmux: () => lookAtTmux,
  readPart: () => readPart,
  readWorkspaces: () => readWorkspaces,
  showPanes: () => showPanes,
  stampOf: () => stampOf,
  workspacesStamp: () => workspacesStamp
});
async function lookAtTmux(shown) {
  const capture = shown ? [["display-message", "-p", DIVIDER], captureCommand(shown)] : [];
  const output = await (0, import_tmux.askTmux)([LISTING.command, ...capture]).catch(
    (error) => shown ? (0, import_tmux.askTmux)([LISTING.command]) : Promise.reject(error)
  );
  const [listed = "", screen] = output.split(`${DIVIDER}
`);
  const panes = LISTING.rows(listed).map((row) => ({
    ...(0, import_panes.toPane)(row),
    unseen: !!row.unseen,
    activity: Number(row.activity)
  }));
  return { panes: [...new Map(panes.map((pane) => [pane.id, pane])).values()], screen };
}
function stampOf(paths) {
  const changedAt = (path) => {
    try {
      return (0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.ctimeMs;
    } catch {
      return void 0;
    }
  };
  return paths.map(changedAt).join();
}
async function readPart(owner, part, read) {
  try {
    await read();
    owner.problems.delete(part);
  } catch (error) {
    owner.problems.set(part, (0, import_errors.explain)(error).message);
  }
}
function readWorkspaces(owner) {
  return readPart(owner, "workspaces", async () => {
    owner.workspaces = owner.project ? await (0, import_workspace.listWorkspaces)(owner.project) : [];
  });
}
function workspacesStamp({ project, workspaces }) {
  const shared = project ? [(0, import_node_path.join)(project.store, "workspaces.json"), (0, import_node_path.join)(project.commonDir, "worktrees")] : [];
  return stampOf([...shared, ...workspaces.flatMap(({ gitDir, path }) => [gitDir, `${path}/.git`])]);
}
function showPanes(state, panes) {
  state.version++;
  try {
    state.workspaces = (0, import_rows.workspaceRows)(state.projects, panes, (0, import_leases.listLeases)());
  } catch (error) {
    state.workspaces = (0, import_rows.workspaceRows)(state.projects, panes, []);
    throw error;
  }
}
var import_node_fs, import_node_path, import_leases, import_errors, import_tmux, import_panes, import_workspace, import_rows, LISTING, DIVIDER, captureCommand;
var init_glance = __esm({
  "src/dashboard/glance.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    import_leases = __toESM(require_leases(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    import_rows = __toESM(require_rows(), 1);
    LISTING = (0, import_tmux.query)(["list-panes", "-a", "-f", import_panes.IS_HERD_PANE], {
      ...import_panes.PANE_FIELDS,
      unseen: "#{@herd_unseen}",
      activity: "#{window_activity}"
    });
    DIVIDER = `<${Math.random().toString(36).slice(2)}>`;
    captureCommand = (pane) => ["capture-pane", "-e", "-p", "-t", pane];
  }
});

// herd:dashboard/keys/table.ts
var require_table = __commonJS({
  "herd:dashboard/keys/table.ts"(exports2, module2) {
    module2.exports = require("./dashboard-keys.cjs")["dashboard/keys/table.ts"]();
  }
});

// herd:dashboard/model/state.ts
var require_state = __commonJS({
  "herd:dashboard/model/state.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/state.ts"]();
  }
});

// herd:dashboard/terminal/screen.ts
var require_screen = __commonJS({
  "herd:dashboard/terminal/screen.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/screen.ts"]();
  }
});

// herd:dashboard/view/compose.ts
var require_compose = __commonJS({
  "herd:dashboard/view/compose.ts"(exports2, module2) {
    module2.exports = require("./dashboard-view.cjs")["dashboard/view/compose.ts"]();
  }
});

// herd:dashboard/live/run.ts
var require_run = __commonJS({
  "herd:dashboard/live/run.ts"(exports2, module2) {
    module2.exports = require("./dashboard-live.cjs")["dashboard/live/run.ts"]();
  }
});

// src/dashboard/dashboard.ts
var dashboard_exports = {};
__export(dashboard_exports, {
  runDashboard: () => runDashboard
});
function selectFirst(state, { project, alone }) {
  if (alone) state.cursors.projects.id = project?.commonDir;
  const rows = (0, import_rows2.shownWorkspaces)(state);
  const own = rows.filter(({ owner }) => owner.id === project?.commonDir);
  const folder = alone || !project ? "" : (0, import_repository.currentFolder)();
  const here = own.filter(({ workspace }) => folder && (0, import_paths.isInside)(workspace.path, folder)).sort((a, b) => b.workspace.path.length - a.workspace.path.length);
  state.cursors.workspaces.id = (rows.find(import_rows2.needsPerson) ?? here[0] ?? own[0])?.id;
  (0, import_rows2.settleAll)(state);
}
async function runDashboard(options) {
  const { project, popup } = options;
  const state = (0, import_state.initialState)();
  const seen = lookAtTmux().catch(() => ({ panes: [] }));
  const known = await (0, import_known_projects.knownProjects)().catch(() => []);
  const projects = new Map([...known, ...project ? [project] : []].map((one) => [one.commonDir, one]));
  state.projects = [...projects.values()].map((one) => (0, import_state.projectEntry)(one.name, one)).sort(import_rows2.byName);
  for (const owner of state.projects) await readWorkspaces(owner);
  const screen = (0, import_screen.takeScreen)();
  try {
    await seen.then(({ panes }) => showPanes(state, panes)).catch(() => {
    });
    selectFirst(state, options);
    screen.paint((0, import_compose.compose)(state, (0, import_table.hintsFor)(state), screen.size(), Date.now()).lines);
    await (await Promise.resolve().then(() => __toESM(require_run(), 1))).runSession(state, screen, popup, project);
  } finally {
    screen.release();
  }
}
var import_paths, import_repository, import_known_projects, import_table, import_rows2, import_state, import_screen, import_compose;
var init_dashboard = __esm({
  "src/dashboard/dashboard.ts"() {
    "use strict";
    import_paths = __toESM(require_paths(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    init_glance();
    import_table = __toESM(require_table(), 1);
    import_rows2 = __toESM(require_rows(), 1);
    import_state = __toESM(require_state(), 1);
    import_screen = __toESM(require_screen(), 1);
    import_compose = __toESM(require_compose(), 1);
  }
});

// <stdin>
module.exports = {
  "dashboard/dashboard.ts": () => (init_dashboard(), __toCommonJS(dashboard_exports)),
  "dashboard/glance.ts": () => (init_glance(), __toCommonJS(glance_exports))
};
