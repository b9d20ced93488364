import { HerdError } from "./errors.ts";
import { readIfPresent, replaceFile } from "./files.ts";
import { withLock } from "./lock.ts";

/** A kind of stored file: a JSON object of `T`'s fields, beside `version`. */
export interface Format<T extends object> {
  readonly version: number;
  /** What a missing file holds. A stored file must have each of these fields, of the same JSON type. */
  empty(): T;
}

function jsonType(value: unknown): string {
  return Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
}

function parse<T extends object>(path: string, text: string, format: Format<T>): T {
  const damaged = (reason: string): HerdError =>
    new HerdError(
      "failed",
      `${path} is damaged (${reason}), and was left as it is.\nRepair it, or move it away to start afresh.`,
    );
  let stored: Record<string, unknown> | null;
  try {
    stored = JSON.parse(text);
  } catch {
    throw damaged("it is not JSON");
  }
  const { version, ...data } = stored ?? {};
  if (typeof version !== "number") throw damaged("it has no version");
  if (version > format.version) {
    throw new HerdError(
      "failed",
      `${path} was written by a newer herd (format ${version}; this one reads ${format.version}), and was left as it is.\nUpdate herd.`,
    );
  }
  for (const [field, value] of Object.entries(format.empty())) {
    if (value !== undefined && value !== null && jsonType(data[field]) !== jsonType(value)) {
      throw damaged(`"${field}" is missing or of the wrong type`);
    }
  }
  return data as T;
}

function serialise<T extends object>(format: Format<T>, data: T): string {
  return `${JSON.stringify({ version: format.version, ...data })}\n`;
}

/** Needs no lock, since every write is a rename. */
export function readStored<T extends object>(path: string, format: Format<T>): T {
  const text = readIfPresent(path);
  return text === undefined ? format.empty() : parse(path, text, format);
}

/** For a file with a single writer, or one whose caller holds a lock. */
export function writeStored<T extends object>(path: string, format: Format<T>, data: T): void {
  replaceFile(path, serialise(format, data));
}

/** Lets `change` edit the data in place under the file's lock, and writes it if it changed. */
export function updateStored<T extends object, R>(
  path: string,
  format: Format<T>,
  change: (data: T) => R | Promise<R>,
): Promise<R> {
  return withLock(`${path}.lock`, async () => {
    const before = readIfPresent(path) ?? serialise(format, format.empty());
    const data = parse(path, before, format);
    const result = await change(data);
    const after = serialise(format, data);
    if (after !== before) replaceFile(path, after);
    return result;
  });
}
