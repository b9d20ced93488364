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

// herd:system/repository.ts
var require_repository = __commonJS({
  "herd:system/repository.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/repository.ts"]();
  }
});

// src/workspace/base.ts
var base_exports = {};
__export(base_exports, {
  baseBranch: () => baseBranch,
  baseRefs: () => baseRefs
});
async function baseBranch(project) {
  const { commonDir, config } = project;
  const origin = config.base ?? (await (0, import_repository.readSymbolicRef)(commonDir, "refs/remotes/origin/HEAD"))?.replace("refs/remotes/origin/", "");
  return origin ?? (await (0, import_repository.readSymbolicRef)(commonDir, "HEAD"))?.replace("refs/heads/", "");
}
function baseRefs(base) {
  return [`refs/heads/${base}`, `refs/remotes/origin/${base}`, `refs/remotes/${base}`];
}
var import_repository;
var init_base = __esm({
  "src/workspace/base.ts"() {
    "use strict";
    import_repository = __toESM(require_repository(), 1);
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// herd:system/log.ts
var require_log = __commonJS({
  "herd:system/log.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/log.ts"]();
  }
});

// herd:system/process.ts
var require_process = __commonJS({
  "herd:system/process.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/process.ts"]();
  }
});

// herd:system/shell-exports.ts
var require_shell_exports = __commonJS({
  "herd:system/shell-exports.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell-exports.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:ports/choose.ts
var require_choose = __commonJS({
  "herd:ports/choose.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/choose.ts"]();
  }
});

// herd:system/git.ts
var require_git = __commonJS({
  "herd:system/git.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git.ts"]();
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

// herd:system/store.ts
var require_store = __commonJS({
  "herd:system/store.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/store.ts"]();
  }
});

// herd:ports/leases.ts
var require_leases = __commonJS({
  "herd:ports/leases.ts"(exports2, module2) {
    module2.exports = require("./ports.cjs")["ports/leases.ts"]();
  }
});

// herd:system/files.ts
var require_files = __commonJS({
  "herd:system/files.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/files.ts"]();
  }
});

// herd:system/holder.ts
var require_holder = __commonJS({
  "herd:system/holder.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/holder.ts"]();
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

// src/workspace/project.ts
var project_exports = {};
__export(project_exports, {
  openProject: () => openProject,
  projectAt: () => projectAt,
  requireProjectAt: () => requireProjectAt,
  storeOf: () => storeOf
});
function storeOf(commonDir) {
  return (0, import_node_path.join)(commonDir, "herd");
}
async function placeOf(repository) {
  const { commonDir, checkout } = repository;
  if (checkout) return { commonDir, root: checkout, folder: checkout };
  const folder = (0, import_node_path.basename)(commonDir).startsWith(".") ? (0, import_node_path.dirname)(commonDir) : commonDir;
  const head = await (0, import_repository2.readSymbolicRef)(commonDir, "HEAD");
  const main = (await (0, import_repository2.listWorktrees)(repository)).find(
    (tree) => `refs/heads/${tree.branch}` === head && (0, import_repository2.isPresent)(tree)
  );
  return { commonDir, root: main?.path ?? folder, folder };
}
async function openProject({ commonDir, checkout }) {
  const place = await placeOf({ commonDir, checkout });
  const loaded = await (0, import_load.loadConfig)(place).catch((error) => error);
  const project = {
    ...place,
    checkout,
    name: loaded instanceof Error ? (0, import_user_file.folderName)(place) : loaded.name,
    store: storeOf(commonDir),
    get loaded() {
      if (loaded instanceof Error) throw loaded;
      return loaded;
    },
    get config() {
      return project.loaded.config;
    }
  };
  return project;
}
async function projectAt(folder) {
  const repository = await (0, import_repository2.findRepository)(folder);
  return repository && openProject(repository);
}
async function requireProjectAt(folder) {
  const project = await projectAt(folder);
  if (project) return project;
  throw new import_errors.HerdError(
    "usage",
    `${folder} is not in a git repository.
"cd" into one, pass --project, or make one with "git init".`
  );
}
var import_node_path, import_load, import_user_file, import_errors, import_repository2;
var init_project = __esm({
  "src/workspace/project.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_load = __toESM(require_load(), 1);
    import_user_file = __toESM(require_user_file(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_repository2 = __toESM(require_repository(), 1);
  }
});

// src/workspace/records.ts
var records_exports = {};
__export(records_exports, {
  adminOf: () => adminOf,
  dropRecords: () => dropRecords,
  gitDirOf: () => gitDirOf,
  isCurrent: () => isCurrent,
  markWorktree: () => markWorktree,
  newId: () => newId,
  readRecords: () => readRecords,
  sweepRecords: () => sweepRecords,
  updateRecords: () => updateRecords,
  workspaceFolder: () => workspaceFolder
});
function newId() {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8).padEnd(6, "0");
}
function workspaceFolder(commonDir, id) {
  return (0, import_node_path2.join)(storeOf(commonDir), "workspaces", id);
}
function gitDirOf(commonDir, admin) {
  return admin === "" ? commonDir : (0, import_node_path2.join)(commonDir, "worktrees", admin);
}
function adminOf(commonDir, gitDir) {
  return gitDir === commonDir ? "" : (0, import_node_path2.basename)(gitDir);
}
function markWorktree(commonDir, admin, id) {
  if (admin !== "") (0, import_files.replaceFile)((0, import_node_path2.join)(gitDirOf(commonDir, admin), MARKER), id);
}
function isCurrent(commonDir, { admin, id, pending, path }) {
  if (admin === void 0)
    return !!pending?.holder && (0, import_holder.isAlive)(pending.holder) || (0, import_files.statIfPresent)(path) !== void 0;
  return admin === "" || (0, import_files.readIfPresent)((0, import_node_path2.join)(gitDirOf(commonDir, admin), MARKER)) === id;
}
function readRecords(commonDir) {
  return (0, import_store.readStored)(file(commonDir), FORMAT).workspaces;
}
function updateRecords(commonDir, change) {
  return (0, import_store.updateStored)(file(commonDir), FORMAT, ({ workspaces }) => change(workspaces));
}
function dropRecords(commonDir, records, matches) {
  for (const record of records.filter(matches)) {
    records.splice(records.indexOf(record), 1);
    (0, import_node_fs.rmSync)(workspaceFolder(commonDir, record.id), { recursive: true, force: true });
  }
}
function sweepRecords(commonDir, records) {
  const admins = new Set((0, import_files.listIfPresent)((0, import_node_path2.join)(commonDir, "worktrees")));
  dropRecords(
    commonDir,
    records,
    (record) => !admins.has(record.admin ?? "") && !isCurrent(commonDir, record)
  );
}
var import_node_fs, import_node_path2, import_files, import_holder, import_store, FORMAT, file, MARKER;
var init_records = __esm({
  "src/workspace/records.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    import_files = __toESM(require_files(), 1);
    import_holder = __toESM(require_holder(), 1);
    import_store = __toESM(require_store(), 1);
    init_project();
    FORMAT = { version: 1, empty: () => ({ workspaces: [] }) };
    file = (commonDir) => (0, import_node_path2.join)(storeOf(commonDir), "workspaces.json");
    MARKER = "herd-workspace";
  }
});

// src/workspace/ports.ts
var ports_exports = {};
__export(ports_exports, {
  ensurePorts: () => ensurePorts,
  heldPorts: () => heldPorts,
  isAbandoned: () => isAbandoned
});
function isAbandoned(lease) {
  try {
    const record = readRecords(lease.project).find(({ id }) => id === lease.workspace);
    return !record || !isCurrent(lease.project, record);
  } catch (error) {
    if (error instanceof import_errors2.HerdError) return false;
    throw error;
  }
}
function heldPorts({ project, id }, leases) {
  return (0, import_leases.portsOf)({ project: project.commonDir, workspace: id }, leases);
}
function ensurePorts({ project, id, branch }, names) {
  const holder = { project: project.commonDir, workspace: id };
  return (0, import_leases.leasePorts)(
    { holder, projectName: project.name, branch, range: project.config.ports.range, isAbandoned },
    names
  );
}
var import_leases, import_errors2;
var init_ports = __esm({
  "src/workspace/ports.ts"() {
    "use strict";
    import_leases = __toESM(require_leases(), 1);
    import_errors2 = __toESM(require_errors(), 1);
    init_records();
  }
});

// herd:template/parse.ts
var require_parse = __commonJS({
  "herd:template/parse.ts"(exports2, module2) {
    module2.exports = require("./template.cjs")["template/parse.ts"]();
  }
});

