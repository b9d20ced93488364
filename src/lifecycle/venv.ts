// A Python virtual environment names its own path in its scripts, and the project's in editable installs.
// Copied as it is, it would run from, and install into, the old place.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { asBytes, bytesOf } from "../system/bytes.ts";
import { listIfPresent, readIfPresent, replaceFile, statIfPresent } from "../system/files.ts";
import { quote } from "../system/shell.ts";

/** From an old path to its new one. */
export type Move = readonly [from: string, to: string];

const LARGEST_SCRIPT = 1024 * 1024;
/** Older Linux cuts a #! line here. */
const LONGEST_SHEBANG = 127;

/** In one pass, since a new path often starts with the old one. `place` gets the text before it on its line. */
function replacePaths(
  text: string,
  moves: readonly Move[],
  place = (to: string, _before: string): string => to,
): string {
  const targets = new Map(moves.map(([from, to]) => [asBytes(from), asBytes(to)]));
  const sources = [...targets.keys()]
    .sort((a, b) => b.length - a.length)
    .map((from) => from.replace(/\W/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\w.-])(?:${sources.join("|")})(?=[/"'\\s)]|$)`, "g");
  return text.replace(pattern, (from, at: number) =>
    place(targets.get(from) ?? from, text.slice(text.lastIndexOf("\n", at) + 1, at)),
  );
}

/** A path as it must be written after some shell code. */
function quotedAfter(path: string, before: string): string {
  const open = /["']/.exec(before.replace(/'[^']*'|"[^"]*"|(["'].*)/g, "$1"))?.[0];
  if (open === "'") return path.replaceAll("'", `'"'"'`);
  return open ? path.replace(/["$`\\]/g, "\\$&") : quote(path);
}

export function relocateScript(text: string, moves: readonly Move[]): string {
  const first = /^#!(.*)\n/.exec(text)?.[1] ?? "";
  const moved = replacePaths(first, moves);
  if (moved === first) return replacePaths(text, moves, quotedAfter);
  const body = text.slice(first.length + 3);
  const [, python = moved, flags = ""] = /^(.*\/bin\/\S+)(.*)$/.exec(moved) ?? [];
  if (!/[ \t]/.test(python) && moved.length + 2 <= LONGEST_SHEBANG) return `#!${moved}\n${body}`;
  // The kernel cannot read such a line. This is a command to sh, and a mere string to Python.
  return `#!/bin/sh\n'''exec' ${quote(python)}${flags} "$0" "$@"\n' '''\n${body}`;
}

function edit(file: string, change: (text: string) => string): void {
  const stats = statIfPresent(file);
  if (!stats?.isFile() || stats.size > LARGEST_SCRIPT) return;
  const text = readFileSync(file, "latin1");
  const changed = text.includes("\0") ? text : change(text);
  if (changed !== text) replaceFile(file, bytesOf(changed), stats.mode & 0o777);
}

/** Where the environment believes that it is: it may have been made through a link, or moved since. */
function declaredPath(venv: string): string | undefined {
  const activate = readIfPresent(join(venv, "bin", "activate")) ?? "";
  return /^\s*(?:export )?VIRTUAL_ENV=(["']?)(\/.*)\1$/m.exec(activate)?.[2];
}

function editableFiles(venv: string): string[] {
  return listIfPresent(join(venv, "lib")).flatMap((python) => {
    const packages = join(venv, "lib", python, "site-packages");
    return listIfPresent(packages).flatMap((name) => {
      if (name.endsWith(".dist-info")) return [join(packages, name, "direct_url.json")];
      return /\.(pth|egg-link)$|^_+editable.*\.py$/.test(name) ? [join(packages, name)] : [];
    });
  });
}

/** Edits the copy at `venv`, if it is an environment. `own` is its move, and `project` that of the checkout around it. */
export function relocateVenv(venv: string, own: Move, project: Move): void {
  if (!statIfPresent(join(venv, "pyvenv.cfg"))) return;
  const spellings = [own[0], quotedAfter(own[0], "'"), declaredPath(venv) ?? own[0]];
  const moves = spellings.map((from): Move => [from, own[1]]);
  for (const name of listIfPresent(join(venv, "bin")))
    edit(join(venv, "bin", name), (text) => relocateScript(text, moves));
  edit(join(venv, "pyvenv.cfg"), (text) => replacePaths(text, moves));
  for (const file of editableFiles(venv)) edit(file, (text) => replacePaths(text, [...moves, project]));
}
