// Which state a pane is in, given what its hooks said and what it shows.
import type { Reading } from "../agents/adapter.ts";
import type { AgentState } from "../workspace/panes.ts";

export interface Evidence {
  readonly state: AgentState;
  readonly reading: Reading;
  /** The generic adapter serves it. */
  readonly blind: boolean;
  /** It has called `herd-state`. */
  readonly spoke: boolean;
  /** Its screen is empty, and it is an agent that will draw one. */
  readonly loading: boolean;
  /** It has yet to start on its first prompt, or to show the conversation that it resumes. */
  readonly prompted: boolean;
  /** Its screen has changed at all since the watcher first saw it. */
  readonly moved: boolean;
  /** Its screen has shown it at work since it was last idle. */
  readonly sawWork: boolean;
  /** For how many milliseconds its screen, and its state, have been as they are. */
  readonly stillFor: number;
  readonly stateFor: number;
}

/** Quiet for this long is idle, where nothing else tells. */
const QUIET_MS = 1500;
/** A screen is redrawn a little after the hook that announces it, and in more than one step. */
const LAG_MS = 600;
const REDRAW_MS = 250;
/** A start-up may print, pause and print again. */
const START_MS = 5000;
const FIRST_PROMPT_MS = 60_000;
/** A stream may stall this long before a hook's "working" is doubted for want of any sign. */
const STALL_MS = 30_000;

function hasResult(reading: Reading): boolean {
  return reading.shows === "prompt" && Boolean(reading.answer || reading.error || reading.interrupted);
}

function fromOutput({ state, reading, spoke, loading, moved, stillFor, stateFor }: Evidence): AgentState {
  if (spoke || loading) return state;
  if (reading.shows === "dialog") return stillFor >= REDRAW_MS ? "waiting" : state;
  if (stillFor >= QUIET_MS && stateFor >= (state === "working" ? QUIET_MS : 0)) return "idle";
  return moved && (state !== "starting" || stateFor > QUIET_MS * 2) ? "working" : state;
}

/** The state that the screen points to. Where it tells nothing, the state stays. */
export function shownState(evidence: Evidence): AgentState {
  const { state, reading, stillFor, stateFor } = evidence;
  if (evidence.blind) return fromOutput(evidence);
  if (reading.shows === "dialog") return "waiting";
  if (reading.shows === "unknown") {
    // A menu, a pager, or a screen of a newer version. Whatever it is, it is not known to be idle.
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

/** For how long the screen must point to another state before it is believed. */
export function patience(shown: AgentState, { state, reading, blind, spoke, sawWork }: Evidence): number {
  if (blind) return 0;
  // Mail was taken, and the agent has yet to show that it works.
  if (shown === "idle" && state === "working" && !sawWork && !spoke)
    return hasResult(reading) ? LAG_MS * 2 : START_MS * 2;
  // A dialog may open a moment after the first prompt is drawn.
  if (spoke || reading.shows === "unknown" || (shown === "idle" && state === "starting")) return LAG_MS;
  return shown === "idle" ? REDRAW_MS : 0;
}
