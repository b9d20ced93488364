// Corrects the states that hooks miss.
import { GENERIC_AGENTS } from "../agents/generic.ts";
import { FILES, hasFile, removeFile } from "../agents/pane-folder.ts";
import { isAtShell, isShellName } from "../mail/foreground.ts";
import { isAgent } from "../mail/panes.ts";
import { ifStill, type TmuxCommand, tryTmux } from "../system/tmux.ts";
import { type AgentState, PANE_PID, setOptions } from "../workspace/panes.ts";
import { type Evidence, patience, shownState } from "./judge.ts";
import { heldFor, oncePerScreen } from "./memory.ts";
import { folderOf, type Round, type WatchedPane } from "./round.ts";

const BUSY_LOOK_MS = 400;
const DOUBT_LOOK_MS = 120;

export function setState(pane: WatchedPane, state: AgentState, now: number): TmuxCommand[] {
  return setOptions("-p", pane.id, { "@herd_state": state, "@herd_since": String(Math.floor(now / 1000)) });
}

function gatherEvidence(pane: WatchedPane, now: number): Evidence {
  const { memory, state = "starting", adapter, spoke } = pane;
  const { reading, moved } = memory;
  const busy = reading.shows === "prompt" && reading.busy === true;
  memory.sawWork = busy || (memory.sawWork && state !== "idle");
  const mayBePrompted = state === "starting" || state === "waiting";
  return {
    state,
    reading,
    blind: adapter.blind === true,
    spoke,
    loading: memory.lastLine === "" && (!adapter.blind || GENERIC_AGENTS.has(pane.kind)),
    prompted: mayBePrompted && !pane.byHand && hasFile(folderOf(pane), FILES.prompted),
    moved,
    sawWork: memory.sawWork,
    stillFor: now - memory.changedAt,
    stateFor: heldFor(memory, "state", `${state} ${pane.since}`, now),
  };
}

/** A wrapper may go on to a shell when its agent ends, and leave the agent's last screen in view. */
async function leftForShell(pane: WatchedPane, { blind, stillFor }: Evidence): Promise<boolean> {
  const worthAsking = pane.state === "exited" || stillFor >= BUSY_LOOK_MS;
  return (
    !blind &&
    !pane.byHand &&
    worthAsking &&
    isShellName(pane.command) &&
    oncePerScreen(pane, "shell", () => isAtShell(pane))
  );
}

async function correction(pane: WatchedPane, round: Round): Promise<AgentState | undefined> {
  const { now } = round;
  const evidence = gatherEvidence(pane, now);
  const { state, stateFor } = evidence;
  if ((state === "working" || state === "idle") && stateFor === 0) removeFile(folderOf(pane), FILES.prompted);
  // The echo of herd's own paste is not the agent at work.
  if (evidence.blind && pane.delivery && pane.delivery.step !== "taken") return undefined;

  const shown = (await leftForShell(pane, evidence)) ? "exited" : shownState(evidence);
  const doubtedFor = heldFor(pane.memory, "shown", `${state} ${pane.since} ${shown}`, now);
  if (shown === state) {
    const settled =
      state === "idle" || state === "exited" || (state === "waiting" && evidence.stillFor > 60_000);
    if (!settled) round.hurry(BUSY_LOOK_MS);
    return undefined;
  }
  round.hurry(DOUBT_LOOK_MS);
  return doubtedFor >= patience(shown, evidence) ? shown : undefined;
}

export async function correctStates(round: Round): Promise<void> {
  for (const pane of round.panes.filter(isAgent)) {
    // A hook that was still running may have spoken after the death.
    const state = pane.dead
      ? pane.storedState === "exited"
        ? undefined
        : "exited"
      : await correction(pane, round);
    if (!state) continue;
    const seen = {
      [PANE_PID]: pane.pid,
      "#{@herd_state}": pane.storedState,
      "#{@herd_since}": pane.since ?? "",
    };
    await tryTmux([ifStill(pane.id, seen, setState(pane, state, round.now))]);
    round.hurry(0);
  }
}
