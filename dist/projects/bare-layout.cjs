"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_repository = require("../system/repository.cjs");
var import_under_way = require("../system/under-way.cjs");
var import_base = require("../workspace/base.cjs");
var import_names = require("../workspace/names.cjs");
var import_panes = require("../workspace/panes.cjs");
const OBSTACLES = {
  "index.lock": [
    "git is at work there, or left .git/index.lock behind",
    "Let it finish, or delete that file."
  ],
  reftable: ["it keeps its refs in a reftable", 'Run "git refs migrate --ref-format=files" first.']
};
function cannotConvert(folder, cause, fix) {
  return new import_errors.HerdError("refused", `${(0, import_paths.shortPath)(folder)} was left as it is: ${cause}.
${fix}`);
}
async function checkConvertible({ folder, commonDir }) {
  const isElsewhere = !(0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".git"))?.isDirectory() || (await (0, import_git.tryGit)(folder, ["config", "core.worktree"])).code === 0;
  if (isElsewhere)
    throw cannotConvert(
      folder,
      "it is no checkout with a .git folder of its own",
      'Use "herd clone --bare" on it.'
    );
  for (const [name, [cause, fix]] of Object.entries(OBSTACLES))
    if ((0, import_files.statIfPresent)((0, import_node_path.join)(commonDir, name))) throw cannotConvert(folder, cause, fix);
  const underWay = (0, import_under_way.workUnderWay)(commonDir);
  if (underWay) throw cannotConvert(folder, `a ${underWay.work} is under way`, `${underWay.fix} first.`);
  if ((await (0, import_panes.listPanes)()).some(({ project }) => project === commonDir))
    throw cannotConvert(folder, "some of its workspaces are open", 'Run "herd close --all" first.');
}
async function defaultBranch(project, current, asked) {
  const { folder, config } = project;
  const origin = await (0, import_base.originsBranch)(project);
  for (const name of asked === void 0 ? [config.base, origin, "main", "master", current] : [asked]) {
    if (!name) continue;
    const exists = name === current || await (0, import_git.resolveCommit)(folder, `refs/heads/${name}`) || await (0, import_git.resolveCommit)(folder, `refs/remotes/origin/${name}`);
    if (exists) return name;
  }
  throw new import_errors.HerdError(
    "usage",
    `${project.name} has no branch "${asked}".
Give --main a branch that exists.`
  );
}
async function chooseLayout(project, scratch, asked) {
  const { folder, commonDir } = project;
  await checkConvertible(project);
  const worktrees = await (0, import_repository.listWorktrees)(project);
  const branch = worktrees[0]?.branch;
  if (!branch)
    throw cannotConvert(folder, "its HEAD is detached", 'Put it on a branch with "git switch" first.');
  const main = await defaultBranch(project, branch, asked);
  const taken = new Set((0, import_files.listIfPresent)((0, import_node_path.join)(commonDir, "worktrees")).map((name) => name.toLowerCase()));
  const place = (of) => {
    const name = (0, import_names.firstFree)((0, import_names.slugOf)(of), (candidate) => taken.has(candidate.toLowerCase()));
    taken.add(name.toLowerCase());
    return { branch: of, name };
  };
  const extra = worktrees.some((worktree) => worktree.branch === main) ? void 0 : place(main);
  return { folder, scratch, main, extra, current: place(branch) };
}
module.exports = {
  cannotConvert: cannotConvert,
  chooseLayout: chooseLayout
};
