import { finishRemoval, removeWorkspace } from "../lifecycle/remove.ts";
import { listSnapshots, snapshotPath } from "../lifecycle/snapshots/store.ts";
import { hasNotes } from "../review/notes.ts";
import { HerdError } from "../system/errors.ts";
import { isAncestor } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { baseBranch } from "../workspace/base.ts";
import { runHook } from "../workspace/commands.ts";
import { hasUncommittedWork } from "../workspace/git-status.ts";
import type { Project } from "../workspace/project.ts";
import { workspaceFolder } from "../workspace/records.ts";
import { isStrangers, requireRunnable } from "../workspace/stranger.ts";
import { type Workspace, workspaceNamed } from "../workspace/workspace.ts";
import { joinVariables } from "./check.ts";
import { type JoinOptions, lastMove, moveTarget, withTargetLock } from "./move-target.ts";
import { sweepScratch } from "./scratch.ts";
import { tipOf } from "./target.ts";

export interface Joined {
  readonly source: string;
  readonly target: string;
  /** The target's commit now. */
  readonly commit: string;
  /** False if the target had all of the source's commits already. */
  readonly moved: boolean;
  readonly removed: boolean;
}

/** Gives whether it was removed. */
async function retire(source: Workspace, tip: string, keep: boolean, reporter: Reporter): Promise<boolean> {
  const { branch, project } = source;
  const stays = keep || source.main || source.record.team || branch === (await baseBranch(project));
  if (await hasUncommittedWork(source)) {
    reporter.warn(`${branch} has uncommitted work, which was not joined${stays ? "" : ", so it was kept"}.`);
    return false;
  }
  if (stays) return false;
  if (hasNotes(source)) {
    reporter.warn(
      `${branch} has review notes that were not sent, so it was kept. "herd review view" shows them.`,
    );
    return false;
  }
  try {
    // A join never asks to force a removal.
    await removeWorkspace(source, { joined: tip }, { ...reporter, confirm: async () => false });
    return true;
  } catch (error) {
    if (!(error instanceof HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${branch} was joined, and kept: ${error.message}`);
    return false;
  }
}

function branchToMove(source: Workspace, target: Workspace | string): string {
  for (const side of [source, target])
    if (typeof side !== "string" && side.detached)
      throw new HerdError(
        "refused",
        `${side.branch} is not on its branch: HEAD is detached, or a rebase is under way.\nFinish that, or "git switch" to a branch, then run the command again.`,
      );
  const branch = typeof target === "string" ? target : target.branch;
  if (branch === source.branch)
    throw new HerdError("usage", `${branch} cannot be joined into itself.\nName another target.`);
  return branch;
}

/**
 * Brings the source's commits into the target, and removes the source. The target may be a branch's name, and
 * then needs no workspace. A `JoinError` says what stood in the way, and that nothing changed.
 */
export async function joinWorkspace(
  given: Workspace,
  target: Workspace | string,
  options: JoinOptions,
  reporter: Reporter,
): Promise<Joined> {
  const branch = branchToMove(given, target);
  await tipOf(given.project, branch);
  // The check runs the target's code as well as the source's.
  const checkout = await workspaceNamed(given.project, branch);
  if (checkout && isStrangers(checkout)) await requireRunnable(checkout, reporter);
  const source = await requireRunnable(given, reporter);
  const { project } = source;
  const hookOptions = { variables: joinVariables(source, branch) };

  await runHook(source, "pre-join", reporter, hookOptions);
  const { from, to, tip } = await withTargetLock(project, branch, reporter, async () => {
    const move = await moveTarget(source, branch, options, reporter);
    await runHook(
      (await workspaceNamed(project, branch)) ?? source,
      "post-join",
      reporter,
      hookOptions,
    ).catch((error) => {
      if (!(error instanceof HerdError)) throw error;
      throw new HerdError(
        error.kind,
        `${error.message}\n${source.branch} was joined, and kept. Fix that, then run the command again.`,
      );
    });
    return move;
  });
  const removed = await retire(source, tip, options.keep ?? false, reporter);
  return { source: source.branch, target: branch, commit: to, moved: to !== from, removed };
}

/** Finishes a join that was killed after its source's worktree had gone. Nothing if there is no such join. */
export async function finishJoin(
  project: Project,
  source: string,
  target: string,
  reporter: Reporter,
): Promise<Joined | undefined> {
  const snapshot = listSnapshots(project, reporter.warn).find(
    ({ branch, state }) => branch === source && state === "removing",
  );
  if (!snapshot) return undefined;
  const move =
    lastMove(workspaceFolder(project.commonDir, snapshot.id)) ??
    lastMove(snapshotPath(project, snapshot.id, "private"));
  const commit = await tipOf(project, target);
  // It may have been an `rm` that was killed, and then nothing was joined.
  if (!move || move.tip !== snapshot.tip || !(await isAncestor(project.root, move.to, commit)))
    return undefined;
  sweepScratch(project);
  await finishRemoval(project, snapshot, reporter);
  return { source, target, commit, moved: false, removed: true };
}
