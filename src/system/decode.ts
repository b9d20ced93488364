import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { HerdError } from "./errors.ts";
import { ifPresent } from "./files.ts";

export const MAX_TEXT_BYTES: number = 1024 * 1024;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

function strictly(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ""] = new TextDecoder(encoding).decode(bytes).split("\ufffd");
    throw new HerdError(
      "usage",
      `${name}:${readable.split("\n").length}: this is not valid ${encoding.toUpperCase()}; it may be Latin-1 or another code page.\nSave it as UTF-8.`,
    );
  }
}

/** Text as people save it (BOM, UTF-16, CRLF), as the clean text. A code page cannot be told, so it is refused. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const text = strictly(bytes, name);
  if (text.includes("\0")) throw new HerdError("usage", `${name} is not a text file.\nSave it as UTF-8.`);
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n");
}

const tooLarge = (name: string): HerdError =>
  new HerdError("usage", `${name} is larger than the limit of 1 MiB.\nMake it shorter.`);

/** Reads a file that a person wrote, or nothing if there is none. */
export function readText(path: string): string | undefined {
  const stats = ifPresent(() => statSync(path, { throwIfNoEntry: false }));
  if (!stats) return undefined;
  // A pipe or a device would never end.
  if (!stats.isFile())
    throw new HerdError(
      "usage",
      `${path} is ${stats.isDirectory() ? "a folder" : "not a plain file"}, and a file is needed.`,
    );
  if (stats.size > MAX_TEXT_BYTES) throw tooLarge(path);
  return decodeText(readFileSync(path), path);
}

/** Reads what the person named on the command line: a file, a pipe, or "-" for stdin. */
export function readGiven(path: string): string {
  const name = path === "-" ? "stdin" : path;
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  const bytes = Buffer.alloc(MAX_TEXT_BYTES + 1);
  let size = 0;
  for (let got = 1; got > 0 && size < bytes.length; size += got)
    got = readSync(descriptor, bytes, size, bytes.length - size, null);
  if (descriptor !== 0) closeSync(descriptor);
  if (size > MAX_TEXT_BYTES) throw tooLarge(name);
  return decodeText(bytes.subarray(0, size), name);
}
