import { COMPLETION_SCRIPTS, FILES, SHELLS, type Shell } from "../../setup/completion-scripts.ts";
import { splitWords } from "../../system/shell.ts";
import type { Call } from "../call.ts";
import { COMMANDS } from "../table/all.ts";
import { findProject } from "../whereabouts.ts";
import { valuesOf, wantsFiles } from "./values.ts";
import { type Choice, type Line, readLine, whatIsWanted } from "./wanted.ts";

function shellOf(call: Call): Shell {
  const shell = SHELLS.find((known) => known === call.args[0]);
  if (!shell)
    throw call.usage(`There are completions for ${SHELLS.join(", ")}, and none for "${call.args[0]}".`);
  return shell;
}

/** bash inserts a choice as it is, and in place of only `tail`: what follows the last ":", "=" or open quote. */
function forBash(value: string, { word, openQuote }: Line, tail: string): string {
  const typed = openQuote ? tail : (splitWords(tail)[0] ?? "");
  const rest = value.slice(word.length - typed.length);
  if (openQuote === "'") return rest.replaceAll("'", "'\\''");
  if (openQuote) return rest.replace(/["\\$`]/g, "\\$&").replaceAll("!", '"\\!"');
  return rest.replace(/[^\w./:=@%+,\u0080-\uffff-]/g, "\\$&");
}

function spell(shell: Shell, { value, doc }: Choice, line: Line, tail: string): string {
  if (shell === "bash") return forBash(value, line, tail);
  const [name, divider] = shell === "zsh" ? [value.replace(/[\\:]/g, "\\$&"), ":"] : [value, "\t"];
  return doc ? `${name}${divider}${doc}` : name;
}

export async function script(call: Call): Promise<void> {
  call.terminal.print(COMPLETION_SCRIPTS[shellOf(call)]);
}

export async function complete(call: Call): Promise<void> {
  const shell = shellOf(call);
  const line = readLine(call.args[1] ?? "");
  const { choices, kind, lead, given } = whatIsWanted(COMMANDS, line);
  if (kind && wantsFiles(kind)) return call.terminal.print(FILES);
  if (given.get("profile")) process.env.HERD_PROFILE = given.get("profile");
  const values = kind
    ? await valuesOf(kind, await findProject(given.get("project")), line.word.slice(lead.length))
    : [];
  const all: Choice[] = [...choices, ...[...new Set(values)].map((value) => ({ value: lead + value }))];
  // zsh and fish do their own matching, which may be looser.
  const offered = all.filter(({ value }) => shell !== "bash" || value.startsWith(line.word));
  call.terminal.print(
    offered.map((choice) => spell(shell, choice, line, call.args[2] ?? line.word)).join("\n"),
  );
}
