// The panel that shows the selected row in full.
import { detailSubject, scopeOf, selectedTask, selectedWorkspace, shownPane } from "../model/rows.ts";
import { type Detail, type State, TABS, type WorkspaceRow } from "../model/state.ts";
import { clip, joined, type Line, STYLE, span, wrap } from "../terminal/text.ts";
import { agentLines } from "./agent-screen.ts";
import { beginning, projectFacts, taskFacts } from "./facts.ts";
import { borderStyle, frame, type Picture, type Target, titleTabs } from "./frame.ts";
import { when } from "./labels.ts";
import { type Box, clamp } from "./layout.ts";

function withoutWindow(state: State, { outline }: WorkspaceRow, width: number): Line[] {
  const opens = [
    span("Enter", STYLE.key),
    span(outline.error ? " carries on from that step." : " opens it."),
  ];
  if (outline.error)
    return [...wrap(`The ${outline.step} step failed:\n${outline.error}`, width, STYLE.red), [], opens];
  if (outline.step) return [[span(`At the ${outline.step} step…`, STYLE.dim)]];
  const isAlone = state.workspaces.every((row) => row.outline.main && row.panes.length === 0);
  return [
    [span(`${outline.branch} has no window of herd's. `, STYLE.dim), ...opens],
    ...(isAlone ? beginning(state) : []),
  ];
}

function contents(
  state: State,
  row: WorkspaceRow | undefined,
  width: number,
  room: number,
): ReturnType<Detail["lines"]> {
  if (state.projects.length === 0) return state.searched ? beginning(state) : [];
  const task = state.list === "tasks" ? selectedTask(state) : undefined;
  if (task?.task) return taskFacts(task.owner, task.task, width);
  if (!row) return projectFacts(state, task?.owner ?? scopeOf(state), width);
  if (state.tab === "Screen" && row.panes.length === 0) return withoutWindow(state, row, width);
  const lines = state.detail?.subject === detailSubject(state) ? state.detail.lines(width) : [];
  const pane = state.tab === "Screen" ? shownPane(state, row) : undefined;
  // An agent writes prose. A shell may hold a table or an editor, which wrapping would garble.
  if (!pane?.kind) return lines;
  return agentLines(
    lines.map((line) => (typeof line === "function" ? line() : line)),
    width,
    pane.state === "waiting" ? room : Infinity,
  );
}

function paneNames(state: State, row: WorkspaceRow): Line {
  const shown = shownPane(state, row);
  const names = row.panes.map((pane) => [
    span(pane.role || pane.id, pane === shown ? STYLE.bold : STYLE.dim),
  ]);
  return row.panes.length > 1 && state.tab === "Screen" ? [span(". ", STYLE.key), ...joined(names)] : [];
}

export function detailPanel(state: State, box: Box): Picture {
  const row = state.list === "workspaces" ? selectedWorkspace(state) : undefined;
  const [room, width] = [box.height - 2, box.width - 4];
  const all = contents(state, row, width, room);
  const isScreen = state.tab === "Screen" && !!row?.panes.length;
  const last = Math.max(0, all.length - room);
  // What matters on a screen is at its foot, so there the scroll counts back from the end.
  state.scroll = isScreen ? clamp(state.scroll, -last, 0) : clamp(state.scroll, 0, last);
  const top = isScreen ? last + state.scroll : state.scroll;
  const rows = all
    .slice(top, top + room)
    .map((line) => [
      span(" "),
      ...clip(typeof line === "function" ? line() : line, width, isScreen ? "" : "…"),
    ]);

  const current = state.inDetail ? STYLE.active : STYLE.bold;
  const tabs = TABS.map((tab): [Line, Target] => [
    [span(tab, tab === state.tab ? `${current};4` : STYLE.dim)],
    { panel: "detail", tab },
  ]);
  const { title, spots } = titleTabs(box, row ? tabs : [[[span("Detail", current)], { panel: "detail" }]]);
  const footer =
    row && joined([when(true, row.outline.branch, borderStyle(state.inDetail)), paneNames(state, row)], "  ");
  return {
    lines: frame(box, {
      title,
      footer,
      border: borderStyle(state.inDetail),
      rows,
      scroll: [top, all.length],
    }),
    spots: [{ ...box, target: { panel: "detail" } }, ...spots],
  };
}
