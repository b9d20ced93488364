// What an agent answered, for `ask`.
import { envelope, type Message, type Outcome } from "../mail/message.ts";
import { tryTmux } from "../system/tmux.ts";
import { folderOf, type WatchedPane } from "./round.ts";

const SCROLLBACK_LINES = 2000;

/** What a program printed after its echo of the question, without its next prompt. */
function textAfter(output: string, question: string): string {
  const lines = output
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());
  const asked = question.split("\n").map((line) => line.trim());
  const header = question.slice(0, question.indexOf("] ") + 1);
  const isEcho = (line: string): boolean =>
    /^\W*$/.test(line.split(header)[0] ?? "") && line.includes(header);
  let start = lines.findLastIndex(isEcho) + 1;
  for (const line of asked.slice(1)) if (start > 0 && lines[start]?.endsWith(line)) start++;
  const end = /^\S*[>❯›]$/.test(lines.at(-1) ?? "") ? -1 : undefined;
  return lines.slice(start, end).join("\n").trim();
}

export async function outcomeOf(pane: WatchedPane, message: Message): Promise<Outcome> {
  const { adapter, memory } = pane;
  if (adapter.blind) {
    const { stdout } = await tryTmux([
      ["capture-pane", "-p", "-J", "-S", `-${SCROLLBACK_LINES}`, "-t", pane.id],
    ]);
    return { answer: textAfter(stdout, envelope(message)) };
  }
  const shown = memory.reading.shows === "prompt" ? memory.reading : undefined;
  const since = message.attempt?.at ?? 0;
  const error = shown?.error ?? adapter.error?.(folderOf(pane), since);
  if (error) return { error };
  const answer = adapter.answer?.(folderOf(pane), since) ?? (shown?.interrupted ? "" : shown?.answer);
  return answer
    ? { answer }
    : { error: shown?.interrupted ? "its turn was interrupted" : "its turn ended without one" };
}
