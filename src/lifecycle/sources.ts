// Finds what an entry of `files`, `links` or `clone` stands for.
import { basename, dirname, join, relative } from "node:path";
import { realPath, statIfPresent } from "../system/files.ts";
import { expandPath, isInside } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { renderText } from "../workspace/render.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** `to` is relative to the worktree. */
export interface Copy {
  readonly from: string;
  readonly to: string;
}

export interface Entry {
  /** The checkout that a relative source lies in. */
  readonly root: string;
  readonly key: "files" | "links" | "clone";
  /** `source` or `source:destination`. The source may be a glob. */
  readonly entry: string;
}

const GLOB = /[*?[{]/;

async function matches(source: string, key: Entry["key"]): Promise<string[]> {
  const parts = source.split("/");
  const firstGlob = parts.findIndex(
    (part, at) => GLOB.test(part) && !statIfPresent(parts.slice(0, at + 1).join("/")),
  );
  if (firstGlob < 0) return statIfPresent(source) ? [source] : [];
  const folder = parts.slice(0, firstGlob).join("/") || "/";
  const { expandGlob } = await import("./glob/expand.ts");
  const kind = ({ files: "files", links: "both", clone: "folders" } as const)[key];
  return (await expandGlob(folder, parts.slice(firstGlob).join("/"), kind)).map((name) => join(folder, name));
}

export async function sourcesOf(
  workspace: Workspace,
  { root, key, entry }: Entry,
  reporter: Reporter,
): Promise<Copy[]> {
  const text = await renderText(workspace, key, entry);
  const [source = "", destination] = text.split(/:(.*)/s).map((part) => part.trim());
  const pattern = expandPath(source, root).replace(/(?<=.)\/+$/, "");
  const isOwn = isInside(root, pattern);
  const found = source === "" ? [] : await matches(pattern, key);
  // Dependencies that are not installed yet are no fault: the install makes them.
  if (found.length === 0 && key !== "clone") reporter.warn(`Nothing was found for "${text}" in ${key}.`);
  return found.flatMap((from) => {
    if (isOwn && from !== root && !isInside(root, realPath(dirname(from)))) {
      reporter.warn(`${relative(root, from)} was left out: a link on the way leads out of the repository.`);
      return [];
    }
    // herd's store is in there, with the environment of whoever opened each workspace.
    if (isInside(workspace.project.commonDir, join(realPath(dirname(from)), basename(from)))) {
      reporter.warn(`${relative(root, from)} was left out: it is one of git's own files.`);
      return [];
    }
    const intoFolder = destination && (from !== pattern || destination.endsWith("/"));
    const to = intoFolder
      ? join(destination, basename(from))
      : destination || (isOwn ? relative(root, from) : basename(from));
    return [{ from: isOwn ? from : realPath(from), to }];
  });
}
