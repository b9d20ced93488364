// The quick facts: what the first paint shows, and what each later look reads again. They need no git.
import { statSync } from "node:fs";
import { join } from "node:path";
import { listLeases } from "../ports/leases.ts";
import { explain } from "../system/errors.ts";
import { gitDirOf, readRecords } from "../workspace/records.ts";
import { listWorkspaces, toWorkspace } from "../workspace/workspace.ts";
import { workspaceRows } from "./model/rows.ts";
import type { ProjectEntry, SeenPane, State } from "./model/state.ts";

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

/** As they were last seen, from one file. The first look, a moment later, checks them against git's files. */
export function recallWorkspaces(owner: ProjectEntry): Promise<void> {
  const { project } = owner;
  return readPart(owner, "workspaces", () => {
    if (!project) return;
    const records = readRecords(project.commonDir).sort((a, b) => a.index - b.index);
    owner.workspaces = records.flatMap((record) => {
      const { admin, path, branch } = record;
      if (admin === undefined) return [];
      return toWorkspace(
        project,
        { path, branch, detached: false, gitDir: gitDirOf(project.commonDir, admin) },
        record,
      );
    });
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
