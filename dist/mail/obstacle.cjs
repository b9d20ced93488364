"use strict";
const BARRED = {
  mode: "its pane is in copy mode",
  synchronized: "its window has synchronize-panes on",
  disabled: "input to its pane is off"
};
const AT_SHELL = "a shell has its pane";
const barredReason = (pane) => pane.barred && BARRED[pane.barred];
function obstacle(pane, reading) {
  if (pane.kind === "") return "no agent runs in its pane";
  if (pane.dead) return "the agent has exited";
  if (reading.shows === "dialog") return `the agent shows a ${reading.dialog.kind} dialog`;
  if (pane.state === "waiting") return "the agent waits for a person";
  if (pane.state === "working" || reading.shows === "prompt" && reading.busy) return "the agent is working";
  if (pane.state !== "idle") return "the agent is starting";
  if (reading.shows === "unknown") return "the agent does not show its prompt";
  return reading.draft ? "a draft stands in the agent's prompt" : barredReason(pane);
}
module.exports = {
  AT_SHELL: AT_SHELL,
  barredReason: barredReason,
  obstacle: obstacle
};
