import { renameSync } from "node:fs";
import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { ifPresent, readIfPresent } from "../system/files.ts";
import { isInside, shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { isPresent, listWorktrees } from "../system/repository.ts";
import { indent } from "../system/wording.ts";
import { baseBranch } from "../workspace/base.ts";
import { panesOf } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { type Workspace, workspaceById } from "../workspace/workspace.ts";
import { closeWorkspace } from "./close.ts";
import { withBranchLock, withGitLock } from "./locks.ts";
import { runRemoveHook, trustRemoveHooks } from "./remove-hooks.ts";
import { asideOf } from "./snapshots/erase.ts";
import { saveSnapshot } from "./snapshots/save.ts";
import { dropSnapshot, expiredSnapshots, readSnapshot, type Snapshot } from "./snapshots/store.ts";
import { lastLook } from "./snapshots/survey.ts";
import { takeAway } from "./take-away.ts";
import {
  hasContainerFolder,
  type Inspection,
  inspect,
  type Unsaved,
  type UnsavedOptions,
} from "./unsaved.ts";
import { describeLoss, describeUnsaved, describeWork } from "./unsaved-words.ts";

export interface RemoveOptions extends UnsavedOptions {
  /** Go on although work exists nowhere else. It is in the snapshot, as far as that can hold it. */
  readonly force?: boolean;
  /** The person confirmed or forced it, so what no snapshot can hold (a container's volumes) goes too. */
  readonly dropVolumes?: boolean;
}

/** Refuses what not even force removes. */
export async function checkRemovable({
  project,
  branch,
  path,
  gitDir,
  main,
  record,
}: Workspace): Promise<void> {
  const refuse = (reason: string): never => {
    throw new HerdError("refused", `${branch} ${reason}`);
  };
  if (main || gitDir === project.commonDir || isInside(path, project.commonDir))
    refuse(
      'is the main checkout, which herd never removes.\nGo to another workspace first, or name one: "herd ls" lists them.',
    );
  if (record.admin === undefined)
    refuse(`is not whole yet.\nLet "herd new ${branch}" finish, or run it again.`);
  const lock = readIfPresent(join(gitDir, "locked"))?.trim();
  if (lock !== undefined)
    refuse(`is locked${lock ? `: ${lock}` : "."}\nUnlock it with "git worktree unlock ${shortPath(path)}".`);
  const inner = (await listWorktrees(project)).find(
    (other) => other.path.startsWith(`${path}/`) && isPresent(other),
  );
  if (inner)
    refuse(`has another worktree inside it, at ${shortPath(inner.path)}.\nRemove or move that one first.`);
}

async function refusal({ project, branch }: Workspace, unsaved: Unsaved): Promise<HerdError> {
  const base = (await baseBranch(project)) ?? "<target>";
  const force = 'remove it with --force ("herd undo" restores it).';
  const wayOn =
    unsaved.lost.length > 0
      ? `Move those files away, or raise snapshots.max_mb (now ${project.config.snapshots.max_mb}). With --force they are lost for good.`
      : unsaved.commits > 0
        ? `Join it with "herd join ${branch} ${base}", or ${force}`
        : `Commit and push it, or ${force}`;
  const lines = indent(describeUnsaved(unsaved).join("\n"));
  return new HerdError("refused", `${branch} has work that exists nowhere else:\n${lines}\n${wayOn}`);
}

/** A hook, or a process as it ended, may have written more since `first`. That is saved without asking, if it fits. */
async function saveAndSetAside(
  workspace: Workspace,
  first: Inspection,
  options: RemoveOptions,
  reporter: Reporter,
): Promise<Snapshot> {
  const { project, path, id } = workspace;
  const look = await lastLook(workspace, first.survey);
  const { survey, unsaved, tip, deletesBranch } = look.isStale ? await inspect(workspace, options) : first;
  if (!options.force && unsaved.lost.length > 0) throw await refusal(workspace, unsaved);
  const holds = describeWork(unsaved).map((line) => line.split(":")[0]);
  const facts = { tip, deletesBranch, holds: holds.join(", ") };
  const files = look.isStale ? await lastLook(workspace, survey) : look;
  const snapshot = await saveSnapshot(workspace, survey, files, facts).catch(async (error) => {
    // On a full disk, half a snapshot would take what room there was.
    await dropSnapshot(project, id);
    throw error;
  });

  if (isInside(path, ifPresent(() => process.cwd()) ?? path)) process.chdir(project.root);
  // The one step that cannot be repeated. Before it the workspace is whole, and after it the snapshot is.
  renameSync(path, asideOf(path, "removing", snapshot.time));
  for (const line of describeLoss(unsaved)) reporter.warn(`Deleted for good: ${line}`);
  return snapshot;
}

async function remove(workspace: Workspace, options: RemoveOptions, reporter: Reporter): Promise<Snapshot> {
  const { project } = workspace;
  const [first, panes] = await Promise.all([inspect(workspace, options), panesOf(workspace)]);
  if (!options.force && describeUnsaved(first.unsaved).length > 0)
    throw await refusal(workspace, first.unsaved);

  await runRemoveHook(workspace, "pre-remove", reporter);
  await closeWorkspace(workspace, project.config.hooks["pre-remove"].length > 0 ? undefined : panes);
  if (hasContainerFolder(workspace))
    await (await import("../container/down.ts")).removeContainer(workspace, options, reporter);
  // Locked before the last look, so that no wait comes between that and the worktree's going.
  const snapshot = await withGitLock(project, () => saveAndSetAside(workspace, first, options, reporter));
  await takeAway(project, snapshot, { hooks: true }, reporter);
  return snapshot;
}

/** The one path that deletes. It takes the branch's lock, and saves a snapshot first. */
export async function removeWorkspace(
  given: Workspace,
  options: RemoveOptions,
  reporter: Reporter,
): Promise<Snapshot> {
  await checkRemovable(given);
  const project = await trustRemoveHooks(given.project, given.record, options.force ?? false, reporter);
  const snapshot = await withBranchLock(project, given.branch, async () => {
    const workspace = await workspaceById(project, given.id);
    if (workspace?.branch === given.branch) return remove(workspace, options, reporter);
    throw new HerdError(
      "failed",
      `${given.branch} was removed or renamed in the meantime.\n"herd ls" shows what there is.`,
    );
  });
  for (const id of expiredSnapshots(project)) await dropSnapshot(project, id);
  return snapshot;
}

/** Finishes a removal that was killed after it had taken the worktree away. */
export async function finishRemoval(
  given: Project,
  { id, branch, record }: Snapshot,
  reporter: Reporter,
): Promise<void> {
  const project = await trustRemoveHooks(given, record, true, reporter);
  await withBranchLock(project, branch, async () => {
    const snapshot = readSnapshot(project, id);
    if (snapshot?.state === "removing") await takeAway(project, snapshot, { hooks: true }, reporter);
  });
}
