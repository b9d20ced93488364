import { basename, join } from "node:path";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, readIfPresent, realPath } from "../system/files.ts";
import { configDir, expandPath, home, shortPath } from "../system/paths.ts";
import { didYouMean } from "../system/wording.ts";
import { checkValues, type Table } from "./check.ts";
import { USER_SCHEMA } from "./schema.ts";
import { parseToml } from "./toml-file.ts";

export interface ConfiguredProject {
  readonly name: string;
  readonly repo?: string;
  /** Its `path`, or where its `repo` is cloned to. It may not exist yet. */
  readonly folder?: string;
  readonly values: Table;
}

export interface UserFile {
  readonly path: string;
  /** What applies to every project. */
  readonly values: Table;
  readonly projectsDir: string;
  readonly projects: readonly ConfiguredProject[];
}

export function userFilePath(): string {
  const profile = process.env.HERD_PROFILE;
  return profile ? join(configDir(), "profiles", `${profile}.toml`) : join(configDir(), "config.toml");
}

/** `<host>/<owner>/<name>`, the same for every spelling of one repository's URL. */
export function repositoryPlace(url: string): string {
  const bare = url.trim().replace(/(\/?\.git)?\/*$/, "");
  const remote =
    /^\w[\w+.-]*:\/\/(?:[^@/]*@)?([^/:]+)(?::\d*)?\/(.+)$/.exec(bare) ??
    /^(?:[^@/]*@)?([^/:]+):(?!\/\/)(.+)$/.exec(bare);
  const parts = remote
    ? [remote[1]?.toLowerCase(), ...(remote[2]?.split("/") ?? [])]
    : ["local", ...bare.split("/").slice(-2)];
  return parts.filter((part) => part && part !== "." && part !== "..").join("/");
}

/** A listing opens many projects, and each needs this file. */
let last: { readonly text: string | undefined; readonly file: UserFile } | undefined;

export function readUserFile({ mayBeMissing = false } = {}): UserFile {
  const path = userFilePath();
  const text = readText(path);
  const profile = process.env.HERD_PROFILE;
  if (text === undefined && profile && !mayBeMissing) {
    const names = listIfPresent(join(configDir(), "profiles")).map((file) => basename(file, ".toml"));
    throw new HerdError(
      "usage",
      `There is no profile "${profile}".${didYouMean(profile, names)}\nWrite it as ${shortPath(path)}.`,
    );
  }
  if (last?.file.path !== path || last.text !== text) last = { text, file: parseUserFile(path, text ?? "") };
  return last.file;
}

function parseUserFile(path: string, text: string): UserFile {
  const {
    projects_dir = "~/projects",
    projects = {},
    ...values
  } = checkValues(USER_SCHEMA, parseToml(text, path), path);
  const projectsDir = expandPath(projects_dir as string, home());
  const entries = Object.entries(projects as Record<string, Table & { repo?: string; path?: string }>);
  return {
    path,
    values,
    projectsDir,
    projects: entries.map(([name, { repo, path: given, ...own }]) => ({
      name,
      repo,
      folder: given ? expandPath(given, home()) : repo && join(projectsDir, repositoryPlace(repo)),
      values: own,
    })),
  };
}

/** Where a project is, as far as its config needs to know. */
export interface ProjectPlace {
  readonly commonDir: string;
  /** The main checkout. */
  readonly root: string;
  /** The folder that stands for the whole project: the main checkout, or the one around a `.bare`. */
  readonly folder: string;
}

export function folderName(place: ProjectPlace): string {
  return basename(place.folder).replace(/(?<=.)\.git$/, "");
}

/** The entry for a project: by its folder, else by its origin's URL, else by name if the entry gives neither. */
export function configuredEntry(
  projects: readonly ConfiguredProject[],
  place: ProjectPlace,
): ConfiguredProject | undefined {
  if (projects.length === 0) return undefined;
  const gitConfig = readIfPresent(join(place.commonDir, "config")) ?? "";
  const origin = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(.+)$/m.exec(gitConfig)?.[1];
  return (
    projects.find(({ folder }) => folder && [place.root, place.folder].includes(realPath(folder))) ??
    projects.find(({ repo }) => repo && origin && repositoryPlace(repo) === repositoryPlace(origin)) ??
    projects.find(({ name, folder }) => !folder && name === folderName(place))
  );
}
