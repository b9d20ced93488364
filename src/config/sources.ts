import { existsSync } from "node:fs";
import { HerdError } from "../system/errors.ts";
import { realPath, statIfPresent } from "../system/files.ts";
import { isInside, shortPath, under } from "../system/paths.ts";
import { checkValues, keyName } from "./check.ts";
import type { Layer } from "./merge.ts";
import { foreignVariables, hasForeignProjects, mayHaveForeignConfig } from "./other-tools.ts";
import { PROJECT_SCHEMA } from "./schema.ts";
import { readToml } from "./toml-file.ts";
import {
  type ConfiguredProject,
  configuredEntry,
  folderName,
  type ProjectPlace,
  readUserFile,
  type UserFile,
  userFilePath,
} from "./user-file.ts";

export interface Sources {
  readonly name: string;
  /** Later wins. */
  readonly layers: readonly Layer[];
  /** The user's own file names this project. */
  readonly namedByUser: boolean;
  /** What a source holds that herd cannot honour, a sentence each. */
  readonly notes: readonly string[];
  /** The other tool's file that is read in place, if any. */
  readonly borrowed?: string;
}

export const PROJECT_FILE = ".herd.toml";

const VARIABLES = {
  HERD_AGENT: "agent",
  HERD_LAYOUT: "layout",
  HERD_MODE: "mode",
  HERD_BASE: "base",
  HERD_EDITOR: "editor",
};

export function variableLayers(): Layer[] {
  return Object.entries(VARIABLES).flatMap(([variable, key]) => {
    const value = process.env[variable]?.trim();
    const origin = `$${variable}`;
    return value ? [{ origin, values: checkValues(PROJECT_SCHEMA, { [key]: value }, origin) }] : [];
  });
}

/** The user's file. A profile that only another tool has stands for an empty one of herd's. */
export async function activeUserFile(): Promise<UserFile> {
  const profile = process.env.HERD_PROFILE;
  const isForeign =
    !!profile &&
    !existsSync(userFilePath()) &&
    hasForeignProjects() &&
    (await import("./foreign/codeherd.ts")).codeherdProfile() === profile;
  return readUserFile({ mayBeMissing: isForeign });
}

/** The projects that the user's file names, then those that only another tool's does. */
export async function configuredProjects(): Promise<ConfiguredProject[]> {
  const { projects } = await activeUserFile();
  const foreign = hasForeignProjects() ? await (await import("./foreign/choose.ts")).foreignProjects() : [];
  const all = [...projects, ...foreign];
  return all.filter(
    (project, at) =>
      at < projects.length ||
      all.findIndex(({ name, folder }) => name === project.name || folder === project.folder) === at,
  );
}

/** An entry that only says where a project is does not configure it. */
export function hasOwnConfig(place: ProjectPlace, entry: ConfiguredProject | undefined): boolean {
  return Object.keys(entry?.values ?? {}).length > 0 || existsSync(under(place.root, PROJECT_FILE));
}

/** In the .bare layout, worktrees stand side by side. */
function layoutDefaults(place: ProjectPlace): Layer[] {
  if (place.commonDir !== under(place.folder, ".bare")) return [];
  const worktree_dir = `${place.root === place.folder ? "." : ".."}/{{ .Slug }}`;
  return [{ origin: "default", values: { worktree_dir } }];
}

/** Everything that configures a project, in order. */
export async function readSources(place: ProjectPlace): Promise<Sources> {
  const user = await activeUserFile();
  const entry = configuredEntry(user.projects, place);
  const file = under(place.root, PROJECT_FILE);
  // An error would quote the lines of whatever it points at.
  if (statIfPresent(file)?.isSymbolicLink() && !entry && !isInside(place.root, realPath(file))) {
    throw new HerdError(
      "refused",
      `${shortPath(file)} links to a file outside the repository.\nMake it a plain file, or name the project under [projects] in your own config.`,
    );
  }
  const own = readToml(file);
  const isOwn = hasOwnConfig(place, entry);
  const foreign =
    !isOwn && mayHaveForeignConfig(place)
      ? await (await import("./foreign/choose.ts")).readForeign(place)
      : undefined;
  const variables = foreignVariables();

  const layers = [...layoutDefaults(place), ...variables.layers, ...(foreign?.general ? foreign.layers : [])];
  layers.push({ origin: user.path, values: user.values });
  if (foreign && !foreign.general) layers.push(...foreign.layers);
  if (own)
    layers.push({ origin: file, values: checkValues(PROJECT_SCHEMA, own, file), fromRepository: true });
  if (entry)
    layers.push({ origin: `${user.path} [${keyName(["projects", entry.name])}]`, values: entry.values });
  layers.push(...variableLayers());
  const named = entry ?? foreign?.entry;
  return {
    name: named?.name ?? folderName(place),
    layers,
    namedByUser: named !== undefined,
    borrowed: foreign?.layers[0]?.origin,
    notes: [...(foreign?.notes ?? []), ...variables.notes],
  };
}
