"use strict";
var import_node_path = require("node:path");
var import_bytes = require("../system/bytes.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_repository = require("../system/repository.cjs");
var import_base = require("../workspace/base.cjs");
var import_placed = require("../workspace/placed.cjs");
var import_survey = require("./snapshots/survey.cjs");
async function isBranchNeeded(project, branch, ownPath) {
  return [branch, `origin/${branch}`].includes(await (0, import_base.baseBranch)(project) ?? "") || await (0, import_base.originsBranch)(project) === branch || await (0, import_repository.readSymbolicRef)(project.commonDir, "HEAD") === `refs/heads/${branch}` || (await (0, import_repository.listWorktrees)(project)).some((other) => other.branch === branch && other.path !== ownPath);
}
async function lonelyCommits(workspace, deletesBranch, joined) {
  const { project, path, branch, detached } = workspace;
  const own = deletesBranch ? [`refs/heads/${branch}`] : [];
  const others = [...deletesBranch ? [`--exclude=${branch}`] : [], "--branches", "--remotes", "--tags"];
  const args = [
    "rev-list",
    "--ignore-missing",
    "HEAD",
    ...own,
    "--not",
    ...others,
    ...joined ? [joined] : []
  ];
  const commits = (await (0, import_git.git)(path, [...args, "--"])).split("\n").filter(Boolean);
  if (commits.length === 0) return 0;
  const { isInBase } = await Promise.resolve().then(() => require("../workspace/standing.cjs"));
  for (const name of detached ? ["HEAD", ...own] : ["HEAD"]) {
    const tip = await (0, import_git.resolveCommit)(path, name);
    if (tip && commits.includes(tip) && !await isInBase(project, tip)) return commits.length;
  }
  return 0;
}
async function unpushedSubmodules(submodules) {
  const found = [];
  for (const { path, prefix, problem } of submodules) {
    if (!problem && await (0, import_git.git)(path, ["rev-list", "-1", "--all", "--not", "--remotes", "--tags"]))
      found.push((0, import_bytes.textOf)(prefix.slice(0, -1)));
  }
  return found;
}
async function inspect(workspace, options) {
  const { project, branch, path, detached, record } = workspace;
  const deletesBranch = !options.keepBranch && (!detached || record.made) && !await isBranchNeeded(project, branch, path);
  const placed = await (0, import_placed.checkPlaced)(workspace);
  const [found, commits] = await Promise.all([
    (0, import_survey.survey)(workspace, [...placed.edited]),
    lonelyCommits(workspace, deletesBranch, options.joined)
  ]);
  const [own, ...submodules] = found.checkouts;
  const untracked = found.checkouts.flatMap((checkout) => checkout.untracked.map(import_bytes.textOf));
  const indexed = new Set(placed.edited.size > 0 ? own.index.map(({ name }) => (0, import_bytes.textOf)(name)) : []);
  const edited = [...placed.edited].filter((name) => !indexed.has(name));
  const tooLarge = found.tooLarge.map(({ name, stats }) => ({ name: (0, import_bytes.textOf)(name), bytes: stats.size }));
  const unsaved = {
    changed: [...[...found.changed].map(import_bytes.textOf), ...edited],
    untracked: untracked.filter((name) => !placed.unchanged.has(name) && !placed.edited.has(name)),
    commits,
    submodules: await unpushedSubmodules(submodules),
    problems: found.checkouts.flatMap(({ problem }) => problem ?? []),
    lost: [
      ...tooLarge.sort((a, b) => b.bytes - a.bytes),
      ...found.unreadable.map((name) => ({ name: (0, import_bytes.textOf)(name) }))
    ]
  };
  const tip = !detached && own.head || await (0, import_git.resolveCommit)(path, `refs/heads/${branch}`);
  return { survey: found, unsaved, tip, deletesBranch: deletesBranch && tip !== void 0 };
}
async function unsavedWork(workspace, options = {}) {
  return (await inspect(workspace, options)).unsaved;
}
function hasContainerFolder({ folder }) {
  return (0, import_files.statIfPresent)((0, import_node_path.join)(folder, "container")) !== void 0;
}
module.exports = {
  hasContainerFolder: hasContainerFolder,
  inspect: inspect,
  isBranchNeeded: isBranchNeeded,
  unsavedWork: unsavedWork
};
