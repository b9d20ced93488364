// The environment of a workspace's hooks and panes.
import { join } from "node:path";
import { portVariable } from "../ports/choose.ts";
import { GIT_LOCATION_VARIABLES } from "../system/git.ts";
import { BIN_DIR, LAUNCHER } from "../system/paths.ts";
import type { Environment } from "../system/process.ts";
import { isVariableName } from "../system/shell.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import { heldPorts } from "./ports.ts";
import { renderText, sessionName } from "./render.ts";
import type { Workspace } from "./workspace.ts";

export type Variables = Readonly<Record<string, string>>;

/** An agent that finds these believes that it runs inside another, and may refuse to start. */
export const NESTING_MARKS: readonly string[] = [
  "CLAUDECODE",
  "CLAUDE_CODE_ENTRYPOINT",
  "CLAUDE_CODE_SESSION_ID",
  "CLAUDE_CODE_SSE_PORT",
  "CLAUDE_PROJECT_DIR",
  "CODEX_SANDBOX",
  "CODEX_SANDBOX_NETWORK_DISABLED",
  "CODEX_THREAD_ID",
  "GEMINI_CLI",
  "OPENCODE",
  ...GIT_LOCATION_VARIABLES,
];

/** What describes the caller's own shell or workspace, and would be wrong in another. */
const CALLERS_OWN =
  /^(_|PWD|OLDPWD|SHLVL|HERD_(PROJECT|BRANCH|WORKTREE|ROOT|INDEX|SESSION|ROLE|PANE_DIR|OWNER|PORT_.*|VALUE_.*|OWN|WAS_.*))$/;

/** The part of an environment that may pass to a hook or pane. */
export function inheritable(env: Environment = process.env): Variables {
  // What the caller's workspace set, such as its PORT or its .venv on the PATH, must not reach another.
  const undone = (env.HERD_OWN?.split(" ") ?? []).map((name) => [name, env[`HERD_WAS_${name}`]]);
  const passes = (name: string): boolean =>
    isVariableName(name) && !CALLERS_OWN.test(name) && !NESTING_MARKS.includes(name);
  return Object.fromEntries(
    Object.entries({ ...env, ...Object.fromEntries(undone) }).filter(
      (entry): entry is [string, string] => entry[1] !== undefined && passes(entry[0]),
    ),
  );
}

export const STORED_VARIABLES: Format<{ variables: Variables }> = {
  version: 1,
  empty: () => ({ variables: {} }),
};

/** `caller`: whoever last opened the window, for a pane that restarts unattended. `exported`: by the install hooks. */
export type KeptVariables = "caller" | "exported";

export function keptVariables(workspace: Workspace, which: KeptVariables): Variables {
  return readStored(join(workspace.folder, `${which}-env.json`), STORED_VARIABLES).variables;
}

export function keepVariables(workspace: Workspace, which: KeptVariables, variables: Variables): void {
  writeStored(join(workspace.folder, `${which}-env.json`), STORED_VARIABLES, { variables });
}

/** herd's own variables, which win over every other source. */
export function herdVariables(workspace: Workspace, role = ""): Variables {
  const ports = Object.entries(heldPorts(workspace)).map(([name, port]) => [
    portVariable(name),
    String(port),
  ]);
  return {
    HERD_PROJECT: workspace.project.name,
    HERD_BRANCH: workspace.branch,
    HERD_WORKTREE: workspace.path,
    HERD_ROOT: workspace.project.root,
    HERD_INDEX: String(workspace.record.index),
    HERD_SESSION: sessionName(workspace),
    HERD_ROLE: role,
    HERD_BIN: LAUNCHER,
    HERD_NODE: process.execPath,
    ...Object.fromEntries(ports),
  };
}

export async function renderVariables(
  workspace: Workspace,
  key: string,
  values: Variables,
  env: Environment,
): Promise<Variables> {
  const rendered: Record<string, string> = {};
  for (const [name, value] of Object.entries(values)) {
    rendered[name] = await renderText(workspace, `${key}.${name}`, value, { ...env, ...rendered });
  }
  return rendered;
}

export interface EnvironmentOptions {
  readonly role?: string;
  /** An agent's own `env`, not yet rendered. */
  readonly own?: Variables;
  /** Default: herd's own environment, as far as it is inheritable. */
  readonly caller?: Variables;
}

/** Later wins: the caller's, `[env]`, what the install hooks exported, the agent's own, herd's. */
export async function environmentFor(
  workspace: Workspace,
  { role, own = {}, caller = inheritable() }: EnvironmentOptions = {},
): Promise<Variables> {
  const known = { ...caller, ...herdVariables(workspace, role) };
  const shared = {
    ...(await renderVariables(workspace, "env", workspace.project.config.env, known)),
    ...keptVariables(workspace, "exported"),
  };
  const added: Variables = {
    ...shared,
    ...(await renderVariables(workspace, "agent env", own, { ...known, ...shared })),
  };
  const changed = Object.keys(added).filter((name) => added[name] !== caller[name]);
  const path = (added.PATH ?? caller.PATH ?? "/usr/bin:/bin").split(":");
  return {
    ...caller,
    ...added,
    ...herdVariables(workspace, role),
    HERD_OWN: changed.join(" "),
    ...Object.fromEntries(
      changed.flatMap((name) => (name in caller ? [[`HERD_WAS_${name}`, caller[name]]] : [])),
    ),
    PATH: [BIN_DIR, ...path.filter((folder) => folder !== BIN_DIR)].join(":"),
  };
}
