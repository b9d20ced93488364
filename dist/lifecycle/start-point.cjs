"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_refs = require("../system/refs.cjs");
var import_base = require("../workspace/base.cjs");
var import_names = require("../workspace/names.cjs");
const LOCAL = "refs/heads/";
function relatedRefs(project, branch, base) {
  const parts = branch.split("/");
  const parents = parts.slice(0, -1).map((_, at) => `refs/head[s]/${parts.slice(0, at + 1).join("/")}`);
  const patterns = [LOCAL + branch, ...parents, `refs/remotes/*/${branch}`, ...base ? (0, import_base.baseRefs)(base) : []];
  return (0, import_git.listRefs)(project.root, patterns);
}
function checkNoClash(branch, refs) {
  const ref = LOCAL + branch;
  const clash = [...refs.keys()].find((other) => other.startsWith(`${ref}/`) || ref.startsWith(`${other}/`));
  if (!clash) return;
  throw new import_errors.HerdError(
    "usage",
    `git cannot have a branch "${branch}" beside "${clash.slice(LOCAL.length)}": one would be the other's folder.
Choose another name.`
  );
}
async function checkNoCaseTwin({ root, commonDir }, branch) {
  if (!/^\s*ignorecase\s*=\s*true/im.test((0, import_files.readIfPresent)((0, import_node_path.join)(commonDir, "config")) ?? "")) return;
  const parts = branch.split("/");
  const isTwin = (other) => {
    const theirs = other.split("/");
    const at = parts.findIndex((part, level) => part !== theirs[level]);
    return at >= 0 && parts[at]?.toLowerCase() === theirs[at]?.toLowerCase();
  };
  const listing = await (0, import_git.git)(root, ["for-each-ref", "--format=%(refname:lstrip=2)", LOCAL]);
  const twin = listing.split("\n").find(isTwin);
  if (!twin) return;
  throw new import_errors.HerdError(
    "usage",
    `git cannot have a branch "${branch}" beside "${twin}": this disk ignores case.
Use the same case, or choose another name.`
  );
}
function remoteStart(branch, refs) {
  const remotes = [...refs].filter(([ref2]) => /^refs\/remotes\/[^/]+\/(.*)/.exec(ref2)?.[1] === branch);
  const [ref, commit] = remotes.find(([name]) => name.startsWith("refs/remotes/origin/")) ?? remotes[0] ?? [];
  if (!ref || !commit) return void 0;
  if (remotes.length === 1 || ref.startsWith("refs/remotes/origin/")) return { kind: "remote", ref, commit };
  const names = remotes.map(([name]) => name.replace("refs/remotes/", ""));
  throw new import_errors.HerdError("usage", `"${branch}" could be ${names.join(" or ")}.
Choose one with --from.`);
}
async function baseCommit(project, base, refs) {
  const configured = project.config.base;
  const listed = base && (0, import_base.baseRefs)(base).map((ref) => refs.get(ref)).find(Boolean);
  const commit = listed || await (0, import_git.resolveCommit)(project.root, configured ?? "HEAD");
  if (commit) return commit;
  throw new import_errors.HerdError(
    "usage",
    configured ? `The base "${configured}" is no branch of ${project.name}.
Fetch it, or correct "base" ("herd config" shows where it is set).` : `${project.name} has no commit yet, and a worktree needs one to start from.
Make one: git commit --allow-empty -m "Start"`
  );
}
function checkBranchName(branch) {
  const problem = (0, import_names.branchProblem)(branch);
  if (!problem) return;
  const tidy = branch.trim().replace(/\s+/g, "-");
  const hint = (0, import_names.branchProblem)(tidy) ? "Choose another name." : `Try "${tidy}".`;
  throw new import_errors.HerdError("usage", `"${branch}" cannot be a branch name: ${problem}.
${hint}`);
}
async function resolveFrom({ root }, from) {
  return await (0, import_git.resolveCommit)(root, from) ?? (0, import_git.resolveCommit)(root, `origin/${from}`);
}
async function findStartPoint(project, branch, from) {
  const base = await (0, import_base.baseBranch)(project);
  const plain = from === void 0 && base && !(0, import_names.branchProblem)(base) && (0, import_refs.baseOfUnusedName)(project.commonDir, branch, base);
  const refs = plain ? /* @__PURE__ */ new Map([[LOCAL + base, plain]]) : await relatedRefs(project, branch, base);
  if (refs.has(LOCAL + branch)) return { kind: "local" };
  checkNoClash(branch, refs);
  await checkNoCaseTwin(project, branch);
  if (from === void 0)
    return remoteStart(branch, refs) ?? { kind: "new", commit: await baseCommit(project, base, refs) };
  const commit = await resolveFrom(project, from);
  if (!commit)
    throw new import_errors.HerdError(
      "usage",
      `"${from}" is no branch, tag or commit of ${project.name}.
Check the name, or "git fetch" first.`
    );
  return { kind: "new", commit };
}
module.exports = {
  checkBranchName: checkBranchName,
  findStartPoint: findStartPoint,
  resolveFrom: resolveFrom
};
