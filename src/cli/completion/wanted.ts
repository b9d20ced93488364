// Decides from the command table what may come next on a half-typed line.
import { splitWords } from "../../system/shell.ts";
import { type Command, type Flag, GLOBAL_FLAGS } from "../command.ts";
import { findCommand, flagFor } from "../parse.ts";

export interface Choice {
  readonly value: string;
  readonly doc?: string;
}

export interface Line {
  /** The whole words after the program's name. */
  readonly before: readonly string[];
  /** The word under the cursor, without its quoting. */
  readonly word: string;
  readonly openQuote: string;
}

export interface Wanted {
  readonly choices: readonly Choice[];
  /** The name of an argument or of a flag's value, such as "workspace". */
  readonly kind?: string;
  /** What stands before the value in the same word: `--agent=`. */
  readonly lead: string;
  /** The values of the flags so far. */
  readonly given: ReadonlyMap<string, string>;
}

export function readLine(line: string): Line {
  const bare = line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(['"]).*/gs, (_, open) => open ?? "x");
  const openQuote = /['"]$/.exec(bare)?.[0] ?? "";
  // The mark makes a word of a line that ends in a space, and takes up a last backslash.
  const [, ...before] = splitWords(`${line}\0${openQuote}`);
  return { word: before.pop()?.slice(0, -1) ?? "", before, openQuote };
}

function commandChoices(commands: readonly Command[], words: readonly string[]): Choice[] {
  const lead = words.map((word) => `${word} `).join("");
  const below = commands.filter(({ name, group }) => group && name.startsWith(lead));
  const split = below.map(({ name, summary }) => [...name.slice(lead.length).split(" "), summary]);
  return [...new Set(split.map(([first = ""]) => first))].map((value) => ({
    value,
    doc: split.flatMap(([first, second]) => (first === value ? second : [])).join(", "),
  }));
}

/** Some flags' values have a plain name such as "name", and then the flag's own says more. */
function kindOf([name, { value }]: [string, Flag]): string | undefined {
  return value && ["profile", "log-level"].includes(name) ? name : value;
}

function argumentAt({ name, args = [] }: Command, position: number): string | undefined {
  const last = args.at(-1);
  const kind = (args[position] ?? (last?.includes("…") ? last : undefined))?.replace(/[<>[\]…]/g, "");
  // "port <name>" names a port, and "service stop <name>" a service.
  return kind === "name" ? name.split(" ")[0] : kind;
}

export function whatIsWanted(commands: readonly Command[], { before, word }: Line): Wanted {
  const { command, words, rest } = findCommand(commands, before[0] === "help" ? before.slice(1) : before);
  const flags = { ...command?.flags, ...GLOBAL_FLAGS };
  const given = new Map<string, string>();
  const nothing = { choices: [], lead: "", given };
  let position = 0;
  let flagsEnded = false;
  for (let next = rest.shift(); next !== undefined; next = rest.shift()) {
    const [spelt = "", inline] = next.split(/=(.*)/s);
    const flag = flagsEnded ? undefined : flagFor(spelt, flags);
    if (flag) {
      const value = flag[1].value ? (inline ?? rest.shift()) : "";
      if (value === undefined) return { ...nothing, kind: kindOf(flag) };
      given.set(flag[0], value);
    } else if (next === "--" && !flagsEnded) flagsEnded = true;
    else position++;
  }

  if (word.startsWith("-") && !flagsEnded) {
    const [spelt = "", inline] = word.split("=");
    const flag = inline === undefined ? undefined : flagFor(spelt, flags);
    if (flag) return { ...nothing, kind: kindOf(flag), lead: `${spelt}=` };
    const offered = Object.entries(flags).filter(([name, { repeats }]) => repeats || !given.has(name));
    return { ...nothing, choices: offered.map(([name, { doc }]) => ({ value: `--${name}`, doc })) };
  }
  if (!command) return { ...nothing, choices: commandChoices(commands, words) };
  // --all stands in the place of the first argument.
  return { ...nothing, kind: argumentAt(command, position + (given.has("all") ? 1 : 0)) };
}
