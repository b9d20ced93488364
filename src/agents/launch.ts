/** What herd wants of an agent that it is about to start. */
export interface LaunchRequest {
  /** Which adapter serves it: "claude", "codex", "gemini", "opencode", or any other name for the generic one. */
  readonly kind: string;
  /** The program and arguments from the config. */
  readonly command: readonly string[];
  readonly prompt?: string;
  readonly rolePrompt: string;
  /** Carry on this pane's last conversation, if there was one and the agent can. */
  readonly resume: boolean;
  /** Private to this pane, and kept from one launch to the next. The pane has it as HERD_PANE_DIR. */
  readonly folder: string;
  /** The folder that holds `herd` and `herd-state`, as the agent will see it. */
  readonly bin: string;
  /** The pane's whole environment. */
  readonly env: Readonly<Record<string, string>>;
}

export interface Launch {
  readonly command: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** What could not go on the command line, and must arrive as the agent's first mail. */
  readonly firstMail?: string;
}

export function planLaunch(request: LaunchRequest): Launch {
  return { command: request.command, env: {}, firstMail: request.prompt };
}
