"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_panes = require("../config/sections/panes.cjs");
var import_process = require("../system/process.cjs");
var import_shell = require("../system/shell.cjs");
const NO_AGENT = "none";
const RECOGNISED = [...import_panes.KNOWN_AGENTS, "copilot", "cursor-agent"];
function guessKind([program = "", ...args]) {
  const wrapped = args[args.indexOf("--") + 1] ?? "";
  return [program, wrapped].map((word) => (0, import_node_path.basename)(word)).find((word) => RECOGNISED.includes(word)) ?? "generic";
}
function agentNamed(config, name) {
  const entry = Object.hasOwn(config.agents, name) ? config.agents[name] : void 0;
  const program = entry?.cmd ?? name;
  const command = [...(0, import_process.findProgram)(program) ? [program] : (0, import_shell.splitWords)(program), ...entry?.args ?? []];
  return { name, command, env: entry?.env ?? {}, kind: entry?.kind ?? guessKind(command) };
}
function installedAgents() {
  return import_panes.KNOWN_AGENTS.filter((name) => (0, import_process.findProgram)(name));
}
function defaultAgent(config, root) {
  const chosen = config.agent || process.env.CODING_AGENT?.trim();
  if (chosen) return chosen;
  const usesCursor = root && [".cursor", ".cursorrules", ".cursorignore"].some((name) => (0, import_node_fs.existsSync)((0, import_node_path.join)(root, name)));
  return [...usesCursor ? ["agent"] : [], ...import_panes.KNOWN_AGENTS].find((name) => (0, import_process.findProgram)(name)) ?? NO_AGENT;
}
function defaultEditor(config) {
  return config.editor || process.env.VISUAL || process.env.EDITOR || ["nvim", "vim"].find((name) => (0, import_process.findProgram)(name));
}
module.exports = {
  NO_AGENT: NO_AGENT,
  agentNamed: agentNamed,
  defaultAgent: defaultAgent,
  defaultEditor: defaultEditor,
  installedAgents: installedAgents
};
