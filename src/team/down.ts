import { closePanes } from "../lifecycle/close.ts";
import { withLock } from "../system/lock.ts";
import { listPanes } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { updateRecords } from "../workspace/records.ts";
import { paneOfRole } from "./start-role.ts";
import { readTeam, teamLock, writeTeam } from "./state.ts";

/** For a caller that holds the team's lock. Gives how many roles were running. */
export async function stopTeam(project: Project): Promise<number> {
  const state = readTeam(project);
  writeTeam(project, { ...state, server: undefined });
  const panes = (await listPanes()).filter((pane) => pane.project === project.commonDir);
  const members = state.roles.flatMap((role) => paneOfRole(project, role, panes) ?? []);
  const workspaces = new Set(state.roles.map(({ workspace }) => workspace));
  // A workspace that also has a window of its own, such as the main checkout, keeps it and its services.
  const inUse = new Set(
    panes
      .filter((pane) => pane.role && pane.type !== "service" && !members.includes(pane))
      .map((pane) => pane.workspaceId),
  );
  const isFreed = (id: string): boolean => workspaces.has(id) && !inUse.has(id);
  await updateRecords(project.commonDir, (records) => {
    for (const record of records) if (isFreed(record.id)) record.open = false;
  });
  await closePanes(
    panes.filter((pane) => members.includes(pane) || (pane.type === "service" && isFreed(pane.workspaceId))),
  );
  return members.length;
}

/** Closes every role's pane, and the services that started with them. Every worktree stays. */
export function teamDown(project: Project): Promise<number> {
  return withLock(teamLock(project), () => stopTeam(project));
}
