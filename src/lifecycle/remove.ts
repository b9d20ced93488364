import { HerdError } from "../system/errors.ts";
import { git } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { closeWorkspace } from "./close.ts";
import { forgetWorkspace, tidyParent, withGitLock } from "./create.ts";

export interface RemoveOptions {
  /** Go on although work exists nowhere else. It is in the snapshot. */
  readonly force?: boolean;
  readonly keepBranch?: boolean;
  /** The caller has just joined this commit elsewhere, so the commits up to it are safe. */
  readonly joined?: string;
  /** The person confirmed or forced it, so what no snapshot can hold (a container's volumes) goes too. */
  readonly dropVolumes?: boolean;
}

/** The one path that deletes. */
export async function removeWorkspace(
  workspace: Workspace,
  options: RemoveOptions,
  _reporter: Reporter,
): Promise<void> {
  const { project, path, branch } = workspace;
  if (workspace.main)
    throw new HerdError("refused", `${branch} is the main checkout, which herd never removes.`);
  await closeWorkspace(workspace);
  await withGitLock(project, async () => {
    await git(project.root, ["worktree", "remove", ...(options.force ? ["--force"] : []), "--", path]);
    if (!options.keepBranch)
      await git(project.root, ["branch", options.joined || options.force ? "-D" : "-d", "--", branch]);
    tidyParent(project, path);
  });
  await forgetWorkspace(workspace);
}
