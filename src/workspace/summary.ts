// A workspace as `ls`, `show`, MCP and the dashboard report it.
import { listLeases, type Ports } from "../ports/leases.ts";
import { portAnswers } from "../system/network.ts";
import { type GitStatus, gitStatuses } from "./git-status.ts";
import { type Outline, outline } from "./outline.ts";
import { listPanes } from "./panes.ts";
import { heldPorts } from "./ports.ts";
import { cachedPulls, type PullStatus } from "./pull-status.ts";
import { withServicePorts } from "./service-ports.ts";
import type { Workspace } from "./workspace.ts";

export interface Summary extends Outline {
  readonly git: GitStatus | null;
  /** The names of the ports that accept a connection. */
  readonly listening: readonly string[];
  /** From the cache, so it may be old or not yet known. */
  readonly pullRequest: PullStatus | null;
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
