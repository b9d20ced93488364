"use strict";
var import_errors = require("../system/errors.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_fields = require("./fields.cjs");
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
function keyName(path) {
  const part = (key) => typeof key === "number" ? `[${key}]` : `.${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)}`;
  return path.map(part).join("").slice(1);
}
function expected(shape) {
  if (shape.type === "string")
    return shape.choices ? shape.choices.map((name) => `"${name}"`).join(" or ") : "text in quotes";
  if (shape.type === "integer") return `a whole number from ${shape.min} to ${shape.max}`;
  if (shape.type === "boolean") return "true or false";
  if (shape.type === "list") return shape.orSingle ? "a command or a list of commands" : "a list, as in [\u2026]";
  return "a table";
}
function fits(shape, value) {
  if (shape.type === "string")
    return typeof value === "string" && (shape.choices?.includes(value) ?? !value.includes("\0"));
  if (shape.type === "integer")
    return Number.isInteger(value) && Number(value) >= shape.min && Number(value) <= shape.max;
  if (shape.type === "boolean") return typeof value === "boolean";
  return shape.type === "list" ? Array.isArray(value) : isTable(value);
}
function misplaced(key, root) {
  if ((0, import_fields.childOf)(root, key)) return ` "${key}" belongs at the top, above the first [table].`;
  const sections = root.shape.type === "table" ? Object.entries(root.shape.fields) : [];
  const home = sections.find(([, section]) => section.shape.type === "table" && (0, import_fields.childOf)(section, key));
  return home && ` "${key}" belongs under [${home[0]}].`;
}
function hint(key, known, root) {
  if (key === "command" && known.includes("cmd")) return ' Did you mean "cmd"?';
  if (key === "cmd" && known.includes("command")) return ' Did you mean "command"?';
  return misplaced(key, root) ?? (0, import_wording.didYouMean)(key, known);
}
function checkValues(root, values, origin) {
  const fail = (problem) => {
    throw new import_errors.HerdError("usage", `${(0, import_paths.shortPath)(origin)}: ${problem}`);
  };
  function entries(field, value, path) {
    const known = field.shape.type === "table" ? field.shape.fields : {};
    const checked = Object.entries(value).map(([key, inner]) => {
      const child = key === "__proto__" ? void 0 : (0, import_fields.childOf)(field, key);
      if (child) return [key, check(child, inner, [...path, key])];
      return fail(`unknown key "${keyName([...path, key])}".${hint(key, Object.keys(known), root)}`);
    });
    const missing = Object.keys(known).find((key) => known[key]?.required && !(key in value));
    return missing ? fail(`"${keyName(path)}" needs "${missing}".`) : Object.fromEntries(checked);
  }
  function check(field, given, path) {
    const { shape } = field;
    const isVariable = path.at(-2) === "env" && shape.type === "string" && /number|boolean/.test(typeof given);
    let value = isVariable ? String(given) : shape.type === "list" && shape.orSingle && typeof given === "string" ? [given] : given;
    if (!fits(shape, value)) {
      const hint2 = shape.type === "string" && shape.choices ? (0, import_wording.didYouMean)(String(value), shape.choices) : "";
      fail(
        `"${keyName(path)}" must be ${expected(shape)}, not ${isTable(value) ? "a table" : JSON.stringify(value)}.${hint2}`
      );
    }
    if (shape.type === "list")
      value = value.map((item, at) => check(shape.item, item, [...path, at]));
    else if (isTable(value)) value = entries(field, value, path);
    const problem = field.problem?.(value);
    return problem ? fail(`"${keyName(path)}" ${problem}.`) : value;
  }
  return check(root, values, []);
}
module.exports = {
  checkValues: checkValues,
  isTable: isTable,
  keyName: keyName
};
