import { explain } from "../../system/errors.ts";
import { usesGitHub } from "../../tasks/queue.ts";
import { askWorker } from "../jobs/start.ts";
import type { State } from "../model/state.ts";
import type { Reading } from "./pacing.ts";

const SYNC_MS = 2 * 60_000;

/** Where GitHub holds the tasks, keeps the stored copy fresh. */
export function followIssues(state: State): Reading {
  const syncedAt = new Map<string, number>();
  return async (everything) => {
    for (const { id, project, problems } of state.projects) {
      if (!project || problems.has("config") || !usesGitHub(project)) continue;
      if (!everything && Date.now() - (syncedAt.get(id) ?? 0) < SYNC_MS) continue;
      syncedAt.set(id, Date.now());
      await askWorker("taskSync", { project }, undefined).then(
        () => problems.delete("issues"),
        (error) => problems.set("issues", explain(error).message),
      );
    }
  };
}
