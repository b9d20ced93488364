// Lets git work inside, without the container changing what git runs outside, or seeing herd's store.
import { copyFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { listIfPresent, makeDir, statIfPresent } from "../system/files.ts";
import { tryGit } from "../system/git.ts";
import { isInside } from "../system/paths.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Mount } from "./mounts.ts";
import { containerFolder } from "./state.ts";

const SHARED_DIR = "/herd/git";

/** What git may have to make, and so needs a link although it is not there yet. */
const MADE_LATER = ["packed-refs", "shallow"];

const viewOf = (workspace: Workspace): string => join(containerFolder(workspace), "git");
const emptyOf = (workspace: Workspace): string => join(containerFolder(workspace), "empty");
const readOnly = (source: string, target = source): Mount => ({ source, target, readOnly: true });

/** The common directory, at `target`. Other worktrees are not mounted, so `git worktree prune` must not reach them. */
function commonMounts(workspace: Workspace, target: string): Mount[] {
  const { commonDir, store } = workspace.project;
  return [
    { source: commonDir, target },
    ...["config", "hooks", "worktrees"].map((name) => readOnly(join(commonDir, name), join(target, name))),
    // Not a tmpfs: Podman fills one with what lay beneath it.
    readOnly(emptyOf(workspace), join(target, relative(commonDir, store))),
  ];
}

/**
 * Linux drops a mount on a file when the host renames another over it, as git does on every change to its config.
 * So a linked worktree sees, in the common directory's place, a read-only folder of links into the real one.
 */
export function gitMounts(workspace: Workspace): Mount[] {
  const { project, path, gitDir } = workspace;
  const { commonDir } = project;
  if (gitDir === commonDir) return commonMounts(workspace, commonDir);
  const pointers = [
    join(path, ".git"),
    ...["commondir", "gitdir", "config.worktree"].map((name) => join(gitDir, name)),
  ];
  return [
    ...commonMounts(workspace, SHARED_DIR),
    readOnly(viewOf(workspace), commonDir),
    readOnly(join(commonDir, "config")),
    readOnly(join(commonDir, "worktrees")),
    { source: gitDir, target: gitDir },
    ...pointers.filter((file) => statIfPresent(file)).map((file) => readOnly(file)),
  ];
}

/** Makes what `gitMounts` mounts. No container of the workspace may be running. */
export function makeGitView(workspace: Workspace): void {
  const { commonDir, store } = workspace.project;
  for (const name of ["hooks", "worktrees", "logs"]) makeDir(join(commonDir, name));
  makeDir(emptyOf(workspace));
  if (workspace.gitDir === commonDir) return;

  const view = viewOf(workspace);
  rmSync(view, { recursive: true, force: true });
  makeDir(join(view, "worktrees"));
  writeFileSync(join(view, "config"), "");
  // git takes a HEAD that is a link for a symbolic ref.
  copyFileSync(join(commonDir, "HEAD"), join(view, "HEAD"));
  if (isInside(commonDir, workspace.path)) makeDir(join(view, relative(commonDir, workspace.path)));
  for (const name of new Set([...listIfPresent(commonDir), ...MADE_LATER])) {
    if (join(commonDir, name) !== store && !statIfPresent(join(view, name)))
      symlinkSync(join(SHARED_DIR, name), join(view, name));
  }
}

/** The person's name for commits, without the rest of their own config, and no housekeeping from inside. */
export async function gitVariables(workspace: Workspace): Promise<Record<string, string>> {
  const { stdout } = await tryGit(workspace.path, ["config", "-z", "--get-regexp", "^user\\.(name|email)$"]);
  const identity = stdout.split("\0").filter(Boolean);
  const settings = [
    "gc.auto=0",
    "maintenance.auto=false",
    ...identity.map((entry) => entry.replace("\n", "=")),
  ];
  // git reads this as a shell's words, but only in single quotes.
  return { GIT_CONFIG_PARAMETERS: settings.map((text) => `'${text.replaceAll("'", "'\\''")}'`).join(" ") };
}