// herd:template/render.ts
var require_render = __commonJS({
  "herd:template/render.ts"(exports2, module2) {
    module2.exports = require("./template.cjs")["template/render.ts"]();
  }
});

// herd:template/text.ts
var require_text = __commonJS({
  "herd:template/text.ts"(exports2, module2) {
    module2.exports = require("./template.cjs")["template/text.ts"]();
  }
});

// src/workspace/render.ts
var render_exports = {};
__export(render_exports, {
  envFunction: () => envFunction,
  namedPorts: () => namedPorts,
  renderCommand: () => renderCommand,
  renderTemplate: () => renderTemplate,
  renderText: () => renderText,
  sessionName: () => sessionName,
  templateFields: () => templateFields
});
function sessionName({ project, record }) {
  return `${project.name}-${record.slug}`;
}
function templateFields(workspace) {
  return {
    Project: workspace.project.name,
    Branch: workspace.branch,
    Slug: workspace.record.slug,
    Index: workspace.record.index,
    WorktreePath: workspace.path,
    SessionName: sessionName(workspace)
  };
}
function envFunction(env) {
  return ([name, fallback = "", extra], fail) => {
    if (typeof name !== "string" || extra !== void 0)
      return fail('takes a name and a default, as in env "HOST" "localhost"');
    return Object.hasOwn(env, name) && env[name] || fallback;
  };
}
function namedPorts(template) {
  return (0, import_parse.callsIn)(template).flatMap(
    ({ name, args: [first] }) => name === "port" && first?.kind === "value" && typeof first.value === "string" ? [first.value] : []
  );
}
async function parts(workspace, template, env) {
  let ports;
  const port = ([name, extra], fail) => {
    if (typeof name !== "string" || extra !== void 0) return fail('takes one name, as in port "web"');
    ports ??= heldPorts(workspace);
    if (!Object.hasOwn(ports, name)) throw new PortNeeded(name);
    return ports[name] ?? 0;
  };
  for (; ; ) {
    try {
      return (0, import_render.renderParts)(template, {
        fields: templateFields(workspace),
        functions: { ...import_text.TEXT_FUNCTIONS, port, env: envFunction(env) }
      });
    } catch (error) {
      if (!(error instanceof PortNeeded)) throw error;
      ports = await ensurePorts(workspace, [error.message]);
    }
  }
}
async function renderTemplate(workspace, template, env) {
  return (0, import_render.joinParts)(await parts(workspace, template, env));
}
function renderText(workspace, key, text, env = process.env) {
  return renderTemplate(workspace, (0, import_parse.parseTemplate)(text, key), env);
}
async function renderCommand(workspace, key, command, env = process.env) {
  return (0, import_shell.buildScript)(await parts(workspace, (0, import_parse.parseTemplate)(command, key), env));
}
var import_shell, import_parse, import_render, import_text, PortNeeded;
var init_render = __esm({
  "src/workspace/render.ts"() {
    "use strict";
    import_shell = __toESM(require_shell(), 1);
    import_parse = __toESM(require_parse(), 1);
    import_render = __toESM(require_render(), 1);
    import_text = __toESM(require_text(), 1);
    init_ports();
    PortNeeded = class extends Error {
    };
  }
});

// src/workspace/environment.ts
var environment_exports = {};
__export(environment_exports, {
  NESTING_MARKS: () => NESTING_MARKS,
  environmentFor: () => environmentFor,
  herdVariables: () => herdVariables,
  inheritable: () => inheritable,
  keepVariables: () => keepVariables,
  keptVariables: () => keptVariables,
  renderVariables: () => renderVariables
});
function inheritable(env = process.env) {
  const added = env.HERD_OWN?.split(" ") ?? [];
  const passes = (name) => (0, import_shell2.isVariableName)(name) && !CALLERS_OWN.test(name) && !NESTING_MARKS.includes(name) && !added.includes(name);
  return Object.fromEntries(
    Object.entries(env).filter(
      (entry) => entry[1] !== void 0 && passes(entry[0])
    )
  );
}
function keptVariables(workspace, which) {
  return (0, import_store2.readStored)((0, import_node_path3.join)(workspace.folder, `${which}-env.json`), FORMAT2).variables;
}
function keepVariables(workspace, which, variables) {
  (0, import_store2.writeStored)((0, import_node_path3.join)(workspace.folder, `${which}-env.json`), FORMAT2, { variables });
}
function herdVariables(workspace, role = "") {
  const ports = Object.entries(heldPorts(workspace)).map(([name, port]) => [
    (0, import_choose.portVariable)(name),
    String(port)
  ]);
  return {
    HERD_PROJECT: workspace.project.name,
    HERD_BRANCH: workspace.branch,
    HERD_WORKTREE: workspace.path,
    HERD_ROOT: workspace.project.root,
    HERD_INDEX: String(workspace.record.index),
    HERD_SESSION: sessionName(workspace),
    HERD_ROLE: role,
    HERD_BIN: import_paths.LAUNCHER,
    HERD_NODE: process.execPath,
    ...Object.fromEntries(ports)
  };
}
async function renderVariables(workspace, key, values, env) {
  const rendered = {};
  for (const [name, value] of Object.entries(values)) {
    rendered[name] = await renderText(workspace, `${key}.${name}`, value, { ...env, ...rendered });
  }
  return rendered;
}
async function environmentFor(workspace, { role, own = {}, caller = inheritable() } = {}) {
  const known = { ...caller, ...herdVariables(workspace, role) };
  const shared = {
    ...await renderVariables(workspace, "env", workspace.project.config.env, known),
    ...keptVariables(workspace, "exported")
  };
  const added = {
    ...shared,
    ...await renderVariables(workspace, "agent env", own, { ...known, ...shared })
  };
  const path = (added.PATH ?? caller.PATH ?? "/usr/bin:/bin").split(":");
  return {
    ...caller,
    ...added,
    ...herdVariables(workspace, role),
    HERD_OWN: Object.keys(added).filter((name) => !(name in caller)).join(" "),
    PATH: [import_paths.BIN_DIR, ...path.filter((folder) => folder !== import_paths.BIN_DIR)].join(":")
  };
}
var import_node_path3, import_choose, import_git, import_paths, import_shell2, import_store2, NESTING_MARKS, CALLERS_OWN, FORMAT2;
var init_environment = __esm({
  "src/workspace/environment.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_choose = __toESM(require_choose(), 1);
    import_git = __toESM(require_git(), 1);
    import_paths = __toESM(require_paths(), 1);
    import_shell2 = __toESM(require_shell(), 1);
    import_store2 = __toESM(require_store(), 1);
    init_ports();
    init_render();
    NESTING_MARKS = [
      "CLAUDECODE",
      "CLAUDE_CODE_ENTRYPOINT",
      "CLAUDE_CODE_SESSION_ID",
      "CLAUDE_CODE_SSE_PORT",
      "CLAUDE_PROJECT_DIR",
      "CODEX_SANDBOX",
      "CODEX_SANDBOX_NETWORK_DISABLED",
      "CODEX_THREAD_ID",
      "GEMINI_CLI",
      "OPENCODE",
      ...import_git.GIT_LOCATION_VARIABLES
    ];
    CALLERS_OWN = /^(_|PWD|OLDPWD|SHLVL|HERD_(PROJECT|BRANCH|WORKTREE|ROOT|INDEX|SESSION|ROLE|PANE_DIR|OWNER|PORT_.*|VALUE_.*|OWN))$/;
    FORMAT2 = { version: 1, empty: () => ({ variables: {} }) };
  }
});

// herd:config/trust-store.ts
var require_trust_store = __commonJS({
  "herd:config/trust-store.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/trust-store.ts"]();
  }
});

// herd:system/decode.ts
var require_decode = __commonJS({
  "herd:system/decode.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/decode.ts"]();
  }
});

