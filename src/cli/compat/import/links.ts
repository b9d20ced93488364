import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { makeDir, realPath, statIfPresent } from "../../../system/files.ts";
import { home, LAUNCHER, shortPath } from "../../../system/paths.ts";
import { findProgram } from "../../../system/process.ts";
import type { Reporter } from "../../../system/reporter.ts";

/** The names that scripts/herd answers to. */
const NAMES = ["ch", "zproj", "bouquet", "swarm", "swarmforge.sh"];

export interface Link {
  readonly path: string;
  /** False if something was there already. */
  readonly made: boolean;
}

export function makeLinks(dryRun: boolean, reporter: Reporter): Link[] {
  const folder = join(home(), ".local/bin");
  if (!process.env.PATH?.split(":").includes(folder))
    reporter.warn(`${shortPath(folder)} is not on your PATH. Add it, or the links will not be found.`);
  if (!dryRun) makeDir(folder);
  return NAMES.map((name) => {
    const path = join(folder, name);
    const made = !statIfPresent(path);
    if (made && !dryRun) symlinkSync(LAUNCHER, path);
    const found = findProgram(name);
    if (found && realPath(found) !== realPath(LAUNCHER) && !(dryRun && made))
      reporter.warn(`"${name}" still runs ${shortPath(found)}. Remove that, then link again.`);
    return { path, made };
  });
}
