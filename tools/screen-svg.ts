// Draws what `tmux capture-pane -e` printed as SVG, cell by cell.
import { createRequire } from "node:module";
import { readCaptured } from "../src/dashboard/terminal/captured.ts";
import { graphemes, widthOf } from "../src/dashboard/terminal/text.ts";

// text.ts loads its width tables with the `require` that the bundle has.
globalThis.require = createRequire(new URL("../src/dashboard/terminal/text.ts", import.meta.url));

export interface Theme {
  readonly ground: string;
  readonly text: string;
  /** The terminal's first eight colours. */
  readonly colours: readonly string[];
}

export const DARK: Theme = {
  ground: "#16181d",
  text: "#d5d9e0",
  colours: ["#16181d", "#f07178", "#8fce7a", "#e8c26c", "#4f86d9", "#c792ea", "#63c5d4", "#ffffff"],
};

const [CELL_WIDTH, CELL_HEIGHT, BASELINE, MARGIN] = [9, 17, 13, 10];

function colourOf(codes: readonly string[], pattern: RegExp, theme: Theme): string | undefined {
  return theme.colours[Number(codes.findLast((code) => pattern.test(code))?.at(-1))];
}

export function screenSvg(captured: string, columns: number, theme = DARK): string {
  const lines = readCaptured(captured.replace(/\n$/, ""));
  const [grounds, glyphs]: [string[], string[]] = [[], []];
  for (const [row, line] of lines.entries()) {
    let x = MARGIN;
    const y = MARGIN + row * CELL_HEIGHT;
    for (const { text, style, width } of line) {
      const codes = style.split(";");
      const pair = [
        colourOf(codes, /^[39]\d$/, theme) ?? theme.text,
        colourOf(codes, /^(4|10)\d$/, theme) ?? theme.ground,
      ];
      const [fill, ground] = codes.includes("7") ? pair.reverse() : pair;
      const bar = (top: number, height: number, colour?: string): string =>
        `<rect x="${x}" y="${top}" width="${width * CELL_WIDTH}" height="${height}" fill="${colour}"/>`;
      if (ground !== theme.ground) grounds.push(bar(y, CELL_HEIGHT, ground));
      if (codes.includes("4")) glyphs.push(bar(y + BASELINE + 2, 1, fill));
      const look = `fill="${fill}"${codes.includes("1") ? ' font-weight="bold"' : ""}${codes.includes("2") ? ' opacity=".55"' : ""}`;
      for (const glyph of graphemes(text)) {
        const escaped = glyph.replace(/[&<>]/g, (raw) => `&#${raw.charCodeAt(0)};`);
        if (glyph !== " ") glyphs.push(`<text x="${x}" y="${y + BASELINE}" ${look}>${escaped}</text>`);
        x += widthOf(glyph) * CELL_WIDTH;
      }
    }
  }
  const size = `width="${columns * CELL_WIDTH + 2 * MARGIN}" height="${lines.length * CELL_HEIGHT + 2 * MARGIN}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, monospace" font-size="15">
<rect ${size} rx="8" fill="${theme.ground}"/>${grounds.join("")}${glyphs.join("")}</svg>\n`;
}
