// The words that the schema is written in. Checks, defaults, types, trust and the JSON Schema all read it.

export type Shape =
  | { readonly type: "string"; readonly choices?: readonly string[] }
  | { readonly type: "integer"; readonly min: number; readonly max: number }
  | { readonly type: "boolean" }
  | { readonly type: "list"; readonly item: Field<unknown>; readonly orSingle: boolean }
  | { readonly type: "map"; readonly item: Field<unknown> }
  | { readonly type: "table"; readonly fields: Readonly<Record<string, Field<unknown>>> };

export interface Traits<T> {
  /** In a repository's own file, the value waits for trust. A function says which values do. */
  readonly guarded?: boolean | ((value: never) => boolean);
  /** What is wrong with a value of the right type, if anything: "must …". */
  problem?(value: T): string | undefined;
}

export interface Field<T> extends Traits<NonNullable<T>> {
  readonly shape: Shape;
  readonly doc: string;
  readonly required?: boolean;
  readonly fallback?: T;
}

export type ValueOf<F> = F extends Field<infer T> ? T : never;
type Optional<T> = Field<T | undefined>;

export function text(doc: string, traits: Traits<string> = {}): Optional<string> {
  return { shape: { type: "string" }, doc, ...traits };
}

export function choice<const T extends string>(
  doc: string,
  choices: readonly T[],
  traits: Traits<T> = {},
): Optional<T> {
  return { shape: { type: "string", choices }, doc, ...traits };
}

export function integer(
  doc: string,
  min: number,
  max: number,
  traits: Traits<number> = {},
): Optional<number> {
  return { shape: { type: "integer", min, max }, doc, ...traits };
}

export function flag(doc: string, fallback: boolean, traits: Traits<boolean> = {}): Field<boolean> {
  return { shape: { type: "boolean" }, doc, fallback, ...traits };
}

export function list<T>(
  doc: string,
  item: Field<T>,
  traits: Traits<readonly NonNullable<T>[]> = {},
): Field<readonly NonNullable<T>[]> {
  return { shape: { type: "list", item, orSingle: false }, doc, fallback: [], ...traits };
}

/** A shell command, or a list of them. Either reads as a list. */
export function commands(doc: string): Field<readonly string[]> {
  return {
    shape: { type: "list", item: text("A shell command."), orSingle: true },
    doc,
    fallback: [],
    guarded: true,
  };
}

/** A table whose keys the user chooses. */
export function map<T>(
  doc: string,
  item: Field<T>,
  traits: Traits<Readonly<Record<string, NonNullable<T>>>> = {},
): Field<Readonly<Record<string, NonNullable<T>>>> {
  return { shape: { type: "map", item }, doc, ...traits };
}

type Values<F> = { readonly [K in keyof F]: ValueOf<F[K]> };

export function table<F extends Record<string, Field<unknown>>>(
  doc: string,
  fields: F,
  traits: Traits<Values<F>> = {},
): Field<Values<F>> {
  return { shape: { type: "table", fields }, doc, ...traits };
}

export function withDefault<T>(field: Field<T | undefined>, fallback: T): Field<T> {
  return { ...field, fallback };
}

export function required<T>(field: Field<T | undefined>): Field<T> {
  return { ...field, required: true } as Field<T>;
}

/** The field that describes one key of a table or map. */
export function childOf({ shape }: Field<unknown>, key: string): Field<unknown> | undefined {
  if (shape.type === "map") return shape.item;
  return shape.type === "table" && Object.hasOwn(shape.fields, key) ? shape.fields[key] : undefined;
}
