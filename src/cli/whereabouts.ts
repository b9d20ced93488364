// Which project and workspace a command means.
import { UNATTENDED } from "../system/reporter.ts";
import { currentFolder } from "../system/repository.ts";
import { type Project, projectAt, requireProjectAt } from "../workspace/project.ts";
import { findWorkspace, type Workspace, workspaceAt } from "../workspace/workspace.ts";

async function named(name: string): Promise<Project> {
  return (await import("../workspace/known-projects.ts")).namedProject(name);
}

export async function findProject(name: string | undefined): Promise<Project | undefined> {
  if (name !== undefined) return named(name);
  // A pane of herd's still belongs to its project after a `cd` to elsewhere.
  const { HERD_ROOT } = process.env;
  return (await projectAt(currentFolder())) ?? (HERD_ROOT ? projectAt(HERD_ROOT) : undefined);
}

export async function requireProject(name: string | undefined): Promise<Project> {
  const project = await findProject(name);
  if (project) return project;
  // A conversion to the .bare layout that was killed halfway leaves a folder that is no repository yet.
  await (await import("../projects/bare.ts")).finishConversion(currentFolder(), UNATTENDED);
  return requireProjectAt(currentFolder());
}

export async function findWorkspaceOrCurrent(
  project: Project,
  name: string | undefined,
): Promise<Workspace | undefined> {
  if (name !== undefined) return findWorkspace(project, name);
  const { HERD_WORKTREE } = process.env;
  return (
    (await workspaceAt(project, currentFolder())) ??
    (HERD_WORKTREE ? workspaceAt(project, HERD_WORKTREE) : undefined)
  );
}
