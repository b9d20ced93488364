"use strict";
var import_wording = require("../../system/wording.cjs");
const STYLE = {
  plain: "",
  bold: "1",
  dim: "2",
  reverse: "7",
  red: "31",
  green: "32",
  yellow: "33",
  blue: "34",
  magenta: "35",
  cyan: "36",
  key: "1;36",
  active: "1;32",
  alarm: "1;31",
  selected: "1;97;44"
};
const NARROW = /^[ -~\xa0-\xac\xae-\u024f\u2010-\u2027\u203a\u2190-\u21ff\u2500-\u25fc\u2713\u2715\u2709\u276f]*$/;
const LONGEST = 2e3;
const measured = /* @__PURE__ */ new Map();
let segmenter;
function graphemes(text) {
  if (NARROW.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
function widthOf(text) {
  if (NARROW.test(text)) return text.length;
  let width = measured.get(text);
  if (width === void 0) {
    const { textWidth } = require("../../system/width/measure.cjs");
    const parts = graphemes(text);
    if (parts.length > 1) width = parts.reduce((sum, part) => sum + widthOf(part), 0);
    else width = new RegExp("^(?!\\p{Emoji_Presentation})(?=\\p{Emoji})[\\u2000-\\u2bff]$", "u").test(text) ? 1 : textWidth(text);
    if (measured.size > 5e3) measured.clear();
    measured.set(text, width);
  }
  return width;
}
function span(raw, style = STYLE.plain) {
  if (NARROW.test(raw)) return { text: raw, style, width: raw.length };
  const text = (0, import_wording.visibleLine)(raw.slice(0, LONGEST));
  return { text, style, width: widthOf(text) };
}
function blank(columns) {
  const width = Math.max(0, columns);
  return { text: " ".repeat(width), style: STYLE.plain, width };
}
function lineWidth(line) {
  let sum = 0;
  for (let at = 0; at < line.length; at++) sum += line[at].width;
  return sum;
}
const restyled = (line, style) => line.map((part) => ({ ...part, style }));
function headOf(text, room) {
  if (NARROW.test(text)) return text.slice(0, Math.max(0, room));
  let [head, used] = ["", 0];
  for (const part of graphemes(text)) {
    used += widthOf(part);
    if (used > room) break;
    head += part;
  }
  return head;
}
function clip(line, width, mark = "\u2026") {
  if (lineWidth(line) <= width) return line;
  if (width < 1) return [];
  const kept = [];
  let room = width - mark.length;
  for (const part of line) {
    if (part.width > room) return [...kept, span(headOf(part.text, room) + mark, part.style)];
    kept.push(part);
    room -= part.width;
  }
  return kept;
}
function fit(line, width, mark) {
  const clipped = clip(line, width, mark);
  const short = width - lineWidth(clipped);
  return short > 0 ? clipped.concat(blank(short)) : clipped;
}
function skip(line, start) {
  let left = start;
  return line.flatMap((part) => {
    const cut = left;
    left -= part.width;
    if (cut <= 0) return [part];
    if (left >= 0) return [];
    const rest = part.text.slice(headOf(part.text, cut).length);
    return [span(widthOf(rest) > -left ? ` ${graphemes(rest).slice(1).join("")}` : rest, part.style)];
  });
}
function wrap(text, width, style = STYLE.plain) {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [];
    let rest = (0, import_wording.visibleLine)(paragraph.replaceAll("	", "    "));
    do {
      const head = headOf(rest.slice(0, 4 * width + 32), width) || rest.slice(0, 2);
      const space = head.length < rest.length ? rest.lastIndexOf(" ", head.length) : -1;
      const breaks = space > head.length / 2;
      lines.push([span(breaks ? rest.slice(0, space) : head, style)]);
      rest = rest.slice(breaks ? space + 1 : head.length);
    } while (rest);
    return lines;
  });
}
function joined(parts, gap = " ") {
  const line = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    if (lineWidth(part) === 0) continue;
    if (line.length > 0) line.push(span(gap));
    line.push(...part);
  }
  return line;
}
module.exports = {
  NARROW: NARROW,
  STYLE: STYLE,
  blank: blank,
  clip: clip,
  fit: fit,
  graphemes: graphemes,
  joined: joined,
  lineWidth: lineWidth,
  restyled: restyled,
  skip: skip,
  span: span,
  widthOf: widthOf,
  wrap: wrap
};
