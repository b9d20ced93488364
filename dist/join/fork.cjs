"use strict";
var import_new = require("../lifecycle/new.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_git_status = require("../workspace/git-status.cjs");
var import_stranger = require("../workspace/stranger.cjs");
async function forkWorkspace(source, branch, options, reporter) {
  const { project, record } = source;
  const from = await (0, import_git.resolveCommit)(source.path, "HEAD");
  if (!from)
    throw new import_errors.HerdError("usage", `${source.branch} has no commit yet, and a fork needs one to start from.`);
  if (await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`))
    throw new import_errors.HerdError(
      "usage",
      `The branch ${branch} exists already.
Choose another name, or open it with "herd new ${branch}".`
    );
  if (await (0, import_git_status.hasUncommittedWork)(source))
    reporter.warn(
      `${source.branch} has uncommitted work, which stays behind: ${branch} starts at its last commit.`
    );
  const launch = {
    agent: options.launch?.agent ?? record.launch?.agent,
    layout: options.launch?.layout ?? record.launch?.layout,
    container: options.launch?.container ?? record.launch?.container
  };
  const seed = (0, import_stranger.isStrangers)(source) ? { pull: record.pull } : void 0;
  return (0, import_new.newWorkspace)(project, { ...options, launch, branch, from, seed }, reporter);
}
module.exports = {
  forkWorkspace: forkWorkspace
};
