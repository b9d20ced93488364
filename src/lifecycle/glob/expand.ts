import { glob } from "tinyglobby";

/** The files under `folder` that match, relative to it. Links are not followed. */
export function expandGlob(folder: string, pattern: string): Promise<string[]> {
  const ignore = ["**/.git/**", ...(pattern.includes("node_modules") ? [] : ["**/node_modules/**"])];
  return glob(pattern, { cwd: folder, dot: true, followSymbolicLinks: false, ignore });
}
