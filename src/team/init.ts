import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { saveConfig, withAppended } from "../config/save.ts";
import { PROJECT_FILE } from "../config/sources.ts";
import { readToml } from "../config/toml-file.ts";
import { HerdError } from "../system/errors.ts";
import { makeDir, statIfPresent } from "../system/files.ts";
import { STARTER_CONFIG, STARTER_FILES } from "./starter.ts";

/** Writes the starter team into a folder, keeping any file that is there. Gives the files that it wrote. */
export function initTeam(root: string): string[] {
  const config = join(root, PROJECT_FILE);
  if (readToml(config)?.team)
    throw new HerdError(
      "usage",
      `${PROJECT_FILE} has a [team] already.\nEdit it there, or run "herd team up".`,
    );
  const missing = Object.entries(STARTER_FILES).filter(([name]) => !statIfPresent(join(root, name)));
  for (const [name, text] of missing) {
    makeDir(dirname(join(root, name)));
    writeFileSync(join(root, name), text, { flag: "wx" });
  }
  saveConfig(config, withAppended(config, STARTER_CONFIG));
  return [...missing.map(([name]) => name), PROJECT_FILE];
}
