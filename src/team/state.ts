// What tmux cannot say of a team: whether a missing window is meant to be missing.
import { join } from "node:path";
import type { Holder } from "../system/holder.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import type { Project } from "../workspace/project.ts";

export interface RoleState {
  readonly workspace: string;
  startedAt: number;
  /** How often in a row it was brought back. */
  restarts: number;
  /** When it was first seen to be gone. */
  downSince?: number;
  /** It stays down until the next `team up`. */
  stopped?: "closed" | "gave up";
}

export interface TeamState {
  /** The tmux server that it is up on, which may have died since. Unset while it is down. */
  server?: Holder;
  grid?: boolean;
  /** In the config's order. */
  roles: (RoleState & { readonly name: string })[];
}

const FORMAT: Format<TeamState> = { version: 1, empty: () => ({ roles: [] }) };
const file = (project: Project): string => join(project.store, "team.json");

/** Held by whoever starts or stops roles, and so by whoever writes the state. */
export const teamLock = (project: Project): string => join(project.store, "locks", "team");

export function readTeam(project: Project): TeamState {
  return readStored(file(project), FORMAT);
}

export function writeTeam(project: Project, state: TeamState): void {
  writeStored(file(project), FORMAT, state);
}
