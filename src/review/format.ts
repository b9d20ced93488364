// The notes' format, which is zproj's.
import { localTime, visibleLine } from "../system/wording.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly lastLine?: number;
}

export interface Note extends Place {
  readonly quote: string;
  readonly text: string;
}

const HEADING = /^### `(.*)` line (\d+) -- .*$/m;

/** `file:12`, `file:12-15`, or `file:12:5` as compilers and grep print it. */
export function parsePlace(text: string): Place | undefined {
  const [, file, first, last = first] = /^(.+?):(\d+)(?:-(\d+)|:\d+)?:?$/s.exec(text) ?? [];
  const [line, lastLine] = [Number(first), Number(last)];
  return file && line >= 1 && lastLine >= line ? { file, line, lastLine } : undefined;
}

export function formatNote({ file, line, quote, text }: Note, time: Date): string {
  const quoted = quote.split("\n").map((row) => `> ${row}`);
  return `### \`${visibleLine(file)}\` line ${line} -- ${localTime(time).slice(0, -3)}\n${quoted.join("\n")}\n\n${text.trim()}\n\n`;
}

/** Text before the first heading belongs to no note. */
export function parseNotes(notes: string): Note[] {
  const parts = notes.split(HEADING).slice(1);
  return Array.from({ length: parts.length / 3 }, (_, at) => {
    const [file = "", line, body = ""] = parts.slice(at * 3, at * 3 + 3);
    const [quoted = ""] = /^(?:\n>.*)*/.exec(body) ?? [];
    return {
      file,
      line: Number(line),
      quote: quoted.replace(/\n> ?/g, "\n").slice(1),
      text: body.slice(quoted.length).trim(),
    };
  });
}
