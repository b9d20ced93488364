// From "the work is finished" to "the task is done": the check, the join and the removal. The caller holds the task's lock.
import { joinWorkspace } from "../join/join.ts";
import { fileList, JoinError } from "../join/obstacle.ts";
import { removeWorkspace } from "../lifecycle/remove.ts";
import { explain, HerdError } from "../system/errors.ts";
import { git, isAncestor } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { baseBranch } from "../workspace/base.ts";
import { runCommands } from "../workspace/commands.ts";
import { hasUncommittedWork } from "../workspace/git-status.ts";
import type { Project } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { mergeFirst } from "./prompts.ts";
import { updateTask } from "./queue.ts";
import { type StoredTask, setStatus } from "./task.ts";

export const LONGEST_CHECK_MS: number = 6 * 60 * 60_000;

/** Something that the task's agent can put right. */
export class NotDone extends HerdError {}

/** The join must wait for the person. */
export class JoinHeld extends HerdError {}

export const headOf = ({ path }: Workspace): Promise<string> => git(path, ["rev-parse", "HEAD"]);

export async function isDirty(workspace: Workspace): Promise<boolean> {
  return (await hasUncommittedWork(workspace)) ?? true;
}

/** Children and joins take commits, so anything else would be left behind. */
export async function requireCommitted(workspace: Workspace): Promise<void> {
  const { branch, detached } = workspace;
  if (detached)
    throw new NotDone("refused", `HEAD is not on ${branch}.\nFinish the rebase, or "git switch" back to it.`);
  if (await isDirty(workspace))
    throw new NotDone(
      "refused",
      `${branch} has uncommitted changes.\nCommit them, or drop those not needed.`,
    );
}

/** Gives the commit that passed. */
export async function checkWork(workspace: Workspace, task: StoredTask, reporter: Reporter): Promise<string> {
  const { project } = workspace;
  await requireCommitted(workspace);
  for (;;) {
    const commit = await headOf(workspace);
    for (const parent of task.toMerge ?? [])
      if (!(await isAncestor(project.root, parent, commit)))
        throw new NotDone("refused", mergeFirst([parent]));
    await runCommands(workspace, "check", project.config.check, reporter).catch((error) => {
      throw error instanceof HerdError && error.kind === "failed"
        ? new NotDone("failed", error.message)
        : error;
    });
    // The agent may have gone on committing meanwhile.
    if ((await headOf(workspace)) === commit) return commit;
  }
}

function inTaskTerms({ obstacle, message }: JoinError, base: string): HerdError {
  if (obstacle.kind === "conflict") {
    return new NotDone(
      "conflict",
      `The branch conflicts with ${base} in:\n${fileList(obstacle.files)}\nRun "git merge ${base}" on it, resolve the conflicts, and commit.`,
    );
  }
  if (obstacle.kind === "check")
    return new NotDone(
      "failed",
      `Merged with ${base}, ${obstacle.output}\nRun "git merge ${base}" to see it.`,
    );
  const edits = `${base} has uncommitted edits that the join would overwrite:\n${fileList(obstacle.files)}\nCommit or stash them.`;
  return new JoinHeld("refused", obstacle.files.length > 0 ? edits : message);
}

/** Gives the commit that was joined. Doing it again after a kill changes nothing. */
export async function joinWork(workspace: Workspace, task: StoredTask, reporter: Reporter): Promise<string> {
  const base = await baseBranch(workspace.project);
  if (!base)
    throw new JoinHeld("refused", 'The main checkout is on no branch.\nSwitch to one, or set "base".');
  const commit = await headOf(workspace);
  const options = {
    // A fast-forward or a rebase would put commits on base's own line that no check has seen.
    strategy: workspace.project.config.join_strategy === "squash" ? "squash" : "merge",
    alwaysMerge: true,
    keep: true,
    mailConflict: "nobody",
    message: `Task ${task.id}: ${task.title.replace(/[\s\p{Cc}]+/gu, " ")}`,
  } as const;
  await joinWorkspace(workspace, base, options, reporter).catch((error) => {
    throw error instanceof JoinError ? inTaskTerms(error, base) : error;
  });
  return commit;
}

/** Marks the task done. With `remove` its workspace goes first, so that no agent outlasts its slot. */
export async function conclude(
  project: Project,
  { id, commit, joined }: StoredTask,
  remove: Workspace | undefined,
  reporter: Reporter,
): Promise<void> {
  let kept: string | undefined;
  if (remove) await updateTask(project, id, { commit, joined, phase: "removing" });
  // The branch of work that was not joined is what the task's children start from.
  const options = joined ? { joined: commit } : { keepBranch: true };
  try {
    if (remove) await removeWorkspace(remove, options, { ...reporter, confirm: async () => false });
  } catch (error) {
    // The work is done all the same.
    kept = `its workspace was kept: ${explain(error).message}`;
    reporter.warn(`Task ${id} is done, and ${kept}`);
  }
  await updateTask(project, id, (task) => setStatus(Object.assign(task, { commit, joined }), "done", kept));
}
