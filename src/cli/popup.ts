import { findProgram, runInTerminal } from "../system/process.ts";
import { messageLiteral, tryTmux } from "../system/tmux.ts";
import { askKey } from "./ask.ts";
import type { Terminal } from "./terminal.ts";

/** A popup closes with its program, so what it shows is held until it has been read. */
export async function leavePopup({ shown, interactive }: Terminal): Promise<void> {
  const text = shown.toRead.join("");
  if (text === "") {
    if (shown.done) await tryTmux([["display-message", "--", messageLiteral(shown.done)]]);
    return;
  }
  if (!interactive) return;
  const { rows, columns } = process.stderr;
  const height = text
    .split("\n")
    .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / columns)), 0);
  if (height > rows && findProgram("less")) {
    await runInTerminal("less", ["-R", "-Psq closes"], {
      input: text,
      env: { ...process.env, LESS: "", LESSCHARSET: "utf-8" },
    });
  } else await askKey("Press any key to close.");
}
