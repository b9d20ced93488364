// Copies the folders that `clone` names, such as node_modules and .venv.
import { chmodSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { copyEntries } from "../system/copy-tree.ts";
import { makeDir, realPath, statIfPresent } from "../system/files.ts";
import { isInside } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { destinationIn } from "./destination.ts";
import { sourcesOf } from "./sources.ts";
import { type Move, relocateVenv } from "./venv.ts";

/** By way of a draft, so that a kill leaves no half folder that a second run would take as copied. */
async function copyFolder(from: string, to: string, checkouts: Move): Promise<void> {
  const drafts = `${to}.herd-tmp`;
  const clear = (): void => rmSync(drafts, { recursive: true, force: true, maxRetries: 5 });
  const names = readdirSync(from).filter((name) => !statIfPresent(join(to, name)));
  clear();
  // Named for this run, since the cp of a killed one may still be writing.
  const draft = join(drafts, String(process.pid));
  makeDir(draft);
  try {
    writeFileSync(join(drafts, ".gitignore"), "*\n");
    await copyEntries(from, names, draft);
    // One level down too, where .tox and .direnv keep their environments.
    for (const name of ["", ...names])
      if (statIfPresent(join(draft, name))?.isDirectory())
        relocateVenv(join(draft, name), [join(from, name), join(to, name)], checkouts);
    // A folder with a tracked file in it is there already, and gets the rest.
    if (statIfPresent(to)) for (const name of names) renameSync(join(draft, name), join(to, name));
    else {
      chmodSync(draft, statSync(from).mode | 0o700);
      renameSync(draft, to);
    }
  } finally {
    clear();
  }
}

/** Copies the `clone` folders from one checkout of a workspace's project to another. What is there already stays. */
export async function copyDependencies(
  workspace: Workspace,
  reporter: Reporter,
  checkouts: Move = [workspace.project.root, workspace.path],
): Promise<void> {
  const [root, worktree] = checkouts;
  for (const entry of workspace.project.config.clone) {
    for (const { from, to } of await sourcesOf(workspace, { root, key: "clone", entry }, reporter)) {
      const real = realPath(from);
      const stats = statIfPresent(real);
      if (!stats) continue;
      if (isInside(root, from) && !isInside(root, real))
        reporter.warn(
          `${relative(root, from)} was not copied: it links out of the repository. To share it, put it in "links".`,
        );
      else if (!stats.isDirectory())
        reporter.warn(`${to} was not copied: it is no folder. Put it in "files".`);
      else if (isInside(real, worktree))
        reporter.warn(`${entry} was not copied: the worktree lies inside it.`);
      else {
        const target = destinationIn(worktree, to);
        if (statIfPresent(target)?.isDirectory() === false) continue;
        reporter.step(`copy: ${relative(worktree, target)}/`);
        await copyFolder(real, target, checkouts);
      }
    }
  }
}
