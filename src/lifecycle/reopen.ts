import { explain, HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { isStrangers } from "../workspace/stranger.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { copyDependencies } from "./dependencies.ts";
import { withBranchLock } from "./locks.ts";
import { type Opened, type OpenOptions, openWorkspace } from "./open.ts";
import { dropSnapshot, readSnapshot, type Snapshot } from "./snapshots/store.ts";
import { findSnapshot, restoreWorkspace } from "./undo.ts";

/** Gives a restored workspace what no snapshot holds: its dependencies, and its window if it had one. */
async function reopen(
  restored: Workspace,
  { skipped, record }: Snapshot,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  const { clone, install } = restored.project.config;
  const refills = skipped.length > 0 && clone.length + install.length > 0 && !isStrangers(restored);
  if (skipped.length > 0 && !refills)
    reporter.warn(`Dependency and build folders were not saved: ${skipped.slice(0, 5).join(", ")}`);
  const noWindow = options.noWindow || !record.open;
  if (!refills)
    return noWindow ? { workspace: restored, place: undefined } : openWorkspace(restored, options, reporter);

  // Not the whole copy step, nor the templates: they would put back files that the person had deleted.
  await copyDependencies(restored, reporter);
  const workspace = await updateWorkspace(restored, (stored) => {
    stored.pending ??= { step: "install" };
  });
  return openWorkspace(workspace, { ...options, noWindow }, reporter);
}

/** Ends an undo. Until then the snapshot stays, so that after a kill "herd undo" carries on and takes no older one. */
async function reopenRestored(
  restored: Workspace,
  snapshot: Snapshot,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  const { project, id, branch } = restored;
  const useUp = (): Promise<void> =>
    withBranchLock(project, branch, async () => {
      // The workspace may have been removed again during its install, and then this is the new snapshot.
      if (readSnapshot(project, id)?.state === "restoring") await dropSnapshot(project, id);
    });
  const opened = await reopen(restored, snapshot, options, reporter).catch(async (error) => {
    // herd's own errors name the way on. After any other, such as a full disk, that is to run undo again.
    if (error instanceof HerdError) await useUp();
    throw error;
  });
  await useUp();
  return opened;
}

/** Brings back the newest snapshot of a branch, or the one with an id, or the newest of all. */
export async function undoRemoval(
  project: Project,
  name: string | undefined,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  const snapshot = findSnapshot(project, name, reporter);
  const workspace = await restoreWorkspace(project, snapshot, reporter);
  return reopenRestored(workspace, snapshot, options, reporter).catch((thrown) => {
    const { kind, message } = explain(thrown);
    const restored = `Restored ${workspace.branch} at ${shortPath(workspace.path)}.`;
    throw new HerdError(kind, `${restored} It is not ready yet:\n${message}`, { cause: thrown });
  });
}
