"use strict";
var import_join = require("../join/join.cjs");
var import_obstacle = require("../join/obstacle.cjs");
var import_remove = require("../lifecycle/remove.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_base = require("../workspace/base.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_git_status = require("../workspace/git-status.cjs");
var import_prompts = require("./prompts.cjs");
var import_queue = require("./queue.cjs");
var import_task = require("./task.cjs");
const LONGEST_CHECK_MS = 6 * 60 * 6e4;
class NotDone extends import_errors.HerdError {
}
class JoinHeld extends import_errors.HerdError {
}
const headOf = ({ path }) => (0, import_git.git)(path, ["rev-parse", "HEAD"]);
async function isDirty(workspace) {
  return await (0, import_git_status.hasUncommittedWork)(workspace) ?? true;
}
async function requireCommitted(workspace) {
  const { branch, detached } = workspace;
  if (detached)
    throw new NotDone("refused", `HEAD is not on ${branch}.
Finish the rebase, or "git switch" back to it.`);
  if (await isDirty(workspace))
    throw new NotDone(
      "refused",
      `${branch} has uncommitted changes.
Commit them, or drop those not needed.`
    );
}
async function checkWork(workspace, task, reporter) {
  const { project } = workspace;
  await requireCommitted(workspace);
  for (; ; ) {
    const commit = await headOf(workspace);
    for (const parent of task.toMerge ?? [])
      if (!await (0, import_git.isAncestor)(project.root, parent, commit))
        throw new NotDone("refused", (0, import_prompts.mergeFirst)([parent]));
    await (0, import_commands.runCommands)(workspace, "check", project.config.check, reporter).catch((error) => {
      throw error instanceof import_errors.HerdError && error.kind === "failed" ? new NotDone("failed", error.message) : error;
    });
    if (await headOf(workspace) === commit) return commit;
  }
}
function inTaskTerms({ obstacle, message }, base) {
  if (obstacle.kind === "conflict") {
    return new NotDone(
      "conflict",
      `The branch conflicts with ${base} in:
${(0, import_obstacle.fileList)(obstacle.files)}
Run "git merge ${base}" on it, resolve the conflicts, and commit.`
    );
  }
  if (obstacle.kind === "check")
    return new NotDone(
      "failed",
      `Merged with ${base}, ${obstacle.output}
Run "git merge ${base}" to see it.`
    );
  const edits = `${base} has uncommitted edits that the join would overwrite:
${(0, import_obstacle.fileList)(obstacle.files)}
Commit or stash them.`;
  return new JoinHeld("refused", obstacle.files.length > 0 ? edits : message);
}
async function joinWork(workspace, task, reporter) {
  const base = await (0, import_base.baseBranch)(workspace.project);
  if (!base)
    throw new JoinHeld("refused", 'The main checkout is on no branch.\nSwitch to one, or set "base".');
  const commit = await headOf(workspace);
  const options = {
    // A fast-forward or a rebase would put commits on base's own line that no check has seen.
    strategy: workspace.project.config.join_strategy === "squash" ? "squash" : "merge",
    alwaysMerge: true,
    keep: true,
    mailConflict: "nobody",
    message: `Task ${task.id}: ${task.title.replace(/[\s\p{Cc}]+/gu, " ")}`
  };
  await (0, import_join.joinWorkspace)(workspace, base, options, reporter).catch((error) => {
    throw error instanceof import_obstacle.JoinError ? inTaskTerms(error, base) : error;
  });
  return commit;
}
async function conclude(project, { id, commit, joined }, remove, reporter) {
  let kept;
  if (remove) await (0, import_queue.updateTask)(project, id, { commit, joined, phase: "removing" });
  const options = joined ? { joined: commit } : { keepBranch: true };
  try {
    if (remove) await (0, import_remove.removeWorkspace)(remove, options, { ...reporter, confirm: async () => false });
  } catch (error) {
    kept = `its workspace was kept: ${(0, import_errors.explain)(error).message}`;
    reporter.warn(`Task ${id} is done, and ${kept}`);
  }
  await (0, import_queue.updateTask)(project, id, (task) => (0, import_task.setStatus)(Object.assign(task, { commit, joined }), "done", kept));
}
module.exports = {
  JoinHeld: JoinHeld,
  LONGEST_CHECK_MS: LONGEST_CHECK_MS,
  NotDone: NotDone,
  checkWork: checkWork,
  conclude: conclude,
  headOf: headOf,
  isDirty: isDirty,
  joinWork: joinWork,
  requireCommitted: requireCommitted
};
