"use strict";
var import_errors = require("../system/errors.cjs");
function templateError(name, line, problem) {
  return new import_errors.HerdError("usage", `${name}:${line}: ${problem}`);
}
const TOKEN = /(?<end>(?:\s-)?\}\})|\s|(?<string>"(?:\\.|[^"\\\n])*"|`[^`]*`)|(?<number>\d\w*)|(?<field>\.[\w.]*)|(?<variable>\$[\w.]*)|(?<word>[A-Za-z_]\w*)|(?<symbol>:=|[=|()+*/%-])/y;
const COMMENT = /\s*\/\*.*?\*\/(?=\s?-?\}\})/sy;
const KINDS = ["string", "number", "field", "variable", "word", "symbol"];
function countLines(text) {
  return text.split("\n").length - 1;
}
function tokenise(source, name) {
  const pieces = [];
  let line = 1;
  let trimNext = false;
  for (let at = 0; ; ) {
    const open = source.indexOf("{{", at);
    const raw = source.slice(at, open < 0 ? void 0 : open);
    const trimBefore = open >= 0 && /^-\s/.test(source.slice(open + 2, open + 4));
    const text = trimNext ? raw.trimStart() : raw;
    pieces.push(trimBefore ? text.trimEnd() : text);
    if (open < 0) return pieces;
    line += countLines(raw);
    at = open + (trimBefore ? 3 : 2);
    COMMENT.lastIndex = at;
    const isComment = COMMENT.test(source);
    if (isComment) at = COMMENT.lastIndex;
    const tokens = [];
    for (; ; ) {
      TOKEN.lastIndex = at;
      const groups = TOKEN.exec(source)?.groups;
      if (!groups) {
        const problem = at >= source.length ? 'this "{{" is never closed' : `"${source[at]}" is not allowed here`;
        throw templateError(name, line, `${problem}. For literal braces, write {{ "{{" }}.`);
      }
      at = TOKEN.lastIndex;
      if (groups.end) {
        trimNext = groups.end !== "}}";
        break;
      }
      const kind = KINDS.find((candidate) => groups[candidate] !== void 0);
      if (kind) tokens.push({ kind, text: groups[kind] ?? "" });
    }
    if (!isComment) pieces.push({ line, tokens });
    line += countLines(source.slice(open, at));
  }
}
module.exports = {
  templateError: templateError,
  tokenise: tokenise
};