// src/workspace/template-files.ts
var template_files_exports = {};
__export(template_files_exports, {
  TEMPLATE_SUFFIX: () => TEMPLATE_SUFFIX,
  isTemplateName: () => isTemplateName,
  readTemplates: () => readTemplates,
  trackedTemplates: () => trackedTemplates
});
function isTemplateName(name) {
  return /[^/]\.herd$/.test(name);
}
function readTemplate(worktree, name) {
  try {
    const path = (0, import_files2.realPath)((0, import_node_path4.join)(worktree, name));
    if (!(0, import_paths2.isInside)(worktree, path))
      throw new import_errors3.HerdError("refused", `${name} links to a file outside the worktree.
Make it a plain file.`);
    const source = (0, import_decode.readText)(path) ?? "";
    return { name, source, template: (0, import_parse2.parseTemplate)(source, name) };
  } catch (error) {
    if (error instanceof import_errors3.HerdError) return { name, source: "", template: error };
    throw error;
  }
}
function readTemplates(worktree, names) {
  const isFile = (name) => (0, import_files2.statIfPresent)((0, import_node_path4.join)(worktree, name))?.isDirectory() === false;
  return names.filter((name) => isTemplateName(name) && isFile(name)).map((name) => readTemplate(worktree, name));
}
async function trackedTemplates(worktree) {
  return readTemplates(worktree, [
    ...new Set(await (0, import_git2.gitList)(worktree, ["ls-files", "-z", "--", `*${TEMPLATE_SUFFIX}`]))
  ]);
}
var import_node_path4, import_decode, import_errors3, import_files2, import_git2, import_paths2, import_parse2, TEMPLATE_SUFFIX;
var init_template_files = __esm({
  "src/workspace/template-files.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_decode = __toESM(require_decode(), 1);
    import_errors3 = __toESM(require_errors(), 1);
    import_files2 = __toESM(require_files(), 1);
    import_git2 = __toESM(require_git(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_parse2 = __toESM(require_parse(), 1);
    TEMPLATE_SUFFIX = ".herd";
  }
});

// src/workspace/trust.ts
var trust_exports = {};
__export(trust_exports, {
  describeTrust: () => describeTrust,
  grantTrust: () => grantTrust,
  pendingTrust: () => pendingTrust,
  requireTrust: () => requireTrust,
  revokeTrust: () => revokeTrust,
  untrustedTemplates: () => untrustedTemplates
});
function describeTrust(items) {
  const origins = [...new Set(items.map(({ origin }) => origin))];
  const textsOf = (origin) => items.filter((item) => item.origin === origin).map(({ text }) => (0, import_wording.indent)(text));
  return origins.flatMap((origin) => [`${(0, import_paths3.shortPath)(origin)}:`, ...textsOf(origin)]).join("\n");
}
function untrustedTemplates(project, tracked) {
  const reading = tracked.filter(
    ({ template }) => !(template instanceof Error) && (0, import_parse3.callsIn)(template).some(({ name }) => name === "env")
  );
  if (reading.length === 0 || project.loaded.namedByUser) return [];
  const { templates } = (0, import_trust_store.readTrust)(project.commonDir);
  return reading.map(({ name, source }) => ({ kind: "template", origin: name, text: source })).filter((item) => !templates.includes(templateKey(item)));
}
function templateKey({ origin, text }) {
  return `${origin}
${text}`;
}
async function pendingTrust(project, worktrees) {
  const checkouts = worktrees.filter((path) => path !== project.folder || project.checkout);
  const tracked = await Promise.all(checkouts.map((path) => trackedTemplates(path)));
  const templates = [...untrustedTemplates(project, tracked.flat()), ...(0, import_trust_store.readTrust)(project.commonDir).asked];
  return [
    ...project.loaded.untrusted.map(import_trust_store.settingItem),
    ...new Map(templates.map((item) => [templateKey(item), item])).values()
  ];
}
async function grantTrust(project, items) {
  const granted = items.filter(({ kind }) => kind === "template").map(templateKey);
  await (0, import_trust_store.updateTrust)(project.commonDir, (trust) => {
    trust.settings = project.loaded.settings.filter(({ needsTrust }) => needsTrust).map((setting) => (0, import_trust_store.settingItem)(setting).text);
    trust.templates = [...trust.templates, ...granted].slice(-KEPT_TEMPLATES);
    trust.asked = trust.asked.filter((item) => !granted.includes(templateKey(item)));
  });
  return openProject(project);
}
function revokeTrust(project) {
  return (0, import_trust_store.updateTrust)(
    project.commonDir,
    (trust) => Object.assign(trust, { settings: [], templates: [], asked: [] })
  );
}
async function requireTrust(project, reporter, tracked = []) {
  const templates = untrustedTemplates(project, tracked);
  const items = [...project.loaded.untrusted.map(import_trust_store.settingItem), ...templates];
  if (items.length === 0) return project;
  const details = `${project.name} wants to run commands, read variables or reach outside itself:
${(0, import_wording.indent)(describeTrust(items))}`;
  if (await reporter.confirm("Trust it?", details)) return grantTrust(project, items);
  if (templates.length > 0)
    await (0, import_trust_store.updateTrust)(project.commonDir, (trust) => Object.assign(trust, { asked: templates }));
  throw new import_errors4.HerdError("refused", `${details}
If you trust it, run "herd trust".`);
}
var import_trust_store, import_errors4, import_paths3, import_wording, import_parse3, KEPT_TEMPLATES;
var init_trust = __esm({
  "src/workspace/trust.ts"() {
    "use strict";
    import_trust_store = __toESM(require_trust_store(), 1);
    import_errors4 = __toESM(require_errors(), 1);
    import_paths3 = __toESM(require_paths(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_parse3 = __toESM(require_parse(), 1);
    init_project();
    init_template_files();
    KEPT_TEMPLATES = 100;
  }
});

// src/workspace/names.ts
var names_exports = {};
__export(names_exports, {
  branchProblem: () => branchProblem,
  firstFree: () => firstFree,
  lowestFreeIndex: () => lowestFreeIndex,
  slugOf: () => slugOf
});
function branchProblem(name) {
  if (name.split("/").some((part) => Buffer.byteLength(part) > 250)) return "it is too long for a file name";
  return BRANCH_RULES.find(([pattern]) => pattern.test(name))?.[1];
}
function slugOf(branch) {
  const characters = [...branch.replace(/[^\w.\u00a0-\uffff-]/g, "-").replace(/^[.-]+/, "")].slice(
    0,
    MAX_SLUG_BYTES
  );
  while (Buffer.byteLength(characters.join("")) > MAX_SLUG_BYTES) characters.pop();
  return characters.join("") || "workspace";
}
function firstFree(name, isTaken) {
  let candidate = name;
  for (let suffix = 2; isTaken(candidate); suffix++) candidate = `${name}-${suffix}`;
  return candidate;
}
function lowestFreeIndex(taken) {
  const used = new Set(taken);
  let index = 1;
  while (used.has(index)) index++;
  return index;
}
var MAX_SLUG_BYTES, BRANCH_RULES;
var init_names = __esm({
  "src/workspace/names.ts"() {
    "use strict";
    MAX_SLUG_BYTES = 100;
    BRANCH_RULES = [
      [/^$/, "it is empty"],
      [/ /, "it has a space"],
      [/[\x00-\x1f\x7f]/, "it has a control character"],
      [/[~^:?*[\\]/, "it has one of ~ ^ : ? * [ \\"],
      [/^-/, 'it starts with "-"'],
      [/\.\.|@\{|\/\//, 'it has "..", "@{" or "//"'],
      [/^\/|[/.]$/, 'it starts with "/", or ends with "/" or "."'],
      [/(^|\/)\.|\.lock(\/|$)/, 'a part of it starts with "." or ends with ".lock"'],
      [/^(HEAD|@)$/, "git keeps that name for itself"]
    ];
  }
});

// src/workspace/workspace.ts
var workspace_exports = {};
__export(workspace_exports, {
  findWorkspace: () => findWorkspace,
  listWorkspaces: () => listWorkspaces,
  mainWorkspace: () => mainWorkspace,
  toWorkspace: () => toWorkspace,
  updateWorkspace: () => updateWorkspace,
  workspaceAt: () => workspaceAt,
  workspaceById: () => workspaceById,
  workspaceNamed: () => workspaceNamed
});
function toWorkspace(project, worktree, record) {
  return {
    ...worktree,
    project,
    id: record.id,
    branch: worktree.branch ?? record.branch,
    main: worktree.path === project.root,
    folder: workspaceFolder(project.commonDir, record.id),
    record
  };
}
function adopt(project, worktree, records) {
  const { commonDir } = project;
  const admin = adminOf(commonDir, worktree.gitDir);
  const known = records.find((record2) => record2.admin === admin && isCurrent(commonDir, record2));
  if (known) return Object.assign(known, { branch: worktree.branch ?? known.branch, path: worktree.path });
  const reserved = records.find((record2) => record2.admin === void 0 && record2.path === worktree.path);
  if (reserved) return reserved;
  dropRecords(commonDir, records, (record2) => record2.admin === admin);
  const branch = worktree.branch ?? (0, import_node_path5.basename)(worktree.path);
  const slugs = new Set(records.map(({ slug }) => slug.toLowerCase()));
  const indexes = records.map(({ index }) => index);
  const record = {
    id: newId(),
    admin,
    branch,
    path: worktree.path,
    slug: firstFree(slugOf(branch), (slug) => slugs.has(slug.toLowerCase())),
    index: worktree.path === project.root ? 0 : lowestFreeIndex(indexes),
    made: false
  };
  markWorktree(commonDir, admin, record.id);
  records.push(record);
  return record;
}
async function workspacesFor(project, worktrees, records = readRecords(project.commonDir)) {
  const { commonDir } = project;
  const byAdmin = new Map(records.map((record) => [record.admin, record]));
  const known = worktrees.flatMap((worktree) => {
    const record = byAdmin.get(adminOf(commonDir, worktree.gitDir));
    const agrees = record?.path === worktree.path && record.branch === (worktree.branch ?? record.branch);
    return agrees && isCurrent(commonDir, record) ? [toWorkspace(project, worktree, record)] : [];
  });
  if (known.length === worktrees.length) return known;
  return updateRecords(commonDir, (fresh) => {
    sweepRecords(commonDir, fresh);
    return worktrees.filter(import_repository3.isPresent).map((worktree) => toWorkspace(project, worktree, adopt(project, worktree, fresh)));
  });
}
async function listWorkspaces(project) {
  const workspaces = await workspacesFor(project, (await (0, import_repository3.listWorktrees)(project)).filter(import_repository3.isPresent));
  return workspaces.sort((a, b) => a.record.index - b.record.index);
}
async function fromRecord(project, matches) {
  const records = readRecords(project.commonDir);
  const admin = records.find(matches)?.admin;
  const worktree = admin === void 0 ? void 0 : await (0, import_repository3.readWorktree)(project, gitDirOf(project.commonDir, admin));
  return worktree && (0, import_repository3.isPresent)(worktree) ? (await workspacesFor(project, [worktree], records))[0] : void 0;
}
async function workspaceById(project, id) {
  const workspace = await fromRecord(project, (record) => record.id === id);
  return workspace?.id === id ? workspace : void 0;
}
async function workspaceNamed(project, name) {
  const likely = await fromRecord(project, (record) => record.branch === name);
  if (likely?.branch === name && !likely.detached) return likely;
  const named = (await listWorkspaces(project)).filter(({ branch }) => branch === name);
  return named.find(({ detached }) => !detached) ?? named[0];
}
async function findWorkspace(project, name) {
  const workspace = await workspaceNamed(project, name);
  if (workspace) return workspace;
  const names = (await listWorkspaces(project)).map(({ branch }) => branch);
  throw new import_errors5.HerdError(
    "usage",
    `${project.name} has no workspace "${name}".${(0, import_wording2.didYouMean)(name, names, 2)}
"herd ls" lists them.`
  );
}
async function workspaceAt(project, folder) {
  const worktree = await (0, import_repository3.worktreeAt)(project, folder);
  return worktree && (await workspacesFor(project, [worktree]))[0];
}
async function mainWorkspace(project) {
  const main = await workspaceAt(project, project.root);
  if (main) return main;
  throw new import_errors5.HerdError(
    "usage",
    `${project.name} is bare, and its default branch has no worktree.
Make one with "herd new <that branch>".`
  );
}
function updateWorkspace(workspace, change) {
  return updateRecords(workspace.project.commonDir, (records) => {
    const record = records.find(({ id }) => id === workspace.id);
    if (!record) throw new import_errors5.HerdError("failed", `${workspace.branch} was removed in the meantime.`);
    change(record);
    return { ...workspace, record };
  });
}
var import_node_path5, import_errors5, import_repository3, import_wording2;
var init_workspace = __esm({
  "src/workspace/workspace.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_errors5 = __toESM(require_errors(), 1);
    import_repository3 = __toESM(require_repository(), 1);
    import_wording2 = __toESM(require_wording(), 1);
    init_names();
    init_records();
  }
});

// src/workspace/stranger.ts
var stranger_exports = {};
__export(stranger_exports, {
  acceptStranger: () => acceptStranger,
  confirmStranger: () => confirmStranger,
  isStrangers: () => isStrangers,
  requireRunnable: () => requireRunnable,
  strangerRefusal: () => strangerRefusal
});
function isStrangers({ record }) {
  return record.pull?.stranger === true;
}
function confirmStranger(number, reporter) {
  return reporter.confirm(
    "Prepare and start it?",
    `Pull request #${number} comes from a fork.
Preparing it gives its code your copied files and variables, and runs it as you.`
  );
}
function strangerRefusal({ branch, path, record }) {
  const number = record.pull?.number;
  return new import_errors6.HerdError(
    "refused",
    `${branch} is pull request #${number}, from a fork, so nothing was copied into it or run.
Read it in ${(0, import_paths4.shortPath)(path)}. Then confirm with "herd open ${branch}" on a terminal, or "herd new ${branch} --pr ${number} --trust-pr".`
  );
}
function acceptStranger(workspace) {
  return updateWorkspace(workspace, (record) => {
    if (record.pull) record.pull = { ...record.pull, stranger: false };
  });
}
async function requireRunnable(given, reporter, tracked = []) {
  const { pull } = given.record;
  if (pull?.stranger && !await confirmStranger(pull.number, reporter)) throw strangerRefusal(given);
  const workspace = pull?.stranger ? await acceptStranger(given) : given;
  return { ...workspace, project: await requireTrust(workspace.project, reporter, tracked) };
}
var import_errors6, import_paths4;
var init_stranger = __esm({
  "src/workspace/stranger.ts"() {
    "use strict";
    import_errors6 = __toESM(require_errors(), 1);
    import_paths4 = __toESM(require_paths(), 1);
    init_trust();
    init_workspace();
  }
});

// src/workspace/commands.ts
var commands_exports = {};
__export(commands_exports, {
  logStep: () => logStep,
  runCommands: () => runCommands,
  runHook: () => runHook,
  withHooks: () => withHooks
});
function logStep({ project, branch }, result) {
  (0, import_log.log)(result.code === 0 ? "info" : "error", result.step, {
    project: project.commonDir,
    workspace: branch,
    ...result
  });
}
async function runCommands(workspace, name, commands, reporter, { cwd = workspace.path, keepExports = false, variables } = {}) {
  const environment = () => environmentFor(workspace, { caller: { ...inheritable(), ...variables } });
  for (const command of commands) {
    if (isStrangers(workspace)) throw strangerRefusal(workspace);
    reporter.step(`${name}: ${command}`);
    const script = await renderCommand(workspace, name, command, await environment());
    const options = {
      cwd,
      env: { ...await environment(), ...script.env },
      onOutput: reporter.output
    };
    const { code, stdout, exported } = keepExports ? await (0, import_shell_exports.runExporting)(script.code, (0, import_node_path6.join)(workspace.folder, "exports.tmp"), options) : { ...await (0, import_process.run)("/bin/sh", ["-c", script.code], options), exported: void 0 };
    const output = (0, import_wording3.plainOutput)(stdout).trimEnd();
    logStep(workspace, { step: name, command, folder: cwd, code, output });
    if (code !== 0) {
      const lastLines = output.split("\n").slice(-SHOWN_LINES).join("\n");
      throw new import_errors7.HerdError(
        "failed",
        `${name} failed with exit code ${code}: ${command}
${(0, import_wording3.indent)(lastLines)}`.trimEnd()
      );
    }
    if (exported)
      keepVariables(workspace, "exported", {
        ...keptVariables(workspace, "exported"),
        ...inheritable(exported)
      });
  }
}
async function runHook(workspace, name, reporter, options = {}) {
  if (isStrangers(workspace)) return;
  const keepExports = name.endsWith("-install");
  return runCommands(workspace, name, workspace.project.config.hooks[name], reporter, {
    keepExports,
    ...options
  });
}
async function withHooks(workspace, stage, reporter, work) {
  await runHook(workspace, `pre-${stage}`, reporter);
  const result = await work();
  await runHook(workspace, `post-${stage}`, reporter);
  return result;
}
var import_node_path6, import_errors7, import_log, import_process, import_shell_exports, import_wording3, SHOWN_LINES;
var init_commands = __esm({
  "src/workspace/commands.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    import_errors7 = __toESM(require_errors(), 1);
    import_log = __toESM(require_log(), 1);
    import_process = __toESM(require_process(), 1);
    import_shell_exports = __toESM(require_shell_exports(), 1);
    import_wording3 = __toESM(require_wording(), 1);
    init_environment();
    init_render();
    init_stranger();
    SHOWN_LINES = 40;
  }
});

// src/workspace/placed.ts
var placed_exports = {};
__export(placed_exports, {
  checkPlaced: () => checkPlaced,
  fingerprint: () => fingerprint,
  fingerprintFile: () => fingerprintFile,
  notePlaced: () => notePlaced,
  readPlaced: () => readPlaced
});
function readPlaced(workspace) {
  return new Map(Object.entries((0, import_store3.readStored)(file2(workspace), FORMAT3).files));
}
function notePlaced(workspace, added) {
  if (added.size > 0)
    (0, import_store3.writeStored)(file2(workspace), FORMAT3, { files: Object.fromEntries([...readPlaced(workspace), ...added]) });
}
async function fingerprint(contents) {
  const { createHash } = await Promise.resolve().then(() => __toESM(require("node:crypto"), 1));
  return createHash("sha256").update(contents).digest("hex");
}
async function fingerprintFile(path) {
  const stats = (0, import_files3.statIfPresent)(path);
  if (stats?.isSymbolicLink()) return `link:${(0, import_node_fs2.readlinkSync)(path)}`;
  return stats && (stats.isFile() ? fingerprint((0, import_node_fs2.readFileSync)(path)) : "other");
}
async function checkPlaced(workspace) {
  const result = { unchanged: /* @__PURE__ */ new Set(), edited: /* @__PURE__ */ new Set() };
  for (const [name, left] of readPlaced(workspace)) {
    const now = await fingerprintFile((0, import_node_path7.join)(workspace.path, name));
    if (now) result[now === left ? "unchanged" : "edited"].add(name);
  }
  return result;
}
var import_node_fs2, import_node_path7, import_files3, import_store3, FORMAT3, file2;
var init_placed = __esm({
  "src/workspace/placed.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path7 = require("node:path");
    import_files3 = __toESM(require_files(), 1);
    import_store3 = __toESM(require_store(), 1);
    FORMAT3 = { version: 1, empty: () => ({ files: {} }) };
    file2 = (workspace) => (0, import_node_path7.join)(workspace.folder, "placed.json");
  }
});

// src/workspace/diff.ts
var diff_exports = {};
__export(diff_exports, {
  MAX_DIFF_LINES: () => MAX_DIFF_LINES,
  diffAgainstBase: () => diffAgainstBase,
  lastCommit: () => lastCommit
});
async function forkPoint({ path }, base) {
  for (const ref of base ? [...baseRefs(base), base] : []) {
    const { code, stdout } = await (0, import_git3.tryGit)(path, ["merge-base", "--", ref, "HEAD"]);
    if (code === 0) return stdout.trim();
  }
  return void 0;
}
async function diffAgainstBase(workspace) {
  const { path, project } = workspace;
  const base = await baseBranch(project);
  const fork = await forkPoint(workspace, base);
  const [counts, others, { unchanged }] = await Promise.all([
    (0, import_git3.git)(path, [...DIFF, "--numstat", fork ?? "HEAD", "--"]),
    (0, import_git3.gitList)(path, [
      "ls-files",
      "-z",
      "--others",
      "--exclude-standard",
      "--directory",
      "--no-empty-directory"
    ]),
    checkPlaced(workspace)
  ]);
  const rows = counts.split("\n").filter(Boolean);
  const sum = (column) => rows.reduce((total, row) => total + (Number(row.split("	")[column]) || 0), 0);
  const [added, removed] = [sum(0), sum(1)];
  const isShown = rows.length > 0 && added + removed <= MAX_DIFF_LINES;
  const prefixes = ["--src-prefix=a/", "--dst-prefix=b/"];
  return {
    base: fork && base || "HEAD",
    files: rows.length,
    added,
    removed,
    text: isShown ? await (0, import_git3.git)(path, [...DIFF, ...prefixes, fork ?? "HEAD", "--"]) : counts,
    untracked: others.filter((name) => !unchanged.has(name))
  };
}
async function lastCommit({ path }) {
  return (await (0, import_git3.tryGit)(path, ["log", "-1", "--no-show-signature", "--format=%h %s (%cr)"])).stdout.trim();
}
var import_git3, MAX_DIFF_LINES, DIFF;
var init_diff = __esm({
  "src/workspace/diff.ts"() {
    "use strict";
    import_git3 = __toESM(require_git(), 1);
    init_base();
    init_placed();
    MAX_DIFF_LINES = 2e4;
    DIFF = "-c core.bigFileThreshold=1m -c core.quotePath=false diff --no-color --no-ext-diff --no-textconv".split(
      " "
    );
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// src/workspace/focus.ts
var focus_exports = {};
__export(focus_exports, {
  goTo: () => goTo,
  insideTmux: () => insideTmux,
  switchTo: () => switchTo
});
function insideTmux() {
  return !!process.env.TMUX;
}
async function switchTo({ session, window, pane }, client) {
  await (0, import_tmux.tryTmux)([
    ["select-window", "-t", `${session}:${window}`],
    ...pane ? [["select-pane", "-t", pane]] : [],
    ...insideTmux() || client ? [["switch-client", ...client ? ["-c", client] : [], "-t", session]] : []
  ]);
}
async function goTo(destination) {
  await switchTo(destination);
  if (!insideTmux()) await (0, import_tmux.attach)(destination.session);
}
var import_tmux;
var init_focus = __esm({
  "src/workspace/focus.ts"() {
    "use strict";
    import_tmux = __toESM(require_tmux(), 1);
  }
});

// src/workspace/found-projects.ts
var found_projects_exports = {};
__export(found_projects_exports, {
  projectsUnder: () => projectsUnder
});
function subfolders(folder) {
  try {
    return (0, import_node_fs3.readdirSync)(folder, { withFileTypes: true }).filter((entry) => (entry.isDirectory() || entry.isSymbolicLink()) && !PASSED_OVER.test(entry.name)).map(({ name }) => (0, import_node_path8.join)(folder, name));
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"].includes((0, import_errors8.errorCode)(error) ?? "")) return [];
    throw error;
  }
}
function repositoriesUnder(folder, depth) {
  return subfolders(folder).flatMap((inner) => {
    const isBare = inner.endsWith(".git") && (0, import_node_fs3.existsSync)((0, import_node_path8.join)(inner, "HEAD"));
    if (isBare || (0, import_node_fs3.existsSync)((0, import_node_path8.join)(inner, ".git"))) return [inner];
    return depth > 1 ? repositoriesUnder(inner, depth - 1) : [];
  });
}
async function projectsUnder(folder) {
  const found = /* @__PURE__ */ new Map();
  for (const repository of repositoriesUnder(folder, MAX_DEPTH).sort()) {
    const project = await projectAt(repository).catch(() => void 0);
    if (project) found.set(project.commonDir, project);
  }
  return [...found.values()];
}
var import_node_fs3, import_node_path8, import_errors8, MAX_DEPTH, PASSED_OVER;
var init_found_projects = __esm({
  "src/workspace/found-projects.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path8 = require("node:path");
    import_errors8 = __toESM(require_errors(), 1);
    init_project();
    MAX_DEPTH = 5;
    PASSED_OVER = /^\.|^node_modules$|__worktrees$/;
  }
});

// herd:system/git-each.ts
var require_git_each = __commonJS({
  "herd:system/git-each.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/git-each.ts"]();
  }
});

// herd:system/concurrency.ts
var require_concurrency = __commonJS({
  "herd:system/concurrency.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/concurrency.ts"]();
  }
});

// herd:workspace/history/compare.ts
var require_compare = __commonJS({
  "herd:workspace/history/compare.ts"(exports2, module2) {
    module2.exports = require("./workspace-history.cjs")["workspace/history/compare.ts"]();
  }
});

// src/workspace/standing.ts
var standing_exports = {};
__export(standing_exports, {
  isInBase: () => isInBase,
  showsOwnCommits: () => showsOwnCommits,
  standings: () => standings
});
async function readRefs(project) {
  const base = await baseBranch(project);
  const args = ["for-each-ref", "--format=%(refname) %(objectname)", "refs/heads", "refs/remotes"];
  const lines = (await (0, import_git4.git)(project.root, args)).split("\n");
  const tips = new Map(lines.map((line) => line.split(" ")));
  const branches = base ? baseRefs(base).flatMap((ref) => tips.get(ref) ?? []) : [];
  const other = base && branches.length === 0 ? await (0, import_git4.resolveCommit)(project.root, base) : void 0;
  const remotes = [...tips].filter(([ref]) => ref.startsWith("refs/remotes/")).map(([, tip]) => tip);
  return { base, tips, bases: other ? [other] : [...new Set(branches)], remotes: [...new Set(remotes)] };
}
function orLogged(useCache) {
  try {
    return useCache();
  } catch (error) {
    (0, import_log2.log)("warn", `The cache of branch comparisons was passed over: ${error}`);
    return void 0;
  }
}
async function compare(project, tips, refs) {
  const file5 = (0, import_node_path9.join)(project.store, "comparisons.json");
  const against = `${refs.bases.join(" ")} ${(0, import_choose2.fnv1a)(refs.remotes.join(""))}`;
  const cache = orLogged(() => (0, import_store4.readStored)(file5, FORMAT4));
  const known = cache?.against === against ? cache.tips : {};
  const unknown = [...new Set(tips)].filter((tip) => !known[tip]);
  if (unknown.length === 0) return known;
  const { compareTips } = await Promise.resolve().then(() => __toESM(require_compare(), 1));
  const together = async (some) => {
    try {
      return [...await compareTips(project.root, some, refs.bases, refs.remotes)];
    } catch (error) {
      if (some.length > 1) return (await (0, import_concurrency.mapLimited)(some, 2, (tip) => together([tip]))).flat();
      (0, import_log2.log)("warn", `${some[0]} could not be compared with the base: ${error}`);
      return [];
    }
  };
  const all = Object.fromEntries([
    ...Object.entries(known).slice(-CACHED_TIPS),
    ...await together(unknown)
  ]);
  if (cache) orLogged(() => (0, import_store4.writeStored)(file5, FORMAT4, { against, tips: all }));
  return all;
}
function showsOwnCommits(reflog) {
  const own = /* @__PURE__ */ new Set();
  let hasOwn = false;
  for (const [, commit = "", action = ""] of reflog.matchAll(/^\w+ (\w+) [^\t\n]*\t(.*)$/gm)) {
    if (/^(reset|branch):/.test(action)) hasOwn = own.has(commit);
    else if (/^(commit|cherry-pick|revert|am|herd)\b/.test(action)) hasOwn = true;
    if (hasOwn) own.add(commit);
  }
  return hasOwn;
}
function hasOwnCommits(workspace, tip, { inBase }, refs) {
  const { project, branch, record } = workspace;
  const isPublished = refs.tips.get(`refs/remotes/origin/${branch}`) === tip;
  if (tip === record.startedAt) return isPublished && inBase !== "line";
  if (inBase !== "line") return true;
  const reflog = (0, import_files4.readIfPresent)((0, import_node_path9.join)(project.commonDir, "logs/refs/heads", branch));
  return reflog ? showsOwnCommits(reflog) : record.startedAt !== void 0;
}
async function standings(workspaces) {
  const project = workspaces[0]?.project;
  if (!project) return [];
  const refs = await readRefs(project);
  const tips = await (0, import_concurrency.mapLimited)(
    workspaces,
    2,
    async ({ detached, branch, gitDir }) => detached ? (0, import_git4.resolveCommit)(gitDir, "HEAD") : refs.tips.get(`refs/heads/${branch}`)
  );
  const comparisons = await compare(
    project,
    tips.flatMap((tip) => tip ?? []),
    refs
  );
  return workspaces.map((workspace, at) => {
    const tip = tips[at];
    if (!tip) return UNBORN;
    const found = comparisons[tip];
    if (!found) return void 0;
    const { ahead, behind, unpushed, unpushedInAll, inBase } = found;
    if (workspace.branch === refs.base) return { ahead, behind, unpushed: unpushedInAll, merged: false };
    return { ahead, behind, unpushed, merged: inBase !== null && hasOwnCommits(workspace, tip, found, refs) };
  });
}
async function isInBase(project, commit) {
  return !!(await compare(project, [commit], await readRefs(project)))[commit]?.inBase;
}
var import_node_path9, import_choose2, import_concurrency, import_files4, import_git4, import_log2, import_store4, FORMAT4, CACHED_TIPS, UNBORN;
var init_standing = __esm({
  "src/workspace/standing.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    import_choose2 = __toESM(require_choose(), 1);
    import_concurrency = __toESM(require_concurrency(), 1);
    import_files4 = __toESM(require_files(), 1);
    import_git4 = __toESM(require_git(), 1);
    import_log2 = __toESM(require_log(), 1);
    import_store4 = __toESM(require_store(), 1);
    init_base();
    FORMAT4 = { version: 1, empty: () => ({ against: "", tips: {} }) };
    CACHED_TIPS = 2e3;
    UNBORN = { ahead: 0, behind: 0, unpushed: 0, merged: false };
  }
});

