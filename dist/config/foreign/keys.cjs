"use strict";
var import_decode = require("../../system/decode.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_check = require("../check.cjs");
var import_schema = require("../schema.cjs");
var import_toml_file = require("../toml-file.cjs");
function lineOf(text, path) {
  const lines = text.split("\n").map((line) => line.replace(/(^|\s)#.*/, ""));
  const names = lines.map((line) => /^\s*\[.*|^[^=]*=|^[^:]*:/.exec(line)?.[0].split(/[^\w-]+/) ?? []);
  let at = 0;
  for (const [depth, key] of path.entries()) {
    const isItem = (line) => /^\s*- /.test(line) || line.includes(`${path[depth - 1]}]]`);
    const found = lines.flatMap(
      (line, index) => index >= at && (typeof key === "number" ? isItem(line) : names[index]?.includes(key)) ? [index] : []
    );
    at = found[typeof key === "number" ? key : 0] ?? at;
  }
  return at + 1;
}
class Keys {
  /** A file's path, or a variable's name. */
  origin;
  values;
  path;
  asked = /* @__PURE__ */ new Map();
  remarks = [];
  constructor(origin, values, path = []) {
    this.origin = origin;
    this.values = values;
    this.path = path;
  }
  names() {
    return Object.keys(this.values);
  }
  /** The value as it stands, for a key that takes several shapes. Empty in YAML is unset. */
  raw(key) {
    if (!this.asked.has(key)) this.asked.set(key, []);
    return Object.hasOwn(this.values, key) ? this.values[key] ?? void 0 : void 0;
  }
  about(key, remark) {
    if (this.origin.startsWith("$")) return `${this.origin} ${remark}.`;
    const path = [...this.path, key];
    return `${(0, import_paths.shortPath)(this.origin)}:${lineOf((0, import_decode.readText)(this.origin) ?? "", path)}: "${(0, import_check.keyName)(path)}" ${remark}.`;
  }
  fail(key, problem) {
    throw new import_errors.HerdError("usage", this.about(key, problem));
  }
  note(key, remark) {
    this.raw(key);
    this.remarks.push(this.about(key, remark));
  }
  /** Reports a key that herd cannot honour, if it is set. */
  decline(key, reason) {
    if (this.raw(key) !== void 0) this.note(key, `has no effect: ${reason}`);
  }
  /** Checks what a key becomes in herd's config, so that the error can name the key as the user wrote it. */
  becomes(key, values) {
    try {
      (0, import_check.checkValues)(import_schema.PROJECT_SCHEMA, JSON.parse(JSON.stringify(values)), "");
    } catch (error) {
      if (!(error instanceof import_errors.HerdError)) throw error;
      this.fail(key, error.message.replace(/^.*?: ".*?" |\.$/g, ""));
    }
  }
  typed(key, expected, convert) {
    const value = this.raw(key);
    if (value === void 0) return void 0;
    return convert(value) ?? this.fail(key, `must be ${expected}, not ${JSON.stringify(value)}`);
  }
  text(key) {
    return this.typed(key, "text", asText);
  }
  need(key) {
    return this.text(key) || this.fail(key, "is missing");
  }
  choice(key, choices) {
    return this.typed(
      key,
      `one of ${choices.join(", ")}`,
      (value) => choices.find((choice) => choice === String(value).trim())
    );
  }
  flag(key) {
    return this.typed(
      key,
      "true or false",
      (value) => /^(true|false)$/i.test(String(value)) ? /^t/i.test(String(value)) : void 0
    );
  }
  integer(key, min, max) {
    return this.typed(
      key,
      `a whole number from ${min} to ${max}`,
      (value) => /^\d+$/.test(String(value)) && Number(value) >= min && Number(value) <= max ? Number(value) : void 0
    );
  }
  texts(key) {
    return this.typed(key, "a list of texts", (value) => {
      const texts = Array.isArray(value) ? value.map(asText) : [void 0];
      return texts.every((text) => text !== void 0) ? texts : void 0;
    });
  }
  table(key) {
    const values = this.typed(key, "a table", (value) => (0, import_check.isTable)(value) ? value : void 0);
    const inner = this.asked.get(key)?.[0] ?? new Keys(this.origin, values ?? {}, [...this.path, key]);
    this.asked.set(key, [inner]);
    return inner;
  }
  tables(key) {
    const items = this.typed(
      key,
      "a list of tables",
      (value) => Array.isArray(value) && value.every((item) => item === null || (0, import_check.isTable)(item)) ? value : void 0
    );
    const inner = items?.map((item, at) => new Keys(this.origin, item ?? {}, [...this.path, key, at]));
    this.asked.set(key, inner ?? []);
    return inner;
  }
  /** A table whose keys the user chooses. */
  map(key, read) {
    const table = this.table(key);
    return Object.fromEntries(table.names().map((name) => [name, read(table, name)]));
  }
  /** All that was declined, and every key that nothing asked for. */
  notes() {
    const unknown = this.names().filter((key) => !this.asked.has(key));
    return [
      ...this.remarks,
      ...unknown.map((key) => this.about(key, "has no effect: herd has nothing like it")),
      ...[...this.asked.values()].flat().flatMap((inner) => inner.notes())
    ];
  }
}
function asText(value) {
  return /string|number|boolean/.test(typeof value) ? String(value) : void 0;
}
function tomlKeys(path) {
  const values = (0, import_toml_file.readToml)(path);
  return values && new Keys(path, values);
}
module.exports = {
  Keys: Keys,
  tomlKeys: tomlKeys
};
