// What to do next about a message that is on its way into a pane.
import type { Reading } from "../agents/adapter.ts";
import type { Step } from "../mail/panes.ts";
import type { AgentState } from "../workspace/panes.ts";

export interface Progress {
  readonly step: Exclude<Step, "taken">;
  readonly text: string;
  readonly state: AgentState | undefined;
  readonly reading: Reading;
  readonly lastLine: string;
  readonly blind: boolean;
  readonly enterDelay: number;
  /** For how many milliseconds the step, and the screen, have been as they are. */
  readonly stepFor: number;
  readonly stillFor: number;
  /** The screen has changed since Enter. */
  readonly reacted: boolean;
}

/** `retry` starts over with a new paste. `unconfirmed` gives up without one. */
export type Move = "wait" | "enter" | "taken" | "retry" | "unconfirmed";

const ECHO_MS = 1000;
const ENTER_AGAIN_MS = 2000;
const REACTION_MS = 3000;
const PASTE_LOST_MS = 10_000;

const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");

/** A prompt shows a paste whole, in part or as a placeholder. Anything more, the person typed. */
function isOnlyOurs(draft: string, text: string): boolean {
  return (
    /^\[Pasted [^\]]*\]$/i.test(draft) || (!draft.startsWith("!") && letters(text).includes(letters(draft)))
  );
}

function blindMove({ step, state, reading, lastLine, text, reacted, stepFor, enterDelay }: Progress): Move {
  if (step === "pasted") {
    // The echo of the mail may itself read like a question. Any other, Enter would answer.
    const isEcho = isOnlyOurs(lastLine.replace(/^[\s│]*\S*[>❯›] /, ""), text);
    if (reading.shows !== "prompt" && !isEcho) return "unconfirmed";
    return state === "idle" && stepFor >= enterDelay ? "enter" : "wait";
  }
  return reacted ? "taken" : stepFor >= REACTION_MS ? "unconfirmed" : "wait";
}

export function nextMove(progress: Progress): Move {
  if (progress.blind) return blindMove(progress);
  const { step, reading, state, stepFor, stillFor } = progress;
  // Only a turn can ask for permission. Any other dialog may have opened over the prompt, with the text still in it.
  if (reading.shows === "dialog")
    return step === "entered" && reading.dialog.kind === "permission" ? "taken" : "wait";
  if (reading.shows === "unknown") return "wait";

  const busy = reading.busy === true || state === "working";
  const ours = reading.draft !== "" && isOnlyOurs(reading.draft, progress.text);
  if (step === "entered") {
    if (reading.draft === "" || (busy && !ours)) return "taken";
    return ours && !busy && state === "idle" && stepFor >= ENTER_AGAIN_MS ? "enter" : "wait";
  }
  if (reading.draft !== "")
    return ours && !busy && state === "idle" && stillFor >= progress.enterDelay ? "enter" : "wait";
  // The paste is gone from the prompt: the person sent it, or wiped it.
  if (busy) return stepFor >= ECHO_MS ? "taken" : "wait";
  return stepFor >= PASTE_LOST_MS ? "retry" : "wait";
}
