import { dirname } from "node:path";
import { glob } from "tinyglobby";

/** What matches under `folder`, relative to it and sorted, but nothing inside another match. Links are not followed. */
export async function expandGlob(
  folder: string,
  pattern: string,
  kind: "files" | "folders" | "both",
): Promise<string[]> {
  const looksInside = pattern.includes("node_modules/");
  const found = await glob(pattern, {
    cwd: folder,
    dot: true,
    followSymbolicLinks: false,
    onlyFiles: kind === "files",
    onlyDirectories: kind === "folders",
    expandDirectories: kind === "files",
    ignore: ["**/.git/**", ...(looksInside ? [] : ["**/node_modules/*/**"])],
  });
  const names = new Set(found.map((name) => name.replace(/\/$/, "")));
  const isCovered = (name: string): boolean =>
    name.includes("/") && (names.has(dirname(name)) || isCovered(dirname(name)));
  return [...names].filter((name) => !isCovered(name)).sort();
}
