"use strict";
var import_git = require("../system/git.cjs");
var import_scratch = require("./scratch.cjs");
const STAND_IN = {
  GIT_AUTHOR_NAME: "herd",
  GIT_AUTHOR_EMAIL: "herd@localhost",
  GIT_COMMITTER_NAME: "herd",
  GIT_COMMITTER_EMAIL: "herd@localhost",
  // With a fixed date, the same trial makes no new object.
  GIT_AUTHOR_DATE: "2000-01-01T00:00:00Z",
  GIT_COMMITTER_DATE: "2000-01-01T00:00:00Z"
};
const UNKNOWN_OPTION = 129;
async function gitFlag(project, key) {
  return (await (0, import_git.tryGit)(project.root, ["config", "--type=bool", key])).stdout.trim();
}
function commitArguments(tree, parents) {
  return ["commit-tree", ...parents.flatMap((parent) => ["-p", parent]), tree];
}
async function commitTree(project, tree, parents, message) {
  const signed = await gitFlag(project, "commit.gpgSign") === "true" ? ["-S"] : [];
  return (0, import_git.git)(project.root, [...commitArguments(tree, parents), ...signed], { input: `${message}
` });
}
function standInCommit(project, tree, parents) {
  return (0, import_git.git)(project.root, commitArguments(tree, parents), { input: "trial\n", env: STAND_IN });
}
async function clashOf(path, args, env = {}) {
  const result = await (0, import_git.tryGit)(path, [...import_scratch.TRIAL, ...args], { env });
  if (result.code === 0) return void 0;
  const conflicts = await (0, import_git.gitList)(path, ["diff", "-z", "--name-only", "--diff-filter=U"]);
  if (conflicts.length === 0) throw (0, import_git.gitFailure)(args, result);
  return { conflicts };
}
async function mergeTrees(project, ours, theirs) {
  const args = ["merge-tree", "--write-tree", "-z", "--name-only", "--no-messages", ours, theirs];
  const result = await (0, import_git.tryGit)(project.root, args);
  const [tree, ...conflicts] = result.stdout.split("\0").filter(Boolean);
  const named = ({ conflicts: conflicts2 }) => ({
    conflicts: [...new Set(conflicts2.map((file) => file.replace(/~(HEAD|[0-9a-f]{40,})$/, "")))]
  });
  if (tree && result.code <= 1) return result.code === 0 ? { tree } : named({ conflicts });
  if (result.code !== UNKNOWN_OPTION) throw (0, import_git.gitFailure)(args, result);
  return (0, import_scratch.withScratch)(project, ours, async (path) => {
    const clash = await clashOf(path, ["merge", "--quiet", "--no-commit", "--no-ff", theirs], STAND_IN);
    return clash ? named(clash) : { tree: await (0, import_git.git)(path, ["write-tree"]) };
  });
}
async function mergeCommits(project, commits, message) {
  let [commit] = commits;
  for (const next of commits.slice(1)) {
    if (await (0, import_git.isAncestor)(project.root, next, commit)) continue;
    if (await (0, import_git.isAncestor)(project.root, commit, next)) commit = next;
    else {
      const merged = await mergeTrees(project, commit, next);
      if ("conflicts" in merged) return merged;
      commit = await commitTree(project, merged.tree, [commit, next], message);
    }
  }
  return { commit };
}
module.exports = {
  clashOf: clashOf,
  commitTree: commitTree,
  gitFlag: gitFlag,
  mergeCommits: mergeCommits,
  mergeTrees: mergeTrees,
  standInCommit: standInCommit
};
