// Files are copied as they are, not made git objects: no filter changes them, and no other user can read them.
import { chmodSync, constants, copyFileSync, readlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { textOf } from "../../system/bytes.ts";
import {
  ifPresent,
  listIfPresent,
  makePrivateDir,
  readIfPresent,
  statIfPresent,
} from "../../system/files.ts";
import { gitList } from "../../system/git.ts";
import { isInside } from "../../system/paths.ts";
import { heldPorts } from "../../workspace/ports.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { anchorObjects } from "./anchors.ts";
import { GITLINK } from "./checkouts.ts";
import { parentOf, pathOf } from "./names.ts";
import {
  type Contents,
  dropSnapshot,
  type SavedFile,
  type Snapshot,
  snapshotPath,
  writeContents,
  writeSnapshot,
} from "./store.ts";
import type { Found, LastLook, Survey } from "./survey.ts";

function copyPrivately(from: string | Buffer, to: string | Buffer): void {
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  chmodSync(to, 0o600);
}

function saveFile(worktree: string, folder: string, { name, stats, blob }: Found): SavedFile {
  const file = { name, mode: stats.mode & 0o7777, mtimeMs: stats.mtimeMs };
  if (blob) return { ...file, blob };
  if (stats.isSymbolicLink()) return { ...file, link: readlinkSync(pathOf(worktree, name), "latin1") };
  makePrivateDir(pathOf(folder, parentOf(name)));
  copyPrivately(pathOf(worktree, name), pathOf(folder, name));
  return file;
}

function saveContents(
  { project, id, path, gitDir }: Workspace,
  { tree, checkouts }: Survey,
  { folders, files }: LastLook,
): Contents {
  const entries = checkouts.flatMap(({ index }) => index);
  return {
    folders: folders.map(({ name, stats }) => [name, stats.mode & 0o7777]),
    files: files.map((file) => saveFile(path, snapshotPath(project, id, "files"), file)),
    absent: entries
      .filter(({ name, mode }) => mode !== GITLINK && !tree.files.has(name))
      .map(({ name }) => name),
    checkouts: checkouts
      .filter(({ problem }) => !problem)
      .map((at) => ({
        prefix: at.prefix,
        gitDir: isInside(gitDir, at.gitDir) ? relative(gitDir, at.gitDir) : null,
      })),
  };
}

async function branchSettings({ project, branch }: Workspace): Promise<Snapshot["settings"]> {
  const section = `[branch "${branch.replaceAll('"', '\\"')}"]`;
  if (!readIfPresent(join(project.commonDir, "config"))?.includes(section)) return [];
  const entries = await gitList(project.root, ["config", "--local", "--list", "-z"]);
  return entries.flatMap((entry) => {
    const [, name, key = "", value = "true"] = /^branch\.([^\n]*)\.([^.\n]+)(?:\n(.*))?$/s.exec(entry) ?? [];
    return name === branch ? [[key, value] as const] : [];
  });
}

/** Changes nothing of the workspace. Its git directory and private folder move in later, when it is taken away. */
export async function saveSnapshot(
  workspace: Workspace,
  survey: Survey,
  look: LastLook,
  facts: Pick<Snapshot, "tip" | "deletesBranch" | "holds">,
): Promise<Snapshot> {
  const { project, id, branch, path, gitDir, detached, record } = workspace;
  if (statIfPresent(snapshotPath(project, id))) await dropSnapshot(project, id);
  // Enough of a git directory to restore from, should "git worktree prune" take the real one after a kill.
  const spare = snapshotPath(project, id, "spare-git");
  makePrivateDir(spare);
  for (const name of ["HEAD", "commondir", "index"])
    ifPresent(() => copyPrivately(join(gitDir, name), join(spare, name)));
  // With a reftable, the file HEAD is only a stand-in.
  for (const name of listIfPresent(join(gitDir, "reftable")).filter((table) => !table.endsWith(".lock"))) {
    makePrivateDir(join(spare, "reftable"));
    ifPresent(() => copyPrivately(join(gitDir, "reftable", name), join(spare, "reftable", name)));
  }
  const reflog = snapshotPath(project, id, "reflog");
  if (facts.deletesBranch)
    ifPresent(() => copyPrivately(join(project.commonDir, "logs/refs/heads", branch), reflog));
  writeContents(project, id, saveContents(workspace, survey, look));
  const [settings] = await Promise.all([
    facts.deletesBranch ? branchSettings(workspace) : [],
    anchorObjects(id, survey.checkouts[0], facts.tip, { index: join(spare, "index"), reflog }),
  ]);
  const snapshot: Snapshot = {
    ...{ id, branch, path, admin: record.admin ?? "", time: Date.now(), state: "removing" },
    ...{ record, ports: heldPorts(workspace), detached, settings, ...facts },
    bytes: look.files.reduce((sum, { stats, blob }) => sum + (blob ? 0 : stats.size), 0),
    skipped: survey.tree.skipped.map(textOf),
  };
  writeSnapshot(project, snapshot);
  return snapshot;
}
