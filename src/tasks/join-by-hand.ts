// A join that somebody asked for. It settles the source's task too, which would be open again once its workspace went.
import { finishJoin, type Joined, joinWorkspace } from "../join/join.ts";
import { type JoinOptions, lastMove } from "../join/move-target.ts";
import { hasNotes } from "../review/notes.ts";
import { resolveCommit } from "../system/git.ts";
import { isLocked, withLock } from "../system/lock.ts";
import type { Reporter } from "../system/reporter.ts";
import { baseBranch } from "../workspace/base.ts";
import type { Project } from "../workspace/project.ts";
import { findWorkspace, type Workspace, workspaceById } from "../workspace/workspace.ts";
import { announce } from "./backend.ts";
import { conclude, headOf, isDirty, LONGEST_CHECK_MS } from "./finish.ts";
import { taskOfWorkspace } from "./list.ts";
import { readQueue, taskIn, taskLock } from "./queue.ts";

async function joinTask(
  source: Workspace,
  id: string,
  target: Workspace | string,
  options: JoinOptions,
  reporter: Reporter,
): Promise<Joined> {
  const { project } = source;
  const task = taskIn(readQueue(project), id);
  const head = await headOf(source);
  const joined = (typeof target === "string" ? target : target.branch) === (await baseBranch(project));
  const stays = options.keep || source.record.team || hasNotes(source);
  if (head === task.from || (stays && !joined) || (await isDirty(source)))
    return joinWorkspace(source, target, options, reporter);

  // The task is on record as finished before its workspace goes, so that no kill can leave it open.
  const result = await joinWorkspace(source, target, { ...options, keep: true }, reporter);
  if (!options.keep && hasNotes(source))
    reporter.warn(`${source.branch} was kept for its unsent review notes. "herd review view" shows them.`);
  // A pre-join hook may have committed.
  const commit = lastMove(source.folder)?.tip ?? head;
  await conclude(project, { ...task, commit, joined }, stays ? undefined : source, reporter);
  return { ...result, removed: !(await workspaceById(project, source.id)) };
}

/** A `target` that is text names a branch if there is one, and else a workspace. */
export async function joinByHand(
  source: Workspace,
  target: Workspace | string,
  options: JoinOptions,
  reporter: Reporter,
): Promise<Joined> {
  const { project } = source;
  const isName = typeof target === "string" && !(await resolveCommit(project.root, `refs/heads/${target}`));
  const into = isName ? await findWorkspace(project, target) : target;
  const id = taskOfWorkspace(project, source.id);
  if (id === undefined) return joinWorkspace(source, into, options, reporter);

  const lock = taskLock(project.commonDir, id);
  if (isLocked(lock)) reporter.step(`Waiting for task ${id}, which is being checked or joined`);
  const joined = await withLock(lock, () => joinTask(source, id, into, options, reporter), LONGEST_CHECK_MS);
  await announce(project);
  return joined;
}

/** As `finishJoin`, for a join that was killed after the worktree had gone. */
export async function finishJoinByHand(
  project: Project,
  source: string,
  target: string,
  reporter: Reporter,
): Promise<Joined | undefined> {
  const joined = await finishJoin(project, source, target, reporter);
  const task = readQueue(project).tasks.find(
    ({ branch, phase }) => branch === source && phase === "removing",
  );
  if (joined && task) {
    await conclude(project, task, undefined, reporter);
    await announce(project);
  }
  return joined;
}
