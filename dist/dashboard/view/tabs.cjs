"use strict";
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_diff = require("../../workspace/diff.cjs");
var import_captured = require("../terminal/captured.cjs");
var import_text = require("../terminal/text.cjs");
var import_facts = require("./facts.cjs");
var import_labels = require("./labels.cjs");
const SHOWN_UNTRACKED = 50;
const SHOWN_OF_A_MESSAGE = 4e3;
const MAIL_STYLES = { queued: import_text.STYLE.yellow, delivered: import_text.STYLE.green, failed: import_text.STYLE.red };
function screenLines(captured) {
  const isBlank = (line) => !line?.some(({ text }) => text.trim());
  const lines = (0, import_captured.readCaptured)(captured).filter((line, at, all) => !isBlank(line) || !isBlank(all[at - 1]));
  return isBlank(lines.at(-1)) ? lines.slice(0, -1) : lines;
}
function diffLines({ base, files, added, removed, text, untracked }) {
  const counts = [
    (0, import_text.span)(`${(0, import_wording.plural)(files, "file")} against ${base}  `),
    (0, import_text.span)(`+${added} `, import_text.STYLE.green),
    (0, import_text.span)(`-${removed}`, import_text.STYLE.red)
  ];
  const lines = [
    files > 0 ? counts : [(0, import_text.span)(`No tracked file differs from ${base}.`, import_text.STYLE.dim)],
    ...untracked.slice(0, SHOWN_UNTRACKED).map((name) => [(0, import_text.span)("untracked ", import_text.STYLE.yellow), (0, import_text.span)(name)])
  ];
  if (untracked.length > SHOWN_UNTRACKED)
    lines.push([(0, import_text.span)(`and ${untracked.length - SHOWN_UNTRACKED} more`, import_text.STYLE.dim)]);
  if (added + removed > import_diff.MAX_DIFF_LINES)
    lines.push([(0, import_text.span)("Too long to show. Lines added and removed:", import_text.STYLE.yellow)]);
  let inHead = false;
  for (const line of text ? text.split(/\r?\n/) : []) {
    const file = /^diff --git "?a\/.* "?b\/(.*?)"?$/.exec(line)?.[1];
    inHead = file !== void 0 || inHead && !line.startsWith("@@");
    const style = inHead ? import_text.STYLE.dim : { "+": import_text.STYLE.green, "-": import_text.STYLE.red, "@": import_text.STYLE.cyan }[line[0] ?? ""];
    if (file !== void 0) lines.push([], () => [(0, import_text.span)(file, import_text.STYLE.bold)]);
    else if (!(inHead && /^(index|---|\+\+\+) /.test(line)))
      lines.push(() => [(0, import_text.span)(line.replaceAll("	", "    "), style)]);
  }
  return lines;
}
function mailLines(mail, width) {
  if (mail.length === 0)
    return [[(0, import_text.span)("No mail. ", import_text.STYLE.dim), (0, import_text.span)("p", import_text.STYLE.key), (0, import_text.span)(" sends a prompt.")]];
  const newestFirst = mail.toSorted((a, b) => a.id < b.id ? 1 : -1);
  return newestFirst.flatMap(({ from, to, text, status, sentAt, why }) => [
    (0, import_text.joined)(
      [
        [(0, import_text.span)(new Date(sentAt).toTimeString().slice(0, 5), import_text.STYLE.dim)],
        [(0, import_text.span)(`${from} \u2192 ${to}`, import_text.STYLE.bold)],
        [(0, import_text.span)(status, MAIL_STYLES[status]), ...(0, import_labels.when)(why, `: ${why}`, import_text.STYLE.dim)]
      ],
      "  "
    ),
    ...(0, import_text.wrap)(
      text.length > SHOWN_OF_A_MESSAGE ? `${text.slice(0, SHOWN_OF_A_MESSAGE)}\u2026` : text.trimEnd(),
      width
    ),
    []
  ]);
}
function containerFacts({ container }) {
  if (!container) return [];
  if (container.state === "unknown") return [["container", container.problem, import_text.STYLE.red]];
  const { state, engine, name, stale, outdated, processes } = container;
  const listed = processes.map(
    ({ name: name2, state: state2, exitCode }) => `${name2} ${state2}${exitCode === null ? "" : ` with code ${exitCode}`}`
  );
  return [
    ["container", `${state} (${engine}, ${name})`, state === "degraded" ? import_text.STYLE.red : import_text.STYLE.plain],
    ["", listed.join("\n")],
    ["", stale && "The image is stale. C, then b, builds a new one.", import_text.STYLE.yellow],
    ["", outdated && "A newer image is built. C, then s, changes to it.", import_text.STYLE.yellow]
  ];
}
function workspaceFacts(row, slow, { commit, services }, width) {
  const { outline, owner, panes } = row;
  const { git, pull, conflicts = [], listening = [] } = slow;
  const age = (0, import_labels.ageOf)(row, Date.now());
  const task = owner.tasks.findLast(({ workspace }) => workspace === outline.branch);
  const ports = Object.entries(outline.ports).map(
    ([name, port]) => `${name} http://localhost:${port}${listening.includes(name) ? " \u2713" : ""}`
  );
  const marks = (0, import_labels.badges)(row, slow, false);
  const facts = [
    ["branch", outline.branch + (outline.detached ? " (detached)" : ""), import_text.STYLE.bold],
    ["project", owner.name + (outline.main ? ", its main checkout" : "")],
    ["path", (0, import_paths.shortPath)(outline.path)],
    [
      "state",
      [
        ...(0, import_labels.stateWord)(row),
        ...(0, import_labels.when)(age, ` for ${age}`),
        ...(0, import_labels.when)(outline.step, `, at the ${outline.step} step`)
      ]
    ],
    ["error", outline.error, import_text.STYLE.red],
    ["marks", marks.length > 0 ? marks : git && "clean"],
    ["last commit", commit],
    [
      "conflicts",
      conflicts.map(({ other, files }) => `with ${other}: ${files.slice(0, 10).join(", ")}`).join("\n"),
      import_text.STYLE.red
    ],
    ["ports", ports.join("\n")],
    [
      "services",
      services.map(
        ({ name, state, exitCode }) => `${name} ${state}${state === "crashed" && exitCode ? ` with code ${exitCode}` : ""}`
      ).join("\n")
    ],
    ["pull request", pull && [...(0, import_labels.pullLabel)(pull), (0, import_text.span)(` ${pull.title}`)]],
    ["", pull?.url, import_text.STYLE.dim],
    ["checks", pull?.checks && [pull.checks, pull.failing.join(", ")].filter(Boolean).join(": ")],
    ...containerFacts(slow),
    ["task", task && `#${task.id} ${task.title}`],
    [
      "panes",
      panes.map(({ role, id, kind, state }) => `${role || id}${kind ? ` (${kind}, ${state})` : ""}`).join(", ")
    ],
    ["problem", [...new Set(owner.problems.values())].join("\n"), import_text.STYLE.red]
  ];
  return (0, import_facts.factLines)(facts, width);
}
module.exports = {
  diffLines: diffLines,
  mailLines: mailLines,
  screenLines: screenLines,
  workspaceFacts: workspaceFacts
};
