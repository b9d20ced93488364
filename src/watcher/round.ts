// One look at the tmux server, which every duty then works from.
import type { Adapter } from "../agents/adapter.ts";
import { adapterFor } from "../agents/adapters.ts";
import { inOrder, isAgent, LIST_PANES, LIVE_FIELDS, type LivePane, toLivePane } from "../mail/panes.ts";
import { WATCHER_FORMAT } from "../mail/wake.ts";
import { askTmux, type PaneId, query } from "../system/tmux.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import { IS_HERD_PANE } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { forgetAllBut, type Memory, memoryOf, refreshScreens } from "./memory.ts";
import { recentProject } from "./projects.ts";

export interface WatchedPane extends LivePane {
  readonly adapter: Adapter;
  readonly memory: Memory;
  /** The person has its window before them. */
  readonly inView: boolean;
  /** The state, and its time, for which a notice was last considered. */
  readonly noticed: string;
  readonly notifiedAt: number;
  readonly showsAccept: boolean;
  /** @herd_state as it stands, which for a dead pane may differ from `state`. */
  readonly storedState: string;
}

export interface Round {
  readonly now: number;
  /** Every pane in herd's windows, on this server. */
  readonly panes: readonly WatchedPane[];
  /** The projects that those belong to. Their config is at most a few seconds old. */
  readonly projects: readonly Project[];
  readonly server: { readonly pid: string; readonly watcher: string; readonly mail: string };
  /** Asks for the next round within this many milliseconds, and with a fresh listing: call it after setting an option. */
  hurry(ms: number): void;
}

const PANES = query(LIST_PANES, {
  ...LIVE_FIELDS,
  activity: "#{window_activity}",
  hidden: "#{?pane_active,0,#{window_zoomed_flag}}",
  noticed: "#{@herd_noticed}",
  notified: "#{@herd_notified}",
  accept: "#{@herd_accept}",
});
const CLIENTS = query(["list-clients"], {
  window: "#{window_id}",
  flags: "#{client_flags}",
  version: "#{version}",
});
const SERVER = query(["display", "-p"], { pid: "#{pid}", watcher: WATCHER_FORMAT, mail: "#{@herd_mail}" });

/** Listing every pane is most of an idle watcher's cost. While this stays the same, the last listing serves. */
const WINDOWS = [
  "list-windows",
  "-a",
  "-f",
  IS_HERD_PANE,
  "-F",
  "#{window_activity} #{window_panes} #{window_zoomed_flag}",
];
const END_OF_GLANCE = "herd-panes-follow";
const FULL_LOOK_MS = 10_000;

let quiet: { readonly round: Round; readonly glance: string | undefined } | undefined;

export const folderOf = (pane: LivePane): string => paneFolder(pane.project, pane.workspaceId, pane.role);

async function projectsOf(panes: readonly LivePane[], now: number): Promise<Project[]> {
  const projects: Project[] = [];
  for (const commonDir of new Set(panes.map(({ project }) => project))) {
    const project = await recentProject(commonDir, commonDir, now);
    if (project) projects.push(project);
  }
  return projects;
}

/** Nothing, when the server is gone. */
export async function takeRound(hurry: Round["hurry"], hurried: boolean): Promise<Round | undefined> {
  const now = Date.now();
  const glance = [SERVER.command, CLIENTS.command, WINDOWS];
  if (
    quiet &&
    !hurried &&
    Math.abs(now - quiet.round.now) < FULL_LOOK_MS &&
    (await askTmux(glance)) === quiet.glance
  ) {
    return { ...quiet.round, now, projects: await projectsOf(quiet.round.panes, now) };
  }
  const output = await askTmux([...glance, ["display", "-p", END_OF_GLANCE], PANES.command]);
  const [server] = SERVER.rows(output);
  if (!server) return undefined;
  // Before 3.3, tmux does not say whether a client's terminal has the focus.
  const looking = CLIENTS.rows(output).filter(
    ({ flags, version }) => flags.includes("focused") || version.startsWith("3.2"),
  );
  const active = new Set<PaneId>();
  const panes = inOrder(
    PANES.rows(output).map((row): WatchedPane => {
      const pane = toLivePane(row);
      const memory = memoryOf(pane, now);
      // tmux notes a window's last output to the second. Without any, its screens are as they were.
      const isWatched = isAgent(pane) && !pane.dead;
      if (Number(row.activity) >= Math.floor((isWatched ? memory.capturedAt : now - 1000) / 1000))
        active.add(pane.id);
      const inView = row.hidden !== "1" && looking.some(({ window }) => window === pane.window);
      return Object.assign(pane, {
        adapter: adapterFor(pane.kind),
        memory,
        inView,
        noticed: row.noticed,
        notifiedAt: Number(row.notified),
        storedState: row.state,
        showsAccept: row.accept === "1",
      });
    }),
  );
  forgetAllBut(panes);
  await refreshScreens(
    panes.filter((pane) => isAgent(pane) && !pane.dead && active.has(pane.id)),
    now,
  );
  const round = { now, panes, projects: await projectsOf(panes, now), server, hurry };
  // What holds mail back, such as copy mode, does not show at a glance.
  quiet = active.size === 0 && !server.mail ? { round, glance: output.split(END_OF_GLANCE)[0] } : undefined;
  return round;
}
