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

export function withDefaults(field: Field<unknown>, given: unknown): unknown {
  const { shape } = field;
  const value = given ?? field.fallback;
  if (shape.type === "list")
    return (value as unknown[] | undefined)?.map((item) => withDefaults(shape.item, item));
  if (shape.type !== "table" && shape.type !== "map") return value;
  const table = (value ?? {}) as Table;
  const children =
    shape.type === "table"
      ? Object.entries(shape.fields)
      : Object.keys(table).map((key) => [key, shape.item] as const);
  return Object.fromEntries(children.map(([key, child]) => [key, withDefaults(child, table[key])]));
}
