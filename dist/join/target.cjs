"use strict";
var import_node_path = require("node:path");
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_under_way = require("../system/under-way.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_shared_paths = require("./shared-paths.cjs");
var import_working_tree = require("./working-tree.cjs");
const INDEX_WAIT_MS = 3e3;
async function tipOf(project, branch) {
  const commit = await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`);
  if (commit) return commit;
  throw new import_errors.HerdError("usage", `${project.name} has no branch "${branch}" with a commit.`);
}
async function checkoutOf(project, branch) {
  return (await (0, import_repository.listWorktrees)(project)).find((tree) => tree.branch === branch && (0, import_repository.isPresent)(tree));
}
function busy(message, files = []) {
  return new import_obstacle.JoinError({ kind: "busy", files }, message);
}
async function requireSettled(project, branch) {
  const checkout = await checkoutOf(project, branch);
  if (!checkout) return;
  const underWay = (0, import_under_way.workUnderWay)(checkout.gitDir);
  if (underWay)
    throw busy(`A ${underWay.work} is under way in ${branch}.
${underWay.fix}, then run the command again.`);
  const lock = (0, import_node_path.join)(checkout.gitDir, "index.lock");
  if (!await (0, import_concurrency.pollFor)(() => !(0, import_files.statIfPresent)(lock), INDEX_WAIT_MS))
    throw busy(
      `git is at work in ${branch}, or was killed there.
If no git runs there, delete ${(0, import_paths.shortPath)(lock)}. Then run the command again.`
    );
}
function changedBy({ path }, { from, to }, filter = "ADMT") {
  return (0, import_git.gitList)(path, [
    "diff-tree",
    "-z",
    "-r",
    "--name-only",
    "--ignore-submodules",
    `--diff-filter=${filter}`,
    from,
    to
  ]);
}
async function editsInTheWay(checkout, move) {
  const [changed, added, edited] = await Promise.all([
    changedBy(checkout, move),
    changedBy(checkout, move, "A"),
    (0, import_working_tree.uncommittedFiles)(checkout.path)
  ]);
  const present = added.filter((file) => (0, import_files.statIfPresent)((0, import_node_path.join)(checkout.path, file))?.isDirectory() === false);
  return (0, import_shared_paths.sharedPaths)([...edited, ...present], changed);
}
async function requireRoom(project, move) {
  await requireSettled(project, move.branch);
  const checkout = await checkoutOf(project, move.branch);
  const files = checkout ? await editsInTheWay(checkout, move) : [];
  if (files.length === 0) return;
  throw busy(
    `${move.branch} has uncommitted edits that the join would overwrite:
${(0, import_obstacle.fileList)(files)}
Commit or stash them, then run the command again. Nothing was changed.`,
    files
  );
}
async function advance(project, move, reason) {
  const { branch, from, to } = move;
  const checkout = await checkoutOf(project, branch);
  const args = checkout ? ["merge", "--quiet", "--ff-only", "--no-squash", "--no-autostash", "--no-overwrite-ignore", to] : ["update-ref", "-m", reason, `refs/heads/${branch}`, to, from];
  if (await tipOf(project, branch) !== from) return false;
  await requireRoom(project, move);
  const result = await (0, import_git.tryGit)(checkout?.path ?? project.root, args, { env: { GIT_REFLOG_ACTION: reason } });
  if (result.code === 0) return true;
  if (await tipOf(project, branch) !== from) return false;
  if (/would be overwritten|index\.lock': File exists/.test(result.stderr)) await requireRoom(project, move);
  throw (0, import_git.gitFailure)(args, result);
}
module.exports = {
  advance: advance,
  changedBy: changedBy,
  checkoutOf: checkoutOf,
  requireRoom: requireRoom,
  requireSettled: requireSettled,
  tipOf: tipOf
};
