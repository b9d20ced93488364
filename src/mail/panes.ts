// herd's panes, with all that decides whether keys may be sent to one.
import { listRows, query, type TmuxCommand } from "../system/tmux.ts";
import { IS_HERD_PANE, PANE_FIELDS, type Pane, toPane } from "../workspace/panes.ts";
import { boxKey } from "./message.ts";
import type { Seat } from "./roster.ts";
import { WATCHER_FORMAT } from "./wake.ts";

export type Step = "pasted" | "entered" | "taken";

export interface LivePane extends Pane {
  /** The name of the program in the foreground. */
  readonly command: string;
  /** Keys would not reach the program, or would reach other panes too. */
  readonly barred: "mode" | "synchronized" | "disabled" | undefined;
  /** This process has called `herd-state`. */
  readonly spoke: boolean;
  /** The person started this agent, in a pane that herd opened for something else. */
  readonly byHand: boolean;
  /** How far a message has got. tmux sets it in the same breath as it sends the keys. */
  readonly delivery: { readonly id: string; readonly step: Step } | undefined;
  /** It waits or has finished, and nobody has looked since: `due` until a notice went out. */
  readonly unseen: "due" | "told" | undefined;
  /** The server's watcher, for `watcherCommands`. */
  readonly watcher: string;
}

export const LIVE_FIELDS = {
  ...PANE_FIELDS,
  command: "#{pane_current_command}",
  barred: "#{?pane_in_mode,mode,#{?pane_synchronized,synchronized,#{?pane_input_off,disabled,}}}",
  said: "#{@herd_said}",
  delivery: "#{@herd_delivery}",
  unseen: "#{@herd_unseen}",
  watcher: WATCHER_FORMAT,
} as const;

export const LIST_PANES: TmuxCommand = ["list-panes", "-a", "-f", IS_HERD_PANE];

export function toLivePane(row: Readonly<Record<keyof typeof LIVE_FIELDS, string>>): LivePane {
  const pane = toPane(row);
  const [id, step] = row.delivery.split("-");
  return {
    ...pane,
    command: row.command,
    barred: (row.barred || undefined) as LivePane["barred"],
    spoke: row.said === row.pid,
    byHand: pane.kind !== "" && pane.type !== "agent",
    delivery: id && step ? { id, step: step as Step } : undefined,
    unseen: (row.unseen || undefined) as LivePane["unseen"],
    watcher: row.watcher,
  };
}

/** In the order in which they were opened, and once each, though a window may be in several sessions. */
export function inOrder<P extends Pane>(panes: readonly P[]): P[] {
  const number = (pane: Pane): number => Number(pane.id.slice(1));
  return [...new Map(panes.map((pane) => [pane.id, pane])).values()].sort((a, b) => number(a) - number(b));
}

export async function livePanes(): Promise<LivePane[]> {
  return inOrder((await listRows(query(LIST_PANES, LIVE_FIELDS))).map(toLivePane));
}

export const isAgent = (pane: Seat): boolean => pane.kind !== "";

export function firstAgent<P extends Seat>(panes: readonly P[], workspaceId: string): P | undefined {
  const agents = panes.filter((pane) => pane.workspaceId === workspaceId && isAgent(pane));
  return agents.find((pane) => pane.type === "agent") ?? agents[0];
}

/** The keys of the mailboxes that a pane reads. */
export function boxesOf(pane: Pane, panes: readonly Pane[]): string[] {
  const roles = [
    ...(pane.role ? [pane.role] : []),
    ...(firstAgent(panes, pane.workspaceId)?.id === pane.id ? [""] : []),
  ];
  return roles.map((role) => boxKey({ workspaceId: pane.workspaceId, role }));
}
