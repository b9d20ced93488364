// Writes what the readers give as herd's TOML: a repository's values to .herd.toml, the user's to their own file.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "smol-toml";
import { readForeign } from "../../../config/foreign/choose.ts";
import { readCodeherd } from "../../../config/foreign/codeherd.ts";
import type { Reading } from "../../../config/foreign/reading.ts";
import { swarmRepositories } from "../../../config/foreign/swarm.ts";
import { type Layer, type Setting, settingsIn, toTable } from "../../../config/merge.ts";
import { saveConfig } from "../../../config/save.ts";
import { PROJECT_SCHEMA } from "../../../config/schema.ts";
import { activeUserFile, hasOwnConfig, PROJECT_FILE } from "../../../config/sources.ts";
import { type ConfiguredProject, configuredEntry, type UserFile } from "../../../config/user-file.ts";
import { readText } from "../../../system/decode.ts";
import { shortPath } from "../../../system/paths.ts";
import { type Project, projectAt } from "../../../workspace/project.ts";
import { withEntry } from "./user-entry.ts";

export interface ConfigImport {
  /** `text` is what was added. */
  readonly files: readonly { readonly project: string; readonly path: string; readonly text: string }[];
  readonly notes: readonly string[];
}

interface Subject {
  readonly name: string;
  readonly folder: string;
  /** Missing if it is not cloned yet. */
  readonly project?: Project;
  readonly entry?: ConfiguredProject;
}

/** Only the values in force are written, so it does not matter which of the two files wins. */
function inForce({ layers, general }: Reading, user: UserFile): { shared: Setting[]; personal: Setting[] } {
  const own: Layer = { origin: user.path, values: user.values };
  const winners = new Map(
    [...layers, ...(general ? [own] : [])].flatMap((layer) =>
      settingsIn(PROJECT_SCHEMA, layer).map((setting) => [setting.key, { setting, layer }] as const),
    ),
  );
  const those = (shared: boolean): Setting[] =>
    [...winners.values()].flatMap(({ setting, layer }) =>
      layer !== own && !!layer.fromRepository === shared ? [setting] : [],
    );
  return { shared: those(true), personal: those(false) };
}

function importReading(subject: Subject, reading: Reading, user: UserFile, dryRun: boolean): ConfigImport {
  const { name, folder, project, entry } = subject;
  const { shared, personal } = inForce(reading, user);
  const sharedPath = join(project?.root ?? folder, PROJECT_FILE);
  const sharedText = shared.length > 0 ? `${stringify(toTable(shared)).trim()}\n` : undefined;
  // With the same .herd.toml and no entry, an earlier import was stopped between its two writes.
  const present = readText(sharedPath);
  const hasEntry = Object.keys(entry?.values ?? {}).length > 0;
  if (hasEntry || (project && hasOwnConfig(project, entry) && present !== sharedText))
    return { files: [], notes: [`${name} has herd config of its own, which was left as it is.`] };

  const place = entry ? {} : { repo: reading.entry?.repo, path: shortPath(folder) };
  const values = JSON.parse(JSON.stringify({ ...place, ...toTable(personal) }));
  const personalEdit = personal.length > 0 ? withEntry(user.path, name, values, !!entry) : undefined;
  const files = [];
  if (sharedText && present === undefined) {
    if (!dryRun) saveConfig(sharedPath, sharedText);
    files.push({ project: name, path: sharedPath, text: sharedText });
  }
  if (personalEdit) {
    if (!dryRun) saveConfig(user.path, personalEdit.whole, 0o600);
    files.push({ project: name, path: user.path, text: personalEdit.added });
  }
  return { files, notes: reading.notes };
}

export async function importConfig(project: Project, dryRun: boolean): Promise<ConfigImport> {
  const user = await activeUserFile();
  const reading = await readForeign(project);
  if (!reading) return { files: [], notes: [] };
  const entry = configuredEntry(user.projects, project);
  return importReading({ name: project.name, folder: project.folder, project, entry }, reading, user, dryRun);
}

/** Every project of codeherd's, cloned or not, and every repository in Swarm's root. */
export async function importAll(dryRun: boolean): Promise<ConfigImport> {
  const results: ConfigImport[] = [];
  const folders = new Set(await swarmRepositories());
  for (const reading of readCodeherd()) {
    const { name = "", folder = "" } = reading.entry ?? {};
    const user = await activeUserFile();
    const entry = user.projects.find((known) => known.name === name);
    if (existsSync(join(folder, ".git"))) folders.add(folder);
    else results.push(importReading({ name, folder, entry }, reading, user, dryRun));
  }
  for (const folder of folders) {
    const project = await projectAt(folder);
    if (project) results.push(await importConfig(project, dryRun));
  }
  return {
    files: results.flatMap(({ files }) => files),
    notes: [...new Set(results.flatMap(({ notes }) => notes))],
  };
}
