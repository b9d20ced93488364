"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_start_point = require("../lifecycle/start-point.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_project = require("../workspace/project.cjs");
var import_folder_lock = require("./folder-lock.cjs");
const NEVER_COMMITTED = [".env", ".env.local", ".env.*.local", ".envrc", "node_modules/", ".venv/"];
const DRAFT = ".herd-init";
async function commitAll(folder, { branch, ignore = [] }) {
  const gitDir = (0, import_node_path.join)(folder, DRAFT, ".git");
  const name = branch ?? ((await (0, import_git.tryGit)(folder, ["config", "init.defaultBranch"])).stdout.trim() || "main");
  await (0, import_git.git)(folder, ["init", "--quiet", `--initial-branch=${name}`, DRAFT]);
  (0, import_files.makeDir)((0, import_node_path.join)(gitDir, "info"));
  (0, import_node_fs.appendFileSync)((0, import_node_path.join)(gitDir, "info", "exclude"), `${[...NEVER_COMMITTED, ...ignore].join("\n")}
`);
  const here = [`--git-dir=${gitDir}`, "--work-tree=."];
  await (0, import_git.git)(folder, [...here, "add", "--all", "--", ".", `:(exclude)${DRAFT}`]);
  const hasIdentity = (await (0, import_git.tryGit)(folder, [...here, "var", "GIT_COMMITTER_IDENT"])).code === 0;
  const identity = hasIdentity ? [] : ["-c", "user.name=herd", "-c", "user.email=herd@localhost"];
  await (0, import_git.git)(folder, [
    ...identity,
    ...here,
    "commit",
    "--quiet",
    "--allow-empty",
    "--no-verify",
    "--message",
    "Start"
  ]);
  (0, import_node_fs.renameSync)(gitDir, (0, import_node_path.join)(folder, ".git"));
}
async function makeRepository(given, options = {}) {
  const folder = (0, import_files.realPath)(given);
  if (options.branch !== void 0) (0, import_start_point.checkBranchName)(options.branch);
  if ((0, import_paths.isInside)(folder, (0, import_files.realPath)((0, import_paths.home)())))
    throw new import_errors.HerdError(
      "refused",
      `${folder} holds your whole home, which herd will not commit.
Name a project's folder.`
    );
  (0, import_files.makeDir)(folder);
  await (0, import_folder_lock.withFolderLock)(folder, async () => {
    const clear = () => (0, import_node_fs.rmSync)((0, import_node_path.join)(folder, DRAFT), { recursive: true, force: true });
    try {
      clear();
      if (!(0, import_files.statIfPresent)((0, import_node_path.join)(folder, ".git"))) await commitAll(folder, options);
    } finally {
      clear();
    }
  });
  return (0, import_project.requireProjectAt)(folder);
}
module.exports = {
  makeRepository: makeRepository
};
