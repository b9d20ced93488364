// What every command that opens a window shares: its flags, and taking the person there.
import { existsSync } from "node:fs";
import { NO_AGENT } from "../agents/catalogue.ts";
import type { Opened, OpenOptions } from "../lifecycle/open.ts";
import { readGiven } from "../system/decode.ts";
import { goTo, insideTmux, switchTo } from "../workspace/focus.ts";
import type { Call } from "./call.ts";

function firstPrompt(call: Call): string | undefined {
  const file = call.option("prompt-file");
  if (file === undefined) return call.option("prompt");
  if (file !== "-" && !existsSync(file)) throw call.usage(`There is no file ${file}.`);
  return readGiven(file);
}

const goesThere = (call: Call): boolean =>
  call.terminal.interactive && !call.flag("detach") && !call.flag("no-open");

export function openOptions(call: Call): OpenOptions {
  call.atMostOne("agent", "shell");
  call.atMostOne("prompt", "prompt-file");
  call.atMostOne("detach", "no-open");
  return {
    launch: {
      agent: call.flag("shell") ? NO_AGENT : call.option("agent"),
      layout: call.option("layout"),
      container: call.flag("container") || undefined,
    },
    prompt: firstPrompt(call),
    noWindow: call.flag("no-open"),
    // A popup would hide the window, and attaching takes this terminal over.
    background: goesThere(call) && (call.terminal.popup || !insideTmux()),
    onWindow: goesThere(call) && insideTmux() ? switchTo : undefined,
  };
}

/** Reports the opening, and attaches if the person is outside tmux. */
export async function finishOpening(
  call: Call,
  { workspace, place }: Opened,
  message: string,
): Promise<void> {
  if (call.flag("json"))
    call.terminal.json((await (await import("../workspace/summary.ts")).summarise([workspace]))[0]);
  // In a popup, the new window says it all.
  if (!call.terminal.popup || !goesThere(call)) call.terminal.done(message);
  if (place && goesThere(call) && !insideTmux()) await goTo(place);
}
