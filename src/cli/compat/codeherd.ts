import { existsSync } from "node:fs";
import { configuredProjects } from "../../config/sources.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { didYouMean } from "../../system/wording.ts";
import { knownProjects, namedProject, rememberProject } from "../../workspace/known-projects.ts";
import { projectAt } from "../../workspace/project.ts";
import { summarise } from "../../workspace/summary.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";
import { stateLabel, table } from "../present.ts";
import { FORCE_FLAG, FROM_FLAG, type Mapping, passed } from "./mapping.ts";

const WORKSPACE = ["<project>", "<branch>"];
const SHELL_FLAG = { shell: { doc: "A shell in place of the agent." } };
const SESSION_FLAGS = {
  agent: { value: "agent", doc: "The agent to start." },
  attach: { doc: "Go to the session." },
  ...FROM_FLAG,
};

function on({ args: [project = "", branch = ""] }: Call, ...command: string[]): string[] {
  return [...command, `--project=${project}`, "--", branch];
}

/** herd lists the projects that it has worked in, and codeherd all that are cloned. */
async function rememberCloned(): Promise<void> {
  for (const { folder } of await configuredProjects()) {
    const project = folder && existsSync(folder) ? await projectAt(folder) : undefined;
    if (project) await rememberProject(project);
  }
}

async function listSessions({ args: [name], terminal }: Call): Promise<void> {
  await rememberCloned();
  const rows: string[][] = [];
  for (const project of name ? [await namedProject(name)] : await knownProjects()) {
    for (const { branch, window, state } of await summarise(await listWorkspaces(project)))
      if (window) rows.push([project.name, branch, state ? stateLabel(terminal, state) : ""]);
  }
  if (rows.length === 0) terminal.done("No session is open.");
  else terminal.print(await table(terminal, ["PROJECT", "BRANCH", "STATE"], rows));
}

async function showProject({ args: [name = ""], terminal }: Call): Promise<void> {
  const projects = await configuredProjects();
  const found = projects.find((project) => project.name === name);
  if (!found) {
    const names = projects.map((project) => project.name);
    throw new HerdError("usage", `There is no project "${name}".${didYouMean(name, names)}`);
  }
  const { repo = "", folder = "", values } = found;
  const rows = [
    ["project", name],
    ["repo", repo],
    ["branch", String(values.base ?? "")],
    ["path", shortPath(folder)],
    ["cloned", existsSync(folder) ? "yes" : "no"],
  ];
  terminal.print(await table(terminal, undefined, rows));
}

export const CODEHERD: readonly Mapping[] = [
  { name: "", summary: "herd dashboard", to: () => ["dashboard"] },
  { name: "list project", summary: "herd projects", to: () => ["projects"] },
  { name: "show project", args: ["<project>"], summary: "Its URL, branch and folder.", to: showProject },
  {
    name: "clone project",
    args: ["<project>"],
    summary: "herd clone",
    to: ({ args }) => ["clone", "--", ...args],
  },
  {
    name: "list worktree",
    args: ["[project]"],
    summary: "herd ls",
    async to({ args: [name] }) {
      await rememberCloned();
      return ["ls", name ? `--project=${name}` : "--all"];
    },
  },
  {
    name: "create worktree",
    args: WORKSPACE,
    flags: SESSION_FLAGS,
    summary: "herd new --no-open",
    to: (call) =>
      on(call, "new", ...passed(call, "from", "agent"), ...(call.flag("attach") ? [] : ["--no-open"])),
  },
  {
    name: "delete worktree",
    args: WORKSPACE,
    flags: FORCE_FLAG,
    summary: "herd rm --keep-branch",
    to: (call) => on(call, "rm", "--keep-branch", ...passed(call, "force")),
  },
  { name: "list session", args: ["[project]"], summary: "The workspaces that are open.", to: listSessions },
  {
    name: "create session",
    args: WORKSPACE,
    flags: { ...SESSION_FLAGS, ...SHELL_FLAG },
    summary: "herd new --detach",
    to: (call) =>
      on(
        call,
        "new",
        ...passed(call, "from", "agent", "shell"),
        ...(call.flag("attach") ? [] : ["--detach"]),
      ),
  },
  // codeherd may have an agent's session and a shell's. herd has one, so --shell chooses nothing.
  {
    name: "attach session",
    args: WORKSPACE,
    flags: SHELL_FLAG,
    summary: "herd open",
    to: (call) => on(call, "open"),
  },
  {
    name: "show session",
    args: WORKSPACE,
    flags: SHELL_FLAG,
    summary: "herd show",
    to: (call) => on(call, "show"),
  },
  {
    name: "delete session",
    args: WORKSPACE,
    flags: { ...SHELL_FLAG, ...FORCE_FLAG },
    summary: "herd close",
    to: (call) => on(call, "close"),
  },
];
