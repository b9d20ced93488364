import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { HerdError } from "../../system/errors.ts";
import { listIfPresent } from "../../system/files.ts";
import { expandPath, home, shortPath } from "../../system/paths.ts";
import { didYouMean } from "../../system/wording.ts";
import type { Table } from "../check.ts";
import { userFolder } from "../other-tools.ts";
import { repositoryPlace } from "../user-file.ts";
import { type Keys, tomlKeys } from "./keys.ts";
import { layerOf, type Reading, verbatim } from "./reading.ts";

const HOOKS = ["clone", "worktree", "copy", "template", "session"].flatMap((step) => [
  `pre-${step}`,
  `post-${step}`,
]);

/** With this range, herd's first choice is codeherd's port. */
const PORTS = [10000, 59999];

interface Active {
  readonly file: Keys;
  readonly profile?: string;
  readonly notes: readonly string[];
}

/** The main file, or the profile that stands in for it. */
function activeFile(): Active | undefined {
  const folder = userFolder("codeherd");
  const main = folder && tomlKeys(join(folder, "config.toml"));
  if (!main) return undefined;
  const defaults = main.table("defaults");
  const profiles = expandPath(defaults.text("profiles_dir") || "profiles", dirname(main.origin));
  const usual = defaults.text("main_profile");
  if (!defaults.flag("profiles_enabled")) return { file: main, notes: [] };

  const fileOf = (name: string): string => join(profiles, `${name}.toml`);
  const { HERD_PROFILE, CODEHERD_PROFILE } = process.env;
  const profile = HERD_PROFILE && existsSync(fileOf(HERD_PROFILE)) ? HERD_PROFILE : CODEHERD_PROFILE || usual;
  if (!profile) return undefined;
  const file = tomlKeys(fileOf(profile));
  if (!file) {
    const names = listIfPresent(profiles).map((name) => basename(name, ".toml"));
    throw new HerdError(
      "usage",
      `codeherd has no profile "${profile}".${didYouMean(profile, names)}\nWrite it as ${shortPath(fileOf(profile))}.`,
    );
  }
  const reason = `the profile "${profile}" takes its place`;
  for (const key of ["projects", "agents"]) main.decline(key, reason);
  for (const key of ["projects_dir", "agent"]) defaults.decline(key, reason);
  return { file, profile, notes: main.notes() };
}

export function codeherdProfile(): string | undefined {
  return activeFile()?.profile;
}

function readAgent(agents: Keys, name: string): Table {
  const agent = agents.table(name);
  const env = agent.map("env", (values, variable) => verbatim(values.text(variable) ?? ""));
  agent.becomes("env", { env });
  return { cmd: verbatim(agent.text("cmd") || name), args: agent.texts("args")?.map(verbatim), env };
}

function projectValues(project: Keys, name: string, folder: string, profile: string | undefined): Table {
  const session = `${profile ? `${verbatim(profile)}-` : ""}{{ .SessionName }}`;
  const hooks = project.table("hooks");
  return {
    base: project.text("default_branch") || undefined,
    worktree_dir: `../${verbatim(basename(folder))}__worktrees/{{ .Slug }}`,
    mode: "session",
    session_name: session,
    layout: "solo",
    files: project.texts("files")?.map(verbatim),
    ports: { range: PORTS },
    hooks: Object.fromEntries(HOOKS.map((hook) => [hook, verbatim(hooks.text(hook) ?? "") || undefined])),
    env: {
      CODEHERD_SESSION: session,
      CODEHERD_SESSION_NAME: session,
      CODEHERD_PROJECT: verbatim(name),
      CODEHERD_BRANCH: "{{ .Branch }}",
      CODEHERD_REPO: verbatim(project.need("repo")),
      CODEHERD_CLONE_DIR: '{{ env "HERD_ROOT" }}',
      CODEHERD_WORKTREE_PATH: "{{ .WorktreePath }}",
      CODEHERD_PROFILE: profile && verbatim(profile),
    },
  };
}

/** One reading for each project that codeherd's config names. */
export function readCodeherd(): Reading[] {
  const active = activeFile();
  if (!active) return [];
  const { file, profile } = active;
  const defaults = file.table("defaults");
  const projectsDir = expandPath(defaults.text("projects_dir") || "~/projects", home());
  const shared = { agent: defaults.text("agent") || undefined, agents: file.map("agents", readAgent) };
  const projects = file.table("projects");
  const found = projects.names().flatMap((name) => {
    const project = projects.table(name);
    const repo = project.text("repo");
    if (!repo) {
      projects.decline(name, 'without a "repo" it has no folder');
      return [];
    }
    const folder = join(projectsDir, repositoryPlace(repo));
    const layer = layerOf(file.origin, { ...shared, ...projectValues(project, name, folder, profile) });
    return [{ layers: [layer], entry: { name, repo, folder, values: layer.values } }];
  });
  const notes = [...active.notes, ...file.notes()];
  return found.map((reading) => ({ ...reading, notes }));
}
