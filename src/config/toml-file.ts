import { parse, TomlError } from "smol-toml";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Table } from "./check.ts";
import { pasteHint } from "./paste-hint.ts";

/** A TOML file's values, unchecked, or nothing if there is no such file. */
export function readToml(path: string): Table | undefined {
  const text = readText(path);
  return text === undefined ? undefined : parseToml(text, path);
}

export function parseToml(text: string, path: string): Table {
  try {
    return parse(text, { maxDepth: 20 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    throw new HerdError(
      "usage",
      `${shortPath(path)}:${error.line}: ${reason}\n${error.codeblock.trimEnd()}${pasteHint(text, error.line)}`,
    );
  }
}
