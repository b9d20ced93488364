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

// herd:agents/launch.ts
var require_launch = __commonJS({
  "herd:agents/launch.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/launch.ts"]();
  }
});

// herd:agents/role-prompt.ts
var require_role_prompt = __commonJS({
  "herd:agents/role-prompt.ts"(exports2, module2) {
    module2.exports = require("./agents.cjs")["agents/role-prompt.ts"]();
  }
});

// herd:mail/role-names.ts
var require_role_names = __commonJS({
  "herd:mail/role-names.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/role-names.ts"]();
  }
});

// herd:mail/wake.ts
var require_wake = __commonJS({
  "herd:mail/wake.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/wake.ts"]();
  }
});

// herd:system/paths.ts
var require_paths = __commonJS({
  "herd:system/paths.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/paths.ts"]();
  }
});

// herd:mail/queue.ts
var require_queue = __commonJS({
  "herd:mail/queue.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/queue.ts"]();
  }
});

// src/lifecycle/agent-start.ts
var agent_start_exports = {};
__export(agent_start_exports, {
  afterPanesStart: () => afterPanesStart,
  launchAgent: () => launchAgent
});
function launchAgent(workspace, start) {
  (0, import_role_names.rememberRole)(workspace, start.role);
  const rolePrompt = [start.briefing, (0, import_role_prompt.mailGuide)(workspace.branch, start.role)].filter(Boolean).join("\n\n");
  return (0, import_launch.planLaunch)({ ...start, rolePrompt, bin: (0, import_node_path.dirname)(start.env.HERD_BIN ?? import_paths.LAUNCHER) });
}
async function afterPanesStart(workspace, agents, watched = false) {
  for (const { role, firstMail } of agents) {
    if (firstMail?.trim()) (await Promise.resolve().then(() => __toESM(require_queue(), 1))).queueFirstMail(workspace, role, firstMail);
  }
  if (!watched) await (0, import_wake.wakeWatcher)();
}
var import_node_path, import_launch, import_role_prompt, import_role_names, import_wake, import_paths;
var init_agent_start = __esm({
  "src/lifecycle/agent-start.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_launch = __toESM(require_launch(), 1);
    import_role_prompt = __toESM(require_role_prompt(), 1);
    import_role_names = __toESM(require_role_names(), 1);
    import_wake = __toESM(require_wake(), 1);
    import_paths = __toESM(require_paths(), 1);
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

// src/lifecycle/arrange.ts
var arrange_exports = {};
__export(arrange_exports, {
  arrangeCommand: () => arrangeCommand,
  inScreenOrder: () => inScreenOrder,
  rearrange: () => rearrange
});
function row(count, top, height) {
  const width = Math.floor((WIDTH + 1) / count) - 1;
  const cells = Array.from({ length: count }, (_, at) => {
    const left = at * (width + 1);
    return `${at === count - 1 ? WIDTH - left : width}x${height},${left},${top},0`;
  });
  return count === 1 ? cells.join("") : `${WIDTH}x${height},0,${top}{${cells.join(",")}}`;
}
function withChecksum(layout) {
  let sum = 0;
  for (const byte of Buffer.from(layout)) sum = (sum >> 1) + ((sum & 1) << 15) + byte & 65535;
  return `${sum.toString(16).padStart(4, "0")},${layout}`;
}
function inScreenOrder({ arrange, panes }) {
  return arrange === "services-top" ? [...panes.filter(isService), ...panes.filter((pane) => !isService(pane))] : panes;
}
function arrangeCommand(window, { arrange, panes }) {
  const cells = arrange.match(/\d+x\d+,\d+,\d+(?![\d[{])/g)?.length ?? panes.length;
  if (cells < panes.length) return ["select-layout", "-t", window, "tiled"];
  const services = panes.filter(isService).length;
  const others = panes.length - services;
  if (arrange !== "services-top") return ["select-layout", "-t", window, arrange];
  if (Math.max(services, others) * 2 > WIDTH) return ["select-layout", "-t", window, "tiled"];
  if (services === 0 || others === 0) return ["select-layout", "-t", window, "even-horizontal"];
  const rows = [
    row(services, 0, SERVICES_HEIGHT),
    row(others, SERVICES_HEIGHT + 1, HEIGHT - SERVICES_HEIGHT - 1)
  ];
  return ["select-layout", "-t", window, withChecksum(`${WIDTH}x${HEIGHT},0,0[${rows.join(",")}]`)];
}
async function rearrange(window, plan) {
  const present = await (0, import_panes.listPanes)(`#{==:#{window_id},${window}}`);
  const roles = inScreenOrder(plan).map(({ role }) => role);
  const rank = (role) => roles.includes(role) ? roles.indexOf(role) : roles.length;
  const wanted = present.toSorted((a, b) => rank(a.role) - rank(b.role));
  const order = present.map(({ id }) => id);
  const swaps = wanted.flatMap(({ id }, at) => {
    const displaced = order[at] ?? id;
    order[order.indexOf(id)] = displaced;
    order[at] = id;
    return displaced === id ? [] : [["swap-pane", "-d", "-s", id, "-t", displaced]];
  });
  const active = await (0, import_tmux.tmux)([["display-message", "-p", "-t", window, "#{pane_id}"]]);
  const panes = wanted.map(({ type }) => ({ type: type === "service" ? type : "shell" }));
  await (0, import_tmux.tmux)([...swaps, arrangeCommand(window, { ...plan, panes }), ["select-pane", "-t", active]]);
}
var import_tmux, import_panes, WIDTH, HEIGHT, SERVICES_HEIGHT, isService;
var init_arrange = __esm({
  "src/lifecycle/arrange.ts"() {
    "use strict";
    import_tmux = __toESM(require_tmux(), 1);
    import_panes = __toESM(require_panes(), 1);
    WIDTH = 80;
    HEIGHT = 24;
    SERVICES_HEIGHT = 7;
    isService = (pane) => pane.type === "service";
  }
});

// herd:system/holder.ts
var require_holder = __commonJS({
  "herd:system/holder.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/holder.ts"]();
  }
});

// herd:system/process-tree.ts
var require_process_tree = __commonJS({
  "herd:system/process-tree.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process-tree.ts"]();
  }
});

// herd:workspace/workspace.ts
var require_workspace = __commonJS({
  "herd:workspace/workspace.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/workspace.ts"]();
  }
});

// src/lifecycle/close.ts
var close_exports = {};
__export(close_exports, {
  closePanes: () => closePanes,
  closeWorkspace: () => closeWorkspace
});
async function closePanes(panes, others = [], strays) {
  (0, import_process_tree.outliveTerminal)();
  const doomed = await (0, import_process_tree.processTrees)(
    [...panes.filter(({ dead }) => !dead).map(({ pid }) => pid), ...others],
    strays
  );
  const kills = panes.map(({ id }) => ["kill-pane", "-t", id]);
  if (kills.length > 0 && (await (0, import_tmux2.tryTmux)(kills)).code !== 0) for (const kill of kills) await (0, import_tmux2.tryTmux)([kill]);
  await (0, import_process_tree.stopProcesses)(doomed);
}
async function closeWorkspace(workspace, known) {
  const panes = known ?? await (0, import_panes2.panesOf)(workspace);
  if (workspace.record.open)
    await (0, import_workspace.updateWorkspace)(workspace, (record) => Object.assign(record, { open: false }));
  const holder = workspace.record.pending?.holder;
  const preparer = holder && (0, import_holder.isAlive)(holder) ? [(0, import_holder.pidOf)(holder)] : [];
  await closePanes(panes, preparer, { folder: workspace.path, variable: `HERD_OWNER=${workspace.id}` });
  return panes.length > 0;
}
var import_holder, import_process_tree, import_tmux2, import_panes2, import_workspace;
var init_close = __esm({
  "src/lifecycle/close.ts"() {
    "use strict";
    import_holder = __toESM(require_holder(), 1);
    import_process_tree = __toESM(require_process_tree(), 1);
    import_tmux2 = __toESM(require_tmux(), 1);
    import_panes2 = __toESM(require_panes(), 1);
    import_workspace = __toESM(require_workspace(), 1);
  }
});

// herd:container/environment.ts
var require_environment = __commonJS({
  "herd:container/environment.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/environment.ts"]();
  }
});

// herd:container/engine.ts
var require_engine = __commonJS({
  "herd:container/engine.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/engine.ts"]();
  }
});

// herd:container/up.ts
var require_up = __commonJS({
  "herd:container/up.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/up.ts"]();
  }
});

