"use strict";
const ECHO_MS = 1e3;
const ENTER_AGAIN_MS = 2e3;
const REACTION_MS = 3e3;
const PASTE_LOST_MS = 1e4;
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");
function isOnlyOurs(draft, text) {
  return /^\[Pasted [^\]]*\]$/i.test(draft) || !draft.startsWith("!") && letters(text).includes(letters(draft));
}
function blindMove({ step, state, reading, lastLine, text, reacted, stepFor, enterDelay }) {
  if (step === "pasted") {
    const isEcho = isOnlyOurs(lastLine.replace(/^[\s\u2502]*\S*[>\u276f\u203a] /, ""), text);
    if (reading.shows !== "prompt" && !isEcho) return "unconfirmed";
    return state === "idle" && stepFor >= enterDelay ? "enter" : "wait";
  }
  return reacted ? "taken" : stepFor >= REACTION_MS ? "unconfirmed" : "wait";
}
function nextMove(progress) {
  if (progress.blind) return blindMove(progress);
  const { step, reading, state, stepFor, stillFor } = progress;
  if (reading.shows === "dialog")
    return step === "entered" && reading.dialog.kind === "permission" ? "taken" : "wait";
  if (reading.shows === "unknown") return "wait";
  const busy = reading.busy === true || state === "working";
  const ours = reading.draft !== "" && isOnlyOurs(reading.draft, progress.text);
  if (step === "entered") {
    if (reading.draft === "" || busy && !ours) return "taken";
    return ours && !busy && state === "idle" && stepFor >= ENTER_AGAIN_MS ? "enter" : "wait";
  }
  if (reading.draft !== "")
    return ours && !busy && state === "idle" && stillFor >= progress.enterDelay ? "enter" : "wait";
  if (busy) return stepFor >= ECHO_MS ? "taken" : "wait";
  return stepFor >= PASTE_LOST_MS ? "retry" : "wait";
}
module.exports = {
  nextMove: nextMove
};
