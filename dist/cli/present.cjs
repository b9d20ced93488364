"use strict";
var import_wording = require("../system/wording.cjs");
var import_outline = require("../workspace/outline.cjs");
var import_terminal = require("./terminal.cjs");
function stateLabel(terminal, state) {
  const [symbol, style] = import_outline.STATE_MARKS[state];
  return terminal.paint(style, `${symbol} ${state}`);
}
function portsLabel(ports, listening) {
  return Object.entries(ports).map(([name, port]) => `${name}:${port}${listening.includes(name) ? "\u2713" : ""}`).join(" ");
}
const NARROW = /^[ -~\u25cf\u25c6\u25cb\u25cc\u2715\u00b7\u2713\u2191\u2193\u2026]*$/;
async function table(terminal, head, rows) {
  const paintCodes = new RegExp(`${import_terminal.PAINT_MARK}\\[\\d+m`, "g");
  const all = head ? [head.map((title) => terminal.paint("dim", title)), ...rows] : rows;
  const used = (all[0] ?? []).map((_, at) => at).filter((at) => rows.some((row) => row[at]));
  const lines = all.map(() => "");
  for (const at of used) {
    let cells = all.map((row) => row[at] ?? "");
    const isPlain = () => NARROW.test(cells.join("").replace(paintCodes, ""));
    if (!isPlain()) cells = cells.map(import_wording.visibleLine);
    const measure = isPlain() ? void 0 : (await Promise.resolve().then(() => require("../system/width/measure.cjs"))).textWidth;
    const sizes = cells.map((cell) => {
      const bare = cell.includes(import_terminal.PAINT_MARK) ? cell.replace(paintCodes, "") : cell;
      return measure ? measure(bare) : bare.length;
    });
    const width = sizes.reduce((most, size) => Math.max(most, size), 0) + 2;
    cells.forEach((cell, row) => {
      lines[row] += cell + " ".repeat(width - (sizes[row] ?? 0));
    });
  }
  return used.length > 0 ? lines.map((line) => line.trimEnd()).join("\n") : "";
}
module.exports = {
  portsLabel: portsLabel,
  stateLabel: stateLabel,
  table: table
};
