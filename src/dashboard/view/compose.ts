// The whole screen, from the state.
import { branchSubject, LISTS, type State } from "../model/state.ts";
import type { Size } from "../terminal/screen.ts";
import { blank, fit, type Line, lineWidth, restyled, STYLE, skip, span } from "../terminal/text.ts";
import { detailPanel } from "./detail.ts";
import { dialogPicture, fieldValue } from "./dialog.ts";
import type { Picture, Spot } from "./frame.ts";
import { progress } from "./labels.ts";
import { type Box, isFolded, layoutFor } from "./layout.ts";
import { listPanel } from "./lists.ts";

export interface Hint {
  readonly key: string;
  readonly label: string;
}

const SMALLEST = { width: 24, height: 6 };
const ALWAYS: readonly Hint[] = [
  { key: "?", label: "keys" },
  { key: "q", label: "quit" },
];

/** News first, then as many of the keys as fit. */
function keyLine(state: State, hints: readonly Hint[], { width, height }: Size, now: number): Picture {
  if (state.filtering)
    return { lines: [[span(" /", STYLE.key), ...fieldValue(state.filtering, width - 2, true)]], spots: [] };
  const hasRow = (subject: string): boolean =>
    state.list === "workspaces" &&
    state.workspaces.some(({ owner, outline }) => branchSubject(owner, outline.branch) === subject);
  const job = [...state.jobs].find(({ subject }) => !hasRow(subject));
  const news = state.notice ? [span(state.notice, STYLE.green)] : job ? progress(job, now) : [];
  const widthOf = ({ key, label }: Hint): number => key.length + label.length + 3;
  let room = ALWAYS.reduce((left, hint) => left - widthOf(hint), width - 1);
  const line = [span(" "), ...(news.length > 0 ? fit(news, Math.max(0, room - 1)).concat(span(" ")) : [])];
  const fitting = hints.filter((hint) => {
    room -= widthOf(hint);
    return news.length === 0 && room >= 0;
  });
  const spots: Spot[] = [];
  for (const hint of [...fitting, ...ALWAYS]) {
    spots.push({
      x: lineWidth(line),
      y: height - 1,
      width: widthOf(hint) - 2,
      height: 1,
      target: { key: hint.key },
    });
    line.push(span(hint.key, STYLE.key), span(` ${hint.label}  `));
  }
  return { lines: [line], spots };
}

function overlay(lines: readonly Line[], { x, y, width }: Box, over: readonly Line[]): Line[] {
  const margin = blank(Math.min(x, 1));
  return lines.map((line, row) => {
    const [part, faint] = [over[row - y], restyled(line, STYLE.dim)];
    return part
      ? [
          ...fit(faint, x - margin.width, ""),
          margin,
          ...part,
          margin,
          ...skip(faint, x + width + margin.width),
        ]
      : faint;
  });
}

/** Also moves each scroll position to where it can be, since only here is it known how much there is to show. */
export function compose(state: State, hints: readonly Hint[], size: Size, now: number): Picture {
  if (size.width < SMALLEST.width || size.height < SMALLEST.height)
    return { lines: [fit([span("Too small. q quits.")], size.width)], spots: [] };
  const layout = layoutFor(state, size);
  const lines: Line[] = Array.from({ length: size.height }, () => []);
  const spots: Spot[] = [];
  const place = (y: number, picture: Picture): void => {
    for (const [at, line] of picture.lines.entries()) lines[y + at] = (lines[y + at] ?? []).concat(line);
    spots.push(...picture.spots);
  };
  for (const list of LISTS) {
    const box = layout[list];
    if (box) place(box.y, listPanel(state, list, box, isFolded(size), now));
  }
  if (layout.detail) place(layout.detail.y, detailPanel(state, layout.detail));
  const keys = keyLine(state, hints, size, now);
  place(size.height - 1, { ...keys, lines: keys.lines.map((line) => fit(line, size.width, "")) });
  if (!state.dialog) return { lines, spots };
  const dialog = dialogPicture(state.dialog, size);
  return { lines: overlay(lines, dialog.box, dialog.lines), spots: dialog.spots };
}
