"use strict";
var import_fields = require("../fields.cjs");
var import_common = require("./common.cjs");
const ARRANGEMENTS = [
  "even-horizontal",
  "even-vertical",
  "main-horizontal",
  "main-vertical",
  "tiled",
  "services-top"
];
function arrangeProblem(arrange2) {
  const known = /^[0-9a-f]{4},\d+x\d+,/.test(arrange2) || ARRANGEMENTS.some((name) => name === arrange2.replace(/-mirrored$/, ""));
  return known ? void 0 : `must be one of ${ARRANGEMENTS.join(", ")}, or a tmux layout string`;
}
const agent = (0, import_fields.table)("An agent.", {
  cmd: (0, import_fields.text)("The program. Default: the agent's name."),
  args: (0, import_fields.list)("Its arguments. $NAME is replaced by that variable.", (0, import_fields.text)("An argument.")),
  env: (0, import_common.variables)("Variables for this agent alone."),
  kind: (0, import_fields.choice)("Which adapter serves it. Default: guessed from cmd and args.", [
    "claude",
    "codex",
    "gemini",
    "opencode",
    "generic"
  ])
});
const pane = (0, import_fields.table)(
  "A pane.",
  {
    role: (0, import_fields.required)(
      (0, import_fields.text)('Its name. Alone, "agent" and "editor" start those, and any other a shell.', {
        problem: import_common.roleProblem
      })
    ),
    agent: (0, import_fields.text)("The agent to start in it."),
    command: (0, import_fields.text)("The shell command to start in it."),
    container: (0, import_fields.flag)("Run it inside the workspace's container.", false)
  },
  {
    problem: ({ agent: agent2, command }) => agent2 && command ? "must have an agent or a command, not both" : void 0
  }
);
const agents = (0, import_fields.map)("Agents, by name.", agent, { guarded: true });
const arrange = (0, import_fields.text)('Any tmux layout, or "services-top".', { problem: arrangeProblem });
const layouts = (0, import_fields.map)(
  "Layouts, by name.",
  (0, import_fields.table)("A layout.", {
    arrange,
    panes: (0, import_fields.list)("Its panes, in order.", pane, {
      guarded: (panes) => panes.some(({ command, agent: agent2 }) => command || agent2 && !isPlainAgent(agent2)),
      problem: (panes) => panes.length === 0 ? "must have a pane" : (0, import_common.doubledProblem)(panes.map(({ role }) => role))
    })
  })
);
const services = (0, import_fields.list)(
  "Long-running commands, each in a pane beside the agent.",
  (0, import_fields.table)("A service.", {
    name: (0, import_fields.required)((0, import_fields.text)("Its role.", { problem: import_common.roleProblem })),
    command: (0, import_fields.required)((0, import_fields.text)("The shell command, a template."))
  }),
  { guarded: true, problem: (all) => (0, import_common.doubledProblem)(all.map(({ name }) => name)) }
);
const KNOWN_AGENTS = [
  "opencode",
  "claude",
  "codex",
  "amp",
  "aider",
  "goose",
  "gemini",
  "agent"
];
function isPlainAgent(name) {
  return name === "none" || KNOWN_AGENTS.some((known) => known === name);
}
module.exports = {
  KNOWN_AGENTS: KNOWN_AGENTS,
  agents: agents,
  arrange: arrange,
  isPlainAgent: isPlainAgent,
  layouts: layouts,
  services: services
};
