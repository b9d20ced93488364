"use strict";
const PLAIN = { faint: false, inverse: false, background: "" };
const ESCAPE = /(\x1b\[[\d;:]*m)|\x1b\][^\x1b\x07]*(?:\x1b\\|\x07)|[\x0e\x0f]/;
const SCREEN_HEAD = "#{cursor_x} #{cursor_y} #{pane_title}";
function restyle(before, sequence) {
  const codes = sequence.slice(2, -1).split(";");
  let style = before;
  while (codes.length > 0) {
    const code = Number(codes.shift());
    const colour = [38, 48, 58].includes(code) ? codes.splice(0, codes[0] === "5" ? 2 : 4) : [code];
    if (code === 0) style = PLAIN;
    else if (code === 2 || code === 22) style = { ...style, faint: code === 2 };
    else if (code === 7 || code === 27) style = { ...style, inverse: code === 7 };
    else if (code === 49) style = { ...style, background: "" };
    else if (code >= 40 && code <= 48 || code >= 100) style = { ...style, background: colour.join(";") };
  }
  return style;
}
function parseScreen(captured) {
  const [head = "", ...rows] = captured.split("\n");
  const [x, y, ...title] = head.split(" ");
  let style = PLAIN;
  const runs = rows.map(
    (row) => row.split(ESCAPE).flatMap((part, index) => {
      if (!part) return [];
      if (index % 2 === 0) return [{ ...style, text: part.replaceAll("\xA0", " ") }];
      style = restyle(style, part);
      return [];
    })
  );
  const lines = runs.map((line) => line.reduce((text, run) => text + run.text, "").trimEnd());
  lines.length = lines.findLastIndex(Boolean) + 1;
  return { title: title.join(" ").trim(), cursor: { x: Number(x), y: Number(y) }, lines, runs };
}
function unwrap(lines) {
  return lines.join(" ").replace(/\s+/g, " ").trim();
}
const isRule = (line) => /^\u2500{3}.*\u2500$/.test(line);
function typedText(screen, from, to) {
  const isHint = (run, next) => run.faint || run.inverse && next?.faint === true;
  const typed = (line) => line.map((run, index) => isHint(run, line[index + 1]) ? "" : run.text).join("");
  return unwrap(screen.runs.slice(from, to).map(typed));
}
function lastBlock(lines, bullet, stop) {
  const start = lines.findLastIndex((line) => bullet.test(line));
  if (start < 0) return "";
  const rest = lines.slice(start + 1);
  const end = rest.findIndex((line) => stop.test(line) || !/^( {2}|$)/.test(line));
  const hanging = (end < 0 ? rest : rest.slice(0, end)).map((line) => line.slice(2));
  return [lines[start]?.replace(bullet, ""), ...hanging].join("\n").trim();
}
module.exports = {
  SCREEN_HEAD: SCREEN_HEAD,
  isRule: isRule,
  lastBlock: lastBlock,
  parseScreen: parseScreen,
  typedText: typedText,
  unwrap: unwrap
};
