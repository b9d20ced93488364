// The quick facts: what the first paint shows, and what each later look reads again. One tmux call, and no git.
import { statSync } from "node:fs";
import { join } from "node:path";
import { listLeases } from "../ports/leases.ts";
import { explain } from "../system/errors.ts";
import { askTmux, type PaneId, query } from "../system/tmux.ts";
import { IS_HERD_PANE, PANE_FIELDS, toPane } from "../workspace/panes.ts";
import { listWorkspaces } from "../workspace/workspace.ts";
import { workspaceRows } from "./model/rows.ts";
import type { ProjectEntry, SeenPane, State } from "./model/state.ts";

export interface Seen {
  readonly panes: readonly SeenPane[];
  /** What the pane that was asked for shows. */
  readonly screen?: string;
}

const LISTING = query(["list-panes", "-a", "-f", IS_HERD_PANE], {
  ...PANE_FIELDS,
  unseen: "#{@herd_unseen}",
  activity: "#{window_activity}",
});
const DIVIDER = `<${Math.random().toString(36).slice(2)}>`;

export const captureCommand = (pane: PaneId): string[] => ["capture-pane", "-e", "-p", "-t", pane];

export async function lookAtTmux(shown?: PaneId): Promise<Seen> {
  const capture = shown ? [["display-message", "-p", DIVIDER], captureCommand(shown)] : [];
  // The pane may have closed since the last look.
  const output = await askTmux([LISTING.command, ...capture]).catch((error) =>
    shown ? askTmux([LISTING.command]) : Promise.reject(error),
  );
  const [listed = "", screen] = output.split(`${DIVIDER}\n`);
  const panes = LISTING.rows(listed).map((row) => ({
    ...toPane(row),
    unseen: !!row.unseen,
    activity: Number(row.activity),
  }));
  // A window that is in several sessions is listed once for each.
  return { panes: [...new Map(panes.map((pane) => [pane.id, pane])).values()], screen };
}

/** Changes when any of the files does, or any folder gains or loses an entry. */
export function stampOf(paths: readonly string[]): string {
  const changedAt = (path: string): number | undefined => {
    try {
      return statSync(path, { throwIfNoEntry: false })?.ctimeMs;
    } catch {
      // Whoever reads the file says what is wrong with it.
      return undefined;
    }
  };
  return paths.map(changedAt).join();
}

/** One project's damaged store must not hide the others, so its failure becomes one of its facts. */
export async function readPart(owner: ProjectEntry, part: string, read: () => unknown): Promise<void> {
  try {
    await read();
    owner.problems.delete(part);
  } catch (error) {
    owner.problems.set(part, explain(error).message);
  }
}

export function readWorkspaces(owner: ProjectEntry): Promise<void> {
  return readPart(owner, "workspaces", async () => {
    owner.workspaces = owner.project ? await listWorkspaces(owner.project) : [];
  });
}

/** git replaces HEAD and the index by renaming, which marks the folder that they are in. */
export function workspacesStamp({ project, workspaces }: ProjectEntry): string {
  const shared = project
    ? [join(project.store, "workspaces.json"), join(project.commonDir, "worktrees")]
    : [];
  return stampOf([...shared, ...workspaces.flatMap(({ gitDir, path }) => [gitDir, `${path}/.git`])]);
}

export function showPanes(state: State, panes: readonly SeenPane[]): void {
  state.version++;
  try {
    state.workspaces = workspaceRows(state.projects, panes, listLeases());
  } catch (error) {
    state.workspaces = workspaceRows(state.projects, panes, []);
    throw error;
  }
}
