// Words and tables that several commands share.
import type { Ports } from "../ports/leases.ts";
import { visibleLine } from "../system/wording.ts";
import type { WorkspaceState } from "../workspace/summary.ts";
import { PAINT_MARK, type Style, type Terminal } from "./terminal.ts";

const STATES: Readonly<Record<WorkspaceState, readonly [symbol: string, style: Style]>> = {
  working: ["●", "green"],
  waiting: ["◆", "yellow"],
  idle: ["○", "blue"],
  starting: ["◌", "cyan"],
  preparing: ["◌", "cyan"],
  exited: ["✕", "red"],
  failed: ["✕", "red"],
  closed: ["·", "dim"],
};

export function stateLabel(terminal: Terminal, state: WorkspaceState): string {
  const [symbol, style] = STATES[state];
  return terminal.paint(style, `${symbol} ${state}`);
}

/** A port that answers has a mark. */
export function portsLabel(ports: Ports, listening: readonly string[]): string {
  return Object.entries(ports)
    .map(([name, port]) => `${name}:${port}${listening.includes(name) ? "✓" : ""}`)
    .join(" ");
}

/** Rows in aligned columns, without those columns that are empty in every row. Cells may be painted. */
export async function table(
  terminal: Terminal,
  head: readonly string[] | undefined,
  rows: readonly (readonly string[])[],
): Promise<string> {
  const paintCodes = new RegExp(`${PAINT_MARK}\\[\\d+m`, "g");
  const used = (_: string, column: number): boolean => rows.some((row) => row[column]);
  const cells = [...(head ? [head.map((title) => terminal.paint("dim", title))] : []), ...rows].map((row) =>
    row.filter(used).map(visibleLine),
  );
  const bare = cells.map((row) => row.map((cell) => cell.replace(paintCodes, "")));
  // Measuring wide characters needs large tables, which most output can do without.
  const isNarrow = bare.every((row) => /^[ -~●◆○◌✕·✓↑↓…]*$/.test(row.join("")));
  const measure = isNarrow
    ? (text: string): number => text.length
    : (await import("./width/measure.ts")).textWidth;
  const sizes = bare.map((row) => row.map((cell) => measure(cell)));
  const widths = (sizes[0] ?? []).map((_, column) =>
    sizes.reduce((most, row) => Math.max(most, row[column] ?? 0), 0),
  );
  const padded = cells.map((row, at) =>
    row.map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - (sizes[at]?.[column] ?? 0))),
  );
  return padded.map((row) => row.join("  ").trimEnd()).join("\n");
}