// src/workspace/git-status.ts
var git_status_exports = {};
__export(git_status_exports, {
  gitStatuses: () => gitStatuses
});
async function isDirty(workspace, listed) {
  if (listed.length === 0) return false;
  const placed = [...readPlaced(workspace).keys()].map((name) => `?? ${name}`);
  if (!listed.every((entry) => placed.some((name) => name.startsWith(entry)))) return true;
  const entries = listed.some((entry) => entry.endsWith("/")) ? await (0, import_git5.gitList)(workspace.path, status("all")) : listed;
  const { unchanged } = await checkPlaced(workspace);
  return !entries.every((entry) => unchanged.has(entry.slice(3)));
}
async function gitStatuses(workspaces) {
  const unreadable = (error) => void (0, import_log3.log)("warn", `No git status: ${error}`);
  const lanes = Math.min(Math.max((0, import_node_os.availableParallelism)(), 2), MOST_AT_ONCE);
  const [outputs, all] = await Promise.all([
    (0, import_git_each.gitInEach)(
      workspaces.map(({ path }) => path),
      status("normal"),
      lanes
    ),
    standings(workspaces).catch(unreadable)
  ]);
  const statuses = [];
  for (const [at, workspace] of workspaces.entries()) {
    const [entries, standing] = [outputs[at]?.split("\0").filter(Boolean), all?.[at]];
    const dirty = entries && await isDirty(workspace, entries).catch(unreadable);
    statuses.push(standing && dirty !== void 0 ? { dirty, ...standing } : void 0);
  }
  return statuses;
}
var import_node_os, import_git5, import_git_each, import_log3, MOST_AT_ONCE, status;
var init_git_status = __esm({
  "src/workspace/git-status.ts"() {
    "use strict";
    import_node_os = require("node:os");
    import_git5 = __toESM(require_git(), 1);
    import_git_each = __toESM(require_git_each(), 1);
    import_log3 = __toESM(require_log(), 1);
    init_placed();
    init_standing();
    MOST_AT_ONCE = 8;
    status = (untracked) => [
      "status",
      "--porcelain",
      "-z",
      "--no-renames",
      `-u${untracked}`
    ];
  }
});

