import { EXIT, explain, HerdError } from "../system/errors.ts";
import { LOG_LEVELS, logFailure, logPath, setLogLevel } from "../system/log.ts";
import { shortPath } from "../system/paths.ts";
import { didYouMean } from "../system/wording.ts";
import { type Call, makeCall } from "./call.ts";
import type { Command } from "./command.ts";
import { checkArity, findCommand, parseArguments } from "./parse.ts";
import type { Terminal } from "./terminal.ts";

export function applyGlobalFlags(call: Call): void {
  const given = call.option("log-level");
  const level = LOG_LEVELS.find((known) => known === given?.toLowerCase().replace("warning", "warn"));
  if (given !== undefined && !level) throw call.usage(`--log-level must be one of ${LOG_LEVELS.join(", ")}.`);
  if (level) setLogLevel(level);
  // As a variable, it also reaches every hook and pane.
  if (call.option("profile")) process.env.HERD_PROFILE = call.option("profile");
}

async function withoutCommand(
  [first, second]: readonly string[],
  rest: readonly string[],
  terminal: Terminal,
): Promise<number> {
  const { COMMANDS } = await import("./table/all.ts");
  const { familyHelp, overview } = await import("./help.ts");
  const wantsHelp = rest.includes("--help") || rest.includes("-h");
  if (first === undefined) {
    if (!wantsHelp && terminal.interactive) return dispatch(["dashboard", ...rest], terminal);
    const stray = rest.find((word) => /^-/.test(word) && !/^--(project|profile|log-level)/.test(word));
    if (stray && !wantsHelp)
      throw new HerdError("usage", `${stray} needs a command.\n"herd --help" lists them.`);
    terminal.print(overview(COMMANDS));
    return EXIT.done;
  }
  if (first === "help") return dispatch([...(second ? [second] : []), ...rest, "--help"], terminal);
  const family = COMMANDS.filter(({ name, group }) => group && name.startsWith(`${first} `));
  if (family.length > 0 && wantsHelp) {
    terminal.print(familyHelp(first, family));
    return EXIT.done;
  }
  if (family.length > 0 && second === undefined)
    throw new HerdError("usage", `"${first}" needs a second word.\n${familyHelp(first, family)}`);
  const wrong = family.length > 0 ? `${first} ${second}` : first;
  const names = (family.length > 0 ? family : COMMANDS.filter(({ group }) => group)).map(({ name }) => name);
  throw new HerdError(
    "usage",
    `There is no command "${wrong}".${didYouMean(wrong, names)}\n"herd --help" lists them.`,
  );
}

/** The parts of the table with the commands that must start fastest come first, and spare loading the rest. */
const PARTS: readonly (() => Promise<readonly Command[]>)[] = [
  async () => (await import("./table/dashboard.ts")).DASHBOARD_COMMANDS,
  async () => (await import("./table/workspaces.ts")).WORKSPACES_COMMANDS,
  async () => (await import("./table/agents.ts")).AGENTS_COMMANDS,
  async () => (await import("./table/safety.ts")).SAFETY_COMMANDS,
];

async function lookUp(argv: readonly string[]): Promise<ReturnType<typeof findCommand>> {
  for (const part of PARTS) {
    const found = findCommand(await part(), argv);
    if (found.command) return found;
  }
  return findCommand((await import("./table/all.ts")).COMMANDS, argv);
}

/** Runs one command line, and gives its exit code. A failure is thrown. */
export async function dispatch(argv: readonly string[], terminal: Terminal): Promise<number> {
  const { command, words, rest } = await lookUp(
    argv.length === 0 && terminal.interactive ? ["dashboard"] : argv,
  );
  if (!command) return withoutCommand(words, rest, terminal);
  const parsed = parseArguments(command, rest);
  if (parsed.flags.has("help")) {
    terminal.print((await import("./help.ts")).commandHelp(command));
    return EXIT.done;
  }
  checkArity(command, parsed);
  const call = makeCall(command, parsed, terminal);
  applyGlobalFlags(call);
  return (await (await command.load())(call)) ?? EXIT.done;
}

/** Shows a failure, logs its stack, and gives its exit code. */
export function reportFailure(thrown: unknown, terminal: Terminal): number {
  const error = explain(thrown);
  const logged = logFailure(error);
  terminal.error(
    error.kind === "failed" && logged ? `${error.message}\nLog: ${shortPath(logPath())}` : error.message,
  );
  return EXIT[error.kind];
}
