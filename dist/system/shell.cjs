"use strict";
var import_errors = require("./errors.cjs");
function quote(text) {
  return /^[\w./:@%+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
function quoteAll(words) {
  return words.map(quote).join(" ");
}
function isVariableName(name) {
  return /^[A-Za-z_]\w*$/.test(name);
}
function splitWords(line) {
  const words = [];
  let fresh = true;
  for (const [piece, single, double, escaped] of line.matchAll(
    /\s+|'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|./gsu
  )) {
    if (piece === "'" || piece === '"') {
      throw new import_errors.HerdError("usage", `The command ${line} has a ${piece} that is never closed.
Close it.`);
    }
    if (piece.trim() === "") fresh = true;
    else {
      const text = single ?? double?.replace(/\\([\\"$`])/g, "$1") ?? escaped ?? piece;
      words.push(fresh ? text : `${words.pop()}${text}`);
      fresh = false;
    }
  }
  return words;
}
function expandVariables(text, env) {
  return text.replace(/\$(?:(\w+)|\{(\w+)\})/g, (whole, bare, braced) => env[bare ?? braced] ?? whole);
}
function openQuote(code) {
  const open = [];
  const tokens = /\\|\$\(|(?<!<)<<-?\s*(['"\\]?)(\w+)['"]?|(?<=^|\s)#|\n|[()'"`]/g;
  let heredoc;
  for (let found = tokens.exec(code); found; found = tokens.exec(code)) {
    const [token, quoted, word] = found;
    const top = open.at(-1);
    if (top === "'") {
      if (token === "'") open.pop();
    } else if (token === "\\") tokens.lastIndex++;
    else if (token === top || token === ")" && top === "(") open.pop();
    else if (token === "$(" || token === "`") open.push(token.slice(-1));
    else if (top === '"') continue;
    else if (word) heredoc = { word, quoted: !!quoted };
    else if (token === "#") tokens.lastIndex = `${code}
`.indexOf("\n", found.index);
    else if (token === "\n" && heredoc) {
      const end = code.slice(found.index).search(new RegExp(`\\n\\t*${heredoc.word}\\n`));
      if (end < 0 && heredoc.quoted) {
        throw new import_errors.HerdError(
          "usage",
          `A {{ value }} cannot reach the quoted here-document ${heredoc.word}.
Write <<${heredoc.word}, without quotes.`
        );
      }
      if (end < 0) return '"';
      tokens.lastIndex = found.index + end + 1;
      heredoc = void 0;
    } else if (/^['"(]$/.test(token)) open.push(token);
  }
  return open.at(-1);
}
function buildScript(parts) {
  let code = "";
  const env = {};
  for (const part of parts) {
    if (typeof part === "string") code += part;
    else if (/^\d{1,5}$/.test(part.value)) code += part.value;
    else {
      const name = `HERD_VALUE_${Object.keys(env).length + 1}`;
      const within = openQuote(code);
      env[name] = part.value;
      code += within === '"' ? `\${${name}}` : within === "'" ? `'"\${${name}}"'` : `"\${${name}}"`;
    }
  }
  return { code, env };
}
module.exports = {
  buildScript: buildScript,
  expandVariables: expandVariables,
  isVariableName: isVariableName,
  quote: quote,
  quoteAll: quoteAll,
  splitWords: splitWords
};
