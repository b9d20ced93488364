import { git } from "../system/git.ts";
import { baseBranch } from "./base.ts";
import type { Workspace } from "./workspace.ts";

export interface GitStatus {
  readonly dirty: boolean;
  /** Commits that base lacks, and commits of base that it lacks. */
  readonly ahead: number;
  readonly behind: number;
  readonly unpushed: number;
  readonly merged: boolean;
}

/** The status of some workspaces of one project, in their order. */
export async function gitStatuses(workspaces: readonly Workspace[]): Promise<GitStatus[]> {
  return Promise.all(
    workspaces.map(async ({ path, project }) => {
      const counts = await git(path, [
        "rev-list",
        "--left-right",
        "--count",
        `${await baseBranch(project)}...HEAD`,
      ]);
      const [behind = 0, ahead = 0] = counts.split("\t").map(Number);
      return {
        dirty: (await git(path, ["status", "--porcelain"])) !== "",
        ahead,
        behind,
        unpushed: ahead,
        merged: false,
      };
    }),
  );
}
