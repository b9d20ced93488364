"use strict";
var import_text = require("./text.cjs");
const SEQUENCE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|[\x0e\x0f])/;
const CODES = /[345]8;(?:5;\d+|2;\d+;\d+;\d+)|\d+(?::\d*)*/g;
const ENDS = {
  22: ["1", "2"],
  23: ["3"],
  24: ["4"],
  27: ["7"],
  29: ["9"],
  39: ["text"],
  49: ["ground"]
};
function apply(pen, parameters) {
  for (const code of parameters.match(CODES) ?? ["0"]) {
    if (code === "0") pen.clear();
    else if (/^[123479]$/.test(code)) pen.set(code, code);
    else if (/^([39][0-7]$|38;)/.test(code)) pen.set("text", code);
    else if (/^((4|10)[0-7]$|48;)/.test(code)) pen.set("ground", code);
    else for (const ended of ENDS[code] ?? []) pen.delete(ended);
  }
}
function readCaptured(captured) {
  const pen = /* @__PURE__ */ new Map();
  return captured.split("\n").map(
    (row) => row.split(SEQUENCE).flatMap((piece, at) => {
      if (at % 2 === 0) return piece ? [(0, import_text.span)(piece, [...pen.values()].join(";"))] : [];
      if (/^\x1b\[[\d;:]*m$/.test(piece)) apply(pen, piece.slice(2, -1));
      return [];
    })
  );
}
module.exports = {
  readCaptured: readCaptured
};
