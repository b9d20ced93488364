// The values that an argument of each kind can have here and now.
import { basename, join } from "node:path";
import { installedAgents, NO_AGENT } from "../../agents/catalogue.ts";
import { loadUserConfig } from "../../config/load.ts";
import type { Config } from "../../config/schema.ts";
import { configuredProjects } from "../../config/sources.ts";
import { layoutNames } from "../../lifecycle/layout.ts";
import { listSnapshots } from "../../lifecycle/snapshots/store.ts";
import { USER } from "../../mail/message.ts";
import { listIfPresent } from "../../system/files.ts";
import { git } from "../../system/git.ts";
import { LOG_LEVELS } from "../../system/log.ts";
import { configDir } from "../../system/paths.ts";
import { storedTasks } from "../../tasks/list.ts";
import { knownProjects } from "../../workspace/known-projects.ts";
import { AGENT_STATES, listPanes } from "../../workspace/panes.ts";
import { heldPorts } from "../../workspace/ports.ts";
import type { Project } from "../../workspace/project.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";

type Source = (project: Project | undefined, word: string) => readonly string[] | Promise<readonly string[]>;

const configOf = (project: Project | undefined): Config => project?.config ?? loadUserConfig().config;

const workspaces: Source = async (project) =>
  (project ? await listWorkspaces(project) : []).map(({ branch }) => branch);

async function refs(project: Project | undefined, ...places: string[]): Promise<string[]> {
  if (!project) return [];
  const listing = await git(project.root, ["for-each-ref", "--format=%(refname:lstrip=2)", ...places]);
  return listing.split("\n").filter((name) => name && !name.endsWith("/HEAD"));
}

/** `<workspace>:<role>` is offered once the workspace is typed, which keeps the first list short. */
async function addresses(project: Project | undefined, word: string): Promise<string[]> {
  if (!project) return [];
  const [all, listed] = await Promise.all([listWorkspaces(project), listPanes()]);
  const panes = listed.filter((pane) => pane.project === project.commonDir && pane.role);
  const typed = all.find(({ branch }) => word.startsWith(`${branch}:`));
  if (typed)
    return panes
      .filter(({ workspaceId }) => workspaceId === typed.id)
      .map(({ role }) => `${typed.branch}:${role}`);
  const roles = panes
    .filter(({ type, role }) => type === "agent" && role !== "agent")
    .map(({ role }) => role);
  return [...all.map(({ branch }) => branch), ...roles, USER];
}

const SOURCES: Readonly<Record<string, Source>> = {
  workspace: workspaces,
  source: workspaces,
  target: workspaces,
  address: addresses,
  role: (project) => configOf(project).team.roles.map(({ name }) => name),
  agent: (project) => [...Object.keys(configOf(project).agents), ...installedAgents(), NO_AGENT],
  layout: (project) => layoutNames(configOf(project)),
  service: (project) => configOf(project).services.map(({ name }) => name),
  port: async (project) =>
    (project ? await listWorkspaces(project) : []).flatMap((workspace) => Object.keys(heldPorts(workspace))),
  project: async () => [...(await configuredProjects()), ...(await knownProjects())].map(({ name }) => name),
  profile: () => listIfPresent(join(configDir(), "profiles")).map((file) => basename(file, ".toml")),
  branch: async (project) => [
    ...(await refs(project, "refs/heads")),
    ...(await refs(project, "refs/remotes")).map((name) => name.replace(/^[^/]+\//, "")),
  ],
  ref: (project) => refs(project, "refs/heads", "refs/remotes", "refs/tags"),
  task: (project) => (project ? storedTasks(project) : []).map(({ id }) => id),
  snapshot: (project) => (project ? listSnapshots(project, () => {}) : []).map(({ branch }) => branch),
  state: () => AGENT_STATES,
  "log-level": () => LOG_LEVELS,
};

export function wantsFiles(kind: string): boolean {
  return /^(file|dir|folder|path)\b/.test(kind);
}

/** `on|off` lists its own values, and `url-or-project` has those of the kind that it names. */
export async function valuesOf(
  kind: string,
  project: Project | undefined,
  word: string,
): Promise<readonly string[]> {
  const parts = kind.split(/ ?\| ?|-or-/);
  const source = Object.entries(SOURCES).find(([name]) => parts.includes(name))?.[1];
  return source ? source(project, word) : parts.length > 1 ? parts : [];
}
