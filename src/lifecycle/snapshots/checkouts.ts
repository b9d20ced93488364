// What git says about a worktree, and about each submodule in it.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { textOf } from "../../system/bytes.ts";
import { statIfPresent } from "../../system/files.ts";
import { type GitOptions, gitFailure, tryGit } from "../../system/git.ts";
import type { Name } from "./names.ts";

export const GITLINK = "160000";

export interface IndexEntry {
  readonly name: Name;
  readonly mode: string;
  readonly blob: string;
  /** `git status` was told not to look at it, by skip-worktree or assume-unchanged. */
  readonly hidden: boolean;
}

export interface Place {
  readonly path: string;
  readonly gitDir: string;
}

export interface Checkout extends Place {
  /** Empty for the worktree, `folder/` for a submodule. Every name here starts with it. */
  readonly prefix: Name;
  readonly head: string | undefined;
  readonly index: readonly IndexEntry[];
  readonly changed: ReadonlySet<Name>;
  readonly untracked: readonly Name[];
  /** The index differs from HEAD. */
  readonly staged: boolean;
  /** Why git cannot read it. Then nothing counts as tracked. */
  readonly problem?: string;
}

/** Runs git on exactly this checkout, never on a repository above it, and gives the entries of its `-z` output. */
export async function gitAt({ path, gitDir }: Place, args: string[], options?: GitOptions): Promise<Name[]> {
  const result = await tryGit(path, [`--git-dir=${gitDir}`, `--work-tree=${path}`, ...args], options);
  if (result.code !== 0) throw gitFailure(args, result);
  return result.bytes.toString("latin1").split("\0").filter(Boolean);
}

function parseIndex(lines: readonly string[], prefix: Name): IndexEntry[] {
  return lines.map((line) => ({
    name: prefix + line.slice(line.indexOf("\t") + 1),
    mode: line.slice(2, 8),
    blob: line.slice(9, line.indexOf(" ", 9)),
    hidden: line[0] !== "H" && line[0] !== "M",
  }));
}

function parseStatus(
  lines: readonly string[],
  prefix: Name,
): Pick<Checkout, "head" | "changed" | "untracked" | "staged"> {
  const changes = lines.filter((line) => /^[1u]/.test(line));
  return {
    head: /^# branch\.oid (\w+)/.exec(lines[0] ?? "")?.[1],
    changed: new Set(changes.map((line) => prefix + line.replace(/^(1( [^ ]+){7}|u( [^ ]+){9}) /, ""))),
    untracked: lines.filter((line) => line[0] === "?").map((line) => prefix + line.slice(2)),
    staged: changes.some((line) => !/^1 \.[^A]/.test(line)),
  };
}

const STATUS = [
  ...["status", "--porcelain=v2", "-z", "--branch", "--no-ahead-behind", "--no-renames"],
  // Spelt out, since the user's config may hide either. What is inside a submodule is asked of it.
  ...["--untracked-files=all", "--ignore-submodules=dirty"],
];

async function readCheckout(place: Place, prefix: Name): Promise<Checkout> {
  const where = { path: place.path, gitDir: place.gitDir, prefix };
  try {
    const [status, index] = await Promise.all([
      gitAt(place, STATUS),
      gitAt(place, ["ls-files", "-z", "--stage", "-v"]),
    ]);
    return { ...where, ...parseStatus(status, prefix), index: parseIndex(index, prefix) };
  } catch (error) {
    return { ...where, ...parseStatus([], prefix), index: [], problem: (error as Error).message };
  }
}

function submoduleAt(path: string): Place | undefined {
  const entry = join(path, ".git");
  const stats = statIfPresent(path)?.isDirectory() ? statIfPresent(entry) : undefined;
  const link = stats?.isFile() ? readFileSync(entry, "utf8").replace(/^gitdir: |\r?\n$/g, "") : entry;
  return stats && { path, gitDir: resolve(path, link) };
}

/** The worktree first, then its initialised submodules, outermost first. */
export async function readCheckouts(worktree: Place): Promise<[Checkout, ...Checkout[]]> {
  const found: [Checkout, ...Checkout[]] = [await readCheckout(worktree, "")];
  for (const { index } of found) {
    for (const name of new Set(index.filter(({ mode }) => mode === GITLINK).map(({ name }) => name))) {
      const place = submoduleAt(join(worktree.path, textOf(name)));
      if (place) found.push(await readCheckout(place, `${name}/`));
    }
  }
  return found;
}