// src/lifecycle/container-step.ts
var container_step_exports = {};
__export(container_step_exports, {
  checkContainer: () => checkContainer,
  startWantedContainer: () => startWantedContainer,
  wantsContainer: () => wantsContainer
});
function wantsContainer({ config }, launch = {}) {
  const panes = config.layouts[launch.layout ?? config.layout]?.panes ?? [];
  return launch.container === true || panes.some(({ container }) => container);
}
async function checkContainer(project, launch) {
  if (!wantsContainer(project, launch)) return;
  (await Promise.resolve().then(() => __toESM(require_environment(), 1))).requireConfigured(project);
  (await Promise.resolve().then(() => __toESM(require_engine(), 1))).findEngine(project.config.container.engine);
}
async function startWantedContainer(workspace, reporter) {
  const { project, record } = workspace;
  if (record.pull?.stranger || !wantsContainer(project, record.launch)) return;
  reporter.step("starting its container");
  await (await Promise.resolve().then(() => __toESM(require_up(), 1))).upContainer(workspace, { keepRunning: true }, reporter);
}
var init_container_step = __esm({
  "src/lifecycle/container-step.ts"() {
    "use strict";
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:workspace/placed.ts
var require_placed = __commonJS({
  "herd:workspace/placed.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/placed.ts"]();
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// src/lifecycle/destination.ts
var destination_exports = {};
__export(destination_exports, {
  destinationIn: () => destinationIn
});
function destinationIn(worktree, name) {
  const path = (0, import_node_path2.resolve)(worktree, name);
  const folder = (0, import_files.realPath)((0, import_node_path2.dirname)(path));
  const target = (0, import_node_path2.join)(folder, (0, import_node_path2.basename)(path));
  if (!(0, import_paths2.isInside)(worktree, folder) || (0, import_node_path2.relative)(worktree, target).toLowerCase().split("/").includes(".git")) {
    throw new import_errors.HerdError(
      "refused",
      `${name} leads outside the worktree's own files, to ${target}.
herd writes only inside it: change the path, or the link on the way.`
    );
  }
  (0, import_node_fs.mkdirSync)(folder, { recursive: true });
  return target;
}
var import_node_fs, import_node_path2, import_errors, import_files, import_paths2;
var init_destination = __esm({
  "src/lifecycle/destination.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    import_errors = __toESM(require_errors(), 1);
    import_files = __toESM(require_files(), 1);
    import_paths2 = __toESM(require_paths(), 1);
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

// src/lifecycle/ignored-files.ts
var ignored_files_exports = {};
__export(ignored_files_exports, {
  ignoredFiles: () => ignoredFiles
});
async function included({ project: { root }, folder }) {
  const patterns = (0, import_decode.readText)((0, import_node_path3.join)(root, ".worktreeinclude"));
  if (!patterns?.trim()) return [];
  const clean = (0, import_node_path3.join)(folder, "worktreeinclude.tmp");
  (0, import_files2.replaceFile)(clean, patterns);
  try {
    const names = await (0, import_git.gitList)(root, ["ls-files", "-z", "--others", "--ignored", `--exclude-from=${clean}`]);
    return names.filter((name) => !name.endsWith("/"));
  } finally {
    (0, import_node_fs2.rmSync)(clean);
  }
}
async function ignoredFiles(workspace) {
  const { root, folder, checkout, loaded } = workspace.project;
  if (root === workspace.path || root === folder && !checkout) return [];
  const isFile = (name) => (0, import_files2.statIfPresent)((0, import_node_path3.join)(root, name))?.isDirectory() === false;
  const usual = loaded.settings.some(({ key }) => key === "files") ? [] : ENV_FILES.filter(isFile);
  const wanted = [.../* @__PURE__ */ new Set([...usual, ...await included(workspace)])].filter(
    (name) => !(0, import_files2.statIfPresent)((0, import_node_path3.join)(workspace.path, name))
  );
  if (wanted.length === 0) return [];
  const args = ["check-ignore", "-z", "--stdin"];
  const result = await (0, import_git.tryGit)(root, args, { input: wanted.map((name) => `./${name}\0`).join("") });
  if (result.code > 1) throw (0, import_git.gitFailure)(args, result);
  return result.stdout.split("\0").filter(Boolean).map((name) => name.slice(2));
}
var import_node_fs2, import_node_path3, import_decode, import_files2, import_git, ENV_FILES;
var init_ignored_files = __esm({
  "src/lifecycle/ignored-files.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    import_decode = __toESM(require_decode(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_git = __toESM(require_git(), 1);
    ENV_FILES = [".env", ".env.local", ".envrc"];
  }
});

// herd:workspace/render.ts
var require_render = __commonJS({
  "herd:workspace/render.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/render.ts"]();
  }
});

// herd:lifecycle/glob/expand.ts
var require_expand = __commonJS({
  "herd:lifecycle/glob/expand.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-glob.cjs")["lifecycle/glob/expand.ts"]();
  }
});

// src/lifecycle/sources.ts
var sources_exports = {};
__export(sources_exports, {
  sourcesOf: () => sourcesOf
});
async function matches(source, key) {
  const parts = source.split("/");
  const firstGlob = parts.findIndex(
    (part, at) => GLOB.test(part) && !(0, import_files3.statIfPresent)(parts.slice(0, at + 1).join("/"))
  );
  if (firstGlob < 0) return (0, import_files3.statIfPresent)(source) ? [source] : [];
  const folder = parts.slice(0, firstGlob).join("/") || "/";
  const { expandGlob } = await Promise.resolve().then(() => __toESM(require_expand(), 1));
  const kind = { files: "files", links: "both", clone: "folders" }[key];
  return (await expandGlob(folder, parts.slice(firstGlob).join("/"), kind)).map((name) => (0, import_node_path4.join)(folder, name));
}
async function sourcesOf(workspace, { root, key, entry }, reporter) {
  const text = await (0, import_render.renderText)(workspace, key, entry);
  const [source = "", destination] = text.split(/:(.*)/s).map((part) => part.trim());
  const pattern = (0, import_paths3.expandPath)(source, root).replace(/(?<=.)\/+$/, "");
  const isOwn = (0, import_paths3.isInside)(root, pattern);
  const found = source === "" ? [] : await matches(pattern, key);
  if (found.length === 0 && key !== "clone") reporter.warn(`Nothing was found for "${text}" in ${key}.`);
  return found.flatMap((from) => {
    if (isOwn && from !== root && !(0, import_paths3.isInside)(root, (0, import_files3.realPath)((0, import_node_path4.dirname)(from)))) {
      reporter.warn(`${(0, import_node_path4.relative)(root, from)} was left out: a link on the way leads out of the repository.`);
      return [];
    }
    const intoFolder = destination && (from !== pattern || destination.endsWith("/"));
    const to = intoFolder ? (0, import_node_path4.join)(destination, (0, import_node_path4.basename)(from)) : destination || (isOwn ? (0, import_node_path4.relative)(root, from) : (0, import_node_path4.basename)(from));
    return [{ from: isOwn ? from : (0, import_files3.realPath)(from), to }];
  });
}
var import_node_path4, import_files3, import_paths3, import_render, GLOB;
var init_sources = __esm({
  "src/lifecycle/sources.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_render = __toESM(require_render(), 1);
    GLOB = /[*?[{]/;
  }
});

// herd:system/copy-tree.ts
var require_copy_tree = __commonJS({
  "herd:system/copy-tree.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/copy-tree.ts"]();
  }
});

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// src/lifecycle/venv.ts
var venv_exports = {};
__export(venv_exports, {
  relocateScript: () => relocateScript,
  relocateVenv: () => relocateVenv
});
function replacePaths(text, moves, place2 = (to, _before) => to) {
  const targets = new Map(moves.map(([from, to]) => [asBytes(from), asBytes(to)]));
  const sources = [...targets.keys()].sort((a, b) => b.length - a.length).map((from) => from.replace(/\W/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\w.-])(?:${sources.join("|")})(?=[/"'\\s)]|$)`, "g");
  return text.replace(
    pattern,
    (from, at) => place2(targets.get(from) ?? from, text.slice(text.lastIndexOf("\n", at) + 1, at))
  );
}
function quotedAfter(path, before) {
  const open = /["']/.exec(before.replace(/'[^']*'|"[^"]*"|(["'].*)/g, "$1"))?.[0];
  if (open === "'") return path.replaceAll("'", `'"'"'`);
  return open ? path.replace(/["$`\\]/g, "\\$&") : (0, import_shell.quote)(path);
}
function relocateScript(text, moves) {
  const first = /^#!(.*)\n/.exec(text)?.[1] ?? "";
  const moved = replacePaths(first, moves);
  if (moved === first) return replacePaths(text, moves, quotedAfter);
  const body = text.slice(first.length + 3);
  const [, python = moved, flags = ""] = /^(.*\/bin\/\S+)(.*)$/.exec(moved) ?? [];
  if (!/[ \t]/.test(python) && moved.length + 2 <= LONGEST_SHEBANG) return `#!${moved}
${body}`;
  return `#!/bin/sh
'''exec' ${(0, import_shell.quote)(python)}${flags} "$0" "$@"
' '''
${body}`;
}
function edit(file, change) {
  const stats = (0, import_files4.statIfPresent)(file);
  if (!stats?.isFile() || stats.size > LARGEST_SCRIPT) return;
  const text = (0, import_node_fs3.readFileSync)(file, "latin1");
  const changed = text.includes("\0") ? text : change(text);
  if (changed !== text) (0, import_files4.replaceFile)(file, Buffer.from(changed, "latin1"), stats.mode & 511);
}
function declaredPath(venv) {
  const activate = (0, import_files4.readIfPresent)((0, import_node_path5.join)(venv, "bin", "activate")) ?? "";
  return /^\s*(?:export )?VIRTUAL_ENV=(["']?)(\/.*)\1$/m.exec(activate)?.[2];
}
function editableFiles(venv) {
  return (0, import_files4.listIfPresent)((0, import_node_path5.join)(venv, "lib")).flatMap((python) => {
    const packages = (0, import_node_path5.join)(venv, "lib", python, "site-packages");
    return (0, import_files4.listIfPresent)(packages).flatMap((name) => {
      if (name.endsWith(".dist-info")) return [(0, import_node_path5.join)(packages, name, "direct_url.json")];
      return /\.(pth|egg-link)$|^_+editable.*\.py$/.test(name) ? [(0, import_node_path5.join)(packages, name)] : [];
    });
  });
}
function relocateVenv(venv, own, project) {
  if (!(0, import_files4.statIfPresent)((0, import_node_path5.join)(venv, "pyvenv.cfg"))) return;
  const spellings = [own[0], quotedAfter(own[0], "'"), declaredPath(venv) ?? own[0]];
  const moves = spellings.map((from) => [from, own[1]]);
  for (const name of (0, import_files4.listIfPresent)((0, import_node_path5.join)(venv, "bin")))
    edit((0, import_node_path5.join)(venv, "bin", name), (text) => relocateScript(text, moves));
  edit((0, import_node_path5.join)(venv, "pyvenv.cfg"), (text) => replacePaths(text, moves));
  for (const file of editableFiles(venv)) edit(file, (text) => replacePaths(text, [...moves, project]));
}
var import_node_fs3, import_node_path5, import_files4, import_shell, LARGEST_SCRIPT, LONGEST_SHEBANG, asBytes;
var init_venv = __esm({
  "src/lifecycle/venv.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path5 = require("node:path");
    import_files4 = __toESM(require_files(), 1);
    import_shell = __toESM(require_shell(), 1);
    LARGEST_SCRIPT = 1024 * 1024;
    LONGEST_SHEBANG = 127;
    asBytes = (text) => Buffer.from(text).toString("latin1");
  }
});

// src/lifecycle/dependencies.ts
var dependencies_exports = {};
__export(dependencies_exports, {
  copyDependencies: () => copyDependencies
});
async function copyFolder(from, to, checkouts) {
  const drafts = `${to}.herd-tmp`;
  const clear = () => (0, import_node_fs4.rmSync)(drafts, { recursive: true, force: true, maxRetries: 5 });
  const names = (0, import_node_fs4.readdirSync)(from).filter((name) => !(0, import_files5.statIfPresent)((0, import_node_path6.join)(to, name)));
  clear();
  const draft = (0, import_node_path6.join)(drafts, String(process.pid));
  (0, import_node_fs4.mkdirSync)(draft, { recursive: true });
  try {
    (0, import_node_fs4.writeFileSync)((0, import_node_path6.join)(drafts, ".gitignore"), "*\n");
    await (0, import_copy_tree.copyEntries)(from, names, draft);
    for (const name of ["", ...names])
      if ((0, import_files5.statIfPresent)((0, import_node_path6.join)(draft, name))?.isDirectory())
        relocateVenv((0, import_node_path6.join)(draft, name), [(0, import_node_path6.join)(from, name), (0, import_node_path6.join)(to, name)], checkouts);
    if ((0, import_files5.statIfPresent)(to)) for (const name of names) (0, import_node_fs4.renameSync)((0, import_node_path6.join)(draft, name), (0, import_node_path6.join)(to, name));
    else {
      (0, import_node_fs4.chmodSync)(draft, (0, import_node_fs4.statSync)(from).mode | 448);
      (0, import_node_fs4.renameSync)(draft, to);
    }
  } finally {
    clear();
  }
}
async function copyDependencies(workspace, reporter, checkouts = [workspace.project.root, workspace.path]) {
  const [root, worktree] = checkouts;
  for (const entry of workspace.project.config.clone) {
    for (const { from, to } of await sourcesOf(workspace, { root, key: "clone", entry }, reporter)) {
      const real = (0, import_files5.realPath)(from);
      const stats = (0, import_files5.statIfPresent)(real);
      if (!stats) continue;
      if ((0, import_paths4.isInside)(root, from) && !(0, import_paths4.isInside)(root, real))
        reporter.warn(
          `${(0, import_node_path6.relative)(root, from)} was not copied: it links out of the repository. To share it, put it in "links".`
        );
      else if (!stats.isDirectory())
        reporter.warn(`${to} was not copied: it is no folder. Put it in "files".`);
      else if ((0, import_paths4.isInside)(real, worktree))
        reporter.warn(`${entry} was not copied: the worktree lies inside it.`);
      else {
        const target = destinationIn(worktree, to);
        if ((0, import_files5.statIfPresent)(target)?.isDirectory() === false) continue;
        reporter.step(`copy: ${(0, import_node_path6.relative)(worktree, target)}/`);
        await copyFolder(real, target, checkouts);
      }
    }
  }
}
var import_node_fs4, import_node_path6, import_copy_tree, import_files5, import_paths4;
var init_dependencies = __esm({
  "src/lifecycle/dependencies.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path6 = require("node:path");
    import_copy_tree = __toESM(require_copy_tree(), 1);
    import_files5 = __toESM(require_files(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    init_destination();
    init_sources();
    init_venv();
  }
});

// src/lifecycle/copy-files.ts
var copy_files_exports = {};
__export(copy_files_exports, {
  copyFiles: () => copyFiles
});
function filesUnder({ from, to }) {
  const stats = (0, import_files6.statIfPresent)(from);
  if (!stats?.isDirectory()) return stats?.isFile() || stats?.isSymbolicLink() ? [{ from, to }] : [];
  const names = (0, import_node_fs5.readdirSync)(from).filter((name) => name !== ".git");
  return names.flatMap((name) => filesUnder({ from: (0, import_node_path7.join)(from, name), to: (0, import_node_path7.join)(to, name) }));
}
function copyOne(root, from, target) {
  if ((0, import_files6.statIfPresent)(from)?.isSymbolicLink()) {
    const pointsAt = (0, import_node_path7.resolve)((0, import_node_path7.dirname)(from), (0, import_node_fs5.readlinkSync)(from));
    (0, import_node_fs5.symlinkSync)((0, import_paths5.isInside)(root, pointsAt) ? (0, import_node_fs5.readlinkSync)(from) : pointsAt, target);
    return;
  }
  const draft = `${target}.herd-tmp`;
  (0, import_node_fs5.rmSync)(draft, { force: true });
  (0, import_node_fs5.copyFileSync)(from, draft, import_node_fs5.constants.COPYFILE_FICLONE | import_node_fs5.constants.COPYFILE_EXCL);
  (0, import_node_fs5.renameSync)(draft, target);
}
async function place(workspace, verb, copies, reporter) {
  const placed = /* @__PURE__ */ new Map();
  try {
    for (const { from, to } of copies) {
      if ((0, import_paths5.isInside)(workspace.path, (0, import_node_path7.resolve)(workspace.path, to)) && (0, import_files6.statIfPresent)((0, import_node_path7.resolve)(workspace.path, to)))
        continue;
      const target = destinationIn(workspace.path, to);
      if (verb === "link") (0, import_node_fs5.symlinkSync)(from, target);
      else copyOne(workspace.project.root, from, target);
      placed.set((0, import_node_path7.relative)(workspace.path, target), await (0, import_placed.fingerprintFile)(target) ?? "");
    }
  } finally {
    (0, import_placed.notePlaced)(workspace, placed);
  }
  const names = [...placed.keys()];
  if (names.length > 0)
    reporter.step(`${verb}: ${names.length > NAMED_FILES ? (0, import_wording.plural)(names.length, "file") : names.join(", ")}`);
}
async function copyFiles(workspace, reporter) {
  const { config, root } = workspace.project;
  const listed = async (key) => {
    const found = [];
    for (const entry of config[key]) found.push(await sourcesOf(workspace, { root, key, entry }, reporter));
    return found.flat();
  };
  await place(workspace, "link", await listed("links"), reporter);
  if (config.clone.length > 0)
    await (await Promise.resolve().then(() => (init_dependencies(), dependencies_exports))).copyDependencies(workspace, reporter);
  const ignored = (await ignoredFiles(workspace)).map((name) => ({ from: (0, import_node_path7.join)(root, name), to: name }));
  await place(workspace, "copy", [...await listed("files"), ...ignored].flatMap(filesUnder), reporter);
}
var import_node_fs5, import_node_path7, import_files6, import_paths5, import_wording, import_placed, NAMED_FILES;
var init_copy_files = __esm({
  "src/lifecycle/copy-files.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path7 = require("node:path");
    import_files6 = __toESM(require_files(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_placed = __toESM(require_placed(), 1);
    init_destination();
    init_ignored_files();
    init_sources();
    NAMED_FILES = 5;
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// herd:workspace/commands.ts
var require_commands = __commonJS({
  "herd:workspace/commands.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/commands.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// src/lifecycle/exclude.ts
var exclude_exports = {};
__export(exclude_exports, {
  hideFromGit: () => hideFromGit
});
async function hideFromGit(project, checkout, name) {
  const file = (0, import_node_path8.join)(project.commonDir, "info", "exclude");
  const listed = (0, import_files7.readIfPresent)(file) ?? "";
  const pattern = `/${name.replace(/[\\*?[ ]/g, "\\$&")}`;
  if (listed.split("\n").includes(pattern)) return;
  if ((await (0, import_git2.tryGit)(checkout, ["check-ignore", "--quiet", "--", `./${name}`])).code === 0) return;
  (0, import_node_fs6.mkdirSync)((0, import_node_path8.dirname)(file), { recursive: true });
  (0, import_node_fs6.appendFileSync)(file, `${/[^\n]$/.test(listed) ? "\n" : ""}${pattern}
`);
}
var import_node_fs6, import_node_path8, import_files7, import_git2;
var init_exclude = __esm({
  "src/lifecycle/exclude.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path8 = require("node:path");
    import_files7 = __toESM(require_files(), 1);
    import_git2 = __toESM(require_git(), 1);
  }
});

// herd:ports/leases.ts
var require_leases = __commonJS({
  "herd:ports/leases.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/leases.ts"]();
  }
});

// src/lifecycle/forget.ts
var forget_exports = {};
__export(forget_exports, {
  forgetWorkspace: () => forgetWorkspace,
  tidyParent: () => tidyParent
});
async function forgetWorkspace({ project, id }) {
  await (0, import_leases.releaseLeases)((lease) => lease.workspace === id && lease.project === project.commonDir);
  await (0, import_records.updateRecords)(
    project.commonDir,
    (records) => (0, import_records.dropRecords)(project.commonDir, records, (record) => record.id === id)
  );
}
function tidyParent(project, path) {
  const parent = (0, import_node_path9.dirname)(path);
  if ((0, import_files8.statIfPresent)(parent) && (0, import_files8.listIfPresent)(parent).length === 0 && !(0, import_paths6.isInside)(parent, project.root))
    (0, import_node_fs7.rmdirSync)(parent);
}
var import_node_fs7, import_node_path9, import_leases, import_files8, import_paths6, import_records;
var init_forget = __esm({
  "src/lifecycle/forget.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path9 = require("node:path");
    import_leases = __toESM(require_leases(), 1);
    import_files8 = __toESM(require_files(), 1);
    import_paths6 = __toESM(require_paths(), 1);
    import_records = __toESM(require_records(), 1);
  }
});

// herd:ports/choose.ts
var require_choose = __commonJS({
  "herd:ports/choose.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/choose.ts"]();
  }
});

// herd:system/lock.ts
var require_lock = __commonJS({
  "herd:system/lock.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/lock.ts"]();
  }
});

// src/lifecycle/locks.ts
var locks_exports = {};
__export(locks_exports, {
  withBranchLock: () => withBranchLock,
  withGitLock: () => withGitLock
});
function withBranchLock(project, branch, work) {
  return (0, import_lock.withLock)((0, import_node_path10.join)(project.store, "locks", `branch-${(0, import_choose.fnv1a)(branch)}`), work, LONGEST_CHECKOUT_MS);
}
function withGitLock(project, work) {
  return (0, import_lock.withLock)((0, import_node_path10.join)(project.store, "locks", "git"), work, LONGEST_CHECKOUT_MS);
}
var import_node_path10, import_choose, import_lock, LONGEST_CHECKOUT_MS;
var init_locks = __esm({
  "src/lifecycle/locks.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    import_choose = __toESM(require_choose(), 1);
    import_lock = __toESM(require_lock(), 1);
    LONGEST_CHECKOUT_MS = 30 * 6e4;
  }
});

// herd:workspace/names.ts
var require_names = __commonJS({
  "herd:workspace/names.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/names.ts"]();
  }
});

// src/lifecycle/reserve.ts
var reserve_exports = {};
__export(reserve_exports, {
  reserveWorkspace: () => reserveWorkspace
});
function isOccupied(path) {
  const stats = (0, import_files9.statIfPresent)(path);
  return stats !== void 0 && (!stats.isDirectory() || (0, import_files9.listIfPresent)(path).length > 0);
}
function reserveWorkspace(project, branch, seed) {
  return (0, import_records2.updateRecords)(project.commonDir, async (records) => {
    (0, import_records2.sweepRecords)(project.commonDir, records);
    const slugs = new Set(records.map(({ slug }) => slug.toLowerCase()));
    const record = {
      id: (0, import_records2.newId)(),
      branch,
      path: "",
      slug: "",
      index: (0, import_names.lowestFreeIndex)(records.map(({ index }) => index)),
      made: true,
      pending: { step: "worktree", holder: (0, import_holder2.holderFor)() },
      ...seed
    };
    const unborn = () => (0, import_workspace2.toWorkspace)(project, { path: record.path, gitDir: "", branch, detached: false }, record);
    const isTaken = (folder) => isOccupied(folder) || records.some(({ path }) => path === folder);
    for (let refused = ""; ; refused = record.path) {
      record.slug = (0, import_names.firstFree)((0, import_names.slugOf)(branch), (slug) => slugs.has(slug.toLowerCase()));
      record.path = (0, import_files9.realPath)(
        (0, import_paths7.expandPath)(await (0, import_render2.renderText)(unborn(), "worktree_dir", project.config.worktree_dir), project.root)
      );
      if (!isTaken(record.path)) break;
      if (record.path === refused && project.config.worktree_dir.includes(".Branch")) {
        record.path = (0, import_names.firstFree)(record.path, isTaken);
        break;
      }
      if (record.path === refused) {
        throw new import_errors2.HerdError(
          "usage",
          `${(0, import_paths7.shortPath)(record.path)} is taken, and worktree_dir offers no other folder.
Move ${(0, import_node_path11.basename)(record.path)} away, or put {{ .Slug }} in worktree_dir.`
        );
      }
      slugs.add(record.slug.toLowerCase());
    }
    records.push(record);
    return unborn();
  });
}
var import_node_path11, import_errors2, import_files9, import_holder2, import_paths7, import_names, import_records2, import_render2, import_workspace2;
var init_reserve = __esm({
  "src/lifecycle/reserve.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    import_errors2 = __toESM(require_errors(), 1);
    import_files9 = __toESM(require_files(), 1);
    import_holder2 = __toESM(require_holder(), 1);
    import_paths7 = __toESM(require_paths(), 1);
    import_names = __toESM(require_names(), 1);
    import_records2 = __toESM(require_records(), 1);
    import_render2 = __toESM(require_render(), 1);
    import_workspace2 = __toESM(require_workspace(), 1);
  }
});

// src/lifecycle/create.ts
var create_exports = {};
__export(create_exports, {
  abandonCreation: () => abandonCreation,
  createWorktree: () => createWorktree,
  recoverCreation: () => recoverCreation,
  releaseVanished: () => releaseVanished,
  withGitLock: () => withGitLock
});
async function abandonCreation(project, { id, path, branch, startedAt }) {
  await withGitLock(project, async () => {
    const registered = (await (0, import_repository.listWorktrees)(project)).find((worktree) => worktree.path === path);
    for (const folder of registered ? [path, registered.gitDir] : [])
      (0, import_node_fs8.rmSync)(folder, { recursive: true, force: true });
    if (startedAt && await (0, import_git3.resolveCommit)(project.root, `refs/heads/${branch}`) === startedAt) {
      await (0, import_git3.tryGit)(project.root, ["branch", "--delete", "--force", "--", branch]);
    }
    tidyParent(project, path);
  });
  await forgetWorkspace({ project, id });
}
async function releaseVanished(project, branch) {
  const vanished = (await (0, import_repository.listWorktrees)(project)).find(
    (worktree) => worktree.branch === branch && !(0, import_repository.isPresent)(worktree)
  );
  if (vanished)
    await withGitLock(project, () => (0, import_git3.git)(project.root, ["worktree", "remove", "--", vanished.path]));
}
function addArguments({ branch, path }, start) {
  if (start.kind === "local") return ["--", path, branch];
  return start.kind === "remote" ? ["--track", "-b", branch, "--", path, start.ref] : ["--no-track", "-b", branch, "--", path, start.commit];
}
async function register(project, record, worktree) {
  const admin = (0, import_records3.adminOf)(project.commonDir, worktree.gitDir);
  (0, import_records3.markWorktree)(project.commonDir, admin, record.id);
  return (0, import_workspace3.updateWorkspace)((0, import_workspace3.toWorkspace)(project, worktree, record), (stored) => {
    stored.admin = admin;
  });
}
async function createWorktree(project, branch, start, seed, reporter) {
  const reserved = await reserveWorkspace(project, branch, {
    ...seed,
    startedAt: start.kind === "local" ? void 0 : start.commit
  });
  const noHooks = seed.pull?.stranger ? ["-c", "core.hooksPath=/dev/null"] : [];
  try {
    await (0, import_commands.runHook)(reserved, "pre-worktree", reporter, { cwd: project.root });
    await withGitLock(
      project,
      () => (0, import_git3.git)(project.root, [...noHooks, "worktree", "add", "--quiet", ...addArguments(reserved, start)])
    );
    if (project.checkout && (0, import_paths8.isInside)(project.checkout, reserved.path)) {
      await hideFromGit(project, project.checkout, (0, import_node_path12.relative)(project.checkout, reserved.path));
    }
    const worktree = await (0, import_repository.worktreeAt)(project, reserved.path);
    if (worktree?.path !== reserved.path) throw new Error(`git made no worktree at ${reserved.path}`);
    return await register(project, reserved.record, worktree);
  } catch (error) {
    await abandonCreation(project, reserved.record);
    throw error;
  }
}
async function recoverCreation(project, record) {
  const worktree = (await (0, import_repository.listWorktrees)(project)).find(({ path }) => path === record.path);
  const isWhole = worktree && await (0, import_concurrency.pollFor)(() => !(0, import_files10.statIfPresent)((0, import_node_path12.join)(worktree.gitDir, "locked")), 5e3) && (0, import_repository.isPresent)(worktree);
  if (isWhole) return register(project, record, worktree);
  await abandonCreation(project, record);
  return void 0;
}
var import_node_fs8, import_node_path12, import_concurrency, import_files10, import_git3, import_paths8, import_repository, import_commands, import_records3, import_workspace3;
var init_create = __esm({
  "src/lifecycle/create.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path12 = require("node:path");
    import_concurrency = __toESM(require_concurrency(), 1);
    import_files10 = __toESM(require_files(), 1);
    import_git3 = __toESM(require_git(), 1);
    import_paths8 = __toESM(require_paths(), 1);
    import_repository = __toESM(require_repository(), 1);
    import_commands = __toESM(require_commands(), 1);
    import_records3 = __toESM(require_records(), 1);
    import_workspace3 = __toESM(require_workspace(), 1);
    init_exclude();
    init_forget();
    init_locks();
    init_reserve();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// src/lifecycle/direnv.ts
var direnv_exports = {};
__export(direnv_exports, {
  allowDirenv: () => allowDirenv
});
async function isAllowed(folder) {
  const { stdout } = await (0, import_process.run)("direnv", ["status"], { cwd: folder, env: { ...process.env, PWD: folder } });
  return stdout.includes(`Found RC path ${(0, import_node_path13.join)(folder, ".envrc")}
`) && /^Found RC allowed (true|0)$/m.test(stdout);
}
async function allowDirenv({ project, path, main }, reporter) {
  const [file, original] = [(0, import_node_path13.join)(path, ".envrc"), (0, import_node_path13.join)(project.root, ".envrc")];
  if (main || !project.config.direnv || !(0, import_files11.statIfPresent)(file) || !(0, import_files11.statIfPresent)(original)) return;
  if (!(0, import_process.findProgram)("direnv") || !await isAllowed(project.root)) return;
  if (!(0, import_files11.ifPresent)(() => (0, import_node_fs9.readFileSync)(file).equals((0, import_node_fs9.readFileSync)(original))))
    return reporter.warn(
      `.envrc differs from the main checkout's, so it was not allowed. Read it, then run "direnv allow".`
    );
  reporter.step("direnv allow");
  const { code, stderr } = await (0, import_process.run)("direnv", ["allow", file], { cwd: path });
  if (code !== 0) throw new import_errors3.HerdError("failed", `direnv allow failed:
${(0, import_wording2.indent)((0, import_wording2.plainOutput)(stderr))}`);
}
var import_node_fs9, import_node_path13, import_errors3, import_files11, import_process, import_wording2;
var init_direnv = __esm({
  "src/lifecycle/direnv.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path13 = require("node:path");
    import_errors3 = __toESM(require_errors(), 1);
    import_files11 = __toESM(require_files(), 1);
    import_process = __toESM(require_process(), 1);
    import_wording2 = __toESM(require_wording(), 1);
  }
});

// herd:workspace/environment.ts
var require_environment2 = __commonJS({
  "herd:workspace/environment.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/environment.ts"]();
  }
});

// herd:workspace/trust.ts
var require_trust = __commonJS({
  "herd:workspace/trust.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/trust.ts"]();
  }
});

// src/lifecycle/exec.ts
var exec_exports = {};
__export(exec_exports, {
  execIn: () => execIn
});
async function execIn(given, [program = "", ...args], reporter) {
  const workspace = { ...given, project: await (0, import_trust.requireTrust)(given.project, reporter) };
  return (0, import_process2.runInTerminal)(program, args, {
    cwd: workspace.path,
    env: { ...await (0, import_environment.environmentFor)(workspace), PWD: workspace.path }
  });
}
var import_process2, import_environment, import_trust;
var init_exec = __esm({
  "src/lifecycle/exec.ts"() {
    "use strict";
    import_process2 = __toESM(require_process(), 1);
    import_environment = __toESM(require_environment2(), 1);
    import_trust = __toESM(require_trust(), 1);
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

// src/lifecycle/layout.ts
var layout_exports = {};
__export(layout_exports, {
  layoutNames: () => layoutNames,
  planWindow: () => planWindow,
  servicePlans: () => servicePlans
});
function layoutNames(config) {
  return [.../* @__PURE__ */ new Set([...Object.keys(BUILT_IN), ...Object.keys(config.layouts)])];
}
function planPane({ config, root }, pane, chosen2) {
  const { role, container, command } = pane;
  if (command) return { role, container, type: "command", command };
  const agent = chosen2 ?? pane.agent ?? (role === "agent" ? (0, import_catalogue.defaultAgent)(config, root) : import_catalogue.NO_AGENT);
  if (agent !== import_catalogue.NO_AGENT) return { role, container, type: "agent", agent };
  return { role, container, type: "shell", first: role === "editor" ? (0, import_catalogue.defaultEditor)(config) : void 0 };
}
function servicePlans(config) {
  return config.services.map(({ name, command }) => ({ role: name, type: "service", command }));
}
function planWindow(project, choice) {
  const { config } = project;
  const name = choice.layout ?? config.layout;
  if (!layoutNames(config).includes(name)) {
    throw new import_errors4.HerdError(
      "usage",
      `There is no layout "${name}".${(0, import_wording3.didYouMean)(name, layoutNames(config))}
Add it under [layouts], or use solo, pair or dev.`
    );
  }
  const own = Object.hasOwn(config.layouts, name) ? config.layouts[name] : void 0;
  const listed = own?.panes.length ? own.panes : (BUILT_IN[name] ?? ["agent"]).map((role) => ({
    role,
    agent: void 0,
    command: void 0,
    container: false
  }));
  const agentPanes = listed.filter(({ role, agent, command }) => agent || role === "agent" && !command);
  const replaced = choice.agent === import_catalogue.NO_AGENT ? agentPanes : agentPanes.slice(0, 1);
  const panes = [
    ...listed.map((pane) => planPane(project, pane, replaced.includes(pane) ? choice.agent : void 0)),
    ...servicePlans(config)
  ];
  const doubled = (0, import_common.doubledProblem)(panes.map(({ role }) => role));
  if (doubled) throw new import_errors4.HerdError("usage", `The layout "${name}" with its services ${doubled}.`);
  return { arrange: own?.arrange ?? (panes.length > 4 ? "tiled" : "main-vertical"), panes };
}
var import_catalogue, import_common, import_errors4, import_wording3, BUILT_IN;
var init_layout = __esm({
  "src/lifecycle/layout.ts"() {
    "use strict";
    import_catalogue = __toESM(require_catalogue(), 1);
    import_common = __toESM(require_common(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    BUILT_IN = {
      solo: ["agent"],
      pair: ["agent", "shell"],
      dev: ["agent", "editor", "shell"]
    };
  }
});

// herd:workspace/ports.ts
var require_ports = __commonJS({
  "herd:workspace/ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/ports.ts"]();
  }
});

// herd:workspace/base.ts
var require_base = __commonJS({
  "herd:workspace/base.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/base.ts"]();
  }
});

// src/lifecycle/remove-hooks.ts
var remove_hooks_exports = {};
__export(remove_hooks_exports, {
  runRemoveHook: () => runRemoveHook,
  trustRemoveHooks: () => trustRemoveHooks
});
async function trustRemoveHooks(project, record, force, reporter) {
  const waits = project.loaded.untrusted.some(
    ({ path }) => path[0] === "hooks" && path[1]?.endsWith("-remove")
  );
  if (!waits || record.pull?.stranger) return project;
  try {
    return await (await Promise.resolve().then(() => __toESM(require_trust(), 1))).requireTrust(project, reporter);
  } catch (error) {
    if (!force || !(error instanceof import_errors5.HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${project.name}'s remove hooks are not trusted, so they do not run.`);
    return project;
  }
}
async function runRemoveHook(workspace, name, reporter) {
  const { project, path, record } = workspace;
  if (project.config.hooks[name].length === 0 || record.pull?.stranger) return;
  const { runHook: runHook4 } = await Promise.resolve().then(() => __toESM(require_commands(), 1));
  await runHook4(workspace, name, reporter, { cwd: name === "pre-remove" ? path : project.root }).catch(
    (error) => reporter.warn(`${(0, import_errors5.explain)(error).message}
The removal goes on.`)
  );
}
var import_errors5;
var init_remove_hooks = __esm({
  "src/lifecycle/remove-hooks.ts"() {
    "use strict";
    import_errors5 = __toESM(require_errors(), 1);
  }
});

// herd:lifecycle/snapshots/erase.ts
var require_erase = __commonJS({
  "herd:lifecycle/snapshots/erase.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/erase.ts"]();
  }
});

// herd:lifecycle/snapshots/save.ts
var require_save = __commonJS({
  "herd:lifecycle/snapshots/save.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/save.ts"]();
  }
});

