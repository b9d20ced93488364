// Puts a snapshot's branch and git directory back. Each step is safe to repeat.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ifPresent, listIfPresent, makeDir, removeIfPresent, statIfPresent } from "../../system/files.ts";
import { git, listRefs, resolveCommit } from "../../system/git.ts";
import { listWorktrees } from "../../system/repository.ts";
import { firstFree, slugOf } from "../../workspace/names.ts";
import type { Project } from "../../workspace/project.ts";
import { gitDirOf, isCurrent, MARKER, readRecords } from "../../workspace/records.ts";
import { type Home, type Snapshot, snapshotPath } from "./store.ts";

/** Where it was, or else beside whatever has taken its branch or folder since. Nothing is ever overwritten. */
export async function chooseHome(project: Project, snapshot: Snapshot): Promise<Home> {
  const { branch, tip, detached, deletesBranch } = snapshot;
  const worktrees = await listWorktrees(project);
  const refs = await listRefs(project.root, ["refs/heads"]);
  const tips = new Map([...refs].map(([ref, commit]) => [ref.replace("refs/heads/", ""), commit]));
  const isTaken = (name: string): boolean =>
    (tips.get(name) ?? tip) !== tip ||
    worktrees.some((worktree) => worktree.branch === name) ||
    [...tips.keys()].some((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  const paths = new Set([...worktrees, ...readRecords(project.commonDir)].map(({ path }) => path));
  const admins = listIfPresent(join(project.commonDir, "worktrees"));
  const needsBranch = !detached || deletesBranch;
  return {
    branch: needsBranch && isTaken(branch) ? firstFree(`${slugOf(branch)}-restored`, isTaken) : branch,
    path: firstFree(snapshot.path, (path) => paths.has(path) || statIfPresent(path) !== undefined),
    admin: firstFree(snapshot.admin, (admin) => admins.includes(admin)),
  };
}

export async function restoreBranch(project: Project, snapshot: Snapshot, { branch }: Home): Promise<void> {
  const { id, tip, detached, deletesBranch, settings } = snapshot;
  if (!tip || (detached && !deletesBranch)) return;
  const ref = `refs/heads/${branch}`;
  if (!(await resolveCommit(project.root, ref)))
    await git(project.root, ["update-ref", "--create-reflog", "-m", "branch: Restored", ref, tip, ""]);
  else if (snapshot.state !== "restoring") return;
  ifPresent(() =>
    writeFileSync(join(project.commonDir, "logs", ref), readFileSync(snapshotPath(project, id, "reflog"))),
  );
  for (const [key, value] of settings)
    await git(project.root, [
      "config",
      "--replace-all",
      "--fixed-value",
      `branch.${branch}.${key}`,
      value,
      value,
    ]);
}

/** The git directory goes back locked, or "git worktree prune" could take it while its folder is being built. */
export async function restoreGitDir(project: Project, snapshot: Snapshot, home: Home): Promise<void> {
  const gitDir = gitDirOf(project.commonDir, home.admin);
  const saved = ["git", "spare-git"]
    .map((name) => snapshotPath(project, snapshot.id, name))
    .find(statIfPresent);
  if (saved && !isCurrent(project.commonDir, { ...snapshot.record, ...home })) {
    writeFileSync(join(saved, "locked"), '"herd undo" has not finished. Run it again.');
    writeFileSync(join(saved, MARKER), snapshot.id);
    writeFileSync(join(saved, "gitdir"), `${home.path}/.git\n`);
    // Whatever held it has ended.
    removeIfPresent(join(saved, "index.lock"));
    makeDir(dirname(gitDir));
    renameSync(saved, gitDir);
  }
  if (!snapshot.detached && home.branch !== snapshot.branch)
    await git(gitDir, ["--git-dir=.", "symbolic-ref", "HEAD", `refs/heads/${home.branch}`]);
}
