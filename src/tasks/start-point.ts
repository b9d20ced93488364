// Where a task's branch starts: at base, with all of its parents' work.
import { mergeCommits } from "../join/trial.ts";
import { HerdError } from "../system/errors.ts";
import { isAncestor, resolveCommit, tryGit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { baseBranch, baseRefs } from "../workspace/base.ts";
import type { Project } from "../workspace/project.ts";
import type { StoredTask } from "./task.ts";

const FETCH_TIMEOUT_MS = 120_000;
const MAX_SLUG = 40;

export function branchFor({ id, title }: StoredTask, prefix: string): string {
  const words =
    title
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const slug = [id, ...words].join("-");
  return prefix + (slug.length > MAX_SLUG ? slug.slice(0, MAX_SLUG + 1).replace(/-[^-]*$/, "") : slug);
}

async function firstCommit(
  project: Project,
  names: readonly (string | undefined)[],
): Promise<string | undefined> {
  for (const name of names) {
    const commit = name && (await resolveCommit(project.root, name));
    if (commit) return commit;
  }
  return undefined;
}

async function baseCommit(project: Project): Promise<string> {
  const base = await baseBranch(project);
  const commit = await firstCommit(project, [...(base ? baseRefs(base) : []), project.config.base ?? "HEAD"]);
  if (commit) return commit;
  throw new HerdError(
    "usage",
    `The base "${base}" has no commit for a task to start from.\nMake one, or correct "base" in the config.`,
  );
}

/** The work of an issue that was closed elsewhere lies in origin's base, and perhaps not yet in ours. */
async function originsBase(project: Project, reporter: Reporter): Promise<string | undefined> {
  const base = await baseBranch(project);
  if (!base || (await tryGit(project.root, ["remote", "get-url", "origin"])).code !== 0) return undefined;
  const ref = `refs/remotes/origin/${base}`;
  const fetch = ["fetch", "--quiet", "origin", `+refs/heads/${base}:${ref}`];
  const options = { env: { GIT_TERMINAL_PROMPT: "0" }, timeoutMs: FETCH_TIMEOUT_MS };
  if ((await tryGit(project.root, fetch, options)).code !== 0)
    reporter.warn(`origin/${base} could not be fetched, so the task may lack its parents' work.`);
  return resolveCommit(project.root, ref);
}

async function parentCommits(
  project: Project,
  parents: readonly StoredTask[],
  reporter: Reporter,
): Promise<string[]> {
  const closedElsewhere = parents.some(({ issue, commit }) => issue && !commit);
  const commits = [closedElsewhere ? await originsBase(project, reporter) : undefined];
  // The branch first, since it may have had a fix since.
  for (const { branch, commit, joined } of parents)
    if (commit && !joined) commits.push(await firstCommit(project, [`refs/heads/${branch}`, commit]));
  return commits.flatMap((commit) => commit ?? []);
}

export interface TaskStart {
  readonly commit: string;
  /** Parents' commits that `commit` lacks. */
  readonly toMerge: string[];
}

/** `existing` is the tip of the task's branch, if it has one from an earlier try. */
export async function findTaskStart(
  project: Project,
  task: StoredTask,
  parents: readonly StoredTask[],
  existing: string | undefined,
  reporter: Reporter,
): Promise<TaskStart> {
  let commit = existing ?? (await baseCommit(project));
  const toMerge: string[] = [];
  for (const parent of await parentCommits(project, parents, reporter)) {
    if (await isAncestor(project.root, parent, commit)) continue;
    const message = `Merge the work that task ${task.id} builds on`;
    const merged = existing ? undefined : await mergeCommits(project, [commit, parent], message);
    if (merged && "commit" in merged) commit = merged.commit;
    else toMerge.push(parent);
  }
  return { commit, toMerge };
}
