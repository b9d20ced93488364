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

// herd:dashboard/jobs/start.ts
var require_start = __commonJS({
  "herd:dashboard/jobs/start.ts"(exports2, module2) {
    module2.exports = require("./dashboard-jobs.cjs")["dashboard/jobs/start.ts"]();
  }
});

// herd:dashboard/model/rows.ts
var require_rows = __commonJS({
  "herd:dashboard/model/rows.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/rows.ts"]();
  }
});

// herd:dashboard/model/state.ts
var require_state = __commonJS({
  "herd:dashboard/model/state.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/state.ts"]();
  }
});

// src/dashboard/follow/pacing.ts
var pacing_exports = {};
__export(pacing_exports, {
  changeDetector: () => changeDetector,
  oneAtATime: () => oneAtATime
});
function oneAtATime(work) {
  let running = Promise.resolve();
  let next;
  let wanted = false;
  return (everything) => {
    wanted ||= everything;
    next ??= running.then(() => {
      const all = wanted;
      [next, wanted] = [void 0, false];
      running = work(all);
      return running;
    });
    return next;
  };
}
function changeDetector() {
  const stamps = /* @__PURE__ */ new Map();
  return (key, stamp) => {
    const before = stamps.get(key);
    stamps.set(key, stamp);
    return before !== stamp;
  };
}
var init_pacing = __esm({
  "src/dashboard/follow/pacing.ts"() {
    "use strict";
  }
});

// src/dashboard/follow/conflicts.ts
var conflicts_exports = {};
__export(conflicts_exports, {
  followConflicts: () => followConflicts
});
function followConflicts({ state, repaint }) {
  const changed = changeDetector();
  const restsUntil = /* @__PURE__ */ new Map();
  return async (everything) => {
    for (const [owner, rows] of (0, import_rows.groupBy)(state.workspaces, (row) => row.owner.id)) {
      const project = rows[0]?.owner.project;
      const isResting = (restsUntil.get(owner) ?? 0) > Date.now() && !everything;
      if (!project || isResting || !rows.every(({ id }) => state.slow.get(id)?.ports)) continue;
      const gits = rows.map(({ id }) => state.slow.get(id)?.git);
      const signs = rows.map(({ id, panes }, at) => [id, gits[at], gits[at]?.dirty && panes[0]?.activity]);
      if (!changed(owner, JSON.stringify(signs.sort())) && !everything) continue;
      const withWork = gits.filter((git) => git?.dirty || git?.ahead && !git.merged);
      const canCollide = withWork.length > 1 || !!withWork[0]?.behind;
      const started = Date.now();
      const collisions = canCollide ? await (0, import_start.askWorker)("conflicts", { project }, void 0).catch(() => []) : [];
      restsUntil.set(owner, Date.now() + Math.min((Date.now() - started) * REST_FACTOR, LONGEST_REST_MS));
      for (const { id, outline } of rows) {
        const own = collisions.filter(
          ({ workspaces: [a, b] }) => a === outline.branch || b === outline.branch && !outline.main
        );
        const conflicts = own.map(({ workspaces: [a, b], files }) => ({
          other: a === outline.branch ? b : a,
          files
        }));
        (0, import_state.learn)(state, id, { conflicts });
      }
      repaint();
    }
  };
}
var import_start, import_rows, import_state, REST_FACTOR, LONGEST_REST_MS;
var init_conflicts = __esm({
  "src/dashboard/follow/conflicts.ts"() {
    "use strict";
    import_start = __toESM(require_start(), 1);
    import_rows = __toESM(require_rows(), 1);
    import_state = __toESM(require_state(), 1);
    init_pacing();
    REST_FACTOR = 100;
    LONGEST_REST_MS = 10 * 6e4;
  }
});

// herd:lifecycle/services.ts
var require_services = __commonJS({
  "herd:lifecycle/services.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/services.ts"]();
  }
});

// herd:mail/list.ts
var require_list = __commonJS({
  "herd:mail/list.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/list.ts"]();
  }
});

