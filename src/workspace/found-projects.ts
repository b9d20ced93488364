import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "../system/errors.ts";
import { type Project, projectAt } from "./project.ts";

/** Host, owner and name, and two levels of GitLab's subgroups. */
const MAX_DEPTH = 5;
const PASSED_OVER = /^\.|^node_modules$|__worktrees$/;

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => (entry.isDirectory() || entry.isSymbolicLink()) && !PASSED_OVER.test(entry.name))
      .map(({ name }) => join(folder, name));
  } catch (error) {
    // What is missing, unreadable or no folder holds no project of the user's.
    if (["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"].includes(errorCode(error) ?? "")) return [];
    throw error;
  }
}

function repositoriesUnder(folder: string, depth: number): string[] {
  return subfolders(folder).flatMap((inner) => {
    const isBare = inner.endsWith(".git") && existsSync(join(inner, "HEAD"));
    if (isBare || existsSync(join(inner, ".git"))) return [inner];
    return depth > 1 ? repositoriesUnder(inner, depth - 1) : [];
  });
}

/** The repositories under a folder, each once however many worktrees it has there. */
export async function projectsUnder(folder: string): Promise<Project[]> {
  const found = new Map<string, Project>();
  for (const repository of repositoriesUnder(folder, MAX_DEPTH).sort()) {
    // One that git refuses, as another user's, must not hide the rest.
    const project = await projectAt(repository).catch(() => undefined);
    if (project) found.set(project.commonDir, project);
  }
  return [...found.values()];
}
