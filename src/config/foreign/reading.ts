// What a reader gives, and what all of them need to make it.
import { existsSync } from "node:fs";
import { checkValues, type Table } from "../check.ts";
import type { Layer } from "../merge.ts";
import { PROJECT_SCHEMA } from "../schema.ts";
import type { ConfiguredProject } from "../user-file.ts";
import { Keys } from "./keys.ts";

/** Another tool's config for one project, as herd's. */
export interface Reading {
  readonly layers: readonly Layer[];
  readonly notes: readonly string[];
  /** Set when the user's own file for that tool names the project. */
  readonly entry?: ConfiguredProject;
  /** It is meant for every project, so herd's own user file wins over it. */
  readonly general?: boolean;
}

/** Values that are unset are left out. */
export function layerOf(origin: string, values: Table, fromRepository = false): Layer {
  const set = JSON.parse(JSON.stringify(values));
  return { origin, values: checkValues(PROJECT_SCHEMA, set, origin), fromRepository };
}

/** herd renders config strings. This one is to stay as it is, as in `docker ps --format '{{.Names}}'`. */
export function verbatim(text: string): string {
  return text.replace(/\{\{+/g, (braces) => `{{ "${braces}" }}`);
}

/** The first of these YAML files that exists. The parser is loaded only then. */
export async function yamlKeys(paths: readonly string[]): Promise<Keys | undefined> {
  const path = paths.find(existsSync);
  return path === undefined ? undefined : new Keys(path, (await import("./yaml/read.ts")).readYaml(path));
}
