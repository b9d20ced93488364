// One line of text being typed. Node's readline does the editing, and draws nothing.
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import type { Input } from "./input.ts";

export interface Editor {
  value(): string;
  /** The text before the cursor and from it on, with "↵" for a pasted line break. */
  sides(): readonly [before: string, after: string];
  take(input: Input): void;
}

/** readline would take a line break for Enter, so a noncharacter stands in for it. */
const BREAK = "\ufdd0";
const EDITING = /^(left|right|home|end|backspace|delete|ctrl-([abefhkuwy]|left|right)|b|f)$/;

export function makeEditor(initial = ""): Editor {
  const line = createInterface({ input: new PassThrough(), terminal: true, historySize: 0, prompt: "" });
  const insert = (text: string): void =>
    line.write(text.replace(/\r\n?|[\n\u2028\u2029]/g, BREAK).replace(/[\x00-\x08\x0b-\x1f\x7f]/g, ""));
  insert(initial);
  return {
    value: () => line.line.replaceAll(BREAK, "\n"),
    sides() {
      const shown = line.line.replaceAll(BREAK, "↵");
      return [shown.slice(0, line.cursor), shown.slice(line.cursor)];
    },
    take(input) {
      if (input.kind === "paste") insert(input.text);
      else if (input.kind !== "key") return;
      else if (input.name === input.text) insert(input.text);
      else if (EDITING.test(input.name)) line.write(null, input.raw);
    },
  };
}
