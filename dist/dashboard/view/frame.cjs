"use strict";
var import_text = require("../terminal/text.cjs");
const borderStyle = (focused) => focused ? import_text.STYLE.green : import_text.STYLE.dim;
function frame({ width, height }, { title, footer = [], border, rows, scroll }) {
  const [inner, room] = [width - 2, height - 2];
  const padded = (line) => line.length > 0 ? [(0, import_text.span)(" "), ...(0, import_text.clip)(line, inner - 4), (0, import_text.span)(" ")] : [];
  const rule = (label) => "\u2500".repeat(Math.max(0, inner - 1 - (0, import_text.lineWidth)(label)));
  const [top, total] = scroll ?? [0, 0];
  const length = total > room ? Math.max(1, Math.round(room * room / total)) : 0;
  const start = length && Math.round(top / (total - room) * (room - length));
  const [side, bar] = [(0, import_text.span)("\u2502", border), (0, import_text.span)("\u2503", border)];
  const [head, foot] = [padded(title), padded(footer)];
  return [
    [(0, import_text.span)("\u256D\u2500", border), ...head, (0, import_text.span)(`${rule(head)}\u256E`, border)],
    ...Array.from(
      { length: room },
      (_, at) => [side].concat((0, import_text.fit)(rows[at] ?? [], inner), at >= start && at < start + length ? bar : side)
    ),
    [(0, import_text.span)(`\u2570${rule(foot)}`, border), ...foot, (0, import_text.span)("\u2500\u256F", border)]
  ];
}
function titleTabs(box, tabs) {
  let x = box.x + 3;
  const spots = tabs.map(([label, target]) => {
    const spot = { x, y: box.y, width: (0, import_text.lineWidth)(label), height: 1, target };
    x += spot.width + 3;
    return spot;
  });
  return {
    title: tabs.flatMap(([label], at) => at > 0 ? [(0, import_text.span)(" \xB7 ", import_text.STYLE.dim), ...label] : label),
    spots
  };
}
module.exports = {
  borderStyle: borderStyle,
  frame: frame,
  titleTabs: titleTabs
};
