"use strict";
var import_table = require("../keys/table.cjs");
var import_dialog = require("../model/dialog.cjs");
var import_state = require("../model/state.cjs");
var import_text = require("../terminal/text.cjs");
const MOVING = [
  "Moving",
  [
    ["\u2191 \u2193 j k", "Select; also PgUp, PgDn, g, G and the mouse"],
    ["tab 1-4", "Change panel"],
    ["\u2190 \u2192 [ ]", "Change the detail's tab"],
    ["^u ^d", "Scroll the detail"],
    ["/", "Filter the list; Esc clears it"],
    ["r", "Refresh"],
    ["q", "Leave; everything keeps running"]
  ]
];
const MARKS = [
  "Marks",
  [
    ["\u25C6 \u25CF \u25CB \u2715", "Waiting, working, idle, exited or failed"],
    ["* \u21E1", "Modified, unpushed"],
    ["\u21912\u21931", "Commits ahead of the base, and behind it"],
    ["conflict", "Would collide with the base or a workspace"],
    ["auto \u2709", "Auto-accept is on; mail waits"],
    [":3000\u2713", "A port, which answers"],
    ["svc 1/2", "Services that run"],
    ["#12\u2713", "Pull request; checks pass, fail \u2715 or run \u2026"],
    ["ctr\u25CF", "Container; runs, is degraded \u2715 or down \u25CB"]
  ]
];
const HEADINGS = { workspaces: "A workspace", tasks: "A task", projects: "A project", anywhere: "Anywhere" };
const COLUMN = 56;
function linesOf(sections) {
  const lines = sections.flatMap(([heading, entries]) => [
    [],
    [(0, import_text.span)(heading, import_text.STYLE.bold)],
    ...entries.map(([key, does]) => [...(0, import_text.fit)([(0, import_text.span)(key, import_text.STYLE.key)], 10), (0, import_text.span)(does)])
  ]);
  return lines.slice(1);
}
function helpLines(current, width) {
  const section = (name) => [
    HEADINGS[name],
    import_table.BINDINGS[name].map(({ key, help }) => [key, help])
  ];
  const first = [section(current), section("anywhere")];
  const rest = [MOVING, MARKS, ...import_state.LISTS.filter((list) => list !== current).map(section)];
  if (width < 2 * COLUMN) return linesOf([...first, ...rest]);
  const [left, right] = [linesOf(first), linesOf(rest)];
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
    ...(0, import_text.fit)(left[at] ?? [], COLUMN + 2),
    ...right[at] ?? []
  ]);
}
function showHelp({ state }) {
  state.dialog = (0, import_dialog.question)({ title: "Keys", text: (width) => helpLines(state.list, width) });
}
module.exports = {
  showHelp: showHelp
};
