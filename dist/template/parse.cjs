"use strict";
var import_expression = require("./expression.cjs");
var import_tokens = require("./tokens.cjs");
const MAX_DEPTH = 50;
const UNSUPPORTED = ["range", "define", "template", "block", "break", "continue"];
function keywordOf(tokens) {
  return tokens[0]?.kind === "word" ? tokens[0].text : void 0;
}
function parseTemplate(source, name) {
  const pieces = (0, import_tokens.tokenise)(source, name);
  let at = 0;
  function evaluation({ line, tokens }) {
    const [first, second] = tokens;
    const assigns = first?.kind === "variable" && (second?.text === ":=" || second?.text === "=");
    const expression = (0, import_expression.parseExpression)(assigns ? tokens.slice(2) : tokens, (problem) => {
      throw (0, import_tokens.templateError)(name, line, problem);
    });
    return {
      line,
      expression,
      assign: assigns ? { name: first.text, declares: second.text === ":=" } : void 0
    };
  }
  function branch({ line, tokens }, depth) {
    const keyword = keywordOf(tokens);
    if (keyword !== "if" && keyword !== "with")
      throw (0, import_tokens.templateError)(name, line, '"if" or "with" must follow "else".');
    if (depth >= MAX_DEPTH)
      throw (0, import_tokens.templateError)(name, line, `blocks nest deeper than the limit of ${MAX_DEPTH}.`);
    const head = { ...evaluation({ line, tokens: tokens.slice(1) }), keyword };
    const [body, stop] = block(depth + 1);
    const hasElse = stop !== void 0 && keywordOf(stop.tokens) === "else";
    if (hasElse && stop.tokens.length > 1) {
      return { ...head, body, otherwise: [branch({ ...stop, tokens: stop.tokens.slice(1) }, depth + 1)] };
    }
    const [otherwise, end] = hasElse ? block(depth + 1) : [[], stop];
    if (end?.tokens.length !== 1 || keywordOf(end.tokens) !== "end") {
      throw (0, import_tokens.templateError)(name, line, `this "${keyword}" needs an {{ end }}.`);
    }
    return { ...head, body, otherwise };
  }
  function block(depth) {
    const statements2 = [];
    for (let piece = pieces[at++]; piece !== void 0; piece = pieces[at++]) {
      if (typeof piece === "string") {
        statements2.push(piece);
        continue;
      }
      const keyword = keywordOf(piece.tokens) ?? "";
      if (keyword === "else" || keyword === "end") return [statements2, piece];
      if (UNSUPPORTED.includes(keyword)) {
        throw (0, import_tokens.templateError)(
          name,
          piece.line,
          `"${keyword}" is not supported. The blocks are "if" and "with".`
        );
      }
      statements2.push(keyword === "if" || keyword === "with" ? branch(piece, depth) : evaluation(piece));
    }
    return [statements2, void 0];
  }
  const [statements, stray] = block(0);
  if (stray)
    throw (0, import_tokens.templateError)(name, stray.line, `this "${keywordOf(stray.tokens)}" has no "if" or "with".`);
  return { name, statements };
}
function callsIn(template) {
  const within = (expression) => expression.kind === "call" ? [expression, ...expression.args.flatMap(within)] : [];
  const visit = (statement) => {
    if (typeof statement === "string") return [];
    const inner = "body" in statement ? [...statement.body, ...statement.otherwise] : [];
    return [...within(statement.expression), ...inner.flatMap(visit)];
  };
  return template.statements.flatMap(visit);
}
module.exports = {
  callsIn: callsIn,
  parseTemplate: parseTemplate
};
