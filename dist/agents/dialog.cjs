"use strict";
var import_screen = require("./screen.cjs");
const MARKER = /^\s*[\u276f\u203a\u25cf>] (?=\S)/;
const NUMBERED = /^\s*(?:[\u276f\u203a\u25cf>] +)?(\d)\. +(\S.*)$/;
const labelColumn = (line) => line.replace(/[\u276f\u203a\u25cf>]/, " ").search(/\S/);
function keysToSelect(from, to, [back, forth] = ["Up", "Down"]) {
  return [...Array(Math.abs(to - from)).fill(to < from ? back : forth), "Enter"];
}
function numberedChoices(lines) {
  const start = lines.findLastIndex((line) => NUMBERED.exec(line)?.[1] === "1");
  if (start < 0) return void 0;
  const indent = labelColumn(lines[start] ?? "");
  const choices = [];
  for (const line of lines.slice(start)) {
    const [, digit, label] = NUMBERED.exec(line) ?? [];
    const last = choices.at(-1);
    if (digit && label) choices.push({ label, keys: [digit] });
    else if (last && labelColumn(line) > indent)
      choices.splice(-1, 1, { ...last, label: (0, import_screen.unwrap)([last.label, line]) });
  }
  return { start, choices };
}
function markedChoices(lines) {
  const selected = lines.findLastIndex((line) => MARKER.test(line));
  if (selected < 0) return void 0;
  const isOther = (line) => labelColumn(line) !== labelColumn(lines[selected] ?? "");
  const start = lines.findLastIndex((line, row) => row < selected && isOther(line)) + 1;
  const end = [...lines, ""].findIndex((line, row) => row > selected && isOther(line));
  const choices = lines.slice(start, end).map((line, index) => ({
    label: line.replace(MARKER, "").trim(),
    keys: keysToSelect(selected - start, index)
  }));
  return { start, choices };
}
function dialogText(lines) {
  const content = lines.map((line) => line.replace(/^[\s\u2502]+|[\s\u2502]+$/g, ""));
  return content.filter((line) => !/^[\u2500\u254c\u256d\u256e\u2570\u256f]*$/.test(line)).join("\n");
}
function kindOf(text) {
  if (/\btrust/i.test(text)) return "trust";
  return /\b(sign|log) ?in\b|API key|authenticat/i.test(text) ? "login" : "question";
}
function readDialog(lines, permission) {
  const list = numberedChoices(lines) ?? markedChoices(lines);
  if (!list || list.choices.length < 2) return void 0;
  const { choices } = list;
  const text = dialogText(lines.slice(0, list.start));
  const [first] = choices;
  if (first && permission?.asks.test((0, import_screen.unwrap)([text])) && permission.yes.test(first.label)) {
    return { kind: "permission", text, choices, yesOnce: first };
  }
  return { kind: kindOf((0, import_screen.unwrap)([text, ...choices.map((choice) => choice.label)])), text, choices };
}
module.exports = {
  dialogText: dialogText,
  keysToSelect: keysToSelect,
  readDialog: readDialog
};
