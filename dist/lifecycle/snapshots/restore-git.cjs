"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_repository = require("../../system/repository.cjs");
var import_names = require("../../workspace/names.cjs");
var import_records = require("../../workspace/records.cjs");
var import_store = require("./store.cjs");
async function chooseHome(project, snapshot) {
  const { branch, tip, detached, deletesBranch } = snapshot;
  const worktrees = await (0, import_repository.listWorktrees)(project);
  const refs = await (0, import_git.listRefs)(project.root, ["refs/heads"]);
  const tips = new Map([...refs].map(([ref, commit]) => [ref.replace("refs/heads/", ""), commit]));
  const isTaken = (name) => (tips.get(name) ?? tip) !== tip || worktrees.some((worktree) => worktree.branch === name) || [...tips.keys()].some((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  const paths = new Set([...worktrees, ...(0, import_records.readRecords)(project.commonDir)].map(({ path }) => path));
  const admins = (0, import_files.listIfPresent)((0, import_node_path.join)(project.commonDir, "worktrees"));
  const needsBranch = !detached || deletesBranch;
  return {
    branch: needsBranch && isTaken(branch) ? (0, import_names.firstFree)(`${(0, import_names.slugOf)(branch)}-restored`, isTaken) : branch,
    path: (0, import_names.firstFree)(snapshot.path, (path) => paths.has(path) || (0, import_files.statIfPresent)(path) !== void 0),
    admin: (0, import_names.firstFree)(snapshot.admin, (admin) => admins.includes(admin))
  };
}
async function restoreBranch(project, snapshot, { branch }) {
  const { id, tip, detached, deletesBranch, settings } = snapshot;
  if (!tip || detached && !deletesBranch) return;
  const ref = `refs/heads/${branch}`;
  if (!await (0, import_git.resolveCommit)(project.root, ref))
    await (0, import_git.git)(project.root, ["update-ref", "--create-reflog", "-m", "branch: Restored", ref, tip, ""]);
  else if (snapshot.state !== "restoring") return;
  (0, import_files.ifPresent)(
    () => (0, import_node_fs.writeFileSync)((0, import_node_path.join)(project.commonDir, "logs", ref), (0, import_node_fs.readFileSync)((0, import_store.snapshotPath)(project, id, "reflog")))
  );
  for (const [key, value] of settings)
    await (0, import_git.git)(project.root, [
      "config",
      "--replace-all",
      "--fixed-value",
      `branch.${branch}.${key}`,
      value,
      value
    ]);
}
async function restoreGitDir(project, snapshot, home) {
  const gitDir = (0, import_records.gitDirOf)(project.commonDir, home.admin);
  const saved = ["git", "spare-git"].map((name) => (0, import_store.snapshotPath)(project, snapshot.id, name)).find(import_files.statIfPresent);
  if (saved && !(0, import_records.isCurrent)(project.commonDir, { ...snapshot.record, ...home })) {
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(saved, "locked"), '"herd undo" has not finished. Run it again.');
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(saved, import_records.MARKER), snapshot.id);
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(saved, "gitdir"), `${home.path}/.git
`);
    (0, import_files.removeIfPresent)((0, import_node_path.join)(saved, "index.lock"));
    (0, import_files.makeDir)((0, import_node_path.dirname)(gitDir));
    (0, import_node_fs.renameSync)(saved, gitDir);
  }
  if (!snapshot.detached && home.branch !== snapshot.branch)
    await (0, import_git.git)(gitDir, ["--git-dir=.", "symbolic-ref", "HEAD", `refs/heads/${home.branch}`]);
}
module.exports = {
  chooseHome: chooseHome,
  restoreBranch: restoreBranch,
  restoreGitDir: restoreGitDir
};
