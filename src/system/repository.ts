// Reads where a repository and its worktrees are from git's own files (gitrepository-layout(5)), since
// every command needs that and a spawn would be a tenth of its time.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { HerdError } from "./errors.ts";
import { ifPresent, listIfPresent, readIfPresent, realPath, statIfPresent } from "./files.ts";
import { git, tryGit } from "./git.ts";
import { under } from "./paths.ts";

export interface Repository {
  /** The real path of the git common directory. */
  readonly commonDir: string;
  /** The repository's own checkout. A bare one has none. */
  readonly checkout: string | undefined;
}

export interface Worktree {
  readonly path: string;
  /** Its own git directory: the common one for the repository's own checkout. */
  readonly gitDir: string;
  /** Missing when HEAD is detached, unless a rebase or bisect of a branch is under way. */
  readonly branch: string | undefined;
  readonly detached: boolean;
}

function readLine(path: string): string | undefined {
  return readIfPresent(path)?.replace(/\r?\n$/, "");
}

/** For a file that is usually missing, since a failed read costs many times a look. */
function readRare(path: string): string | undefined {
  return existsSync(path) ? readLine(path) : undefined;
}

function gitDirIn(folder: string): string | undefined {
  const entry = under(folder, ".git");
  const stats = ifPresent(() => statSync(entry, { throwIfNoEntry: false }));
  const linked = stats?.isFile() ? readLine(entry)?.replace(/^gitdir: /, "") : undefined;
  const gitDir = stats ? resolve(folder, linked ?? entry) : folder;
  if (!statIfPresent(under(gitDir, "HEAD"))) return undefined;
  return stats || statIfPresent(under(gitDir, "objects")) ? gitDir : undefined;
}

function ownCheckout(commonDir: string, foundIn: string | undefined): string | undefined {
  // `git sparse-checkout` moves core.bare to the second.
  const config = `${readLine(under(commonDir, "config"))}\n${readRare(under(commonDir, "config.worktree"))}`;
  if (/^\s*bare\s*=\s*(true|yes|on|1)\s*$/im.test(config)) return undefined;
  if (basename(commonDir) === ".git") return dirname(commonDir);
  const configured = /^\s*worktree\s*=\s*"?(.+?)"?$/im.exec(config)?.[1];
  return configured ? realPath(resolve(commonDir, configured)) : foundIn;
}

/** A clone can hold files that look like a bare repository, with a config and a store of its author's choosing. */
async function isTracked(folder: string): Promise<boolean> {
  const around = folder === dirname(folder) ? undefined : await findRepository(dirname(folder));
  const worktree = around && (await worktreeAt(around, dirname(folder)));
  if (!worktree) return false;
  return (
    (
      await tryGit(worktree.path, [
        "--literal-pathspecs",
        "ls-files",
        "--error-unmatch",
        "--",
        under(folder, "HEAD"),
      ])
    ).code === 0
  );
}

/** The repository that a folder lies in. */
export async function findRepository(start: string): Promise<Repository | undefined> {
  for (let folder = realPath(start); ; folder = dirname(folder)) {
    const gitDir = gitDirIn(folder);
    if (gitDir && !(gitDir === folder && (await isTracked(folder)))) {
      // Whether another user's repository may be used is for git's safe.directory to say.
      if (statSync(gitDir).uid !== process.getuid?.()) await git(folder, ["rev-parse", "--git-dir"]);
      const shared = readRare(under(gitDir, "commondir"));
      const commonDir = realPath(resolve(gitDir, shared ?? "."));
      return {
        commonDir,
        checkout: ownCheckout(commonDir, shared || gitDir === folder ? undefined : folder),
      };
    }
    if (folder === dirname(folder)) return undefined;
  }
}

/** The branch that a symbolic ref such as HEAD points at, as a full ref. */
export async function readSymbolicRef(gitDir: string, name: string): Promise<string | undefined> {
  const text = readLine(under(gitDir, name));
  // A repository with reftables keeps only a stand-in for HEAD in a file.
  if (text !== "ref: refs/heads/.invalid" && (text || !statIfPresent(under(gitDir, "reftable")))) {
    return text?.startsWith("ref: ") ? text.slice(5) : undefined;
  }
  return (await tryGit(gitDir, ["--git-dir=.", "symbolic-ref", "--quiet", name])).stdout.trim() || undefined;
}

function branchInProgress(gitDir: string): string | undefined {
  const rebased =
    readLine(under(gitDir, "rebase-merge/head-name")) ?? readLine(under(gitDir, "rebase-apply/head-name"));
  const name = rebased ?? readLine(under(gitDir, "BISECT_START"));
  return name === "detached HEAD" || /^[0-9a-f]{40,}$/.test(name ?? "") ? undefined : name;
}

async function describe(path: string, gitDir: string): Promise<Worktree> {
  const head = await readSymbolicRef(gitDir, "HEAD");
  const branch = (head ?? branchInProgress(gitDir))?.replace(/^refs\/heads\//, "");
  return { path, gitDir, branch, detached: !head };
}

function linkedGitDirs(repository: Repository): string[] {
  const folder = under(repository.commonDir, "worktrees");
  return listIfPresent(folder).map((name) => under(folder, name));
}

/** The worktree that git has on record under a git directory. Its folder may be gone: see `isPresent`. */
export async function readWorktree(repository: Repository, gitDir: string): Promise<Worktree | undefined> {
  if (gitDir === repository.commonDir) {
    return repository.checkout ? describe(repository.checkout, gitDir) : undefined;
  }
  const link = readLine(under(gitDir, "gitdir"));
  return link ? describe(dirname(resolve(gitDir, link)), gitDir) : undefined;
}

export function isPresent(worktree: Worktree): boolean {
  return statIfPresent(under(worktree.path, ".git")) !== undefined;
}

/** All that git has on record, the repository's own checkout first. */
export async function listWorktrees(repository: Repository): Promise<Worktree[]> {
  const found: Worktree[] = [];
  for (const gitDir of [repository.commonDir, ...linkedGitDirs(repository)]) {
    const worktree = await readWorktree(repository, gitDir);
    if (worktree) found.push(worktree);
  }
  return found;
}

/** The worktree of this repository that a folder lies in, looking past any submodule or nested repository. */
export async function worktreeAt(repository: Repository, start: string): Promise<Worktree | undefined> {
  for (let folder = realPath(start); folder !== dirname(folder); folder = dirname(folder)) {
    const gitDir = gitDirIn(folder);
    const real = gitDir && realPath(gitDir);
    if (
      real === repository.commonDir ||
      (real && dirname(real) === under(repository.commonDir, "worktrees"))
    ) {
      return readWorktree(repository, real);
    }
  }
  return undefined;
}

/** The folder that herd was started in. */
export function currentFolder(): string {
  const folder = ifPresent(() => process.cwd());
  if (folder) return folder;
  throw new HerdError("usage", 'The current folder no longer exists.\n"cd" to another, or pass --project.');
}
