// Where each panel is, for a terminal's size.
import type { ListName, State } from "../model/state.ts";
import type { Size } from "../terminal/screen.ts";

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export type Layout = Partial<Record<ListName | "detail", Box>>;

const FOLD_BELOW = 100;
const WIDE_FROM = 170;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

export const isFolded = ({ width, height }: Size): boolean => width < FOLD_BELOW || height < 18;

/** One list above the detail. Sizes follow all rows, not the filtered ones, so that typing moves no border. */
function folded(state: State, { width, height }: Size): Layout {
  const whole = { x: 0, y: 0, width, height };
  if (height < 14) return { [state.inDetail ? "detail" : state.list]: whole };
  const most = Math.max(state.workspaces.length, state.tasks.length, state.projects.length + 1);
  const upper = state.inDetail ? 3 : clamp(most + 2, 7, Math.ceil(height / 2));
  return {
    [state.list]: { ...whole, height: upper },
    detail: { ...whole, y: upper, height: height - upper },
  };
}

/** The table of workspaces and an agent's screen both need width, so they share the wider side. */
function stacked(state: State, { width, height }: Size): Layout {
  const left = Math.round(width * (state.list === "tasks" ? 0.5 : 0.27));
  const most = Math.floor(height * (state.inDetail ? 0.25 : 0.5));
  const upper = clamp(
    Math.max(state.workspaces.length + 2, state.projects.length + 3),
    Math.min(8, most),
    most,
  );
  const [near, far] = [
    { x: 0, width: left },
    { x: left, width: width - left },
  ];
  const [above, below] = [
    { y: 0, height: upper },
    { y: upper, height: height - upper },
  ];
  return {
    projects: { ...near, ...above },
    workspaces: { ...far, ...above },
    tasks: { ...near, ...below },
    detail: { ...far, ...below },
  };
}

/** The lists in a column, and the detail at full height beside them. */
function sideBySide(state: State, { width, height }: Size): Layout {
  const left = Math.min(Math.round(width * 0.55), 120);
  const share = (list: ListName): number => Math.floor(height * (state.list === list ? 0.45 : 0.26));
  const projects = clamp(state.projects.length + 3, 3, share("projects"));
  const spare = height - projects - state.workspaces.length - 2;
  const most = Math.min(Math.max(share("tasks"), spare), height - projects - 5);
  const tasks = clamp(Math.max(state.tasks.length + 2, Math.floor(spare / 2)), 3, most);
  return {
    projects: { x: 0, y: 0, width: left, height: projects },
    workspaces: { x: 0, y: projects, width: left, height: height - projects - tasks },
    tasks: { x: 0, y: height - tasks, width: left, height: tasks },
    detail: { x: left, y: 0, width: width - left, height },
  };
}

export function layoutFor(state: State, size: Size): Layout {
  const arrange = isFolded(size) ? folded : size.width < WIDE_FROM ? stacked : sideBySide;
  // The last row is the line of keys.
  return arrange(state, { width: size.width, height: size.height - 1 });
}
