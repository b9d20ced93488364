import { rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { releaseLeases } from "../ports/leases.ts";
import { listIfPresent, statIfPresent } from "../system/files.ts";
import { isInside } from "../system/paths.ts";
import type { Project } from "../workspace/project.ts";
import { dropRecords, updateRecords } from "../workspace/records.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Forgets a workspace whose worktree is gone: its record, its private folder, its index and its ports. */
export async function forgetWorkspace({ project, id }: Pick<Workspace, "project" | "id">): Promise<void> {
  await releaseLeases((lease) => lease.workspace === id && lease.project === project.commonDir);
  await updateRecords(project.commonDir, (records) =>
    dropRecords(project.commonDir, records, (record) => record.id === id),
  );
}

/** Removes the folder that held worktrees, once the last has gone. */
export function tidyParent(project: Project, path: string): void {
  const parent = dirname(path);
  if (statIfPresent(parent) && listIfPresent(parent).length === 0 && !isInside(parent, project.root))
    rmdirSync(parent);
}