// herd:lifecycle/snapshots/store.ts
var require_store = __commonJS({
  "herd:lifecycle/snapshots/store.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/store.ts"]();
  }
});

// herd:lifecycle/snapshots/survey.ts
var require_survey = __commonJS({
  "herd:lifecycle/snapshots/survey.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/survey.ts"]();
  }
});

// herd:lifecycle/snapshots/names.ts
var require_names2 = __commonJS({
  "herd:lifecycle/snapshots/names.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/names.ts"]();
  }
});

// herd:workspace/standing.ts
var require_standing = __commonJS({
  "herd:workspace/standing.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/standing.ts"]();
  }
});

// src/lifecycle/unsaved.ts
var unsaved_exports = {};
__export(unsaved_exports, {
  describeLoss: () => describeLoss,
  describeUnsaved: () => describeUnsaved,
  describeWork: () => describeWork,
  hasContainerFolder: () => hasContainerFolder,
  inspect: () => inspect,
  isBranchNeeded: () => isBranchNeeded,
  sizeLabel: () => sizeLabel,
  unsavedWork: () => unsavedWork
});
async function isBranchNeeded(project, branch, ownPath) {
  const remoteHead = await (0, import_repository2.readSymbolicRef)(project.commonDir, "refs/remotes/origin/HEAD");
  return [branch, `origin/${branch}`].includes(await (0, import_base.baseBranch)(project) ?? "") || remoteHead === `refs/remotes/origin/${branch}` || await (0, import_repository2.readSymbolicRef)(project.commonDir, "HEAD") === `refs/heads/${branch}` || (await (0, import_repository2.listWorktrees)(project)).some((other) => other.branch === branch && other.path !== ownPath);
}
async function lonelyCommits(workspace, deletesBranch, joined) {
  const { project, path, branch, detached } = workspace;
  const own = deletesBranch ? [`refs/heads/${branch}`] : [];
  const others = [...deletesBranch ? [`--exclude=${branch}`] : [], "--branches", "--remotes", "--tags"];
  const args = [
    "rev-list",
    "--ignore-missing",
    "HEAD",
    ...own,
    "--not",
    ...others,
    ...joined ? [joined] : []
  ];
  const commits = (await (0, import_git4.git)(path, [...args, "--"])).split("\n").filter(Boolean);
  if (commits.length === 0) return 0;
  const { isInBase } = await Promise.resolve().then(() => __toESM(require_standing(), 1));
  for (const name of detached ? ["HEAD", ...own] : ["HEAD"]) {
    const tip = await (0, import_git4.resolveCommit)(path, name);
    if (tip && commits.includes(tip) && !await isInBase(project, tip)) return commits.length;
  }
  return 0;
}
async function unpushedSubmodules(submodules) {
  const found = [];
  for (const { path, prefix, problem } of submodules) {
    if (!problem && await (0, import_git4.git)(path, ["rev-list", "-1", "--all", "--not", "--remotes", "--tags"]))
      found.push((0, import_names2.textOf)(prefix.slice(0, -1)));
  }
  return found;
}
async function inspect(workspace, options) {
  const { project, branch, path, detached, record } = workspace;
  const deletesBranch = !options.keepBranch && (!detached || record.made) && !await isBranchNeeded(project, branch, path);
  const placed = await (0, import_placed2.checkPlaced)(workspace);
  const [found, commits] = await Promise.all([
    (0, import_survey.survey)(workspace, [...placed.edited]),
    lonelyCommits(workspace, deletesBranch, options.joined)
  ]);
  const [own, ...submodules] = found.checkouts;
  const untracked = found.checkouts.flatMap((checkout) => checkout.untracked.map(import_names2.textOf));
  const indexed = new Set(placed.edited.size > 0 ? own.index.map(({ name }) => (0, import_names2.textOf)(name)) : []);
  const edited = [...placed.edited].filter((name) => !indexed.has(name));
  const tooLarge = found.tooLarge.map(({ name, stats }) => ({ name: (0, import_names2.textOf)(name), bytes: stats.size }));
  const unsaved = {
    changed: [...[...found.changed].map(import_names2.textOf), ...edited],
    untracked: untracked.filter((name) => !placed.unchanged.has(name) && !placed.edited.has(name)),
    commits,
    submodules: await unpushedSubmodules(submodules),
    problems: found.checkouts.flatMap(({ problem }) => problem ?? []),
    lost: [
      ...tooLarge.sort((a, b) => b.bytes - a.bytes),
      ...found.unreadable.map((name) => ({ name: (0, import_names2.textOf)(name) }))
    ]
  };
  const tip = !detached && own.head || await (0, import_git4.resolveCommit)(path, `refs/heads/${branch}`);
  return { survey: found, unsaved, tip, deletesBranch: deletesBranch && tip !== void 0 };
}
async function unsavedWork(workspace, options = {}) {
  return (await inspect(workspace, options)).unsaved;
}
function hasContainerFolder({ folder }) {
  return (0, import_files12.statIfPresent)((0, import_node_path14.join)(folder, "container")) !== void 0;
}
function sizeLabel(bytes) {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;
}
function someOf(names) {
  const more = names.length > NAMED_FILES2 ? ` and ${names.length - NAMED_FILES2} more` : "";
  return names.slice(0, NAMED_FILES2).map(import_wording4.visibleLine).join(", ") + more;
}
function describeWork({ changed, untracked, commits, submodules, problems }) {
  const counted = (names, one, many) => names.length > 0 ? [`${(0, import_wording4.plural)(names.length, one, many)}: ${someOf(names)}`] : [];
  const unmerged = (0, import_wording4.plural)(commits, "commit that is", "commits that are");
  return [
    ...counted(changed, "changed file"),
    ...counted(untracked, "untracked file"),
    ...commits > 0 ? [`${unmerged} not merged or pushed`] : [],
    ...counted(submodules, "submodule with unpushed commits", "submodules with unpushed commits"),
    ...problems.map((problem) => `files that git cannot check: ${problem.replace(/\s+/g, " ")}`)
  ];
}
function describeLoss({ lost }) {
  const names = lost.map(
    ({ name, bytes }) => `${name} (${bytes === void 0 ? "unreadable" : sizeLabel(bytes)})`
  );
  return lost.length > 0 ? [`${(0, import_wording4.plural)(lost.length, "file")} that the snapshot cannot hold: ${someOf(names)}`] : [];
}
function describeUnsaved(unsaved) {
  return [...describeWork(unsaved), ...describeLoss(unsaved)];
}
var import_node_path14, import_files12, import_git4, import_repository2, import_wording4, import_base, import_placed2, import_names2, import_survey, NAMED_FILES2;
var init_unsaved = __esm({
  "src/lifecycle/unsaved.ts"() {
    "use strict";
    import_node_path14 = require("node:path");
    import_files12 = __toESM(require_files(), 1);
    import_git4 = __toESM(require_git(), 1);
    import_repository2 = __toESM(require_repository(), 1);
    import_wording4 = __toESM(require_wording(), 1);
    import_base = __toESM(require_base(), 1);
    import_placed2 = __toESM(require_placed(), 1);
    import_names2 = __toESM(require_names2(), 1);
    import_survey = __toESM(require_survey(), 1);
    NAMED_FILES2 = 5;
  }
});

