"use strict";
var import_check = require("./check.cjs");
var import_fields = require("./fields.cjs");
function isGuarded({ guarded }, value) {
  return typeof guarded === "function" ? guarded(value) : guarded === true;
}
function settingsIn(root, layer) {
  const visit = (field, value, path, above) => {
    const guarded = above || isGuarded(field, value);
    if (!(0, import_check.isTable)(value)) {
      return [
        {
          path,
          key: (0, import_check.keyName)(path),
          value,
          origin: layer.origin,
          needsTrust: guarded && !!layer.fromRepository
        }
      ];
    }
    return Object.entries(value).flatMap(([key, inner]) => {
      const child = (0, import_fields.childOf)(field, key);
      return child ? visit(child, inner, [...path, key], guarded) : [];
    });
  };
  return visit(root, layer.values, [], false);
}
function toTable(settings) {
  const root = {};
  for (const { path, value } of settings) {
    let table = root;
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(table, key)) table[key] = {};
      table = table[key];
    }
    table[path.at(-1) ?? ""] = value;
  }
  return root;
}
const defaults = /* @__PURE__ */ new Map();
function withDefaults(field, given) {
  if (given !== void 0) return filledIn(field, given);
  if (!defaults.has(field)) defaults.set(field, filledIn(field, field.fallback));
  return defaults.get(field);
}
function filledIn({ shape }, value) {
  if (shape.type === "list")
    return value?.map((item) => withDefaults(shape.item, item));
  if (shape.type !== "table" && shape.type !== "map") return value;
  const table = value ?? {};
  const filled = {};
  if (shape.type === "map") for (const key in table) filled[key] = withDefaults(shape.item, table[key]);
  else
    for (const key in shape.fields)
      filled[key] = withDefaults(shape.fields[key], table[key]);
  return filled;
}
module.exports = {
  settingsIn: settingsIn,
  toTable: toTable,
  withDefaults: withDefaults
};
