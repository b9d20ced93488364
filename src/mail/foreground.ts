// What runs in a pane, where the name that tmux gives is not enough.
import { basename } from "node:path";
import { adapterFor } from "../agents/adapters.ts";
import { terminalProcesses } from "../system/foreground.ts";
import type { LivePane } from "./panes.ts";

const SHELL = /^-?(a|ba|c|da|fi|k|mk|tc|z|pw|xon|elvi)?sh$|^-?nu$/;

export const isShellName = (command: string): boolean => SHELL.test(basename(command));

/** A shell that was given no script and no `-c` reads its commands from the terminal. */
export function isInteractiveShell([program = "", ...args]: readonly string[]): boolean {
  if (basename(program) === "busybox") return isInteractiveShell(args);
  const words = args.filter(
    (arg, at) => !arg.startsWith("-") && !/^(--rcfile|--init-file|-[oO])$/.test(args[at - 1] ?? ""),
  );
  return isShellName(program) && (words.length === 0 || args.includes("-s"));
}

/** An agent may be a shell script, or be started by one, so a shell's name alone proves nothing. */
export async function isAtShell(pane: LivePane): Promise<boolean> {
  const processes = await terminalProcesses(pane.pid);
  if (processes.length === 0) return isShellName(pane.command);
  // herd cannot tell a generic agent's screen from that of a program which the person runs from such a shell.
  const evenBehind = adapterFor(pane.kind).blind && !pane.byHand;
  return processes.some(
    ({ args, leads, foreground }) => leads && (foreground || evenBehind) && isInteractiveShell(args),
  );
}
