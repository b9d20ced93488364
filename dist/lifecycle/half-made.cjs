"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_command_lines = require("../system/command-lines.cjs");
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_repository = require("../system/repository.cjs");
var import_forget = require("./forget.cjs");
var import_locks = require("./locks.cjs");
const BLOCK = 512;
const LONGEST_WAIT_MS = 30 * 6e4;
async function isCutShort(path, file, commit) {
  const stats = (0, import_files.statIfPresent)((0, import_node_path.join)(path, file));
  if (!stats?.isFile() || stats.size % BLOCK !== 0) return false;
  const { code, bytes } = await (0, import_git.tryGit)(path, ["cat-file", "--filters", `${commit}:${file}`]);
  return code === 0 && bytes.subarray(0, stats.size).equals((0, import_node_fs.readFileSync)((0, import_node_path.join)(path, file)));
}
async function worktreeOf(project, { path }) {
  return (await (0, import_repository.listWorktrees)(project)).find((worktree) => worktree.path === path);
}
const isCheckedOut = ({ gitDir }) => (0, import_files.statIfPresent)((0, import_node_path.join)(gitDir, "index")) !== void 0;
async function wasWorkedIn(worktree, { branch, startedAt }) {
  const { path, gitDir } = worktree;
  const history = (0, import_files.readIfPresent)((0, import_node_path.join)(gitDir, "logs/HEAD")) ?? "";
  if (worktree.branch !== branch || /\t(?!reset: moving to HEAD$)./m.test(history)) return true;
  if (startedAt && await (0, import_git.resolveCommit)(path, "HEAD") !== startedAt) return true;
  const status = await (0, import_git.tryGit)(path, ["status", "--porcelain", "--ignored", "--untracked-files=normal"]);
  return status.code !== 0 || status.stdout !== "";
}
async function abandonCreation(project, record) {
  const { id, path, branch, startedAt } = record;
  const worktree = await worktreeOf(project, record);
  if (worktree && (0, import_repository.isPresent)(worktree) && await wasWorkedIn(worktree, record)) return worktree;
  await (0, import_locks.withGitLock)(project, async () => {
    for (const folder of worktree ? [path, worktree.gitDir] : [])
      (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
    if (startedAt && await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`) === startedAt)
      await (0, import_git.tryGit)(project.root, ["branch", "--delete", "--force", "--", branch]);
    (0, import_forget.tidyParent)(project, path);
  });
  await (0, import_forget.forgetWorkspace)({ project, id });
  return void 0;
}
async function finishCheckout({ path, gitDir }) {
  const draft = (0, import_node_path.join)(gitDir, "herd-index");
  const env = { GIT_INDEX_FILE: draft };
  for (const name of ["index.lock", "herd-index.lock", "locked"]) (0, import_files.removeIfPresent)((0, import_node_path.join)(gitDir, name));
  await (0, import_git.git)(path, ["read-tree", "HEAD"], { env });
  await (0, import_git.tryGit)(path, ["update-index", "-q", "--refresh"], { env });
  const due = [];
  for (const file of await (0, import_git.gitList)(path, ["diff-files", "-z", "--name-only"], { env }))
    if (!(0, import_files.statIfPresent)((0, import_node_path.join)(path, file)) || await isCutShort(path, file, "HEAD")) due.push(file);
  for (const file of due) (0, import_files.removeIfPresent)((0, import_node_path.join)(path, file));
  await (0, import_git.git)(path, ["checkout-index", "--index", "-z", "--stdin"], { env, input: due.join("\0") });
  (0, import_node_fs.renameSync)(draft, (0, import_node_path.join)(gitDir, "index"));
}
async function awaitGit({ branch }, mark, reporter) {
  const hasEnded = async () => (await (0, import_command_lines.processesWith)(mark)).length === 0;
  if (await hasEnded()) return;
  reporter.step(`Waiting for git, which is still checking out ${branch}`);
  if (!await (0, import_concurrency.pollFor)(hasEnded, LONGEST_WAIT_MS, 200))
    throw new import_errors.HerdError(
      "timeout",
      `git is still checking out ${branch}.
End it, then run the command again.`
    );
}
async function recoverWorktree(project, record, mark, reporter) {
  await awaitGit(record, mark, reporter);
  const worktree = await worktreeOf(project, record);
  if (worktree?.branch === record.branch && (0, import_repository.isPresent)(worktree)) {
    const lock = (0, import_node_path.join)(worktree.gitDir, "locked");
    if ((0, import_files.readIfPresent)(lock)?.trim() === "initializing") (0, import_node_fs.unlinkSync)(lock);
    if (isCheckedOut(worktree)) return worktree;
    await finishCheckout(worktree);
    if (!record.pull?.stranger) await (0, import_git.git)(worktree.path, ["checkout", "--quiet"]);
    return worktree;
  }
  await (0, import_locks.withGitLock)(project, async () => {
    if (worktree && !isCheckedOut(worktree) && (worktree.branch ?? record.branch) === record.branch) {
      (0, import_files.removeIfPresent)((0, import_node_path.join)(record.path, ".git"));
      (0, import_node_fs.rmSync)(worktree.gitDir, { recursive: true, force: true });
    }
    if ((0, import_files.listIfPresent)(record.path).length === 0) (0, import_files.ifPresent)(() => (0, import_node_fs.rmdirSync)(record.path));
  });
  await (0, import_forget.forgetWorkspace)({ project, id: record.id });
  return void 0;
}
module.exports = {
  abandonCreation: abandonCreation,
  isCutShort: isCutShort,
  recoverWorktree: recoverWorktree
};
