"use strict";
var import_text = require("./text.cjs");
function abilitiesOf({ NO_COLOR, LC_ALL, LC_CTYPE, LANG, TMUX }) {
  const locale = LC_ALL || LC_CTYPE || LANG;
  return { colour: !NO_COLOR, unicode: locale ? /utf-?8/i.test(locale) : !!TMUX };
}
const PLAIN_FORMS = {
  "-": "\u2500\u2501\u254C\u2013\u2014",
  "|": "\u2502\u2503",
  "+": "\u256D\u256E\u2570\u256F\u251C\u2514\u250C\u2510\u2518\u2524\u2713",
  "*": "\u25CF",
  "!": "\u25C6",
  o: "\u25CB",
  "~": "\u25CC\u2026",
  x: "\u2715",
  ".": "\xB7",
  "^": "\u2191",
  v: "\u2193",
  ">": "\u203A\u2192\u276F\u21E1",
  "<": "\u2190\u21B5",
  "@": "\u2709",
  "#": "\u2588"
};
const ASCII = new Map(
  Object.entries(PLAIN_FORMS).flatMap(([plain, all]) => [...all].map((one) => [one, plain]))
);
function inAscii(text) {
  const plain = (part) => {
    const letter = part.normalize("NFD")[0] ?? "";
    return ASCII.get(part) ?? (/[ -~]/.test(letter) ? letter : "?").repeat((0, import_text.widthOf)(part));
  };
  return /^[ -~]*$/.test(text) ? text : (0, import_text.graphemes)(text).map(plain).join("");
}
function withoutColour(style) {
  if (style === import_text.STYLE.selected) return import_text.STYLE.reverse;
  const rest = style.replace(/\b[34]8;(5;\d+|2;\d+;\d+;\d+)/g, "");
  return rest.split(";").filter((code) => code.length === 1).join(";");
}
function ink(line, row, { colour, unicode }) {
  let [bytes, current, column, erase] = ["", "", 0, ""];
  for (const { text, style, width } of line) {
    if (text === "") continue;
    const wanted = colour ? style : withoutColour(style);
    if (wanted !== current) bytes += `\x1B[0${wanted && `;${wanted}`}m`;
    current = wanted;
    column += width;
    bytes += unicode ? text : inAscii(text);
    if (unicode && !import_text.NARROW.test(text)) {
      bytes += `\x1B[${column + 1}G`;
      erase = "\x1B[2K";
    }
  }
  return `\x1B[${row + 1}H${erase}${bytes}\x1B[0m`;
}
module.exports = {
  abilitiesOf: abilitiesOf,
  ink: ink
};
