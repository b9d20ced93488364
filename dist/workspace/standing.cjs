"use strict";
var import_node_path = require("node:path");
var import_choose = require("../ports/choose.cjs");
var import_concurrency = require("../system/concurrency.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_log = require("../system/log.cjs");
var import_store = require("../system/store.cjs");
var import_base = require("./base.cjs");
const FORMAT = { version: 1, empty: () => ({ against: "", tips: {} }) };
const CACHED_TIPS = 2e3;
const UNBORN = { ahead: 0, behind: 0, unpushed: 0, merged: false };
async function readRefs(project) {
  const base = await (0, import_base.baseBranch)(project);
  const tips = await (0, import_git.listRefs)(project.root, ["refs/heads", "refs/remotes"]);
  const branches = base ? (0, import_base.baseRefs)(base).flatMap((ref) => tips.get(ref) ?? []) : [];
  const other = base && branches.length === 0 ? await (0, import_git.resolveCommit)(project.root, base) : void 0;
  const remotes = [...tips].filter(([ref]) => ref.startsWith("refs/remotes/")).map(([, tip]) => tip);
  return { base, tips, bases: other ? [other] : [...new Set(branches)], remotes: [...new Set(remotes)] };
}
function orLogged(useCache) {
  try {
    return useCache();
  } catch (error) {
    (0, import_log.log)("warn", `The cache of branch comparisons was passed over: ${error}`);
    return void 0;
  }
}
async function compare(project, tips, refs) {
  const file = (0, import_node_path.join)(project.store, "comparisons.json");
  const against = `${refs.bases.join(" ")} ${(0, import_choose.fnv1a)(refs.remotes.join(""))}`;
  const cache = orLogged(() => (0, import_store.readStored)(file, FORMAT));
  const known = cache?.against === against ? cache.tips : {};
  const unknown = [...new Set(tips)].filter((tip) => !known[tip]);
  if (unknown.length === 0) return known;
  const { compareTips } = await Promise.resolve().then(() => require("./history/compare.cjs"));
  const together = async (some) => {
    try {
      return [...await compareTips(project.root, some, refs.bases, refs.remotes)];
    } catch (error) {
      if (some.length > 1) return (await (0, import_concurrency.mapLimited)(some, 2, (tip) => together([tip]))).flat();
      (0, import_log.log)("warn", `${some[0]} could not be compared with the base: ${error}`);
      return [];
    }
  };
  const all = Object.fromEntries([
    ...Object.entries(known).slice(-CACHED_TIPS),
    ...await together(unknown)
  ]);
  if (cache) orLogged(() => (0, import_store.writeStored)(file, FORMAT, { against, tips: all }));
  return all;
}
async function readReflog({ commonDir, root }, branch) {
  const ref = `refs/heads/${branch}`;
  if (!(0, import_files.statIfPresent)((0, import_node_path.join)(commonDir, "reftable"))) return (0, import_files.readIfPresent)((0, import_node_path.join)(commonDir, "logs", ref));
  const args = ["log", "--walk-reflogs", "--no-show-signature", "--format=0 %H %x09%gs", ref, "--"];
  return (await (0, import_git.tryGit)(root, args)).stdout.split("\n").reverse().join("\n");
}
function showsOwnCommits(reflog) {
  const own = /* @__PURE__ */ new Set();
  let hasOwn = false;
  for (const [, commit = "", action = ""] of reflog.matchAll(/^\w+ (\w+) [^\t\n]*\t(.*)$/gm)) {
    if (/^(reset|branch):/.test(action)) hasOwn = own.has(commit);
    else if (/^(commit|cherry-pick|revert|am|herd)\b/.test(action)) hasOwn = true;
    if (hasOwn) own.add(commit);
  }
  return hasOwn;
}
async function hasOwnCommits(workspace, tip, { inBase }, refs) {
  const { project, branch, record } = workspace;
  const isPublished = refs.tips.get(`refs/remotes/origin/${branch}`) === tip;
  if (tip === record.startedAt) return isPublished && inBase !== "line";
  if (inBase !== "line") return true;
  const reflog = await readReflog(project, branch);
  return reflog ? showsOwnCommits(reflog) : record.startedAt !== void 0;
}
async function standings(workspaces) {
  const project = workspaces[0]?.project;
  if (!project) return [];
  const refs = await readRefs(project);
  const tips = await (0, import_concurrency.mapLimited)(
    workspaces,
    2,
    async ({ detached, branch, gitDir }) => detached ? (0, import_git.resolveCommit)(gitDir, "HEAD") : refs.tips.get(`refs/heads/${branch}`)
  );
  const comparisons = await compare(
    project,
    tips.flatMap((tip) => tip ?? []),
    refs
  );
  return (0, import_concurrency.mapLimited)([...workspaces.entries()], 2, async ([at, workspace]) => {
    const tip = tips[at];
    if (!tip) return UNBORN;
    const found = comparisons[tip];
    if (!found) return void 0;
    const { ahead, behind, unpushed, unpushedInAll, inBase } = found;
    if (workspace.branch === refs.base) return { ahead, behind, unpushed: unpushedInAll, merged: false };
    const merged = inBase !== null && await hasOwnCommits(workspace, tip, found, refs);
    return { ahead, behind, unpushed, merged };
  });
}
async function isInBase(project, commit) {
  return !!(await compare(project, [commit], await readRefs(project)))[commit]?.inBase;
}
module.exports = {
  isInBase: isInBase,
  standings: standings
};