// herd:mail/queue.ts
var require_queue = __commonJS({
  "herd:mail/queue.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/queue.ts"]();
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

// herd:workspace/diff.ts
var require_diff = __commonJS({
  "herd:workspace/diff.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/diff.ts"]();
  }
});

// herd:dashboard/glance.ts
var require_glance = __commonJS({
  "herd:dashboard/glance.ts"(exports2, module2) {
    module2.exports = require("./dashboard.cjs")["dashboard/glance.ts"]();
  }
});

// herd:dashboard/tabs/tabs.ts
var require_tabs = __commonJS({
  "herd:dashboard/tabs/tabs.ts"(exports2, module2) {
    module2.exports = require("./dashboard-tabs.cjs")["dashboard/tabs/tabs.ts"]();
  }
});

// herd:dashboard/terminal/text.ts
var require_text = __commonJS({
  "herd:dashboard/terminal/text.ts"(exports2, module2) {
    module2.exports = require("./dashboard-terminal.cjs")["dashboard/terminal/text.ts"]();
  }
});

// herd:tasks/known-queues.ts
var require_known_queues = __commonJS({
  "herd:tasks/known-queues.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/known-queues.ts"]();
  }
});

// herd:tasks/list.ts
var require_list2 = __commonJS({
  "herd:tasks/list.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/list.ts"]();
  }
});

// herd:tasks/queue.ts
var require_queue2 = __commonJS({
  "herd:tasks/queue.ts"(exports2, module2) {
    module2.exports = require("./tasks.cjs")["tasks/queue.ts"]();
  }
});

// herd:dashboard/model/task-tree.ts
var require_task_tree = __commonJS({
  "herd:dashboard/model/task-tree.ts"(exports2, module2) {
    module2.exports = require("./dashboard-model.cjs")["dashboard/model/task-tree.ts"]();
  }
});

// src/dashboard/follow/stores.ts
var stores_exports = {};
__export(stores_exports, {
  followStores: () => followStores,
  mailStamp: () => mailStamp
});
function followStores(state) {
  const changed = changeDetector();
  return async (everything) => {
    const queues = (0, import_known_queues.knownQueues)();
    let isNews = changed("", state.projects.map(({ id }) => id).join() + JSON.stringify(queues));
    for (const owner of state.projects) {
      const { id, project, workspaces } = owner;
      if (!project) continue;
      owner.autopilot = { on: !!queues[id]?.autopilot, problem: queues[id]?.problem };
      await (0, import_glance.readPart)(owner, "tasks", () => {
        const stamp = `${(0, import_glance.stampOf)([(0, import_queue2.queueFile)(project)])} ${workspaces.length}`;
        if (!changed(`tasks ${id}`, stamp) && !everything && !owner.problems.has("tasks")) return;
        owner.tasks = (0, import_list.storedTasks)(project);
        isNews = true;
      });
      if (!changed(`mail ${id}`, mailStamp(id)) && !everything) continue;
      await (0, import_glance.readPart)(owner, "mail", () => {
        const boxes = (0, import_rows2.groupBy)((0, import_queue.entriesOn)(id, "queue"), ({ box }) => box.split("+")[0] ?? "");
        owner.mail = new Map([...boxes].map(([reader, entries]) => [reader, entries.length]));
      });
    }
    if (isNews) state.tasks = (0, import_task_tree.taskRows)(state.projects);
  };
}
var import_node_path, import_queue, import_known_queues, import_list, import_queue2, import_glance, import_rows2, import_task_tree, mailStamp;
var init_stores = __esm({
  "src/dashboard/follow/stores.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_queue = __toESM(require_queue(), 1);
    import_known_queues = __toESM(require_known_queues(), 1);
    import_list = __toESM(require_list2(), 1);
    import_queue2 = __toESM(require_queue2(), 1);
    import_glance = __toESM(require_glance(), 1);
    import_rows2 = __toESM(require_rows(), 1);
    import_task_tree = __toESM(require_task_tree(), 1);
    init_pacing();
    mailStamp = (commonDir) => (0, import_glance.stampOf)(["queue", "done"].map((shelf) => (0, import_node_path.join)((0, import_queue.mailFolder)(commonDir), shelf)));
  }
});

