import { HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Project } from "./project.ts";

/** Call it before writing herd config for a project, which would end the reading of another tool's. */
export function requireImported({ name, loaded: { borrowed } }: Project): void {
  if (!borrowed) return;
  throw new HerdError(
    "refused",
    `${name} is configured by ${shortPath(borrowed)}, which herd stops reading once it has config of its own.\nRun "herd import" first.`,
  );
}
