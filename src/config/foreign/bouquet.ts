import { existsSync } from "node:fs";
import { join } from "node:path";
import { explain } from "../../system/errors.ts";
import { realPath } from "../../system/files.ts";
import { expandPath, home } from "../../system/paths.ts";
import { quote } from "../../system/shell.ts";
import { type Format, readStored, writeStored } from "../../system/store.ts";
import { parseTemplate } from "../../template/parse.ts";
import type { Table } from "../check.ts";
import { BOUQUET_CHOICE, REPOSITORY_FILES, userFolder } from "../other-tools.ts";
import { folderName, type ProjectPlace } from "../user-file.ts";
import { type Keys, tomlKeys } from "./keys.ts";
import { layerOf, type Reading, verbatim } from "./reading.ts";

/** The name and `--config` that `bouquet start` was given. Later commands must see the same project. */
export interface BouquetChoice {
  readonly name?: string;
  readonly config?: string;
}

export interface BouquetReading extends Reading {
  readonly name: string;
  readonly tasksFile: string;
}

const CHOICE: Format<{ choice: BouquetChoice }> = { version: 1, empty: () => ({ choice: {} }) };
const ENV_FILES = [".env", ".env.local", ".envrc"];
const BASH_ONLY = /\[\[ |<\(|<<<|\bpipefail\b/;

export function keepBouquetChoice({ commonDir }: ProjectPlace, choice: BouquetChoice): void {
  writeStored(join(commonDir, BOUQUET_CHOICE), CHOICE, { choice });
}

/** bouquet's `{{ }}` expressions, as herd's. */
function template(keys: Keys, key: string, command: string, name: string): string {
  const fields: Readonly<Record<string, string>> = {
    BOUQUET_WORKTREE_INDEX: ".Index",
    BOUQUET_WORKTREE_BRANCH: ".Branch",
    BOUQUET_WORKTREE_PATH: ".WorktreePath",
    BOUQUET_PROJECT_NAME: JSON.stringify(name),
  };
  const word = (found: string): string => {
    if (/^["']/.test(found)) return JSON.stringify(found.slice(1, -1));
    return Object.hasOwn(fields, found)
      ? (fields[found] ?? "")
      : keys.fail(key, `uses ${found}, which is not one of ${Object.keys(fields).join(", ")}`);
  };
  const text = command.replace(
    /\{\{(.*?)\}\}/gs,
    (_, inner: string) => `{{ ${inner.trim().replace(/"[^"]*"|'[^']*'|\b[A-Za-z_]\w*/g, word)} }}`,
  );
  try {
    parseTemplate(text, key);
  } catch (error) {
    keys.fail(key, `has a broken expression: ${explain(error).message.replace(/^.*?:\d+: |\.$/g, "")}`);
  }
  return text;
}

function agentValues(agent: Keys): Table {
  const definition = (keys: Keys, command: string): Table => ({
    cmd: verbatim(command),
    args: keys.texts("args")?.map(verbatim),
  });
  const profiles = (agent.tables("profiles") ?? []).map(
    (profile) => [profile.need("name"), definition(profile, profile.need("command"))] as const,
  );
  const wanted = agent.text("default_profile") ?? "claude";
  const plain = definition(agent, agent.text("command") || "claude");
  return profiles.some(([name]) => name === wanted)
    ? { agent: wanted, agents: Object.fromEntries(profiles) }
    : { agent: "default", agents: { default: plain, ...Object.fromEntries(profiles) } };
}

/** bouquet runs its stock install commands in any project, and goes on when they fail. */
function installCommand(bootstrap: Keys, key: string, stock: string): string {
  const command = bootstrap.text(key) ?? stock;
  return command === stock
    ? `${stock} || echo "${stock} failed; going on without it" >&2`
    : verbatim(command);
}

function bootstrapValues(file: Keys, name: string, root: string): Table {
  const bootstrap = file.table("bootstrap");
  const languages = file.table("project").table("languages");
  const commands = (key: string): string[] | undefined =>
    bootstrap.texts(key)?.map((command) => {
      if (BASH_ONLY.test(command)) bootstrap.note(key, "seems to need bash, and herd runs it with sh");
      return template(bootstrap, key, command.replace(/(^|&& |; )source /gm, "$1. "), name);
    });
  const listed = bootstrap.texts("copy_env_files") ?? ENV_FILES;
  // Few projects have all of the stock files, and herd warns of each that is missing.
  const present = listed.filter((path) => !ENV_FILES.includes(path) || existsSync(join(root, path)));
  const version = bootstrap.text("python_version");
  const python = [
    version ? `uv python pin ${verbatim(quote(version))}` : "",
    installCommand(bootstrap, "python_deps_command", "uv sync"),
  ];
  const node = installCommand(bootstrap, "node_deps_command", "pnpm install");
  const [usesPython, usesNode] = [languages.flag("python") ?? true, languages.flag("javascript") ?? false];
  return {
    files: present.length > 0 || listed.length === 0 ? present.map(verbatim) : undefined,
    clone: (bootstrap.flag("use_cow_clone") ?? true) && usesNode ? ["node_modules"] : undefined,
    install: [...(usesPython ? python : []), usesNode ? node : ""].filter(Boolean),
    direnv: bootstrap.flag("direnv_allow") === false ? false : undefined,
    hooks: {
      "pre-install": commands("setup_commands"),
      "post-install": commands("post_deps_commands"),
      "pre-remove": commands("teardown_commands"),
    },
  };
}

function taskValues(queue: Keys): Table {
  return {
    backend: queue.choice("backend", ["local", "github"]),
    label: queue.text("label_filter") ?? "bouquet",
    branch_prefix: queue.text("auto_branch_prefix"),
    concurrency: queue.integer("max_autopilot_concurrency", 1, 100),
    auto_complete: queue.flag("autopilot_auto_complete"),
  };
}

export function readBouquet(place: ProjectPlace): BouquetReading | undefined {
  const { choice } = readStored(join(place.commonDir, BOUQUET_CHOICE), CHOICE);
  const own = join(place.root, REPOSITORY_FILES.bouquet[0]);
  const folder = userFolder("bouquet");
  const usersFile = folder && join(folder, "config.toml");
  const path = [choice.config, own, usersFile].find((candidate) => candidate && existsSync(candidate));
  const file = path ? tomlKeys(path) : undefined;
  if (!file) return undefined;

  const project = file.table("project");
  if (realPath(expandPath(project.text("repo_path") || ".", place.root)) !== place.root) {
    if (path === usersFile && path !== choice.config) return undefined;
    project.decline("repo_path", "herd uses the repository that it is run in");
  }
  const given = project.text("name");
  const name = choice.name || given || folderName(place);
  const [tmux, queue] = [file.table("tmux"), file.table("task_queue")];
  const values = {
    ...agentValues(file.table("agent")),
    base: project.text("base_branch") ?? "main",
    worktree_dir: "../.bouquet-worktrees/{{ .Slug }}",
    mode: "window",
    session_name: verbatim(`${tmux.text("session_prefix") ?? "bouquet"}-${name}`),
    layout: "bouquet",
    layouts: { bouquet: { arrange: tmux.text("layout") || "services-top", panes: [{ role: "agent" }] } },
    ...bootstrapValues(file, name, place.root),
    services: file.tables("services")?.map((service) => ({
      name: service.need("name"),
      command: template(service, "command", service.need("command"), name),
    })),
    tasks: taskValues(queue),
    env: {
      BOUQUET_WORKTREE_INDEX: "{{ .Index }}",
      BOUQUET_WORKTREE_BRANCH: "{{ .Branch }}",
      BOUQUET_WORKTREE_PATH: "{{ .WorktreePath }}",
      BOUQUET_PROJECT_NAME: verbatim(name),
    },
  };
  tmux.becomes("layout", { layouts: values.layouts });
  file.becomes("services", { services: values.services });
  const tasksFile = queue.text("sqlite_path") || join(home(), ".local/state/bouquet", `${name}.tasks.db`);
  // A file that --config names may lie in a repository too, and change with a pull.
  const layers = [layerOf(file.origin, values, path !== usersFile)];
  const general = path === usersFile && !choice.config && !choice.name;
  return { name, tasksFile: expandPath(tasksFile, place.root), layers, notes: file.notes(), general };
}