// src/dashboard/follow/detail.ts
var detail_exports = {};
__export(detail_exports, {
  followDetail: () => followDetail,
  screenDetail: () => screenDetail
});
function screenDetail(subject, captured) {
  if (lastScreen?.captured === captured) return { ...lastScreen, subject };
  const lines = (0, import_tabs.screenLines)(captured);
  lastScreen = { subject, captured, lines: () => lines };
  return lastScreen;
}
function forEachWidth(make) {
  let last;
  return (width) => {
    if (last?.[0] !== width) last = [width, make(width)];
    return last[1];
  };
}
function followDetail({ state }) {
  const changed = changeDetector();
  let readAt = 0;
  return async (everything) => {
    const row = state.list === "workspaces" ? (0, import_rows3.selectedWorkspace)(state) : void 0;
    const { tab } = state;
    const subject = (0, import_rows3.detailSubject)(state);
    if (!row || tab === "Screen" && state.detail?.subject === subject) return;
    const { workspace, outline, owner, id } = row;
    const stamp = [
      subject,
      (0, import_glance2.stampOf)([workspace.gitDir]),
      mailStamp(owner.id),
      JSON.stringify([outline, state.slow.get(id)?.git])
    ];
    if (!changed("", stamp.join()) && !everything && Date.now() - readAt < REREAD_MS) return;
    readAt = Date.now();
    const lines = await FETCH[tab](state, row).catch(
      (error) => (width) => (0, import_text.wrap)((0, import_errors.explain)(error).message, width, import_text.STYLE.red)
    );
    state.detail = { subject, lines };
  };
}
var import_services, import_list2, import_queue3, import_errors, import_tmux, import_diff, import_glance2, import_rows3, import_tabs, import_text, RECENT_MAIL, REREAD_MS, lastScreen, FETCH;
var init_detail = __esm({
  "src/dashboard/follow/detail.ts"() {
    "use strict";
    import_services = __toESM(require_services(), 1);
    import_list2 = __toESM(require_list(), 1);
    import_queue3 = __toESM(require_queue(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_diff = __toESM(require_diff(), 1);
    import_glance2 = __toESM(require_glance(), 1);
    import_rows3 = __toESM(require_rows(), 1);
    import_tabs = __toESM(require_tabs(), 1);
    import_text = __toESM(require_text(), 1);
    init_pacing();
    init_stores();
    RECENT_MAIL = 300;
    REREAD_MS = 1e4;
    FETCH = {
      async Screen(state, row) {
        const pane = (0, import_rows3.shownPane)(state, row);
        return screenDetail("", pane ? (await (0, import_tmux.tryTmux)([(0, import_glance2.captureCommand)(pane.id)])).stdout : "").lines;
      },
      async Diff(_, { workspace }) {
        const lines = (0, import_tabs.diffLines)(await (0, import_diff.diffAgainstBase)(workspace));
        return () => lines;
      },
      async Mail(_, { workspace: { project, id } }) {
        const { commonDir } = project;
        const entries = [
          ...(0, import_queue3.entriesOn)(commonDir, "done").slice(-RECENT_MAIL),
          ...(0, import_queue3.entriesOn)(commonDir, "queue").slice(-RECENT_MAIL)
        ];
        const messages = [...new Map(entries.map((entry) => [entry.id, entry])).values()].flatMap((entry) => (0, import_queue3.readMessage)(commonDir, entry) ?? []).filter(({ box, senderBox }) => box.workspaceId === id || senderBox?.workspaceId === id);
        const mail = await (0, import_list2.explain)(project, messages);
        return forEachWidth((width) => (0, import_tabs.mailLines)(mail, width));
      },
      async Facts(state, { id, workspace, owner }) {
        const [commit, services] = await Promise.all([
          (0, import_diff.lastCommit)(workspace),
          owner.problems.has("config") ? [] : (0, import_services.listServices)(workspace)
        ]);
        return (width) => {
          const row = state.workspaces.find((other) => other.id === id);
          return row ? (0, import_tabs.workspaceFacts)(row, state.slow.get(id) ?? {}, { commit, services }, width) : [];
        };
      }
    };
  }
});

// src/dashboard/follow/issues.ts
var issues_exports = {};
__export(issues_exports, {
  followIssues: () => followIssues
});
function followIssues(state) {
  const syncedAt = /* @__PURE__ */ new Map();
  return async (everything) => {
    for (const { id, project, problems } of state.projects) {
      if (!project || problems.has("config") || !(0, import_queue4.usesGitHub)(project)) continue;
      if (!everything && Date.now() - (syncedAt.get(id) ?? 0) < SYNC_MS) continue;
      syncedAt.set(id, Date.now());
      await (0, import_start2.askWorker)("taskSync", { project }, void 0).then(
        () => problems.delete("issues"),
        (error) => problems.set("issues", (0, import_errors2.explain)(error).message)
      );
    }
  };
}
var import_errors2, import_queue4, import_start2, SYNC_MS;
var init_issues = __esm({
  "src/dashboard/follow/issues.ts"() {
    "use strict";
    import_errors2 = __toESM(require_errors(), 1);
    import_queue4 = __toESM(require_queue2(), 1);
    import_start2 = __toESM(require_start(), 1);
    SYNC_MS = 2 * 6e4;
  }
});

// herd:config/sources.ts
var require_sources = __commonJS({
  "herd:config/sources.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/sources.ts"]();
  }
});

