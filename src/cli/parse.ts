import mri from "mri";
import { HerdError } from "../system/errors.ts";
import { didYouMean } from "../system/wording.ts";
import { type Command, type Flag, GLOBAL_FLAGS } from "./command.ts";

export interface Parsed {
  readonly positional: readonly string[];
  /** How many of those stood before "--", if there was one. */
  readonly dashesAt?: number;
  /** Each flag that was given, with its values. One that takes none has "". */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export function usageOf({ name, args = [] }: Command): string {
  return ["herd", name, ...args].join(" ");
}

export function usageError(command: Command, problem: string): HerdError {
  return new HerdError(
    "usage",
    `${problem}\nUsage: ${usageOf(command)}   ("herd ${command.name} --help" says more)`,
  );
}

/** "- item" and "--- a heading" are text, though they start with a dash. */
function looksLikeFlag(word: string): boolean {
  return /^--?[A-Za-z][\w-]*(=|$)/.test(word);
}

export function flagFor(
  word: string,
  flags: Readonly<Record<string, Flag>>,
): [name: string, flag: Flag] | undefined {
  const [given] = word.split("=");
  return Object.entries(flags).find(
    ([name, { short }]) => given === `--${name}` || (short && given === `-${short}`),
  );
}

/** Finds the command's name among the words, past any global flags before it. */
export function findCommand(
  commands: readonly Command[],
  argv: readonly string[],
): { command?: Command; words: string[]; rest: string[] } {
  const rest = [...argv];
  const words: string[] = [];
  for (let at = 0; at < rest.length && words.length < 2; ) {
    const word = rest[at] ?? "";
    if (looksLikeFlag(word)) {
      at += flagFor(word, GLOBAL_FLAGS)?.[1].value && !word.includes("=") ? 2 : 1;
      continue;
    }
    words.push(...rest.splice(at, 1));
    const command = commands.find(({ name }) => name === words.join(" "));
    if (command) return { command, words, rest };
  }
  return { words, rest };
}

export function parseArguments(command: Command, argv: readonly string[]): Parsed {
  const known = { ...GLOBAL_FLAGS, ...command.flags };
  const positional: string[] = [];
  // mri guesses: it reads "007" as 7, "--no-open" as a negation and a value such as "-x" as a flag.
  // So it gets each flag in one spelling, with a mark before the name and the value.
  const spelt: string[] = [];
  const words = [...argv];
  let dashesAt: number | undefined;
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === "--") {
      dashesAt = positional.length;
      positional.push(...words.splice(0));
    } else if (!looksLikeFlag(word)) positional.push(word);
    else {
      const found = flagFor(word, known);
      if (!found) {
        const hint = didYouMean(
          word,
          Object.keys(known).map((name) => `--${name}`),
        );
        throw usageError(
          command,
          `"${command.name}" has no flag ${word}.${hint} Put "--" before text that starts with a dash.`,
        );
      }
      const [name, flag] = found;
      const inline = /=(.*)/s.exec(word)?.[1];
      if (!flag.value && inline !== undefined) throw usageError(command, `--${name} takes no value.`);
      const value = flag.value ? (inline ?? words.shift()) : "";
      if (value === undefined)
        throw usageError(command, `--${name} needs a value: --${name} <${flag.value}>.`);
      spelt.push(`--:${name}=:${value}`);
    }
  }
  const { _, ...given } = mri<Record<string, string | string[]>>(spelt);
  const flags = new Map(
    Object.entries(given).map(([name, values]) => [
      name.slice(1),
      [values].flat().map((value) => value.slice(1)),
    ]),
  );
  return { positional, dashesAt, flags };
}

export function checkArity(command: Command, { positional }: Parsed): void {
  const args = command.args ?? [];
  const missing = args.filter((arg) => arg.startsWith("<"))[positional.length];
  if (missing) throw usageError(command, `${missing} is missing.`);
  if (positional.length > args.length && !args.at(-1)?.includes("…")) {
    throw usageError(
      command,
      `"${positional[args.length]}" is one argument too many. Put text that has spaces in quotes.`,
    );
  }
}
