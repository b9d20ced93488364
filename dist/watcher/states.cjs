"use strict";
var import_generic = require("../agents/generic.cjs");
var import_pane_folder = require("../agents/pane-folder.cjs");
var import_foreground = require("../mail/foreground.cjs");
var import_panes = require("../mail/panes.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_panes2 = require("../workspace/panes.cjs");
var import_judge = require("./judge.cjs");
var import_memory = require("./memory.cjs");
var import_round = require("./round.cjs");
const BUSY_LOOK_MS = 400;
const DOUBT_LOOK_MS = 120;
function setState(pane, state, now) {
  return (0, import_panes2.setOptions)("-p", pane.id, { "@herd_state": state, "@herd_since": String(Math.floor(now / 1e3)) });
}
function gatherEvidence(pane, now) {
  const { memory, state = "starting", adapter, spoke } = pane;
  const { reading, moved } = memory;
  const busy = reading.shows === "prompt" && reading.busy === true;
  memory.sawWork = busy || memory.sawWork && state !== "idle";
  const mayBePrompted = state === "starting" || state === "waiting";
  return {
    state,
    reading,
    blind: adapter.blind === true,
    spoke,
    loading: memory.lastLine === "" && (!adapter.blind || import_generic.GENERIC_AGENTS.has(pane.kind)),
    prompted: mayBePrompted && !pane.byHand && (0, import_pane_folder.hasFile)((0, import_round.folderOf)(pane), import_pane_folder.FILES.prompted),
    moved,
    sawWork: memory.sawWork,
    stillFor: now - memory.changedAt,
    stateFor: (0, import_memory.heldFor)(memory, "state", `${state} ${pane.since}`, now)
  };
}
async function leftForShell(pane, { blind, stillFor }) {
  const worthAsking = pane.state === "exited" || stillFor >= BUSY_LOOK_MS;
  return !blind && !pane.byHand && worthAsking && (0, import_foreground.isShellName)(pane.command) && (0, import_memory.oncePerScreen)(pane, "shell", () => (0, import_foreground.isAtShell)(pane));
}
async function correction(pane, round) {
  const { now } = round;
  const evidence = gatherEvidence(pane, now);
  const { state, stateFor } = evidence;
  if ((state === "working" || state === "idle") && stateFor === 0) (0, import_pane_folder.removeFile)((0, import_round.folderOf)(pane), import_pane_folder.FILES.prompted);
  if (evidence.blind && pane.delivery && pane.delivery.step !== "taken") return void 0;
  const shown = await leftForShell(pane, evidence) ? "exited" : (0, import_judge.shownState)(evidence);
  const doubtedFor = (0, import_memory.heldFor)(pane.memory, "shown", `${state} ${pane.since} ${shown}`, now);
  if (shown === state) {
    const settled = state === "idle" || state === "exited" || state === "waiting" && evidence.stillFor > 6e4;
    if (!settled) round.hurry(BUSY_LOOK_MS);
    return void 0;
  }
  round.hurry(DOUBT_LOOK_MS);
  return doubtedFor >= (0, import_judge.patience)(shown, evidence) ? shown : void 0;
}
async function correctStates(round) {
  for (const pane of round.panes.filter(import_panes.isAgent)) {
    const state = pane.dead ? pane.storedState === "exited" ? void 0 : "exited" : await correction(pane, round);
    if (!state) continue;
    const seen = {
      [import_panes2.PANE_PID]: pane.pid,
      "#{@herd_state}": pane.storedState,
      "#{@herd_since}": pane.since ?? ""
    };
    await (0, import_tmux.tryTmux)([(0, import_tmux.ifStill)(pane.id, seen, setState(pane, state, round.now))]);
    round.hurry(0);
  }
}
module.exports = {
  correctStates: correctStates,
  setState: setState
};
