// Decides what to do about one role.
import type { RoleState } from "./state.ts";

export interface Sighting {
  readonly pane: "running" | "dead" | "gone";
  readonly isFirst: boolean;
  /** Its workspace exists, and was not closed through herd. */
  readonly wanted: boolean;
}

export type Verdict = "leave" | "note down" | "note up" | "restart" | "give up" | "close" | "stop team";

const FIRST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 60_000;
/** A role that ran this long has recovered, and its count of restarts begins again. */
const STEADY_MS = 5 * 60_000;

export function restartsInARow({ restarts, startedAt, downSince }: RoleState): number {
  return (downSince ?? startedAt) - startedAt >= STEADY_MS ? 0 : restarts;
}

export function judgeRole(
  role: RoleState,
  { pane, isFirst, wanted }: Sighting,
  limit: number,
  now: number,
): Verdict {
  const endsTeam = isFirst && pane === "gone";
  if (role.stopped && !endsTeam) return "leave";
  if (pane === "running") return role.downSince === undefined ? "leave" : "note up";
  if (role.downSince === undefined) return "note down";
  // Even the end of the team waits a moment: a server that is shutting down loses its windows one by one.
  const restarts = endsTeam || !wanted ? 0 : restartsInARow(role);
  if (wanted && !endsTeam && restarts >= limit) return "give up";
  if (now - role.downSince < Math.min(FIRST_DELAY_MS * 2 ** restarts, LONGEST_DELAY_MS)) return "leave";
  return endsTeam ? "stop team" : wanted ? "restart" : "close";
}
