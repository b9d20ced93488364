import { boxKey } from "../mail/message.ts";
import { entriesOn } from "../mail/queue.ts";
import { type WorkspaceState, workspaceState } from "../workspace/outline.ts";
import { listPanes } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { listWorkspaces } from "../workspace/workspace.ts";
import { agentOf, configuredRoles, MAIN, workspaceOf } from "./roles.ts";
import { paneOfRole } from "./start-role.ts";
import { readTeam } from "./state.ts";

export interface RoleStatus {
  readonly role: string;
  readonly agent: string;
  /** Null until its workspace exists. */
  readonly branch: string | null;
  readonly pane: string | null;
  readonly state: WorkspaceState;
  /** How many messages wait for it. */
  readonly mail: number;
  readonly restarts: number;
  /** It stopped too often, and herd no longer brings it back. */
  readonly gaveUp: boolean;
}

export async function teamStatus(project: Project): Promise<RoleStatus[]> {
  const roles = configuredRoles(project);
  const [panes, workspaces] = await Promise.all([listPanes(), listWorkspaces(project)]);
  const members = readTeam(project).roles;
  const queued = entriesOn(project.commonDir, "queue");
  return roles.map((role) => {
    const member = members.find(({ name }) => name === role.name);
    const workspace =
      workspaces.find(({ id }) => id === member?.workspace) ??
      workspaces.find(({ main, branch }) =>
        workspaceOf(role) === MAIN ? main : branch === workspaceOf(role),
      );
    const pane = member && paneOfRole(project, member, panes);
    const box = workspace && boxKey({ workspaceId: workspace.id, role: role.name });
    return {
      role: role.name,
      agent: agentOf(project, role),
      branch: workspace?.branch ?? null,
      pane: pane?.id ?? null,
      state: pane?.dead ? "exited" : workspace ? workspaceState(workspace, pane ? [pane] : []) : "closed",
      mail: queued.filter((entry) => entry.box === box).length,
      restarts: member?.restarts ?? 0,
      gaveUp: member?.stopped === "gave up",
    };
  });
}