// src/lifecycle/take-away.ts
var take_away_exports = {};
__export(take_away_exports, {
  takeAway: () => takeAway
});
function moveIntoSnapshot(project, { id, admin, record }) {
  const { commonDir } = project;
  (0, import_files13.ifPresent)(() => (0, import_node_fs10.renameSync)((0, import_records4.workspaceFolder)(commonDir, id), (0, import_store.snapshotPath)(project, id, "private")));
  if ((0, import_records4.isCurrent)(commonDir, record)) (0, import_node_fs10.renameSync)((0, import_records4.gitDirOf)(commonDir, admin), (0, import_store.snapshotPath)(project, id, "git"));
}
async function deleteBranch(project, snapshot, reporter) {
  const { branch, tip = "", settings } = snapshot;
  if (await isBranchNeeded(project, branch)) return;
  const ref = `refs/heads/${branch}`;
  try {
    await (0, import_git5.git)(project.root, ["update-ref", "-d", ref, tip]);
  } catch (error) {
    const now = await (0, import_git5.resolveCommit)(project.root, ref);
    if (now === tip) throw error;
    if (now) return reporter.warn(`The branch ${branch} has moved since the snapshot, so it stays.`);
  }
  if (settings.length > 0) await (0, import_git5.tryGit)(project.root, ["config", "--remove-section", `branch.${branch}`]);
}
async function takeAway(project, snapshot, { hooks }, reporter) {
  const { id, path, branch, detached, record } = snapshot;
  moveIntoSnapshot(project, snapshot);
  await Promise.all([
    (0, import_erase.erase)((0, import_erase.asideOf)(path, "removing", snapshot.time)).catch((error) => reporter.warn((0, import_errors6.explain)(error).message)),
    snapshot.deletesBranch && withGitLock(project, () => deleteBranch(project, snapshot, reporter))
  ]);
  if (record.made) await withGitLock(project, async () => tidyParent(project, path));
  if (hooks) {
    const gone = (0, import_workspace4.toWorkspace)(project, { path, gitDir: "", branch, detached }, record);
    await runRemoveHook({ ...gone, folder: (0, import_store.snapshotPath)(project, id, "private") }, "post-remove", reporter);
  }
  await forgetWorkspace({ project, id });
  (0, import_store.writeSnapshot)(project, { ...snapshot, state: "removed" });
}
var import_node_fs10, import_errors6, import_files13, import_git5, import_records4, import_workspace4, import_erase, import_store;
var init_take_away = __esm({
  "src/lifecycle/take-away.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_errors6 = __toESM(require_errors(), 1);
    import_files13 = __toESM(require_files(), 1);
    import_git5 = __toESM(require_git(), 1);
    import_records4 = __toESM(require_records(), 1);
    import_workspace4 = __toESM(require_workspace(), 1);
    init_forget();
    init_locks();
    init_remove_hooks();
    import_erase = __toESM(require_erase(), 1);
    import_store = __toESM(require_store(), 1);
    init_unsaved();
  }
});

// herd:container/down.ts
var require_down = __commonJS({
  "herd:container/down.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/down.ts"]();
  }
});

// src/lifecycle/remove.ts
var remove_exports = {};
__export(remove_exports, {
  checkRemovable: () => checkRemovable,
  finishRemoval: () => finishRemoval,
  removeWorkspace: () => removeWorkspace
});
async function checkRemovable({
  project,
  branch,
  path,
  gitDir,
  main,
  record
}) {
  const refuse = (reason) => {
    throw new import_errors7.HerdError("refused", `${branch} ${reason}`);
  };
  if (main || gitDir === project.commonDir || (0, import_paths9.isInside)(path, project.commonDir))
    refuse('is the main checkout, which herd never removes.\nName another workspace: "herd ls" lists them.');
  if (record.admin === void 0)
    refuse(`is not whole yet.
Let "herd new ${branch}" finish, or run it again.`);
  const lock = (0, import_files14.readIfPresent)((0, import_node_path15.join)(gitDir, "locked"))?.trim();
  if (lock !== void 0)
    refuse(`is locked${lock ? `: ${lock}` : "."}
Unlock it with "git worktree unlock ${(0, import_paths9.shortPath)(path)}".`);
  const inner = (await (0, import_repository3.listWorktrees)(project)).find(
    (other) => other.path.startsWith(`${path}/`) && (0, import_repository3.isPresent)(other)
  );
  if (inner)
    refuse(`has another worktree inside it, at ${(0, import_paths9.shortPath)(inner.path)}.
Remove or move that one first.`);
}
async function refusal({ project, branch }, unsaved) {
  const base = await (0, import_base2.baseBranch)(project) ?? "<target>";
  const force = 'remove it with --force ("herd undo" restores it).';
  const wayOn = unsaved.lost.length > 0 ? `Move those files away, or raise snapshots.max_mb (now ${project.config.snapshots.max_mb}). With --force they are lost for good.` : unsaved.commits > 0 ? `Join it with "herd join ${branch} ${base}", or ${force}` : `Commit and push it, or ${force}`;
  const lines = (0, import_wording5.indent)(describeUnsaved(unsaved).join("\n"));
  return new import_errors7.HerdError("refused", `${branch} has work that exists nowhere else:
${lines}
${wayOn}`);
}
async function remove(workspace, options, reporter) {
  const { project, path, id } = workspace;
  const [first, panes] = await Promise.all([inspect(workspace, options), (0, import_panes3.panesOf)(workspace)]);
  if (!options.force && describeUnsaved(first.unsaved).length > 0)
    throw await refusal(workspace, first.unsaved);
  await runRemoveHook(workspace, "pre-remove", reporter);
  await closeWorkspace(workspace, project.config.hooks["pre-remove"].length > 0 ? void 0 : panes);
  if (hasContainerFolder(workspace))
    await (await Promise.resolve().then(() => __toESM(require_down(), 1))).removeContainer(workspace, options, reporter);
  const look = await (0, import_survey2.lastLook)(workspace, first.survey);
  const { survey: survey2, unsaved, tip, deletesBranch } = look.isStale ? await inspect(workspace, options) : first;
  if (!options.force && unsaved.lost.length > 0) throw await refusal(workspace, unsaved);
  const holds = describeWork(unsaved).map((line) => line.split(":")[0]);
  const facts = { tip, deletesBranch, holds: holds.join(", ") };
  const files = look.isStale ? await (0, import_survey2.lastLook)(workspace, survey2) : look;
  const snapshot = await (0, import_save.saveSnapshot)(workspace, survey2, files, facts).catch(async (error) => {
    await (0, import_store2.dropSnapshot)(project, id);
    throw error;
  });
  if ((0, import_paths9.isInside)(path, (0, import_files14.ifPresent)(() => process.cwd()) ?? path)) process.chdir(project.root);
  await withGitLock(project, async () => (0, import_node_fs11.renameSync)(path, (0, import_erase2.asideOf)(path, "removing", snapshot.time)));
  for (const line of describeLoss(unsaved)) reporter.warn(`Deleted for good: ${line}`);
  await takeAway(project, snapshot, { hooks: true }, reporter);
  return snapshot;
}
async function removeWorkspace(given, options, reporter) {
  await checkRemovable(given);
  const project = await trustRemoveHooks(given.project, given.record, options.force ?? false, reporter);
  const snapshot = await withBranchLock(project, given.branch, async () => {
    const workspace = await (0, import_workspace5.workspaceById)(project, given.id);
    if (workspace?.branch === given.branch) return remove(workspace, options, reporter);
    throw new import_errors7.HerdError(
      "failed",
      `${given.branch} was removed or renamed in the meantime.
"herd ls" shows what there is.`
    );
  });
  for (const id of (0, import_store2.expiredSnapshots)(project)) await (0, import_store2.dropSnapshot)(project, id);
  return snapshot;
}
async function finishRemoval(given, { id, branch, record }, reporter) {
  const project = await trustRemoveHooks(given, record, true, reporter);
  await withBranchLock(project, branch, async () => {
    const snapshot = (0, import_store2.readSnapshot)(project, id);
    if (snapshot?.state === "removing") await takeAway(project, snapshot, { hooks: true }, reporter);
  });
}
var import_node_fs11, import_node_path15, import_errors7, import_files14, import_paths9, import_repository3, import_wording5, import_base2, import_panes3, import_workspace5, import_erase2, import_save, import_store2, import_survey2;
var init_remove = __esm({
  "src/lifecycle/remove.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path15 = require("node:path");
    import_errors7 = __toESM(require_errors(), 1);
    import_files14 = __toESM(require_files(), 1);
    import_paths9 = __toESM(require_paths(), 1);
    import_repository3 = __toESM(require_repository(), 1);
    import_wording5 = __toESM(require_wording(), 1);
    import_base2 = __toESM(require_base(), 1);
    import_panes3 = __toESM(require_panes(), 1);
    import_workspace5 = __toESM(require_workspace(), 1);
    init_close();
    init_locks();
    init_remove_hooks();
    import_erase2 = __toESM(require_erase(), 1);
    import_save = __toESM(require_save(), 1);
    import_store2 = __toESM(require_store(), 1);
    import_survey2 = __toESM(require_survey(), 1);
    init_take_away();
    init_unsaved();
  }
});

// herd:container/orphans.ts
var require_orphans = __commonJS({
  "herd:container/orphans.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/orphans.ts"]();
  }
});

// src/lifecycle/leftovers.ts
var leftovers_exports = {};
__export(leftovers_exports, {
  isBusy: () => isBusy,
  leftoverItems: () => leftoverItems
});
function findLeftovers(project, panes, reporter) {
  const { commonDir } = project;
  const leases = (0, import_leases2.listLeases)();
  const records = (0, import_records5.readRecords)(commonDir);
  const snapshots = (0, import_store3.listSnapshots)(project, reporter.warn);
  const unfinished = new Set(snapshots.filter(({ state }) => state !== "removed").map(({ id }) => id));
  const isLive = (record) => record.admin === void 0 ? (0, import_records5.isCurrent)(commonDir, record) : (0, import_store3.isInPlace)(project, record);
  const live = new Set(records.filter(isLive).map(({ id }) => id));
  const own = panes.filter((pane) => pane.project === commonDir);
  const spared = /* @__PURE__ */ new Set([
    ...live,
    ...unfinished,
    ...own.filter(isBusy).map(({ workspaceId }) => workspaceId)
  ]);
  return {
    removals: snapshots.filter(({ state }) => state === "removing"),
    panes: own.filter(({ workspaceId }) => !spared.has(workspaceId)),
    records: records.filter(({ id }) => !spared.has(id)),
    leases: leases.filter(
      (lease) => lease.project === commonDir ? !spared.has(lease.workspace) : !(0, import_node_fs12.existsSync)(lease.project) && (0, import_ports.isAbandoned)(lease)
    )
  };
}
async function containerItems(project, reporter) {
  const { image, compose } = project.config.container;
  if (!image && !compose) return [];
  const { containerOrphans, removeContainerOrphans } = await Promise.resolve().then(() => __toESM(require_orphans(), 1));
  const orphans = await containerOrphans(project).catch((error) => reporter.warn((0, import_errors8.explain)(error).message));
  return (orphans ?? []).map((orphan) => ({
    kind: orphan.kind,
    id: orphan.name,
    name: orphan.name,
    reason: `no workspace uses it${orphan.kind === "volume" ? "; its data goes for good" : ""}`,
    clear: () => removeContainerOrphans([orphan])
  }));
}
async function leftoverItems(project, allPanes, reporter) {
  const { removals, panes, records, leases } = findLeftovers(project, allPanes, reporter);
  const item = (kind, id, name, reason, clear) => ({ kind, id, name, reason, clear });
  return [
    ...removals.map(
      (snapshot) => item(
        "removal",
        snapshot.id,
        snapshot.branch,
        "it was stopped halfway",
        () => finishRemoval(project, snapshot, reporter)
      )
    ),
    ...[...new Set(panes.map(({ window }) => window))].map((window) => {
      const inside = panes.filter((pane) => pane.window === window);
      const name = records.find(({ id }) => id === inside[0]?.workspaceId)?.branch ?? window;
      return item("window", window, name, "its worktree is gone", () => closePanes(inside));
    }),
    ...leases.map(
      ({ port, name, workspace }) => item(
        "lease",
        String(port),
        `${name}:${port}`,
        "its worktree is gone",
        () => (0, import_leases2.releaseLeases)((lease) => lease.port === port && lease.workspace === workspace)
      )
    ),
    ...records.map(
      ({ id, branch, path }) => item("record", id, branch, `${(0, import_paths10.shortPath)(path)} is gone`, () => forgetWorkspace({ project, id }))
    ),
    ...await containerItems(project, reporter),
    ...(0, import_store3.expiredSnapshots)(project).map(
      (id) => item(
        "snapshot",
        id,
        id,
        `older than ${project.config.snapshots.keep_days} days`,
        () => (0, import_store3.dropSnapshot)(project, id)
      )
    )
  ];
}
var import_node_fs12, import_leases2, import_errors8, import_paths10, import_ports, import_records5, import_store3, isBusy;
var init_leftovers = __esm({
  "src/lifecycle/leftovers.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_leases2 = __toESM(require_leases(), 1);
    import_errors8 = __toESM(require_errors(), 1);
    import_paths10 = __toESM(require_paths(), 1);
    import_ports = __toESM(require_ports(), 1);
    import_records5 = __toESM(require_records(), 1);
    init_close();
    init_forget();
    init_remove();
    import_store3 = __toESM(require_store(), 1);
    isBusy = ({ state }) => state === "working" || state === "waiting" || state === "starting";
  }
});

// herd:template/parse.ts
var require_parse = __commonJS({
  "herd:template/parse.ts"(exports2, module2) {
    module2.exports = require("./template.cjs")["template/parse.ts"]();
  }
});

// src/lifecycle/named-ports.ts
var named_ports_exports = {};
__export(named_ports_exports, {
  leaseNamedPorts: () => leaseNamedPorts
});
function stringsIn(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}
async function leaseNamedPorts(workspace, files = []) {
  const { env, hooks, install: install2, agents } = workspace.project.config;
  const { panes } = planWindow(workspace.project, workspace.record.launch ?? {});
  const used = panes.map((pane) => pane.type === "agent" ? agents[pane.agent] : pane);
  const texts = stringsIn([env, hooks, install2, used]).filter(
    (text) => text.includes("{{") && text.includes("port")
  );
  const templates = [
    ...texts.map((text) => (0, import_parse.parseTemplate)(text, `"${text}"`)),
    ...files.map(({ template: template2 }) => template2)
  ];
  const names = templates.flatMap((template2) => template2 instanceof Error ? [] : (0, import_render3.namedPorts)(template2));
  if (names.length > 0) await (0, import_ports2.ensurePorts)(workspace, names);
}
var import_parse, import_ports2, import_render3;
var init_named_ports = __esm({
  "src/lifecycle/named-ports.ts"() {
    "use strict";
    import_parse = __toESM(require_parse(), 1);
    import_ports2 = __toESM(require_ports(), 1);
    import_render3 = __toESM(require_render(), 1);
    init_layout();
  }
});

// herd:workspace/known-projects.ts
var require_known_projects = __commonJS({
  "herd:workspace/known-projects.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/known-projects.ts"]();
  }
});

// herd:workspace/template-files.ts
var require_template_files = __commonJS({
  "herd:workspace/template-files.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/template-files.ts"]();
  }
});

// herd:workspace/stranger.ts
var require_stranger = __commonJS({
  "herd:workspace/stranger.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/stranger.ts"]();
  }
});

// herd:system/launch-script.ts
var require_launch_script = __commonJS({
  "herd:system/launch-script.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/launch-script.ts"]();
  }
});

// herd:workspace/pane-folder.ts
var require_pane_folder = __commonJS({
  "herd:workspace/pane-folder.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/pane-folder.ts"]();
  }
});

// herd:container/pane-launch.ts
var require_pane_launch = __commonJS({
  "herd:container/pane-launch.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/pane-launch.ts"]();
  }
});

// herd:mail/foreground.ts
var require_foreground = __commonJS({
  "herd:mail/foreground.ts"(exports2, module2) {
    module2.exports = require("./mail.cjs")["mail/foreground.ts"]();
  }
});

