// Merges that make objects only: no ref, index or worktree of the user's changes.
import { git, gitFailure, gitList, isAncestor, tryGit } from "../system/git.ts";
import type { Project } from "../workspace/project.ts";
import { TRIAL, withScratch } from "./scratch.ts";

export interface Clash {
  readonly conflicts: readonly string[];
}

export type Combined = { readonly commit: string } | Clash;

/** For commits that no branch will hold, which must not fail for want of a configured identity. */
const STAND_IN = {
  GIT_AUTHOR_NAME: "herd",
  GIT_AUTHOR_EMAIL: "herd@localhost",
  GIT_COMMITTER_NAME: "herd",
  GIT_COMMITTER_EMAIL: "herd@localhost",
  // With a fixed date, the same trial makes no new object.
  GIT_AUTHOR_DATE: "2000-01-01T00:00:00Z",
  GIT_COMMITTER_DATE: "2000-01-01T00:00:00Z",
} as const;

const UNKNOWN_OPTION = 129;

export async function gitFlag(project: Project, key: string): Promise<string> {
  return (await tryGit(project.root, ["config", "--type=bool", key])).stdout.trim();
}

function commitArguments(tree: string, parents: readonly string[]): string[] {
  return ["commit-tree", ...parents.flatMap((parent) => ["-p", parent]), tree];
}

/** A commit of the user's own. */
export async function commitTree(
  project: Project,
  tree: string,
  parents: readonly string[],
  message: string,
): Promise<string> {
  // commit-tree leaves this setting to its caller.
  const signed = (await gitFlag(project, "commit.gpgSign")) === "true" ? ["-S"] : [];
  return git(project.root, [...commitArguments(tree, parents), ...signed], { input: `${message}\n` });
}

/** A commit that only serves as one side of a trial. */
export function standInCommit(project: Project, tree: string, parents: readonly string[]): Promise<string> {
  return git(project.root, commitArguments(tree, parents), { input: "trial\n", env: STAND_IN });
}

/** Runs a merge or rebase in a scratch checkout, and gives the files at which it stopped, if it did. */
export async function clashOf(
  path: string,
  args: readonly string[],
  env: Readonly<Record<string, string>> = {},
): Promise<Clash | undefined> {
  const result = await tryGit(path, [...TRIAL, ...args], { env });
  if (result.code === 0) return undefined;
  const conflicts = await gitList(path, ["diff", "-z", "--name-only", "--diff-filter=U"]);
  if (conflicts.length === 0) throw gitFailure(args, result);
  return { conflicts };
}

export async function mergeTrees(
  project: Project,
  ours: string,
  theirs: string,
): Promise<{ readonly tree: string } | Clash> {
  const args = ["merge-tree", "--write-tree", "-z", "--name-only", "--no-messages", ours, theirs];
  const result = await tryGit(project.root, args);
  const [tree, ...conflicts] = result.stdout.split("\0").filter(Boolean);
  // A file that stood in a folder's way is named with the commit that it came from.
  const named = ({ conflicts }: Clash): Clash => ({
    conflicts: [...new Set(conflicts.map((file) => file.replace(/~(HEAD|[0-9a-f]{40,})$/, "")))],
  });
  if (tree && result.code <= 1) return result.code === 0 ? { tree } : named({ conflicts });
  if (result.code !== UNKNOWN_OPTION) throw gitFailure(args, result);

  // Before 2.38, git merges only in a checkout.
  return withScratch(project, ours, async (path) => {
    const clash = await clashOf(path, ["merge", "--quiet", "--no-commit", "--no-ff", theirs], STAND_IN);
    return clash ? named(clash) : { tree: await git(path, ["write-tree"]) };
  });
}

/** One commit that holds all of these, such as the start of work that builds on several branches. */
export async function mergeCommits(
  project: Project,
  commits: readonly [string, ...string[]],
  message: string,
): Promise<Combined> {
  let [commit] = commits;
  for (const next of commits.slice(1)) {
    if (await isAncestor(project.root, next, commit)) continue;
    if (await isAncestor(project.root, commit, next)) commit = next;
    else {
      const merged = await mergeTrees(project, commit, next);
      if ("conflicts" in merged) return merged;
      commit = await commitTree(project, merged.tree, [commit, next], message);
    }
  }
  return { commit };
}
