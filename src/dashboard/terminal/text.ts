// Styled text. All that is drawn is made by `span`, which is why no text can act on the terminal.
import { visibleLine } from "../../system/wording.ts";

export interface Span {
  readonly text: string;
  /** SGR parameters, such as "1;32". */
  readonly style: string;
  readonly width: number;
}

export type Line = readonly Span[];

/** The terminal's own eight colours, which its theme has made legible on its background. */
export const STYLE = {
  plain: "",
  bold: "1",
  dim: "2",
  reverse: "7",
  red: "31",
  green: "32",
  yellow: "33",
  blue: "34",
  magenta: "35",
  cyan: "36",
  key: "1;36",
  active: "1;32",
  alarm: "1;31",
  selected: "1;97;44",
} as const;

/** Latin letters, and the symbols that herd and the agents draw with: each is one column in every terminal. */
export const NARROW = /^[ -~\xa0-\xac\xae-\u024f\u2010-\u2027›←-⇿─-◼✓✕✉❯]*$/;

/** No terminal is this wide, and measuring a line of minified code would stall the keys. */
const LONGEST = 2000;

const measured = new Map<string, number>();
let segmenter: Intl.Segmenter | undefined;

export function graphemes(text: string): string[] {
  if (NARROW.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = measured.get(text);
  if (width === undefined) {
    // Loading the tables takes half as long as Node's start, and most first paints need none.
    const { textWidth } =
      require("../../system/width/measure.ts") as typeof import("../../system/width/measure.ts");
    const parts = graphemes(text);
    if (parts.length > 1) width = parts.reduce((sum, part) => sum + widthOf(part), 0);
    // The tables count ✔ and ⏺ as emoji, but terminals draw them as text unless a selector follows.
    else width = /^(?!\p{Emoji_Presentation})(?=\p{Emoji})[\u2000-\u2bff]$/u.test(text) ? 1 : textWidth(text);
    if (measured.size > 5000) measured.clear();
    measured.set(text, width);
  }
  return width;
}

export function span(raw: string, style: string = STYLE.plain): Span {
  if (NARROW.test(raw)) return { text: raw, style, width: raw.length };
  const text = visibleLine(raw.slice(0, LONGEST));
  return { text, style, width: widthOf(text) };
}

export function blank(columns: number): Span {
  const width = Math.max(0, columns);
  return { text: " ".repeat(width), style: STYLE.plain, width };
}

// This and `joined` run thousands of times before the first paint, where a plain loop is several times quicker.
export function lineWidth(line: Line): number {
  let sum = 0;
  for (let at = 0; at < line.length; at++) sum += (line[at] as Span).width;
  return sum;
}
export const restyled = (line: Line, style: string): Line => line.map((part) => ({ ...part, style }));

/** The longest start of a text that fits in `room` columns. */
function headOf(text: string, room: number): string {
  if (NARROW.test(text)) return text.slice(0, Math.max(0, room));
  let [head, used] = ["", 0];
  for (const part of graphemes(text)) {
    used += widthOf(part);
    if (used > room) break;
    head += part;
  }
  return head;
}

/** At most `width` columns. `mark` ends a line that lost something. */
export function clip(line: Line, width: number, mark = "…"): Line {
  if (lineWidth(line) <= width) return line;
  if (width < 1) return [];
  const kept: Span[] = [];
  let room = width - mark.length;
  for (const part of line) {
    if (part.width > room) return [...kept, span(headOf(part.text, room) + mark, part.style)];
    kept.push(part);
    room -= part.width;
  }
  return kept;
}

/** Exactly `width` columns. */
export function fit(line: Line, width: number, mark?: string): Line {
  const clipped = clip(line, width, mark);
  const short = width - lineWidth(clipped);
  return short > 0 ? clipped.concat(blank(short)) : clipped;
}

/** The columns from `start` on. Half of a wide character becomes a space. */
export function skip(line: Line, start: number): Line {
  let left = start;
  return line.flatMap((part) => {
    const cut = left;
    left -= part.width;
    if (cut <= 0) return [part];
    if (left >= 0) return [];
    const rest = part.text.slice(headOf(part.text, cut).length);
    return [span(widthOf(rest) > -left ? ` ${graphemes(rest).slice(1).join("")}` : rest, part.style)];
  });
}

/** Text of many lines, broken at spaces where it can be. */
export function wrap(text: string, width: number, style: string = STYLE.plain): Line[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines: Line[] = [];
    let rest = visibleLine(paragraph.replaceAll("\t", "    "));
    do {
      const head = headOf(rest.slice(0, 4 * width + 32), width) || rest.slice(0, 2);
      const space = head.length < rest.length ? rest.lastIndexOf(" ", head.length) : -1;
      const breaks = space > head.length / 2;
      lines.push([span(breaks ? rest.slice(0, space) : head, style)]);
      rest = rest.slice(breaks ? space + 1 : head.length);
    } while (rest);
    return lines;
  });
}

/** The parts that are not empty, with a gap between each two. */
export function joined(parts: readonly Line[], gap = " "): Line {
  const line: Span[] = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] as Line;
    if (lineWidth(part) === 0) continue;
    if (line.length > 0) line.push(span(gap));
    line.push(...part);
  }
  return line;
}
