"use strict";
const MAX_TOKENS = 200;
const ESCAPES = { n: "\n", t: "	", r: "\r", '"': '"', "\\": "\\" };
function parseExpression(tokens, fail) {
  if (tokens.length > MAX_TOKENS)
    fail(`this action has more than ${MAX_TOKENS} parts. Split it, using variables.`);
  let at = 0;
  const take = (...symbols) => {
    const token = tokens[at];
    if (token?.kind !== "symbol" || !symbols.includes(token.text)) return void 0;
    at++;
    return token.text;
  };
  const unquote = (text) => text.startsWith("`") ? text.slice(1, -1) : text.slice(1, -1).replace(/\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)/g, (whole, code) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return ESCAPES[code] ?? fail(`${whole} is not a known escape. Write \\\\ for a backslash.`);
  });
  function operand() {
    if (take("-")) return { kind: "call", name: "-", args: [{ kind: "value", value: 0 }, operand()] };
    if (take("(")) {
      const inner = pipeline();
      return take(")") ? inner : fail('a "(" is never closed.');
    }
    const { kind, text } = tokens[at++] ?? fail("a value is missing.");
    if (kind === "string") return { kind: "value", value: unquote(text) };
    if (kind === "number") {
      return Number.isSafeInteger(Number(text)) ? { kind: "value", value: Number(text) } : fail(`${text} is not a whole number.`);
    }
    if (kind === "field" || kind === "variable") return { kind, name: text };
    if (kind === "symbol") return fail(`a value is missing before "${text}".`);
    return text === "true" || text === "false" ? { kind: "value", value: text === "true" } : { kind: "call", name: text, args: [] };
  }
  function command() {
    const isName = tokens[at]?.kind === "word";
    const first = operand();
    if (!isName || first.kind !== "call") return first;
    const args = [];
    while (tokens[at] && (tokens[at]?.kind !== "symbol" || tokens[at]?.text === "(")) args.push(operand());
    return { ...first, args };
  }
  function chain(next, ...operators) {
    let left = next();
    for (let name = take(...operators); name; name = take(...operators)) {
      left = { kind: "call", name, args: [left, next()] };
    }
    return left;
  }
  function pipeline() {
    let piped = chain(() => chain(command, "*", "/", "%"), "+", "-");
    while (take("|")) {
      const stage = tokens[at]?.kind === "word" ? command() : void 0;
      if (stage?.kind !== "call") return fail('a function must follow "|".');
      piped = { ...stage, args: [...stage.args, piped] };
    }
    return piped;
  }
  const expression = pipeline();
  return at < tokens.length ? fail(`${tokens[at]?.text} was not expected here.`) : expression;
}
module.exports = {
  parseExpression: parseExpression
};
