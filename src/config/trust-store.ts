import { join } from "node:path";
import { stateDir } from "../system/paths.ts";
import { type Format, readStored, updateStored } from "../system/store.ts";
import type { Setting } from "./merge.ts";

/** Something in a repository that waits for the person's yes. It is trusted by its exact text. */
export interface TrustItem {
  readonly kind: "setting" | "template";
  /** The file, for people. */
  readonly origin: string;
  readonly text: string;
}

export interface ProjectTrust {
  settings: string[];
  templates: string[];
  /** Templates that were refused on a branch, kept so that `herd trust` can show them without a worktree. */
  asked: TrustItem[];
}

const FORMAT: Format<{ projects: Record<string, ProjectTrust> }> = {
  version: 1,
  empty: () => ({ projects: {} }),
};
const file = (): string => join(stateDir(), "trust.json");
const nothing = (): ProjectTrust => ({ settings: [], templates: [], asked: [] });

export function settingItem({ key, value, origin }: Setting): TrustItem {
  return { kind: "setting", origin, text: `${key} = ${JSON.stringify(value)}` };
}

export function readTrust(commonDir: string): ProjectTrust {
  return readStored(file(), FORMAT).projects[commonDir] ?? nothing();
}

export function updateTrust(commonDir: string, change: (trust: ProjectTrust) => void): Promise<void> {
  return updateStored(file(), FORMAT, ({ projects }) => {
    projects[commonDir] ??= nothing();
    change(projects[commonDir]);
  });
}