// herd:config/user-file.ts
var require_user_file = __commonJS({
  "herd:config/user-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/user-file.ts"]();
  }
});

// herd:projects/list.ts
var require_list3 = __commonJS({
  "herd:projects/list.ts"(exports2, module2) {
    module2.exports = require("./projects.cjs")["projects/list.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:workspace/project.ts
var require_project = __commonJS({
  "herd:workspace/project.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/project.ts"]();
  }
});

// src/dashboard/follow/projects.ts
var projects_exports = {};
__export(projects_exports, {
  followProjects: () => followProjects
});
async function search(state, here) {
  const listed = await (0, import_list3.listProjects)();
  const isListed = listed.some(({ project }) => project?.commonDir === here?.commonDir);
  const current = here && !isListed ? await (0, import_project.projectAt)(here.folder) : void 0;
  const all = [
    ...listed,
    ...current ? [{ name: current.name, path: current.folder, repo: null, project: current }] : []
  ];
  const before = new Map(state.projects.map((owner) => [owner.id, owner]));
  const entries = all.map(({ name, path, repo, project }) => {
    const fresh = (0, import_state2.projectEntry)(name, project);
    return Object.assign(before.get(fresh.id) ?? fresh, { name, path, repo, project });
  });
  state.projects = [...new Set(entries)].sort(import_rows4.byName);
}
function followProjects(state, here) {
  const changed = changeDetector();
  let searchedAt = 0;
  return async (everything) => {
    const configs = state.projects.flatMap(
      ({ project }) => project ? [(0, import_node_path2.join)(project.root, import_sources.PROJECT_FILE)] : []
    );
    const stamp = (0, import_glance3.stampOf)([(0, import_node_path2.join)((0, import_paths.stateDir)(), "projects.json"), (0, import_user_file.userFilePath)(), ...configs]);
    const searches = changed("", stamp) || everything || Date.now() - searchedAt > SEARCH_MS;
    try {
      if (searches) {
        searchedAt = Date.now();
        await search(state, here);
      }
    } finally {
      for (const owner of state.projects) {
        if (!changed(owner.id, (0, import_glance3.workspacesStamp)(owner)) && !searches) continue;
        await (0, import_glance3.readPart)(owner, "config", () => owner.project?.config);
        await (0, import_glance3.readWorkspaces)(owner);
        await (0, import_promises.setImmediate)();
      }
    }
  };
}
var import_node_path2, import_promises, import_sources, import_user_file, import_list3, import_paths, import_project, import_glance3, import_rows4, import_state2, SEARCH_MS;
var init_projects = __esm({
  "src/dashboard/follow/projects.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    import_promises = require("node:timers/promises");
    import_sources = __toESM(require_sources(), 1);
    import_user_file = __toESM(require_user_file(), 1);
    import_list3 = __toESM(require_list3(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_project = __toESM(require_project(), 1);
    import_glance3 = __toESM(require_glance(), 1);
    import_rows4 = __toESM(require_rows(), 1);
    import_state2 = __toESM(require_state(), 1);
    init_pacing();
    SEARCH_MS = 6e4;
  }
});

// herd:container/state.ts
var require_state2 = __commonJS({
  "herd:container/state.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/state.ts"]();
  }
});

// herd:workspace/git-status.ts
var require_git_status = __commonJS({
  "herd:workspace/git-status.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/git-status.ts"]();
  }
});

