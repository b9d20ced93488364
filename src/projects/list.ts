import { existsSync } from "node:fs";
import { activeUserFile, configuredProjects } from "../config/sources.ts";
import { realPath } from "../system/files.ts";
import { projectsUnder } from "../workspace/found-projects.ts";
import { knownProjects } from "../workspace/known-projects.ts";
import { type Project, projectAt } from "../workspace/project.ts";

export interface ListedProject {
  readonly name: string;
  /** Where it is, or where `clone` would put it. */
  readonly path: string | null;
  /** The URL that the config gives. */
  readonly repo: string | null;
  /** The first that holds: the user's file names it, herd has worked in it, or it lies under projects_dir. */
  readonly source: "configured" | "known" | "found";
  /** Missing until it is cloned. */
  readonly project: Project | undefined;
}

/** Not a repository that merely lies around the folder. */
export async function projectRootedAt(folder: string): Promise<Project | undefined> {
  const project = existsSync(folder) ? await projectAt(folder) : undefined;
  return project && [project.folder, project.root].includes(realPath(folder)) ? project : undefined;
}

/** Every project once, by name. */
export async function listProjects(): Promise<ListedProject[]> {
  const [known, found] = [await knownProjects(), await projectsUnder((await activeUserFile()).projectsDir)];
  const listed: ListedProject[] = [];
  for (const { name, folder, repo = null } of await configuredProjects()) {
    const project =
      (folder ? await projectRootedAt(folder) : undefined) ??
      [...known, ...found].find((other) => other.name === name && (!folder || isNamedByUser(other)));
    listed.push({ name, path: project?.folder ?? folder ?? null, repo, source: "configured", project });
  }
  const seen = new Set(listed.map(({ project }) => project?.commonDir));
  for (const project of [...known, ...found]) {
    if (seen.has(project.commonDir)) continue;
    seen.add(project.commonDir);
    const source = known.includes(project) ? "known" : "found";
    listed.push({ name: project.name, path: project.folder, repo: null, source, project });
  }
  return listed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

function isNamedByUser(project: Project): boolean {
  try {
    return project.loaded.namedByUser;
  } catch {
    // Its config is broken, which its own commands will say. It is still listed, by its folder's name.
    return false;
  }
}
