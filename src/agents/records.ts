// Finds a pane's conversation among an agent's own records, for an agent that has no hook to name it.
// herd puts a mark in the role prompt, and looks for that.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ifPresent, readIfPresent, statIfPresent } from "../system/files.ts";
import { randomWord } from "../system/random.ts";
import { FILES, readField, writeFile } from "./pane-folder.ts";

export function currentMark(folder: string): string | undefined {
  return readField(folder, FILES.conversation, "mark");
}

/** Starts a new conversation, whose record will be somewhere under `records`. */
export function newMark(folder: string, records: string): string {
  const mark = `(Conversation herd-${randomWord(10)})`;
  writeFile(folder, FILES.conversation, JSON.stringify({ mark, records }));
  return mark;
}

// Not readdir's own `recursive`, which Node 20.0 ignores.
function recordsUnder(folder: string): string[] {
  return (ifPresent(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? recordsUnder(path) : path.endsWith(".jsonl") ? [path] : [];
  });
}

/** The lines of the newest record that holds the mark in a line that `isOwn` accepts. */
export function markedRecord(folder: string, isOwn: (marked: string, first: string) => boolean): string[] {
  const [mark, records] = [currentMark(folder), readField(folder, FILES.conversation, "records")];
  if (!mark || !records) return [];
  const since = statIfPresent(join(folder, FILES.conversation))?.mtimeMs ?? 0;
  const newestFirst = recordsUnder(records)
    .map((path) => ({ path, time: statIfPresent(path)?.mtimeMs ?? 0 }))
    .filter(({ time }) => time >= since)
    .sort((a, b) => b.time - a.time);
  for (const { path } of newestFirst) {
    const lines = readIfPresent(path)?.split("\n") ?? [];
    if (lines.some((line) => line.includes(mark) && isOwn(line, lines[0] ?? ""))) return lines;
  }
  return [];
}
