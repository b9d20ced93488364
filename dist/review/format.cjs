"use strict";
var import_wording = require("../system/wording.cjs");
const HEADING = /^### `(.*)` line (\d+) -- .*$/m;
function parsePlace(text) {
  const [, file, first, last = first] = /^(.+?):(\d+)(?:-(\d+)|:\d+)?:?$/s.exec(text) ?? [];
  const [line, lastLine] = [Number(first), Number(last)];
  return file && line >= 1 && lastLine >= line ? { file, line, lastLine } : void 0;
}
function formatNote({ file, line, quote, text }, time) {
  const quoted = quote.split("\n").map((row) => `> ${row}`);
  return `### \`${(0, import_wording.visibleLine)(file)}\` line ${line} -- ${(0, import_wording.localTime)(time).slice(0, -3)}
${quoted.join("\n")}

${text.trim()}

`;
}
function parseNotes(notes) {
  const parts = notes.split(HEADING).slice(1);
  return Array.from({ length: parts.length / 3 }, (_, at) => {
    const [file = "", line, body = ""] = parts.slice(at * 3, at * 3 + 3);
    const [quoted = ""] = /^(?:\n>.*)*/.exec(body) ?? [];
    return {
      file,
      line: Number(line),
      quote: quoted.replace(/\n> ?/g, "\n").slice(1),
      text: body.slice(quoted.length).trim()
    };
  });
}
module.exports = {
  formatNote: formatNote,
  parseNotes: parseNotes,
  parsePlace: parsePlace
};
