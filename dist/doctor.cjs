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

// herd:config/sections/panes.ts
var require_panes = __commonJS({
  "herd:config/sections/panes.ts"(exports2, module2) {
    module2.exports = require("./config-sections.cjs")["config/sections/panes.ts"]();
  }
});

// herd:container/engine.ts
var require_engine = __commonJS({
  "herd:container/engine.ts"(exports2, module2) {
    module2.exports = require("./container.cjs")["container/engine.ts"]();
  }
});

// herd:lifecycle/layout.ts
var require_layout = __commonJS({
  "herd:lifecycle/layout.ts"(exports2, module2) {
    module2.exports = require("./lifecycle.cjs")["lifecycle/layout.ts"]();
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

// herd:system/shell.ts
var require_shell = __commonJS({
  "herd:system/shell.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/shell.ts"]();
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// herd:workspace/records.ts
var require_records = __commonJS({
  "herd:workspace/records.ts"(exports2, module2) {
    module2.exports = require("./workspace.cjs")["workspace/records.ts"]();
  }
});

// herd:system/tmux.ts
var require_tmux = __commonJS({
  "herd:system/tmux.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/tmux.ts"]();
  }
});

// src/doctor/plugin.ts
var plugin_exports = {};
__export(plugin_exports, {
  checkPlugin: () => checkPlugin
});
async function keysLeftAlone() {
  const listing = await (0, import_tmux.askTmux)([
    ["list-keys", "-T", "prefix"],
    ["show-options", "-g"]
  ]);
  const findings = Object.entries(KEYS).flatMap(([action, key]) => {
    const bound = new RegExp(`^bind-key +(?:-r +)?-T prefix +${key} +(.*)`, "m").exec(listing)?.[1];
    if (!bound || /scripts\/herd|HERD_BIN/.test(bound) || listing.includes(`
@herd-key-${action} `))
      return [];
    const fix = `Give "${action}" another key in ~/.tmux.conf: set -g @herd-key-${action} 'M-${key.toLowerCase()}'`;
    return [
      { name: "keys", level: "warn", detail: `prefix ${key} was left alone, since it runs: ${bound}`, fix }
    ];
  });
  return findings.length > 0 ? findings : [{ name: "keys", level: "ok", detail: "none was left alone" }];
}
async function checkPlugin() {
  const answer = await (0, import_tmux.askTmux)([["list-sessions", "-F", "#{?@herd_status,loaded,absent}"]]);
  if (answer.startsWith("loaded"))
    return [{ name: "plugin", level: "ok", detail: "loaded" }, ...await keysLeftAlone()];
  if (answer === "") {
    return [
      {
        name: "plugin",
        level: "warn",
        detail: "no tmux server runs, so the keys were not checked",
        fix: 'Start tmux, and run "herd doctor" in it.'
      }
    ];
  }
  const fix = `Add its @plugin line and press prefix I. Without TPM, run "herd integrate", or add: run-shell '"${(0, import_node_path.join)(import_paths.INSTALL_DIR, "herd.tmux")}"'`;
  return [{ name: "plugin", level: "warn", detail: "not loaded, so there are no keys and no status", fix }];
}
var import_node_path, import_paths, import_tmux, KEYS;
var init_plugin = __esm({
  "src/doctor/plugin.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_paths = __toESM(require_paths(), 1);
    import_tmux = __toESM(require_tmux(), 1);
    KEYS = { new: "N", remove: "X", fork: "F", join: "J", send: "P", next: "G", dashboard: "H", menu: "A" };
  }
});

// src/doctor/checks.ts
var checks_exports = {};
__export(checks_exports, {
  diagnose: () => diagnose
});
async function version(program, flag, [major, minor]) {
  const fix = `Install ${program} ${major}.${minor} or later with your package manager.`;
  if (!(0, import_process.findProgram)(program)) return { level: "fail", detail: "not found", fix };
  const detail = (await (0, import_process.run)(program, [flag])).stdout.trim();
  const [, found = "99", foundMinor = "0"] = /(\d+)\.(\d+)/.exec(detail) ?? [];
  const isRecent = Number(found) > major || Number(found) === major && Number(foundMinor) >= minor;
  return isRecent ? { level: "ok", detail } : { level: "fail", detail: `${detail} is too old`, fix };
}
function checkConfig(project, { settings, untrusted, notes }) {
  if (project) (0, import_layout.planWindow)(project, {});
  if (untrusted.length > 0) {
    return {
      level: "warn",
      detail: `${(0, import_wording.plural)(untrusted.length, "value waits", "values wait")} for trust`,
      fix: 'Read them with "herd trust --dry-run", then run "herd trust".'
    };
  }
  if (notes.length > 0)
    return {
      level: "warn",
      detail: notes.join("\n"),
      fix: `"herd import" writes the rest as herd's own config.`
    };
  const origins = [
    ...new Set(settings.map(({ origin }) => origin.startsWith("/") ? (0, import_paths2.shortPath)(origin) : origin))
  ];
  return { level: "ok", detail: origins.join(", ") || "none, so the defaults apply" };
}
function checkAgents(project, { config }) {
  const name = (0, import_catalogue.defaultAgent)(config, project?.root);
  const named = [.../* @__PURE__ */ new Set([name, ...Object.keys(config.agents)])].filter((agent) => agent !== import_catalogue.NO_AGENT);
  const missing = named.filter((agent) => {
    const [program = ""] = (0, import_catalogue.agentNamed)(config, agent).command;
    return !/^[.~]|\$|\{\{/.test(program) && !(0, import_process.findProgram)(program);
  });
  if (missing.length > 0) {
    return {
      level: missing.includes(name) ? "fail" : "warn",
      detail: `the command of ${missing.join(", ")} was not found`,
      fix: 'Install it, or correct "agent" or its "cmd" in the config.'
    };
  }
  if (name === import_catalogue.NO_AGENT) {
    return {
      level: "warn",
      detail: "none, so workspaces open with a shell",
      fix: `Install one of ${import_panes.KNOWN_AGENTS.join(", ")}, or set "agent" in the config.`
    };
  }
  const others = (0, import_catalogue.installedAgents)().filter((agent) => agent !== name);
  return { level: "ok", detail: others.length > 0 ? `${name} (also found: ${others.join(", ")})` : name };
}
function checkEditor({ config }) {
  const editor = (0, import_catalogue.defaultEditor)(config);
  if (editor && (0, import_process.findProgram)((0, import_shell.splitWords)(editor)[0] ?? "")) return { level: "ok", detail: editor };
  return {
    level: "warn",
    detail: `${editor ?? "one"} was not found, so editor panes open with a shell`,
    fix: 'Set $EDITOR, or "editor" in the config.'
  };
}
function checkStore(project) {
  (0, import_lock.tryLock)(`${(0, import_paths2.stateDir)()}/doctor.lock`)?.();
  (0, import_leases.listLeases)();
  if (project) (0, import_records.readRecords)(project.commonDir);
  return { level: "ok", detail: (0, import_paths2.shortPath)((0, import_paths2.stateDir)()) };
}
function checkGitHub() {
  const path = (0, import_process.findProgram)("gh");
  return path ? { level: "ok", detail: (0, import_paths2.shortPath)(path) } : { level: "fail", detail: "gh was not found", fix: "Install it: the GitHub backend needs it." };
}
async function checkEngine({ config }) {
  const engine = (0, import_engine.findEngine)(config.container.engine);
  await (0, import_engine.callEngine)(engine, ["ps"]);
  return { level: "ok", detail: engine };
}
async function diagnose(project) {
  const findings = [];
  const check = async (name, look) => {
    try {
      findings.push({ name, ...await look() });
    } catch (error) {
      const [detail = "", ...fix] = (0, import_errors.explain)(error).message.split("\n");
      findings.push({ name, level: "fail", detail, fix: fix.join("\n") || "Correct it there." });
    }
    return findings.at(-1)?.level !== "fail";
  };
  const loaded = () => project?.loaded ?? (0, import_load.loadUserConfig)();
  const hasTmux = await check("tmux", () => version("tmux", "-V", [3, 2]));
  await check("git", () => version("git", "--version", [2, 30]));
  await check("node", () => ({ level: "ok", detail: `${process.version}, ${(0, import_paths2.shortPath)(process.execPath)}` }));
  await check("state", () => checkStore(project));
  if (await check("config", () => checkConfig(project, loaded()))) {
    const { config } = loaded();
    await check("agent", () => checkAgents(project, loaded()));
    await check("editor", () => checkEditor(loaded()));
    if (config.tasks.backend === "github") await check("github", checkGitHub);
    if (loaded().settings.some(({ path }) => path[0] === "container"))
      await check("engine", () => checkEngine(loaded()));
  }
  return hasTmux ? [...findings, ...await checkPlugin()] : findings;
}
var import_catalogue, import_load, import_panes, import_engine, import_layout, import_leases, import_errors, import_lock, import_paths2, import_process, import_shell, import_wording, import_records;
var init_checks = __esm({
  "src/doctor/checks.ts"() {
    "use strict";
    import_catalogue = __toESM(require_catalogue(), 1);
    import_load = __toESM(require_load(), 1);
    import_panes = __toESM(require_panes(), 1);
    import_engine = __toESM(require_engine(), 1);
    import_layout = __toESM(require_layout(), 1);
    import_leases = __toESM(require_leases(), 1);
    import_errors = __toESM(require_errors(), 1);
    import_lock = __toESM(require_lock(), 1);
    import_paths2 = __toESM(require_paths(), 1);
    import_process = __toESM(require_process(), 1);
    import_shell = __toESM(require_shell(), 1);
    import_wording = __toESM(require_wording(), 1);
    import_records = __toESM(require_records(), 1);
    init_plugin();
  }
});

// src/doctor/finding.ts
var finding_exports = {};
var init_finding = __esm({
  "src/doctor/finding.ts"() {
    "use strict";
  }
});

// <stdin>
module.exports = {
  "doctor/checks.ts": () => (init_checks(), __toCommonJS(checks_exports)),
  "doctor/finding.ts": () => (init_finding(), __toCommonJS(finding_exports)),
  "doctor/plugin.ts": () => (init_plugin(), __toCommonJS(plugin_exports))
};
