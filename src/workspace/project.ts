import { basename, dirname } from "node:path";
import { type LoadedConfig, loadConfig } from "../config/load.ts";
import type { Config } from "../config/schema.ts";
import { folderName, type ProjectPlace } from "../config/user-file.ts";
import { HerdError } from "../system/errors.ts";
import { under } from "../system/paths.ts";
import {
  findRepository,
  isPresent,
  listWorktrees,
  type Repository,
  readSymbolicRef,
} from "../system/repository.ts";

export interface Project extends Repository, ProjectPlace {
  readonly name: string;
  /** The folder for this project's stored data. */
  readonly store: string;
  /** Reading these throws if the config is broken, so that work which needs none of it goes on. */
  readonly loaded: LoadedConfig;
  /** Without what still waits for trust. Call `requireTrust` before running anything from it. */
  readonly config: Config;
}

export function storeOf(commonDir: string): string {
  return under(commonDir, "herd");
}

async function placeOf(repository: Repository): Promise<ProjectPlace> {
  const { commonDir, checkout } = repository;
  if (checkout) return { commonDir, root: checkout, folder: checkout };
  const folder = basename(commonDir).startsWith(".") ? dirname(commonDir) : commonDir;
  const head = await readSymbolicRef(commonDir, "HEAD");
  const main = (await listWorktrees(repository)).find(
    (tree) => `refs/heads/${tree.branch}` === head && isPresent(tree),
  );
  return { commonDir, root: main?.path ?? folder, folder };
}

/** Reads the config afresh each time: a long-lived process opens its project again to see changes. */
export async function openProject({ commonDir, checkout }: Repository): Promise<Project> {
  const place = await placeOf({ commonDir, checkout });
  const loaded = await loadConfig(place).catch((error: Error) => error);
  const project: Project = {
    ...place,
    checkout,
    name: loaded instanceof Error ? folderName(place) : loaded.name,
    store: storeOf(commonDir),
    get loaded(): LoadedConfig {
      if (loaded instanceof Error) throw loaded;
      return loaded;
    },
    get config(): Config {
      return project.loaded.config;
    },
  };
  return project;
}

/** The project that a folder (or a git common directory) lies in, if any. */
export async function projectAt(folder: string): Promise<Project | undefined> {
  const repository = await findRepository(folder);
  return repository && openProject(repository);
}

export async function requireProjectAt(folder: string): Promise<Project> {
  const project = await projectAt(folder);
  if (project) return project;
  throw new HerdError(
    "usage",
    `${folder} is not in a git repository.\n"cd" into one, pass --project, or make one with "git init".`,
  );
}
