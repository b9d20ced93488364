"use strict";
var import_adapters = require("../agents/adapters.cjs");
var import_foreground = require("../mail/foreground.cjs");
var import_foreground2 = require("../system/foreground.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_names = require("../workspace/names.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_memory = require("./memory.cjs");
var import_states = require("./states.cjs");
const KEEP_LOOKING_MS = 1e4;
const FORGOTTEN = Object.fromEntries(
  ["kind", "state", "since", "said", "unseen", "noticed"].map((name) => [`@herd_${name}`, void 0])
);
function adopt(pane, kind, { panes, now }) {
  const isTaken = (role) => panes.some((other) => other.workspaceId === pane.workspaceId && other.role === role);
  const options = { ...FORGOTTEN, "@herd_kind": kind, "@herd_role": pane.role || (0, import_names.firstFree)(kind, isTaken) };
  return [...(0, import_panes.setOptions)("-p", pane.id, options), ...(0, import_states.setState)(pane, "starting", now)];
}
async function adoptAgents(round) {
  for (const pane of round.panes.filter(({ type, dead }) => (type === "shell" || type === "") && !dead)) {
    const runsFor = (0, import_memory.heldFor)(pane.memory, "command", pane.command, round.now);
    const idleShell = !pane.byHand && (0, import_foreground.isShellName)(pane.command);
    if (idleShell || runsFor > (pane.byHand ? 0 : KEEP_LOOKING_MS)) continue;
    const kind = (await (0, import_foreground2.terminalProcesses)(pane.pid)).map(({ args, foreground }) => foreground && (0, import_adapters.kindOfProcess)(args)).find(Boolean) || "";
    if (kind === pane.kind) continue;
    await (0, import_tmux.tryTmux)(kind ? adopt(pane, kind, round) : (0, import_panes.setOptions)("-p", pane.id, FORGOTTEN));
    round.hurry(0);
  }
}
module.exports = {
  adoptAgents: adoptAgents
};
