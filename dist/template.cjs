"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/template/expression.ts
var expression_exports = {};
__export(expression_exports, {
  parseExpression: () => parseExpression
});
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
var MAX_TOKENS, ESCAPES;
var init_expression = __esm({
  "src/template/expression.ts"() {
    "use strict";
    MAX_TOKENS = 200;
    ESCAPES = { n: "\n", t: "	", r: "\r", '"': '"', "\\": "\\" };
  }
});

// src/template/functions.ts
var functions_exports = {};
__export(functions_exports, {
  BUILT_IN: () => BUILT_IN
});
function arithmetic(apply) {
  return (args, fail) => {
    const [a = 0, b = 0] = args.map(
      (arg) => /^-?\d+$/.test(String(arg)) ? Number(arg) : fail(`needs whole numbers, not "${arg}"`)
    );
    const result = Math.trunc(apply(a, b));
    return Number.isSafeInteger(result) ? result + 0 : fail(b === 0 ? "cannot divide by zero" : "gives too large a number");
  };
}
function comparison(holds, most = 2) {
  return ([first, ...others], fail) => {
    if (first === void 0 || others.length === 0 || others.length >= most) return fail("takes two values");
    if (others.some((other) => typeof other !== typeof first)) fail("compares only values of one type");
    return others.some((other) => holds(first, other));
  };
}
function single(apply) {
  return ([value, extra], fail) => value === void 0 || extra !== void 0 ? fail("takes one value") : apply(value);
}
function convert(verb, value, fail) {
  if (verb === "s" || verb === "v") return String(value);
  if (verb === "q") return JSON.stringify(String(value));
  if (verb === "t" && typeof value === "boolean") return String(value);
  const radix = { d: 10, x: 16, X: 16, o: 8, b: 2 }[verb];
  if (!radix || typeof value !== "number") return fail(`cannot format "${value}" with %${verb}`);
  return verb === "X" ? value.toString(radix).toUpperCase() : value.toString(radix);
}
var MAX_WIDTH, printf, BUILT_IN;
var init_functions = __esm({
  "src/template/functions.ts"() {
    "use strict";
    MAX_WIDTH = 1e3;
    printf = ([format, ...given], fail) => {
      if (typeof format !== "string") return fail("needs a format first");
      const text = format.replace(/%([-0]?)(\d*)(?:\.(\d+))?(.?)/gs, (_, flag, width, precision, verb) => {
        if (verb === "%") return "%";
        if (Number(width) > MAX_WIDTH) fail(`pads to ${MAX_WIDTH} at most`);
        const value = given.shift() ?? fail("has more % than values");
        const whole = convert(verb, value, fail);
        const plain = precision && typeof value === "string" ? whole.slice(0, Number(precision)) : whole;
        if (flag === "-") return plain.padEnd(Number(width));
        const sign = flag === "0" && typeof value === "number" && value < 0 ? "-" : "";
        return sign + plain.slice(sign.length).padStart(Number(width) - sign.length, flag || " ");
      });
      return given.length > 0 ? fail("has more values than %") : text;
    };
    BUILT_IN = {
      "+": arithmetic((a, b) => a + b),
      "-": arithmetic((a, b) => a - b),
      "*": arithmetic((a, b) => a * b),
      "/": arithmetic((a, b) => a / b),
      "%": arithmetic((a, b) => a % b),
      eq: comparison((a, b) => a === b, Number.POSITIVE_INFINITY),
      ne: comparison((a, b) => a !== b),
      lt: comparison((a, b) => a < b),
      le: comparison((a, b) => a <= b),
      gt: comparison((a, b) => a > b),
      ge: comparison((a, b) => a >= b),
      and: (args, fail) => args.find((arg) => !arg) ?? args.at(-1) ?? fail("needs a value"),
      or: (args, fail) => args.find(Boolean) ?? args.at(-1) ?? fail("needs a value"),
      not: single((value) => !value),
      len: single((value) => Buffer.byteLength(String(value))),
      // Go puts a space between two operands when neither is a string.
      print: (args) => args.map(
        (arg, at) => at > 0 && typeof arg !== "string" && typeof args[at - 1] !== "string" ? ` ${arg}` : arg
      ).join(""),
      printf
    };
  }
});

// herd:system/errors.ts
var require_errors = __commonJS({
  "herd:system/errors.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/errors.ts"]();
  }
});

// src/template/tokens.ts
var tokens_exports = {};
__export(tokens_exports, {
  templateError: () => templateError,
  tokenise: () => tokenise
});
function templateError(name, line, problem) {
  return new import_errors.HerdError("usage", `${name}:${line}: ${problem}`);
}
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
var import_errors, TOKEN, COMMENT, KINDS;
var init_tokens = __esm({
  "src/template/tokens.ts"() {
    "use strict";
    import_errors = __toESM(require_errors(), 1);
    TOKEN = /(?<end>(?:\s-)?\}\})|\s|(?<string>"(?:\\.|[^"\\\n])*"|`[^`]*`)|(?<number>\d\w*)|(?<field>\.[\w.]*)|(?<variable>\$[\w.]*)|(?<word>[A-Za-z_]\w*)|(?<symbol>:=|[=|()+*/%-])/y;
    COMMENT = /\s*\/\*.*?\*\/(?=\s?-?\}\})/sy;
    KINDS = ["string", "number", "field", "variable", "word", "symbol"];
  }
});

