// All that the dashboard asks of tmux, in one call.

import { randomWord } from "../system/random.ts";
import { askTmux, type PaneId, query } from "../system/tmux.ts";
import { decodeOption, IS_HERD_PANE, PANE_FIELDS, toPane } from "../workspace/panes.ts";
import type { SeenPane } from "./model/state.ts";

export interface Seen {
  readonly panes: readonly SeenPane[];
  /** What the pane that was asked for shows. */
  readonly screen?: string;
}

const LISTING = query(["list-panes", "-a", "-f", IS_HERD_PANE], {
  ...PANE_FIELDS,
  agentName: "#{@herd_agent}",
  unseen: "#{@herd_unseen}",
  activity: "#{window_activity}",
});
const DIVIDER = `<${randomWord(10)}>`;

export const captureCommand = (pane: PaneId): string[] => ["capture-pane", "-e", "-p", "-t", pane];

export async function lookAtTmux(shown?: PaneId): Promise<Seen> {
  const capture = shown ? [["display-message", "-p", DIVIDER], captureCommand(shown)] : [];
  // The pane may have closed since the last look.
  const output = await askTmux([LISTING.command, ...capture]).catch((error) =>
    shown ? askTmux([LISTING.command]) : Promise.reject(error),
  );
  const [listed = "", screen] = output.split(`${DIVIDER}\n`);
  const panes = LISTING.rows(listed).map((row) => ({
    ...toPane(row),
    agentName: decodeOption(row.agentName),
    unseen: !!row.unseen,
    activity: Number(row.activity),
  }));
  // A window that is in several sessions is listed once for each.
  return { panes: [...new Map(panes.map((pane) => [pane.id, pane])).values()], screen };
}
