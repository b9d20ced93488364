import { BINDINGS } from "../keys/table.ts";
import { question } from "../model/dialog.ts";
import type { Session } from "../model/session.ts";
import { LISTS, type ListName } from "../model/state.ts";
import { fit, type Line, STYLE, span } from "../terminal/text.ts";

type Section = readonly [heading: string, entries: readonly (readonly [key: string, does: string])[]];

const MOVING: Section = [
  "Moving",
  [
    ["↑ ↓ j k", "Select; also PgUp, PgDn, g, G and the mouse"],
    ["tab 1-4", "Change panel"],
    ["← → [ ]", "Change the detail's tab"],
    ["^u ^d", "Scroll the detail"],
    ["/", "Filter the list; Esc clears it"],
    ["r", "Refresh"],
    ["q", "Leave; everything keeps running"],
  ],
];

const MARKS: Section = [
  "Marks",
  [
    ["◆ ● ○ ✕", "Waiting, working, idle, exited or failed"],
    ["* ⇡", "Modified, unpushed"],
    ["↑2↓1", "Commits ahead of the base, and behind it"],
    ["conflict", "Would collide with the base or a workspace"],
    ["auto ✉", "Auto-accept is on; mail waits"],
    [":3000✓", "A port, which answers"],
    ["svc 1/2", "Services that run"],
    ["#12✓", "Pull request; checks pass, fail ✕ or run …"],
    ["ctr●", "Container; runs, is degraded ✕ or down ○"],
  ],
];

const HEADINGS = { workspaces: "A workspace", tasks: "A task", projects: "A project", anywhere: "Anywhere" };
const COLUMN = 56;

function linesOf(sections: readonly Section[]): Line[] {
  const lines = sections.flatMap(([heading, entries]) => [
    [],
    [span(heading, STYLE.bold)],
    ...entries.map(([key, does]) => [...fit([span(key, STYLE.key)], 10), span(does)]),
  ]);
  return lines.slice(1);
}

function helpLines(current: ListName, width: number): Line[] {
  const section = (name: keyof typeof BINDINGS): Section => [
    HEADINGS[name],
    BINDINGS[name].map(({ key, help }) => [key, help]),
  ];
  const first = [section(current), section("anywhere")];
  const rest = [MOVING, MARKS, ...LISTS.filter((list) => list !== current).map(section)];
  if (width < 2 * COLUMN) return linesOf([...first, ...rest]);
  const [left, right] = [linesOf(first), linesOf(rest)];
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
    ...fit(left[at] ?? [], COLUMN + 2),
    ...(right[at] ?? []),
  ]);
}

export function showHelp({ state }: Session): void {
  state.dialog = question({ title: "Keys", text: (width) => helpLines(state.list, width) });
}