// herd:config/sources.ts
var require_sources = __commonJS({
  "herd:config/sources.ts"(exports2, module2) {
    module2.exports = require("./config.cjs")["config/sources.ts"]();
  }
});

// src/workspace/known-projects.ts
var known_projects_exports = {};
__export(known_projects_exports, {
  knownProjects: () => knownProjects,
  namedProject: () => namedProject,
  rememberProject: () => rememberProject
});
async function rememberProject({ commonDir, folder }) {
  if ((0, import_store5.readStored)(file3(), FORMAT5).projects[commonDir] === folder) return;
  await (0, import_store5.updateStored)(file3(), FORMAT5, ({ projects }) => {
    projects[commonDir] = folder;
  });
}
async function knownProjects() {
  const projects = [];
  for (const [commonDir, folder] of Object.entries((0, import_store5.readStored)(file3(), FORMAT5).projects)) {
    const project = (0, import_node_fs4.existsSync)(commonDir) ? await projectAt(folder) : void 0;
    if (project?.commonDir === commonDir) projects.push(project);
  }
  return projects;
}
async function foundProjects() {
  return (await Promise.resolve().then(() => (init_found_projects(), found_projects_exports))).projectsUnder((0, import_user_file2.readUserFile)().projectsDir);
}
async function namedProject(name) {
  if (/^[/~.]/.test(name))
    return existingProject((0, import_paths5.expandPath)(name, name.startsWith(".") ? (0, import_repository4.currentFolder)() : "/"));
  const configured = await (0, import_sources.configuredProjects)();
  const folder = configured.find((entry) => entry.name === name)?.folder;
  if (folder && (0, import_node_fs4.existsSync)(folder)) return requireProjectAt(folder);
  const known = await knownProjects();
  const isNamed = (project) => project.name === name;
  const candidates = known.some(isNamed) || folder ? known : await foundProjects();
  const [match, twin] = candidates.filter(isNamed);
  if (match && twin) {
    throw new import_errors9.HerdError(
      "usage",
      `"${name}" could be ${(0, import_paths5.shortPath)(match.folder)} or ${(0, import_paths5.shortPath)(twin.folder)}.
Pass its path instead.`
    );
  }
  if (match) return match;
  if (folder)
    throw new import_errors9.HerdError(
      "usage",
      `${name} is not at ${(0, import_paths5.shortPath)(folder)} yet.
Fetch it with "herd clone ${name}".`
    );
  if ((0, import_node_fs4.existsSync)(name)) return requireProjectAt((0, import_paths5.expandPath)(name, (0, import_repository4.currentFolder)()));
  const names = [...configured, ...known].map((project) => project.name);
  throw new import_errors9.HerdError(
    "usage",
    `There is no project "${name}".${(0, import_wording4.didYouMean)(name, names)}
"herd projects" lists them.`
  );
}
function existingProject(path) {
  if (!(0, import_node_fs4.existsSync)(path))
    throw new import_errors9.HerdError("usage", `There is no folder ${path}.
Pass a project's name or path.`);
  return requireProjectAt(path);
}
var import_node_fs4, import_node_path10, import_sources, import_user_file2, import_errors9, import_paths5, import_repository4, import_store5, import_wording4, FORMAT5, file3;
var init_known_projects = __esm({
  "src/workspace/known-projects.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path10 = require("node:path");
    import_sources = __toESM(require_sources(), 1);
    import_user_file2 = __toESM(require_user_file(), 1);
    import_errors9 = __toESM(require_errors(), 1);
    import_paths5 = __toESM(require_paths(), 1);
    import_repository4 = __toESM(require_repository(), 1);
    import_store5 = __toESM(require_store(), 1);
    import_wording4 = __toESM(require_wording(), 1);
    init_project();
    FORMAT5 = { version: 1, empty: () => ({ projects: {} }) };
    file3 = () => (0, import_node_path10.join)((0, import_paths5.stateDir)(), "projects.json");
  }
});

