// Typed access to another tool's file. It notes which keys were asked for, so that the rest can be reported.
import { readText } from "../../system/decode.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { checkValues, isTable, type KeyPath, keyName, type Table } from "../check.ts";
import { PROJECT_SCHEMA } from "../schema.ts";
import { readToml } from "../toml-file.ts";

/** Neither parser keeps positions, so each part of the key is sought in turn, from where the last was found. */
function lineOf(text: string, path: KeyPath): number {
  const lines = text.split("\n").map((line) => line.replace(/(^|\s)#.*/, ""));
  const names = lines.map((line) => /^\s*\[.*|^[^=]*=|^[^:]*:/.exec(line)?.[0].split(/[^\w-]+/) ?? []);
  let at = 0;
  for (const [depth, key] of path.entries()) {
    const isItem = (line: string): boolean => /^\s*- /.test(line) || line.includes(`${path[depth - 1]}]]`);
    const found = lines.flatMap((line, index) =>
      index >= at && (typeof key === "number" ? isItem(line) : names[index]?.includes(key)) ? [index] : [],
    );
    at = found[typeof key === "number" ? key : 0] ?? at;
  }
  return at + 1;
}

export class Keys {
  /** A file's path, or a variable's name. */
  readonly origin: string;
  private readonly values: Table;
  private readonly path: KeyPath;
  private readonly asked = new Map<string, readonly Keys[]>();
  private readonly remarks: string[] = [];

  constructor(origin: string, values: Table, path: KeyPath = []) {
    this.origin = origin;
    this.values = values;
    this.path = path;
  }

  names(): string[] {
    return Object.keys(this.values);
  }

  /** The value as it stands, for a key that takes several shapes. Empty in YAML is unset. */
  raw(key: string): unknown {
    if (!this.asked.has(key)) this.asked.set(key, []);
    return Object.hasOwn(this.values, key) ? (this.values[key] ?? undefined) : undefined;
  }

  private about(key: string, remark: string): string {
    if (this.origin.startsWith("$")) return `${this.origin} ${remark}.`;
    const path = [...this.path, key];
    return `${shortPath(this.origin)}:${lineOf(readText(this.origin) ?? "", path)}: "${keyName(path)}" ${remark}.`;
  }

  fail(key: string, problem: string): never {
    throw new HerdError("usage", this.about(key, problem));
  }

  note(key: string, remark: string): void {
    this.raw(key);
    this.remarks.push(this.about(key, remark));
  }

  /** Reports a key that herd cannot honour, if it is set. */
  decline(key: string, reason: string): void {
    if (this.raw(key) !== undefined) this.note(key, `has no effect: ${reason}`);
  }

  /** Checks what a key becomes in herd's config, so that the error can name the key as the user wrote it. */
  becomes(key: string, values: Table): void {
    try {
      checkValues(PROJECT_SCHEMA, JSON.parse(JSON.stringify(values)), "");
    } catch (error) {
      if (!(error instanceof HerdError)) throw error;
      this.fail(key, error.message.replace(/^.*?: ".*?" |\.$/g, ""));
    }
  }

  private typed<T>(key: string, expected: string, convert: (value: unknown) => T | undefined): T | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    return convert(value) ?? this.fail(key, `must be ${expected}, not ${JSON.stringify(value)}`);
  }

  text(key: string): string | undefined {
    return this.typed(key, "text", asText);
  }

  need(key: string): string {
    return this.text(key) || this.fail(key, "is missing");
  }

  choice<T extends string>(key: string, choices: readonly T[]): T | undefined {
    return this.typed(key, `one of ${choices.join(", ")}`, (value) =>
      choices.find((choice) => choice === String(value).trim()),
    );
  }

  flag(key: string): boolean | undefined {
    return this.typed(key, "true or false", (value) =>
      /^(true|false)$/i.test(String(value)) ? /^t/i.test(String(value)) : undefined,
    );
  }

  integer(key: string, min: number, max: number): number | undefined {
    return this.typed(key, `a whole number from ${min} to ${max}`, (value) =>
      /^\d+$/.test(String(value)) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined,
    );
  }

  texts(key: string): string[] | undefined {
    return this.typed(key, "a list of texts", (value) => {
      const texts = Array.isArray(value) ? value.map(asText) : [undefined];
      return texts.every((text) => text !== undefined) ? texts : undefined;
    });
  }

  table(key: string): Keys {
    const values = this.typed(key, "a table", (value) => (isTable(value) ? value : undefined));
    const inner = this.asked.get(key)?.[0] ?? new Keys(this.origin, values ?? {}, [...this.path, key]);
    this.asked.set(key, [inner]);
    return inner;
  }

  tables(key: string): Keys[] | undefined {
    const items = this.typed(key, "a list of tables", (value) =>
      Array.isArray(value) && value.every((item) => item === null || isTable(item)) ? value : undefined,
    );
    const inner = items?.map((item, at) => new Keys(this.origin, item ?? {}, [...this.path, key, at]));
    this.asked.set(key, inner ?? []);
    return inner;
  }

  /** A table whose keys the user chooses. */
  map<T>(key: string, read: (table: Keys, name: string) => T): Record<string, T> {
    const table = this.table(key);
    return Object.fromEntries(table.names().map((name) => [name, read(table, name)]));
  }

  /** All that was declined, and every key that nothing asked for. */
  notes(): string[] {
    const unknown = this.names().filter((key) => !this.asked.has(key));
    return [
      ...this.remarks,
      ...unknown.map((key) => this.about(key, "has no effect: herd has nothing like it")),
      ...[...this.asked.values()].flat().flatMap((inner) => inner.notes()),
    ];
  }
}

function asText(value: unknown): string | undefined {
  return /string|number|boolean/.test(typeof value) ? String(value) : undefined;
}

export function tomlKeys(path: string): Keys | undefined {
  const values = readToml(path);
  return values && new Keys(path, values);
}
