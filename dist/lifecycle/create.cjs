"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_concurrency = require("../system/concurrency.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_exclude = require("./exclude.cjs");
var import_forget = require("./forget.cjs");
var import_locks = require("./locks.cjs");
var import_reserve = require("./reserve.cjs");
async function abandonCreation(project, { id, path, branch, startedAt }) {
  await (0, import_locks.withGitLock)(project, async () => {
    const registered = (await (0, import_repository.listWorktrees)(project)).find((worktree) => worktree.path === path);
    for (const folder of registered ? [path, registered.gitDir] : [])
      (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
    if (startedAt && await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`) === startedAt) {
      await (0, import_git.tryGit)(project.root, ["branch", "--delete", "--force", "--", branch]);
    }
    (0, import_forget.tidyParent)(project, path);
  });
  await (0, import_forget.forgetWorkspace)({ project, id });
}
async function releaseVanished(project, branch) {
  const vanished = (await (0, import_repository.listWorktrees)(project)).find(
    (worktree) => worktree.branch === branch && !(0, import_repository.isPresent)(worktree)
  );
  if (vanished)
    await (0, import_locks.withGitLock)(project, () => (0, import_git.git)(project.root, ["worktree", "remove", "--", vanished.path]));
}
function addArguments({ branch, path }, start) {
  if (start.kind === "local") return ["--", path, branch];
  return start.kind === "remote" ? ["--track", "-b", branch, "--", path, start.ref] : ["--no-track", "-b", branch, "--", path, start.commit];
}
async function register(project, record, worktree) {
  const admin = (0, import_records.adminOf)(project.commonDir, worktree.gitDir);
  (0, import_records.markWorktree)(project.commonDir, admin, record.id);
  return (0, import_workspace.updateWorkspace)((0, import_workspace.toWorkspace)(project, worktree, record), (stored) => {
    stored.admin = admin;
  });
}
async function createWorktree(project, branch, start, seed, reporter) {
  const reserved = await (0, import_reserve.reserveWorkspace)(project, branch, {
    ...seed,
    startedAt: start.kind === "local" ? void 0 : start.commit
  });
  const noHooks = seed.pull?.stranger ? ["-c", "core.hooksPath=/dev/null"] : [];
  try {
    await (0, import_commands.runHook)(reserved, "pre-worktree", reporter, { cwd: project.root });
    await (0, import_locks.withGitLock)(
      project,
      () => (0, import_git.git)(project.root, [...noHooks, "worktree", "add", "--quiet", ...addArguments(reserved, start)])
    );
    if (project.checkout && (0, import_paths.isInside)(project.checkout, reserved.path)) {
      await (0, import_exclude.hideFromGit)(project, project.checkout, (0, import_node_path.relative)(project.checkout, reserved.path));
    }
    const worktree = await (0, import_repository.worktreeAt)(project, reserved.path);
    if (worktree?.path !== reserved.path) throw new Error(`git made no worktree at ${reserved.path}`);
    return await register(project, reserved.record, worktree);
  } catch (error) {
    await abandonCreation(project, reserved.record);
    throw error;
  }
}
async function recoverCreation(project, record) {
  const worktree = (await (0, import_repository.listWorktrees)(project)).find(({ path }) => path === record.path);
  const isWhole = worktree && await (0, import_concurrency.pollFor)(() => !(0, import_files.statIfPresent)((0, import_node_path.join)(worktree.gitDir, "locked")), 5e3) && (0, import_repository.isPresent)(worktree);
  if (isWhole) return register(project, record, worktree);
  await abandonCreation(project, record);
  return void 0;
}
module.exports = {
  abandonCreation: abandonCreation,
  createWorktree: createWorktree,
  recoverCreation: recoverCreation,
  releaseVanished: releaseVanished,
  withGitLock: import_locks.withGitLock
};
