"use strict";
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_shell = require("../system/shell.cjs");
var import_store = require("../system/store.cjs");
var import_ports = require("./ports.cjs");
var import_render = require("./render.cjs");
const NESTING_MARKS = [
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
const CALLERS_OWN = /^(_|PWD|OLDPWD|SHLVL|HERD_(PROJECT|BRANCH|WORKTREE|ROOT|INDEX|SESSION|ROLE|PANE_DIR|OWNER|PORT_.*|VALUE_.*|OWN|WAS_.*))$/;
function inheritable(env = process.env) {
  const undone = (env.HERD_OWN?.split(" ") ?? []).map((name) => [name, env[`HERD_WAS_${name}`]]);
  const passes = (name) => (0, import_shell.isVariableName)(name) && !CALLERS_OWN.test(name) && !NESTING_MARKS.includes(name);
  return Object.fromEntries(
    Object.entries({ ...env, ...Object.fromEntries(undone) }).filter(
      (entry) => entry[1] !== void 0 && passes(entry[0])
    )
  );
}
const STORED_VARIABLES = {
  version: 1,
  empty: () => ({ variables: {} })
};
function keptVariables(workspace, which) {
  return (0, import_store.readStored)((0, import_node_path.join)(workspace.folder, `${which}-env.json`), STORED_VARIABLES).variables;
}
function keepVariables(workspace, which, variables) {
  (0, import_store.writeStored)((0, import_node_path.join)(workspace.folder, `${which}-env.json`), STORED_VARIABLES, { variables });
}
function herdVariables(workspace, role = "") {
  const ports = Object.entries((0, import_ports.heldPorts)(workspace)).map(([name, port]) => [
    (0, import_choose.portVariable)(name),
    String(port)
  ]);
  return {
    HERD_PROJECT: workspace.project.name,
    HERD_BRANCH: workspace.branch,
    HERD_WORKTREE: workspace.path,
    HERD_ROOT: workspace.project.root,
    HERD_INDEX: String(workspace.record.index),
    HERD_SESSION: (0, import_render.sessionName)(workspace),
    HERD_ROLE: role,
    HERD_BIN: import_paths.LAUNCHER,
    HERD_NODE: process.execPath,
    ...Object.fromEntries(ports)
  };
}
async function renderVariables(workspace, key, values, env) {
  const rendered = {};
  for (const [name, value] of Object.entries(values)) {
    rendered[name] = await (0, import_render.renderText)(workspace, `${key}.${name}`, value, { ...env, ...rendered });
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
  const changed = Object.keys(added).filter((name) => added[name] !== caller[name]);
  const path = (added.PATH ?? caller.PATH ?? "/usr/bin:/bin").split(":");
  return {
    ...caller,
    ...added,
    ...herdVariables(workspace, role),
    HERD_OWN: changed.join(" "),
    ...Object.fromEntries(
      changed.flatMap((name) => name in caller ? [[`HERD_WAS_${name}`, caller[name]]] : [])
    ),
    PATH: [import_paths.BIN_DIR, ...path.filter((folder) => folder !== import_paths.BIN_DIR)].join(":")
  };
}
module.exports = {
  NESTING_MARKS: NESTING_MARKS,
  STORED_VARIABLES: STORED_VARIABLES,
  environmentFor: environmentFor,
  herdVariables: herdVariables,
  inheritable: inheritable,
  keepVariables: keepVariables,
  keptVariables: keptVariables,
  renderVariables: renderVariables
};
