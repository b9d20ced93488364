// What each tab shows of a workspace, as lines.
import type { Service } from "../../lifecycle/services.ts";
import type { Mail } from "../../mail/message.ts";
import { shortPath } from "../../system/paths.ts";
import { plural } from "../../system/wording.ts";
import { type Diff, MAX_DIFF_LINES } from "../../workspace/diff.ts";
import type { SlowFacts, WorkspaceRow } from "../model/state.ts";
import { readCaptured } from "../terminal/captured.ts";
import { joined, type Line, STYLE, span, wrap } from "../terminal/text.ts";
import { type Fact, factLines } from "./facts.ts";
import { ageOf, badges, pullLabel, stateWord, when } from "./labels.ts";

const SHOWN_UNTRACKED = 50;
const SHOWN_OF_A_MESSAGE = 4000;
const MAIL_STYLES = { queued: STYLE.yellow, delivered: STYLE.green, failed: STYLE.red };

/** Without the blank rows at its foot, and with each gap as one row, since the panel is smaller than the pane. */
export function screenLines(captured: string): Line[] {
  const isBlank = (line: Line | undefined): boolean => !line?.some(({ text }) => text.trim());
  const lines = readCaptured(captured).filter((line, at, all) => !isBlank(line) || !isBlank(all[at - 1]));
  return isBlank(lines.at(-1)) ? lines.slice(0, -1) : lines;
}

export function diffLines({ base, files, added, removed, text, untracked }: Diff): (Line | (() => Line))[] {
  const counts = [
    span(`${plural(files, "file")} against ${base}  `),
    span(`+${added} `, STYLE.green),
    span(`-${removed}`, STYLE.red),
  ];
  const lines: (Line | (() => Line))[] = [
    files > 0 ? counts : [span(`No tracked file differs from ${base}.`, STYLE.dim)],
    ...untracked.slice(0, SHOWN_UNTRACKED).map((name) => [span("untracked ", STYLE.yellow), span(name)]),
  ];
  if (untracked.length > SHOWN_UNTRACKED)
    lines.push([span(`and ${untracked.length - SHOWN_UNTRACKED} more`, STYLE.dim)]);
  if (added + removed > MAX_DIFF_LINES)
    lines.push([span("Too long to show. Lines added and removed:", STYLE.yellow)]);
  let inHead = false;
  for (const line of text ? text.split(/\r?\n/) : []) {
    const file = /^diff --git "?a\/.* "?b\/(.*?)"?$/.exec(line)?.[1];
    inHead = file !== undefined || (inHead && !line.startsWith("@@"));
    const style = inHead ? STYLE.dim : { "+": STYLE.green, "-": STYLE.red, "@": STYLE.cyan }[line[0] ?? ""];
    if (file !== undefined) lines.push([], () => [span(file, STYLE.bold)]);
    else if (!(inHead && /^(index|---|\+\+\+) /.test(line)))
      lines.push(() => [span(line.replaceAll("\t", "    "), style)]);
  }
  return lines;
}

/** Newest first. */
export function mailLines(mail: readonly Mail[], width: number): Line[] {
  if (mail.length === 0)
    return [[span("No mail. ", STYLE.dim), span("p", STYLE.key), span(" sends a prompt.")]];
  const newestFirst = mail.toSorted((a, b) => (a.id < b.id ? 1 : -1));
  return newestFirst.flatMap(({ from, to, text, status, sentAt, why }) => [
    joined(
      [
        [span(new Date(sentAt).toTimeString().slice(0, 5), STYLE.dim)],
        [span(`${from} → ${to}`, STYLE.bold)],
        [span(status, MAIL_STYLES[status]), ...when(why, `: ${why}`, STYLE.dim)],
      ],
      "  ",
    ),
    ...wrap(
      text.length > SHOWN_OF_A_MESSAGE ? `${text.slice(0, SHOWN_OF_A_MESSAGE)}…` : text.trimEnd(),
      width,
    ),
    [],
  ]);
}

function containerFacts({ container }: SlowFacts): Fact[] {
  if (!container) return [];
  if (container.state === "unknown") return [["container", container.problem, STYLE.red]];
  const { state, engine, name, stale, outdated, processes } = container;
  const listed = processes.map(
    ({ name, state, exitCode }) => `${name} ${state}${exitCode === null ? "" : ` with code ${exitCode}`}`,
  );
  return [
    ["container", `${state} (${engine}, ${name})`, state === "degraded" ? STYLE.red : STYLE.plain],
    ["", listed.join("\n")],
    ["", stale && "The image is stale. C, then b, builds a new one.", STYLE.yellow],
    ["", outdated && "A newer image is built. C, then s, changes to it.", STYLE.yellow],
  ];
}

export function workspaceFacts(
  row: WorkspaceRow,
  slow: SlowFacts,
  { commit, services }: { readonly commit: string; readonly services: readonly Service[] },
  width: number,
): Line[] {
  const { outline, owner, panes } = row;
  const { git, pull, conflicts = [], listening = [] } = slow;
  const age = ageOf(row, Date.now());
  const task = owner.tasks.findLast(({ workspace }) => workspace === outline.branch);
  const ports = Object.entries(outline.ports).map(
    ([name, port]) => `${name} http://localhost:${port}${listening.includes(name) ? " ✓" : ""}`,
  );
  const marks = badges(row, slow, false);
  const facts: Fact[] = [
    ["branch", outline.branch + (outline.detached ? " (detached)" : ""), STYLE.bold],
    ["project", owner.name + (outline.main ? ", its main checkout" : "")],
    ["path", shortPath(outline.path)],
    [
      "state",
      [
        ...stateWord(row),
        ...when(age, ` for ${age}`),
        ...when(outline.step, `, at the ${outline.step} step`),
      ],
    ],
    ["error", outline.error, STYLE.red],
    ["marks", marks.length > 0 ? marks : git && "clean"],
    ["last commit", commit],
    [
      "conflicts",
      conflicts.map(({ other, files }) => `with ${other}: ${files.slice(0, 10).join(", ")}`).join("\n"),
      STYLE.red,
    ],
    ["ports", ports.join("\n")],
    [
      "services",
      services
        .map(
          ({ name, state, exitCode }) =>
            `${name} ${state}${state === "crashed" && exitCode ? ` with code ${exitCode}` : ""}`,
        )
        .join("\n"),
    ],
    ["pull request", pull && [...pullLabel(pull), span(` ${pull.title}`)]],
    ["", pull?.url, STYLE.dim],
    ["checks", pull?.checks && [pull.checks, pull.failing.join(", ")].filter(Boolean).join(": ")],
    ...containerFacts(slow),
    ["task", task && `#${task.id} ${task.title}`],
    [
      "panes",
      panes
        .map(({ role, id, kind, state }) => `${role || id}${kind ? ` (${kind}, ${state})` : ""}`)
        .join(", "),
    ],
    ["problem", [...new Set(owner.problems.values())].join("\n"), STYLE.red],
  ];
  return factLines(facts, width);
}
