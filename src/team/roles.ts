// Reads the team from the config, and words what each role is told.
import { extname, join, relative } from "node:path";
import { defaultAgent, NO_AGENT } from "../agents/catalogue.ts";
import { mayLeaveRepository } from "../config/sections/common.ts";
import type { RoleConfig } from "../config/sections/team.ts";
import type { PanePlan } from "../lifecycle/layout.ts";
import { checkBranchName } from "../lifecycle/start-point.ts";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, realPath, statIfPresent } from "../system/files.ts";
import { expandPath, isInside } from "../system/paths.ts";
import type { Project } from "../workspace/project.ts";

/** As a role's workspace, it means the main checkout, whatever its branch. */
export const MAIN = "main";
const LOGGER = "logger";

export interface Role {
  readonly name: string;
  readonly workspace: string;
  readonly pane: PanePlan;
}

function readPrompt({ root }: Project, name: string, key: string): string {
  const path = expandPath(name, root);
  // A path that says that it leaves the repository has waited for trust. A link has not.
  if (!mayLeaveRepository(name) && !isInside(root, realPath(path))) {
    throw new HerdError(
      "refused",
      `${name} links to a file outside the repository.\nName that file itself in ${key}.`,
    );
  }
  const text = readText(path);
  if (text === undefined)
    throw new HerdError("usage", `${name} is missing, and ${key} names it.\nWrite it, or correct the path.`);
  return text.trim();
}

function filesUnder(folder: string): string[] {
  const paths = listIfPresent(folder)
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name));
  return paths.flatMap((path) => (statIfPresent(path)?.isDirectory() ? filesUnder(path) : [path]));
}

/** The file, then its layers: the files of the same type in the folder of the same name. A worktree may lack them all. */
function readConstitution(project: Project): string[] {
  const name = project.config.team.constitution;
  if (!name) return [];
  const type = extname(name);
  const stem = name.slice(0, name.length - type.length);
  const folder = expandPath(stem, project.root);
  const layers = filesUnder(folder)
    .filter((path) => extname(path) === type)
    .map((path) => join(stem, relative(folder, path)));
  return [name, ...layers].map((file) => readPrompt(project, file, "team.constitution"));
}

export function workspaceOf({ name, workspace }: RoleConfig): string {
  return workspace ?? name;
}

export function agentOf({ config, root }: Project, { agent, command }: RoleConfig): string {
  return agent ?? (command ? NO_AGENT : defaultAgent(config, root));
}

function roster(project: Project, own: RoleConfig): string {
  const place = (role: RoleConfig): string =>
    workspaceOf(role) === MAIN ? "the main checkout" : `the branch ${workspaceOf(role)}`;
  const mates = project.config.team.roles.filter(
    (role) => role !== own && agentOf(project, role) !== NO_AGENT,
  );
  return [
    `# Your team\n\nYou are the ${own.name}, and you work in ${place(own)}. Reach the others by name:`,
    ...mates.map((role) => `- ${role.name}, in ${place(role)}`),
    "- user, the person",
    'To pass on committed work: herd team handoff <role> "<what to do with it>". It names your last commit, for them to merge.',
  ].join("\n");
}

function paneFor(project: Project, role: RoleConfig, constitution: readonly string[]): PanePlan {
  const { name, args, prompt_file } = role;
  const agent = agentOf(project, role);
  const prompt = prompt_file ? [readPrompt(project, prompt_file, `the role "${name}"`)] : [];
  if (agent !== NO_AGENT) {
    return {
      role: name,
      type: "agent",
      agent,
      args,
      briefing: [...constitution, ...prompt, roster(project, role)].join("\n\n"),
    };
  }
  const command = role.command ?? (name === LOGGER ? "exec herd team log --follow" : undefined);
  return command ? { role: name, type: "command", command } : { role: name, type: "shell" };
}

export function configuredRoles(project: Project): readonly RoleConfig[] {
  const { roles } = project.config.team;
  if (roles.length > 0) return roles;
  throw new HerdError("usage", `${project.name} has no team.\n"herd team init" writes one.`);
}

/** Every role, ready to start. Whatever is wrong with any of them is thrown before one has started. */
export function readRoles(project: Project): Role[] {
  const roles = configuredRoles(project);
  const constitution = readConstitution(project);
  return roles.map((role) => {
    checkBranchName(workspaceOf(role));
    return { name: role.name, workspace: workspaceOf(role), pane: paneFor(project, role, constitution) };
  });
}
