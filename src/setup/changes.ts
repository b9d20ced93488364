// What `integrate` may do to a person's files. It only ever adds.
import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ifPresent, makeDir } from "../system/files.ts";

export type Edit =
  /** Lines for the end of a file of the person's. */
  | { readonly action: "append"; readonly path: string; readonly text: string }
  /** A file that is wholly herd's. */
  | { readonly action: "write"; readonly path: string; readonly text: string }
  | { readonly action: "link"; readonly path: string; readonly to: string };

/** One thing that a person needs. With no edits, `note` says why there is nothing to do. */
export interface Part {
  readonly name: string;
  readonly edits: readonly Edit[];
  readonly note?: string;
  /** A prompt for the person's agent. */
  readonly prompt?: string;
}

function contents(path: string): string {
  return ifPresent(() => readFileSync(path, "utf8")) ?? "";
}

/** Whether a line that is no comment matches. */
export function mentions(path: string, pattern: RegExp): boolean {
  return contents(path)
    .split("\n")
    .some((line) => !/^\s*#/.test(line) && pattern.test(line));
}

export function appending(path: string, line: string): Edit[] {
  const present = contents(path)
    .split("\n")
    .some((own) => own.trim() === line);
  return present ? [] : [{ action: "append", path, text: `${line}\n` }];
}

export function writing(path: string, text: string): Edit[] {
  return contents(path) === text ? [] : [{ action: "write", path, text }];
}

/** In place, so that a file that is a link into a dotfiles repository stays one. */
export function applyEdit(edit: Edit): void {
  makeDir(dirname(edit.path));
  if (edit.action === "link") symlinkSync(edit.to, edit.path);
  else if (edit.action === "write") writeFileSync(edit.path, edit.text);
  else appendFileSync(edit.path, `${/[^\n]$/.test(contents(edit.path)) ? "\n" : ""}${edit.text}`);
}
