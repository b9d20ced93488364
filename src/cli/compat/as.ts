// Takes another tool's command line, and runs herd's.
import { installedBuild } from "../../system/build-info.ts";
import { HerdError } from "../../system/errors.ts";
import { didYouMean } from "../../system/wording.ts";
import { type Call, makeCall } from "../call.ts";
import type { Command } from "../command.ts";
import { checkArity, findCommand, type Parsed, parseArguments } from "../parse.ts";
import { applyGlobalFlags, dispatch } from "../run.ts";
import { type Mapping, passed } from "./mapping.ts";

const TOOLS: Readonly<Record<string, () => Promise<readonly Mapping[]>>> = {
  ch: async () => (await import("./codeherd.ts")).CODEHERD,
  zproj: async () => (await import("./zproj.ts")).ZPROJ,
  bouquet: async () => (await import("./bouquet.ts")).BOUQUET,
  swarm: async () => (await import("./swarm.ts")).SWARM,
  "swarmforge.sh": async () => (await import("./swarmforge.ts")).SWARMFORGE,
  swarmtools: async () => (await import("./swarmtools.ts")).SWARMTOOLS,
};

function usageOf(tool: string, { name, args = [], flags = {} }: Mapping): string {
  const shown = Object.entries(flags).map(([flag, { value }]) => `[--${flag}${value ? ` ${value}` : ""}]`);
  return [tool, name, ...args, ...shown].filter(Boolean).join(" ");
}

function help(tool: string, mappings: readonly Mapping[]): string {
  const lines = mappings.map((mapping) => `  ${usageOf(tool, mapping)}\n      ${mapping.summary}`);
  return [`This is herd, taking the commands of ${tool}. "herd --help" lists its own.`, "", ...lines].join(
    "\n",
  );
}

/** codeherd's -p may stand before the command, where only a global flag can. */
function withLongProfile(words: readonly string[]): string[] {
  return words.map((word, at) => (word === "-p" && !words.slice(0, at).includes("--") ? "--profile" : word));
}

function parse(tool: string, command: Command & Mapping, rest: readonly string[]): Parsed {
  try {
    const parsed = parseArguments({ ...command, name: `${tool} ${command.name}`.trim() }, rest);
    if (!parsed.flags.has("help")) checkArity(command, parsed);
    return parsed;
  } catch (error) {
    if (!(error instanceof HerdError)) throw error;
    throw new HerdError("usage", `${error.message.split("\n")[0]}\nUsage: ${usageOf(tool, command)}`);
  }
}

export async function run({ args: [tool = "", ...given], terminal, usage }: Call): Promise<number> {
  const mappings = Object.hasOwn(TOOLS, tool) ? await TOOLS[tool]?.() : undefined;
  if (!mappings) throw usage(`herd cannot stand in for "${tool}".${didYouMean(tool, Object.keys(TOOLS))}`);
  if (given[0] === "--version" || (tool === "ch" && given[0] === "version")) {
    terminal.print(`herd ${installedBuild().version}`);
    return 0;
  }
  const argv = tool === "ch" ? withLongProfile(given) : given;
  const commands = mappings.map((mapping) => ({ ...mapping, example: "", load: async () => run }));
  const found = findCommand(commands, argv);
  const command = commands.find(({ name }) => name === (found.command?.name ?? ""));
  const isUnknown = !found.command && found.words.length > 0 && !command?.args;
  if (argv[0] === "help" || (!found.command && argv.some((word) => /^(--help|-h)$/.test(word)))) {
    terminal.print(help(tool, mappings));
    return 0;
  }
  if (!command || isUnknown) {
    const wrong = found.words.join(" ");
    const problem = wrong ? `herd has nothing for "${tool} ${wrong}".` : "A command is missing.";
    throw new HerdError("usage", `${problem}\n${help(tool, mappings)}`);
  }

  const call = makeCall(command, parse(tool, command, found.command ? found.rest : argv), terminal);
  if (call.flag("help")) {
    terminal.print(help(tool, [command]));
    return 0;
  }
  if (tool === "ch" && call.flag("profile")) process.env.CODEHERD_PROFILE = call.option("profile");
  applyGlobalFlags({
    ...call,
    option: (name) => (name === "profile" && tool === "ch" ? undefined : call.option(name)),
  });
  const line = await command.to(call);
  return line ? dispatch([...passed(call, "project"), ...line], terminal) : 0;
}