// src/lifecycle/pane.ts
var pane_exports = {};
__export(pane_exports, {
  identityOptions: () => identityOptions,
  markPane: () => markPane,
  ownerVariable: () => ownerVariable,
  preparePane: () => preparePane
});
function ownerVariable(workspace) {
  return ["HERD_OWNER", workspace.id];
}
async function agentContents(workspace, plan, env, options) {
  const { role, briefing } = plan;
  const agent = (0, import_catalogue2.agentNamed)(workspace.project.config, plan.agent);
  const command = [];
  for (const word of [...agent.command, ...plan.args ?? []]) {
    const template2 = word.replace(
      /\{\{.*?\}\}|\$\w+|\$\{\w+\}/gs,
      (part) => part.startsWith("$") ? `{{ ${JSON.stringify((0, import_shell2.expandVariables)(part, env))} }}` : part
    );
    const text = await (0, import_render4.renderText)(workspace, `agents.${agent.name}`, template2, env);
    command.push(word.startsWith("~/") ? (0, import_paths11.expandPath)(text, "/") : text);
  }
  const launch = launchAgent(workspace, {
    ...options,
    role,
    briefing,
    kind: agent.kind,
    command,
    env,
    folder: (0, import_pane_folder.paneFolder)(workspace.project.commonDir, workspace.id, role)
  });
  const ifMissing = `herd: the agent's command "${command[0]}" was not found${plan.container ? " in the container" : ""}.
Install it or correct the config, then run "herd open".`;
  return {
    program: { command: launch.command, ifMissing },
    env: { ...env, ...launch.env },
    kind: agent.kind,
    firstMail: launch.firstMail
  };
}
async function contentsOf(workspace, plan, env, options) {
  if (plan.type === "agent") return agentContents(workspace, plan, env, options);
  const script = await (0, import_render4.renderCommand)(
    workspace,
    plan.role,
    (plan.type === "shell" ? plan.first : plan.command) ?? "",
    env
  );
  const program = plan.type === "shell" ? { shellAfter: script.code } : { command: ["/bin/sh", "-c", `echo
${script.code}`], ifMissing: "" };
  return { program, env: { ...env, ...script.env } };
}
async function hostContents(workspace, plan, options) {
  const { role } = plan;
  const own = plan.type === "agent" ? (0, import_catalogue2.agentNamed)(workspace.project.config, plan.agent).env : void 0;
  const env = await (0, import_environment2.environmentFor)(workspace, { role, own, caller: options.caller });
  if (!plan.container) return contentsOf(workspace, plan, env, options);
  const { planPaneInside, writePaneInside } = await Promise.resolve().then(() => __toESM(require_pane_launch(), 1));
  const inside = await planPaneInside(workspace, role, env, own);
  const contents = await contentsOf(workspace, plan, inside.env, options);
  const { isInteractiveShell } = await Promise.resolve().then(() => __toESM(require_foreground(), 1));
  if (plan.type === "agent" && "command" in contents.program && isInteractiveShell(contents.program.command)) {
    throw new import_errors9.HerdError(
      "usage",
      `The agent of "${role}" is a shell, which cannot take mail in a container.
For a shell, use --shell, or a pane with no agent.`
    );
  }
  const program = writePaneInside(workspace, role, { ...inside, env: contents.env }, contents.program);
  return { ...contents, program, env };
}
async function preparePane(workspace, plan, options) {
  const folder = (0, import_pane_folder.paneFolder)(workspace.project.commonDir, workspace.id, plan.role);
  (0, import_files15.makePrivateDir)(folder);
  const { program, env, kind, firstMail } = await hostContents(workspace, plan, options);
  const owner = plan.type === "shell" ? {} : Object.fromEntries([ownerVariable(workspace)]);
  const command = (0, import_launch_script.writeLaunchScript)((0, import_node_path16.join)(folder, "launch.sh"), {
    cwd: workspace.path,
    env: { ...env, ...owner, HERD_PANE_DIR: folder },
    unset: import_environment2.NESTING_MARKS,
    program
  });
  return { plan, command, kind, firstMail };
}
function identityOptions(workspace) {
  return {
    "@herd_id": workspace.id,
    "@herd_project": (0, import_panes4.encodeOption)(workspace.project.commonDir),
    "@herd_workspace": workspace.branch
  };
}
function markPane(workspace, target, { plan, kind }) {
  const isAgent = plan.type === "agent";
  const options = (0, import_panes4.setOptions)("-p", target, {
    "remain-on-exit": plan.type === "shell" ? "off" : "on",
    ...identityOptions(workspace),
    "@herd_role": plan.role,
    "@herd_title": (0, import_tmux3.drawnLiteral)(plan.role),
    "@herd_type": plan.type,
    ...isAgent && {
      "@herd_kind": kind,
      "@herd_state": "starting",
      "@herd_since": String(Math.floor(Date.now() / 1e3))
    }
  });
  return isAgent ? [
    ...options,
    ["set-hook", "-p", "-t", target, "pane-died", "set -p @herd_state exited ; wait-for -S herd-wake"]
  ] : options;
}
var import_node_path16, import_catalogue2, import_errors9, import_files15, import_launch_script, import_paths11, import_shell2, import_tmux3, import_environment2, import_pane_folder, import_panes4, import_render4;
var init_pane = __esm({
  "src/lifecycle/pane.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    import_catalogue2 = __toESM(require_catalogue(), 1);
    import_errors9 = __toESM(require_errors(), 1);
    import_files15 = __toESM(require_files(), 1);
    import_launch_script = __toESM(require_launch_script(), 1);
    import_paths11 = __toESM(require_paths(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    import_tmux3 = __toESM(require_tmux(), 1);
    import_environment2 = __toESM(require_environment2(), 1);
    import_pane_folder = __toESM(require_pane_folder(), 1);
    import_panes4 = __toESM(require_panes(), 1);
    import_render4 = __toESM(require_render(), 1);
    init_agent_start();
  }
});

// src/lifecycle/session.ts
var session_exports = {};
__export(session_exports, {
  listSessions: () => listSessions,
  placeWindow: () => placeWindow
});
function listSessions() {
  const pane = /^%\d+$/.test(process.env.TMUX_PANE ?? "") && process.env.TMUX ? process.env.TMUX_PANE : void 0;
  const session = /,(\d+)$/.exec(process.env.TMUX ?? "")?.[1] ?? "";
  const holdsCaller = pane ? `#{W:#{P:#{?#{==:#{pane_id},${pane}},x,}}}` : `#{?#{==:#{session_id},$${session}},x,}`;
  return (0, import_tmux4.listRows)(
    (0, import_tmux4.query)(["list-sessions"], {
      id: "#{session_id}",
      name: "#{session_name}",
      owner: "#{@herd_owner}",
      holdsCaller,
      watcher: import_wake2.WATCHER_FORMAT
    })
  );
}
async function placeWindow(workspace, sessions, ownSession) {
  const { project } = workspace;
  const shared = project.config.mode === "window";
  const role = shared ? void 0 : ownSession;
  const suffix = role ? `-${role}` : "";
  const owner = (0, import_panes5.encodeOption)(shared ? project.commonDir : `${project.commonDir}:${workspace.id}${suffix}`);
  const configured = project.config.session_name;
  const borrowed = shared && !configured ? sessions.find((session) => session.holdsCaller && !session.owner) : void 0;
  const existing = sessions.find((session) => session.owner === owner) ?? borrowed;
  if (existing) return { owner, session: existing.id };
  const wanted = configured ? await (0, import_render5.renderText)(workspace, "session_name", configured, { ...process.env, HERD_ROLE: role }) : shared ? project.name : (0, import_render5.sessionName)(workspace);
  const name = (configured?.includes("HERD_ROLE") ? wanted : wanted + suffix).replace(/[.:$\\\p{Cc}]/gu, "_") || "herd";
  const named = configured && sessions.find((session) => session.name === name && !session.owner);
  if (named) return { owner, session: named.id };
  return {
    owner,
    newSession: (0, import_names3.firstFree)(name, (candidate) => sessions.some((session) => session.name === candidate))
  };
}
var import_wake2, import_tmux4, import_names3, import_panes5, import_render5;
var init_session = __esm({
  "src/lifecycle/session.ts"() {
    "use strict";
    import_wake2 = __toESM(require_wake(), 1);
    import_tmux4 = __toESM(require_tmux(), 1);
    import_names3 = __toESM(require_names(), 1);
    import_panes5 = __toESM(require_panes(), 1);
    import_render5 = __toESM(require_render(), 1);
  }
});

// src/lifecycle/window.ts
var window_exports = {};
__export(window_exports, {
  addPane: () => addPane,
  createWindow: () => createWindow,
  openWindow: () => openWindow,
  portsOption: () => portsOption,
  restartPane: () => restartPane
});
function portsOption(workspace) {
  const ports = Object.entries((0, import_ports3.heldPorts)(workspace)).map(([name, port]) => `${name}:${port}`);
  return { "@herd_port_list": (0, import_tmux5.drawnLiteral)(ports.join(" ")) };
}
function markWindow(workspace, target) {
  return (0, import_panes6.setOptions)("-w", target, {
    ...identityOptions(workspace),
    ...portsOption(workspace),
    "@herd_path": workspace.path,
    "@herd_accept": workspace.record.autoAccept ? "1" : void 0,
    "@herd_phase": void 0,
    "pane-border-status": "top",
    "pane-border-format": BORDER,
    "main-pane-width": "60%",
    "main-pane-height": "60%"
  });
}
function report(target) {
  return ["display-message", "-p", "-t", target, ...started.command];
}
function createWindow(workspace, { name = workspace.branch, ownSession }, command, fill) {
  return (0, import_lock2.withLock)((0, import_node_path17.join)(workspace.project.store, "locks", "windows"), async () => {
    const sessions = await listSessions();
    const placement = await placeWindow(workspace, sessions, ownSession);
    const interim = `herd-${(0, import_records6.newId)()}`;
    const isNew = "newSession" in placement;
    const session = isNew ? `=${interim}:` : `${placement.session}:`;
    const target = `${session}=${interim}`;
    const first = [
      "-d",
      "-n",
      interim,
      "-c",
      (0, import_tmux5.literal)(isNew ? workspace.project.root : workspace.path),
      "--",
      ...command
    ];
    const output = await (0, import_tmux5.tmux)(
      [
        isNew ? ["new-session", "-s", interim, ...first] : ["new-window", "-t", session, ...first],
        report(target),
        ...markWindow(workspace, target),
        ...fill(target),
        ["set", "-t", session, "@herd_owner", placement.owner],
        ["rename-window", "-t", target, "--", (0, import_tmux5.literal)(name)],
        // Removing a session's last workspace should move the person on, not throw them out of tmux.
        ...isNew ? [
          ["set", "-t", session, "detach-on-destroy", "off"],
          ["rename-session", "-t", session, "--", (0, import_tmux5.literal)(placement.newSession)]
        ] : [],
        ...(0, import_wake3.watcherCommands)(sessions[0]?.watcher ?? "")
      ],
      // A server that this call starts keeps its environment for every later pane.
      { env: (0, import_environment3.inheritable)() }
    );
    return started.rows(output);
  });
}
function split(workspace, target, pane, ...flags) {
  return [
    ["split-window", ...flags, "-t", target, "-c", (0, import_tmux5.literal)(workspace.path), "--", ...pane.command],
    report(target),
    ...markPane(workspace, target, pane),
    // Never by an offset such as `.+1`: tmux 3.3 counts that from another window's pane, and later crashes.
    ["last-pane", "-t", target],
    // Each split halves one pane, and soon there would be no room for the next.
    ["select-layout", "-t", target, "tiled"]
  ];
}
function respawn(workspace, pane, prepared) {
  return [
    ["respawn-pane", "-k", "-t", pane, "-c", (0, import_tmux5.literal)(workspace.path), "--", ...prepared.command],
    report(pane)
  ];
}
async function announce(workspace, prepared, rows, watched = false) {
  const agents = rows.flatMap(({ pane }, at) => {
    const { plan, firstMail } = prepared[at] ?? {};
    return plan?.type === "agent" ? [{ pane, role: plan.role, firstMail }] : [];
  });
  await afterPanesStart(workspace, agents, watched);
  if (!rows[0]) throw new Error("tmux reported no pane");
  return rows[0];
}
async function openWindow(workspace, plan, options, inPlaceOf) {
  const lead = plan.panes.find(({ type }) => type === "agent") ?? plan.panes[0];
  const inOrder = [];
  for (const pane of inScreenOrder(plan)) {
    inOrder.push(
      await preparePane(workspace, pane, { ...options, prompt: pane === lead ? options.prompt : void 0 })
    );
  }
  const at = inOrder.findIndex((pane) => pane.plan === lead);
  const [before, first, after] = [inOrder.slice(0, at), inOrder[at], inOrder.slice(at + 1).reverse()];
  if (!first) throw new Error("a window needs a pane");
  const prepared = [first, ...before, ...after];
  const fill = (target) => [
    ...markPane(workspace, target, first),
    ...before.flatMap((pane) => split(workspace, target, pane, "-b")),
    ...after.flatMap((pane) => split(workspace, target, pane)),
    arrangeCommand(target, plan)
  ];
  if (!inPlaceOf)
    return announce(workspace, prepared, await createWindow(workspace, plan, first.command, fill), true);
  const { id, window } = inPlaceOf;
  const output = await (0, import_tmux5.tmux)([
    ...respawn(workspace, id, first),
    ["select-pane", "-t", id],
    ...markWindow(workspace, window),
    ...fill(window)
  ]);
  return announce(workspace, prepared, started.rows(output));
}
async function restartPane(workspace, pane, plan, options) {
  const prepared = await preparePane(workspace, plan, options);
  const output = await (0, import_tmux5.tmux)([
    ...respawn(workspace, pane.id, prepared),
    ...markPane(workspace, pane.id, prepared)
  ]);
  await announce(workspace, [prepared], started.rows(output));
}
async function addPane(workspace, window, plan, options) {
  const prepared = await preparePane(workspace, plan, options);
  const output = await (0, import_tmux5.tmux)([
    ["select-layout", "-t", window, "tiled"],
    ...split(workspace, window, prepared)
  ]);
  await announce(workspace, [prepared], started.rows(output));
}
var import_node_path17, import_wake3, import_lock2, import_tmux5, import_environment3, import_panes6, import_ports3, import_records6, BORDER, started;
var init_window = __esm({
  "src/lifecycle/window.ts"() {
    "use strict";
    import_node_path17 = require("node:path");
    import_wake3 = __toESM(require_wake(), 1);
    import_lock2 = __toESM(require_lock(), 1);
    import_tmux5 = __toESM(require_tmux(), 1);
    import_environment3 = __toESM(require_environment2(), 1);
    import_panes6 = __toESM(require_panes(), 1);
    import_ports3 = __toESM(require_ports(), 1);
    import_records6 = __toESM(require_records(), 1);
    init_agent_start();
    init_arrange();
    init_pane();
    init_session();
    BORDER = " #{?pane_active,#[bold],}#{?@herd_title,#{@herd_title},#{pane_current_command}}#[nobold]#{?pane_dead,#{?#{==:#{@herd_stopped},#{pane_pid}}, \xB7 stopped, \u2715 exited},#{?@herd_state, \xB7 #{@herd_state},}} ";
    started = (0, import_tmux5.query)([], { session: "#{session_id}", window: "#{window_id}", pane: "#{pane_id}" });
  }
});

// src/lifecycle/progress.ts
var progress_exports = {};
__export(progress_exports, {
  openProgressWindow: () => openProgressWindow,
  showFailure: () => showFailure,
  showPhase: () => showPhase,
  shownInWindow: () => shownInWindow
});
function append(workspace, text) {
  const size = (0, import_files16.statIfPresent)(progressFile(workspace))?.size ?? MAX_BYTES;
  try {
    if (size < MAX_BYTES) (0, import_node_fs13.appendFileSync)(progressFile(workspace), text);
  } catch {
  }
}
function shownInWindow(workspace, reporter) {
  const both = (tell, shown) => (text) => {
    append(workspace, shown(text));
    tell(text);
  };
  return {
    step: both(reporter.step, (text) => `\x1B[1m\u203A ${(0, import_wording6.visible)(text)}\x1B[0m
`),
    output: both(reporter.output, import_wording6.plainOutput),
    warn: both(reporter.warn, (text) => `\x1B[33m! ${(0, import_wording6.visible)(text)}\x1B[0m
`),
    confirm: reporter.confirm
  };
}
async function openProgressWindow(workspace) {
  (0, import_files16.replaceFile)(progressFile(workspace), `Preparing ${(0, import_wording6.visible)(workspace.branch)}

`);
  const [place2] = await createWindow(
    workspace,
    {},
    ["tail", "-n", "+1", "-f", progressFile(workspace)],
    (target) => [
      ...(0, import_panes7.setOptions)("-p", target, {
        "@herd_role": "setup",
        "@herd_title": "setup",
        "@herd_type": "progress"
      }),
      ...(0, import_panes7.setOptions)("-w", target, { "@herd_phase": "preparing" })
    ]
  );
  return place2;
}
async function showPhase(workspace, phase) {
  const windows = new Set((await (0, import_panes7.panesOf)(workspace)).map(({ window }) => window));
  if (windows.size > 0)
    await (0, import_tmux6.tryTmux)([...windows].flatMap((window) => (0, import_panes7.setOptions)("-w", window, { "@herd_phase": phase })));
}
async function showFailure(workspace, message) {
  append(workspace, `
\x1B[31m\u2715 ${(0, import_wording6.visible)(message)}\x1B[0m
`);
  await showPhase(workspace, "failed");
}
var import_node_fs13, import_node_path18, import_files16, import_tmux6, import_wording6, import_panes7, MAX_BYTES, progressFile;
var init_progress = __esm({
  "src/lifecycle/progress.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path18 = require("node:path");
    import_files16 = __toESM(require_files(), 1);
    import_tmux6 = __toESM(require_tmux(), 1);
    import_wording6 = __toESM(require_wording(), 1);
    import_panes7 = __toESM(require_panes(), 1);
    init_window();
    MAX_BYTES = 8 * 1024 * 1024;
    progressFile = (workspace) => (0, import_node_path18.join)(workspace.folder, "progress.log");
  }
});

