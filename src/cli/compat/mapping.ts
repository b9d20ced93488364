// The words in which another tool's command table is written.
import type { Call } from "../call.ts";
import type { Flag } from "../command.ts";

export interface Mapping {
  /** Its words. The empty name takes whatever no other does. */
  readonly name: string;
  readonly args?: readonly string[];
  readonly flags?: Readonly<Record<string, Flag>>;
  readonly summary: string;
  /** herd's command line for it. Nothing, if it has done the work itself. */
  to(call: Call): Line | Promise<Line> | Promise<void>;
}

export type Line = readonly string[] | undefined;

/** Those of these flags that were given, which herd spells the same way. */
export function passed(call: Call, ...names: string[]): string[] {
  return names.flatMap((name) =>
    call.options(name).map((value) => (value === "" ? `--${name}` : `--${name}=${value}`)),
  );
}

export const FORCE_FLAG = {
  force: { short: "f", doc: 'Even with unsaved work, which "herd undo" restores.' },
};
export const FROM_FLAG = { from: { value: "ref", doc: "Where a new branch starts." } };
