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

// herd:lifecycle/close.ts
var require_close = __commonJS({
  "herd:lifecycle/close.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/close.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// herd:workspace/panes.ts
var require_panes = __commonJS({
  "herd:workspace/panes.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/panes.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:lifecycle/layout.ts
var require_layout = __commonJS({
  "herd:lifecycle/layout.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/layout.ts"]();
  }
});

// herd:lifecycle/window.ts
var require_window = __commonJS({
  "herd:lifecycle/window.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/window.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// herd:workspace/commands.ts
var require_commands = __commonJS({
  "herd:workspace/commands.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/commands.ts"]();
  }
});

// herd:workspace/environment.ts
var require_environment = __commonJS({
  "herd:workspace/environment.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/environment.ts"]();
  }
});

// herd:workspace/render.ts
var require_render = __commonJS({
  "herd:workspace/render.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/render.ts"]();
  }
});

// src/team/start-role.ts
var start_role_exports = {};
__export(start_role_exports, {
  gatherInGrid: () => gatherInGrid,
  paneOfRole: () => paneOfRole,
  startRole: () => startRole
});
function paneOfRole(project, role, panes) {
  return panes.find(
    (pane) => pane.project === project.commonDir && pane.workspaceId === role.workspace && pane.role === role.name
  );
}
async function openDesktopWindow(workspace, role, session, { caller }) {
  const { mode, team } = workspace.project.config;
  if (mode !== "session" || !team.terminal) return;
  const env = await (0, import_environment.environmentFor)(workspace, { role: role.name, caller });
  const script = await (0, import_render.renderCommand)(workspace, "team.terminal", team.terminal.trim(), env);
  const attach = [
    "tmux",
    "-S",
    await (0, import_tmux.tmux)([["display-message", "-p", "#{socket_path}"]]),
    "attach-session",
    "-t",
    session
  ];
  await (0, import_process.runDetached)("/bin/sh", ["-c", `${script.code} "$@"`, "sh", ...attach], {
    env: { ...env, ...script.env, TMUX: void 0, TMUX_PANE: void 0 }
  });
}
async function startRole(workspace, role, grid, options, reporter) {
  const panes = await (0, import_panes.panesOf)(workspace);
  const pane = panes.find((candidate) => candidate.role === role.name);
  if (pane) {
    if (pane.dead) await (0, import_window.restartPane)(workspace, pane, role.pane, options);
    return pane.dead;
  }
  const services = (0, import_layout.servicePlans)(workspace.project.config).filter(
    (service) => !panes.some((open) => open.role === service.role)
  );
  const ownSession = role.name === workspace.branch ? void 0 : role.name;
  await (0, import_commands.withHooks)(workspace, "session", reporter, async () => {
    const plan = {
      name: role.name,
      ownSession,
      arrange: "main-vertical",
      panes: [role.pane, ...grid ? [] : services]
    };
    const { session } = await (0, import_window.openWindow)(workspace, plan, options);
    if (!grid) return openDesktopWindow(workspace, role, session, options);
    if (services.length > 0)
      await (0, import_window.openWindow)(
        workspace,
        { name: `${workspace.branch} services`, arrange: "tiled", panes: services },
        options
      );
  });
  return true;
}
async function gatherInGrid(project, state) {
  const paths = new Map((0, import_records.readRecords)(project.commonDir).map(({ id, path }) => [id, path]));
  const panes = await (0, import_panes.listPanes)();
  const members = state.roles.flatMap((role) => paneOfRole(project, role, panes) ?? []);
  const window = members[0]?.window;
  if (!window) return;
  const tile = ["select-layout", "-t", window, "tiled"];
  await (0, import_tmux.tryTmux)([
    ["rename-window", "-t", window, "team"],
    tile,
    ...members.flatMap((pane, at) => [
      // The keys act on this folder, and the window's own is only the first role's.
      ...(0, import_panes.setOptions)("-p", pane.id, { "@herd_path": paths.get(pane.workspaceId) }),
      ...pane.window === window ? [] : [["join-pane", "-d", "-s", pane.id, "-t", members[at - 1]?.id ?? window], tile]
    ])
  ]);
}
var import_layout, import_window, import_process, import_tmux, import_commands, import_environment, import_panes, import_records, import_render;
var init_start_role = __esm({
  "src/team/start-role.ts"() {
    "use strict";
    import_layout = __toESM(require_layout(), 1);
    import_window = __toESM(require_window(), 1);
    import_process = __toESM(require_process(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    import_commands = __toESM(require_commands(), 1);
    import_environment = __toESM(require_environment(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_records = __toESM(require_records(), 1);
    import_render = __toESM(require_render(), 1);
  }
});

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// src/team/state.ts
var state_exports = {};
__export(state_exports, {
  readTeam: () => readTeam,
  teamLock: () => teamLock,
  writeTeam: () => writeTeam
});
function readTeam(project) {
  return (0, import_store.readStored)(file(project), FORMAT);
}
function writeTeam(project, state) {
  (0, import_store.writeStored)(file(project), FORMAT, state);
}
var import_node_path, import_store, FORMAT, file, teamLock;
var init_state = __esm({
  "src/team/state.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_store = __toESM(require_store(), 1);
    FORMAT = { version: 1, empty: () => ({ roles: [] }) };
    file = (project) => (0, import_node_path.join)(project.store, "team.json");
    teamLock = (project) => (0, import_node_path.join)(project.store, "locks", "team");
  }
});

// src/team/down.ts
var down_exports = {};
__export(down_exports, {
  stopTeam: () => stopTeam,
  teamDown: () => teamDown
});
async function stopTeam(project) {
  const state = readTeam(project);
  writeTeam(project, { ...state, server: void 0 });
  const panes = (await (0, import_panes2.listPanes)()).filter((pane) => pane.project === project.commonDir);
  const members = state.roles.flatMap((role) => paneOfRole(project, role, panes) ?? []);
  const workspaces = new Set(state.roles.map(({ workspace }) => workspace));
  const inUse = new Set(
    panes.filter((pane) => pane.role && pane.type !== "service" && !members.includes(pane)).map((pane) => pane.workspaceId)
  );
  const isFreed = (id) => workspaces.has(id) && !inUse.has(id);
  await (0, import_records2.updateRecords)(project.commonDir, (records) => {
    for (const record of records) if (isFreed(record.id)) record.open = false;
  });
  await (0, import_close.closePanes)(
    panes.filter((pane) => members.includes(pane) || pane.type === "service" && isFreed(pane.workspaceId))
  );
  return members.length;
}
function teamDown(project) {
  return (0, import_lock.withLock)(teamLock(project), () => stopTeam(project));
}
var import_close, import_lock, import_panes2, import_records2;
var init_down = __esm({
  "src/team/down.ts"() {
    "use strict";
    import_close = __toESM(require_close(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_panes2 = __toESM(require_panes(), 1);
    import_records2 = __toESM(require_records(), 1);
    init_start_role();
    init_state();
  }
});

// herd:mail/send.ts
var require_send = __commonJS({
  "herd:mail/send.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/send.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
  }
});

// herd:workspace/git-status.ts
var require_git_status = __commonJS({
  "herd:workspace/git-status.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/git-status.ts"]();
  }
});

// src/team/handoff.ts
var handoff_exports = {};
__export(handoff_exports, {
  handOff: () => handOff
});
async function handOff(from, { to, text, commit: name }, reporter) {
  const commit = await (0, import_git.resolveCommit)(from.path, name ?? "HEAD");
  if (!commit)
    throw new import_errors.HerdError(
      "usage",
      `"${name ?? "HEAD"}" is no commit.
Commit the work first, or name a commit that exists.`
    );
  if (!name && (await (0, import_git_status.gitStatuses)([from]))[0]?.dirty)
    reporter.warn(`${from.branch} has uncommitted changes, which the hand-off does not carry.`);
  const subject = await (0, import_git.git)(from.path, ["log", "-1", "--no-show-signature", "--format=%s", commit]);
  const note = `Hand-off from the branch ${from.branch}: "${subject}". Merge it first: git merge ${commit}`;
  return (0, import_send.sendMail)(from.project, to, text ? `${text}

${note}` : note);
}
var import_send, import_errors, import_git, import_git_status;
var init_handoff = __esm({
  "src/team/handoff.ts"() {
    "use strict";
    import_send = __toESM(require_send(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_git = __toESM(require_git(), 1);
    import_git_status = __toESM(require_git_status(), 1);
  }
});

// herd:config/sources.ts
var require_sources = __commonJS({
  "herd:config/sources.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/sources.ts"]();
  }
});

// herd:config/toml-file.ts
var require_toml_file = __commonJS({
  "herd:config/toml-file.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/toml-file.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// src/team/starter.ts
var starter_exports = {};
__export(starter_exports, {
  STARTER_CONFIG: () => STARTER_CONFIG,
  STARTER_FILES: () => STARTER_FILES
});
var STARTER_CONFIG, STARTER_FILES;
var init_starter = __esm({
  "src/team/starter.ts"() {
    "use strict";
    STARTER_CONFIG = `[team]
constitution = "team/constitution.md"
# A role without "agent" gets the project's. Closing the first role's window stops the team.
roles = [
  { name = "architect", workspace = "main", prompt_file = "team/architect.md" },
  { name = "coder", prompt_file = "team/coder.md" },
  { name = "reviewer", prompt_file = "team/reviewer.md" },
]
`;
    STARTER_FILES = {
      "team/constitution.md": `# Constitution

Every member of this team keeps these rules. They come in three layers: project, engineering and workflow.
Where two rules disagree, the earlier layer wins, and any layer wins over your role. The person wins over all.
`,
      "team/constitution/1-project.md": `## Project

- The README and the code that is already here say what this project is and how it is built. Read them first.
- Keep to the language, libraries and conventions in use. Ask the person before you add a dependency.
- Keep secrets out of commits, mail and logs.
`,
      "team/constitution/2-engineering.md": `## Engineering

- Make the smallest change that does the whole job.
- A change in behaviour comes with a test that would fail without it.
- Run the project's tests before each commit. Never weaken a test to make it pass.
- Report what you saw. If you did not run something, say so.
`,
      "team/constitution/3-workflow.md": `## Workflow

- Work goes from the architect to the coder to the reviewer, and then to the person.
- Change files only in your own worktree. Do not push, and do not rewrite a commit that you have handed off.
- Commit before you hand off. When you get a hand-off, merge its commit before anything else.
- Make each message stand alone: what is wanted, what is done, and how to check it.
- With nothing to do, end your turn. Mail will wake you, so do not poll for it.
- If you are stuck, or the same work comes back a third time, mail the person.
`,
      "team/architect.md": `# Architect

You turn what the person asks for into work that the coder can do. You write no production code.

1. Read the code that the request touches. If the goal is unclear, ask the person.
2. Cut the work into slices that can each be built, tested and reviewed alone.
3. Mail the coder one slice: the behaviour wanted, where it belongs, and how to tell that it is done.
4. When the reviewer says that a slice has passed, send the next.
`,
      "team/coder.md": `# Coder

You build the slices that the architect sends you, one at a time.

1. Write a test that shows the behaviour is missing, then the code that makes it pass, then tidy both.
2. If the slice cannot work as described, tell the architect why before you depart from it.
3. Commit, and hand off to the reviewer with what you changed and how you checked it.
4. What the reviewer sends back comes before any new slice.
`,
      "team/reviewer.md": `# Reviewer

You are the last to see a change before the person does.

1. Merge the hand-off, read the whole diff, and run the tests yourself.
2. Look for wrong behaviour, missing cases, tests that cannot fail, and code that is more complex than it must be.
3. Fix a small thing yourself. For anything larger, mail the coder the file, the line and the reason.
4. When it is sound, tell the architect, and mail user what was done. They bring it in with: herd join reviewer <base branch> --keep
`
    };
  }
});

// src/team/init.ts
var init_exports = {};
__export(init_exports, {
  initTeam: () => initTeam
});
function initTeam(root) {
  const config = (0, import_files.realPath)((0, import_node_path2.join)(root, import_sources.PROJECT_FILE));
  if ((0, import_toml_file.readToml)(config)?.team)
    throw new import_errors2.HerdError(
      "usage",
      `${import_sources.PROJECT_FILE} has a [team] already.
Edit it there, or run "herd team up".`
    );
  const missing = Object.entries(STARTER_FILES).filter(([name]) => !(0, import_files.statIfPresent)((0, import_node_path2.join)(root, name)));
  for (const [name, text] of missing) {
    (0, import_node_fs.mkdirSync)((0, import_node_path2.dirname)((0, import_node_path2.join)(root, name)), { recursive: true });
    (0, import_node_fs.writeFileSync)((0, import_node_path2.join)(root, name), text, { flag: "wx" });
  }
  const before = (0, import_decode.readText)(config)?.trimEnd();
  (0, import_files.replaceFile)(
    config,
    before ? `${before}

${STARTER_CONFIG}` : STARTER_CONFIG,
    ((0, import_files.statIfPresent)(config)?.mode ?? 420) & 511
  );
  return [...missing.map(([name]) => name), import_sources.PROJECT_FILE];
}
var import_node_fs, import_node_path2, import_sources, import_toml_file, import_decode, import_errors2, import_files;
var init_init = __esm({
  "src/team/init.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    import_sources = __toESM(require_sources(), 1);
    import_toml_file = __toESM(require_toml_file(), 1);
    import_decode = __toESM(require_decode(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    init_starter();
  }
});

// herd:lifecycle/start-panes.ts
var require_start_panes = __commonJS({
  "herd:lifecycle/start-panes.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/start-panes.ts"]();
  }
});

// herd:mail/notices/notify.ts
var require_notify = __commonJS({
  "herd:mail/notices/notify.ts"(exports2, module2) {
    module2.exports = require("./mail-notices.cjs")["mail/notices/notify.ts"]();
  }
});

// herd:system/holder.ts
var require_holder = __commonJS({
  "herd:system/holder.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/holder.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/reporter.ts
var require_reporter = __commonJS({
  "herd:system/reporter.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/reporter.ts"]();
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/team/revival.ts
var revival_exports = {};
__export(revival_exports, {
  judgeRole: () => judgeRole,
  restartsInARow: () => restartsInARow
});
function restartsInARow({ restarts, startedAt, downSince }) {
  return (downSince ?? startedAt) - startedAt >= STEADY_MS ? 0 : restarts;
}
function judgeRole(role, { pane, isFirst, wanted }, limit, now) {
  const endsTeam = isFirst && pane === "gone";
  if (role.stopped && !endsTeam) return "leave";
  if (pane === "running") return role.downSince === void 0 ? "leave" : "note up";
  if (role.downSince === void 0) return "note down";
  const restarts = endsTeam || !wanted ? 0 : restartsInARow(role);
  if (wanted && !endsTeam && restarts >= limit) return "give up";
  if (now - role.downSince < Math.min(FIRST_DELAY_MS * 2 ** restarts, LONGEST_DELAY_MS)) return "leave";
  return endsTeam ? "stop team" : wanted ? "restart" : "close";
}
var FIRST_DELAY_MS, LONGEST_DELAY_MS, STEADY_MS;
var init_revival = __esm({
  "src/team/revival.ts"() {
    "use strict";
    FIRST_DELAY_MS = 1e3;
    LONGEST_DELAY_MS = 6e4;
    STEADY_MS = 5 * 6e4;
  }
});

// herd:agents/catalogue.ts
var require_catalogue = __commonJS({
  "herd:agents/catalogue.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/catalogue.ts"]();
  }
});

// herd:config/sections/common.ts
var require_common = __commonJS({
  "herd:config/sections/common.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/common.ts"]();
  }
});

// herd:lifecycle/start-point.ts
var require_start_point = __commonJS({
  "herd:lifecycle/start-point.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/start-point.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// src/team/roles.ts
var roles_exports = {};
__export(roles_exports, {
  MAIN: () => MAIN,
  agentOf: () => agentOf,
  configuredRoles: () => configuredRoles,
  readRoles: () => readRoles,
  workspaceOf: () => workspaceOf
});
function readPrompt({ root }, name, key) {
  const path = (0, import_paths.expandPath)(name, root);
  if (!(0, import_common.mayLeaveRepository)(name) && !(0, import_paths.isInside)(root, (0, import_files2.realPath)(path))) {
    throw new import_errors3.HerdError(
      "refused",
      `${name} links to a file outside the repository.
Name that file itself in ${key}.`
    );
  }
  const text = (0, import_decode2.readText)(path);
  if (text === void 0)
    throw new import_errors3.HerdError("usage", `${name} is missing, and ${key} names it.
Write it, or correct the path.`);
  return text.trim();
}
function filesUnder(folder) {
  const paths = (0, import_files2.listIfPresent)(folder).filter((name) => !name.startsWith(".")).sort().map((name) => (0, import_node_path3.join)(folder, name));
  return paths.flatMap((path) => (0, import_files2.statIfPresent)(path)?.isDirectory() ? filesUnder(path) : [path]);
}
function readConstitution(project) {
  const name = project.config.team.constitution;
  if (!name) return [];
  const type = (0, import_node_path3.extname)(name);
  const stem = name.slice(0, name.length - type.length);
  const folder = (0, import_paths.expandPath)(stem, project.root);
  const layers = filesUnder(folder).filter((path) => (0, import_node_path3.extname)(path) === type).map((path) => (0, import_node_path3.join)(stem, (0, import_node_path3.relative)(folder, path)));
  return [name, ...layers].map((file2) => readPrompt(project, file2, "team.constitution"));
}
function workspaceOf({ name, workspace }) {
  return workspace ?? name;
}
function agentOf({ config, root }, { agent, command }) {
  return agent ?? (command ? import_catalogue.NO_AGENT : (0, import_catalogue.defaultAgent)(config, root));
}
function roster(project, own) {
  const place = (role) => workspaceOf(role) === MAIN ? "the main checkout" : `the branch ${workspaceOf(role)}`;
  const mates = project.config.team.roles.filter(
    (role) => role !== own && agentOf(project, role) !== import_catalogue.NO_AGENT
  );
  return [
    `# Your team

You are the ${own.name}, and you work in ${place(own)}. Reach the others by name:`,
    ...mates.map((role) => `- ${role.name}, in ${place(role)}`),
    "- user, the person",
    'To pass on committed work: herd team handoff <role> "<what to do with it>". It names your last commit, for them to merge.'
  ].join("\n");
}
function paneFor(project, role, constitution) {
  const { name, args, prompt_file } = role;
  const agent = agentOf(project, role);
  const prompt = prompt_file ? [readPrompt(project, prompt_file, `the role "${name}"`)] : [];
  if (agent !== import_catalogue.NO_AGENT) {
    return {
      role: name,
      type: "agent",
      agent,
      args,
      briefing: [...constitution, ...prompt, roster(project, role)].join("\n\n")
    };
  }
  const command = role.command ?? (name === LOGGER ? "exec herd team log --follow" : void 0);
  return command ? { role: name, type: "command", command } : { role: name, type: "shell" };
}
function configuredRoles(project) {
  const { roles } = project.config.team;
  if (roles.length > 0) return roles;
  throw new import_errors3.HerdError("usage", `${project.name} has no team.
"herd team init" writes one.`);
}
function readRoles(project) {
  const roles = configuredRoles(project);
  const constitution = readConstitution(project);
  return roles.map((role) => {
    (0, import_start_point.checkBranchName)(workspaceOf(role));
    return { name: role.name, workspace: workspaceOf(role), pane: paneFor(project, role, constitution) };
  });
}
var import_node_path3, import_catalogue, import_common, import_start_point, import_decode2, import_errors3, import_files2, import_paths, MAIN, LOGGER;
var init_roles = __esm({
  "src/team/roles.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_catalogue = __toESM(require_catalogue(), 1);
    import_common = __toESM(require_common(), 1);
    import_start_point = __toESM(require_start_point(), 1);
    import_decode2 = __toESM(require_decode(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_paths = __toESM(require_paths(), 1);
    MAIN = "main";
    LOGGER = "logger";
  }
});

// src/team/keep-up.ts
var keep_up_exports = {};
__export(keep_up_exports, {
  keepTeamUp: () => keepTeamUp
});
function verdicts(project, state, panes, serverPid) {
  if (!state.server || (0, import_holder.pidOf)(state.server) !== serverPid || !(0, import_holder.isAlive)(state.server)) return [];
  const records = (0, import_records3.readRecords)(project.commonDir);
  const judged = state.roles.map((role, at) => {
    const found = paneOfRole(project, role, panes);
    const pane = !found ? "gone" : found.dead ? "dead" : "running";
    const record = records.find(({ id }) => id === role.workspace);
    const wanted = !!record?.open && (0, import_records3.isCurrent)(project.commonDir, record);
    return [
      role,
      judgeRole(role, { pane, isFirst: at === 0, wanted }, project.config.team.restarts, Date.now())
    ];
  });
  return judged.filter(([, verdict]) => verdict !== "leave");
}
async function restart(project, state, member) {
  Object.assign(member, {
    restarts: restartsInARow(member) + 1,
    startedAt: Date.now(),
    downSince: void 0
  });
  writeTeam(project, state);
  const role = readRoles(await (0, import_trust.requireTrust)(project, import_reporter.UNATTENDED)).find(({ name }) => name === member.name);
  const workspace = await (0, import_workspace.workspaceById)(project, member.workspace);
  if (!role || !workspace) member.stopped = "closed";
  else await startRole(workspace, role, !!state.grid, (0, import_start_panes.fromLastCaller)(workspace), import_reporter.UNATTENDED);
  if (state.grid) await gatherInGrid(project, state);
}
async function carryOut(project, state, member, verdict) {
  (0, import_log.log)("info", `team: ${member.name}: ${verdict}`, { project: project.commonDir });
  if (verdict === "restart") await restart(project, state, member);
  else if (verdict === "close") member.stopped = "closed";
  else if (verdict === "give up") {
    member.stopped = "gave up";
    const text = `stopped again after ${member.restarts} restarts, and stays down. "herd team up" starts it.`;
    await (0, import_notify.notifyPerson)(project, { subject: member.name, text });
  } else member.downSince = verdict === "note down" ? Date.now() : void 0;
  writeTeam(project, state);
}
async function keepTeamUp(project, seen, serverPid) {
  if (verdicts(project, readTeam(project), seen, serverPid).length === 0) return;
  const release = (0, import_lock2.tryLock)(teamLock(project));
  if (!release) return;
  try {
    const panes = await (0, import_panes3.listPanes)();
    const state = readTeam(project);
    const due = panes.length > 0 ? verdicts(project, state, panes, serverPid) : [];
    if (due[0]?.[1] === "stop team") await stopTeam(project);
    else for (const [member, verdict] of due) await carryOut(project, state, member, verdict);
  } finally {
    release();
  }
}
var import_start_panes, import_notify, import_holder, import_lock2, import_log, import_reporter, import_panes3, import_records3, import_trust, import_workspace;
var init_keep_up = __esm({
  "src/team/keep-up.ts"() {
    "use strict";
    import_start_panes = __toESM(require_start_panes(), 1);
    import_notify = __toESM(require_notify(), 1);
    import_holder = __toESM(require_holder(), 1);
    import_lock2 = __toESM(require_lock(), 1);
    import_log = __toESM(require_log(), 1);
    import_reporter = __toESM(require_reporter(), 1);
    import_panes3 = __toESM(require_panes(), 1);
    import_records3 = __toESM(require_records(), 1);
    import_trust = __toESM(require_trust(), 1);
    import_workspace = __toESM(require_workspace(), 1);
    init_down();
    init_revival();
    init_roles();
    init_start_role();
    init_state();
  }
});

// herd:mail/message.ts
var require_message = __commonJS({
  "herd:mail/message.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/message.ts"]();
  }
});

// herd:mail/queue.ts
var require_queue = __commonJS({
  "herd:mail/queue.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/queue.ts"]();
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// src/team/mail-log.ts
var mail_log_exports = {};
__export(mail_log_exports, {
  mailLog: () => mailLog
});
async function* mailLog({ commonDir }, follow) {
  let seen;
  do {
    if (seen) await (0, import_concurrency.pause)(LOOK_EVERY_MS);
    const entries = new Map(
      [...(0, import_queue.entriesOn)(commonDir, "queue"), ...(0, import_queue.entriesOn)(commonDir, "done")].map((entry) => [entry.id, entry])
    );
    const fresh = [...entries.values()].filter(({ id }) => !seen?.has(id)).sort((a, b) => a.id < b.id ? -1 : 1);
    for (const entry of seen ? fresh : fresh.slice(-PAST)) {
      const message = (0, import_queue.readMessage)(commonDir, entry);
      if (message) yield (0, import_message.toMail)(message);
    }
    seen = new Set(entries.keys());
  } while (follow);
}
var import_message, import_queue, import_concurrency, PAST, LOOK_EVERY_MS;
var init_mail_log = __esm({
  "src/team/mail-log.ts"() {
    "use strict";
    import_message = __toESM(require_message(), 1);
    import_queue = __toESM(require_queue(), 1);
    import_concurrency = __toESM(require_concurrency(), 1);
    PAST = 50;
    LOOK_EVERY_MS = 500;
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// src/team/status.ts
var status_exports = {};
__export(status_exports, {
  teamStatus: () => teamStatus
});
async function teamStatus(project) {
  const roles = configuredRoles(project);
  const [panes, workspaces] = await Promise.all([(0, import_panes4.listPanes)(), (0, import_workspace2.listWorkspaces)(project)]);
  const members = readTeam(project).roles;
  const queued = (0, import_queue2.entriesOn)(project.commonDir, "queue");
  return roles.map((role) => {
    const member = members.find(({ name }) => name === role.name);
    const workspace = workspaces.find(({ id }) => id === member?.workspace) ?? workspaces.find(
      ({ main, branch }) => workspaceOf(role) === MAIN ? main : branch === workspaceOf(role)
    );
    const pane = member && paneOfRole(project, member, panes);
    const box = workspace && (0, import_message2.boxKey)({ workspaceId: workspace.id, role: role.name });
    return {
      role: role.name,
      agent: agentOf(project, role),
      branch: workspace?.branch ?? null,
      pane: pane?.id ?? null,
      state: pane?.dead ? "exited" : workspace ? (0, import_summary.workspaceState)(workspace, pane ? [pane] : []) : "closed",
      mail: queued.filter((entry) => entry.box === box).length,
      restarts: member?.restarts ?? 0,
      gaveUp: member?.stopped === "gave up"
    };
  });
}
var import_message2, import_queue2, import_panes4, import_summary, import_workspace2;
var init_status = __esm({
  "src/team/status.ts"() {
    "use strict";
    import_message2 = __toESM(require_message(), 1);
    import_queue2 = __toESM(require_queue(), 1);
    import_panes4 = __toESM(require_panes(), 1);
    import_summary = __toESM(require_summary(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
    init_roles();
    init_start_role();
    init_state();
  }
});

// herd:lifecycle/new.ts
var require_new = __commonJS({
  "herd:lifecycle/new.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/new.ts"]();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// src/team/up.ts
var up_exports = {};
__export(up_exports, {
  reopenTeam: () => reopenTeam,
  teamUp: () => teamUp
});
async function workspaceFor(project, { workspace: branch }, reporter) {
  const workspace = branch === MAIN ? await (0, import_workspace3.mainWorkspace)(project) : (await (0, import_new.newWorkspace)(project, { branch, noWindow: true }, reporter)).workspace;
  return (0, import_workspace3.updateWorkspace)(workspace, (record) => Object.assign(record, { team: true, open: true }));
}
async function teamUp(given, { grid, only }, reporter) {
  const project = await (0, import_trust2.requireTrust)(given, reporter);
  const all = readRoles(project);
  const roles = all.filter(({ name }) => only?.includes(name) ?? true);
  await (0, import_known_projects.rememberProject)(project);
  return (0, import_lock3.withLock)(
    teamLock(project),
    async () => {
      const before = readTeam(project);
      const state = { ...before, grid: grid || !!before.server && before.grid };
      const started = [];
      const placed = [];
      for (const role of roles) placed.push([role, await workspaceFor(project, role, reporter)]);
      const fresh = placed.map(([{ name }, { id }]) => ({
        name,
        workspace: id,
        startedAt: Date.now(),
        restarts: 0
      }));
      state.roles = all.flatMap(
        ({ name }) => [...fresh, ...before.roles].find((role) => role.name === name) ?? []
      );
      for (const [role, workspace] of placed) {
        if (await startRole(workspace, role, !!state.grid, (0, import_start_panes2.fromCaller)(workspace), reporter))
          started.push(role.name);
        state.server = (0, import_holder2.holderFor)(Number(await (0, import_tmux2.tmux)([["display-message", "-p", "#{pid}"]])));
        writeTeam(project, state);
      }
      if (state.grid) await gatherInGrid(project, state);
      const first = fresh.find(({ name }) => name === only?.[0]) ?? fresh[0];
      return { started, first: first && paneOfRole(project, first, await (0, import_panes5.listPanes)()) };
    },
    LONGEST_START_MS
  );
}
async function reopenTeam(project, reporter, workspace) {
  const { server, roles } = readTeam(project);
  const ids = workspace ? [workspace.id] : (0, import_records4.readRecords)(project.commonDir).flatMap(({ id, open }) => open ? [id] : []);
  const only = roles.filter((role) => ids.includes(role.workspace)).map(({ name }) => name);
  if (!server || only.length === 0) return void 0;
  return teamUp(project, { only: [...only, ...roles.slice(0, 1).map(({ name }) => name)] }, reporter);
}
var import_new, import_start_panes2, import_holder2, import_lock3, import_tmux2, import_known_projects, import_panes5, import_records4, import_trust2, import_workspace3, LONGEST_START_MS;
var init_up = __esm({
  "src/team/up.ts"() {
    "use strict";
    import_new = __toESM(require_new(), 1);
    import_start_panes2 = __toESM(require_start_panes(), 1);
    import_holder2 = __toESM(require_holder(), 1);
    import_lock3 = __toESM(require_lock(), 1);
    import_tmux2 = __toESM(require_tmux(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_panes5 = __toESM(require_panes(), 1);
    import_records4 = __toESM(require_records(), 1);
    import_trust2 = __toESM(require_trust(), 1);
    import_workspace3 = __toESM(require_workspace(), 1);
    init_roles();
    init_start_role();
    init_state();
    LONGEST_START_MS = 30 * 6e4;
  }
});

// <stdin>
module.exports = {
  "team/down.ts": () => (init_down(), __toCommonJS(down_exports)),
  "team/handoff.ts": () => (init_handoff(), __toCommonJS(handoff_exports)),
  "team/init.ts": () => (init_init(), __toCommonJS(init_exports)),
  "team/keep-up.ts": () => (init_keep_up(), __toCommonJS(keep_up_exports)),
  "team/mail-log.ts": () => (init_mail_log(), __toCommonJS(mail_log_exports)),
  "team/revival.ts": () => (init_revival(), __toCommonJS(revival_exports)),
  "team/roles.ts": () => (init_roles(), __toCommonJS(roles_exports)),
  "team/start-role.ts": () => (init_start_role(), __toCommonJS(start_role_exports)),
  "team/starter.ts": () => (init_starter(), __toCommonJS(starter_exports)),
  "team/state.ts": () => (init_state(), __toCommonJS(state_exports)),
  "team/status.ts": () => (init_status(), __toCommonJS(status_exports)),
  "team/up.ts": () => (init_up(), __toCommonJS(up_exports))
};
