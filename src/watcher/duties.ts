import { acceptDialogs, markAcceptingWindows } from "./accept.ts";
import { adoptAgents } from "./adopt.ts";
import { callAttention } from "./attention.ts";
import { deliverMail, tidyMail } from "./post.ts";
import { keepRosters } from "./roster.ts";
import type { Round } from "./round.ts";
import { correctStates } from "./states.ts";
import { tendTasks } from "./tasks.ts";
import { keepTeamsUp } from "./teams.ts";

export interface Duty {
  /** Completes "the watcher could not …" in the log. */
  readonly name: string;
  /**
   * Without it, the duty runs in every round, and the round waits for it. With it, the duty runs beside
   * the rounds, at most this often and never twice at once, so it may take as long as it needs.
   */
  readonly everyMs?: number;
  run(round: Round): Promise<unknown>;
}

/** A round comes each second when all is idle, so a duty with nothing to do must start no process. */
export const DUTIES: readonly Duty[] = [
  { name: "recognise agents", run: adoptAgents },
  { name: "keep the roster", run: keepRosters },
  { name: "correct states", run: correctStates },
  { name: "deliver mail", run: deliverMail },
  { name: "tend tasks", run: tendTasks },
  { name: "accept a dialog", run: acceptDialogs },
  { name: "send a notice", run: callAttention },
  { name: "keep the team up", everyMs: 500, run: keepTeamsUp },
  { name: "mark auto-accept", everyMs: 2000, run: markAcceptingWindows },
  { name: "trim old mail", everyMs: 30_000, run: tidyMail },
];
