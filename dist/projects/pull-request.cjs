"use strict";
var import_user_file = require("../config/user-file.cjs");
var import_pull_requests = require("../github/pull-requests.cjs");
var import_locks = require("../lifecycle/locks.cjs");
var import_new = require("../lifecycle/new.cjs");
var import_start_point = require("../lifecycle/start-point.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_workspace = require("../workspace/workspace.cjs");
async function remoteFor({ root }, { repository: { owner, name } }) {
  const { stdout } = await (0, import_git.tryGit)(root, ["config", "--get-regexp", "^remote\\..*\\.url$"]);
  const found = [...stdout.matchAll(/^remote\.(\S+)\.url (.*)$/gm)].find(
    ([, , url = ""]) => (0, import_user_file.repositoryPlace)(url).toLowerCase().endsWith(`/${owner}/${name}`.toLowerCase())
  );
  return found?.[1] ?? "origin";
}
async function fetchPull(project, pull, reporter) {
  const remote = await remoteFor(project, pull);
  reporter.step(`fetch: #${pull.number} ${pull.title}`);
  const fetch = async (from, name) => {
    const ref = `refs/remotes/${remote}/${name}`;
    await (0, import_git.git)(project.root, [
      "fetch",
      "--quiet",
      "--no-tags",
      "--no-recurse-submodules",
      "--",
      remote,
      `+${from}:${ref}`
    ]);
    return ref;
  };
  const fetchHead = () => fetch(`refs/pull/${pull.number}/head`, `pull/${pull.number}`);
  return (0, import_locks.withGitLock)(
    project,
    () => pull.fork ? fetchHead() : fetch(`refs/heads/${pull.branch}`, pull.branch).catch(fetchHead)
  );
}
async function checkLocalBranch(project, pull, branch, ref, reporter) {
  const local = `refs/heads/${branch}`;
  if (await (0, import_git.isAncestor)(project.root, ref, local)) return;
  const isOwn = branch === defaultBranch(pull) || (await (0, import_workspace.workspaceNamed)(project, branch))?.record.pull?.number === pull.number;
  if (!isOwn)
    throw new import_errors.HerdError(
      "usage",
      `The branch ${branch} exists already, and is not pull request #${pull.number}.
Choose another name.`
    );
  reporter.warn(
    `${branch} exists already, and lacks the pull request's latest commits. "git merge ${ref.slice("refs/remotes/".length)}" brings them in.`
  );
}
function defaultBranch(pull) {
  return pull.fork ? `pr-${pull.number}` : pull.branch;
}
async function newFromPullRequest(project, { number, trusted, ...options }, reporter) {
  if (options.branch !== void 0) (0, import_start_point.checkBranchName)(options.branch);
  const pull = await (0, import_pull_requests.pullRequest)(project, number);
  const branch = options.branch ?? defaultBranch(pull);
  const ref = await fetchPull(project, pull, reporter);
  const isLocal = await (0, import_git.resolveCommit)(project.root, `refs/heads/${branch}`) !== void 0;
  if (isLocal) await checkLocalBranch(project, pull, branch, ref, reporter);
  const existing = isLocal ? await (0, import_workspace.workspaceNamed)(project, branch) : void 0;
  if (existing && trusted && (0, import_stranger.isStrangers)(existing)) await (0, import_stranger.acceptStranger)(existing);
  const stranger = pull.fork && !existing && !trusted && !await (0, import_stranger.confirmStranger)(number, reporter);
  const from = isLocal || !pull.fork && ref === `refs/remotes/origin/${branch}` ? void 0 : ref;
  const request = { ...options, branch, from, seed: { pull: { number, stranger } } };
  return (0, import_new.newWorkspace)(project, request, reporter);
}
module.exports = {
  newFromPullRequest: newFromPullRequest
};
