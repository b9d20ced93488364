// What is particular to starting an agent in a pane.
import { type Launch, planLaunch } from "../agents/launch.ts";
import { BIN_DIR } from "../system/paths.ts";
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

export function launchAgent(_workspace: Workspace, start: AgentStart): Launch {
  return planLaunch({ ...start, rolePrompt: start.briefing ?? "", bin: BIN_DIR });
}

/** Runs once panes have started, with the agents among them. */
export async function afterPanesStart(
  _workspace: Workspace,
  _agents: readonly StartedAgent[],
): Promise<void> {}
