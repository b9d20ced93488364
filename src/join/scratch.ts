// A checkout for one trial. It shares the repository's objects and config, but git has no record of it, so it
// is never listed or adopted as a workspace.
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { listIfPresent, makePrivateDir, realPath, replaceFile, statIfPresent } from "../system/files.ts";
import { git } from "../system/git.ts";
import { tryLock } from "../system/lock.ts";
import { log } from "../system/log.ts";
import { stateDir } from "../system/paths.ts";
import type { Project } from "../workspace/project.ts";
import { newId } from "../workspace/records.ts";

/** A trial is not the user's own commit or checkout, so their git hooks and recorded resolutions stay out of it. */
export const TRIAL: readonly string[] = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=",
  "core.sparseCheckout=false",
  "submodule.recurse=false",
  "rerere.enabled=false",
  "gc.auto=0",
  "maintenance.auto=false",
].flatMap((setting) => ["-c", setting]);

// The git directory stays in the repository, where `includeIf "gitdir:…"` still gives the right identity. The
// files do not: test runners skip all below a .git, and would find the main checkout's dependencies above.
const gitDirs = (project: Project): string => join(project.store, "scratch");
const filesOf = (id: string): string => join(stateDir(), "scratch", id);

function discard(project: Project, id: string): void {
  try {
    for (const folder of [filesOf(id), join(gitDirs(project), id)])
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    // A check may have left a process that still writes there. The next trial tries again.
    log("warn", `${filesOf(id)} was not cleared: ${error}`, { project: project.commonDir });
  }
}

/** Clears the checkouts of trials that were stopped. */
export function sweepScratch(project: Project): void {
  for (const id of new Set(listIfPresent(gitDirs(project)).map((name) => name.replace(/\..*/, "")))) {
    const release = tryLock(join(gitDirs(project), `${id}.lock`));
    if (!release) continue;
    discard(project, id);
    release();
  }
}

/** Runs `work` in a throw-away checkout of a commit. */
export async function withScratch<T>(
  project: Project,
  commit: string,
  work: (path: string) => Promise<T>,
): Promise<T> {
  sweepScratch(project);
  const id = newId();
  const gitDir = join(gitDirs(project), id);
  const path = realPath(join(filesOf(id), basename(project.root)));
  const release = tryLock(`${gitDir}.lock`);
  try {
    replaceFile(join(gitDir, "commondir"), `${project.commonDir}\n`);
    replaceFile(join(gitDir, "HEAD"), `${commit}\n`);
    if (statIfPresent(join(project.commonDir, "reftable"))) makePrivateDir(join(gitDir, "reftable"));
    replaceFile(join(path, ".git"), `gitdir: ${gitDir}\n`);
    await git(path, [...TRIAL, "checkout", "--quiet", "--force", "--detach", commit]);
    return await work(path);
  } finally {
    discard(project, id);
    release?.();
  }
}
