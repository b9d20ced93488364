import { appendFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkBranchName } from "../lifecycle/start-point.ts";
import { HerdError } from "../system/errors.ts";
import { makeDir, realPath, statIfPresent } from "../system/files.ts";
import { git, tryGit } from "../system/git.ts";
import { home, isInside } from "../system/paths.ts";
import { type Project, requireProjectAt } from "../workspace/project.ts";
import { withFolderLock } from "./folder-lock.ts";

export interface RepositoryOptions {
  /** Default: git's init.defaultBranch, else main. */
  readonly branch?: string;
  /** More gitignore patterns. They go in the repository's info/exclude, so no file of the user's changes. */
  readonly ignore?: readonly string[];
}

/** A folder with no .gitignore would otherwise have its secrets and dependencies in history for good. */
const NEVER_COMMITTED = [".env", ".env.local", ".env.*.local", ".envrc", "node_modules/", ".venv/"];
const DRAFT = ".herd-init";

async function commitAll(folder: string, { branch, ignore = [] }: RepositoryOptions): Promise<void> {
  const gitDir = join(folder, DRAFT, ".git");
  const name = branch ?? ((await tryGit(folder, ["config", "init.defaultBranch"])).stdout.trim() || "main");
  await git(folder, ["init", "--quiet", `--initial-branch=${name}`, DRAFT]);
  makeDir(join(gitDir, "info"));
  appendFileSync(join(gitDir, "info", "exclude"), `${[...NEVER_COMMITTED, ...ignore].join("\n")}\n`);
  const here = [`--git-dir=${gitDir}`, "--work-tree=."];
  await git(folder, [...here, "add", "--all", "--", ".", `:(exclude)${DRAFT}`]);
  const hasIdentity = (await tryGit(folder, [...here, "var", "GIT_COMMITTER_IDENT"])).code === 0;
  const identity = hasIdentity ? [] : ["-c", "user.name=herd", "-c", "user.email=herd@localhost"];
  await git(folder, [
    ...identity,
    ...here,
    "commit",
    "--quiet",
    "--allow-empty",
    "--no-verify",
    "--message",
    "Start",
  ]);
  renameSync(gitDir, join(folder, ".git"));
}

/** Makes a plain folder a repository whose first commit holds its files. It appears whole, or not at all. */
export async function makeRepository(given: string, options: RepositoryOptions = {}): Promise<Project> {
  const folder = realPath(given);
  if (options.branch !== undefined) checkBranchName(options.branch);
  if (isInside(folder, realPath(home())))
    throw new HerdError(
      "refused",
      `${folder} holds your whole home, which herd will not commit.\nName a project's folder.`,
    );
  makeDir(folder);
  await withFolderLock(folder, async () => {
    const clear = (): void => rmSync(join(folder, DRAFT), { recursive: true, force: true });
    try {
      clear();
      if (!statIfPresent(join(folder, ".git"))) await commitAll(folder, options);
    } finally {
      clear();
    }
  });
  return requireProjectAt(folder);
}
