// Tells, with a few stats, whether another tool's config exists. Only then is config/foreign/ loaded.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { home, under, xdgDir } from "../system/paths.ts";
import type { Layer } from "./merge.ts";
import type { ProjectPlace } from "./user-file.ts";

export const REPOSITORY_FILES = {
  bouquet: [".bouquet.toml"],
  workmux: [".workmux.yaml", ".workmux.yml"],
  swarmforge: ["swarmforge/swarmforge.conf"],
} as const;

const USER_FOLDERS = ["codeherd", "bouquet", "swarm", "workmux"] as const;

/** What `bouquet start` was told on its command line, relative to the git common directory. */
export const BOUQUET_CHOICE = "herd/bouquet.json";

/** A tool's folder of user config. Some ignore $XDG_CONFIG_HOME, so ~/.config counts too. */
export function userFolder(tool: (typeof USER_FOLDERS)[number]): string | undefined {
  return [xdgDir("XDG_CONFIG_HOME", ".config"), under(home(), ".config")]
    .map((folder) => under(folder, tool))
    .find(existsSync);
}

export function hasSwarmConfig(): boolean {
  return !!(process.env.SWARM_AI_WORKING_DIR || process.env.AI_WORKING_DIR || userFolder("swarm"));
}

export function hasForeignProjects(): boolean {
  return hasSwarmConfig() || userFolder("codeherd") !== undefined;
}

export function foreignFilesIn({ root }: ProjectPlace): string[] {
  return Object.values(REPOSITORY_FILES)
    .flat()
    .map((name) => under(root, name))
    .filter(existsSync);
}

export function mayHaveForeignConfig(place: ProjectPlace): boolean {
  return (
    hasForeignProjects() ||
    !!(userFolder("bouquet") || userFolder("workmux")) ||
    foreignFilesIn(place).length > 0 ||
    existsSync(under(place.commonDir, BOUQUET_CHOICE))
  );
}

export const SWARMFORGE_FOLDERS: readonly string[] = [
  ".swarmforge/",
  ".worktrees/",
  "swarmtools/",
  "logs/",
  "agent_context/",
];

/** How another tool would make a plain folder a repository, if its config is there. */
export function repositoryHabits(folder: string): { branch?: string; ignore?: readonly string[] } {
  return existsSync(join(folder, REPOSITORY_FILES.swarmforge[0]))
    ? { branch: "master", ignore: SWARMFORGE_FOLDERS }
    : {};
}

/** zproj has no file, only variables. They stand below all of herd's own config. */
export function foreignVariables(): { layers: Layer[]; notes: string[] } {
  const editor = process.env.ZPROJ_EDITOR?.trim();
  const cooldown = process.env.ZPROJ_NOTIFY_COOLDOWN?.trim();
  const layers: Layer[] = editor ? [{ origin: "$ZPROJ_EDITOR", values: { editor } }] : [];
  if (!cooldown) return { layers, notes: [] };
  const interval = Math.ceil(Number(cooldown));
  return interval >= 0 && interval <= 3600
    ? {
        layers: [...layers, { origin: "$ZPROJ_NOTIFY_COOLDOWN", values: { notify: { interval } } }],
        notes: [],
      }
    : { layers, notes: [`$ZPROJ_NOTIFY_COOLDOWN has no effect: "${cooldown}" is not 0 to 3600 seconds.`] };
}
