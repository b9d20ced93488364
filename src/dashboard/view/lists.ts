// The three list panels.
import { plural } from "../../system/wording.ts";
import {
  groupBy,
  type ProjectRow,
  SHOWN,
  scopeOf,
  shownProjects,
  shownTasks,
  shownWorkspaces,
} from "../model/rows.ts";
import {
  ALL_PROJECTS,
  LISTS,
  type ListName,
  type ProjectEntry,
  type State,
  type TaskRow,
} from "../model/state.ts";
import { blank, fit, joined, type Line, lineWidth, restyled, STYLE, span } from "../terminal/text.ts";
import { borderStyle, frame, type Picture, type Target, titleTabs } from "./frame.ts";
import { progress, STATES, TASK_STATES, when } from "./labels.ts";
import { type Box, clamp } from "./layout.ts";
import { workspaceLines } from "./workspace-list.ts";

const [TITLE_WIDTH, NOTE_WIDTH] = [60, 11];
const TITLES = { projects: "Projects", workspaces: "Workspaces", tasks: "Tasks" } as const;

/** As `◆ 1  ● 3  ✉ 2`, for one project or for all. */
export function tally(state: State, only: ProjectEntry | undefined): Line {
  const rows = state.workspaces.filter(
    (row) => (!only || row.owner === only) && (row.agent || row.outline.step),
  );
  const bySymbol = groupBy(rows, ({ outline }) => STATES[outline.state][0]);
  const mail = (only ? [only] : state.projects).reduce((sum, { mail }) => sum + (mail.get("user") ?? 0), 0);
  const counts = [...new Map(Object.values(STATES))].map(([symbol, style]) =>
    when(bySymbol.has(symbol), `${symbol} ${bySymbol.get(symbol)?.length}`, style),
  );
  return joined([...counts, when(mail, `✉ ${mail}`, STYLE.yellow)], "  ");
}

function progressOf(state: State, id: string, now: number): Line | undefined {
  const job = [...state.jobs].find(({ subject }) => subject === id);
  return job && progress(job, now);
}

function projectLines(state: State, rows: readonly ProjectRow[], width: number, now: number): Line[] {
  const longest = state.projects.reduce((most, { name }) => Math.max(most, span(name).width), 12);
  return rows.map(({ id, owner }) => {
    const count = owner ? owner.workspaces.length : state.workspaces.length;
    const facts =
      owner && !owner.project
        ? [[span("not cloned", STYLE.dim)]]
        : [
            width < 50 ? [] : fit([span(plural(count, "workspace"), STYLE.dim)], 14),
            tally(state, owner),
            when(owner?.autopilot.on, "autopilot", STYLE.green),
            when(owner?.problems.size, "✕ problem", STYLE.red),
          ];
    const name = fit(
      [span(owner?.name ?? "All projects", owner ? STYLE.bold : STYLE.plain)],
      Math.min(longest, width >> 1),
    );
    return joined([name, progressOf(state, id, now) ?? joined(facts, "  ")], "  ");
  });
}

export function autopilotLabel({ autopilot: { on, problem } }: ProjectEntry): Line {
  return [
    span(`autopilot ${on ? "on" : "off"}`, on ? STYLE.green : STYLE.dim),
    ...when(problem, " ✕", STYLE.red),
  ];
}

/** From all rows, so that the statuses hold still while the list scrolls. */
const titleWidth = ({ tasks }: State): number =>
  tasks.reduce(
    (most, { stem, task }) => Math.max(most, task ? stem.length + task.id.length + task.title.length + 5 : 0),
    TITLE_WIDTH,
  );

function taskLine(
  state: State,
  { id, owner, task, stem }: TaskRow,
  [width, widest]: readonly [number, number],
  now: number,
): Line {
  if (!task) {
    const done = owner.tasks.filter(({ status }) => status === "done").length;
    const count = [span(`${done} of ${owner.tasks.length} done`, STYLE.dim)];
    return joined([[span(owner.name, STYLE.bold)], autopilotLabel(owner), width < 40 ? [] : count], "  ");
  }
  const [symbol, style] = TASK_STATES[task.status];
  const waits =
    task.after.length > 1 && task.status === "blocked" ? `after ${task.after.join(", ")}` : undefined;
  const job = progressOf(state, id, now);
  const note = job ?? [span(task.phase ?? waits ?? task.status, style)];
  const title = [
    span(stem, STYLE.dim),
    span(`${symbol} `, style),
    span(`#${task.id} `, STYLE.dim),
    span(task.title, task.status === "done" ? STYLE.dim : STYLE.plain),
  ];
  const room = clamp(width - Math.max(lineWidth(note), NOTE_WIDTH) - 1, width >> 1, widest);
  // In a narrow panel the symbol must do for the status.
  return width < 40 && !job ? title : [...fit(title, room), blank(1), ...note];
}