// herd:workspace/pull-status.ts
var require_pull_status = __commonJS({
  "herd:workspace/pull-status.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/pull-status.ts"]();
  }
});

// herd:workspace/service-ports.ts
var require_service_ports = __commonJS({
  "herd:workspace/service-ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/service-ports.ts"]();
  }
});

// herd:workspace/standing.ts
var require_standing = __commonJS({
  "herd:workspace/standing.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/standing.ts"]();
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// herd:container/status.ts
var require_status = __commonJS({
  "herd:container/status.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/status.ts"]();
  }
});

// src/dashboard/follow/slow-facts.ts
var slow_facts_exports = {};
__export(slow_facts_exports, {
  followSlowFacts: () => followSlowFacts
});
async function readPorts(state, { id, workspace, outline }) {
  const ports = (0, import_service_ports.withServicePorts)(workspace, outline.ports);
  (0, import_state4.learn)(state, id, { ports, listening: await (0, import_summary.listeningPorts)(ports) });
}
async function readGit(state, rows) {
  for (const group of (0, import_rows5.groupBy)(rows, ({ owner }) => owner.id).values()) {
    const statuses = await (0, import_git_status.gitStatuses)(group.map(({ workspace }) => workspace));
    for (const [at, { id }] of group.entries()) (0, import_state4.learn)(state, id, { git: statuses[at] });
  }
}
async function readStandings(state, rows) {
  const known = rows.filter(({ id }) => state.slow.get(id)?.git);
  const found = await (0, import_standing.standings)(known.map(({ workspace }) => workspace)).catch(() => []);
  for (const [at, { id }] of known.entries()) {
    const git = state.slow.get(id)?.git;
    if (git) (0, import_state4.learn)(state, id, { git: { ...git, ...found[at] } });
  }
}
async function containerOf({ workspace }) {
  const { containerStatus } = await Promise.resolve().then(() => __toESM(require_status(), 1));
  return containerStatus(workspace).catch((error) => ({ state: "unknown", problem: (0, import_errors3.explain)(error).message }));
}
function followSlowFacts({ state, repaint }) {
  const changed = changeDetector();
  const [readAt, containerAt, settlesAt] = [
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map()
  ];
  let [turnAt, turns, pullsAt] = [Date.now(), 0, 0];
  function nextInTurn() {
    if (Date.now() - turnAt < TURN_MS) return [];
    turnAt = Date.now();
    const age = ({ id, panes }) => {
      const read = readAt.get(id) ?? 0;
      return (turnAt - read) * (panes.some(({ activity }) => activity * 1e3 > read) ? 20 : 1);
    };
    const row = turns++ % 2 === 0 && (0, import_rows5.selectedWorkspace)(state) || state.workspaces.toSorted((a, b) => age(b) - age(a))[0];
    return row ? [row] : [];
  }
  const stampFor = ({ workspace, outline, panes }) => [
    (0, import_glance4.stampOf)([workspace.gitDir]),
    outline.state,
    Object.values(outline.ports),
    panes.map(({ pid, dead }) => dead || pid)
  ].join();
  async function readContainers(everything) {
    for (const row of state.workspaces.filter(({ workspace }) => (0, import_state3.hasContainer)(workspace))) {
      const stamp = (0, import_glance4.stampOf)([
        (0, import_node_path3.join)(row.workspace.folder, "container"),
        (0, import_node_path3.join)(row.workspace.folder, "container/state.json")
      ]);
      const isOld = Date.now() - (containerAt.get(row.id) ?? 0) > CONTAINER_MS * containerAt.size;
      const isNews = changed(
        `container ${row.id}`,
        `${stamp} ${JSON.stringify(state.slow.get(row.id)?.git)}`
      );
      if (!isNews && !isOld && !everything) continue;
      containerAt.set(row.id, Date.now());
      (0, import_state4.learn)(state, row.id, { container: await containerOf(row) });
      repaint();
    }
  }
  return async (everything) => {
    const marked = state.workspaces.filter((row) => changed(row.id, stampFor(row)) || everything);
    for (const { id } of marked) if (readAt.has(id)) settlesAt.set(id, Date.now() + SETTLING_MS);
    const due = /* @__PURE__ */ new Set([...marked, ...nextInTurn()]);
    for (const [id, rows] of (0, import_rows5.groupBy)(state.workspaces, ({ owner }) => owner.id)) {
      const stamp = (0, import_glance4.stampOf)([...REFS.map((name) => (0, import_node_path3.join)(id, name)), id]);
      if (changed(`refs ${id}`, stamp)) await readStandings(state, rows);
      if (Date.now() - pullsAt < PULLS_MS && !rows.some((row) => marked.includes(row))) continue;
      const pulls = await (0, import_pull_status.cachedPulls)(rows.map(({ workspace }) => workspace));
      for (const [at, row] of rows.entries()) (0, import_state4.learn)(state, row.id, { pull: pulls[at] });
    }
    if (Date.now() - pullsAt >= PULLS_MS) pullsAt = Date.now();
    for (const row of state.workspaces)
      if (!due.has(row) && (settlesAt.get(row.id) ?? 0) > Date.now()) await readPorts(state, row);
    while (due.size > 0) {
      const inView = new Set(
        (0, import_rows5.shownWorkspaces)(state).slice(state.cursors.workspaces.top).map(({ id }) => id)
      );
      const batch = [...due].sort((a, b) => Number(inView.has(b.id)) - Number(inView.has(a.id))).slice(0, BATCH);
      await readGit(state, batch);
      for (const row of batch) {
        await readPorts(state, row);
        readAt.set(row.id, Date.now());
        due.delete(row);
      }
      repaint();
    }
    await readContainers(everything);
  };
}
var import_node_path3, import_state3, import_errors3, import_git_status, import_pull_status, import_service_ports, import_standing, import_summary, import_glance4, import_rows5, import_state4, BATCH, TURN_MS, PULLS_MS, CONTAINER_MS, SETTLING_MS, REFS;
var init_slow_facts = __esm({
  "src/dashboard/follow/slow-facts.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_state3 = __toESM(require_state2(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_git_status = __toESM(require_git_status(), 1);
    import_pull_status = __toESM(require_pull_status(), 1);
    import_service_ports = __toESM(require_service_ports(), 1);
    import_standing = __toESM(require_standing(), 1);
    import_summary = __toESM(require_summary(), 1);
    import_glance4 = __toESM(require_glance(), 1);
    import_rows5 = __toESM(require_rows(), 1);
    import_state4 = __toESM(require_state(), 1);
    init_pacing();
    BATCH = 8;
    TURN_MS = 5e3;
    PULLS_MS = 1e4;
    CONTAINER_MS = 6e4;
    SETTLING_MS = 15e3;
    REFS = ["refs/heads", "refs/remotes/origin", "packed-refs", "reftable"];
  }
});

