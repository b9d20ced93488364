import type { Token } from "./tokens.ts";

export type Value = string | number | boolean;

export type Expression =
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "field" | "variable"; readonly name: string }
  | Call;

/** Arithmetic is a call too, named by its operator. */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

const MAX_TOKENS = 200;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", '"': '"', "\\": "\\" };

/** Parses the pipeline in one action. `fail` throws. */
export function parseExpression(tokens: readonly Token[], fail: (problem: string) => never): Expression {
  if (tokens.length > MAX_TOKENS)
    fail(`this action has more than ${MAX_TOKENS} parts. Split it, using variables.`);
  let at = 0;

  const take = (...symbols: string[]): string | undefined => {
    const token = tokens[at];
    if (token?.kind !== "symbol" || !symbols.includes(token.text)) return undefined;
    at++;
    return token.text;
  };

  const unquote = (text: string): string =>
    text.startsWith("`")
      ? text.slice(1, -1)
      : text.slice(1, -1).replace(/\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)/g, (whole, code: string) => {
          if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
          return ESCAPES[code] ?? fail(`${whole} is not a known escape. Write \\\\ for a backslash.`);
        });

  function operand(): Expression {
    if (take("-")) return { kind: "call", name: "-", args: [{ kind: "value", value: 0 }, operand()] };
    if (take("(")) {
      const inner = pipeline();
      return take(")") ? inner : fail('a "(" is never closed.');
    }
    const { kind, text } = tokens[at++] ?? fail("a value is missing.");
    if (kind === "string") return { kind: "value", value: unquote(text) };
    if (kind === "number") {
      return Number.isSafeInteger(Number(text))
        ? { kind: "value", value: Number(text) }
        : fail(`${text} is not a whole number.`);
    }
    if (kind === "field" || kind === "variable") return { kind, name: text };
    if (kind === "symbol") return fail(`a value is missing before "${text}".`);
    return text === "true" || text === "false"
      ? { kind: "value", value: text === "true" }
      : { kind: "call", name: text, args: [] };
  }

  function command(): Expression {
    const isName = tokens[at]?.kind === "word";
    const first = operand();
    if (!isName || first.kind !== "call") return first;
    const args: Expression[] = [];
    while (tokens[at] && (tokens[at]?.kind !== "symbol" || tokens[at]?.text === "(")) args.push(operand());
    return { ...first, args };
  }

  function chain(next: () => Expression, ...operators: string[]): Expression {
    let left = next();
    for (let name = take(...operators); name; name = take(...operators)) {
      left = { kind: "call", name, args: [left, next()] };
    }
    return left;
  }

  function pipeline(): Expression {
    let piped = chain(() => chain(command, "*", "/", "%"), "+", "-");
    while (take("|")) {
      const stage = tokens[at]?.kind === "word" ? command() : undefined;
      if (stage?.kind !== "call") return fail('a function must follow "|".');
      piped = { ...stage, args: [...stage.args, piped] };
    }
    return piped;
  }

  const expression = pipeline();
  return at < tokens.length ? fail(`${tokens[at]?.text} was not expected here.`) : expression;
}
