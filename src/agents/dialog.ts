import { unwrap } from "./screen.ts";

export interface Choice {
  readonly label: string;
  /** The tmux key names that pick it. */
  readonly keys: readonly string[];
}

export interface Dialog {
  readonly kind: "permission" | "trust" | "login" | "question";
  /** What it asks, with the command or file in question. */
  readonly text: string;
  readonly choices: readonly Choice[];
  /** The choice that allows this one action and no more. Only a recognised permission dialog has it. */
  readonly yesOnce?: Choice;
}

const MARKER = /^\s*[❯›●>] (?=\S)/;
const NUMBERED = /^\s*(?:[❯›●>] +)?(\d)\. +(\S.*)$/;

const labelColumn = (line: string): number => line.replace(/[❯›●>]/, " ").search(/\S/);

/** The keys that move a selection from one place to another and confirm it. */
export function keysToSelect(from: number, to: number, [back, forth] = ["Up", "Down"]): string[] {
  return [...Array<string>(Math.abs(to - from)).fill(to < from ? back : forth), "Enter"];
}

function numberedChoices(lines: readonly string[]): { start: number; choices: Choice[] } | undefined {
  const start = lines.findLastIndex((line) => NUMBERED.exec(line)?.[1] === "1");
  if (start < 0) return undefined;
  const indent = labelColumn(lines[start] ?? "");
  const choices: Choice[] = [];
  for (const line of lines.slice(start)) {
    const [, digit, label] = NUMBERED.exec(line) ?? [];
    const last = choices.at(-1);
    if (digit && label) choices.push({ label, keys: [digit] });
    else if (last && labelColumn(line) > indent)
      choices.splice(-1, 1, { ...last, label: unwrap([last.label, line]) });
  }
  return { start, choices };
}

function markedChoices(lines: readonly string[]): { start: number; choices: Choice[] } | undefined {
  const selected = lines.findLastIndex((line) => MARKER.test(line));
  if (selected < 0) return undefined;
  const isOther = (line: string): boolean => labelColumn(line) !== labelColumn(lines[selected] ?? "");
  const start = lines.findLastIndex((line, row) => row < selected && isOther(line)) + 1;
  const end = [...lines, ""].findIndex((line, row) => row > selected && isOther(line));
  const choices = lines.slice(start, end).map((line, index) => ({
    label: line.replace(MARKER, "").trim(),
    keys: keysToSelect(selected - start, index),
  }));
  return { start, choices };
}

/** The lines of a dialog, without its frame and its blank lines. */
export function dialogText(lines: readonly string[]): string {
  const content = lines.map((line) => line.replace(/^[\s│]+|[\s│]+$/g, ""));
  return content.filter((line) => !/^[─╌╭╮╰╯]*$/.test(line)).join("\n");
}

function kindOf(text: string): Dialog["kind"] {
  if (/\btrust/i.test(text)) return "trust";
  return /\b(sign|log) ?in\b|API key|authenticat/i.test(text) ? "login" : "question";
}

/** Reads a dialog that offers a list. It asks permission only if its text and its first choice both match. */
export function readDialog(
  lines: readonly string[],
  permission?: { readonly asks: RegExp; readonly yes: RegExp },
): Dialog | undefined {
  const list = numberedChoices(lines) ?? markedChoices(lines);
  if (!list || list.choices.length < 2) return undefined;
  const { choices } = list;
  const text = dialogText(lines.slice(0, list.start));
  const [first] = choices;
  if (first && permission?.asks.test(unwrap([text])) && permission.yes.test(first.label)) {
    return { kind: "permission", text, choices, yesOnce: first };
  }
  return { kind: kindOf(unwrap([text, ...choices.map((choice) => choice.label)])), text, choices };
}
