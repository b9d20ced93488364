// The steps of a removal that follow its snapshot. Each is safe to repeat, so a killed one is finished by running all.
import { renameSync } from "node:fs";
import { explain } from "../system/errors.ts";
import { ifPresent } from "../system/files.ts";
import { git, resolveCommit, tryGit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { gitDirOf, isCurrent, workspaceFolder } from "../workspace/records.ts";
import { toWorkspace } from "../workspace/workspace.ts";
import { forgetWorkspace, tidyParent } from "./forget.ts";
import { withGitLock } from "./locks.ts";
import { runRemoveHook } from "./remove-hooks.ts";
import { asideOf, erase } from "./snapshots/erase.ts";
import { type Snapshot, snapshotPath, writeSnapshot } from "./snapshots/store.ts";
import { isBranchNeeded } from "./unsaved.ts";

/** The worktree's git directory holds its index, its reflog and its submodules' repositories. */
function moveIntoSnapshot(project: Project, { id, admin, record }: Snapshot): void {
  const { commonDir } = project;
  ifPresent(() => renameSync(workspaceFolder(commonDir, id), snapshotPath(project, id, "private")));
  // After a kill, a new worktree may have taken the name.
  if (isCurrent(commonDir, record)) renameSync(gitDirOf(commonDir, admin), snapshotPath(project, id, "git"));
}

async function deleteBranch(project: Project, snapshot: Snapshot, reporter: Reporter): Promise<void> {
  const { branch, tip = "", settings } = snapshot;
  if (await isBranchNeeded(project, branch)) return;
  const ref = `refs/heads/${branch}`;
  try {
    // Only while it is where the snapshot has it.
    await git(project.root, ["update-ref", "-d", ref, tip]);
  } catch (error) {
    const now = await resolveCommit(project.root, ref);
    if (now === tip) throw error;
    if (now) return reporter.warn(`The branch ${branch} has moved since the snapshot, so it stays.`);
  }
  // It fails if an earlier run has removed the section.
  if (settings.length > 0) await tryGit(project.root, ["config", "--remove-section", `branch.${branch}`]);
}

/** For a snapshot whose worktree has been set aside. The workspace is forgotten last. */
export async function takeAway(
  project: Project,
  snapshot: Snapshot,
  { hooks }: { readonly hooks: boolean },
  reporter: Reporter,
): Promise<void> {
  const { id, path, branch, detached, record } = snapshot;
  await Promise.all([
    withGitLock(project, async () => {
      moveIntoSnapshot(project, snapshot);
      if (snapshot.deletesBranch) await deleteBranch(project, snapshot, reporter);
    }),
    erase(asideOf(path, "removing", snapshot.time)).catch((error) => reporter.warn(explain(error).message)),
  ]);
  if (record.made) await withGitLock(project, async () => tidyParent(project, path));
  if (hooks) {
    const gone = toWorkspace(project, { path, gitDir: "", branch, detached }, record);
    await runRemoveHook({ ...gone, folder: snapshotPath(project, id, "private") }, "post-remove", reporter);
  }
  await forgetWorkspace({ project, id });
  writeSnapshot(project, { ...snapshot, state: "removed" });
}
