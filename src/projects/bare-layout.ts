// Decides whether a repository can be converted, and what its worktrees will be called.

import { join } from "node:path";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, statIfPresent } from "../system/files.ts";
import { resolveCommit, tryGit } from "../system/git.ts";
import { shortPath } from "../system/paths.ts";
import { listWorktrees } from "../system/repository.ts";
import { workUnderWay } from "../system/under-way.ts";
import { originsBranch } from "../workspace/base.ts";
import { firstFree, slugOf } from "../workspace/names.ts";
import { listPanes } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import type { Layout, NewWorktree } from "./bare-plan.ts";

/** By a file in the git directory. */
const OBSTACLES: Readonly<Record<string, readonly [cause: string, fix: string]>> = {
  "index.lock": [
    "git is at work there, or left .git/index.lock behind",
    "Let it finish, or delete that file.",
  ],
  reftable: ["it keeps its refs in a reftable", 'Run "git refs migrate --ref-format=files" first.'],
};

export function cannotConvert(folder: string, cause: string, fix: string): HerdError {
  return new HerdError("refused", `${shortPath(folder)} was left as it is: ${cause}.\n${fix}`);
}

async function checkConvertible({ folder, commonDir }: Project): Promise<void> {
  const isElsewhere =
    !statIfPresent(join(folder, ".git"))?.isDirectory() ||
    (await tryGit(folder, ["config", "core.worktree"])).code === 0;
  if (isElsewhere)
    throw cannotConvert(
      folder,
      "it is no checkout with a .git folder of its own",
      'Use "herd clone --bare" on it.',
    );
  for (const [name, [cause, fix]] of Object.entries(OBSTACLES))
    if (statIfPresent(join(commonDir, name))) throw cannotConvert(folder, cause, fix);
  const underWay = workUnderWay(commonDir);
  if (underWay) throw cannotConvert(folder, `a ${underWay.work} is under way`, `${underWay.fix} first.`);
  // Their programs hold the old paths, in variables and open files.
  if ((await listPanes()).some(({ project }) => project === commonDir))
    throw cannotConvert(folder, "some of its workspaces are open", 'Run "herd close --all" first.');
}

async function defaultBranch(project: Project, current: string, asked: string | undefined): Promise<string> {
  const { folder, config } = project;
  const origin = await originsBranch(project);
  for (const name of asked === undefined ? [config.base, origin, "main", "master", current] : [asked]) {
    if (!name) continue;
    const exists =
      name === current ||
      (await resolveCommit(folder, `refs/heads/${name}`)) ||
      (await resolveCommit(folder, `refs/remotes/origin/${name}`));
    if (exists) return name;
  }
  throw new HerdError(
    "usage",
    `${project.name} has no branch "${asked}".\nGive --main a branch that exists.`,
  );
}

export async function chooseLayout(
  project: Project,
  scratch: string,
  asked: string | undefined,
): Promise<Layout> {
  const { folder, commonDir } = project;
  await checkConvertible(project);
  const worktrees = await listWorktrees(project);
  const branch = worktrees[0]?.branch;
  if (!branch)
    throw cannotConvert(folder, "its HEAD is detached", 'Put it on a branch with "git switch" first.');
  const main = await defaultBranch(project, branch, asked);
  const taken = new Set(listIfPresent(join(commonDir, "worktrees")).map((name) => name.toLowerCase()));
  const place = (of: string): NewWorktree => {
    const name = firstFree(slugOf(of), (candidate) => taken.has(candidate.toLowerCase()));
    taken.add(name.toLowerCase());
    return { branch: of, name };
  };
  const extra = worktrees.some((worktree) => worktree.branch === main) ? undefined : place(main);
  return { folder, scratch, main, extra, current: place(branch) };
}
