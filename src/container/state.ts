// What the engine cannot say about a workspace's container.
import { join } from "node:path";
import { statIfPresent } from "../system/files.ts";
import { withLock } from "../system/lock.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Engine } from "./engine.ts";
import { environmentName } from "./names.ts";

export interface ContainerState {
  /** Kept, so that its objects are still found after the config changed or the repository moved. */
  readonly engine?: Engine;
  readonly name?: string;
  /** The image last built for it. With Compose, a digest of the dependency files. */
  readonly image?: string;
  /** A volume was made, and setup has not yet passed. */
  readonly setupDue?: boolean;
  /** `down` removed the container and nothing has made one since, so `up` need not look for one. */
  readonly down?: boolean;
  /** What the container was last started with. Unset while it is being replaced. */
  readonly started?: { readonly image: string; readonly digest: string; readonly processes: string[] };
}

const FORMAT: Format<ContainerState> = { version: 1, empty: () => ({}) };

/** Long enough for another herd to finish a build. */
export const BUILD_TIMEOUT_MS: number = 60 * 60_000;

export const containerFolder = (workspace: Workspace): string => join(workspace.folder, "container");

const file = (workspace: Workspace): string => join(containerFolder(workspace), "state.json");

/** Whether herd ever built or started one for it. This calls no engine. */
export function hasContainer(workspace: Workspace): boolean {
  return statIfPresent(file(workspace)) !== undefined;
}

export function readState(workspace: Workspace): ContainerState {
  return readStored(file(workspace), FORMAT);
}

/** The caller holds the lock. */
export function changeState(workspace: Workspace, change: ContainerState): void {
  writeStored(file(workspace), FORMAT, { ...readState(workspace), ...change });
}

export function withContainerLock<T>(workspace: Workspace, work: () => Promise<T>): Promise<T> {
  return withLock(join(workspace.folder, "container.lock"), work, BUILD_TIMEOUT_MS);
}

export function nameOf(workspace: Workspace): string {
  return readState(workspace).name ?? environmentName(workspace);
}
