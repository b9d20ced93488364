// What the watcher remembers of each pane between rounds.
import type { Reading } from "../agents/adapter.ts";
import { parseScreen } from "../agents/screen.ts";
import { capture } from "../mail/look.ts";
import type { LivePane } from "../mail/panes.ts";
import type { PaneId } from "../system/tmux.ts";
import type { WatchedPane } from "./round.ts";

/** What the watcher has seen of a pane's process. Losing it costs a little time, and nothing else. */
export interface Memory {
  readonly process: string;
  screen: string;
  /** Empty if it shows no text, though it may be painted. */
  lastLine: string;
  reading: Reading;
  capturedAt: number;
  changedAt: number;
  moved: boolean;
  sawWork: boolean;
  /** For each thing that is timed, its value and since when. */
  readonly clocks: Map<string, { value: unknown; since: number }>;
  /** Answers that hold until the screen or the foreground program changes. */
  readonly answers: Map<string, unknown>;
}

const memories = new Map<PaneId, Memory>();

/** For how many milliseconds `name` has had this value. */
export function heldFor({ clocks }: Memory, name: string, value: unknown, now: number): number {
  const clock = clocks.get(name);
  if (clock && clock.value === value) return now - clock.since;
  clocks.set(name, { value, since: now });
  return 0;
}

/** Asks a costly question once for each screen. */
export async function oncePerScreen<T>(
  pane: WatchedPane,
  question: string,
  ask: () => Promise<T>,
): Promise<T> {
  const key = `${question} ${pane.command}`;
  if (!pane.memory.answers.has(key)) pane.memory.answers.set(key, await ask());
  return pane.memory.answers.get(key) as T;
}

export function memoryOf(pane: LivePane, now: number): Memory {
  const process = `${pane.pid} ${pane.kind}`;
  const known = memories.get(pane.id);
  if (known?.process === process) return known;
  const memory: Memory = {
    process,
    screen: "",
    lastLine: "",
    reading: { shows: "unknown" },
    capturedAt: 0,
    changedAt: now,
    moved: false,
    sawWork: false,
    clocks: new Map(),
    answers: new Map(),
  };
  memories.set(pane.id, memory);
  return memory;
}

const withoutHead = (screen: string): string => screen.slice(screen.indexOf("\n")).trimEnd();

export async function refreshScreens(panes: readonly WatchedPane[], now: number): Promise<void> {
  const screens = await capture(panes);
  for (const pane of panes) {
    const { memory } = pane;
    const screen = screens.get(pane.id);
    if (screen === undefined) continue;
    if (screen !== memory.screen) {
      if (memory.capturedAt > 0 && withoutHead(screen) !== withoutHead(memory.screen))
        Object.assign(memory, { changedAt: now, moved: true });
      const parsed = parseScreen(screen);
      Object.assign(memory, {
        screen,
        lastLine: parsed.lines.at(-1) ?? "",
        reading: pane.adapter.read(parsed),
      });
      memory.answers.clear();
    }
    memory.capturedAt = now;
  }
}

export function forgetAllBut(panes: readonly LivePane[]): void {
  const open = new Set(panes.map(({ id }) => id));
  for (const id of memories.keys()) if (!open.has(id)) memories.delete(id);
}
