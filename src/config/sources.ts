import { join } from "node:path";
import { checkValues, keyName } from "./check.ts";
import type { Layer } from "./merge.ts";
import { PROJECT_SCHEMA } from "./schema.ts";
import { readToml } from "./toml-file.ts";
import { configuredEntry, folderName, type ProjectPlace, readUserFile } from "./user-file.ts";

export interface Sources {
  readonly name: string;
  /** Later wins. */
  readonly layers: readonly Layer[];
  /** The user's own file names this project. */
  readonly namedByUser: boolean;
  /** What a source holds that herd cannot honour, a sentence each. */
  readonly notes: readonly string[];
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

/** Everything that configures a project, in order. */
export async function readSources(place: ProjectPlace): Promise<Sources> {
  const user = readUserFile();
  const entry = configuredEntry(user.projects, place);
  const file = join(place.root, PROJECT_FILE);
  const own = readToml(file);

  const layers: Layer[] = [];
  // In the .bare layout, worktrees stand side by side.
  if (place.commonDir === join(place.folder, ".bare")) {
    layers.push({
      origin: "default",
      values: { worktree_dir: `${place.root === place.folder ? "." : ".."}/{{ .Slug }}` },
    });
  }
  layers.push({ origin: user.path, values: user.values });
  if (own)
    layers.push({ origin: file, values: checkValues(PROJECT_SCHEMA, own, file), fromRepository: true });
  if (entry)
    layers.push({ origin: `${user.path} [${keyName(["projects", entry.name])}]`, values: entry.values });
  layers.push(...variableLayers());
  return { name: entry?.name ?? folderName(place), layers, namedByUser: entry !== undefined, notes: [] };
}
