"use strict";
var import_trial = require("../join/trial.cjs");
var import_errors = require("../system/errors.cjs");
var import_git = require("../system/git.cjs");
var import_base = require("../workspace/base.cjs");
const FETCH_TIMEOUT_MS = 12e4;
const MAX_SLUG = 40;
function branchFor({ id, title }, prefix) {
  const words = title.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().match(/[a-z0-9]+/g) ?? [];
  const slug = [id, ...words].join("-");
  return prefix + (slug.length > MAX_SLUG ? slug.slice(0, MAX_SLUG + 1).replace(/-[^-]*$/, "") : slug);
}
async function firstCommit(project, names) {
  for (const name of names) {
    const commit = name && await (0, import_git.resolveCommit)(project.root, name);
    if (commit) return commit;
  }
  return void 0;
}
async function baseCommit(project) {
  const base = await (0, import_base.baseBranch)(project);
  const commit = await firstCommit(project, [...base ? (0, import_base.baseRefs)(base) : [], project.config.base ?? "HEAD"]);
  if (commit) return commit;
  throw new import_errors.HerdError(
    "usage",
    `The base "${base}" has no commit for a task to start from.
Make one, or correct "base" in the config.`
  );
}
async function originsBase(project, reporter) {
  const base = await (0, import_base.baseBranch)(project);
  if (!base || (await (0, import_git.tryGit)(project.root, ["remote", "get-url", "origin"])).code !== 0) return void 0;
  const ref = `refs/remotes/origin/${base}`;
  const fetch = ["fetch", "--quiet", "origin", `+refs/heads/${base}:${ref}`];
  const options = { env: { GIT_TERMINAL_PROMPT: "0" }, timeoutMs: FETCH_TIMEOUT_MS };
  if ((await (0, import_git.tryGit)(project.root, fetch, options)).code !== 0)
    reporter.warn(`origin/${base} could not be fetched, so the task may lack its parents' work.`);
  return (0, import_git.resolveCommit)(project.root, ref);
}
async function parentCommits(project, parents, reporter) {
  const closedElsewhere = parents.some(({ issue, commit }) => issue && !commit);
  const commits = [closedElsewhere ? await originsBase(project, reporter) : void 0];
  for (const { branch, commit, joined } of parents)
    if (commit && !joined) commits.push(await firstCommit(project, [`refs/heads/${branch}`, commit]));
  return commits.flatMap((commit) => commit ?? []);
}
async function findTaskStart(project, task, parents, existing, reporter) {
  let commit = existing ?? await baseCommit(project);
  const toMerge = [];
  for (const parent of await parentCommits(project, parents, reporter)) {
    if (await (0, import_git.isAncestor)(project.root, parent, commit)) continue;
    const message = `Merge the work that task ${task.id} builds on`;
    const merged = existing ? void 0 : await (0, import_trial.mergeCommits)(project, [commit, parent], message);
    if (merged && "commit" in merged) commit = merged.commit;
    else toMerge.push(parent);
  }
  return { commit, toMerge };
}
module.exports = {
  branchFor: branchFor,
  findTaskStart: findTaskStart
};
