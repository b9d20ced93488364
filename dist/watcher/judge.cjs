"use strict";
const QUIET_MS = 1500;
const LAG_MS = 600;
const REDRAW_MS = 250;
const START_MS = 5e3;
const FIRST_PROMPT_MS = 6e4;
const STALL_MS = 3e4;
function hasResult(reading) {
  return reading.shows === "prompt" && Boolean(reading.answer || reading.error || reading.interrupted);
}
function fromOutput({ state, reading, spoke, loading, moved, stillFor, stateFor }) {
  if (spoke || loading) return state;
  if (reading.shows === "dialog") return stillFor >= REDRAW_MS ? "waiting" : state;
  if (stillFor >= QUIET_MS && stateFor >= (state === "working" ? QUIET_MS : 0)) return "idle";
  return moved && (state !== "starting" || stateFor > QUIET_MS * 2) ? "working" : state;
}
function shownState(evidence) {
  const { state, reading, stillFor, stateFor } = evidence;
  if (evidence.blind) return fromOutput(evidence);
  if (reading.shows === "dialog") return "waiting";
  if (reading.shows === "unknown") {
    if (state === "starting") return !evidence.loading && stillFor >= START_MS ? "waiting" : state;
    return state === "idle" || stillFor >= QUIET_MS ? "waiting" : state;
  }
  if (reading.busy) return "working";
  const stillStarting = stateFor < FIRST_PROMPT_MS && stillFor < START_MS * 2;
  if (evidence.prompted && !hasResult(reading) && stillStarting) return state;
  if (reading.busy === false || state !== "working") return "idle";
  const doubtAfter = evidence.spoke ? STALL_MS : hasResult(reading) ? QUIET_MS : START_MS * 2;
  return stillFor >= doubtAfter ? "idle" : state;
}
function patience(shown, { state, reading, blind, spoke, sawWork }) {
  if (blind) return 0;
  if (shown === "idle" && state === "working" && !sawWork && !spoke)
    return hasResult(reading) ? LAG_MS * 2 : START_MS * 2;
  if (spoke || reading.shows === "unknown" || shown === "idle" && state === "starting") return LAG_MS;
  return shown === "idle" ? REDRAW_MS : 0;
}
module.exports = {
  patience: patience,
  shownState: shownState
};
