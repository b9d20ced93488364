// A pane's program starts from a private script. So no secret is on a command line, nothing is typed into
// a shell, and tmux's limit of 16 KB a command does not apply.
import { replaceFile } from "./files.ts";
import { quote, quoteAll } from "./shell.ts";

export type Program =
  /** It becomes the pane's own process. */
  | { readonly command: readonly string[]; readonly ifMissing: string }
  /** Shell code, with which the pane ends. */
  | { readonly script: string }
  /** The user's own shell, after some shell code if there is any. */
  | { readonly shellAfter: string | undefined };

export interface LaunchScript {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string>>;
  /** Variables that the tmux server may hold, and the pane must not. */
  readonly unset: readonly string[];
  readonly program: Program;
}

/** tmux sets the first of these for each pane, and bash as `sh` will not have the others assigned. */
const NOT_OURS =
  /^(TERM|TERM_PROGRAM(_VERSION)?|TMUX|TMUX_PANE|SHELL|COLUMNS|LINES|SHELLOPTS|BASHOPTS|BASH_VERSINFO|E?UID|PPID|OPTIND|IFS)$/;

export function exportLines(env: LaunchScript["env"]): string[] {
  return Object.entries(env)
    .filter(([name]) => !NOT_OURS.test(name))
    .map(([name, value]) => `export ${name}=${quote(value)}`);
}

/**
 * tmux drops what it has not read when a pane's process ends. So this discards unread keys, asks the terminal
 * for its status, and waits up to ten seconds for the answer, which comes after all earlier output is read.
 */
const AWAIT_OUTPUT =
  "{ command -p stty -icanon -echo min 0 time 0 && command -p cat >/dev/null && command -p stty time 100 && " +
  "printf '\\033[5n' && command -p dd count=1 >/dev/null; } 2>/dev/null";

/** Ctrl-C ends the code, and the lines after it still run. */
const runLines = (code: string): string[] => ["trap : INT", `/bin/sh -c ${quote(code)}`];

export function programLines(program: Program): string[] {
  // tmux scrolls a dead pane up by one line, which would hide a reason on the first: so that line is empty.
  if ("command" in program) {
    const explain = `printf '\\n%s\\n' ${quote(program.ifMissing)}; ${AWAIT_OUTPUT}; exit 127`;
    return [
      `command -v ${quote(program.command[0] ?? "")} >/dev/null || { ${explain}; }`,
      `exec ${quoteAll(program.command)}`,
    ];
  }
  if ("script" in program)
    return ["echo", ...runLines(program.script), 'set -- "$?"', AWAIT_OUTPUT, 'exit "$1"'];
  // Not a login shell: /etc/profile would reset the PATH that the caller gave.
  return [...(program.shellAfter ? runLines(program.shellAfter) : []), 'exec "${SHELL:-/bin/sh}"'];
}

/** Writes a script that deletes itself as it starts, and gives the pane's command. */
export function writeLaunchScript(path: string, { cwd, env, unset, program }: LaunchScript): string[] {
  const lines = [
    'command -p rm -f -- "$0"',
    `unset ${unset.join(" ")}`,
    ...exportLines(env),
    `cd ${quote(cwd)} || exit`,
    ...programLines(program),
  ];
  replaceFile(path, `${lines.join("\n")}\n`);
  return ["/bin/sh", path];
}
