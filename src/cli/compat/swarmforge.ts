import { resolve } from "node:path";
import { readSwarmForge } from "../../config/foreign/swarmforge.ts";
import { REPOSITORY_FILES, repositoryHabits } from "../../config/other-tools.ts";
import { makeRepository } from "../../projects/repository.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import type { Line, Mapping } from "./mapping.ts";

export async function startTeam(given: string): Promise<Line> {
  const folder = resolve(given);
  if (!readSwarmForge(folder)) {
    throw new HerdError(
      "usage",
      `${shortPath(folder)} has no ${REPOSITORY_FILES.swarmforge[0]}.\nName the folder that has, or start a team with "herd team init".`,
    );
  }
  await makeRepository(folder, repositoryHabits(folder));
  return ["team", "up", `--project=${folder}`];
}

export const SWARMFORGE: readonly Mapping[] = [
  { name: "", args: ["[dir]"], summary: "herd team up", to: ({ args: [dir = "."] }) => startTeam(dir) },
];
