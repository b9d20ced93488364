// `new --pr`: a workspace that starts from a pull request.
import { repositoryPlace } from "../config/user-file.ts";
import { type PullRequest, pullRequest } from "../github/pull-requests.ts";
import { withGitLock } from "../lifecycle/locks.ts";
import { newWorkspace } from "../lifecycle/new.ts";
import type { OpenOptions } from "../lifecycle/open.ts";
import { checkBranchName } from "../lifecycle/start-point.ts";
import { HerdError } from "../system/errors.ts";
import { git, isAncestor, resolveCommit, tryGit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { acceptStranger, confirmStranger, isStrangers } from "../workspace/stranger.ts";
import { workspaceNamed } from "../workspace/workspace.ts";

export interface PullRequestStart extends OpenOptions {
  readonly number: number;
  /** Default: the pull request's own branch, or pr-<number> if a stranger named that. */
  readonly branch?: string;
  /** The person has said already that a fork's code may run. */
  readonly trusted?: boolean;
}

/** In a clone of a fork, the pull request is upstream's and not origin's. */
async function remoteFor({ root }: Project, { repository: { owner, name } }: PullRequest): Promise<string> {
  const { stdout } = await tryGit(root, ["config", "--get-regexp", "^remote\\..*\\.url$"]);
  const found = [...stdout.matchAll(/^remote\.(\S+)\.url (.*)$/gm)].find(([, , url = ""]) =>
    repositoryPlace(url).toLowerCase().endsWith(`/${owner}/${name}`.toLowerCase()),
  );
  return found?.[1] ?? "origin";
}

/** Gives the ref that now holds its commits. Being a remote's, it tells `rm` that they exist elsewhere. */
async function fetchPull(project: Project, pull: PullRequest, reporter: Reporter): Promise<string> {
  const remote = await remoteFor(project, pull);
  reporter.step(`fetch: #${pull.number} ${pull.title}`);
  const fetch = async (from: string, name: string): Promise<string> => {
    const ref = `refs/remotes/${remote}/${name}`;
    await git(project.root, [
      "fetch",
      "--quiet",
      "--no-tags",
      "--no-recurse-submodules",
      "--",
      remote,
      `+${from}:${ref}`,
    ]);
    return ref;
  };
  const fetchHead = (): Promise<string> => fetch(`refs/pull/${pull.number}/head`, `pull/${pull.number}`);
  // The branch of a closed pull request may be deleted, and GitHub keeps its head all the same.
  return withGitLock(project, () =>
    pull.fork ? fetchHead() : fetch(`refs/heads/${pull.branch}`, pull.branch).catch(fetchHead),
  );
}

/** A local branch of that name is used only if it is this pull request's: its own, or on the same line of commits. */
async function checkLocalBranch(
  project: Project,
  pull: PullRequest,
  branch: string,
  ref: string,
  reporter: Reporter,
): Promise<void> {
  const local = `refs/heads/${branch}`;
  if (await isAncestor(project.root, ref, local)) return;
  const isOwn =
    branch === defaultBranch(pull) ||
    (await workspaceNamed(project, branch))?.record.pull?.number === pull.number;
  if (!isOwn)
    throw new HerdError(
      "usage",
      `The branch ${branch} exists already, and is not pull request #${pull.number}.\nChoose another name.`,
    );
  reporter.warn(
    `${branch} exists already, and lacks the pull request's latest commits. "git merge ${ref.slice("refs/remotes/".length)}" brings them in.`,
  );
}

function defaultBranch(pull: PullRequest): string {
  return pull.fork ? `pr-${pull.number}` : pull.branch;
}

export async function newFromPullRequest(
  project: Project,
  { number, trusted, ...options }: PullRequestStart,
  reporter: Reporter,
): ReturnType<typeof newWorkspace> {
  if (options.branch !== undefined) checkBranchName(options.branch);
  const pull = await pullRequest(project, number);
  const branch = options.branch ?? defaultBranch(pull);
  const ref = await fetchPull(project, pull, reporter);
  const isLocal = (await resolveCommit(project.root, `refs/heads/${branch}`)) !== undefined;
  if (isLocal) await checkLocalBranch(project, pull, branch, ref, reporter);

  const existing = isLocal ? await workspaceNamed(project, branch) : undefined;
  if (existing && trusted && isStrangers(existing)) await acceptStranger(existing);
  // Asked before the worktree is made, so that a yes gives it every step, pre-worktree too.
  const stranger = pull.fork && !existing && !trusted && !(await confirmStranger(number, reporter));
  // With no start given, a branch of origin's is checked out tracking it, ready to push.
  const from = isLocal || (!pull.fork && ref === `refs/remotes/origin/${branch}`) ? undefined : ref;
  const request = { ...options, branch, from, seed: { pull: { number, stranger } } };
  return newWorkspace(project, request, reporter);
}
