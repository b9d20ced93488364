import { HerdError } from "./errors.ts";
import type { Environment } from "./process.ts";

/** One word for a POSIX shell, whatever the text. */
export function quote(text: string): string {
  return /^[\w./:@%+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function quoteAll(words: readonly string[]): string {
  return words.map(quote).join(" ");
}

export function isVariableName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

/** Splits a command line into words by a shell's quoting rules, expanding nothing. */
export function splitWords(line: string): string[] {
  const words: string[] = [];
  let fresh = true;
  for (const [piece, single, double, escaped] of line.matchAll(
    /\s+|'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|./gsu,
  )) {
    if (piece === "'" || piece === '"') {
      throw new HerdError("usage", `The command ${line} has a ${piece} that is never closed.\nClose it.`);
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

/** Replaces `$NAME` and `${NAME}` by their values. A name that is not set stays as it was written. */
export function expandVariables(text: string, env: Environment): string {
  return text.replace(/\$(?:(\w+)|\{(\w+)\})/g, (whole, bare, braced) => env[bare ?? braced] ?? whole);
}

/** Shell code, and the variables through which its rendered values reach it. */
export interface Script {
  readonly code: string;
  readonly env: Readonly<Record<string, string>>;
}

/** Which of `'`, `"` or `(` is open at the end of some shell code. A here-document expands as `"` does. */
function openQuote(code: string): string | undefined {
  const open: string[] = [];
  const tokens = /\\|\$\(|(?<!<)<<-?\s*(['"\\]?)(\w+)['"]?|(?<=^|\s)#|\n|[()'"`]/g;
  let heredoc: { word: string; quoted: boolean } | undefined;
  for (let found = tokens.exec(code); found; found = tokens.exec(code)) {
    const [token, quoted, word] = found;
    const top = open.at(-1);
    if (top === "'") {
      if (token === "'") open.pop();
    } else if (token === "\\") tokens.lastIndex++;
    else if (token === top || (token === ")" && top === "(")) open.pop();
    else if (token === "$(" || token === "`") open.push(token.slice(-1));
    else if (top === '"') continue;
    else if (word) heredoc = { word, quoted: !!quoted };
    else if (token === "#") tokens.lastIndex = `${code}\n`.indexOf("\n", found.index);
    else if (token === "\n" && heredoc) {
      const end = code.slice(found.index).search(new RegExp(`\\n\\t*${heredoc.word}\\n`));
      if (end < 0 && heredoc.quoted) {
        throw new HerdError(
          "usage",
          `A {{ value }} cannot reach the quoted here-document ${heredoc.word}.\nWrite <<${heredoc.word}, without quotes.`,
        );
      }
      if (end < 0) return '"';
      tokens.lastIndex = found.index + end + 1;
      heredoc = undefined;
    } else if (/^['"(]$/.test(token)) open.push(token);
  }
  return open.at(-1);
}

/**
 * Joins shell code and values. A value goes in as a variable, quoted to suit its place, so that it is
 * never parsed as code and never shows on a command line.
 */
export function buildScript(parts: readonly (string | { readonly value: string })[]): Script {
  let code = "";
  const env: Record<string, string> = {};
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
