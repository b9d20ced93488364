import { isTable, keyName, type Table } from "./check.ts";
import { childOf, type Field } from "./fields.ts";

/** One source of config values, already checked. */
export interface Layer {
  /** A file's path, or a variable's name. */
  readonly origin: string;
  readonly values: Table;
  /** It came with the repository, so its guarded values wait for trust. */
  readonly fromRepository?: boolean;
}

/** One value: tables merge key by key, and a list is replaced whole. */
export interface Setting {
  readonly path: readonly string[];
  readonly key: string;
  readonly value: unknown;
  readonly origin: string;
  readonly needsTrust: boolean;
}

function isGuarded({ guarded }: Field<unknown>, value: unknown): boolean {
  return typeof guarded === "function" ? guarded(value as never) : guarded === true;
}

export function settingsIn(root: Field<unknown>, layer: Layer): Setting[] {
  const visit = (field: Field<unknown>, value: unknown, path: string[], above: boolean): Setting[] => {
    const guarded = above || isGuarded(field, value);
    if (!isTable(value)) {
      return [
        {
          path,
          key: keyName(path),
          value,
          origin: layer.origin,
          needsTrust: guarded && !!layer.fromRepository,
        },
      ];
    }
    return Object.entries(value).flatMap(([key, inner]) => {
      const child = childOf(field, key);
      return child ? visit(child, inner, [...path, key], guarded) : [];
    });
  };
  return visit(root, layer.values, [], false);
}

/** The nested table that some settings make. Later wins. */
export function toTable(settings: readonly Pick<Setting, "path" | "value">[]): Table {
  const root: Record<string, unknown> = {};
  for (const { path, value } of settings) {
    let table = root;
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(table, key)) table[key] = {};
      table = table[key] as Record<string, unknown>;
    }
    table[path.at(-1) ?? ""] = value;
  }
  return root;
}

/** Most tables are given by no source, and every project shares their defaults. */
const defaults = new Map<Field<unknown>, unknown>();

export function withDefaults(field: Field<unknown>, given: unknown): unknown {
  if (given !== undefined) return filledIn(field, given);
  if (!defaults.has(field)) defaults.set(field, filledIn(field, field.fallback));
  return defaults.get(field);
}

function filledIn({ shape }: Field<unknown>, value: unknown): unknown {
  if (shape.type === "list")
    return (value as unknown[] | undefined)?.map((item) => withDefaults(shape.item, item));
  if (shape.type !== "table" && shape.type !== "map") return value;
  const table = (value ?? {}) as Table;
  const filled: Record<string, unknown> = {};
  if (shape.type === "map") for (const key in table) filled[key] = withDefaults(shape.item, table[key]);
  else
    for (const key in shape.fields)
      filled[key] = withDefaults(shape.fields[key] as Field<unknown>, table[key]);
  return filled;
}
