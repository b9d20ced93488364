// Looks at a worktree's files through an index of our own, so that the user's is never locked or changed.
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { makePrivateDir } from "../system/files.ts";
import type { Environment } from "../system/process.ts";
import type { Project } from "../workspace/project.ts";

export async function withTemporaryIndex<T>(
  project: Project,
  work: (env: Environment & { readonly GIT_INDEX_FILE: string }) => Promise<T>,
): Promise<T> {
  makePrivateDir(project.store);
  const folder = mkdtempSync(join(project.store, "index-"));
  try {
    return await work({ GIT_INDEX_FILE: join(folder, "index") });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
