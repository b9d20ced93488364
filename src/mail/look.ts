import type { Reading } from "../agents/adapter.ts";
import { adapterFor } from "../agents/adapters.ts";
import { parseScreen, SCREEN_HEAD } from "../agents/screen.ts";
import { randomWord } from "../system/random.ts";
import { type PaneId, tryTmux } from "../system/tmux.ts";
import type { Pane } from "../workspace/panes.ts";

/** A call to tmux holds about 16 KB of commands. */
const PANES_A_CALL = 60;

/** What each pane shows, as `parseScreen` takes it. One that has closed is left out, and maybe some after it. */
export async function capture(panes: readonly Pane[]): Promise<Map<PaneId, string>> {
  const mark = `<${randomWord(10)}>`;
  const screens = new Map<PaneId, string>();
  for (let from = 0; from < panes.length; from += PANES_A_CALL) {
    const batch = panes.slice(from, from + PANES_A_CALL);
    const { stdout } = await tryTmux(
      batch.flatMap(({ id }) => [
        ["display", "-p", "-t", id, SCREEN_HEAD],
        ["capture-pane", "-e", "-p", "-t", id],
        ["display", "-p", mark],
      ]),
    );
    const captured = stdout.split(`${mark}\n`).slice(0, -1);
    for (const [at, screen] of captured.entries()) screens.set((batch[at] as Pane).id, screen);
  }
  return screens;
}

export function readScreen(pane: Pane, captured = ""): Reading {
  return adapterFor(pane.kind).read(parseScreen(captured));
}

export async function look(pane: Pane): Promise<Reading> {
  return readScreen(pane, (await capture([pane])).get(pane.id));
}
