import type { Reading } from "../agents/adapter.ts";
import type { LivePane } from "./panes.ts";

const BARRED = {
  mode: "its pane is in copy mode",
  synchronized: "its window has synchronize-panes on",
  disabled: "input to its pane is off",
} as const;

export const AT_SHELL = "a shell has its pane";

export const barredReason = (pane: LivePane): string | undefined => pane.barred && BARRED[pane.barred];

/** Why a pane cannot take mail now, if it cannot. Both its state and its screen must say that it can. */
export function obstacle(pane: LivePane, reading: Reading): string | undefined {
  if (pane.kind === "") return "no agent runs in its pane";
  if (pane.dead) return "the agent has exited";
  if (reading.shows === "dialog") return `the agent shows a ${reading.dialog.kind} dialog`;
  if (pane.state === "waiting") return "the agent waits for a person";
  if (pane.state === "working" || (reading.shows === "prompt" && reading.busy)) return "the agent is working";
  if (pane.state !== "idle") return "the agent is starting";
  if (reading.shows === "unknown") return "the agent does not show its prompt";
  return reading.draft ? "a draft stands in the agent's prompt" : barredReason(pane);
}
