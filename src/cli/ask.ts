// Questions to the person, on their terminal. Esc or Ctrl-C gives `undefined`.
import { createInterface, emitKeypressEvents, type Key } from "node:readline";
import { visibleLine } from "../system/wording.ts";

export function askKey(prompt: string): Promise<string | undefined> {
  const { stdin, stderr } = process;
  emitKeypressEvents(stdin, { escapeCodeTimeout: 25 } as never);
  stdin.setRawMode(true).resume();
  stderr.write(visibleLine(prompt));
  return new Promise((answer) => {
    stdin.once("keypress", (text: string | undefined, key: Key) => {
      stdin.setRawMode(false).pause();
      stderr.write("\n");
      answer(key.name === "escape" || key.ctrl ? undefined : text);
    });
  });
}

/** `choices` complete with Tab. */
export function askLine(prompt: string, choices: readonly string[] = []): Promise<string | undefined> {
  const reader = createInterface({
    input: process.stdin,
    output: process.stderr,
    escapeCodeTimeout: 25,
    completer: (typed: string) => [choices.filter((choice) => choice.startsWith(typed)), typed],
  });
  const onKey = (_: unknown, key: Key): void => (key.name === "escape" ? reader.close() : undefined);
  process.stdin.on("keypress", onKey);
  return new Promise((answer) => {
    reader.on("SIGINT", () => reader.close());
    reader.on("close", () => {
      process.stdin.off("keypress", onKey);
      answer(undefined);
    });
    reader.question(visibleLine(prompt), (text) => {
      answer(text.trim());
      reader.close();
    });
  });
}

/** In a popup one key answers, as at tmux's own prompts. */
export async function askYesNo(question: string, oneKey: boolean): Promise<boolean> {
  const prompt = `${question} (y/n) `;
  return /^y(es)?$/i.test((await (oneKey ? askKey(prompt) : askLine(prompt))) ?? "");
}
