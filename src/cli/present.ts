// Words and tables that several commands share.
import type { Ports } from "../ports/leases.ts";
import { visibleLine } from "../system/wording.ts";
import type { WorkspaceState } from "../workspace/outline.ts";
import { STATE_MARKS } from "../workspace/outline.ts";
import { PAINT_MARK, type Terminal } from "./terminal.ts";

export function stateLabel(terminal: Terminal, state: WorkspaceState): string {
  const [symbol, style] = STATE_MARKS[state];
  return terminal.paint(style, `${symbol} ${state}`);
}

/** A port that answers has a mark. */
export function portsLabel(ports: Ports, listening: readonly string[]): string {
  return Object.entries(ports)
    .map(([name, port]) => `${name}:${port}${listening.includes(name) ? "✓" : ""}`)
    .join(" ");
}

const NARROW = /^[ -~●◆○◌✕·✓↑↓…]*$/;

/** Rows in aligned columns, without those columns that are empty in every row. Cells may be painted. */
export async function table(
  terminal: Terminal,
  head: readonly string[] | undefined,
  rows: readonly (readonly string[])[],
): Promise<string> {
  const paintCodes = new RegExp(`${PAINT_MARK}\\[\\d+m`, "g");
  const all = head ? [head.map((title) => terminal.paint("dim", title)), ...rows] : rows;
  const used = (all[0] ?? []).map((_, at) => at).filter((at) => rows.some((row) => row[at]));
  const lines = all.map(() => "");
  for (const at of used) {
    let cells = all.map((row) => row[at] ?? "");
    // A whole column is tested at once, since most need neither escapes nor the large tables of wide characters.
    const isPlain = (): boolean => NARROW.test(cells.join("").replace(paintCodes, ""));
    if (!isPlain()) cells = cells.map(visibleLine);
    const measure = isPlain() ? undefined : (await import("../system/width/measure.ts")).textWidth;
    const sizes = cells.map((cell) => {
      const bare = cell.includes(PAINT_MARK) ? cell.replace(paintCodes, "") : cell;
      return measure ? measure(bare) : bare.length;
    });
    const width = sizes.reduce((most, size) => Math.max(most, size), 0) + 2;
    cells.forEach((cell, row) => {
      lines[row] += cell + " ".repeat(width - (sizes[row] ?? 0));
    });
  }
  return used.length > 0 ? lines.map((line) => line.trimEnd()).join("\n") : "";
}
