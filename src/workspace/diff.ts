import { git, gitList, tryGit } from "../system/git.ts";
import { baseBranch, baseRefs } from "./base.ts";
import { checkPlaced } from "./placed.ts";
import type { Workspace } from "./workspace.ts";

export const MAX_DIFF_LINES = 20_000;

export interface Diff {
  readonly base: string;
  readonly files: number;
  readonly added: number;
  readonly removed: number;
  /** Past `MAX_DIFF_LINES` changed lines, only the counts for each file. */
  readonly text: string;
  readonly untracked: readonly string[];
}

/** No program of the repository's runs, and a file above 1 MiB counts as binary. */
const DIFF =
  "-c core.bigFileThreshold=1m -c core.quotePath=false diff --no-color --no-ext-diff --no-textconv".split(
    " ",
  );

async function forkPoint({ path }: Workspace, base: string | undefined): Promise<string | undefined> {
  for (const ref of base ? [...baseRefs(base), base] : []) {
    const { code, stdout } = await tryGit(path, ["merge-base", "--", ref, "HEAD"]);
    if (code === 0) return stdout.trim();
  }
  return undefined;
}

/** All that a workspace has changed since it left the base, committed or not. */
export async function diffAgainstBase(workspace: Workspace): Promise<Diff> {
  const { path, project } = workspace;
  const base = await baseBranch(project);
  const fork = await forkPoint(workspace, base);
  const [counts, others, { unchanged }] = await Promise.all([
    git(path, [...DIFF, "--numstat", fork ?? "HEAD", "--"]),
    gitList(path, [
      "ls-files",
      "-z",
      "--others",
      "--exclude-standard",
      "--directory",
      "--no-empty-directory",
    ]),
    checkPlaced(workspace),
  ]);
  const rows = counts.split("\n").filter(Boolean);
  const sum = (column: number): number =>
    rows.reduce((total, row) => total + (Number(row.split("\t")[column]) || 0), 0);
  const [added, removed] = [sum(0), sum(1)];
  const isShown = rows.length > 0 && added + removed <= MAX_DIFF_LINES;
  const prefixes = ["--src-prefix=a/", "--dst-prefix=b/"];
  return {
    base: (fork && base) || "HEAD",
    files: rows.length,
    added,
    removed,
    text: isShown ? await git(path, [...DIFF, ...prefixes, fork ?? "HEAD", "--"]) : counts,
    untracked: others.filter((name) => !unchanged.has(name)),
  };
}

/** As `1a2b3c4 Add the page (2 hours ago)`. Empty before the first commit. */
export async function lastCommit({ path }: Workspace): Promise<string> {
  return (await tryGit(path, ["log", "-1", "--no-show-signature", "--format=%h %s (%cr)"])).stdout.trim();
}