// src/workspace/log-entries.ts
var log_entries_exports = {};
__export(log_entries_exports, {
  readLog: () => readLog
});
function parse(line) {
  try {
    const entry = JSON.parse(line);
    return typeof entry?.message === "string" && typeof entry.time === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
function readLog({ project, workspace }) {
  return (0, import_log4.logFiles)().flatMap((file5) => ((0, import_files5.readIfPresent)(file5) ?? "").split("\n").flatMap(parse)).filter((entry) => project === void 0 || (entry.project ?? project) === project).filter((entry) => workspace === void 0 || entry.workspace === workspace);
}
var import_files5, import_log4;
var init_log_entries = __esm({
  "src/workspace/log-entries.ts"() {
    "use strict";
    import_files5 = __toESM(require_files(), 1);
    import_log4 = __toESM(require_log(), 1);
  }
});

// src/workspace/own-config.ts
var own_config_exports = {};
__export(own_config_exports, {
  requireImported: () => requireImported
});
function requireImported({ name, loaded: { borrowed } }) {
  if (!borrowed) return;
  throw new import_errors10.HerdError(
    "refused",
    `${name} is configured by ${(0, import_paths6.shortPath)(borrowed)}, which herd stops reading once it has config of its own.
Run "herd import" first.`
  );
}
var import_errors10, import_paths6;
var init_own_config = __esm({
  "src/workspace/own-config.ts"() {
    "use strict";
    import_errors10 = __toESM(require_errors(), 1);
    import_paths6 = __toESM(require_paths(), 1);
  }
});

// src/workspace/pane-folder.ts
var pane_folder_exports = {};
__export(pane_folder_exports, {
  paneFolder: () => paneFolder
});
function paneFolder(commonDir, workspaceId, role) {
  return (0, import_node_path11.join)(
    workspaceFolder(commonDir, workspaceId),
    "panes",
    `${slugOf(role)}-${(0, import_choose3.fnv1a)(role).toString(36)}`
  );
}
var import_node_path11, import_choose3;
var init_pane_folder = __esm({
  "src/workspace/pane-folder.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    import_choose3 = __toESM(require_choose(), 1);
    init_names();
    init_records();
  }
});

// src/workspace/panes.ts
var panes_exports = {};
__export(panes_exports, {
  AGENT_STATES: () => AGENT_STATES,
  IS_HERD_PANE: () => IS_HERD_PANE,
  PANE_FIELDS: () => PANE_FIELDS,
  belongsTo: () => belongsTo,
  decodeOption: () => decodeOption,
  encodeOption: () => encodeOption,
  listPanes: () => listPanes,
  mostUrgent: () => mostUrgent,
  panesOf: () => panesOf,
  setOptions: () => setOptions,
  toPane: () => toPane
});
function encodeOption(text) {
  return text.replace(/[%$\\\x00-\x1f\x7f]/g, encodeURIComponent);
}
function decodeOption(text) {
  return text.replace(/%[0-7][0-9A-F]/g, decodeURIComponent);
}
function toPane(row) {
  const dead = row.dead === "1";
  const state = AGENT_STATES.find((known) => known === row.state);
  return {
    id: row.id,
    window: row.window,
    session: row.session,
    pid: Number(row.pid),
    project: decodeOption(row.project),
    workspaceId: row.workspaceId,
    role: row.role,
    type: row.type,
    kind: row.kind,
    state: dead && state ? "exited" : state,
    since: row.since ? Number(row.since) : void 0,
    dead,
    exitCode: dead && row.exitCode ? Number(row.exitCode) : void 0
  };
}
async function listPanes(filter = IS_HERD_PANE) {
  const rows = await (0, import_tmux2.listRows)((0, import_tmux2.query)(["list-panes", "-a", "-f", filter], PANE_FIELDS));
  return [...new Map(rows.map((row) => [row.id, toPane(row)])).values()];
}
function belongsTo(workspace) {
  return (pane) => pane.workspaceId === workspace.id && pane.project === workspace.project.commonDir;
}
async function panesOf(workspace) {
  return (await listPanes(`#{==:#{@herd_id},${workspace.id}}`)).filter(belongsTo(workspace));
}
function mostUrgent(panes) {
  return AGENT_STATES.find((state) => panes.some((pane) => pane.state === state));
}
function setOptions(scope, target, options) {
  return Object.entries(options).map(
    ([name, value]) => value === void 0 ? ["set", `${scope}u`, "-t", target, name] : ["set", scope, "-t", target, name, value]
  );
}
var import_tmux2, AGENT_STATES, PANE_FIELDS, IS_HERD_PANE;
var init_panes = __esm({
  "src/workspace/panes.ts"() {
    "use strict";
    import_tmux2 = __toESM(require_tmux(), 1);
    AGENT_STATES = ["waiting", "exited", "working", "starting", "idle"];
    PANE_FIELDS = {
      id: "#{pane_id}",
      window: "#{window_id}",
      session: "#{session_id}",
      pid: "#{pane_pid}",
      project: "#{@herd_project}",
      workspaceId: "#{@herd_id}",
      role: "#{@herd_role}",
      type: "#{@herd_type}",
      kind: "#{@herd_kind}",
      state: "#{@herd_state}",
      since: "#{@herd_since}",
      dead: "#{pane_dead}",
      exitCode: "#{pane_dead_status}"
    };
    IS_HERD_PANE = "#{@herd_id}";
  }
});

// src/workspace/pull-status.ts
var pull_status_exports = {};
__export(pull_status_exports, {
  cachedPulls: () => cachedPulls,
  readPullCache: () => readPullCache,
  writePullCache: () => writePullCache
});
function mayBeOnGitHub({ commonDir }) {
  const hosted = /^\s*url\s*=\s*"?(?!file:)[^/\s]+:/m.test((0, import_files6.readIfPresent)((0, import_node_path12.join)(commonDir, "config")) ?? "");
  return (hosted || !!process.env.GH_REPO) && !!(0, import_process2.findProgram)("gh");
}
async function cachedPulls(workspaces) {
  const project = workspaces[0]?.project;
  if (!project || !mayBeOnGitHub(project)) return [];
  try {
    const cache = readPullCache(project);
    const covered = workspaces.every(({ id }) => id in cache.pulls);
    const life = cache.error ? AFTER_ERROR_MS : covered ? FRESH_MS : FRESH_FOR_NEWCOMER_MS;
    if (Math.abs(Date.now() - cache.askedAt) > life) {
      writePullCache(project, { ...cache, askedAt: Date.now() });
      await (0, import_process2.runDetached)(import_paths7.LAUNCHER, ["refresh-pulls", "--project", project.folder]);
    }
    return workspaces.map(({ id }) => cache.pulls[id] ?? null);
  } catch (error) {
    (0, import_log5.log)("warn", `pull requests are left out: ${error}`, { project: project.commonDir });
    return [];
  }
}
var import_node_path12, import_files6, import_log5, import_paths7, import_process2, import_store6, FRESH_MS, FRESH_FOR_NEWCOMER_MS, AFTER_ERROR_MS, FORMAT6, file4, readPullCache, writePullCache;
var init_pull_status = __esm({
  "src/workspace/pull-status.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    import_files6 = __toESM(require_files(), 1);
    import_log5 = __toESM(require_log(), 1);
    import_paths7 = __toESM(require_paths(), 1);
    import_process2 = __toESM(require_process(), 1);
    import_store6 = __toESM(require_store(), 1);
    FRESH_MS = 6e4;
    FRESH_FOR_NEWCOMER_MS = 5e3;
    AFTER_ERROR_MS = 5 * 6e4;
    FORMAT6 = { version: 1, empty: () => ({ askedAt: 0, pulls: {} }) };
    file4 = ({ store }) => (0, import_node_path12.join)(store, "pulls.json");
    readPullCache = (project) => (0, import_store6.readStored)(file4(project), FORMAT6);
    writePullCache = (project, cache) => (0, import_store6.writeStored)(file4(project), FORMAT6, cache);
  }
});

