"use strict";
var import_wording = require("../system/wording.cjs");
var import_functions = require("./functions.cjs");
var import_tokens = require("./tokens.cjs");
const MAX_OUTPUT = 4 * 1024 * 1024;
function frameOf(name, frame) {
  return !frame || frame.variables.has(name) ? frame : frameOf(name, frame.outer);
}
function renderParts(template, scope) {
  const functions = new Map(Object.entries({ ...import_functions.BUILT_IN, ...scope.functions }));
  const fields = new Map(Object.entries(scope.fields).map(([name, value]) => [`.${name}`, value]));
  const parts = [];
  let line = 1;
  let produced = 0;
  function fail(problem) {
    throw (0, import_tokens.templateError)(template.name, line, problem);
  }
  function counted(value) {
    produced += String(value).length;
    return produced > MAX_OUTPUT ? fail("the output passes the limit of 4 MiB.") : value;
  }
  function evaluate(expression, frame) {
    if (expression.kind === "value") return expression.value;
    const { name } = expression;
    if (expression.kind === "call") {
      const names = [...functions.keys()].filter((known) => /^\w/.test(known));
      const call = functions.get(name) ?? fail(`there is no function "${name}".${(0, import_wording.didYouMean)(name, names)}`);
      const args = expression.args.map((arg) => counted(evaluate(arg, frame)));
      return call(args, (problem) => fail(`"${name}" ${problem}.`));
    }
    if (name === ".") return frame.dot ?? fail('"." has a value only inside "with".');
    if (/^\$?\./.test(name)) {
      return fields.get(name.replace("$", "")) ?? fail(`there is no field ${name}.${(0, import_wording.didYouMean)(name, fields.keys())}`);
    }
    return frameOf(name, frame)?.variables.get(name) ?? fail(`${name} is not set. Set it with {{ ${name} := \u2026 }}.`);
  }
  function execute(statements, outer) {
    for (const statement of statements) {
      if (typeof statement === "string") {
        parts.push(statement);
        continue;
      }
      line = statement.line;
      const frame = "body" in statement ? { variables: /* @__PURE__ */ new Map(), dot: outer.dot, outer } : outer;
      const value = counted(evaluate(statement.expression, frame));
      const { assign } = statement;
      if (assign) {
        const owner = assign.declares ? frame : frameOf(assign.name, frame);
        (owner ?? fail(`${assign.name} is not set. Use := the first time.`)).variables.set(
          assign.name,
          value
        );
      }
      if ("body" in statement) {
        const dot = value && statement.keyword === "with" ? value : frame.dot;
        execute(value ? statement.body : statement.otherwise, { ...frame, dot });
      } else if (!assign) parts.push({ value: String(value) });
    }
  }
  execute(template.statements, { variables: /* @__PURE__ */ new Map() });
  return parts;
}
function joinParts(parts) {
  return parts.map((part) => typeof part === "string" ? part : part.value).join("");
}
module.exports = {
  joinParts: joinParts,
  renderParts: renderParts
};
