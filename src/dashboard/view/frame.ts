// A bordered box, and the places in a picture that take a click.
import type { ListName, Tab } from "../model/state.ts";
import type { Size } from "../terminal/screen.ts";
import { clip, fit, type Line, lineWidth, STYLE, span } from "../terminal/text.ts";
import type { Box } from "./layout.ts";

export type Target =
  | { readonly panel: ListName | "detail"; readonly row?: number; readonly tab?: Tab }
  | { readonly option: number }
  | { readonly key: string };

export type Spot = Box & { readonly target: Target };

export interface Picture {
  readonly lines: readonly Line[];
  /** Later ones lie on top. */
  readonly spots: readonly Spot[];
}

export interface Framed {
  readonly title: Line;
  readonly footer?: Line;
  readonly border: string;
  /** Each is cut or padded to the room inside. */
  readonly rows: readonly Line[];
  /** For a scroll bar: the first row that is shown, of how many. */
  readonly scroll?: readonly [top: number, total: number];
}

export const borderStyle = (focused: boolean): string => (focused ? STYLE.green : STYLE.dim);

export function frame({ width, height }: Size, { title, footer = [], border, rows, scroll }: Framed): Line[] {
  const [inner, room] = [width - 2, height - 2];
  const padded = (line: Line): Line =>
    line.length > 0 ? [span(" "), ...clip(line, inner - 4), span(" ")] : [];
  const rule = (label: Line): string => "─".repeat(Math.max(0, inner - 1 - lineWidth(label)));
  const [top, total] = scroll ?? [0, 0];
  const length = total > room ? Math.max(1, Math.round((room * room) / total)) : 0;
  const start = length && Math.round((top / (total - room)) * (room - length));
  const [side, bar] = [span("│", border), span("┃", border)];
  const [head, foot] = [padded(title), padded(footer)];
  return [
    [span("╭─", border), ...head, span(`${rule(head)}╮`, border)],
    ...Array.from({ length: room }, (_, at) =>
      [side].concat(fit(rows[at] ?? [], inner), at >= start && at < start + length ? bar : side),
    ),
    [span(`╰${rule(foot)}`, border), ...foot, span("─╯", border)],
  ];
}

/** A title made of labels that each take a click. */
export function titleTabs(
  box: Box,
  tabs: readonly (readonly [Line, Target])[],
): { title: Line; spots: Spot[] } {
  let x = box.x + 3;
  const spots = tabs.map(([label, target]) => {
    const spot = { x, y: box.y, width: lineWidth(label), height: 1, target };
    x += spot.width + 3;
    return spot;
  });
  return {
    title: tabs.flatMap(([label], at) => (at > 0 ? [span(" · ", STYLE.dim), ...label] : label)),
    spots,
  };
}
