// Decides what a new worktree checks out: a local branch, a remote's, or a new one.
import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { readIfPresent } from "../system/files.ts";
import { git, listRefs, resolveCommit } from "../system/git.ts";
import { baseOfUnusedName } from "../system/refs.ts";
import { baseBranch, baseRefs } from "../workspace/base.ts";
import { branchProblem } from "../workspace/names.ts";
import type { Project } from "../workspace/project.ts";

export type StartPoint =
  | { readonly kind: "local" }
  | { readonly kind: "remote"; readonly ref: string; readonly commit: string }
  | { readonly kind: "new"; readonly commit: string };

type Refs = ReadonlyMap<string, string>;

const LOCAL = "refs/heads/";

function relatedRefs(project: Project, branch: string, base: string | undefined): Promise<Refs> {
  const parts = branch.split("/");
  // A plain pattern also lists all below it, which for a parent such as feat/ may be thousands. [x] makes it exact.
  const parents = parts.slice(0, -1).map((_, at) => `refs/head[s]/${parts.slice(0, at + 1).join("/")}`);
  const patterns = [LOCAL + branch, ...parents, `refs/remotes/*/${branch}`, ...(base ? baseRefs(base) : [])];
  return listRefs(project.root, patterns);
}

function checkNoClash(branch: string, refs: Refs): void {
  const ref = LOCAL + branch;
  const clash = [...refs.keys()].find((other) => other.startsWith(`${ref}/`) || ref.startsWith(`${other}/`));
  if (!clash) return;
  throw new HerdError(
    "usage",
    `git cannot have a branch "${branch}" beside "${clash.slice(LOCAL.length)}": one would be the other's folder.\nChoose another name.`,
  );
}

/** Where file names ignore case, as on macOS, git would let "Feat" take the place of a packed "feat". */
async function checkNoCaseTwin({ root, commonDir }: Project, branch: string): Promise<void> {
  if (!/^\s*ignorecase\s*=\s*true/im.test(readIfPresent(join(commonDir, "config")) ?? "")) return;
  const parts = branch.split("/");
  const isTwin = (other: string): boolean => {
    const theirs = other.split("/");
    const at = parts.findIndex((part, level) => part !== theirs[level]);
    return at >= 0 && parts[at]?.toLowerCase() === theirs[at]?.toLowerCase();
  };
  const listing = await git(root, ["for-each-ref", "--format=%(refname:lstrip=2)", LOCAL]);
  const twin = listing.split("\n").find(isTwin);
  if (!twin) return;
  throw new HerdError(
    "usage",
    `git cannot have a branch "${branch}" beside "${twin}": this disk ignores case.\nUse the same case, or choose another name.`,
  );
}

function remoteStart(branch: string, refs: Refs): StartPoint | undefined {
  const remotes = [...refs].filter(([ref]) => /^refs\/remotes\/[^/]+\/(.*)/.exec(ref)?.[1] === branch);
  const [ref, commit] = remotes.find(([name]) => name.startsWith("refs/remotes/origin/")) ?? remotes[0] ?? [];
  if (!ref || !commit) return undefined;
  if (remotes.length === 1 || ref.startsWith("refs/remotes/origin/")) return { kind: "remote", ref, commit };
  const names = remotes.map(([name]) => name.replace("refs/remotes/", ""));
  throw new HerdError("usage", `"${branch}" could be ${names.join(" or ")}.\nChoose one with --from.`);
}

async function baseCommit(project: Project, base: string | undefined, refs: Refs): Promise<string> {
  const configured = project.config.base;
  const listed =
    base &&
    baseRefs(base)
      .map((ref) => refs.get(ref))
      .find(Boolean);
  const commit = listed || (await resolveCommit(project.root, configured ?? "HEAD"));
  if (commit) return commit;
  throw new HerdError(
    "usage",
    configured
      ? `The base "${configured}" is no branch of ${project.name}.\nFetch it, or correct "base" ("herd config" shows where it is set).`
      : `${project.name} has no commit yet, and a worktree needs one to start from.\nMake one: git commit --allow-empty -m "Start"`,
  );
}

export function checkBranchName(branch: string): void {
  const problem = branchProblem(branch);
  if (!problem) return;
  const tidy = branch.trim().replace(/\s+/g, "-");
  const hint = branchProblem(tidy) ? "Choose another name." : `Try "${tidy}".`;
  throw new HerdError("usage", `"${branch}" cannot be a branch name: ${problem}.\n${hint}`);
}

/** The commit that `--from` names. A branch that only origin has goes by its plain name too. */
export async function resolveFrom({ root }: Project, from: string): Promise<string | undefined> {
  return (await resolveCommit(root, from)) ?? resolveCommit(root, `origin/${from}`);
}

export async function findStartPoint(
  project: Project,
  branch: string,
  from: string | undefined,
): Promise<StartPoint> {
  const base = await baseBranch(project);
  const plain =
    from === undefined && base && !branchProblem(base) && baseOfUnusedName(project.commonDir, branch, base);
  const refs: Refs = plain ? new Map([[LOCAL + base, plain]]) : await relatedRefs(project, branch, base);
  if (refs.has(LOCAL + branch)) return { kind: "local" };
  checkNoClash(branch, refs);
  await checkNoCaseTwin(project, branch);
  if (from === undefined)
    return remoteStart(branch, refs) ?? { kind: "new", commit: await baseCommit(project, base, refs) };

  const commit = await resolveFrom(project, from);
  if (!commit)
    throw new HerdError(
      "usage",
      `"${from}" is no branch, tag or commit of ${project.name}.\nCheck the name, or "git fetch" first.`,
    );
  return { kind: "new", commit };
}
