// How branches stand to the base, at the cost of one git call while no branch has moved.
import { join } from "node:path";
import { fnv1a } from "../ports/choose.ts";
import { mapLimited } from "../system/concurrency.ts";
import { readIfPresent, statIfPresent } from "../system/files.ts";
import { listRefs, resolveCommit, tryGit } from "../system/git.ts";
import { log } from "../system/log.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import { baseBranch, baseRefs } from "./base.ts";
import type { Comparison } from "./history/compare.ts";
import type { Project } from "./project.ts";
import type { Workspace } from "./workspace.ts";

export interface Standing {
  /** Commits that base lacks, and commits of base that it lacks. */
  readonly ahead: number;
  readonly behind: number;
  /** Of the commits ahead, those that no remote has. For the base itself, all that no remote has. */
  readonly unpushed: number;
  /** It has commits of its own, and the base has them, or a squashed or rebased copy. */
  readonly merged: boolean;
}

interface Refs {
  readonly base: string | undefined;
  readonly tips: ReadonlyMap<string, string>;
  /** The base's commit here, and on the remote. */
  readonly bases: readonly string[];
  readonly remotes: readonly string[];
}

type Cache = { against: string; tips: Record<string, Comparison> };

const FORMAT: Format<Cache> = { version: 1, empty: () => ({ against: "", tips: {} }) };
const CACHED_TIPS = 2000;
const UNBORN: Standing = { ahead: 0, behind: 0, unpushed: 0, merged: false };

async function readRefs(project: Project): Promise<Refs> {
  const base = await baseBranch(project);
  const tips = await listRefs(project.root, ["refs/heads", "refs/remotes"]);
  const branches = base ? baseRefs(base).flatMap((ref) => tips.get(ref) ?? []) : [];
  const other = base && branches.length === 0 ? await resolveCommit(project.root, base) : undefined;
  const remotes = [...tips].filter(([ref]) => ref.startsWith("refs/remotes/")).map(([, tip]) => tip);
  return { base, tips, bases: other ? [other] : [...new Set(branches)], remotes: [...new Set(remotes)] };
}

/** The cache only saves time, so one that is damaged or cannot be written stops nothing. */
function orLogged<T>(useCache: () => T): T | undefined {
  try {
    return useCache();
  } catch (error) {
    log("warn", `The cache of branch comparisons was passed over: ${error}`);
    return undefined;
  }
}

async function compare(project: Project, tips: readonly string[], refs: Refs): Promise<Cache["tips"]> {
  const file = join(project.store, "comparisons.json");
  const against = `${refs.bases.join(" ")} ${fnv1a(refs.remotes.join(""))}`;
  const cache = orLogged(() => readStored(file, FORMAT));
  const known = cache?.against === against ? cache.tips : {};
  const unknown = [...new Set(tips)].filter((tip) => !known[tip]);
  if (unknown.length === 0) return known;

  const { compareTips } = await import("./history/compare.ts");
  const together = async (some: readonly string[]): Promise<[string, Comparison][]> => {
    try {
      return [...(await compareTips(project.root, some, refs.bases, refs.remotes))];
    } catch (error) {
      // One branch with a damaged history must not hide how the others stand.
      if (some.length > 1) return (await mapLimited(some, 2, (tip) => together([tip]))).flat();
      log("warn", `${some[0]} could not be compared with the base: ${error}`);
      return [];
    }
  };
  const all = Object.fromEntries([
    ...Object.entries(known).slice(-CACHED_TIPS),
    ...(await together(unknown)),
  ]);
  if (cache) orLogged(() => writeStored(file, FORMAT, { against, tips: all }));
  return all;
}

/** A branch's reflog as its file has it, oldest first. Only git reads one that is in a reftable. */
async function readReflog({ commonDir, root }: Project, branch: string): Promise<string | undefined> {
  const ref = `refs/heads/${branch}`;
  if (!statIfPresent(join(commonDir, "reftable"))) return readIfPresent(join(commonDir, "logs", ref));
  const args = ["log", "--walk-reflogs", "--no-show-signature", "--format=0 %H %x09%gs", ref, "--"];
  return (await tryGit(root, args)).stdout.split("\n").reverse().join("\n");
}

/** Whether a branch's reflog shows commits that were made on it, and not reset away since. */
function showsOwnCommits(reflog: string): boolean {
  const own = new Set<string>();
  let hasOwn = false;
  for (const [, commit = "", action = ""] of reflog.matchAll(/^\w+ (\w+) [^\t\n]*\t(.*)$/gm)) {
    if (/^(reset|branch):/.test(action)) hasOwn = own.has(commit);
    else if (/^(commit|cherry-pick|revert|am|herd)\b/.test(action)) hasOwn = true;
    if (hasOwn) own.add(commit);
  }
  return hasOwn;
}

/** History alone cannot tell a branch that the base was fast-forwarded to from one that has only just begun. */
async function hasOwnCommits(
  workspace: Workspace,
  tip: string,
  { inBase }: Comparison,
  refs: Refs,
): Promise<boolean> {
  const { project, branch, record } = workspace;
  const isPublished = refs.tips.get(`refs/remotes/origin/${branch}`) === tip;
  if (tip === record.startedAt) return isPublished && inBase !== "line";
  if (inBase !== "line") return true;
  const reflog = await readReflog(project, branch);
  return reflog ? showsOwnCommits(reflog) : record.startedAt !== undefined;
}

/** For some workspaces of one project, in their order. Nothing for one whose history cannot be read. */
export async function standings(workspaces: readonly Workspace[]): Promise<(Standing | undefined)[]> {
  const project = workspaces[0]?.project;
  if (!project) return [];
  const refs = await readRefs(project);
  const tips = await mapLimited(workspaces, 2, async ({ detached, branch, gitDir }) =>
    detached ? resolveCommit(gitDir, "HEAD") : refs.tips.get(`refs/heads/${branch}`),
  );
  const comparisons = await compare(
    project,
    tips.flatMap((tip) => tip ?? []),
    refs,
  );
  return mapLimited([...workspaces.entries()], 2, async ([at, workspace]) => {
    const tip = tips[at];
    if (!tip) return UNBORN;
    const found = comparisons[tip];
    if (!found) return undefined;
    const { ahead, behind, unpushed, unpushedInAll, inBase } = found;
    if (workspace.branch === refs.base) return { ahead, behind, unpushed: unpushedInAll, merged: false };
    const merged = inBase !== null && (await hasOwnCommits(workspace, tip, found, refs));
    return { ahead, behind, unpushed, merged };
  });
}

/** Whether the base has all that a commit adds, if only as a squashed or rebased copy. */
export async function isInBase(project: Project, commit: string): Promise<boolean> {
  return !!(await compare(project, [commit], await readRefs(project)))[commit]?.inBase;
}
