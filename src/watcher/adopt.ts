// Recognises an agent that the person starts in a shell pane, and lets the pane go when it ends.
import { kindOfProcess } from "../agents/adapters.ts";
import { isShellName } from "../mail/foreground.ts";
import { terminalProcesses } from "../system/foreground.ts";
import { type TmuxCommand, tryTmux } from "../system/tmux.ts";
import { firstFree } from "../workspace/names.ts";
import { setOptions } from "../workspace/panes.ts";
import { heldFor } from "./memory.ts";
import type { Round, WatchedPane } from "./round.ts";
import { setState } from "./states.ts";

/** A launcher such as npx starts the agent some seconds after it took the terminal. */
const KEEP_LOOKING_MS = 10_000;

const FORGOTTEN = Object.fromEntries(
  ["kind", "state", "since", "said", "unseen", "noticed"].map((name) => [`@herd_${name}`, undefined]),
);

function adopt(pane: WatchedPane, kind: string, { panes, now }: Round): TmuxCommand[] {
  const isTaken = (role: string): boolean =>
    panes.some((other) => other.workspaceId === pane.workspaceId && other.role === role);
  const options = { ...FORGOTTEN, "@herd_kind": kind, "@herd_role": pane.role || firstFree(kind, isTaken) };
  return [...setOptions("-p", pane.id, options), ...setState(pane, "starting", now)];
}

export async function adoptAgents(round: Round): Promise<void> {
  for (const pane of round.panes.filter(({ type, dead }) => (type === "shell" || type === "") && !dead)) {
    const runsFor = heldFor(pane.memory, "command", pane.command, round.now);
    // The process list is costly, so it is read only when the foreground program has changed.
    const idleShell = !pane.byHand && isShellName(pane.command);
    if (idleShell || runsFor > (pane.byHand ? 0 : KEEP_LOOKING_MS)) continue;
    const kind =
      (await terminalProcesses(pane.pid))
        .map(({ args, foreground }) => foreground && kindOfProcess(args))
        .find(Boolean) || "";
    if (kind === pane.kind) continue;
    await tryTmux(kind ? adopt(pane, kind, round) : setOptions("-p", pane.id, FORGOTTEN));
    round.hurry(0);
  }
}
