import { HerdError } from "../system/errors.ts";
import type { Project } from "../workspace/project.ts";
import { type GitHubRepository, NotFound, repositoryOf, rest } from "./gh.ts";

export interface PullRequest {
  readonly number: number;
  readonly title: string;
  readonly url: string;
  /** Its head branch. From a fork, the name is a stranger's choice. */
  readonly branch: string;
  /** Its head commit, which `refs/pull/<number>/head` of `repository` holds. */
  readonly commit: string;
  readonly fork: boolean;
  /** The repository that it was opened in. */
  readonly repository: GitHubRepository;
}

interface Side {
  readonly ref: string;
  readonly sha: string;
  /** Null once a fork is deleted. */
  readonly repo: { readonly id: number } | null;
}

interface Reply {
  readonly title: string;
  readonly html_url: string;
  readonly head: Side;
  readonly base: Side;
}

export async function pullRequest(project: Project, number: number): Promise<PullRequest> {
  const repository = await repositoryOf(project);
  try {
    const { title, html_url, head, base } = await rest<Reply>(project, "GET", `pulls/${number}`);
    const fork = !head.repo || head.repo.id !== base.repo?.id;
    return { number, title, url: html_url, branch: head.ref, commit: head.sha, fork, repository };
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    throw new HerdError(
      "usage",
      `${repository.owner}/${repository.name} has no pull request ${number}.\n"gh pr list" lists them.`,
    );
  }
}