// src/workspace/service-ports.ts
var service_ports_exports = {};
__export(service_ports_exports, {
  servicePorts: () => servicePorts,
  withServicePorts: () => withServicePorts
});
function renderedPorts(workspace, text, held) {
  if (!text.includes("{{")) return [];
  const parts2 = (0, import_render4.renderParts)((0, import_parse4.parseTemplate)(text, "services"), {
    fields: templateFields(workspace),
    functions: { port: ([name]) => held[String(name)] ?? 0, env: envFunction({}) }
  });
  return parts2.map((part) => typeof part === "string" ? 0 : Number(part.value)).filter((port) => Number.isInteger(port) && port >= LOWEST_PORT && port <= 65535);
}
function portOf(workspace, name, command, held) {
  if (Object.hasOwn(held, name)) return held[name];
  const { env, services } = workspace.project.config;
  const variables = [...command.matchAll(/\$\{?(\w+)/g)].map(([, variable = ""]) => variable);
  const fromVariable = (variable) => Object.hasOwn(env, variable) ? renderedPorts(workspace, env[variable] ?? "", held) : Object.entries(held).flatMap(([lease, port]) => (0, import_choose4.portVariable)(lease) === variable ? [port] : []);
  return [
    ...renderedPorts(workspace, command, held),
    ...[...variables, ...services.length === 1 ? ["PORT"] : []].flatMap(fromVariable)
  ][0];
}
function servicePorts(workspace, held) {
  try {
    return Object.fromEntries(
      workspace.project.config.services.flatMap(({ name, command }) => {
        const port = portOf(workspace, name, command, held);
        return port === void 0 ? [] : [[name, port]];
      })
    );
  } catch (error) {
    if (error instanceof import_errors11.HerdError) return {};
    throw error;
  }
}
function withServicePorts(workspace, held) {
  const leased = Object.values(held);
  const computed = Object.entries(servicePorts(workspace, held)).filter(([, port]) => !leased.includes(port));
  return { ...held, ...Object.fromEntries(computed) };
}
var import_choose4, import_errors11, import_parse4, import_render4, LOWEST_PORT;
var init_service_ports = __esm({
  "src/workspace/service-ports.ts"() {
    "use strict";
    import_choose4 = __toESM(require_choose(), 1);
    import_errors11 = __toESM(require_errors(), 1);
    import_parse4 = __toESM(require_parse(), 1);
    import_render4 = __toESM(require_render(), 1);
    init_render();
    LOWEST_PORT = 1024;
  }
});

// herd:system/network.ts
var require_network = __commonJS({
  "herd:system/network.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/network.ts"]();
  }
});

