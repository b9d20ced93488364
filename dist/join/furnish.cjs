"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_destination = require("../lifecycle/destination.cjs");
var import_rebuilt_folders = require("../lifecycle/rebuilt-folders.cjs");
var import_venv = require("../lifecycle/venv.cjs");
var import_copy_tree = require("../system/copy-tree.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_repository = require("../system/repository.cjs");
var import_placed = require("../workspace/placed.cjs");
var import_scratch = require("./scratch.cjs");
const LARGEST_COPY_KB = 256 * 1024;
async function ignoredIn(checkout) {
  const listed = await (0, import_git.gitList)(checkout, [
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory"
  ]);
  return listed.map((name) => name.replace(/\/$/, ""));
}
async function isLarge(path) {
  const stats = (0, import_files.statIfPresent)(path);
  const kilobytes = stats?.isDirectory() ? Number.parseInt((await (0, import_process.run)("du", ["-sk", path])).stdout, 10) : (stats?.size ?? 0) / 1024;
  return kilobytes > LARGEST_COPY_KB;
}
async function bring(checkout, name, scratch, isDependency) {
  const from = (0, import_node_path.join)(checkout, name);
  const stats = (0, import_files.statIfPresent)(from);
  if (!stats || stats.isSocket() || stats.isFIFO() || (0, import_files.statIfPresent)((0, import_node_path.join)(scratch, name))) return;
  const to = (0, import_destination.destinationIn)(scratch, name);
  if (!isDependency && await isLarge(from)) return (0, import_node_fs.symlinkSync)(from, to);
  await (0, import_copy_tree.copyEntries)((0, import_node_path.dirname)(from), [(0, import_node_path.basename)(from)], (0, import_node_path.dirname)(to));
  if (stats.isDirectory()) (0, import_venv.relocateVenv)(to, [from, to], [checkout, scratch]);
}
async function bringSubmodules(checkouts, scratch) {
  if (!(0, import_files.statIfPresent)((0, import_node_path.join)(scratch, ".gitmodules"))) return;
  for (const entry of await (0, import_git.gitList)(scratch, ["ls-files", "-z", "--stage"])) {
    const [, commit, name] = /^160000 (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    if (!commit || !name) continue;
    const copies = checkouts.map((path) => (0, import_node_path.join)(path, name)).filter((path) => (0, import_files.statIfPresent)((0, import_node_path.join)(path, ".git")));
    for (const copy of copies) {
      if (!await (0, import_git.resolveCommit)(copy, commit)) continue;
      const path = (0, import_node_path.join)(scratch, name);
      await (0, import_git.git)(scratch, [...import_scratch.TRIAL, "clone", "--quiet", "--shared", "--no-checkout", "--", copy, path]);
      await (0, import_git.git)(path, [...import_scratch.TRIAL, "checkout", "--quiet", "--detach", commit]);
      await bringSubmodules(copies, path);
      break;
    }
  }
}
async function furnish(source, scratch) {
  const { project } = source;
  const cloned = project.config.clone.map((path) => (0, import_node_path.normalize)(path).replace(/\/$/, ""));
  const isDependency = (name) => import_rebuilt_folders.DEPENDENCY_FOLDERS.includes((0, import_node_path.basename)(name)) || cloned.includes(name);
  const worktrees = (await (0, import_repository.listWorktrees)(project)).map(({ path }) => path);
  await bringSubmodules([source.path, ...worktrees], scratch);
  for (const name of [...await ignoredIn(source.path), ...(0, import_placed.readPlaced)(source).keys()]) {
    const holdsWorktree = worktrees.some((path) => (0, import_paths.isInside)((0, import_node_path.join)(source.path, name), path));
    const isBuilt = import_rebuilt_folders.BUILD_FOLDERS.includes((0, import_node_path.basename)(name)) && !isDependency(name);
    if (!holdsWorktree && !isBuilt) await bring(source.path, name, scratch, isDependency(name));
  }
  if (source.main || !worktrees.includes(project.root)) return;
  for (const name of (await ignoredIn(project.root)).filter(isDependency))
    await bring(project.root, name, scratch, true);
}
module.exports = {
  furnish: furnish
};