// src/lifecycle/start-panes.ts
var start_panes_exports = {};
__export(start_panes_exports, {
  fromCaller: () => fromCaller,
  fromLastCaller: () => fromLastCaller,
  startPanes: () => startPanes
});
function fromCaller(workspace, prompt) {
  const caller = (0, import_environment4.inheritable)();
  (0, import_environment4.keepVariables)(workspace, "caller", caller);
  return { caller, prompt, resume: true };
}
function fromLastCaller(workspace) {
  return { caller: { ...(0, import_environment4.inheritable)(), ...(0, import_environment4.keptVariables)(workspace, "caller") }, resume: true };
}
async function revive(workspace, plan, panes, place2, prompt) {
  for (const [at, agent] of plan.panes.filter(({ type }) => type === "agent").entries()) {
    const pane = panes.find(({ role }) => role === agent.role);
    const first = at === 0 ? prompt : void 0;
    if (!pane) await addPane(workspace, place2.window, agent, fromCaller(workspace, first));
    else if (pane.dead) await restartPane(workspace, pane, agent, fromCaller(workspace, first));
    else await afterPanesStart(workspace, [{ pane: pane.id, role: agent.role, firstMail: first }]);
  }
  const lacking = plan.panes.filter((wanted) => !panes.some(({ role }) => role === wanted.role));
  for (const service of lacking.filter(({ type }) => type === "service"))
    await addPane(workspace, place2.window, service, fromCaller(workspace));
  if (lacking.some(({ type }) => type === "agent" || type === "service")) await rearrange(place2.window, plan);
}
async function startPanes(workspace, panes, prompt, reporter) {
  const plan = planWindow(workspace.project, workspace.record.launch ?? {});
  if (prompt && !plan.panes.some(({ type }) => type === "agent"))
    reporter.warn("The prompt goes nowhere: this window has no agent.");
  const hookDue = (0, import_node_path19.join)(workspace.folder, "post-session-due");
  const progress = panes.find(({ type }) => type === "progress");
  let place2 = progress ? void 0 : panes[0];
  if (!place2) {
    await (0, import_commands2.runHook)(workspace, "pre-session", reporter);
    if (workspace.project.config.hooks["post-session"].length > 0) (0, import_files17.replaceFile)(hookDue, "");
    const isShared = panes.some(({ id, window }) => window === progress?.window && id !== progress.id);
    const opening = isShared ? { ...plan, panes: inScreenOrder(plan), arrange: "tiled" } : plan;
    place2 = await openWindow(workspace, opening, fromCaller(workspace, prompt), progress);
    if (isShared) await rearrange(place2.window, plan);
  } else if (!workspace.record.team || panes.some(({ role }) => role === plan.panes[0]?.role)) {
    await revive(workspace, plan, panes, place2, prompt);
  }
  if ((0, import_files17.statIfPresent)(hookDue)) {
    await (0, import_commands2.runHook)(workspace, "post-session", reporter);
    (0, import_node_fs14.rmSync)(hookDue);
  }
  return place2;
}
var import_node_fs14, import_node_path19, import_files17, import_commands2, import_environment4;
var init_start_panes = __esm({
  "src/lifecycle/start-panes.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    import_node_path19 = require("node:path");
    import_files17 = __toESM(require_files(), 1);
    import_commands2 = __toESM(require_commands(), 1);
    import_environment4 = __toESM(require_environment2(), 1);
    init_agent_start();
    init_arrange();
    init_layout();
    init_window();
  }
});

// src/lifecycle/templates.ts
var templates_exports = {};
__export(templates_exports, {
  renderTemplates: () => renderTemplates
});
async function renderFile(workspace, { name, template: template2 }) {
  if (template2 instanceof Error) throw template2;
  const file = name.slice(0, -import_template_files.TEMPLATE_SUFFIX.length);
  const text = await (0, import_render6.renderTemplate)(workspace, template2, await (0, import_environment5.environmentFor)(workspace));
  const target = destinationIn(workspace.path, file);
  const [wanted, present] = [await (0, import_placed3.fingerprint)(text), await (0, import_placed3.fingerprintFile)(target)];
  if (present !== void 0) {
    const isTracked = (await (0, import_git6.gitList)(workspace.path, ["--literal-pathspecs", "ls-files", "-z", "--", file])).length > 0;
    if (isTracked) return { file, result: "tracked" };
    if (present !== wanted && present !== (0, import_placed3.readPlaced)(workspace).get(file)) return { file, result: "edited" };
  }
  if (present !== wanted)
    (0, import_files18.replaceFile)(target, text, (0, import_node_fs15.statSync)((0, import_node_path20.join)(workspace.path, name)).mode & 64 ? 448 : 384);
  (0, import_placed3.notePlaced)(workspace, /* @__PURE__ */ new Map([[file, wanted]]));
  return { file, result: present === wanted ? "unchanged" : "written" };
}
async function renderTemplates(given, reporter, known) {
  const [tracked, untracked] = known ? [known, []] : await Promise.all([
    (0, import_template_files.trackedTemplates)(given.path),
    (0, import_git6.gitList)(given.path, ["ls-files", "-z", "--others", "--directory"])
  ]);
  const workspace = await (0, import_stranger.requireRunnable)(given, reporter, tracked);
  const others = [.../* @__PURE__ */ new Set([...(0, import_placed3.readPlaced)(workspace).keys(), ...untracked])].filter(
    (name) => !tracked.some((file) => file.name === name)
  );
  const renderings = [];
  for (const template2 of [...tracked, ...(0, import_template_files.readTemplates)(workspace.path, others)]) {
    const { file, result } = await renderFile(workspace, template2);
    if (result === "tracked")
      reporter.warn(
        `${file} is tracked, so ${template2.name} was not rendered over it. Untrack it with "git rm --cached".`
      );
    if (result === "edited")
      reporter.warn(
        `${file} was edited by hand, so ${template2.name} was not rendered over it. Move it away, then "herd render".`
      );
    renderings.push({ file, result });
  }
  return renderings;
}
var import_node_fs15, import_node_path20, import_files18, import_git6, import_environment5, import_placed3, import_render6, import_stranger, import_template_files;
var init_templates = __esm({
  "src/lifecycle/templates.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_node_path20 = require("node:path");
    import_files18 = __toESM(require_files(), 1);
    import_git6 = __toESM(require_git(), 1);
    import_environment5 = __toESM(require_environment2(), 1);
    import_placed3 = __toESM(require_placed(), 1);
    import_render6 = __toESM(require_render(), 1);
    import_stranger = __toESM(require_stranger(), 1);
    import_template_files = __toESM(require_template_files(), 1);
    init_destination();
  }
});

// src/lifecycle/steps.ts
var steps_exports = {};
__export(steps_exports, {
  CONTAINER_STEP: () => CONTAINER_STEP,
  PREPARATION: () => PREPARATION,
  mayTakeLong: () => mayTakeLong
});
async function logged(step, { workspace, reporter }, work) {
  const lines = [];
  const noting = (tell) => (text) => {
    lines.push(text);
    tell(text);
  };
  let code = import_errors10.EXIT.done;
  try {
    await work(workspace, { ...reporter, step: noting(reporter.step), warn: noting(reporter.warn) });
  } catch (error) {
    const { kind, message } = (0, import_errors10.explain)(error);
    code = import_errors10.EXIT[kind];
    lines.push(message);
    throw error;
  } finally {
    if (lines.length > 0)
      (0, import_commands3.logStep)(workspace, { step, folder: workspace.path, code, output: lines.join("\n") });
  }
}
function copy(preparation) {
  return (0, import_commands3.withHooks)(
    preparation.workspace,
    "copy",
    preparation.reporter,
    () => logged("copy", preparation, copyFiles)
  );
}
function template(preparation) {
  const { workspace, reporter, templates } = preparation;
  const known = mayTakeLong(workspace.project.config) ? void 0 : templates;
  return (0, import_commands3.withHooks)(
    workspace,
    "template",
    reporter,
    () => logged("template", preparation, async (_, noting) => {
      for (const { file, result } of await renderTemplates(workspace, noting, known))
        if (result === "written") noting.step(`template: ${file}`);
    })
  );
}
function install({ workspace, reporter }) {
  return (0, import_commands3.withHooks)(
    workspace,
    "install",
    reporter,
    () => (0, import_commands3.runCommands)(workspace, "install", workspace.project.config.install, reporter)
  );
}
function mayTakeLong({ hooks, install: install2, clone }) {
  const hooked = Object.entries(hooks).some(
    ([name, commands]) => commands.length > 0 && !/-(clone|join|remove)$/.test(name)
  );
  return hooked || install2.length > 0 || clone.length > 0;
}
var import_errors10, import_commands3, CONTAINER_STEP, PREPARATION;
var init_steps = __esm({
  "src/lifecycle/steps.ts"() {
    "use strict";
    import_errors10 = __toESM(require_errors(), 1);
    import_commands3 = __toESM(require_commands(), 1);
    init_container_step();
    init_copy_files();
    init_direnv();
    init_templates();
    CONTAINER_STEP = "container";
    PREPARATION = [
      { name: "worktree", run: ({ workspace, reporter }) => (0, import_commands3.runHook)(workspace, "post-worktree", reporter) },
      { name: "copy", run: copy },
      { name: "template", run: template },
      { name: "install", run: install },
      { name: "direnv", run: (preparation) => logged("direnv", preparation, allowDirenv) },
      { name: CONTAINER_STEP, run: ({ workspace, reporter }) => startWantedContainer(workspace, reporter) }
    ];
  }
});

// src/lifecycle/open.ts
var open_exports = {};
__export(open_exports, {
  openWorkspace: () => openWorkspace
});
function isOursToPrepare({ record: { pending } }) {
  return !pending?.holder || (0, import_holder3.pidOf)(pending.holder) === process.pid || !(0, import_holder3.isAlive)(pending.holder);
}
function claim(workspace, launch) {
  return (0, import_workspace6.updateWorkspace)(workspace, (record) => {
    if (!isOursToPrepare({ ...workspace, record })) return;
    if (launch) record.launch = { ...record.launch, ...JSON.parse(JSON.stringify(launch)) };
    planWindow(workspace.project, record.launch ?? {});
    const due = record.pending?.step ?? SESSION_STEP;
    const needsContainer = due === SESSION_STEP && wantsContainer(workspace.project, record.launch);
    record.pending = { step: needsContainer ? CONTAINER_STEP : due, holder: (0, import_holder3.holderFor)() };
  });
}
function handToBackground({ project, id, branch }) {
  return (0, import_records7.updateRecords)(project.commonDir, async (records) => {
    const pid = await (0, import_process3.runDetached)(import_paths12.LAUNCHER, ["open", "--detach", "--project", project.root, "--", branch]);
    const record = records.find((known) => known.id === id);
    if (record?.pending) record.pending = { ...record.pending, holder: (0, import_holder3.holderFor)(pid) };
  });
}
function isSlow({ project, record }) {
  return mayTakeLong(project.config) || wantsContainer(project, record.launch);
}
async function prepare(claimed, panes, options, reporter) {
  let workspace = claimed;
  let step = workspace.record.pending?.step ?? SESSION_STEP;
  const slow = isSlow(workspace);
  let interrupted = false;
  const interrupt = () => {
    interrupted = true;
  };
  if (slow) process.once("SIGINT", interrupt);
  const begin = async (name) => {
    step = name;
    if (interrupted) throw new import_errors11.HerdError("failed", "The preparation was interrupted.");
    if (slow)
      workspace = await (0, import_workspace6.updateWorkspace)(
        workspace,
        (record) => Object.assign(record, { pending: { ...record.pending, step } })
      );
  };
  try {
    await leaseNamedPorts(workspace, options.templates);
    const from = PREPARATION.findIndex(({ name }) => name === step);
    for (const next of from < 0 ? [] : PREPARATION.slice(from)) {
      await begin(next.name);
      await next.run({ workspace, reporter, templates: options.templates });
    }
    await begin(SESSION_STEP);
    const prompt = options.prompt ?? (0, import_files19.readIfPresent)(promptFile(workspace));
    const place2 = options.noWindow ? void 0 : await startPanes(workspace, slow ? await (0, import_panes8.panesOf)(workspace) : panes, prompt, reporter);
    if (place2) (0, import_node_fs16.rmSync)(promptFile(workspace), { force: true });
    workspace = await (0, import_workspace6.updateWorkspace)(
      workspace,
      (record) => Object.assign(record, { pending: void 0, open: record.open || !!place2 })
    );
    return { workspace, place: place2 };
  } catch (thrown) {
    const { kind, message } = (0, import_errors11.explain)(thrown);
    await (0, import_workspace6.updateWorkspace)(
      workspace,
      (record) => Object.assign(record, { pending: { step, error: message } })
    );
    const wayOn = `${workspace.branch} is kept. Fix the cause, then "herd open ${workspace.branch}" carries on from the ${step} step.`;
    await showFailure(workspace, `${message}
${wayOn}`);
    throw new import_errors11.HerdError(kind, `${message}
${wayOn}`, { cause: thrown });
  } finally {
    process.off("SIGINT", interrupt);
  }
}
async function holdBack(workspace, prompt) {
  if (prompt) (0, import_files19.replaceFile)(promptFile(workspace), prompt);
  const refusal2 = (0, import_stranger2.strangerRefusal)(workspace);
  await (0, import_workspace6.updateWorkspace)(workspace, (record) => {
    record.pending = { step: record.pending?.step ?? SESSION_STEP, error: refusal2.message };
  });
  throw refusal2;
}
function hasSlowWork(workspace, panes) {
  if (workspace.record.pending?.step !== SESSION_STEP) return isSlow(workspace);
  const hook = workspace.project.config.hooks["pre-session"];
  return hook.length > 0 && panes.every(({ type }) => type === "progress");
}
async function openWorkspace(given, options, reporter) {
  if (given.record.admin === void 0 && isOursToPrepare(given)) {
    throw new import_errors11.HerdError(
      "failed",
      `herd was stopped while it made ${given.branch}.
Run "herd new ${given.branch}" again.`
    );
  }
  const isFresh = options.templates !== void 0;
  if (isFresh && (0, import_stranger2.isStrangers)(given)) return holdBack(given, options.prompt);
  const unseen = !isFresh && given.record.pending?.step === PREPARATION[0]?.name ? await (0, import_template_files2.trackedTemplates)(given.path) : [];
  const runnable = await (0, import_stranger2.requireRunnable)(given, reporter, unseen);
  if (!isFresh) await (0, import_known_projects.rememberProject)(runnable.project);
  const workspace = isFresh ? runnable : await claim(runnable, options.launch);
  const panes = isFresh ? [] : await (0, import_panes8.panesOf)(workspace);
  if (options.prompt) (0, import_files19.replaceFile)(promptFile(workspace), options.prompt);
  let early = panes[0];
  if (!isOursToPrepare(workspace)) {
    reporter.warn(`${workspace.branch} is still being prepared.`);
    if (early) await options.onWindow?.(early);
    return { workspace, place: early };
  }
  const slow = hasSlowWork(workspace, panes) && !options.noWindow;
  if (given.record.pending && early) await showPhase(workspace, "preparing");
  if (slow && !early) early = await openProgressWindow(workspace);
  if (early && !options.noWindow) await options.onWindow?.(early);
  if (slow && options.background) {
    await handToBackground(workspace);
    return { workspace, place: early };
  }
  const opened = await prepare(workspace, panes, options, shownInWindow(workspace, reporter));
  if (given.record.pending && panes.length > 0) await showPhase(workspace, void 0);
  if (opened.place && !early) await options.onWindow?.(opened.place);
  return opened;
}
var import_node_fs16, import_node_path21, import_errors11, import_files19, import_holder3, import_paths12, import_process3, import_known_projects, import_panes8, import_records7, import_stranger2, import_template_files2, import_workspace6, SESSION_STEP, promptFile;
var init_open = __esm({
  "src/lifecycle/open.ts"() {
    "use strict";
    import_node_fs16 = require("node:fs");
    import_node_path21 = require("node:path");
    import_errors11 = __toESM(require_errors(), 1);
    import_files19 = __toESM(require_files(), 1);
    import_holder3 = __toESM(require_holder(), 1);
    import_paths12 = __toESM(require_paths(), 1);
    import_process3 = __toESM(require_process(), 1);
    import_known_projects = __toESM(require_known_projects(), 1);
    import_panes8 = __toESM(require_panes(), 1);
    import_records7 = __toESM(require_records(), 1);
    import_stranger2 = __toESM(require_stranger(), 1);
    import_template_files2 = __toESM(require_template_files(), 1);
    import_workspace6 = __toESM(require_workspace(), 1);
    init_container_step();
    init_layout();
    init_named_ports();
    init_progress();
    init_start_panes();
    init_steps();
    SESSION_STEP = "session";
    promptFile = (workspace) => (0, import_node_path21.join)(workspace.folder, "first-prompt.txt");
  }
});

