// The watcher's copy of a project's panes. With it, `send` starts no process at all.
import { join } from "node:path";
import { type Holder, isAlive } from "../system/holder.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import type { Pane } from "../workspace/panes.ts";
import { mailFolder } from "./queue.ts";

/** As much of a pane as an address needs. */
export type Seat = Pick<Pane, "id" | "pid" | "project" | "workspaceId" | "role" | "type" | "kind">;

export interface Roster {
  /** While it lives, it keeps this up to date and sees new mail by itself. */
  readonly watcher: Holder;
  /** The tmux server's process id. */
  readonly server: string;
  readonly seats: readonly Seat[];
}

const FORMAT: Format<Roster> = { version: 1, empty: () => ({ watcher: "", server: "", seats: [] }) };
const file = (commonDir: string): string => join(mailFolder(commonDir), "roster.json");

export function toSeat({ id, pid, project, workspaceId, role, type, kind }: Seat): Seat {
  return { id, pid, project, workspaceId, role, type, kind };
}

export function writeRoster(commonDir: string, roster: Roster): void {
  writeStored(file(commonDir), FORMAT, roster);
}

/** Nothing, unless it is kept up and can tell who the caller is. */
export function readRoster(commonDir: string): readonly Seat[] | undefined {
  const { watcher, server, seats } = readStored(file(commonDir), FORMAT);
  const { TMUX, TMUX_PANE, HERD_BRANCH } = process.env;
  const sameServer = !TMUX || TMUX.split(",").at(-2) === server;
  const knowsCaller = seats.some(({ id }) => id === TMUX_PANE) || !HERD_BRANCH;
  return seats.length > 0 && sameServer && knowsCaller && isAlive(watcher) ? seats : undefined;
}
