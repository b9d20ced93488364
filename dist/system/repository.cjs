"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("./errors.cjs");
var import_files = require("./files.cjs");
var import_git = require("./git.cjs");
var import_paths = require("./paths.cjs");
function readLine(path) {
  return (0, import_files.readIfPresent)(path)?.replace(/\r?\n$/, "");
}
function readRare(path) {
  return (0, import_node_fs.existsSync)(path) ? readLine(path) : void 0;
}
function gitDirIn(folder) {
  const entry = (0, import_paths.under)(folder, ".git");
  const stats = (0, import_files.ifPresent)(() => (0, import_node_fs.statSync)(entry, { throwIfNoEntry: false }));
  const linked = stats?.isFile() ? readLine(entry)?.replace(/^gitdir: /, "") : void 0;
  const gitDir = stats ? (0, import_node_path.resolve)(folder, linked ?? entry) : folder;
  if (!(0, import_files.statIfPresent)((0, import_paths.under)(gitDir, "HEAD"))) return void 0;
  return stats || (0, import_files.statIfPresent)((0, import_paths.under)(gitDir, "objects")) ? gitDir : void 0;
}
function ownCheckout(commonDir, foundIn) {
  const config = `${readLine((0, import_paths.under)(commonDir, "config"))}
${readRare((0, import_paths.under)(commonDir, "config.worktree"))}`;
  if (/^\s*bare\s*=\s*(true|yes|on|1)\s*$/im.test(config)) return void 0;
  if ((0, import_node_path.basename)(commonDir) === ".git") return (0, import_node_path.dirname)(commonDir);
  const configured = /^\s*worktree\s*=\s*"?(.+?)"?$/im.exec(config)?.[1];
  return configured ? (0, import_files.realPath)((0, import_node_path.resolve)(commonDir, configured)) : foundIn;
}
async function isTracked(folder) {
  const around = folder === (0, import_node_path.dirname)(folder) ? void 0 : await findRepository((0, import_node_path.dirname)(folder));
  const worktree = around && await worktreeAt(around, (0, import_node_path.dirname)(folder));
  if (!worktree) return false;
  return (await (0, import_git.tryGit)(worktree.path, [
    "--literal-pathspecs",
    "ls-files",
    "--error-unmatch",
    "--",
    (0, import_paths.under)(folder, "HEAD")
  ])).code === 0;
}
async function findRepository(start) {
  for (let folder = (0, import_files.realPath)(start); ; folder = (0, import_node_path.dirname)(folder)) {
    const gitDir = gitDirIn(folder);
    if (gitDir && !(gitDir === folder && await isTracked(folder))) {
      if ((0, import_node_fs.statSync)(gitDir).uid !== process.getuid?.()) await (0, import_git.git)(folder, ["rev-parse", "--git-dir"]);
      const shared = readRare((0, import_paths.under)(gitDir, "commondir"));
      const commonDir = (0, import_files.realPath)((0, import_node_path.resolve)(gitDir, shared ?? "."));
      return {
        commonDir,
        checkout: ownCheckout(commonDir, shared || gitDir === folder ? void 0 : folder)
      };
    }
    if (folder === (0, import_node_path.dirname)(folder)) return void 0;
  }
}
async function readSymbolicRef(gitDir, name) {
  const text = readLine((0, import_paths.under)(gitDir, name));
  if (text !== "ref: refs/heads/.invalid" && (text || !(0, import_files.statIfPresent)((0, import_paths.under)(gitDir, "reftable")))) {
    return text?.startsWith("ref: ") ? text.slice(5) : void 0;
  }
  return (await (0, import_git.tryGit)(gitDir, ["--git-dir=.", "symbolic-ref", "--quiet", name])).stdout.trim() || void 0;
}
function branchInProgress(gitDir) {
  const rebased = readLine((0, import_paths.under)(gitDir, "rebase-merge/head-name")) ?? readLine((0, import_paths.under)(gitDir, "rebase-apply/head-name"));
  const name = rebased ?? readLine((0, import_paths.under)(gitDir, "BISECT_START"));
  return name === "detached HEAD" || /^[0-9a-f]{40,}$/.test(name ?? "") ? void 0 : name;
}
async function describe(path, gitDir) {
  const head = await readSymbolicRef(gitDir, "HEAD");
  const branch = (head ?? branchInProgress(gitDir))?.replace(/^refs\/heads\//, "");
  return { path, gitDir, branch, detached: !head };
}
function linkedGitDirs(repository) {
  const folder = (0, import_paths.under)(repository.commonDir, "worktrees");
  return (0, import_files.listIfPresent)(folder).map((name) => (0, import_paths.under)(folder, name));
}
async function readWorktree(repository, gitDir) {
  if (gitDir === repository.commonDir) {
    return repository.checkout ? describe(repository.checkout, gitDir) : void 0;
  }
  const link = readLine((0, import_paths.under)(gitDir, "gitdir"));
  return link ? describe((0, import_node_path.dirname)((0, import_node_path.resolve)(gitDir, link)), gitDir) : void 0;
}
function isPresent(worktree) {
  return (0, import_files.statIfPresent)((0, import_paths.under)(worktree.path, ".git")) !== void 0;
}
async function listWorktrees(repository) {
  const found = [];
  for (const gitDir of [repository.commonDir, ...linkedGitDirs(repository)]) {
    const worktree = await readWorktree(repository, gitDir);
    if (worktree) found.push(worktree);
  }
  return found;
}
async function worktreeAt(repository, start) {
  for (let folder = (0, import_files.realPath)(start); folder !== (0, import_node_path.dirname)(folder); folder = (0, import_node_path.dirname)(folder)) {
    const gitDir = gitDirIn(folder);
    const real = gitDir && (0, import_files.realPath)(gitDir);
    if (real === repository.commonDir || real && (0, import_node_path.dirname)(real) === (0, import_paths.under)(repository.commonDir, "worktrees")) {
      return readWorktree(repository, real);
    }
  }
  return void 0;
}
function currentFolder() {
  const folder = (0, import_files.ifPresent)(() => process.cwd());
  if (folder) return folder;
  throw new import_errors.HerdError("usage", 'The current folder no longer exists.\n"cd" to another, or pass --project.');
}
module.exports = {
  currentFolder: currentFolder,
  findRepository: findRepository,
  isPresent: isPresent,
  listWorktrees: listWorktrees,
  readSymbolicRef: readSymbolicRef,
  readWorktree: readWorktree,
  worktreeAt: worktreeAt
};
