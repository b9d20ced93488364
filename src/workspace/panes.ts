// What tmux knows: the options that herd puts on its panes and windows, read back.
import {
  askTmux,
  listRows,
  type PaneId,
  query,
  type SessionId,
  type TmuxCommand,
  tryTmux,
  type WindowId,
} from "../system/tmux.ts";
import type { Workspace } from "./workspace.ts";

export const AGENT_STATES = ["waiting", "exited", "working", "starting", "idle"] as const;

/** Most urgent first in `AGENT_STATES`. */
export type AgentState = (typeof AGENT_STATES)[number];

export interface Pane {
  readonly id: PaneId;
  readonly window: WindowId;
  readonly session: SessionId;
  readonly pid: number;
  /** The project's git common directory. */
  readonly project: string;
  readonly workspaceId: string;
  /** Empty for a pane that the user split off in one of herd's windows. */
  readonly role: string;
  /** What herd started in it. */
  readonly type: "agent" | "service" | "command" | "shell" | "progress" | "";
  /** The adapter's name, if it holds an agent. */
  readonly kind: string;
  readonly state: AgentState | undefined;
  /** When the state last changed, in seconds since 1970. */
  readonly since: number | undefined;
  readonly dead: boolean;
  readonly exitCode: number | undefined;
}

/** tmux 3.8 no longer tells a dead pane's process id, so each start notes it in `@herd_pid`. */
export const PANE_PID = "#{?#{pane_pid},#{pane_pid},#{?@herd_pid,#{@herd_pid},0}}";

/** For a listing that needs more: `query(["list-panes", "-a", "-f", IS_HERD_PANE], { ...PANE_FIELDS, more })`. */
export const PANE_FIELDS = {
  id: "#{pane_id}",
  window: "#{window_id}",
  session: "#{session_id}",
  pid: PANE_PID,
  project: "#{@herd_project}",
  workspaceId: "#{@herd_id}",
  role: "#{@herd_role}",
  type: "#{@herd_type}",
  kind: "#{@herd_kind}",
  state: "#{@herd_state}",
  since: "#{@herd_since}",
  dead: "#{pane_dead}",
  exitCode: "#{pane_dead_status}",
} as const;

export const IS_HERD_PANE = "#{@herd_id}";

/** tmux versions differ in how they print `$`, backslashes and control characters, so values are stored without. */
export function encodeOption(text: string): string {
  return text.replace(/[%$\\\x00-\x1f\x7f]/g, encodeURIComponent);
}

export function decodeOption(text: string): string {
  return text.replace(/%[0-7][0-9A-F]/g, decodeURIComponent);
}

export function toPane(row: Readonly<Record<keyof typeof PANE_FIELDS, string>>): Pane {
  const dead = row.dead === "1";
  const state = AGENT_STATES.find((known) => known === row.state);
  return {
    id: row.id as PaneId,
    window: row.window as WindowId,
    session: row.session as SessionId,
    pid: Number(row.pid),
    project: decodeOption(row.project),
    workspaceId: row.workspaceId,
    role: row.role,
    type: row.type as Pane["type"],
    kind: row.kind,
    state: dead && state ? "exited" : state,
    since: row.since ? Number(row.since) : undefined,
    dead,
    exitCode: dead && row.exitCode ? Number(row.exitCode) : undefined,
  };
}

/** The fields of each pane that passes a tmux filter, with `more` and the signal that ended it. */
export async function paneRows<More extends string = never>(
  filter: string,
  more?: Readonly<Record<More, string>>,
): Promise<Record<keyof typeof PANE_FIELDS | "signal" | More, string>[]> {
  const fields = { ...PANE_FIELDS, signal: "#{pane_dead_signal}", ...(more as Record<More, string>) };
  const listing = query<keyof typeof PANE_FIELDS | "signal" | More>(
    ["list-panes", "-a", "-f", filter],
    fields,
  );
  const rows = await listRows(listing);
  if (!rows.some(({ dead, exitCode, signal }) => dead === "1" && !exitCode && !signal)) return rows;
  // tmux can miss a program's end, and then collects its exit code only when another child of its own ends.
  return listing.rows(await askTmux([["run-shell", "true"], listing.command]));
}

/** Every pane in herd's windows that passes a tmux filter, in tmux's order. */
export async function listPanes(filter: string = IS_HERD_PANE): Promise<Pane[]> {
  const rows = await paneRows(filter);
  // A window that is in several sessions is listed once for each.
  return [...new Map(rows.map((row) => [row.id, toPane(row)])).values()];
}

export function belongsTo(workspace: Workspace): (pane: Pane) => boolean {
  return (pane) => pane.workspaceId === workspace.id && pane.project === workspace.project.commonDir;
}

export async function panesOf(workspace: Workspace): Promise<Pane[]> {
  return (await listPanes(`#{==:#{@herd_id},${workspace.id}}`)).filter(belongsTo(workspace));
}

export function mostUrgent(panes: readonly Pane[]): AgentState | undefined {
  return AGENT_STATES.find((state) => panes.some((pane) => pane.state === state));
}

/** `scope` is `-p` for a pane, `-w` for a window. An undefined value unsets the option. */
export function setOptions(
  scope: "-p" | "-w",
  target: string,
  options: Readonly<Record<string, string | undefined>>,
): TmuxCommand[] {
  return Object.entries(options).map(([name, value]) =>
    value === undefined
      ? ["set", `${scope}u`, "-t", target, name]
      : ["set", scope, "-t", target, name, value],
  );
}

/** Sets options on each of a workspace's windows. One may close at any moment, and then there is nothing to mark. */
export async function markWindows(
  workspace: Workspace,
  options: Readonly<Record<string, string | undefined>>,
): Promise<void> {
  const windows = new Set((await panesOf(workspace)).map(({ window }) => window));
  if (windows.size > 0) await tryTmux([...windows].flatMap((window) => setOptions("-w", window, options)));
}
