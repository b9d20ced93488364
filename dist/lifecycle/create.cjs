"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_records = require("../workspace/records.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_exclude = require("./exclude.cjs");
var import_forget = require("./forget.cjs");
var import_locks = require("./locks.cjs");
var import_reserve = require("./reserve.cjs");
async function holdsWork({ root }, { gitDir }) {
  if ((0, import_files.statIfPresent)((0, import_node_path.join)(gitDir, "modules"))) return true;
  const staged = [`--git-dir=${gitDir}`, "diff-index", "--cached", "--quiet", "HEAD", "--"];
  return (0, import_files.statIfPresent)((0, import_node_path.join)(gitDir, "index")) !== void 0 && (await (0, import_git.tryGit)(root, staged)).code !== 0;
}
async function releaseVanished(project, branch) {
  const vanished = (await (0, import_repository.listWorktrees)(project)).find(
    (worktree) => worktree.branch === branch && !(0, import_repository.isPresent)(worktree)
  );
  if (!vanished) return;
  if (await holdsWork(project, vanished))
    throw new import_errors.HerdError(
      "refused",
      `${branch}'s worktree is no longer at ${(0, import_paths.shortPath)(vanished.path)}, and git still holds its staged changes or submodules.
If it was moved, run "git worktree repair <its new place>". To give them up, run "git worktree prune".`
    );
  await (0, import_locks.withGitLock)(project, () => (0, import_git.git)(project.root, ["worktree", "remove", "--", vanished.path]));
}
function addArguments({ branch, path }, start) {
  if (start.kind === "local") return ["--", path, branch];
  return start.kind === "remote" ? ["--track", "-b", branch, "--", path, start.ref] : ["--no-track", "-b", branch, "--", path, start.commit];
}
async function register(project, record, worktree) {
  if (project.checkout && (0, import_paths.isInside)(project.checkout, worktree.path))
    await (0, import_exclude.hideFromGit)(project, project.checkout, (0, import_node_path.relative)(project.checkout, worktree.path));
  const admin = (0, import_records.adminOf)(project.commonDir, worktree.gitDir);
  (0, import_records.markWorktree)(project.commonDir, admin, record.id);
  return (0, import_workspace.updateWorkspace)((0, import_workspace.toWorkspace)(project, worktree, record), (stored) => {
    stored.admin = admin;
  });
}
async function registerLate(project, record, worktree) {
  const workspace = await register(project, record, worktree);
  (await Promise.resolve().then(() => require("./snapshots/checkout-time.cjs"))).forgetCheckout(worktree.gitDir);
  return workspace;
}
const markOf = ({ id }) => `herd.making=${id}`;
function isForestalled({ project, branch, path }, start) {
  const ref = start.kind === "local" ? [] : [(0, import_node_path.join)(project.commonDir, "refs/heads", branch)];
  return [(0, import_node_path.join)(path, ".git"), ...ref].some(import_files.statIfPresent);
}
async function failCreation({ project, record }, thrown) {
  const kept = await (await Promise.resolve().then(() => require("./half-made.cjs"))).abandonCreation(project, record);
  if (!kept) return thrown;
  await registerLate(project, record, kept);
  const { kind, message } = (0, import_errors.explain)(thrown);
  const wayOn = `${record.branch} is kept, since its worktree has changed already. "herd open ${record.branch}" carries on.`;
  return new import_errors.HerdError(kind, `${message}
${wayOn}`, { cause: thrown });
}
async function createWorktree(project, branch, start, seed, reporter, whileGitWorks) {
  const reserved = await (0, import_reserve.reserveWorkspace)(project, branch, {
    ...seed,
    startedAt: start.kind === "local" ? void 0 : start.commit
  });
  const noHooks = (0, import_stranger.isStrangers)(reserved) ? ["-c", "core.hooksPath=/dev/null"] : [];
  const add = ["-c", markOf(reserved.record), ...noHooks, "worktree", "add", "--quiet"];
  let isOurs = false;
  try {
    await (0, import_commands.runHook)(reserved, "pre-worktree", reporter, { cwd: project.root });
    await (0, import_locks.withGitLock)(project, () => {
      isOurs = !isForestalled(reserved, start);
      return (0, import_git.git)(project.root, [...add, ...addArguments(reserved, start)], { onStart: whileGitWorks });
    });
    const worktree = await (0, import_repository.worktreeAt)(project, reserved.path);
    if (worktree?.path !== reserved.path) throw new Error(`git made no worktree at ${reserved.path}`);
    return await register(project, reserved.record, worktree);
  } catch (error) {
    if (isOurs) throw await failCreation(reserved, error);
    await (0, import_forget.forgetWorkspace)(reserved);
    throw error;
  }
}
async function recoverCreation(project, record, reporter) {
  const { recoverWorktree } = await Promise.resolve().then(() => require("./half-made.cjs"));
  const worktree = await recoverWorktree(project, record, markOf(record), reporter);
  return worktree && registerLate(project, record, worktree);
}
module.exports = {
  createWorktree: createWorktree,
  failCreation: failCreation,
  recoverCreation: recoverCreation,
  releaseVanished: releaseVanished
};
