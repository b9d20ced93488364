"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_decode = require("../../system/decode.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_reading = require("./reading.cjs");
const SWARMFORGE_LOG = "logs/agent_messages.log";
const AGENTS = ["claude", "codex", "copilot", "grok", "none"];
const SHAPE = "window <role> <agent> <worktree> [task|batch] [agent arguments\u2026]";
function parseConf(text, path) {
  const windows = [];
  const notes = [];
  for (const [at, line] of text.split("\n").entries()) {
    const place = `${(0, import_paths.shortPath)(path)}:${at + 1}`;
    const fail = (problem) => {
      throw new import_errors.HerdError("usage", `${place}: ${problem}
Each line is: ${SHAPE}`);
    };
    const [keyword = "", role = "", given = "", worktree = "", ...args] = line.trim().split(/\s+/);
    const agent = given.toLowerCase();
    if (keyword === "" || keyword.startsWith("#")) continue;
    if (!/^window(-invisible)?$/.test(keyword)) fail(`"${keyword}" is not known.`);
    if (!worktree) fail("a role, an agent and a worktree are needed.");
    if (!AGENTS.includes(agent)) fail(`the agent must be one of ${AGENTS.join(", ")}, not "${given}".`);
    if (/[/:]/.test(role) || role === "user") fail(`"${role}" cannot be a role's name.`);
    if (/\/|^\.+$/.test(worktree)) fail(`"${worktree}" cannot be a worktree's name.`);
    if (windows.some((known) => known.role === role)) fail(`the role "${role}" is there twice.`);
    const batch = /^(task|batch)$/.test(args[0] ?? "") && args.shift() === "batch";
    const propagation = /^(forward-only|back-one|back-all)$/.test(args[0] ?? "") && args.shift();
    if (propagation && propagation !== "forward-only")
      notes.push(
        `${place}: "${propagation}" has no effect: a hand-off goes only to the roles that it names.`
      );
    windows.push({ role, agent, worktree, batch, args });
  }
  if (windows.length === 0)
    throw new import_errors.HerdError("usage", `${(0, import_paths.shortPath)(path)}:1: there is no window.
Each line is: ${SHAPE}`);
  return { windows, notes };
}
function promptFile(root, role) {
  const [nested, flat] = [`swarmforge/roles/${role}.prompt`, `swarmforge/${role}.prompt`];
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(root, nested)) ? nested : flat;
}
function readSwarmForge(root) {
  const path = (0, import_node_path.join)(root, import_other_tools.REPOSITORY_FILES.swarmforge[0]);
  const text = (0, import_decode.readText)(path);
  if (text === void 0) return void 0;
  const { windows, notes } = parseConf(text, path);
  const roles = windows.map(({ role, agent, worktree, args }) => ({
    name: role,
    agent,
    args: args.length > 0 ? args.map(import_reading.verbatim) : void 0,
    workspace: /^(master|none)$/.test(worktree) ? "main" : `swarmforge-${worktree}`,
    prompt_file: agent === "none" ? void 0 : promptFile(root, role),
    command: agent === "none" && role === "logger" ? `tail -n 200 -F "$HERD_ROOT/${SWARMFORGE_LOG}"` : void 0
  }));
  const values = {
    worktree_dir: '.worktrees/{{ .Slug | trimPrefix "swarmforge-" }}',
    mode: "session",
    session_name: '{{ with env "HERD_ROLE" }}swarmforge-{{ . }}{{ else }}{{ .SessionName }}{{ end }}',
    hooks: { "pre-session": "herd as swarmtools install" },
    env: {
      PATH: '{{ env "HERD_ROOT" }}/swarmtools:{{ env "PATH" }}',
      SWARMFORGE_ROLE: '{{ env "HERD_ROLE" }}',
      SWARMFORGE_BATCH_ROLES: (0, import_reading.verbatim)(windows.flatMap(({ role, batch }) => batch ? [role] : []).join(" "))
    },
    team: { constitution: "swarmforge/constitution.prompt", roles }
  };
  return { layers: [(0, import_reading.layerOf)(path, values, true)], notes };
}
module.exports = {
  SWARMFORGE_LOG: SWARMFORGE_LOG,
  readSwarmForge: readSwarmForge
};
