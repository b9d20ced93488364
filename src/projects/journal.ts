// Changes to files that happen all or not at all: listed on disk first, then made one by one.
import { chmodSync, renameSync, rmdirSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeByDraft } from "../lifecycle/destination.ts";
import type { ByteText } from "../system/bytes.ts";
import { listIfPresent, makeDir, replaceFile, statIfPresent } from "../system/files.ts";

export type Change =
  | { readonly make: string }
  | { readonly move: string; readonly to: string }
  | {
      readonly write: string;
      readonly contents: ByteText;
      readonly before?: ByteText;
      readonly mode: number;
    };

/** A file's name counts the changes made, since renaming needs no free space. */
const COUNTER = "made-";

function write(path: string, contents: string, mode: number): void {
  makeDir(dirname(path));
  writeByDraft(path, (draft) => {
    writeFileSync(draft, contents, { encoding: "latin1", mode });
    chmodSync(draft, mode);
  });
}

function apply(change: Change, mayBeMade: boolean): void {
  if ("make" in change) makeDir(change.make);
  else if ("write" in change) write(change.write, change.contents, change.mode);
  else if (!mayBeMade || !statIfPresent(change.to)) renameSync(change.move, change.to);
}

function revert(change: Change): void {
  if ("make" in change) rmdirSync(change.make);
  else if ("move" in change) renameSync(change.to, change.move);
  else if (change.before === undefined) unlinkSync(change.write);
  else write(change.write, change.before, change.mode);
}

export function startJournal(folder: string): void {
  replaceFile(join(folder, `${COUNTER}0`), "");
}

/** How many changes are known to be made. Nothing if the journal was never started. */
export function changesMade(folder: string): number | undefined {
  const counter = listIfPresent(folder).find((name) => /^made-\d+$/.test(name));
  return counter === undefined ? undefined : Number(counter.slice(COUNTER.length));
}

/** Makes the changes that are still due. If one fails, all are taken back before the failure is thrown. */
export function applyChanges(folder: string, changes: readonly Change[]): void {
  const first = changesMade(folder) ?? 0;
  let [made, counted] = [first, first];
  const count = (): void => {
    renameSync(join(folder, COUNTER + counted), join(folder, COUNTER + made));
    counted = made;
  };
  try {
    for (const change of changes.slice(first)) {
      // A kill may have come between a change and its counting.
      apply(change, made === first);
      made++;
      count();
    }
  } catch (error) {
    for (const change of changes.slice(0, made).reverse()) {
      made--;
      count();
      revert(change);
    }
    throw error;
  }
}
