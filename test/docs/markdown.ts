// The pages, and the examples in them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/world.ts";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** A fenced block, also in a list or a quotation, or else a block that is only indented. */
const BLOCK = /^([ >]*)(`{3,}|~{3,}) *(\S*).*\n([\s\S]*?)^[ >]*\2|(?<=\n\n)((?:(?: {4}|\t).*\n)+)/gm;

/** Each command of an `sh` block is one example, and so is every other block. */
export function examplesIn(markdown) {
  return [...markdown.matchAll(BLOCK)].flatMap(([, margin = "", , language = "", fenced, indented]) => {
    const text = (fenced ?? indented).replace(new RegExp(`^${margin}`, "gm"), "");
    if (language !== "sh") return [{ language, text }];
    const commands = text.split(/(?<!\\)\n/).filter((line) => !/^\s*(#|$)/.test(line));
    return commands.map((command) => ({ language, text: command }));
  });
}