// src/template/parse.ts
var parse_exports = {};
__export(parse_exports, {
  callsIn: () => callsIn,
  parseTemplate: () => parseTemplate
});
function keywordOf(tokens) {
  return tokens[0]?.kind === "word" ? tokens[0].text : void 0;
}
function parseTemplate(source, name) {
  const pieces = tokenise(source, name);
  let at = 0;
  function evaluation({ line, tokens }) {
    const [first, second] = tokens;
    const assigns = first?.kind === "variable" && (second?.text === ":=" || second?.text === "=");
    const expression = parseExpression(assigns ? tokens.slice(2) : tokens, (problem) => {
      throw templateError(name, line, problem);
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
      throw templateError(name, line, '"if" or "with" must follow "else".');
    if (depth >= MAX_DEPTH)
      throw templateError(name, line, `blocks nest deeper than the limit of ${MAX_DEPTH}.`);
    const head = { ...evaluation({ line, tokens: tokens.slice(1) }), keyword };
    const [body, stop] = block(depth + 1);
    const hasElse = stop !== void 0 && keywordOf(stop.tokens) === "else";
    if (hasElse && stop.tokens.length > 1) {
      return { ...head, body, otherwise: [branch({ ...stop, tokens: stop.tokens.slice(1) }, depth + 1)] };
    }
    const [otherwise, end] = hasElse ? block(depth + 1) : [[], stop];
    if (end?.tokens.length !== 1 || keywordOf(end.tokens) !== "end") {
      throw templateError(name, line, `this "${keyword}" needs an {{ end }}.`);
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
        throw templateError(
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
    throw templateError(name, stray.line, `this "${keywordOf(stray.tokens)}" has no "if" or "with".`);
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
var MAX_DEPTH, UNSUPPORTED;
var init_parse = __esm({
  "src/template/parse.ts"() {
    "use strict";
    init_expression();
    init_tokens();
    MAX_DEPTH = 50;
    UNSUPPORTED = ["range", "define", "template", "block", "break", "continue"];
  }
});

// herd:system/wording.ts
var require_wording = __commonJS({
  "herd:system/wording.ts"(exports2, module2) {
    module2.exports = require("./system.cjs")["system/wording.ts"]();
  }
});

// src/template/render.ts
var render_exports = {};
__export(render_exports, {
  joinParts: () => joinParts,
  renderParts: () => renderParts
});
function frameOf(name, frame) {
  return !frame || frame.variables.has(name) ? frame : frameOf(name, frame.outer);
}
function renderParts(template, scope) {
  const functions = new Map(Object.entries({ ...BUILT_IN, ...scope.functions }));
  const fields = new Map(Object.entries(scope.fields).map(([name, value]) => [`.${name}`, value]));
  const parts = [];
  let line = 1;
  let produced = 0;
  function fail(problem) {
    throw templateError(template.name, line, problem);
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
var import_wording, MAX_OUTPUT;
var init_render = __esm({
  "src/template/render.ts"() {
    "use strict";
    import_wording = __toESM(require_wording(), 1);
    init_functions();
    init_tokens();
    MAX_OUTPUT = 4 * 1024 * 1024;
  }
});

// src/template/text.ts
var text_exports = {};
__export(text_exports, {
  TEXT_FUNCTIONS: () => TEXT_FUNCTIONS
});
function onText(example, apply) {
  return (args, fail) => {
    const texts = args.map(String);
    if (texts.length !== apply.length) fail(`is used as in {{ .Branch | ${example} }}`);
    if (texts.slice(0, -1).some((text) => text.length > MAX_REPLACEMENT))
      fail(`takes at most ${MAX_REPLACEMENT} characters in each value but the last`);
    return apply(...texts);
  };
}
function isAmong(set, character) {
  return [...set.matchAll(/(.)(?:-(.))?/gsu)].some(
    ([, low = "", high = low]) => low <= character && character <= high
  );
}
function sanitize(set, filler, text) {
  const allowed = new Map([...new Set(text)].map((character) => [character, isAmong(set, character)]));
  return [...text].map((character, at, all) => {
    if (allowed.get(character)) return character;
    return at === 0 || allowed.get(all[at - 1] ?? "") ? filler : "";
  }).join("");
}
var MAX_REPLACEMENT, TEXT_FUNCTIONS;
var init_text = __esm({
  "src/template/text.ts"() {
    "use strict";
    MAX_REPLACEMENT = 100;
    TEXT_FUNCTIONS = {
      replace: onText('replace "/" "_"', (old, fresh, text) => text.split(old).join(fresh)),
      trimPrefix: onText(
        'trimPrefix "feat/"',
        (prefix, text) => text.startsWith(prefix) ? text.slice(prefix.length) : text
      ),
      base: onText("base", (text) => text.slice(text.lastIndexOf("/") + 1)),
      sanitize: onText('sanitize "a-z0-9" "_"', sanitize)
    };
  }
});

// <stdin>
module.exports = {
  "template/expression.ts": () => (init_expression(), __toCommonJS(expression_exports)),
  "template/functions.ts": () => (init_functions(), __toCommonJS(functions_exports)),
  "template/parse.ts": () => (init_parse(), __toCommonJS(parse_exports)),
  "template/render.ts": () => (init_render(), __toCommonJS(render_exports)),
  "template/text.ts": () => (init_text(), __toCommonJS(text_exports)),
  "template/tokens.ts": () => (init_tokens(), __toCommonJS(tokens_exports))
};
