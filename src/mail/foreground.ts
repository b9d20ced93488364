// What runs in a pane, where the name that tmux gives is not enough.
import { basename } from "node:path";
import { foregroundCommands } from "../system/foreground.ts";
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
  const commands = await foregroundCommands(pane.pid);
  return commands.length === 0 ? isShellName(pane.command) : commands.some(isInteractiveShell);
}