function linesOf(
  state: State,
  list: ListName,
  [from, to]: readonly [number, number],
  width: number,
  now: number,
): Line[] {
  if (list === "projects") return projectLines(state, shownProjects(state).slice(from, to), width, now);
  if (list === "workspaces") return workspaceLines(state, shownWorkspaces(state).slice(from, to), width, now);
  const widths = [width, titleWidth(state)] as const;
  return shownTasks(state)
    .slice(from, to)
    .map((row) => taskLine(state, row, widths, now));
}

function whyEmpty(state: State, list: ListName): string {
  if (!state.searched) return "";
  if (state.cursors[list].filter) return "Nothing matches. Esc clears the filter.";
  if (!(scopeOf(state)?.project ?? (!scopeOf(state) && state.projects.some(({ project }) => project))))
    return "None yet.";
  return list === "tasks" ? "No tasks. t adds one." : "No workspaces. n makes one.";
}

/** The row for all projects, and those that head a project's tasks, are not counted. */
function position(state: State, list: ListName): string {
  const counts =
    list === "tasks"
      ? shownTasks(state).map(({ task }) => !!task)
      : SHOWN[list](state).map(({ id }) => id !== ALL_PROJECTS);
  const { index } = state.cursors[list];
  const among = (some: boolean[]): number => some.filter(Boolean).length;
  return counts[index] ? `${among(counts.slice(0, index + 1))} of ${among(counts)}` : String(among(counts));
}

export function listPanel(state: State, list: ListName, box: Box, folded: boolean, now: number): Picture {
  const cursor = state.cursors[list];
  const [total, room, width] = [SHOWN[list](state).length, box.height - 2, box.width - 4];
  cursor.top = clamp(clamp(cursor.top, cursor.index - room + 1, cursor.index), 0, total - room);
  const focused = state.list === list && !state.inDetail;
  const rows = linesOf(state, list, [cursor.top, cursor.top + room], width, now).map((line, at): Line => {
    const isMarked = cursor.top + at === cursor.index && (state.list === list || list === "projects");
    const whole = [span(isMarked ? "›" : " ", STYLE.active)].concat(fit(line, width), blank(1));
    return isMarked && focused ? restyled(whole, STYLE.selected) : whole;
  });

  const label = (name: ListName): readonly [Line, Target] => [
    [
      span(`${LISTS.indexOf(name) + 1} `, STYLE.dim),
      span(TITLES[name], name !== list ? STYLE.plain : focused ? STYLE.active : STYLE.bold),
    ],
    { panel: name },
  ];
  const { title, spots } = titleTabs(box, (folded ? LISTS : [list]).map(label));
  const scope = list === "projects" ? undefined : scopeOf(state);
  const agents = folded ? tally(state, scope) : [];
  const footer = [
    when(cursor.filter, `/${cursor.filter}`, STYLE.yellow),
    when(scope, scope?.name ?? "", STYLE.bold),
    // Tasks have the same symbols.
    [...when(list === "tasks" && agents.length, "agents ", STYLE.dim), ...agents],
    when(total, position(state, list), borderStyle(focused)),
  ];
  return {
    lines: frame(box, {
      title,
      footer: joined(footer, "  "),
      border: borderStyle(focused),
      rows: total > 0 ? rows : [[span(` ${whyEmpty(state, list)}`, STYLE.dim)]],
      scroll: [cursor.top, total],
    }),
    spots: [
      { ...box, target: { panel: list } },
      ...spots,
      ...rows.map((_, at) => ({
        ...box,
        y: box.y + 1 + at,
        height: 1,
        target: { panel: list, row: cursor.top + at },
      })),
    ],
  };
}
