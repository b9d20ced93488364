import { newWorkspace } from "../lifecycle/new.ts";
import type { Opened, OpenOptions } from "../lifecycle/open.ts";
import { HerdError } from "../system/errors.ts";
import { resolveCommit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { hasUncommittedWork } from "../workspace/git-status.ts";
import { isStrangers } from "../workspace/stranger.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Makes a workspace that starts at the source's commit, with the source's agent and layout unless others are given. */
export async function forkWorkspace(
  source: Workspace,
  branch: string,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  const { project, record } = source;
  const from = await resolveCommit(source.path, "HEAD");
  if (!from)
    throw new HerdError("usage", `${source.branch} has no commit yet, and a fork needs one to start from.`);
  if (await resolveCommit(project.root, `refs/heads/${branch}`))
    throw new HerdError(
      "usage",
      `The branch ${branch} exists already.\nChoose another name, or open it with "herd new ${branch}".`,
    );
  if (await hasUncommittedWork(source))
    reporter.warn(
      `${source.branch} has uncommitted work, which stays behind: ${branch} starts at its last commit.`,
    );
  const launch = {
    agent: options.launch?.agent ?? record.launch?.agent,
    layout: options.launch?.layout ?? record.launch?.layout,
    container: options.launch?.container ?? record.launch?.container,
  };
  // A fork of a stranger's code is a stranger's code.
  const seed = isStrangers(source) ? { pull: record.pull } : undefined;
  return newWorkspace(project, { ...options, launch, branch, from, seed }, reporter);
}
