// One look at the tmux server, which every duty then works from.
import type { Adapter, Reading } from "../agents/adapter.ts";
import { adapterFor } from "../agents/adapters.ts";
import { parseScreen } from "../agents/screen.ts";
import { capture } from "../mail/look.ts";
import { inOrder, isAgent, LIST_PANES, LIVE_FIELDS, type LivePane, toLivePane } from "../mail/panes.ts";
import { WATCHER_FORMAT } from "../mail/wake.ts";
import { askTmux, type PaneId, query } from "../system/tmux.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import { IS_HERD_PANE } from "../workspace/panes.ts";
import { type Project, projectAt } from "../workspace/project.ts";

/** What the watcher has seen of a pane's process. Losing it costs a little time, and nothing else. */
export interface Memory {
  readonly process: string;
  screen: string;
  /** Empty if it shows no text, though it may be painted. */
  lastLine: string;
  reading: Reading;
  capturedAt: number;
  changedAt: number;
  moved: boolean;
  sawWork: boolean;
  /** For each thing that is timed, its value and since when. */
  readonly clocks: Map<string, { value: unknown; since: number }>;
  /** Answers that hold until the screen or the foreground program changes. */
  readonly answers: Map<string, unknown>;
}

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
const PROJECT_LIFE_MS = 3000;

const memories = new Map<PaneId, Memory>();
let quiet: { readonly round: Round; readonly glance: string | undefined } | undefined;
let opened = { at: 0, projects: new Map<string, Project | undefined>() };

export const folderOf = (pane: LivePane): string => paneFolder(pane.project, pane.workspaceId, pane.role);

/** For how many milliseconds `name` has had this value. */
export function heldFor({ clocks }: Memory, name: string, value: unknown, now: number): number {
  const clock = clocks.get(name);
  if (clock && clock.value === value) return now - clock.since;
  clocks.set(name, { value, since: now });
  return 0;
}

/** Asks a costly question once for each screen. */
export async function oncePerScreen<T>(
  pane: WatchedPane,
  question: string,
  ask: () => Promise<T>,
): Promise<T> {
  const key = `${question} ${pane.command}`;
  if (!pane.memory.answers.has(key)) pane.memory.answers.set(key, await ask());
  return pane.memory.answers.get(key) as T;
}

function memoryOf(pane: LivePane, now: number): Memory {
  const process = `${pane.pid} ${pane.kind}`;
  const known = memories.get(pane.id);
  if (known?.process === process) return known;
  const memory: Memory = {
    process,
    screen: "",
    lastLine: "",
    reading: { shows: "unknown" },
    capturedAt: 0,
    changedAt: now,
    moved: false,
    sawWork: false,
    clocks: new Map(),
    answers: new Map(),
  };
  memories.set(pane.id, memory);
  return memory;
}

const withoutHead = (screen: string): string => screen.slice(screen.indexOf("\n")).trimEnd();

async function refreshScreens(panes: readonly WatchedPane[], now: number): Promise<void> {
  const screens = await capture(panes);
  for (const pane of panes) {
    const { memory } = pane;
    const screen = screens.get(pane.id);
    if (screen === undefined) continue;
    if (screen !== memory.screen) {
      if (memory.capturedAt > 0 && withoutHead(screen) !== withoutHead(memory.screen))
        Object.assign(memory, { changedAt: now, moved: true });
      const parsed = parseScreen(screen);
      Object.assign(memory, {
        screen,
        lastLine: parsed.lines.at(-1) ?? "",
        reading: pane.adapter.read(parsed),
      });
      memory.answers.clear();
    }
    memory.capturedAt = now;
  }
}

async function projectsOf(panes: readonly LivePane[], now: number): Promise<Project[]> {
  if (now - opened.at > PROJECT_LIFE_MS) opened = { at: now, projects: new Map() };
  const commonDirs = [...new Set(panes.map(({ project }) => project))];
  for (const commonDir of commonDirs.filter((known) => !opened.projects.has(known))) {
    // A repository that was deleted or moved under its windows must not stop the watch on the others.
    opened.projects.set(commonDir, await projectAt(commonDir).catch(() => undefined));
  }
  return commonDirs.flatMap((commonDir) => {
    const project = opened.projects.get(commonDir);
    return project?.commonDir === commonDir ? [project] : [];
  });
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
  const open = new Set(panes.map(({ id }) => id));
  for (const id of memories.keys()) if (!open.has(id)) memories.delete(id);
  await refreshScreens(
    panes.filter((pane) => isAgent(pane) && !pane.dead && active.has(pane.id)),
    now,
  );
  const round = { now, panes, projects: await projectsOf(panes, now), server, hurry };
  // What holds mail back, such as copy mode, does not show at a glance.
  quiet = active.size === 0 && !server.mail ? { round, glance: output.split(END_OF_GLANCE)[0] } : undefined;
  return round;
}
