// Takes the terminal, paints the rows that changed, and gives it back however the process ends.
import { constants } from "node:os";
import { abilitiesOf, ink } from "./ink.ts";
import type { Line } from "./text.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Screen {
  size(): Size;
  paint(lines: readonly Line[]): void;
  /** Makes the next paint a whole one. */
  forget(): void;
  /** Gives the terminal to another program for a while. */
  lend(work: () => Promise<unknown>): Promise<void>;
  isLent(): boolean;
  setClipboard(text: string): void;
  release(): void;
}

// The other screen, no cursor, no wrapping, mouse presses in SGR form, and bracketed paste.
const TAKE = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1000h\x1b[?1006h\x1b[?2004h";
const GIVE_BACK = "\x1b[0m\x1b[?2004l\x1b[?1006l\x1b[?1000l\x1b[?7h\x1b[?25h\x1b[?1049l";

export function takeScreen(): Screen {
  const { stdin, stdout } = process;
  const abilities = abilitiesOf(process.env);
  let shown: string[] = [];
  let held = false;
  let lent = false;

  const take = (): void => {
    [held, shown] = [true, []];
    stdin.setRawMode(true);
    stdout.write(TAKE);
  };
  const release = (): void => {
    if (!held) return;
    held = false;
    stdout.write(GIVE_BACK);
    stdin.setRawMode(false).pause();
  };
  // The terminal is gone, as when its pane was closed.
  for (const stream of [stdin, stdout]) stream.on("error", () => process.exit(0));
  stdin.on("end", () => process.exit(0));
  // First, so that the failure is printed on the screen that stays.
  process.prependListener("uncaughtException", release).on("exit", release);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const)
    process.on(signal, () => (lent && signal === "SIGINT") || process.exit(128 + constants.signals[signal]));
  take();

  return {
    size: () => ({ width: stdout.columns || 80, height: stdout.rows || 24 }),
    paint(lines) {
      if (!held) return;
      const rows = lines.map((line, row) => ink(line, row, abilities));
      const changed = rows.filter((bytes, row) => bytes !== shown[row]).join("");
      if (changed) stdout.write((shown.length === 0 ? "\x1b[2J" : "") + changed);
      shown = rows;
    },
    forget() {
      shown = [];
    },
    async lend(work) {
      release();
      lent = true;
      try {
        await work();
      } finally {
        lent = false;
        take();
        stdin.resume();
      }
    },
    isLent: () => lent,
    setClipboard: (text) => void stdout.write(`\x1b]52;c;${Buffer.from(text).toString("base64")}\x07`),
    release,
  };
}
