import { type Project, projectAt } from "../workspace/project.ts";

const LIFE_MS = 3000;

let opened = { at: 0, projects: new Map<string, Project | undefined>() };

/** A project whose config is at most a few seconds old. Nothing if it is no longer at `folder`. */
export async function recentProject(
  commonDir: string,
  folder: string,
  now: number,
): Promise<Project | undefined> {
  if (now - opened.at > LIFE_MS) opened = { at: now, projects: new Map() };
  // A repository that was deleted or moved must not stop the watch on the others.
  if (!opened.projects.has(folder))
    opened.projects.set(folder, await projectAt(folder).catch(() => undefined));
  const project = opened.projects.get(folder);
  return project?.commonDir === commonDir ? project : undefined;
}
