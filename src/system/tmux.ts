import { HerdError } from "./errors.ts";
import { type Environment, type RunResult, run, runInTerminal } from "./process.ts";
import { randomWord } from "./random.ts";
import { visibleLine } from "./wording.ts";

// tmux matches a name by prefix and reads "." and ":" in one as separators. Ids have neither fault.
export type PaneId = `%${number}`;
export type WindowId = `@${number}`;
export type SessionId = `$${number}`;

export type TmuxCommand = readonly string[];

export interface TmuxOptions {
  /** For `load-buffer -`. */
  readonly input?: string;
  readonly env?: Environment;
}

/** tmux takes no longer a command line. More goes to it as a script. */
const MAX_ARGUMENT_BYTES = 16_000;

/** tmux 3.2 to 3.5 word it in these ways when there is no server, or it has no session yet. */
const NO_SERVER =
  /^(no server running|error connecting to .*\((No such file|Connection refused)|server exited|lost server|no sessions|no current target)/m;

/** Text for a place where tmux expands formats: a name, a folder, a message, a menu item. */
export function literal(text: string): string {
  // tmux keeps a run of # before [ as it is, for the styles that it draws later.
  return text.replace(/#+(\[)?/g, (hashes, bracket) => (bracket ? hashes : hashes + hashes));
}

/** Text for a message or label that tmux draws, where `#[` would start a style. */
export function drawnLiteral(text: string): string {
  return text.replaceAll("#", "##");
}

/** Text for `display-message`, which passes it through strftime too. */
export function messageLiteral(text: string): string {
  return drawnLiteral(visibleLine(text)).replaceAll("%", "%%");
}

/** One word inside a command that tmux will parse, such as a menu item's or a hook's. */
export function tmuxWord(text: string): string {
  return `"${text.replace(/["\\$~]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

/**
 * Commands that tmux runs only if each format of the pane still has the value that was seen. It tests and acts in
 * one step, so nothing can change in between.
 */
export function ifStill(
  target: string,
  seen: Readonly<Record<string, string | number>>,
  commands: readonly TmuxCommand[],
): TmuxCommand {
  const condition = `#{==:${Object.keys(seen).join("|")},${Object.values(seen).join("|")}}`;
  return [
    "if",
    "-F",
    "-t",
    target,
    condition,
    commands.map((command) => command.map(tmuxWord).join(" ")).join(" ; "),
  ];
}

function argumentsFor(commands: readonly TmuxCommand[]): string[] {
  // An argument that ends in ";" would end the command.
  const kept = (arg: string): string => (arg.endsWith(";") ? `${arg.slice(0, -1)}\\;` : arg);
  // -u, since tmux prints "_" for all that is not ASCII when the locale is not UTF-8.
  return ["-u", ...commands.flatMap((command, at) => [...(at > 0 ? [";"] : []), ...command.map(kept)])];
}

/** Runs commands in one call, and leaves the exit code to the caller. tmux stops at the first that fails. */
export function tryTmux(commands: readonly TmuxCommand[], options: TmuxOptions = {}): Promise<RunResult> {
  const args = argumentsFor(commands);
  // A server that this call starts would keep our folder, and so a removed worktree, in use.
  const cwd = "/";
  if (options.input !== undefined || Buffer.byteLength(args.join(" ")) < MAX_ARGUMENT_BYTES)
    return run("tmux", args, { ...options, cwd });
  const start = commands.some(([name]) => name === "new-session") ? [["start-server"]] : [];
  const input = `${commands.map((command) => command.map(tmuxWord).join(" ")).join(" ; ")}\n`;
  return run("tmux", argumentsFor([...start, ["source-file", "-"]]), { ...options, cwd, input });
}

export function tmuxFailure(result: RunResult): HerdError {
  return new HerdError("failed", `tmux failed: ${result.stderr.trim() || `exit code ${result.code}`}`);
}

/** Runs commands in one call, and gives their output without the last newline. */
export async function tmux(commands: readonly TmuxCommand[], options: TmuxOptions = {}): Promise<string> {
  if (commands.length === 0) return "";
  const result = await tryTmux(commands, options);
  if (result.code !== 0) throw tmuxFailure(result);
  return result.stdout.replace(/\n$/, "");
}

export function attach(session: SessionId): Promise<number> {
  return runInTerminal("tmux", ["attach-session", "-t", session]);
}

/** A listing command, and how to find its rows in the output of a call that may hold others too. */
export interface Query<Row> {
  readonly command: TmuxCommand;
  rows(output: string): Row[];
}

/** tmux 3.4 prints a backslash before each $ that could start a variable. How it prints this one tells. */
const DOLLAR = "$_";
const withPlainDollars = (printed: string): string => printed.replace(/\\(?=\$[A-Za-z_{])/g, "");

/** `fields` maps a name to a format, such as `{ id: "#{pane_id}" }`. A value may hold any text. */
export function query<Field extends string>(
  command: TmuxCommand,
  fields: Readonly<Record<Field, string>>,
): Query<Record<Field, string>> {
  // Printable, since tmux versions differ in how they escape control characters.
  const mark = randomWord(6);
  const [open, between, close] = [`<${mark}<`, `|${mark}|`, `>${mark}>`];
  const names = Object.keys(fields) as Field[];
  return {
    command: [...command, "-F", open + [DOLLAR, ...Object.values(fields)].join(between) + close],
    rows: (output) =>
      output
        .split(open)
        .slice(1)
        .map((row) => {
          const [dollar = DOLLAR, ...printed] = row.slice(0, row.indexOf(close)).split(between);
          const values = dollar === DOLLAR ? printed : printed.map(withPlainDollars);
          return Object.fromEntries(names.map((name, at) => [name, values[at] ?? ""])) as Record<
            Field,
            string
          >;
        }),
  };
}

/** Runs commands that only ask. With no server, the answer is empty. */
export async function askTmux(commands: readonly TmuxCommand[]): Promise<string> {
  const result = await tryTmux(commands);
  if (result.code !== 0 && !NO_SERVER.test(result.stderr)) throw tmuxFailure(result);
  return result.stdout;
}

export async function listRows<Row>(listing: Query<Row>): Promise<Row[]> {
  return listing.rows(await askTmux([listing.command]));
}

/** One format's value where the caller is, whatever text it holds. With no server, it is empty. */
export async function readFormat(format: string): Promise<string> {
  return (await listRows(query(["display-message", "-p"], { format })))[0]?.format ?? "";
}
