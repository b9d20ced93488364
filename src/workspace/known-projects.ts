import { existsSync } from "node:fs";
import { join } from "node:path";
import { configuredProjects } from "../config/sources.ts";
import { readUserFile } from "../config/user-file.ts";
import { HerdError } from "../system/errors.ts";
import { expandPath, shortPath, stateDir } from "../system/paths.ts";
import { currentFolder } from "../system/repository.ts";
import { type Format, readStored, updateStored } from "../system/store.ts";
import { didYouMean } from "../system/wording.ts";
import { type Project, projectAt, requireProjectAt } from "./project.ts";

/** From git common directory to the project's folder. */
const FORMAT: Format<{ projects: Record<string, string> }> = { version: 1, empty: () => ({ projects: {} }) };
const file = (): string => join(stateDir(), "projects.json");

export async function rememberProject({ commonDir, folder }: Project): Promise<void> {
  if (readStored(file(), FORMAT).projects[commonDir] === folder) return;
  await updateStored(file(), FORMAT, ({ projects }) => {
    projects[commonDir] = folder;
  });
}

/** The projects that herd has worked in, and that still exist. */
export async function knownProjects(): Promise<Project[]> {
  const projects: Project[] = [];
  for (const [commonDir, folder] of Object.entries(readStored(file(), FORMAT).projects)) {
    const project = existsSync(commonDir) ? await projectAt(folder) : undefined;
    if (project?.commonDir === commonDir) projects.push(project);
  }
  return projects;
}

async function foundProjects(): Promise<Project[]> {
  return (await import("./found-projects.ts")).projectsUnder(readUserFile().projectsDir);
}

/** The project that `--project` means: a path, or any name that `herd projects` lists. */
export async function namedProject(name: string): Promise<Project> {
  if (/^[/~.]/.test(name))
    return existingProject(expandPath(name, name.startsWith(".") ? currentFolder() : "/"));
  const configured = await configuredProjects();
  const folder = configured.find((entry) => entry.name === name)?.folder;
  if (folder && existsSync(folder)) return requireProjectAt(folder);

  const known = await knownProjects();
  const isNamed = (project: Project): boolean => project.name === name;
  const candidates = known.some(isNamed) || folder ? known : await foundProjects();
  const [match, twin] = candidates.filter(isNamed);
  if (match && twin) {
    throw new HerdError(
      "usage",
      `"${name}" could be ${shortPath(match.folder)} or ${shortPath(twin.folder)}.\nPass its path instead.`,
    );
  }
  if (match) return match;
  if (folder)
    throw new HerdError(
      "usage",
      `${name} is not at ${shortPath(folder)} yet.\nFetch it with "herd clone ${name}".`,
    );
  if (existsSync(name)) return requireProjectAt(expandPath(name, currentFolder()));
  const names = [...configured, ...known].map((project) => project.name);
  throw new HerdError(
    "usage",
    `There is no project "${name}".${didYouMean(name, names)}\n"herd projects" lists them.`,
  );
}

function existingProject(path: string): Promise<Project> {
  if (!existsSync(path))
    throw new HerdError("usage", `There is no folder ${path}.\nPass a project's name or path.`);
  return requireProjectAt(path);
}
