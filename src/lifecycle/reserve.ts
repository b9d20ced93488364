import { basename } from "node:path";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, realPath, statIfPresent } from "../system/files.ts";
import { holderFor } from "../system/holder.ts";
import { expandPath, shortPath } from "../system/paths.ts";
import { firstFree, lowestFreeIndex, slugOf } from "../workspace/names.ts";
import type { Project } from "../workspace/project.ts";
import { newId, sweepRecords, updateRecords, type WorkspaceRecord } from "../workspace/records.ts";
import { renderText } from "../workspace/render.ts";
import { toWorkspace, type Workspace } from "../workspace/workspace.ts";

/** What a caller may put in a new workspace's record. */
export type RecordSeed = Partial<
  Pick<WorkspaceRecord, "launch" | "autoAccept" | "team" | "task" | "pull" | "startedAt">
>;

function isOccupied(path: string): boolean {
  const stats = statIfPresent(path);
  return stats !== undefined && (!stats.isDirectory() || listIfPresent(path).length > 0);
}

/** Gives a workspace its id, index, slug and folder before its worktree exists, so that no other takes them. */
export function reserveWorkspace(project: Project, branch: string, seed: RecordSeed): Promise<Workspace> {
  return updateRecords(project.commonDir, async (records) => {
    sweepRecords(project.commonDir, records);
    // Compared in lower case, as macOS compares file names.
    const slugs = new Set(records.map(({ slug }) => slug.toLowerCase()));
    const record: WorkspaceRecord = {
      id: newId(),
      branch,
      path: "",
      slug: "",
      index: lowestFreeIndex(records.map(({ index }) => index)),
      made: true,
      pending: { step: "worktree", holder: holderFor() },
      ...seed,
    };
    const unborn = (): Workspace =>
      toWorkspace(project, { path: record.path, gitDir: "", branch, detached: false }, record);

    const isTaken = (folder: string): boolean =>
      isOccupied(folder) || records.some(({ path }) => path === folder);
    for (let refused = ""; ; refused = record.path) {
      record.slug = firstFree(slugOf(branch), (slug) => slugs.has(slug.toLowerCase()));
      record.path = realPath(
        expandPath(await renderText(unborn(), "worktree_dir", project.config.worktree_dir), project.root),
      );
      if (!isTaken(record.path)) break;
      // A folder that is named after the branch cannot get its suffix from the slug.
      if (record.path === refused && project.config.worktree_dir.includes(".Branch")) {
        record.path = firstFree(record.path, isTaken);
        break;
      }
      if (record.path === refused) {
        throw new HerdError(
          "usage",
          `${shortPath(record.path)} is taken, and worktree_dir offers no other folder.\nMove ${basename(record.path)} away, or put {{ .Slug }} in worktree_dir.`,
        );
      }
      slugs.add(record.slug.toLowerCase());
    }
    records.push(record);
    return unborn();
  });
}
