// All that the dashboard knows and shows.
import type { ContainerStatus } from "../../container/status.ts";

import type { PaneId } from "../../system/tmux.ts";
import type { Task } from "../../tasks/task.ts";
import type { GitStatus } from "../../workspace/git-status.ts";
import type { Outline } from "../../workspace/outline.ts";
import type { Pane } from "../../workspace/panes.ts";
import type { Project } from "../../workspace/project.ts";
import type { PullStatus } from "../../workspace/pull-status.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Line } from "../terminal/text.ts";
import type { Dialog, Field } from "./dialog.ts";

export interface SeenPane extends Pane {
  /** The name or command line that its agent was chosen by, if herd started one. */
  readonly agentName: string;
  /** It finished or waits, and nobody has looked since. */
  readonly unseen: boolean;
  /** When its window last printed, in seconds since 1970. */
  readonly activity: number;
}

export interface ProjectEntry {
  /** Its git common directory, or its name until it is cloned. */
  readonly id: string;
  name: string;
  path: string | null;
  repo: string | null;
  project: Project | undefined;
  workspaces: readonly Workspace[];
  tasks: readonly Task[];
  autopilot: { readonly on: boolean; readonly problem?: string };
  /** How many messages wait, by workspace id, and under "user" for the person. */
  mail: ReadonlyMap<string, number>;
  /** Why a part of it cannot be read, by that part's name. */
  readonly problems: Map<string, string>;
}

/** What is filled in after the first paint. */
export interface SlowFacts {
  readonly git?: GitStatus;

  readonly listening?: readonly string[];
  readonly pull?: PullStatus | null;
  /** The branches that it would collide with, and in which files. */
  readonly conflicts?: readonly { readonly other: string; readonly files: readonly string[] }[];
  readonly container?: ContainerStatus | { readonly state: "unknown"; readonly problem: string };
}

export interface WorkspaceRow {
  readonly id: string;
  readonly owner: ProjectEntry;
  readonly workspace: Workspace;
  readonly outline: Outline;
  readonly panes: readonly SeenPane[];
  /** The agent whose state is the workspace's. */
  readonly agent: SeenPane | undefined;
}

export interface TaskRow {
  readonly id: string;
  readonly owner: ProjectEntry;
  /** Missing in the row that heads a project's tasks. */
  readonly task: Task | undefined;
  /** The lines of the tree, to the left of it. */
  readonly stem: string;
}

export const LISTS = ["projects", "workspaces", "tasks"] as const;
export type ListName = (typeof LISTS)[number];

export const TABS = ["Screen", "Diff", "Mail", "Facts"] as const;
export type Tab = (typeof TABS)[number];

/** The selection is kept by id, so that it stays on its row when rows move. */
export interface Cursor {
  id: string | undefined;
  /** Where it last was, for when its row goes. */
  index: number;
  top: number;
  filter: string;
}

/** What was fetched for the detail panel. Lines are made only when they are shown, since a diff may be long. */
export interface Detail {
  readonly subject: string;
  readonly lines: (width: number) => readonly (Line | (() => Line))[];
}

export interface RunningJob {
  /** The row that shows its progress. */
  readonly subject: string;
  readonly label: string;
  step: string;
}

export interface State {
  projects: ProjectEntry[];
  /** Of every project, those that need the person first. */
  workspaces: readonly WorkspaceRow[];
  tasks: readonly TaskRow[];
  readonly slow: Map<string, SlowFacts>;
  /** Counts changes to the above, so that moving through a list need not work it all out again. */
  version: number;
  /** Configured projects and those under `projects_dir` have been looked for. */
  searched: boolean;

  list: ListName;
  inDetail: boolean;
  readonly cursors: Readonly<Record<ListName, Cursor>>;
  /** The `branchSubject` of a workspace that is being made, to select when it appears unless a key comes first. */
  awaited: string | undefined;
  /** The filter, while it is being typed. */
  filtering: Field | undefined;
  tab: Tab;
  /** The pane that the person chose to see, in place of the agent's. */
  pane: PaneId | undefined;
  detail: Detail | undefined;
  /** Lines from where the tab starts: its top, or the bottom of a screen. */
  scroll: number;

  dialog: Dialog | undefined;
  readonly jobs: Set<RunningJob>;
  /** What the last action did. */
  notice: string;
}

export const ALL_PROJECTS = "*";

export function initialState(): State {
  const cursor = (id?: string): Cursor => ({ id, index: 0, top: 0, filter: "" });
  return {
    projects: [],
    workspaces: [],
    tasks: [],
    slow: new Map(),
    version: 0,
    searched: false,
    list: "workspaces",
    inDetail: false,
    cursors: { projects: cursor(ALL_PROJECTS), workspaces: cursor(), tasks: cursor() },
    awaited: undefined,
    filtering: undefined,
    tab: "Screen",
    pane: undefined,
    detail: undefined,
    scroll: 0,
    dialog: undefined,
    jobs: new Set(),
    notice: "",
  };
}

export function projectEntry(name: string, project: Project | undefined): ProjectEntry {
  return {
    id: project?.commonDir ?? name,
    name,
    path: project?.folder ?? null,
    repo: null,
    project,
    workspaces: [],
    tasks: [],
    autopilot: { on: false },
    mail: new Map(),
    problems: new Map(),
  };
}

export function learn(state: State, id: string, facts: SlowFacts): void {
  const known = state.slow.get(id);
  const merged = { ...known, ...facts };
  if (JSON.stringify(merged) === JSON.stringify(known)) return;
  state.slow.set(id, merged);
  state.version++;
}

/** By branch, since a job may start before its workspace exists. git allows no space in a branch. */
export const branchSubject = (owner: ProjectEntry, branch: string): string => `${owner.id} ${branch}`;
