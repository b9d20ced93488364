// Which rows each list has, in what order, and which is selected.
import type { Lease } from "../../ports/leases.ts";
import { type Outline, outline } from "../../workspace/outline.ts";
import { isPreparing } from "../../workspace/records.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import {
  ALL_PROJECTS,
  branchSubject,
  type Cursor,
  LISTS,
  type ListName,
  type ProjectEntry,
  type SeenPane,
  type State,
  type TaskRow,
  type WorkspaceRow,
} from "./state.ts";

export interface ProjectRow {
  readonly id: string;
  /** Missing in the row for all projects. */
  readonly owner: ProjectEntry | undefined;
}

export const byName = (a: ProjectEntry, b: ProjectEntry): number =>
  Number(a.name > b.name) - Number(a.name < b.name);

const NEEDS = ["waiting", "failed", "exited", "finished"];

export function hasFinished({ outline, agent }: WorkspaceRow): boolean {
  return outline.state === "idle" && !!agent?.unseen;
}

/** Working and idle rank alike, so that a row does not move at every turn of its agent. */
function rank(row: WorkspaceRow): number {
  const need = NEEDS.indexOf(hasFinished(row) ? "finished" : row.outline.state);
  return need >= 0 ? need : NEEDS.length + Number(row.outline.state === "closed");
}

export const needsPerson = (row: WorkspaceRow): boolean => rank(row) < NEEDS.length;

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

const outlines = new WeakMap<Workspace, { readonly from: string; readonly outline: Outline }>();

/** The same object while nothing in it has changed: making one renders templates, and measuring its row is dear too. */
function keptOutline(workspace: Workspace, panes: readonly SeenPane[], leases: readonly Lease[]): Outline {
  const from = JSON.stringify([
    panes.map((pane) => ({ ...pane, activity: 0 })),
    leases,
    isPreparing(workspace.record),
  ]);
  const kept = outlines.get(workspace);
  if (kept?.from === from) return kept.outline;
  const fresh = outline(workspace, panes, leases);
  outlines.set(workspace, { from, outline: fresh });
  return fresh;
}

/** Those that need the person first, the longest wait on top. */
export function workspaceRows(
  projects: readonly ProjectEntry[],
  allPanes: readonly SeenPane[],
  leases: readonly Lease[],
): WorkspaceRow[] {
  const panesOf = groupBy(allPanes, (pane) => `${pane.project} ${pane.workspaceId}`);
  const leasesOf = groupBy(leases, (lease) => lease.workspace);
  const rows = projects.flatMap((owner) =>
    owner.workspaces.map((workspace): WorkspaceRow => {
      // A copy of a repository has the same workspace ids.
      const id = `${owner.id} ${workspace.id}`;
      const panes = panesOf.get(id) ?? [];
      const seen = keptOutline(workspace, panes, leasesOf.get(workspace.id) ?? []);
      const agents = panes.filter(({ state }) => state === seen.state);
      const agent = agents.find(({ unseen }) => unseen) ?? agents[0] ?? panes.find(({ kind }) => kind);
      return { id, owner, workspace, outline: seen, panes, agent };
    }),
  );
  const since = (row: WorkspaceRow): number => (needsPerson(row) && row.agent?.since) || 0;
  return rows.sort((a, b) => rank(a) - rank(b) || since(a) - since(b));
}

/** Every word of the filter must be somewhere in the row's text. */
function matching<T>(rows: readonly T[], { filter }: Cursor, textOf: (row: T) => string): readonly T[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => words.every((word) => textOf(row).toLowerCase().includes(word)));
}

export function shownProjects({ projects, cursors }: State): readonly ProjectRow[] {
  const rows = projects.map((owner) => ({ id: owner.id, owner }));
  const all = rows.length > 0 && !cursors.projects.filter ? [{ id: ALL_PROJECTS, owner: undefined }] : [];
  return [...all, ...matching(rows, cursors.projects, ({ owner }) => owner.name)];
}

/** The project that the other lists are narrowed to, if any. */
export function scopeOf({ projects, cursors }: State): ProjectEntry | undefined {
  return projects.find(({ id }) => id === cursors.projects.id);
}

function inScope<T extends { owner: ProjectEntry }>(state: State, rows: readonly T[]): readonly T[] {
  const scope = scopeOf(state);
  return scope ? rows.filter(({ owner }) => owner === scope) : rows;
}

export function shownWorkspaces(state: State): readonly WorkspaceRow[] {
  return matching(
    inScope(state, state.workspaces),
    state.cursors.workspaces,
    ({ outline, agent }) => `${outline.branch} ${outline.project} ${outline.state} ${agent?.kind ?? ""}`,
  );
}

export function shownTasks(state: State): readonly TaskRow[] {
  return matching(inScope(state, state.tasks), state.cursors.tasks, ({ task, owner }) =>
    task ? `#${task.id} ${task.title} ${task.status} ${owner.name}` : "",
  );
}

export const SHOWN: Readonly<Record<ListName, (state: State) => readonly { id: string }[]>> = {
  projects: shownProjects,
  workspaces: shownWorkspaces,
  tasks: shownTasks,
};

/** Finds the selected row again, or else takes the one that now stands in its place. */
function settle(cursor: Cursor, rows: readonly { id: string }[]): void {
  const found = rows.findIndex(({ id }) => id === cursor.id);
  cursor.index = found >= 0 ? found : Math.max(0, Math.min(cursor.index, rows.length - 1));
  cursor.id = rows[cursor.index]?.id;
}

/** In order, since the project that is selected decides the other lists' rows. */
export function settleAll(state: State): void {
  const made =
    state.awaited &&
    state.workspaces.find(({ owner, outline }) => branchSubject(owner, outline.branch) === state.awaited);
  if (made) {
    Object.assign(state, { awaited: undefined, list: "workspaces", pane: undefined });
    Object.assign(state.cursors.workspaces, { id: made.id, filter: "" });
  }
  for (const list of LISTS) settle(state.cursors[list], SHOWN[list](state));
}

export function selectedWorkspace(state: State): WorkspaceRow | undefined {
  return state.workspaces.find(({ id }) => id === state.cursors.workspaces.id);
}

export function selectedTask(state: State): TaskRow | undefined {
  return state.tasks.find(({ id }) => id === state.cursors.tasks.id);
}

/** The project that a key means: the selected row's, or the only one. */
export function selectedProject(state: State): ProjectEntry | undefined {
  const row = (state.list === "tasks" && selectedTask(state)) || selectedWorkspace(state);
  return scopeOf(state) ?? row?.owner ?? state.projects.find(({ project }) => project);
}

export function shownPane({ pane }: State, { panes, agent }: WorkspaceRow): SeenPane | undefined {
  return panes.find(({ id }) => id === pane) ?? agent ?? panes[0];
}

/** Names what the detail panel is to show, so that what was fetched for another row is never drawn. */
export function detailSubject(state: State): string {
  const { list, cursors, tab, pane } = state;
  return list === "workspaces" ? `${cursors.workspaces.id} ${tab} ${pane}` : `${list} ${cursors[list].id}`;
}
