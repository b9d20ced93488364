"use strict";
var import_node_path = require("node:path");
var import_claude = require("./claude.cjs");
var import_codex = require("./codex.cjs");
var import_gemini = require("./gemini.cjs");
var import_generic = require("./generic.cjs");
var import_opencode = require("./opencode.cjs");
const ADAPTERS = new Map(Object.entries({ claude: import_claude.claude, codex: import_codex.codex, gemini: import_gemini.gemini, opencode: import_opencode.opencode }));
function adapterFor(kind) {
  return ADAPTERS.get(kind) ?? import_generic.generic;
}
function kindOfProcess([program = "", ...args]) {
  const interpreted = /^(node|bun|python[\d.]*|(ba|da)?sh)$/i.test((0, import_node_path.basename)(program));
  const script = interpreted ? args.find((arg) => !arg.startsWith("-")) : program;
  const name = (0, import_node_path.basename)(script ?? "").replace(/\.(exe|[cm]?js)$/, "");
  return ADAPTERS.has(name) || import_generic.GENERIC_AGENTS.has(name) ? name : void 0;
}
module.exports = {
  adapterFor: adapterFor,
  kindOfProcess: kindOfProcess
};
