// Decides what a request from inside a container may do. It is untrusted: a command is rebuilt, never passed on.
import { HerdError } from "../system/errors.ts";

export const MAX_REQUEST_BYTES: number = 2 * 1024 * 1024;

export interface Request {
  readonly program: "herd" | "herd-state";
  readonly args: readonly string[];
  readonly input: Buffer;
}

/** Each command that works inside, with its flags. One that ends in "=" takes a value. */
const ALLOWED: Readonly<Record<string, readonly string[]>> = {
  send: ["--all", "--wait", "--timeout="],
  ask: ["--all", "--timeout="],
  inbox: ["--all"],
  wait: ["--state=", "--timeout="],
  ls: [],
  "task done": [],
  "team handoff": ["--commit="],
};

const STATES = ["working", "waiting", "idle"];

function herdArguments(given: readonly string[]): string[] {
  const command = Object.keys(ALLOWED).find((name) =>
    name.split(" ").every((word, at) => given[at] === word),
  );
  if (!command) {
    throw new HerdError(
      "refused",
      `Inside a container, herd has only these commands: ${Object.keys(ALLOWED).join(", ")}.\nRun any other on the host.`,
    );
  }
  const verbs = command.split(" ");
  const words = given.slice(verbs.length);
  const allowed = [...(ALLOWED[command] ?? []), "--json", "--help"];
  const flags: string[] = [];
  const positional: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const flag = /^--?[A-Za-z][\w-]*(=|$)/.exec(word)?.[0];
    if (word === "--") positional.push(...words.splice(0));
    else if (!flag) positional.push(word);
    else if (allowed.includes(flag)) flags.push(word);
    else if (allowed.includes(`${flag}=`)) flags.push(`${flag}=${words.shift() ?? ""}`);
    else {
      throw new HerdError(
        "refused",
        `Inside a container, "${command}" has no flag ${flag.replace("=", "")}.\nPut "--" before text that starts with a dash.`,
      );
    }
  }
  return [...verbs, ...flags, "--", ...positional];
}

/** The file holds a count and so many words, each ended by NUL, and then the command's input. */
export function parseRequest(bytes: Buffer): Request {
  if (bytes.length > MAX_REQUEST_BYTES)
    throw new HerdError("usage", "The request is larger than the limit of 2 MiB.\nMake the text shorter.");
  let at = 0;
  const next = (): string => {
    const [start, end] = [at, bytes.indexOf(0, at)];
    if (end < 0) throw new HerdError("usage", "The request is cut short.\nRun the command again.");
    at = end + 1;
    return bytes.toString("utf8", start, end);
  };
  const count = Number(next());
  if (!Number.isInteger(count) || count < 1 || count > 10_000)
    throw new HerdError("usage", "A request must have 1 to 10,000 words.\nPut the text in quotes.");
  const [program, ...words] = Array.from({ length: count }, next);
  const input = bytes.subarray(at);
  if (program === "herd") return { program, args: herdArguments(words), input };
  if (program === "herd-state" && words.length === 1 && STATES.includes(words[0] ?? ""))
    return { program, args: words, input };
  throw new HerdError("usage", `usage: herd-state ${STATES.join("|")}`);
}
