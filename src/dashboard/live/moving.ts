// The keys and clicks that move the selection, and change nothing else.
import { SHOWN } from "../model/rows.ts";
import { LISTS, type ListName, type State, TABS } from "../model/state.ts";
import { makeEditor } from "../terminal/editor.ts";
import type { Input } from "../terminal/input.ts";
import type { Target } from "../view/frame.ts";
import { clamp } from "../view/layout.ts";

type Panel = ListName | "detail";

const PANELS: readonly Panel[] = [...LISTS, "detail"];
const FAR = 1e9;

/** How many rows a key moves by. 0 if it is not such a key. */
export function stepOf(name: string, page: number): number {
  const steps: Readonly<Record<string, number>> = {
    ...{ down: 1, j: 1, "ctrl-n": 1, "wheel-down": 3, pagedown: page, "ctrl-d": page, end: FAR, G: FAR },
    ...{ up: -1, k: -1, "ctrl-p": -1, "wheel-up": -3, pageup: -page, "ctrl-u": -page, home: -FAR, g: -FAR },
  };
  return steps[name] ?? 0;
}

function select(state: State, list: ListName, index: number): void {
  const rows = SHOWN[list](state);
  state.cursors[list].id = rows[clamp(index, 0, rows.length - 1)]?.id;
  state.pane = undefined;
}

function focus(state: State, panel: Panel): void {
  state.inDetail = panel === "detail";
  if (panel !== "detail") state.list = panel;
}

function moveIn(state: State, panel: Panel, step: number): void {
  if (panel === "detail") state.scroll += step;
  else select(state, panel, state.cursors[panel].index + step);
}

/** Tab passes through the lists. The detail comes after the workspaces, since theirs is the one worth scrolling. */
function nextPanel({ list, inDetail }: State, step: number): readonly [ListName, inDetail: boolean] {
  const stops = [
    ["projects", false],
    ["workspaces", false],
    ["workspaces", true],
    ["tasks", false],
  ] as const;
  const at = stops.findIndex(
    ([name, detail]) => name === list && (detail === inDetail || name !== "workspaces"),
  );
  return stops[(at + step + stops.length) % stops.length] ?? stops[1];
}

/** Gives whether the key was one that moves. */
export function moveByKey(state: State, name: string, page: number): boolean {
  const step = stepOf(name, page);
  const turn = { right: 1, l: 1, "]": 1, left: -1, h: -1, "[": -1 }[name];
  const numbered = /^[1-4]$/.test(name) && PANELS[Number(name) - 1];
  const cursor = state.cursors[state.list];
  if (step) moveIn(state, state.inDetail || /^ctrl-[du]$/.test(name) ? "detail" : state.list, step);
  else if (turn) state.tab = TABS[(TABS.indexOf(state.tab) + turn + TABS.length) % TABS.length] ?? state.tab;
  else if (numbered) focus(state, numbered);
  else if (name === "tab" || name === "shift-tab")
    [state.list, state.inDetail] = nextPanel(state, name === "tab" ? 1 : -1);
  else if (name === "/") {
    state.inDetail = false;
    state.filtering = { label: "/", editor: makeEditor(cursor.filter), chosen: 0 };
  } else if (name !== "escape") return false;
  else if (state.inDetail) state.inDetail = false;
  else if (cursor.filter) cursor.filter = "";
  else select(state, "projects", 0);
  return true;
}

export function moveByMouse(state: State, button: "click" | "up" | "down", target: Target): void {
  if (!("panel" in target)) return;
  const { panel, row, tab } = target;
  if (button !== "click") moveIn(state, panel, (button === "down" ? 1 : -1) * (panel === "detail" ? 3 : 1));
  else if (tab) state.tab = tab;
  else {
    focus(state, panel);
    if (panel !== "detail" && row !== undefined) select(state, panel, row);
  }
}

export function typeFilter(state: State, input: Input): void {
  const cursor = state.cursors[state.list];
  const name = input.kind === "key" ? input.name : "";
  if (name === "up" || name === "down") moveIn(state, state.list, stepOf(name, 1));
  const cancels = name === "escape" || name === "ctrl-c";
  state.filtering?.editor?.take(input);
  const filter = cancels ? "" : (state.filtering?.editor?.value() ?? "");
  // If the selected row is filtered away, the best match is the first, not the one that takes its place.
  if (filter !== cursor.filter) Object.assign(cursor, { filter, index: 0 });
  if (cancels || name === "enter" || name === "tab" || input.kind === "mouse") state.filtering = undefined;
}
