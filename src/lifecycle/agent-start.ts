// What is particular to starting an agent in a pane.

import { dirname } from "node:path";
import { type Launch, planLaunch } from "../agents/launch.ts";
import { mailGuide } from "../agents/role-prompt.ts";
import { rememberRole } from "../mail/role-names.ts";
import { wakeWatcher } from "../mail/wake.ts";
import { LAUNCHER } from "../system/paths.ts";
import type { PaneId } from "../system/tmux.ts";
import type { Variables } from "../workspace/environment.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface AgentStart {
  readonly role: string;
  readonly kind: string;
  readonly command: readonly string[];
  readonly env: Variables;
  /** The pane's private folder. */
  readonly folder: string;
  /** More for its role prompt, such as a team's constitution. */
  readonly briefing?: string;
  readonly prompt?: string;
  readonly resume: boolean;
}

export interface StartedAgent {
  readonly pane: PaneId;
  readonly role: string;
  readonly firstMail?: string;
}

export function launchAgent(workspace: Workspace, start: AgentStart): Launch {
  rememberRole(workspace, start.role);
  const rolePrompt = [start.briefing, mailGuide(workspace.branch, start.role)].filter(Boolean).join("\n\n");
  return planLaunch({ ...start, rolePrompt, bin: dirname(start.env.HERD_BIN ?? LAUNCHER) });
}

/** Runs once panes have started, with the agents among them. `watched`: their tmux call had `watcherCommands` in it. */
export async function afterPanesStart(
  workspace: Workspace,
  agents: readonly StartedAgent[],
  watched = false,
): Promise<void> {
  for (const { role, firstMail } of agents) {
    if (firstMail?.trim()) (await import("../mail/queue.ts")).queueFirstMail(workspace, role, firstMail);
  }
  if (!watched) await wakeWatcher();
}