// src/workspace/summary.ts
var summary_exports = {};
__export(summary_exports, {
  isPreparing: () => isPreparing,
  listeningPorts: () => listeningPorts,
  outline: () => outline,
  summarise: () => summarise,
  workspaceState: () => workspaceState
});
function isPreparing({ record: { pending } }) {
  return !!pending?.holder && (0, import_holder2.isAlive)(pending.holder);
}
function workspaceState(workspace, panes) {
  if (workspace.record.pending) return isPreparing(workspace) ? "preparing" : "failed";
  return panes.length === 0 ? "closed" : mostUrgent(panes) ?? "idle";
}
function outline(workspace, allPanes, leases) {
  const { project, branch, detached, path, main, record } = workspace;
  const panes = allPanes.filter(belongsTo(workspace));
  const state = workspaceState(workspace, panes);
  return {
    project: project.name,
    branch,
    detached,
    path,
    main,
    index: record.index,
    window: panes[0]?.window ?? null,
    state,
    step: record.pending?.step ?? null,
    error: state === "failed" ? record.pending?.error ?? "herd was stopped during this step." : null,
    autoAccept: record.autoAccept ?? false,
    task: record.task ?? null,
    ports: withServicePorts(workspace, heldPorts(workspace, leases)),
    panes: panes.map(({ id, role, type, kind, state: state2, since, dead, exitCode }) => ({
      id,
      role,
      type,
      agent: kind || null,
      state: state2 ?? null,
      since: since ?? null,
      dead,
      exitCode: exitCode ?? null
    }))
  };
}
async function listeningPorts(ports) {
  const answers = await Promise.all(Object.values(ports).map(import_network.portAnswers));
  return Object.keys(ports).filter((_, at) => answers[at]);
}
async function summarise(workspaces) {
  const leases = (0, import_leases2.listLeases)();
  const probe = async () => {
    const found = [];
    for (const workspace of workspaces)
      found.push(await listeningPorts(withServicePorts(workspace, heldPorts(workspace, leases))));
    return found;
  };
  const [panes, statuses, listening] = await Promise.all([listPanes(), gitStatuses(workspaces), probe()]);
  const pulls = await cachedPulls(workspaces);
  return workspaces.map((workspace, at) => ({
    ...outline(workspace, panes, leases),
    git: statuses[at] ?? null,
    listening: listening[at] ?? [],
    pullRequest: pulls[at] ?? null
  }));
}
var import_leases2, import_holder2, import_network;
var init_summary = __esm({
  "src/workspace/summary.ts"() {
    "use strict";
    import_leases2 = __toESM(require_leases(), 1);
    import_holder2 = __toESM(require_holder(), 1);
    import_network = __toESM(require_network(), 1);
    init_git_status();
    init_panes();
    init_ports();
    init_pull_status();
    init_service_ports();
  }
});

// <stdin>
module.exports = {
  "workspace/base.ts": () => (init_base(), __toCommonJS(base_exports)),
  "workspace/commands.ts": () => (init_commands(), __toCommonJS(commands_exports)),
  "workspace/diff.ts": () => (init_diff(), __toCommonJS(diff_exports)),
  "workspace/environment.ts": () => (init_environment(), __toCommonJS(environment_exports)),
  "workspace/focus.ts": () => (init_focus(), __toCommonJS(focus_exports)),
  "workspace/found-projects.ts": () => (init_found_projects(), __toCommonJS(found_projects_exports)),
  "workspace/git-status.ts": () => (init_git_status(), __toCommonJS(git_status_exports)),
  "workspace/known-projects.ts": () => (init_known_projects(), __toCommonJS(known_projects_exports)),
  "workspace/log-entries.ts": () => (init_log_entries(), __toCommonJS(log_entries_exports)),
  "workspace/names.ts": () => (init_names(), __toCommonJS(names_exports)),
  "workspace/own-config.ts": () => (init_own_config(), __toCommonJS(own_config_exports)),
  "workspace/pane-folder.ts": () => (init_pane_folder(), __toCommonJS(pane_folder_exports)),
  "workspace/panes.ts": () => (init_panes(), __toCommonJS(panes_exports)),
  "workspace/placed.ts": () => (init_placed(), __toCommonJS(placed_exports)),
  "workspace/ports.ts": () => (init_ports(), __toCommonJS(ports_exports)),
  "workspace/project.ts": () => (init_project(), __toCommonJS(project_exports)),
  "workspace/pull-status.ts": () => (init_pull_status(), __toCommonJS(pull_status_exports)),
  "workspace/records.ts": () => (init_records(), __toCommonJS(records_exports)),
  "workspace/render.ts": () => (init_render(), __toCommonJS(render_exports)),
  "workspace/service-ports.ts": () => (init_service_ports(), __toCommonJS(service_ports_exports)),
  "workspace/standing.ts": () => (init_standing(), __toCommonJS(standing_exports)),
  "workspace/stranger.ts": () => (init_stranger(), __toCommonJS(stranger_exports)),
  "workspace/summary.ts": () => (init_summary(), __toCommonJS(summary_exports)),
  "workspace/template-files.ts": () => (init_template_files(), __toCommonJS(template_files_exports)),
  "workspace/trust.ts": () => (init_trust(), __toCommonJS(trust_exports)),
  "workspace/workspace.ts": () => (init_workspace(), __toCommonJS(workspace_exports))
};
