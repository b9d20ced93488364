// Turns a line into the bytes for one kind of terminal.
import type { Environment } from "../../system/process.ts";
import { graphemes, type Line, NARROW, STYLE, widthOf } from "./text.ts";

export interface Abilities {
  readonly colour: boolean;
  readonly unicode: boolean;
}

export function abilitiesOf({ NO_COLOR, LC_ALL, LC_CTYPE, LANG, TMUX }: Environment): Abilities {
  const locale = LC_ALL || LC_CTYPE || LANG;
  return { colour: !NO_COLOR, unicode: locale ? /utf-?8/i.test(locale) : !!TMUX };
}

const PLAIN_FORMS: Readonly<Record<string, string>> = {
  "-": "─━╌–—",
  "|": "│┃",
  "+": "╭╮╰╯├└┌┐┘┤✓",
  "*": "●",
  "!": "◆",
  o: "○",
  "~": "◌…",
  x: "✕",
  ".": "·",
  "^": "↑",
  v: "↓",
  ">": "›→❯⇡",
  "<": "←↵",
  "@": "✉",
  "#": "█",
};
const ASCII = new Map(
  Object.entries(PLAIN_FORMS).flatMap(([plain, all]) => [...all].map((one) => [one, plain] as const)),
);

function inAscii(text: string): string {
  const plain = (part: string): string => {
    const letter = part.normalize("NFD")[0] ?? "";
    return ASCII.get(part) ?? (/[ -~]/.test(letter) ? letter : "?").repeat(widthOf(part));
  };
  return /^[ -~]*$/.test(text) ? text : graphemes(text).map(plain).join("");
}

function withoutColour(style: string): string {
  if (style === STYLE.selected) return STYLE.reverse;
  const rest = style.replace(/\b[34]8;(5;\d+|2;\d+;\d+;\d+)/g, "");
  return rest
    .split(";")
    .filter((code) => code.length === 1)
    .join(";");
}

/** `row` counts from 0. */
export function ink(line: Line, row: number, { colour, unicode }: Abilities): string {
  let [bytes, current, column, erase] = ["", "", 0, ""];
  for (const { text, style, width } of line) {
    if (text === "") continue;
    const wanted = colour ? style : withoutColour(style);
    if (wanted !== current) bytes += `\x1b[0${wanted && `;${wanted}`}m`;
    current = wanted;
    column += width;
    bytes += unicode ? text : inAscii(text);
    if (unicode && !NARROW.test(text)) {
      // Terminals disagree on the width of some emoji. Saying where the next span starts keeps the columns true.
      bytes += `\x1b[${column + 1}G`;
      erase = "\x1b[2K";
    }
  }
  return `\x1b[${row + 1}H${erase}${bytes}\x1b[0m`;
}
