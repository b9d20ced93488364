"use strict";
var import_catalogue = require("../agents/catalogue.cjs");
var import_load = require("../config/load.cjs");
var import_panes = require("../config/sections/panes.cjs");
var import_engine = require("../container/engine.cjs");
var import_layout = require("../lifecycle/layout.cjs");
var import_leases = require("../ports/leases.cjs");
var import_errors = require("../system/errors.cjs");
var import_lock = require("../system/lock.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_shell = require("../system/shell.cjs");
var import_wording = require("../system/wording.cjs");
var import_records = require("../workspace/records.cjs");
var import_plugin = require("./plugin.cjs");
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
    ...new Set(settings.map(({ origin }) => origin.startsWith("/") ? (0, import_paths.shortPath)(origin) : origin))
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
  (0, import_lock.tryLock)(`${(0, import_paths.stateDir)()}/doctor.lock`)?.();
  (0, import_leases.listLeases)();
  if (project) (0, import_records.readRecords)(project.commonDir);
  return { level: "ok", detail: (0, import_paths.shortPath)((0, import_paths.stateDir)()) };
}
function checkGitHub() {
  const path = (0, import_process.findProgram)("gh");
  return path ? { level: "ok", detail: (0, import_paths.shortPath)(path) } : { level: "fail", detail: "gh was not found", fix: "Install it: the GitHub backend needs it." };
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
  await check("node", () => ({ level: "ok", detail: `${process.version}, ${(0, import_paths.shortPath)(process.execPath)}` }));
  await check("state", () => checkStore(project));
  if (await check("config", () => checkConfig(project, loaded()))) {
    const { config } = loaded();
    await check("agent", () => checkAgents(project, loaded()));
    await check("editor", () => checkEditor(loaded()));
    if (config.tasks.backend === "github") await check("github", checkGitHub);
    if (loaded().settings.some(({ path }) => path[0] === "container"))
      await check("engine", () => checkEngine(loaded()));
  }
  return hasTmux ? [...findings, ...await (0, import_plugin.checkPlugin)()] : findings;
}
module.exports = {
  diagnose: diagnose
};
