"use strict";
var import_node_path = require("node:path");
var import_panes = require("../sections/panes.cjs");
var import_reading = require("./reading.cjs");
const PLACEHOLDER = /^<agent(?::([^>]+))?>(.*)$/s;
function readPane(pane, agents) {
  const command = pane.text("command")?.trim();
  if (!command) return { kind: "shell" };
  const [placeholder, named, flags = ""] = PLACEHOLDER.exec(command) ?? [];
  if (placeholder)
    return {
      kind: "agent",
      agent: flags ? agents.commandOf(named ?? agents.usual) + (0, import_reading.verbatim)(flags) : named
    };
  const program = (0, import_node_path.basename)(command.split(/\s/)[0] ?? "");
  if (import_panes.KNOWN_AGENTS.some((known) => known === program) && !/[;&|<>\n]/.test(command))
    return { kind: "agent", agent: (0, import_reading.verbatim)(command) };
  const kind = /^[\w.-]{1,40}$/.test(program) && program !== "user" ? program : "command";
  return { kind, command: `${(0, import_reading.verbatim)(command)}
exec "\${SHELL:-sh}"` };
}
function readLayout(panes, agents) {
  const read = panes.map((pane) => readPane(pane, agents));
  const lead = Math.max(
    0,
    read.findIndex(({ kind }) => kind === "agent")
  );
  for (const [at, pane] of panes.entries()) {
    for (const key of ["size", "percentage", "target", "zoom"])
      pane.decline(key, "herd sizes and places the panes itself");
    if (pane.flag("focus") && at !== lead) pane.decline("focus", "the first agent gets the focus");
  }
  const [, second] = panes.map((pane) => pane.choice("split", ["horizontal", "vertical"]));
  return {
    arrange: second === "vertical" ? "main-horizontal" : "main-vertical",
    panes: read.map(({ kind, agent, command }, at) => {
      const count = read.slice(0, at + 1).filter((earlier) => earlier.kind === kind).length;
      const needsName = kind === "agent" && count > 1;
      return {
        role: count > 1 ? `${kind}-${count}` : kind,
        agent: agent ?? (needsName ? agents.usual : void 0),
        command
      };
    })
  };
}
module.exports = {
  readLayout: readLayout
};
