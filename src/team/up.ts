import { newWorkspace } from "../lifecycle/new.ts";
import { fromCaller } from "../lifecycle/start-panes.ts";
import { holderFor } from "../system/holder.ts";
import { withLock } from "../system/lock.ts";
import type { Reporter } from "../system/reporter.ts";
import { tmux } from "../system/tmux.ts";
import { rememberProject } from "../workspace/known-projects.ts";
import { listPanes, type Pane } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { readRecords } from "../workspace/records.ts";
import { requireTrust } from "../workspace/trust.ts";
import { mainWorkspace, updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { MAIN, type Role, readRoles } from "./roles.ts";
import { gatherInGrid, paneOfRole, startRole } from "./start-role.ts";
import { readTeam, type TeamState, teamLock, writeTeam } from "./state.ts";

export interface UpOptions {
  /** Show all roles in one window. A team that is up keeps the form that it has. */
  readonly grid?: boolean;
  /** Start only these roles. */
  readonly only?: readonly string[];
}

export interface TeamUp {
  readonly started: readonly string[];
  /** The pane of the first role that was asked for. */
  readonly first: Pane | undefined;
}

const LONGEST_START_MS = 30 * 60_000;

async function workspaceFor(
  project: Project,
  { workspace: branch }: Role,
  reporter: Reporter,
): Promise<Workspace> {
  const workspace =
    branch === MAIN
      ? await mainWorkspace(project)
      : (await newWorkspace(project, { branch, noWindow: true }, reporter)).workspace;
  return updateWorkspace(workspace, (record) => Object.assign(record, { team: true, open: true }));
}

/** Roles that the config has dropped or moved while their panes are open. `team down` must still find them. */
function leftOver(
  project: Project,
  before: TeamState,
  now: TeamState,
  panes: readonly Pane[],
): TeamState["roles"] {
  return before.roles
    .filter(
      (old) => !now.roles.some(({ name, workspace }) => name === old.name && workspace === old.workspace),
    )
    .filter((old) => paneOfRole(project, old, panes))
    .map((old) => ({ ...old, stopped: "closed" }));
}

/** Gives each role its workspace, window and agent, starting only what is missing. */
export async function teamUp(given: Project, { grid, only }: UpOptions, reporter: Reporter): Promise<TeamUp> {
  const project = await requireTrust(given, reporter);
  const all = readRoles(project);
  const roles = all.filter(({ name }) => only?.includes(name) ?? true);
  await rememberProject(project);

  return withLock(
    teamLock(project),
    async () => {
      const before = readTeam(project);
      const state: TeamState = { ...before, grid: grid || (!!before.server && before.grid) };
      const started: string[] = [];
      // Every workspace first: an agent may mail its teammates as soon as it starts.
      const placed: [Role, Workspace][] = [];
      for (const role of roles) placed.push([role, await workspaceFor(project, role, reporter)]);
      const fresh = placed.map(([{ name }, { id }]) => ({
        name,
        workspace: id,
        startedAt: Date.now(),
        restarts: 0,
      }));
      state.roles = all.flatMap(
        ({ name }) => [...fresh, ...before.roles].find((role) => role.name === name) ?? [],
      );
      state.roles.push(...leftOver(project, before, state, await listPanes()));

      for (const [role, workspace] of placed) {
        if (await startRole(workspace, role, !!state.grid, fromCaller(workspace), reporter))
          started.push(role.name);
        // After each role, so that `team down` finds those that started before one failed.
        state.server = holderFor(Number(await tmux([["display-message", "-p", "#{pid}"]])));
        writeTeam(project, state);
      }
      if (state.grid) await gatherInGrid(project, state);
      const first = fresh.find(({ name }) => name === only?.[0]) ?? fresh[0];
      return { started, first: first && paneOfRole(project, first, await listPanes()) };
    },
    LONGEST_START_MS,
  );
}

/** Brings back a team that is up: the roles of one workspace, or else all whose workspace was not closed. */
export async function reopenTeam(
  project: Project,
  reporter: Reporter,
  workspace?: Workspace,
): Promise<TeamUp | undefined> {
  const { server, roles } = readTeam(project);
  const ids = workspace
    ? [workspace.id]
    : readRecords(project.commonDir).flatMap(({ id, open }) => (open ? [id] : []));
  const only = roles.filter((role) => ids.includes(role.workspace)).map(({ name }) => name);
  if (!server || only.length === 0) return undefined;
  // Without its first role, the watcher would take the team for stopped.
  return teamUp(project, { only: [...only, ...roles.slice(0, 1).map(({ name }) => name)] }, reporter);
}