// src/lifecycle/start-point.ts
var start_point_exports = {};
__export(start_point_exports, {
  checkBranchName: () => checkBranchName,
  findStartPoint: () => findStartPoint
});
async function relatedRefs(project, branch, base) {
  const parts = branch.split("/");
  const parents = parts.slice(0, -1).map((_, at) => `refs/head[s]/${parts.slice(0, at + 1).join("/")}`);
  const patterns = [LOCAL + branch, ...parents, `refs/remotes/*/${branch}`, ...base ? (0, import_base3.baseRefs)(base) : []];
  const listing = await (0, import_git7.git)(project.root, ["for-each-ref", "--format=%(refname) %(objectname)", ...patterns]);
  return new Map(listing.split("\n").map((line) => line.split(" ")));
}
function checkNoClash(branch, refs) {
  const ref = LOCAL + branch;
  const clash = [...refs.keys()].find((other) => other.startsWith(`${ref}/`) || ref.startsWith(`${other}/`));
  if (!clash) return;
  throw new import_errors12.HerdError(
    "usage",
    `git cannot have a branch "${branch}" beside "${clash.slice(LOCAL.length)}": one would be the other's folder.
Choose another name.`
  );
}
function remoteStart(branch, refs) {
  const remotes = [...refs].filter(([ref2]) => /^refs\/remotes\/[^/]+\/(.*)/.exec(ref2)?.[1] === branch);
  const [ref, commit] = remotes.find(([name]) => name.startsWith("refs/remotes/origin/")) ?? remotes[0] ?? [];
  if (!ref || !commit) return void 0;
  if (remotes.length === 1 || ref.startsWith("refs/remotes/origin/")) return { kind: "remote", ref, commit };
  const names = remotes.map(([name]) => name.replace("refs/remotes/", ""));
  throw new import_errors12.HerdError("usage", `"${branch}" could be ${names.join(" or ")}.
Choose one with --from.`);
}
async function baseCommit(project, base, refs) {
  const configured = project.config.base;
  const listed = base && (0, import_base3.baseRefs)(base).map((ref) => refs.get(ref)).find(Boolean);
  const commit = listed || await (0, import_git7.resolveCommit)(project.root, configured ?? "HEAD");
  if (commit) return commit;
  throw new import_errors12.HerdError(
    "usage",
    configured ? `The base "${configured}" is no branch of ${project.name}.
Fetch it, or correct "base" ("herd config" shows where it is set).` : `${project.name} has no commit yet, and a worktree needs one to start from.
Make one: git commit --allow-empty -m "Start"`
  );
}
function checkBranchName(branch) {
  const problem = (0, import_names4.branchProblem)(branch);
  if (!problem) return;
  const tidy = branch.trim().replace(/\s+/g, "-");
  const hint = (0, import_names4.branchProblem)(tidy) ? "Choose another name." : `Try "${tidy}".`;
  throw new import_errors12.HerdError("usage", `"${branch}" cannot be a branch name: ${problem}.
${hint}`);
}
async function findStartPoint(project, branch, from) {
  const base = await (0, import_base3.baseBranch)(project);
  const refs = await relatedRefs(project, branch, base);
  if (refs.has(LOCAL + branch)) return { kind: "local" };
  checkNoClash(branch, refs);
  if (from === void 0)
    return remoteStart(branch, refs) ?? { kind: "new", commit: await baseCommit(project, base, refs) };
  const commit = await (0, import_git7.resolveCommit)(project.root, from) ?? await (0, import_git7.resolveCommit)(project.root, `origin/${from}`);
  if (!commit)
    throw new import_errors12.HerdError(
      "usage",
      `"${from}" is no branch, tag or commit of ${project.name}.
Check the name, or "git fetch" first.`
    );
  return { kind: "new", commit };
}
var import_errors12, import_git7, import_base3, import_names4, LOCAL;
var init_start_point = __esm({
  "src/lifecycle/start-point.ts"() {
    "use strict";
    import_errors12 = __toESM(require_errors(), 1);
    import_git7 = __toESM(require_git(), 1);
    import_base3 = __toESM(require_base(), 1);
    import_names4 = __toESM(require_names(), 1);
    LOCAL = "refs/heads/";
  }
});

// src/lifecycle/new.ts
var new_exports = {};
__export(new_exports, {
  newWorkspace: () => newWorkspace
});
async function findOrCreate(project, { branch, from, seed, launch }, reporter) {
  const record = (0, import_records8.readRecords)(project.commonDir).find((known) => known.branch === branch);
  const recovered = record && record.admin === void 0 ? await recoverCreation(project, record) : void 0;
  if (recovered) return { workspace: recovered, created: true };
  const start = await findStartPoint(project, branch, from);
  const existing = record || start.kind === "local" ? await (0, import_workspace7.workspaceNamed)(project, branch) : void 0;
  if (existing) {
    if (from) reporter.warn(`${branch} exists already, so --from has no effect.`);
    return { workspace: existing, created: false };
  }
  if (start.kind === "local") {
    if (from)
      throw new import_errors13.HerdError(
        "usage",
        `The branch ${branch} exists already, so it cannot start from ${from}.
Leave out --from, or choose another name.`
      );
    await releaseVanished(project, branch);
  }
  const workspace = await createWorktree(project, branch, start, { launch, ...seed }, reporter);
  try {
    const templates = await (0, import_template_files3.trackedTemplates)(workspace.path);
    const trusted = seed?.pull?.stranger ? project : await (0, import_trust2.requireTrust)(project, reporter, templates);
    return { workspace: { ...workspace, project: trusted }, created: true, templates };
  } catch (error) {
    await abandonCreation(project, workspace.record);
    throw error;
  }
}
async function newWorkspace(given, request, reporter) {
  checkBranchName(request.branch);
  const project = await (0, import_trust2.requireTrust)(given, reporter);
  planWindow(project, request.launch ?? {});
  await checkContainer(project, request.launch);
  await (0, import_known_projects2.rememberProject)(project);
  const { workspace, created, templates } = await withBranchLock(
    project,
    request.branch,
    () => findOrCreate(project, request, reporter)
  );
  return { ...await openWorkspace(workspace, { ...request, templates }, reporter), created };
}
var import_errors13, import_known_projects2, import_records8, import_template_files3, import_trust2, import_workspace7;
var init_new = __esm({
  "src/lifecycle/new.ts"() {
    "use strict";
    import_errors13 = __toESM(require_errors(), 1);
    import_known_projects2 = __toESM(require_known_projects(), 1);
    import_records8 = __toESM(require_records(), 1);
    import_template_files3 = __toESM(require_template_files(), 1);
    import_trust2 = __toESM(require_trust(), 1);
    import_workspace7 = __toESM(require_workspace(), 1);
    init_container_step();
    init_create();
    init_layout();
    init_locks();
    init_open();
    init_start_point();
  }
});

// herd:workspace/summary.ts
var require_summary = __commonJS({
  "herd:workspace/summary.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/summary.ts"]();
  }
});

// src/lifecycle/prune.ts
var prune_exports = {};
__export(prune_exports, {
  applyPrune: () => applyPrune,
  planPrune: () => planPrune
});
async function reasonToKeep(workspace, panes) {
  if (workspace.record.team) return "it belongs to the team";
  if (!workspace.record.made) return "herd did not make it";
  if ((0, import_summary.isPreparing)(workspace)) return "it is being prepared";
  const busy = panes.filter((0, import_panes9.belongsTo)(workspace)).find(isBusy);
  if (busy) return `its agent is ${busy.state}`;
  try {
    await checkRemovable(workspace);
    return describeUnsaved(await unsavedWork(workspace))[0];
  } catch (error) {
    return (0, import_errors14.explain)(error).message.split("\n")[0];
  }
}
async function mergedAmong(workspaces, panes) {
  const found = await (0, import_standing.standings)(workspaces);
  const merged = workspaces.filter(({ main }, at) => !main && found[at]?.merged);
  const reasons = await (0, import_concurrency2.mapLimited)(merged, 2, (workspace) => reasonToKeep(workspace, panes));
  const items = merged.map((workspace, at) => {
    const volumes = hasContainerFolder(workspace) ? "; its container's volumes go for good" : "";
    const reason = reasons[at] ?? `merged and clean${volumes}`;
    return { kind: "workspace", id: workspace.id, name: workspace.branch, reason };
  });
  return { clear: items.filter((_, at) => !reasons[at]), keep: items.filter((_, at) => reasons[at]) };
}
async function planPrune(project, reporter) {
  const workspaces = await (0, import_workspace8.listWorkspaces)(project);
  const panes = await (0, import_panes9.listPanes)();
  const leftovers = (await leftoverItems(project, panes, reporter)).map(({ clear: _, ...item }) => item);
  const { clear, keep } = await mergedAmong(workspaces, panes);
  return { clear: [...clear, ...leftovers], keep };
}
async function removeIfStillDone(project, id, reporter) {
  const workspace = await (0, import_workspace8.workspaceById)(project, id);
  if (!workspace) return;
  const { clear, keep } = await mergedAmong([workspace], await (0, import_panes9.listPanes)());
  if (clear.length === 0) throw new import_errors14.HerdError("refused", keep[0]?.reason ?? "it is no longer merged");
  await removeWorkspace(workspace, { dropVolumes: true }, reporter);
}
async function applyPrune(project, plan, reporter) {
  const leftovers = await leftoverItems(project, await (0, import_panes9.listPanes)(), reporter);
  const [cleared, failed] = [[], []];
  for (const item of plan.clear) {
    const leftover = leftovers.find(({ kind, id }) => kind === item.kind && id === item.id);
    if (!leftover && item.kind !== "workspace") continue;
    try {
      await (leftover ? leftover.clear() : removeIfStillDone(project, item.id, reporter));
      cleared.push(item);
    } catch (error) {
      failed.push({ ...item, reason: (0, import_errors14.explain)(error).message });
    }
  }
  return { cleared, failed };
}
var import_concurrency2, import_errors14, import_panes9, import_standing, import_summary, import_workspace8;
var init_prune = __esm({
  "src/lifecycle/prune.ts"() {
    "use strict";
    import_concurrency2 = __toESM(require_concurrency(), 1);
    import_errors14 = __toESM(require_errors(), 1);
    import_panes9 = __toESM(require_panes(), 1);
    import_standing = __toESM(require_standing(), 1);
    import_summary = __toESM(require_summary(), 1);
    import_workspace8 = __toESM(require_workspace(), 1);
    init_leftovers();
    init_remove();
    init_unsaved();
  }
});

// src/lifecycle/reopen.ts
var reopen_exports = {};
__export(reopen_exports, {
  reopenRestored: () => reopenRestored
});
async function reopenRestored(restored, { skipped, record }, options, reporter) {
  const { clone, install: install2 } = restored.project.config;
  const refills = skipped.length > 0 && clone.length + install2.length > 0 && !record.pull?.stranger;
  if (skipped.length > 0 && !refills)
    reporter.warn(`Dependency and build folders were not saved: ${skipped.slice(0, 5).join(", ")}`);
  const noWindow = options.noWindow || !record.open;
  if (!refills)
    return noWindow ? { workspace: restored, place: void 0 } : openWorkspace(restored, options, reporter);
  await copyDependencies(restored, reporter);
  const workspace = await (0, import_workspace9.updateWorkspace)(restored, (stored) => {
    stored.pending ??= { step: "install" };
  });
  return openWorkspace(workspace, { ...options, noWindow }, reporter);
}
var import_workspace9;
var init_reopen = __esm({
  "src/lifecycle/reopen.ts"() {
    "use strict";
    import_workspace9 = __toESM(require_workspace(), 1);
    init_dependencies();
    init_open();
  }
});

// herd:system/network.ts
var require_network = __commonJS({
  "herd:system/network.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/network.ts"]();
  }
});

// herd:workspace/service-ports.ts
var require_service_ports = __commonJS({
  "herd:workspace/service-ports.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/service-ports.ts"]();
  }
});

// src/lifecycle/services.ts
var services_exports = {};
__export(services_exports, {
  listServices: () => listServices,
  serviceOutput: () => serviceOutput,
  startServices: () => startServices,
  stopServices: () => stopServices
});
async function servicePanes(workspace) {
  const fields = { ...import_panes10.PANE_FIELDS, stopped: `#{${STOPPED}}`, signal: "#{pane_dead_signal}" };
  const rows = await (0, import_tmux7.listRows)((0, import_tmux7.query)(["list-panes", "-a", "-f", "#{==:#{@herd_type},service}"], fields));
  return rows.map((row2) => {
    const pane = (0, import_panes10.toPane)(row2);
    const byCtrlC = pane.exitCode === INTERRUPTED || /^(2|int)$/i.test(row2.signal);
    return { ...pane, stopped: row2.stopped === row2.pid || byCtrlC };
  }).filter((0, import_panes10.belongsTo)(workspace));
}
function stateOf(pane) {
  if (!pane || pane.dead && pane.stopped) return "stopped";
  if (!pane.dead) return "running";
  return pane.exitCode === 0 ? "exited" : "crashed";
}
async function listServices(workspace) {
  const panes = await servicePanes(workspace);
  const { services } = workspace.project.config;
  const ports = new Map(Object.entries((0, import_service_ports.servicePorts)(workspace, (0, import_ports4.heldPorts)(workspace))));
  const describe = async (name) => {
    const pane = panes.find(({ role }) => role === name);
    const [state, port] = [stateOf(pane), ports.get(name)];
    return {
      workspace: workspace.branch,
      name,
      state,
      exitCode: state === "stopped" ? null : pane?.exitCode ?? null,
      pane: pane?.id ?? null,
      port: port ?? null,
      listening: port !== void 0 && await (0, import_network.portAnswers)(port),
      command: services.find((service) => service.name === name)?.command ?? null
    };
  };
  const names = /* @__PURE__ */ new Set([...services.map(({ name }) => name), ...panes.map(({ role }) => role)]);
  return Promise.all([...names].map(describe));
}
function chosen(workspace, name, panes = []) {
  const { name: project, config } = workspace.project;
  const names = [
    .../* @__PURE__ */ new Set([...config.services.map((service) => service.name), ...panes.map(({ role }) => role)])
  ];
  if (names.length === 0)
    throw new import_errors15.HerdError(
      "usage",
      `${project} has no services.
Add [[services]] to .herd.toml, with a name and a command.`
    );
  if (name === void 0) return names;
  if (names.includes(name)) return [name];
  throw new import_errors15.HerdError(
    "usage",
    `${project} has no service "${name}".${(0, import_wording7.didYouMean)(name, names)}
"herd service ls" lists them.`
  );
}
async function capture(pane) {
  const text = await (0, import_tmux7.tmux)([["capture-pane", "-p", "-J", "-S", "-", "-t", pane.id]]);
  const own = text.replace(/ +$/gm, "").replace(/^\n+/, "").trimEnd();
  return (pane.dead ? own.replace(/\s*Pane is dead[^\n]*$/, "") : own).split("\n");
}
async function serviceOutput(workspace, name, lines = Infinity) {
  const panes = await servicePanes(workspace);
  chosen(workspace, name, panes);
  const pane = panes.find(({ role }) => role === name);
  return pane && lines > 0 ? (await capture(pane)).slice(-lines).join("\n") : "";
}
function withServiceLock(workspace, work) {
  return (0, import_lock3.withLock)((0, import_node_path22.join)(workspace.folder, "services.lock"), work);
}
async function endProcesses(workspace, pane) {
  const strays = {
    folder: workspace.path,
    variable: `HERD_PANE_DIR=${(0, import_pane_folder2.paneFolder)(workspace.project.commonDir, workspace.id, pane.role)}`
  };
  await (0, import_process_tree2.stopProcesses)(await (0, import_process_tree2.processTrees)(pane.dead ? [] : [pane.pid], strays));
}
function stopServices(workspace, name) {
  return withServiceLock(workspace, async () => {
    const all = await servicePanes(workspace);
    const names = chosen(workspace, name, all);
    const panes = all.filter(({ role }) => names.includes(role));
    await (0, import_tmux7.tmux)(panes.flatMap(({ id, pid }) => (0, import_panes10.setOptions)("-p", id, { [STOPPED]: String(pid) })));
    await Promise.all(panes.map((pane) => endProcesses(workspace, pane)));
    const noticed = async () => (await servicePanes(workspace)).every(({ role, dead }) => dead || !names.includes(role));
    await (0, import_concurrency3.pollFor)(noticed, 5e3);
    return panes.filter(({ dead }) => !dead).map(({ role }) => role);
  });
}
async function openWindowOf(workspace) {
  const panes = await (0, import_panes10.panesOf)(workspace);
  const { branch } = workspace;
  if (panes.some(({ type }) => type === "progress"))
    throw new import_errors15.HerdError(
      "failed",
      `${branch} is not ready yet, and its services start when it is.
"herd show ${branch}" says how far it is.`
    );
  const window = (panes.find(({ type }) => type === "service") ?? panes[0])?.window;
  if (window) return window;
  throw new import_errors15.HerdError(
    "failed",
    `${branch} is closed.
"herd open ${branch}" opens it and starts its services.`
  );
}
async function startServices(given, { name, restart = false }, reporter) {
  const workspace = await (0, import_stranger3.requireRunnable)(given, reporter);
  const names = chosen(workspace, name);
  const window = await openWindowOf(workspace);
  await leaseNamedPorts(workspace);
  return withServiceLock(workspace, async () => {
    const panes = await servicePanes(workspace);
    const due = servicePlans(workspace.project.config).map((plan) => ({ plan, pane: panes.find(({ role }) => role === plan.role) })).filter(({ plan, pane }) => names.includes(plan.role) && (restart || stateOf(pane) !== "running"));
    for (const { plan, pane } of due) {
      if (!pane) {
        await addPane(workspace, window, plan, fromCaller(workspace));
        continue;
      }
      if (stateOf(pane) === "crashed") {
        const output = (await capture(pane)).slice(-LOGGED_LINES).join("\n");
        (0, import_commands4.logStep)(workspace, {
          step: `service ${plan.role}`,
          folder: workspace.path,
          code: pane.exitCode ?? 1,
          output
        });
      }
      await endProcesses(workspace, pane);
      await restartPane(workspace, pane, plan, fromCaller(workspace));
    }
    if (due.some(({ pane }) => !pane))
      await rearrange(window, planWindow(workspace.project, workspace.record.launch ?? {}));
    return due.map(({ plan }) => plan.role);
  });
}
var import_node_path22, import_concurrency3, import_errors15, import_lock3, import_network, import_process_tree2, import_tmux7, import_wording7, import_commands4, import_pane_folder2, import_panes10, import_ports4, import_service_ports, import_stranger3, STOPPED, INTERRUPTED, LOGGED_LINES;
var init_services = __esm({
  "src/lifecycle/services.ts"() {
    "use strict";
    import_node_path22 = require("node:path");
    import_concurrency3 = __toESM(require_concurrency(), 1);
    import_errors15 = __toESM(require_errors(), 1);
    import_lock3 = __toESM(require_lock(), 1);
    import_network = __toESM(require_network(), 1);
    import_process_tree2 = __toESM(require_process_tree(), 1);
    import_tmux7 = __toESM(require_tmux(), 1);
    import_wording7 = __toESM(require_wording(), 1);
    import_commands4 = __toESM(require_commands(), 1);
    import_pane_folder2 = __toESM(require_pane_folder(), 1);
    import_panes10 = __toESM(require_panes(), 1);
    import_ports4 = __toESM(require_ports(), 1);
    import_service_ports = __toESM(require_service_ports(), 1);
    import_stranger3 = __toESM(require_stranger(), 1);
    init_arrange();
    init_layout();
    init_named_ports();
    init_start_panes();
    init_window();
    STOPPED = "@herd_stopped";
    INTERRUPTED = 130;
    LOGGED_LINES = 200;
  }
});