// herd:dashboard/jobs/unread.ts
var require_unread = __commonJS({
  "herd:dashboard/jobs/unread.ts"(exports2, module2) {
    module2.exports = require("./dashboard-jobs.cjs")["dashboard/jobs/unread.ts"]();
  }
});

// src/dashboard/follow/unread.ts
var unread_exports = {};
__export(unread_exports, {
  followUnread: () => followUnread
});
function followUnread(session) {
  return async () => {
    for (const failure of (0, import_unread.unreadFailures)()) (0, import_start3.showFailure)(session, failure);
  };
}
var import_start3, import_unread;
var init_unread = __esm({
  "src/dashboard/follow/unread.ts"() {
    "use strict";
    import_start3 = __toESM(require_start(), 1);
    import_unread = __toESM(require_unread(), 1);
  }
});

// src/dashboard/follow/follow.ts
var follow_exports = {};
__export(follow_exports, {
  follow: () => follow
});
function follow(session, here, restedFor) {
  const { state } = session;
  const told = /* @__PURE__ */ new Set();
  const tell = (thrown) => {
    const { message } = (0, import_errors4.explain)(thrown);
    if (!told.has(message)) session.fail("Could not read", message);
    told.add(message);
  };
  const quick = [followStores(state), followUnread(session)];
  const [projects, detail] = [followProjects(state, here), followDetail(session)];
  const slow = [followSlowFacts(session), followConflicts(session), followIssues(state), detail].map(
    (work) => oneAtATime((everything) => work(everything).then(session.repaint, tell))
  );
  let timer;
  let [lastScreen2, dueAt] = ["", 0];
  function lookAgainIn(ms) {
    clearTimeout(timer);
    dueAt = Date.now() + ms;
    timer = setTimeout(() => look(false), ms);
  }
  const look = oneAtATime(async (everything) => {
    const row = state.list === "workspaces" && state.tab === "Screen" ? (0, import_rows6.selectedWorkspace)(state) : void 0;
    const subject = (0, import_rows6.detailSubject)(state);
    const seen = await (0, import_glance5.lookAtTmux)(row && (0, import_rows6.shownPane)(state, row)?.id).catch(tell);
    await projects(everything).catch(tell);
    for (const read of quick) await read(everything).catch(tell);
    try {
      (0, import_glance5.showPanes)(state, seen?.panes ?? []);
    } catch (error) {
      tell(error);
    }
    const screen = seen?.screen ?? "";
    if (screen && subject === (0, import_rows6.detailSubject)(state)) state.detail = screenDetail(subject, screen);
    state.searched = true;
    session.repaint();
    for (const work of slow) void work(everything);
    const isAttended = restedFor() < ATTENDED_MS || state.jobs.size > 0;
    lookAgainIn(isAttended ? PACE.attended : screen === lastScreen2 ? PACE.quiet : PACE.lively);
    lastScreen2 = screen;
  });
  lookAgainIn(0);
  let settling;
  return {
    refresh: (everything = false) => look(everything),
    showDetail() {
      if (dueAt > Date.now() + PACE.attended) lookAgainIn(PACE.attended);
      clearTimeout(settling);
      settling = setTimeout(() => slow.at(-1)?.(false), 25);
    }
  };
}
var import_errors4, import_glance5, import_rows6, PACE, ATTENDED_MS;
var init_follow = __esm({
  "src/dashboard/follow/follow.ts"() {
    "use strict";
    import_errors4 = __toESM(require_errors(), 1);
    import_glance5 = __toESM(require_glance(), 1);
    import_rows6 = __toESM(require_rows(), 1);
    init_conflicts();
    init_detail();
    init_issues();
    init_pacing();
    init_projects();
    init_slow_facts();
    init_stores();
    init_unread();
    PACE = { attended: 500, lively: 1500, quiet: 2500 };
    ATTENDED_MS = 1e4;
  }
});

// <stdin>
module.exports = {
  "dashboard/follow/conflicts.ts": () => (init_conflicts(), __toCommonJS(conflicts_exports)),
  "dashboard/follow/detail.ts": () => (init_detail(), __toCommonJS(detail_exports)),
  "dashboard/follow/follow.ts": () => (init_follow(), __toCommonJS(follow_exports)),
  "dashboard/follow/issues.ts": () => (init_issues(), __toCommonJS(issues_exports)),
  "dashboard/follow/pacing.ts": () => (init_pacing(), __toCommonJS(pacing_exports)),
  "dashboard/follow/projects.ts": () => (init_projects(), __toCommonJS(projects_exports)),
  "dashboard/follow/slow-facts.ts": () => (init_slow_facts(), __toCommonJS(slow_facts_exports)),
  "dashboard/follow/stores.ts": () => (init_stores(), __toCommonJS(stores_exports)),
  "dashboard/follow/unread.ts": () => (init_unread(), __toCommonJS(unread_exports))
};
