"use strict";
var import_state = require("../model/state.cjs");
var import_text = require("../terminal/text.cjs");
var import_detail = require("./detail.cjs");
var import_dialog = require("./dialog.cjs");
var import_labels = require("./labels.cjs");
var import_layout = require("./layout.cjs");
var import_lists = require("./lists.cjs");
const SMALLEST = { width: 24, height: 6 };
const ALWAYS = [
  { key: "?", label: "keys" },
  { key: "q", label: "quit" }
];
function keyLine(state, hints, { width, height }, now) {
  if (state.filtering)
    return { lines: [[(0, import_text.span)(" /", import_text.STYLE.key), ...(0, import_dialog.fieldValue)(state.filtering, width - 2, true)]], spots: [] };
  const hasRow = (subject) => state.list === "workspaces" && state.workspaces.some(({ owner, outline }) => (0, import_state.branchSubject)(owner, outline.branch) === subject);
  const job = [...state.jobs].find(({ subject }) => !hasRow(subject));
  const news = state.notice ? [(0, import_text.span)(state.notice, import_text.STYLE.green)] : job ? (0, import_labels.progress)(job, now) : [];
  const widthOf = ({ key, label }) => key.length + label.length + 3;
  let room = ALWAYS.reduce((left, hint) => left - widthOf(hint), width - 1);
  const line = [(0, import_text.span)(" "), ...news.length > 0 ? (0, import_text.fit)(news, Math.max(0, room - 1)).concat((0, import_text.span)(" ")) : []];
  const fitting = hints.filter((hint) => {
    room -= widthOf(hint);
    return news.length === 0 && room >= 0;
  });
  const spots = [];
  for (const hint of [...fitting, ...ALWAYS]) {
    spots.push({
      x: (0, import_text.lineWidth)(line),
      y: height - 1,
      width: widthOf(hint) - 2,
      height: 1,
      target: { key: hint.key }
    });
    line.push((0, import_text.span)(hint.key, import_text.STYLE.key), (0, import_text.span)(` ${hint.label}  `));
  }
  return { lines: [line], spots };
}
function overlay(lines, { x, y, width }, over) {
  const margin = (0, import_text.blank)(Math.min(x, 1));
  return lines.map((line, row) => {
    const [part, faint] = [over[row - y], (0, import_text.restyled)(line, import_text.STYLE.dim)];
    return part ? [
      ...(0, import_text.fit)(faint, x - margin.width, ""),
      margin,
      ...part,
      margin,
      ...(0, import_text.skip)(faint, x + width + margin.width)
    ] : faint;
  });
}
function compose(state, hints, size, now) {
  if (size.width < SMALLEST.width || size.height < SMALLEST.height)
    return { lines: [(0, import_text.fit)([(0, import_text.span)("Too small. q quits.")], size.width)], spots: [] };
  const layout = (0, import_layout.layoutFor)(state, size);
  const lines = Array.from({ length: size.height }, () => []);
  const spots = [];
  const place = (y, picture) => {
    for (const [at, line] of picture.lines.entries()) lines[y + at] = (lines[y + at] ?? []).concat(line);
    spots.push(...picture.spots);
  };
  for (const list of import_state.LISTS) {
    const box = layout[list];
    if (box) place(box.y, (0, import_lists.listPanel)(state, list, box, (0, import_layout.isFolded)(size), now));
  }
  if (layout.detail) place(layout.detail.y, (0, import_detail.detailPanel)(state, layout.detail));
  const keys = keyLine(state, hints, size, now);
  place(size.height - 1, { ...keys, lines: keys.lines.map((line) => (0, import_text.fit)(line, size.width, "")) });
  if (!state.dialog) return { lines, spots };
  const dialog = (0, import_dialog.dialogPicture)(state.dialog, size);
  return { lines: overlay(lines, dialog.box, dialog.lines), spots: dialog.spots };
}
module.exports = {
  compose: compose
};
