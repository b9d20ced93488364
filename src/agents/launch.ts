import { adapterFor } from "./adapters.ts";
import { FILES, removeFile, writeFile } from "./pane-folder.ts";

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
  /** It shows its prompt before it has loaded the conversation, and mail typed then would go without it. */
  readonly resumesLate?: boolean;
}

/** Linux allows one argument 128 KiB, and a role prompt may share it. */
const MAX_ARGUMENT_BYTES = 100_000;

/** Agents run a prompt that starts with "!" as a shell command, and one with "/" as a command of their own. */
function fitsCommandLine({ prompt = "", rolePrompt }: LaunchRequest): boolean {
  return !/^\s*[!/]|\0/.test(prompt) && Buffer.byteLength(prompt + rolePrompt) <= MAX_ARGUMENT_BYTES;
}

export function planLaunch(request: LaunchRequest): Launch {
  const prompt = request.prompt?.trim() ? request.prompt : undefined;
  const direct = fitsCommandLine(request) ? prompt : undefined;
  const roleFile = writeFile(request.folder, FILES.role, request.rolePrompt);
  const launch = adapterFor(request.kind).launch({ ...request, prompt: direct });
  const firstMail = direct ? launch.firstMail : prompt;
  if ((prompt && !firstMail) || launch.resumesLate) writeFile(request.folder, FILES.prompted, "");
  else removeFile(request.folder, FILES.prompted);
  return { ...launch, env: { HERD_ROLE_FILE: roleFile, ...launch.env }, firstMail };
}
