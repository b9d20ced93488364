// Keys, pastes and the mouse. Node's readline parses the keys.
import { emitKeypressEvents, type Key } from "node:readline";
import { PassThrough } from "node:stream";

export interface KeyPress {
  readonly kind: "key";
  /** A printable character as itself, else as "enter", "shift-tab" or "ctrl-d". */
  readonly name: string;
  readonly text: string | undefined;
  readonly raw: Key;
}

export type Input =
  | KeyPress
  | { readonly kind: "paste"; readonly text: string }
  | {
      readonly kind: "mouse";
      readonly button: "click" | "up" | "down";
      readonly x: number;
      readonly y: number;
    };

const BUTTONS: Readonly<Record<string, "click" | "up" | "down">> = { 0: "click", 64: "up", 65: "down" };
const MOUSE_START = "\x1b[<";

/** With Alt, these edit a line. Any other key so marked came right after Esc. */
const EDITS_WITH_ALT = /^\x1b[bf\x7f]$|^\x1b[[O]./;

function keyPress(text: string | undefined, raw: Key): KeyPress {
  const isPrintable = text !== undefined && /^[^\x00-\x1f\x7f]+$/.test(text);
  const modifier = raw.ctrl ? "ctrl-" : raw.shift ? "shift-" : "";
  const name = isPrintable ? text : modifier + (raw.name === "return" ? "enter" : raw.name);
  return { kind: "key", name, text, raw };
}

export function listenToInput(hear: (input: Input) => void): void {
  const keys = new PassThrough();
  emitKeypressEvents(keys, { escapeCodeTimeout: 25 } as never);
  // readline knows neither a paste nor a mouse report as one thing, and hands over each piece by piece.
  let paste: string | undefined;
  let mouse: string | undefined;
  let cutShort = "";

  keys.on("keypress", (text: string | undefined, raw: Key) => {
    const sequence = cutShort + (raw.sequence ?? "");
    // Node 20.0 hands over the last character of a paste's two marks by itself.
    cutShort = sequence === "\x1b[200" || sequence === "\x1b[201" ? sequence : "";
    if (cutShort) return;
    if (paste !== undefined) {
      if (sequence !== "\x1b[201~") paste += sequence;
      else {
        hear({ kind: "paste", text: paste });
        paste = undefined;
      }
    } else if (mouse !== undefined) {
      mouse += sequence;
      if (/^[\d;]*$/.test(mouse)) return;
      const [, code = "", x, y] = /^(\d+);(\d+);(\d+)M$/.exec(mouse) ?? [];
      const button = BUTTONS[code];
      if (button) hear({ kind: "mouse", button, x: Number(x) - 1, y: Number(y) - 1 });
      mouse = undefined;
    } else if (sequence === "\x1b[200~") paste = "";
    else if (sequence.endsWith(MOUSE_START)) mouse = "";
    else if (raw.meta && sequence.length > 1 && !EDITS_WITH_ALT.test(sequence)) {
      hear(keyPress(undefined, { name: "escape" }));
      hear(keyPress(sequence.slice(1), { ...raw, meta: false }));
    } else hear(keyPress(text, raw));
  });
  process.stdin.on("data", (chunk) => keys.write(chunk));
}
