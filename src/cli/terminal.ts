import { fstatSync, writeSync } from "node:fs";
import { errorCode } from "../system/errors.ts";
import { randomWord } from "../system/random.ts";
import type { Reporter } from "../system/reporter.ts";
import { plainOutput, visible } from "../system/wording.ts";

export type Style = "bold" | "dim" | "red" | "green" | "yellow" | "blue" | "cyan" | "magenta";

/** Results go to stdout, and all else to stderr. No text that passes through can act on the terminal. */
export interface Terminal extends Reporter {
  /** There is a person to ask, and to take to a window. */
  readonly interactive: boolean;
  /** It is a tmux popup, which closes when herd ends. */
  readonly popup: boolean;
  /** A result. Only the colours that `paint` gave it are kept. */
  print(text: string): void;
  json(value: unknown, oneLine?: boolean): void;
  /** Says that it worked. */
  done(text: string): void;
  error(text: string): void;
  paint(style: Style, text: string): string;
  /** In a popup: all that was shown and should be read, and the last `done`. */
  readonly shown: { readonly toRead: string[]; done?: string };
}

// process.stdout takes several milliseconds to set up, which would be a tenth of a quick command.
function write(descriptor: 1 | 2, text: string): void {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      // The reader has gone, as after `| head` or when our own pane was closed. The work goes on.
      if (errorCode(error) === "EPIPE" || errorCode(error) === "EIO") return;
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

async function isTerminal(descriptor: number): Promise<boolean> {
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && (await import("node:tty")).isatty(descriptor);
}

/** Stands for ESC in painted text until it is written. Being random, it cannot come from a user's text. */
export const PAINT_MARK: string = `\u{f8ff}${randomWord(8)}`;

export async function openTerminal(popup: boolean): Promise<Terminal> {
  const [toScreen, errorsToScreen] = [await isTerminal(1), await isTerminal(2)];
  const interactive = errorsToScreen && (await isTerminal(0));
  const coloured = toScreen && errorsToScreen && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const colours = coloured ? (await import("picocolors")).default.createColors(true) : undefined;
  const paint = (style: Style, text: string): string =>
    colours?.[style]("\0")
      .replaceAll("\x1b", PAINT_MARK)
      .replace("\0", () => text) ?? text;
  const shown: Terminal["shown"] = { toRead: [] };
  const line = (descriptor: 1 | 2, text: string, toRead = true): void => {
    const safe = `${visible(text).replaceAll(PAINT_MARK, "\x1b")}\n`;
    if (popup && toRead) shown.toRead.push(safe);
    write(descriptor, safe);
  };
  return {
    interactive,
    popup,
    shown,
    paint,
    print: (text) => (text === "" ? undefined : line(1, text)),
    // JSON.stringify leaves the C1 controls as they are, and some terminals act on them.
    json: (value, oneLine) =>
      line(
        1,
        JSON.stringify(value, null, oneLine ? 0 : 2).replace(
          /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
          (raw) => `\\u${raw.charCodeAt(0).toString(16).padStart(4, "0")}`,
        ),
      ),
    done(text) {
      shown.done = text;
      line(2, text, false);
    },
    step: (text) => line(2, paint("dim", `› ${text}`), false),
    output: (text) => write(2, plainOutput(text)),
    warn: (text) => line(2, `${paint("yellow", "herd:")} ${text}`),
    error: (text) => line(2, `${paint("red", "herd:")} ${text}`),
    async confirm(question, details) {
      if (!interactive) return false;
      if (details) line(2, details, false);
      return (await import("./ask.ts")).askYesNo(question, popup);
    },
  };
}
