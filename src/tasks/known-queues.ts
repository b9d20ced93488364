// The projects that have tasks. The watcher finds them here, since one may have no window open.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../config/schema.ts";
import { stateDir } from "../system/paths.ts";
import { type Format, readStored, updateStored } from "../system/store.ts";
import type { Project } from "../workspace/project.ts";

export interface KnownQueue {
  folder: string;
  file: string;
  /** The socket of the tmux server whose watcher runs its autopilot. Unset while that is off. */
  autopilot?: string;
  /** The profile that it was turned on with. A watcher under another cannot read its settings, so they are here. */
  profile?: { readonly name: string; readonly tasks: Config["tasks"] };
  /** What keeps autopilot from going on, or made it stop. */
  problem?: string;
  /** How many tasks in a row failed because no agent came to work on them. */
  misfires?: number;
}

type Queues = Record<string, KnownQueue>;

const FORMAT: Format<{ queues: Queues }> = { version: 1, empty: () => ({ queues: {} }) };
const path = (): string => join(stateDir(), "queues.json");

/** By git common directory. */
export const knownQueues = (): Queues => readStored(path(), FORMAT).queues;

export function updateKnownQueue(project: Project, change: (known: KnownQueue) => void): Promise<KnownQueue> {
  return updateStored(path(), FORMAT, ({ queues }) => {
    for (const commonDir of Object.keys(queues)) if (!existsSync(commonDir)) delete queues[commonDir];
    const known = { file: "", ...queues[project.commonDir], folder: project.folder };
    change(known);
    queues[project.commonDir] = known;
    return known;
  });
}

export async function rememberQueue(project: Project, file: string): Promise<void> {
  if (knownQueues()[project.commonDir]?.file !== file)
    await updateKnownQueue(project, (known) => Object.assign(known, { file }));
}

export const isAutopilotOn = (project: Project): boolean => !!knownQueues()[project.commonDir]?.autopilot;
