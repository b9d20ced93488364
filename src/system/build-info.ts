import { readFileSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_DIR } from "./paths.ts";

export interface BuildInfo {
  readonly version: string;
  /** Changes with any change to the code, so a long-lived process can tell that herd was updated. */
  readonly build: string;
}

/** What is installed now, which may be newer than the running code. */
export function installedBuild(): BuildInfo {
  return JSON.parse(readFileSync(join(INSTALL_DIR, "dist/build.json"), "utf8")) as BuildInfo;
}
