// Turns a pane's plan into its command and its tmux options.
import { join } from "node:path";
import { agentNamed } from "../agents/catalogue.ts";
import { WAKE } from "../mail/wake.ts";
import { HerdError } from "../system/errors.ts";
import { makePrivateDir } from "../system/files.ts";
import { type Program, writeLaunchScript } from "../system/launch-script.ts";
import { expandPath } from "../system/paths.ts";
import { expandVariables } from "../system/shell.ts";
import { drawnLiteral, ifStill, type TmuxCommand } from "../system/tmux.ts";
import { environmentFor, NESTING_MARKS, type Variables } from "../workspace/environment.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import { encodeOption, setOptions } from "../workspace/panes.ts";
import { renderCommand, renderText } from "../workspace/render.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { launchAgent } from "./agent-start.ts";
import type { PanePlan } from "./layout.ts";

export interface StartOptions {
  /** The first agent's first prompt. */
  readonly prompt?: string;
  /** Agents carry on their last conversation. */
  readonly resume: boolean;
  readonly caller: Variables;
}

export interface PreparedPane {
  readonly plan: PanePlan;
  readonly command: readonly string[];
  readonly kind?: string;
  readonly firstMail?: string;
}

interface Contents extends Pick<PreparedPane, "kind" | "firstMail"> {
  readonly program: Program;
  readonly env: Variables;
}

async function agentContents(
  workspace: Workspace,
  plan: PanePlan & { type: "agent" },
  env: Variables,
  options: StartOptions,
): Promise<Contents> {
  const { role, briefing } = plan;
  const agent = agentNamed(workspace.project.config, plan.agent);
  const command: string[] = [];
  for (const word of [...agent.command, ...(plan.args ?? [])]) {
    // Variables first, so that a rendered value such as a branch called $HOME stays as it is.
    const template = word.replace(/\{\{.*?\}\}|\$\w+|\$\{\w+\}/gs, (part) =>
      part.startsWith("$") ? `{{ ${JSON.stringify(expandVariables(part, env))} }}` : part,
    );
    const text = await renderText(workspace, `agents.${agent.name}`, template, env);
    command.push(word.startsWith("~/") ? expandPath(text, "/") : text);
  }
  const launch = launchAgent(workspace, {
    ...options,
    role,
    briefing,
    kind: agent.kind,
    command,
    env,
    folder: paneFolder(workspace.project.commonDir, workspace.id, role),
  });
  const ifMissing = `herd: the agent's command "${command[0]}" was not found${plan.container ? " in the container" : ""}.\nInstall it or correct the config, then run "herd open".`;
  return {
    program: { command: launch.command, ifMissing },
    env: { ...env, ...launch.env },
    kind: agent.kind,
    firstMail: launch.firstMail,
  };
}

async function contentsOf(
  workspace: Workspace,
  plan: PanePlan,
  env: Variables,
  options: StartOptions,
): Promise<Contents> {
  if (plan.type === "agent") return agentContents(workspace, plan, env, options);
  const script = await renderCommand(
    workspace,
    plan.role,
    (plan.type === "shell" ? plan.first : plan.command) ?? "",
    env,
  );
  const program: Program = plan.type === "shell" ? { shellAfter: script.code } : { script: script.code };
  return { program, env: { ...env, ...script.env } };
}

/** What the pane runs on the host: its program, or the relay that runs that program in the container. */
async function hostContents(workspace: Workspace, plan: PanePlan, options: StartOptions): Promise<Contents> {
  const { role } = plan;
  const own = plan.type === "agent" ? agentNamed(workspace.project.config, plan.agent).env : undefined;
  const env = await environmentFor(workspace, { role, own, caller: options.caller });
  if (!plan.container) return contentsOf(workspace, plan, env, options);

  const { planPaneInside, writePaneInside } = await import("../container/pane-launch.ts");
  const inside = await planPaneInside(workspace, role, env, own);
  const contents = await contentsOf(workspace, plan, inside.env, options);
  const { isInteractiveShell } = await import("../mail/foreground.ts");
  // From the host, nothing shows that a shell has the pane, and it would run the mail that is typed into it.
  if (
    plan.type === "agent" &&
    "command" in contents.program &&
    isInteractiveShell(contents.program.command)
  ) {
    throw new HerdError(
      "usage",
      `The agent of "${role}" is a shell, which cannot take mail in a container.\nFor a shell, use --shell, or a pane with no agent.`,
    );
  }
  const program = writePaneInside(workspace, role, { ...inside, env: contents.env }, contents.program);
  return { ...contents, program, env };
}

export async function preparePane(
  workspace: Workspace,
  plan: PanePlan,
  options: StartOptions,
): Promise<PreparedPane> {
  const folder = paneFolder(workspace.project.commonDir, workspace.id, plan.role);
  makePrivateDir(folder);
  const { program, env, kind, firstMail } = await hostContents(workspace, plan, options);
  // Marks what must end with the workspace even if it left its pane. What the person starts in a shell is theirs.
  const owner: Variables = plan.type === "shell" ? {} : { HERD_OWNER: workspace.id };
  const command = writeLaunchScript(join(folder, "launch.sh"), {
    cwd: workspace.path,
    env: { ...env, ...owner, HERD_PANE_DIR: folder },
    unset: NESTING_MARKS,
    program,
  });
  return { plan, command, kind, firstMail };
}

export function identityOptions(workspace: Workspace): Record<string, string> {
  return {
    "@herd_id": workspace.id,
    "@herd_project": encodeOption(workspace.project.commonDir),
    "@herd_workspace": workspace.branch,
  };
}

/**
 * For a program that is the pane's own process, and so has no script to wait for its output. Only while a pane
 * has a pipe does tmux look for unread output before it closes the pane. It refuses a pipe to a dead one.
 */
function keepLastOutput(target: string): TmuxCommand {
  return ifStill(target, { "#{pane_dead}": 0 }, [["pipe-pane", "-t", target, "exec cat >/dev/null"]]);
}

/** These must be in the same tmux call as the pane's start, or a program that fails at once takes its pane along. */
export function markPane(workspace: Workspace, target: string, { plan, kind }: PreparedPane): TmuxCommand[] {
  const isAgent = plan.type === "agent";
  const options = setOptions("-p", target, {
    "remain-on-exit": plan.type === "shell" ? "off" : "on",
    ...identityOptions(workspace),
    "@herd_role": plan.role,
    "@herd_title": drawnLiteral(plan.role),
    "@herd_type": plan.type,
    ...(isAgent && {
      "@herd_kind": kind,
      "@herd_agent": encodeOption(plan.agent),
      "@herd_state": "starting",
      "@herd_since": String(Math.floor(Date.now() / 1000)),
    }),
  });
  options.push(["set", "-pF", "-t", target, "@herd_pid", "#{pane_pid}"]);
  if (isAgent || plan.container) options.push(keepLastOutput(target));
  return isAgent
    ? [
        ...options,
        ["set-hook", "-p", "-t", target, "pane-died", `set -p @herd_state exited ; ${WAKE.join(" ")}`],
      ]
    : options;
}
