"use strict";
const MAX_WIDTH = 1e3;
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
const printf = ([format, ...given], fail) => {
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
const BUILT_IN = {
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
module.exports = {
  BUILT_IN: BUILT_IN
};
