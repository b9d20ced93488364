// How the engine's objects are named and labelled. An object is herd's only if it has both.
import { fnv1a } from "../ports/choose.ts";
import type { Project } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** On a container, network or volume: the name of the workspace's environment. */
export const OWNER_LABEL = "herd.workspace";
/** Compose puts its project's name here, and herd gives it the environment's. */
export const COMPOSE_LABEL = "com.docker.compose.project";
/** On an image: the project's key. */
export const IMAGE_LABEL = "herd.project";

export const shortKey = (text: string): string => fnv1a(text).toString(16).padStart(8, "0");

export const projectKey = (project: Project): string => shortKey(project.commonDir);

/** What every engine, Compose and DNS accept. */
export function plainName(text: string, most: number): string {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? ["x"];
  return words.join("-").slice(0, most).replace(/-$/, "");
}

/** The container's, the network's and the Compose project's name, and the start of each volume's. */
export function environmentName({ project, record, id }: Workspace): string {
  return `herd-${plainName(record.slug, 24)}-${projectKey(project)}-${id}`;
}

/** The id of the workspace that an environment was made for, if it is one of this project's. */
export function workspaceIdIn(project: Project, name: string): string | undefined {
  return new RegExp(`^herd-[a-z0-9-]+-${projectKey(project)}-([a-z0-9]+)$`).exec(name)?.[1];
}

/** "localhost/" keeps any engine from looking for it in a registry of others. */
export function imageRepository(project: Project): string {
  return `localhost/herd-${plainName(project.name, 24)}-${projectKey(project)}`;
}
