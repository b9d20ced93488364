// The workspaces as a table, which gives up words and then columns until it fits.
import type { Outline } from "../../workspace/outline.ts";
import { scopeOf } from "../model/rows.ts";
import { branchSubject, type SlowFacts, type State, type WorkspaceRow } from "../model/state.ts";
import { fit, joined, type Line, lineWidth, STYLE, span } from "../terminal/text.ts";
import {
  agentLabel,
  ageOf,
  badges,
  containerLabel,
  portsLabel,
  progress,
  pullLabel,
  STATES,
  servicesLabel,
  stateWord,
  when,
} from "./labels.ts";

type Cell = (row: WorkspaceRow, slow: SlowFacts, terse: boolean, now: number) => Line;

const CELLS = {
  name: ({ outline }) => [span(outline.branch, outline.state === "closed" ? STYLE.plain : STYLE.bold)],
  project: ({ owner }) => [span(owner.name, STYLE.dim)],
  state: (row) => stateWord(row),
  age: (row, _, __, now) => when(row.agent, ageOf(row, now).padStart(3), STYLE.dim),
  agent: (row) => [span(agentLabel(row))],
  badges,
  pull: (_, { pull }) => pullLabel(pull),
  container: (_, slow) => containerLabel(slow),
  services: (row, _, terse) => servicesLabel(row, terse),
  ports: portsLabel,
} satisfies Record<string, Cell>;

type Column = keyof typeof CELLS;

const COLUMNS = Object.keys(CELLS) as Column[];
const DROPPED_FIRST: readonly Column[] = [
  "agent",
  "state",
  "ports",
  "services",
  "project",
  "container",
  "pull",
  "age",
];
const SHORTENED: readonly Column[] = ["badges", "services", "ports"];
const WIDEST: Partial<Record<Column, number>> = { name: 48, project: 14, agent: 12 };
/** A name is cut to this before any column goes. */
const NAME_KEPT = 20;

interface Plan {
  readonly widths: ReadonlyMap<Column, number>;
  readonly terse: boolean;
  readonly gap: number;
}

/** The widths of a row's cells, by column. The terse ones are measured only when room is short. */
type Sizes = Record<string, number>;

const measured = new WeakMap<
  Outline,
  { readonly slow: unknown; readonly mail: unknown; readonly sizes: Sizes }
>();
const NO_FACTS: SlowFacts = {};

function sizesOf(row: WorkspaceRow, slow: SlowFacts): Sizes {
  const mail = row.owner.mail.get(row.workspace.id);
  const kept = measured.get(row.outline);
  if (kept?.slow === slow && kept.mail === mail) return kept.sizes;
  const sizes = {};
  measured.set(row.outline, { slow, mail, sizes });
  return sizes;
}

function planColumns(state: State, room: number): Plan {
  const scope = scopeOf(state);
  const rows = scope ? state.workspaces.filter(({ owner }) => owner === scope) : state.workspaces;
  const isMixed = rows.some(({ owner }) => owner !== rows[0]?.owner);
  const facts = rows.map(({ id }) => state.slow.get(id) ?? NO_FACTS);
  const sizes = rows.map((row, at) => sizesOf(row, facts[at] as SlowFacts));
  const measure = (column: Column, terse: boolean): number => {
    if (column === "project" && !isMixed) return 0;
    const key = terse ? `terse ${column}` : column;
    let widest = 0;
    for (let at = 0; at < rows.length; at++) {
      const known = sizes[at] as Sizes;
      known[key] ??= lineWidth(CELLS[column](rows[at] as WorkspaceRow, facts[at] as SlowFacts, terse, 0));
      widest = Math.max(widest, known[key]);
    }
    return Math.min(widest, WIDEST[column] ?? room);
  };
  const widths = new Map(
    COLUMNS.map((column) => [column, measure(column, false)] as const).filter(([, width]) => width),
  );
  const name = widths.get("name") ?? 0;
  let [terse, gap] = [false, 2];
  const roomForName = (): number =>
    [...widths].reduce((left, [column, width]) => (column === "name" ? left : left - width - gap), room);
  if (roomForName() < name) gap = 1;
  if (roomForName() < Math.min(name, NAME_KEPT)) {
    terse = true;
    for (const column of SHORTENED) {
      const width = measure(column, true);
      if (width > 0) widths.set(column, width);
      else widths.delete(column);
    }
  }
  for (const column of DROPPED_FIRST) if (roomForName() < Math.min(name, NAME_KEPT)) widths.delete(column);
  if (gap === 1 && roomForName() - name >= widths.size) gap = 2;
  return { widths: widths.set("name", Math.min(name, Math.max(8, roomForName()))), terse, gap };
}

let last: { readonly state: State; readonly key: string; readonly plan: Plan } | undefined;

/** Measures all rows, so that columns hold still while the list scrolls, and only after a change. */
export function workspaceLines(
  state: State,
  rows: readonly WorkspaceRow[],
  width: number,
  now: number,
): Line[] {
  const key = `${state.version} ${state.cursors.projects.id} ${width}`;
  if (last?.key !== key || last.state !== state) last = { state, key, plan: planColumns(state, width - 2) };
  const { widths, terse, gap } = last.plan;
  const [columns, jobs] = [[...widths], [...state.jobs]];
  return rows.map((row) => {
    const { state: seen, step, branch } = row.outline;
    const job = jobs.find(({ subject }) => subject === branchSubject(row.owner, branch));
    const aside = job
      ? progress(job, now)
      : step && seen !== "closed" && [...stateWord(row), span(`: ${step}`, STYLE.dim)];
    const cells = columns
      .filter(([column]) => !aside || column === "name" || column === "project")
      .map(([column, room]) => fit(CELLS[column](row, state.slow.get(row.id) ?? {}, terse, now), room));
    const [symbol, style] = STATES[seen];
    return [span(`${symbol} `, style)].concat(joined([...cells, aside || []], " ".repeat(gap)));
  });
}
