"use strict";
var import_text = require("../terminal/text.cjs");
const textOf = (line) => line.map(({ text }) => text).join("");
function rewrapped(line, width) {
  if ((0, import_text.lineWidth)(line) <= width) return [line];
  const [whole, head] = [textOf(line), textOf((0, import_text.clip)(line, width, ""))];
  const edge = Math.max(0, head.length - 2);
  const end = edge + whole.slice(edge).search(/[ \u2500-\u259f]{3}|[ \u2500-\u259f]*$/);
  if (end <= head.length) return [line];
  const space = whole.lastIndexOf(" ", head.length);
  const kept = (0, import_text.widthOf)(space > head.length / 2 ? whole.slice(0, space + 1) : head);
  const indent = Math.min(/^[ \u2500-\u259f\u276f\u203a\u25cf>]*(\d\. )?/.exec(whole)?.[0].length ?? 0, width >> 2);
  const rest = (0, import_text.skip)((0, import_text.clip)(line, (0, import_text.widthOf)(whole.slice(0, end)), ""), kept);
  return [(0, import_text.clip)(line, kept, ""), ...rewrapped([(0, import_text.span)(" ".repeat(indent)), ...rest], width)];
}
function agentLines(lines, width, room) {
  const wrapped = lines.flatMap((line) => rewrapped(line, width));
  return wrapped.length > room ? wrapped.filter((line) => /[^ \u2500-\u259f]/.test(textOf(line))) : wrapped;
}
module.exports = {
  agentLines: agentLines
};
