// A workspace as `ls`, `show`, MCP and the dashboard report it.
import { type Lease, listLeases, type Ports } from "../ports/leases.ts";
import { portAnswers } from "../system/network.ts";
import type { PaneId, WindowId } from "../system/tmux.ts";
import { type GitStatus, gitStatuses } from "./git-status.ts";
import { type AgentState, belongsTo, listPanes, mostUrgent, type Pane } from "./panes.ts";
import { heldPorts } from "./ports.ts";
import { cachedPulls, type PullStatus } from "./pull-status.ts";
import { isPreparing } from "./records.ts";
import { withServicePorts } from "./service-ports.ts";
import type { Workspace } from "./workspace.ts";

export type WorkspaceState = AgentState | "preparing" | "failed" | "closed";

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

/** What is known without asking git or the network. */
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

export interface Summary extends Outline {
  readonly git: GitStatus | null;
  /** The names of the ports that accept a connection. */
  readonly listening: readonly string[];
  /** From the cache, so it may be old or not yet known. */
  readonly pullRequest: PullStatus | null;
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

export async function listeningPorts(ports: Ports): Promise<string[]> {
  const answers = await Promise.all(Object.values(ports).map(portAnswers));
  return Object.keys(ports).filter((_, at) => answers[at]);
}

/** Some workspaces of one project. */
export async function summarise(workspaces: readonly Workspace[]): Promise<Summary[]> {
  const leases = listLeases();
  const probe = async (): Promise<string[][]> => {
    const found: string[][] = [];
    for (const workspace of workspaces)
      found.push(await listeningPorts(withServicePorts(workspace, heldPorts(workspace, leases))));
    return found;
  };
  const [panes, statuses, listening] = await Promise.all([listPanes(), gitStatuses(workspaces), probe()]);
  // Last, so that a refresh does not compete with the listing.
  const pulls = await cachedPulls(workspaces);
  return workspaces.map((workspace, at) => ({
    ...outline(workspace, panes, leases),
    git: statuses[at] ?? null,
    listening: listening[at] ?? [],
    pullRequest: pulls[at] ?? null,
  }));
}
