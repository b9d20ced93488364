// What is known of a workspace without asking git or the network.
import type { Lease, Ports } from "../ports/leases.ts";
import type { PaneId, WindowId } from "../system/tmux.ts";
import { type AgentState, belongsTo, mostUrgent, type Pane } from "./panes.ts";
import { heldPorts } from "./ports.ts";
import { isPreparing } from "./records.ts";
import { withServicePorts } from "./service-ports.ts";
import type { Workspace } from "./workspace.ts";

export type Mark = readonly [symbol: string, colour: "red" | "green" | "yellow" | "blue" | "cyan" | "dim"];

export type WorkspaceState = AgentState | "preparing" | "failed" | "closed";

/** Each state has a symbol as well as a colour. Most urgent first. */
export const STATE_MARKS: Readonly<Record<WorkspaceState, Mark>> = {
  waiting: ["◆", "yellow"],
  failed: ["✕", "red"],
  exited: ["✕", "red"],
  working: ["●", "green"],
  idle: ["○", "blue"],
  starting: ["◌", "cyan"],
  preparing: ["◌", "cyan"],
  closed: ["·", "dim"],
};

export interface PaneSummary {
  readonly id: PaneId;
  readonly role: string;
  readonly type: Pane["type"];
  /** The adapter, if it holds an agent. */
  readonly agent: string | null;
  readonly state: AgentState | null;
  readonly since: number | null;
  readonly dead: boolean;
  readonly exitCode: number | null;
}

export interface Outline {
  readonly project: string;
  readonly branch: string;
  readonly detached: boolean;
  readonly path: string;
  readonly main: boolean;
  readonly index: number;
  readonly window: WindowId | null;
  readonly state: WorkspaceState;
  /** The step that is under way or failed. */
  readonly step: string | null;
  readonly error: string | null;
  readonly autoAccept: boolean;
  /** The id of the task that it was made for. */
  readonly task: string | null;
  readonly ports: Ports;
  readonly panes: readonly PaneSummary[];
}

/** `panes` are the workspace's own. */
export function workspaceState(workspace: Workspace, panes: readonly Pane[]): WorkspaceState {
  if (workspace.record.pending) return isPreparing(workspace.record) ? "preparing" : "failed";
  return panes.length === 0 ? "closed" : (mostUrgent(panes) ?? "idle");
}

export function outline(workspace: Workspace, allPanes: readonly Pane[], leases: readonly Lease[]): Outline {
  const { project, branch, detached, path, main, record } = workspace;
  const panes = allPanes.filter(belongsTo(workspace));
  const state = workspaceState(workspace, panes);
  return {
    project: project.name,
    branch,
    detached,
    path,
    main,
    index: record.index,
    window: panes[0]?.window ?? null,
    state,
    step: record.pending?.step ?? null,
    error: state === "failed" ? (record.pending?.error ?? "herd was stopped during this step.") : null,
    autoAccept: record.autoAccept ?? false,
    task: record.task ?? null,
    ports: withServicePorts(workspace, heldPorts(workspace, leases)),
    panes: panes.map(({ id, role, type, kind, state, since, dead, exitCode }) => ({
      id,
      role,
      type,
      agent: kind || null,
      state: state ?? null,
      since: since ?? null,
      dead,
      exitCode: exitCode ?? null,
    })),
  };
}
