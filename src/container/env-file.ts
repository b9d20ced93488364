import { resolve } from "node:path";
import { readText } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { realPath, statIfPresent } from "../system/files.ts";
import { isInside, shortPath } from "../system/paths.ts";
import type { Variables } from "../workspace/environment.ts";
import type { Workspace } from "../workspace/workspace.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$" };

/** `NAME=value` lines, with comments, `export` and quotes. Nothing is expanded. */
export function parseEnvFile(text: string, name: string): Variables {
  const entry =
    /[ \t]*(?:(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=(?:[ \t]*'([^']*)'[ \t]*|[ \t]*"((?:\\[\s\S]|[^"\\])*)"[ \t]*|(?![ \t]*['"])([^\n]*)))?(?:#[^\n]*)?(?:\n|$)/y;
  const values = new Map<string, string>();
  while (entry.lastIndex < text.length) {
    const at = entry.lastIndex;
    const found = entry.exec(text);
    // The line itself is not shown, since it may hold a secret.
    if (!found) {
      throw new HerdError(
        "usage",
        `${name}:${text.slice(0, at).split("\n").length}: this is not NAME=value, or a quote is never closed.\nCorrect the line.`,
      );
    }
    const [, key, single, double, bare = ""] = found;
    const unescaped = double?.replace(/\\(.)/g, (whole, letter) => ESCAPES[letter] ?? whole);
    if (key) values.set(key, single ?? unescaped ?? bare.replace(/[ \t]#[^\n]*/, "").trim());
  }
  return Object.fromEntries(values);
}

/** The worktree's own file, or else the main checkout's: such a file is seldom tracked. */
export function readEnvFile({ project, path }: Workspace, file: string): Variables {
  const roots = [path, project.root].map(realPath);
  const places = roots.map((root) => resolve(root, file));
  const found = places.find((place) => statIfPresent(place));
  const real = realPath(found ?? resolve(realPath(path), file));
  const inStore = isInside(project.store, real);
  if (file.startsWith("~") || inStore || !roots.some((root) => isInside(root, real))) {
    throw new HerdError(
      "usage",
      `container.env_file must lie inside the repository, and "${file}" leads ${inStore ? "into herd's own files" : "out of it"}.\nCopy the file in, as "files" can for each workspace.`,
    );
  }
  const text = readText(real);
  if (text !== undefined) return parseEnvFile(text, shortPath(real));
  throw new HerdError(
    "usage",
    `container.env_file names "${file}", which is neither in the worktree nor in the main checkout.\nWrite it, or take the key out.`,
  );
}
