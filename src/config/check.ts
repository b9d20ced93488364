import { HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import { didYouMean } from "../system/wording.ts";
import { childOf, type Field, type Shape } from "./fields.ts";

export type Table = Readonly<Record<string, unknown>>;
export type KeyPath = readonly (string | number)[];

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** A key as TOML writes it, with `[n]` for an item of a list. */
export function keyName(path: KeyPath): string {
  const part = (key: string | number): string =>
    typeof key === "number" ? `[${key}]` : `.${/^[\w-]+$/.test(key) ? key : JSON.stringify(key)}`;
  return path.map(part).join("").slice(1);
}

function expected(shape: Shape): string {
  if (shape.type === "string")
    return shape.choices ? shape.choices.map((name) => `"${name}"`).join(" or ") : "text in quotes";
  if (shape.type === "integer") return `a whole number from ${shape.min} to ${shape.max}`;
  if (shape.type === "boolean") return "true or false";
  if (shape.type === "list") return shape.orSingle ? "a command or a list of commands" : "a list, as in […]";
  return "a table";
}

function fits(shape: Shape, value: unknown): boolean {
  if (shape.type === "string")
    return typeof value === "string" && (shape.choices?.includes(value) ?? !value.includes("\0"));
  if (shape.type === "integer")
    return Number.isInteger(value) && Number(value) >= shape.min && Number(value) <= shape.max;
  if (shape.type === "boolean") return typeof value === "boolean";
  return shape.type === "list" ? Array.isArray(value) : isTable(value);
}

/** For a key that exists, but elsewhere: TOML puts every line after a `[header]` into that table. */
function misplaced(key: string, root: Field<unknown>): string | undefined {
  if (childOf(root, key)) return ` "${key}" belongs at the top, above the first [table].`;
  const sections = root.shape.type === "table" ? Object.entries(root.shape.fields) : [];
  const home = sections.find(([, section]) => section.shape.type === "table" && childOf(section, key));
  return home && ` "${key}" belongs under [${home[0]}].`;
}

function hint(key: string, known: readonly string[], root: Field<unknown>): string {
  // An agent has "cmd" where a service has "command", and the two are too far apart to be taken for a slip.
  if (key === "command" && known.includes("cmd")) return ' Did you mean "cmd"?';
  if (key === "cmd" && known.includes("command")) return ' Did you mean "command"?';
  return misplaced(key, root) ?? didYouMean(key, known);
}

/** Checks one file's values against the schema, and gives them with a lone command as a list of one. */
export function checkValues(root: Field<unknown>, values: unknown, origin: string): Table {
  const fail = (problem: string): never => {
    throw new HerdError("usage", `${shortPath(origin)}: ${problem}`);
  };

  function entries(field: Field<unknown>, value: Table, path: KeyPath): Table {
    const known = field.shape.type === "table" ? field.shape.fields : {};
    const checked = Object.entries(value).map(([key, inner]) => {
      const child = key === "__proto__" ? undefined : childOf(field, key);
      if (child) return [key, check(child, inner, [...path, key])];
      return fail(`unknown key "${keyName([...path, key])}".${hint(key, Object.keys(known), root)}`);
    });
    const missing = Object.keys(known).find((key) => known[key]?.required && !(key in value));
    return missing ? fail(`"${keyName(path)}" needs "${missing}".`) : Object.fromEntries(checked);
  }

  function check(field: Field<unknown>, given: unknown, path: KeyPath): unknown {
    const { shape } = field;
    // Variables are text, but `PORT = 3000` is what people write.
    const isVariable =
      path.at(-2) === "env" && shape.type === "string" && /number|boolean/.test(typeof given);
    let value = isVariable
      ? String(given)
      : shape.type === "list" && shape.orSingle && typeof given === "string"
        ? [given]
        : given;
    if (!fits(shape, value)) {
      const hint = shape.type === "string" && shape.choices ? didYouMean(String(value), shape.choices) : "";
      fail(
        `"${keyName(path)}" must be ${expected(shape)}, not ${isTable(value) ? "a table" : JSON.stringify(value)}.${hint}`,
      );
    }
    if (shape.type === "list")
      value = (value as unknown[]).map((item, at) => check(shape.item, item, [...path, at]));
    else if (isTable(value)) value = entries(field, value, path);
    const problem = field.problem?.(value as NonNullable<unknown>);
    return problem ? fail(`"${keyName(path)}" ${problem}.`) : value;
  }

  return check(root, values, []) as Table;
}
