import { servicePlans } from "../lifecycle/layout.ts";
import type { StartOptions } from "../lifecycle/pane.ts";
import { openWindow, restartPane } from "../lifecycle/window.ts";
import { runDetached } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { readFormat, tryTmux } from "../system/tmux.ts";
import { withHooks } from "../workspace/commands.ts";
import { environmentFor } from "../workspace/environment.ts";
import { listPanes, type Pane, panesOf, setOptions } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { readRecords } from "../workspace/records.ts";
import { renderCommand } from "../workspace/render.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Role } from "./roles.ts";
import type { TeamState } from "./state.ts";

export function paneOfRole<P extends Pane>(
  project: Project,
  role: TeamState["roles"][number],
  panes: readonly P[],
): P | undefined {
  return panes.find(
    (pane) =>
      pane.project === project.commonDir && pane.workspaceId === role.workspace && pane.role === role.name,
  );
}

/** The user's terminal command, with the command that attaches to the role's session as its last arguments. */
async function openDesktopWindow(
  workspace: Workspace,
  role: Role,
  session: string,
  { caller }: StartOptions,
): Promise<void> {
  const { mode, team } = workspace.project.config;
  if (mode !== "session" || !team.terminal) return;
  const env = await environmentFor(workspace, { role: role.name, caller });
  const script = await renderCommand(workspace, "team.terminal", team.terminal.trim(), env);
  const attach = ["tmux", "-S", await readFormat("#{socket_path}"), "attach-session", "-t", session];
  await runDetached("/bin/sh", ["-c", `${script.code} "$@"`, "sh", ...attach], {
    env: { ...env, ...script.env, TMUX: undefined, TMUX_PANE: undefined },
  });
}

/** Starts a role unless it runs, and gives whether it did. The workspace's services start with its first role. */
export async function startRole(
  workspace: Workspace,
  role: Role,
  grid: boolean,
  options: StartOptions,
  reporter: Reporter,
): Promise<boolean> {
  const panes = await panesOf(workspace);
  const pane = panes.find((candidate) => candidate.role === role.name);
  if (pane) {
    if (pane.dead) await restartPane(workspace, pane, role.pane, options);
    return pane.dead;
  }
  const services = servicePlans(workspace.project.config).filter(
    (service) => !panes.some((open) => open.role === service.role),
  );
  const ownSession = role.name === workspace.branch ? undefined : role.name;
  await withHooks(workspace, "session", reporter, async () => {
    const plan = {
      name: role.name,
      ownSession,
      arrange: "main-vertical",
      panes: [role.pane, ...(grid ? [] : services)],
    };
    const { session } = await openWindow(workspace, plan, options);
    if (!grid) return openDesktopWindow(workspace, role, session, options);
    if (services.length > 0)
      await openWindow(
        workspace,
        { name: `${workspace.branch} services`, arrange: "tiled", panes: services },
        options,
      );
  });
  return true;
}

/** Moves every role's pane into the first one's window. */
export async function gatherInGrid(project: Project, state: TeamState): Promise<void> {
  const paths = new Map(readRecords(project.commonDir).map(({ id, path }) => [id, path]));
  const panes = await listPanes();
  const members = state.roles.flatMap((role) => paneOfRole(project, role, panes) ?? []);
  const window = members[0]?.window;
  if (!window) return;
  const tile = ["select-layout", "-t", window, "tiled"];
  // A pane may close meanwhile, and the watcher then brings it back into the grid.
  await tryTmux([
    ["rename-window", "-t", window, "team"],
    tile,
    ...members.flatMap((pane, at) => [
      // The keys act on this folder, and the window's own is only the first role's.
      ...setOptions("-p", pane.id, { "@herd_path": paths.get(pane.workspaceId) }),
      ...(pane.window === window
        ? []
        : [["join-pane", "-d", "-s", pane.id, "-t", members[at - 1]?.id ?? window], tile]),
    ]),
  ]);
}