// herd:lifecycle/snapshots/restore-files.ts
var require_restore_files = __commonJS({
  "herd:lifecycle/snapshots/restore-files.ts"(exports2, module2) {
    module2.exports = require("./lifecycle-snapshots.cjs")["lifecycle/snapshots/restore-files.ts"]();
  }
});

// src/lifecycle/undo.ts
var undo_exports = {};
__export(undo_exports, {
  findSnapshot: () => findSnapshot,
  restoreWorkspace: () => restoreWorkspace
});
function findSnapshot(project, name, reporter) {
  const all = (0, import_store4.listSnapshots)(project, reporter.warn);
  const named = all.filter(({ id, branch }) => name === void 0 || name === branch || name === id);
  const found = named.find(({ state }) => state === "restoring") ?? named[0];
  if (found) return found;
  if (all.length === 0) {
    const days = project.config.snapshots.keep_days;
    throw new import_errors16.HerdError(
      "usage",
      `${project.name} has nothing to undo.
A removed workspace is kept for ${days} days.`
    );
  }
  const hint = (0, import_wording8.didYouMean)(
    name ?? "",
    all.map(({ branch }) => branch)
  );
  throw new import_errors16.HerdError("usage", `There is no snapshot of "${name}".${hint}
"herd undo --list" shows them.`);
}
async function chooseHome(project, snapshot) {
  const { branch, tip, detached, deletesBranch } = snapshot;
  const worktrees = await (0, import_repository4.listWorktrees)(project);
  const listing = await (0, import_git8.git)(project.root, [
    "for-each-ref",
    "--format=%(refname:strip=2) %(objectname)",
    "refs/heads"
  ]);
  const tips = new Map(listing.split("\n").map((line) => line.split(" ")));
  const isTaken = (name) => (tips.get(name) ?? tip) !== tip || worktrees.some((worktree) => worktree.branch === name) || [...tips.keys()].some((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  const paths = new Set([...worktrees, ...(0, import_records9.readRecords)(project.commonDir)].map(({ path }) => path));
  const admins = (0, import_files20.listIfPresent)((0, import_node_path23.join)(project.commonDir, "worktrees"));
  const needsBranch = !detached || deletesBranch;
  return {
    branch: needsBranch && isTaken(branch) ? (0, import_names5.firstFree)(`${(0, import_names5.slugOf)(branch)}-restored`, isTaken) : branch,
    path: (0, import_names5.firstFree)(snapshot.path, (path) => paths.has(path) || (0, import_files20.statIfPresent)(path) !== void 0),
    admin: (0, import_names5.firstFree)(snapshot.admin, (admin) => admins.includes(admin))
  };
}
async function restoreBranch(project, snapshot, { branch }) {
  const { id, tip, detached, deletesBranch, settings } = snapshot;
  if (!tip || detached && !deletesBranch) return;
  const ref = `refs/heads/${branch}`;
  if (!await (0, import_git8.resolveCommit)(project.root, ref))
    await (0, import_git8.git)(project.root, ["update-ref", "--create-reflog", "-m", "branch: Restored", ref, tip, ""]);
  else if (snapshot.state !== "restoring") return;
  (0, import_files20.ifPresent)(
    () => (0, import_node_fs17.writeFileSync)((0, import_node_path23.join)(project.commonDir, "logs", ref), (0, import_node_fs17.readFileSync)((0, import_store4.snapshotPath)(project, id, "reflog")))
  );
  for (const [key, value] of settings)
    await (0, import_git8.git)(project.root, [
      "config",
      "--replace-all",
      "--fixed-value",
      `branch.${branch}.${key}`,
      value,
      value
    ]);
}
async function restoreGitDir(project, snapshot, home) {
  const gitDir = (0, import_records9.gitDirOf)(project.commonDir, home.admin);
  const saved = ["git", "spare-git"].map((name) => (0, import_store4.snapshotPath)(project, snapshot.id, name)).find(import_files20.statIfPresent);
  if (saved && !(0, import_records9.isCurrent)(project.commonDir, { ...snapshot.record, ...home })) {
    (0, import_node_fs17.writeFileSync)((0, import_node_path23.join)(saved, "locked"), '"herd undo" has not finished. Run it again.');
    (0, import_node_fs17.writeFileSync)((0, import_node_path23.join)(saved, "herd-workspace"), snapshot.id);
    (0, import_node_fs17.writeFileSync)((0, import_node_path23.join)(saved, "gitdir"), `${home.path}/.git
`);
    (0, import_node_fs17.rmSync)((0, import_node_path23.join)(saved, "index.lock"), { force: true });
    (0, import_node_fs17.mkdirSync)((0, import_node_path23.dirname)(gitDir), { recursive: true });
    (0, import_node_fs17.renameSync)(saved, gitDir);
  }
  if (!snapshot.detached && home.branch !== snapshot.branch)
    await (0, import_git8.git)(gitDir, ["--git-dir=.", "symbolic-ref", "HEAD", `refs/heads/${home.branch}`]);
}
function restoreRecord(project, { id, record }, home) {
  return (0, import_records9.updateRecords)(project.commonDir, (records) => {
    (0, import_records9.sweepRecords)(project.commonDir, records);
    const folder = (0, import_records9.workspaceFolder)(project.commonDir, id);
    const saved = (0, import_store4.snapshotPath)(project, id, "private");
    if ((0, import_files20.statIfPresent)(saved)) {
      (0, import_node_fs17.rmSync)(folder, { recursive: true, force: true });
      (0, import_files20.makePrivateDir)((0, import_node_path23.dirname)(folder));
      (0, import_node_fs17.renameSync)(saved, folder);
    }
    if (records.some((known) => known.id === id)) return;
    const indexes = records.map(({ index }) => index);
    records.push({
      ...record,
      ...home,
      slug: (0, import_names5.firstFree)(
        record.slug,
        (slug) => records.some((other) => other.slug.toLowerCase() === slug.toLowerCase())
      ),
      index: indexes.includes(record.index) ? (0, import_names5.lowestFreeIndex)(indexes) : record.index,
      pending: record.pending && { ...record.pending, holder: void 0 },
      open: false
    });
  });
}
async function restorePorts(workspace, { ports }, reporter) {
  const { project, id, branch } = workspace;
  const request = {
    holder: { project: project.commonDir, workspace: id },
    projectName: project.name,
    branch,
    isAbandoned: import_ports5.isAbandoned
  };
  for (const [name, port] of Object.entries(ports)) {
    const held = await (0, import_leases3.leasePorts)({ ...request, range: [port, port] }, [name]).catch(
      () => (0, import_ports5.ensurePorts)(workspace, [name])
    );
    if (held[name] !== port)
      reporter.warn(
        `Port ${port} is taken, so "${name}" is now ${held[name]}. "herd render ${branch}" updates its files.`
      );
  }
}
async function rebuild(project, snapshot) {
  const { id, record, restoringTo } = snapshot;
  const contents = (0, import_store4.readContents)(project, id);
  const home = await withGitLock(project, async () => {
    const hasBegun = restoringTo && (0, import_records9.isCurrent)(project.commonDir, { ...record, ...restoringTo });
    const chosen2 = hasBegun ? restoringTo : await chooseHome(project, snapshot);
    (0, import_store4.writeSnapshot)(project, { ...snapshot, state: "restoring", restoringTo: chosen2 });
    await restoreBranch(project, snapshot, chosen2);
    await restoreGitDir(project, snapshot, chosen2);
    return chosen2;
  });
  await restoreRecord(project, snapshot, home);
  const built = {
    path: (0, import_erase3.asideOf)(home.path, "restoring", snapshot.time),
    gitDir: (0, import_records9.gitDirOf)(project.commonDir, home.admin)
  };
  if ((0, import_files20.statIfPresent)(built.path)) await (0, import_erase3.erase)(built.path);
  await withGitLock(project, async () => {
    (0, import_node_fs17.mkdirSync)((0, import_node_path23.dirname)(built.path), { recursive: true });
    (0, import_node_fs17.mkdirSync)(built.path, { mode: 448 });
  });
  await (0, import_restore_files.restoreFiles)(built, contents, (0, import_store4.snapshotPath)(project, id, "files"));
  if (home.path !== snapshot.path || home.admin !== snapshot.admin)
    await (0, import_restore_files.relinkSubmodules)(built, home.path, contents);
  (0, import_node_fs17.renameSync)(built.path, home.path);
  return home;
}
function restoreWorkspace(project, { id, branch }, reporter) {
  return withBranchLock(project, branch, async () => {
    const snapshot = (0, import_store4.readSnapshot)(project, id);
    if (!snapshot) throw new import_errors16.HerdError("failed", `${branch} was restored in the meantime.`);
    if (snapshot.state === "removing") await takeAway(project, snapshot, { hooks: false }, reporter);
    const { record, restoringTo } = snapshot;
    const isBuilt = restoringTo && (0, import_store4.isInPlace)(project, { ...record, ...restoringTo });
    const home = isBuilt ? restoringTo : await rebuild(project, snapshot);
    (0, import_node_fs17.rmSync)((0, import_node_path23.join)((0, import_records9.gitDirOf)(project.commonDir, home.admin), "locked"), { force: true });
    const workspace = await (0, import_workspace10.workspaceById)(project, id);
    if (!workspace) throw new Error(`git has no worktree at ${home.path}`);
    await restorePorts(workspace, snapshot, reporter);
    await (0, import_git8.tryGit)(home.path, ["update-index", "-q", "--unmerged", "--refresh"]);
    await (0, import_store4.dropSnapshot)(project, id);
    if (home.branch !== branch)
      reporter.warn(`${branch} is in use or has moved on, so it is back as ${home.branch}.`);
    else if (home.path !== snapshot.path)
      reporter.warn(`${(0, import_paths13.shortPath)(snapshot.path)} is taken, so it is back at ${(0, import_paths13.shortPath)(home.path)}.`);
    return workspace;
  });
}
var import_node_fs17, import_node_path23, import_leases3, import_errors16, import_files20, import_git8, import_paths13, import_repository4, import_wording8, import_names5, import_ports5, import_records9, import_workspace10, import_erase3, import_restore_files, import_store4;
var init_undo = __esm({
  "src/lifecycle/undo.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_node_path23 = require("node:path");
    import_leases3 = __toESM(require_leases(), 1);
    import_errors16 = __toESM(require_errors(), 1);
    import_files20 = __toESM(require_files(), 1);
    import_git8 = __toESM(require_git(), 1);
    import_paths13 = __toESM(require_paths(), 1);
    import_repository4 = __toESM(require_repository(), 1);
    import_wording8 = __toESM(require_wording(), 1);
    import_names5 = __toESM(require_names(), 1);
    import_ports5 = __toESM(require_ports(), 1);
    import_records9 = __toESM(require_records(), 1);
    import_workspace10 = __toESM(require_workspace(), 1);
    init_locks();
    import_erase3 = __toESM(require_erase(), 1);
    import_restore_files = __toESM(require_restore_files(), 1);
    import_store4 = __toESM(require_store(), 1);
    init_take_away();
  }
});

// <stdin>
module.exports = {
  "lifecycle/agent-start.ts": () => (init_agent_start(), __toCommonJS(agent_start_exports)),
  "lifecycle/arrange.ts": () => (init_arrange(), __toCommonJS(arrange_exports)),
  "lifecycle/close.ts": () => (init_close(), __toCommonJS(close_exports)),
  "lifecycle/container-step.ts": () => (init_container_step(), __toCommonJS(container_step_exports)),
  "lifecycle/copy-files.ts": () => (init_copy_files(), __toCommonJS(copy_files_exports)),
  "lifecycle/create.ts": () => (init_create(), __toCommonJS(create_exports)),
  "lifecycle/dependencies.ts": () => (init_dependencies(), __toCommonJS(dependencies_exports)),
  "lifecycle/destination.ts": () => (init_destination(), __toCommonJS(destination_exports)),
  "lifecycle/direnv.ts": () => (init_direnv(), __toCommonJS(direnv_exports)),
  "lifecycle/exclude.ts": () => (init_exclude(), __toCommonJS(exclude_exports)),
  "lifecycle/exec.ts": () => (init_exec(), __toCommonJS(exec_exports)),
  "lifecycle/forget.ts": () => (init_forget(), __toCommonJS(forget_exports)),
  "lifecycle/ignored-files.ts": () => (init_ignored_files(), __toCommonJS(ignored_files_exports)),
  "lifecycle/layout.ts": () => (init_layout(), __toCommonJS(layout_exports)),
  "lifecycle/leftovers.ts": () => (init_leftovers(), __toCommonJS(leftovers_exports)),
  "lifecycle/locks.ts": () => (init_locks(), __toCommonJS(locks_exports)),
  "lifecycle/named-ports.ts": () => (init_named_ports(), __toCommonJS(named_ports_exports)),
  "lifecycle/new.ts": () => (init_new(), __toCommonJS(new_exports)),
  "lifecycle/open.ts": () => (init_open(), __toCommonJS(open_exports)),
  "lifecycle/pane.ts": () => (init_pane(), __toCommonJS(pane_exports)),
  "lifecycle/progress.ts": () => (init_progress(), __toCommonJS(progress_exports)),
  "lifecycle/prune.ts": () => (init_prune(), __toCommonJS(prune_exports)),
  "lifecycle/remove-hooks.ts": () => (init_remove_hooks(), __toCommonJS(remove_hooks_exports)),
  "lifecycle/remove.ts": () => (init_remove(), __toCommonJS(remove_exports)),
  "lifecycle/reopen.ts": () => (init_reopen(), __toCommonJS(reopen_exports)),
  "lifecycle/reserve.ts": () => (init_reserve(), __toCommonJS(reserve_exports)),
  "lifecycle/services.ts": () => (init_services(), __toCommonJS(services_exports)),
  "lifecycle/session.ts": () => (init_session(), __toCommonJS(session_exports)),
  "lifecycle/sources.ts": () => (init_sources(), __toCommonJS(sources_exports)),
  "lifecycle/start-panes.ts": () => (init_start_panes(), __toCommonJS(start_panes_exports)),
  "lifecycle/start-point.ts": () => (init_start_point(), __toCommonJS(start_point_exports)),
  "lifecycle/steps.ts": () => (init_steps(), __toCommonJS(steps_exports)),
  "lifecycle/take-away.ts": () => (init_take_away(), __toCommonJS(take_away_exports)),
  "lifecycle/templates.ts": () => (init_templates(), __toCommonJS(templates_exports)),
  "lifecycle/undo.ts": () => (init_undo(), __toCommonJS(undo_exports)),
  "lifecycle/unsaved.ts": () => (init_unsaved(), __toCommonJS(unsaved_exports)),
  "lifecycle/venv.ts": () => (init_venv(), __toCommonJS(venv_exports)),
  "lifecycle/window.ts": () => (init_window(), __toCommonJS(window_exports))
};
