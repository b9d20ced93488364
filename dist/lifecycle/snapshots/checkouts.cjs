"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_bytes = require("../../system/bytes.cjs");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
const GITLINK = "160000";
async function gitAt({ path, gitDir }, args, options) {
  const result = await (0, import_git.tryGit)(path, [`--git-dir=${gitDir}`, `--work-tree=${path}`, ...args], options);
  if (result.code !== 0) throw (0, import_git.gitFailure)(args, result);
  return result.bytes.toString("latin1").split("\0").filter(Boolean);
}
function parseIndex(lines, prefix) {
  return lines.map((line) => ({
    name: prefix + line.slice(line.indexOf("	") + 1),
    mode: line.slice(2, 8),
    blob: line.slice(9, line.indexOf(" ", 9)),
    hidden: line[0] !== "H" && line[0] !== "M"
  }));
}
function parseStatus(lines, prefix) {
  const changes = lines.filter((line) => /^[1u]/.test(line));
  return {
    head: /^# branch\.oid (\w+)/.exec(lines[0] ?? "")?.[1],
    changed: new Set(changes.map((line) => prefix + line.replace(/^(1( [^ ]+){7}|u( [^ ]+){9}) /, ""))),
    untracked: lines.filter((line) => line[0] === "?").map((line) => prefix + line.slice(2)),
    staged: changes.some((line) => !/^1 \.[^A]/.test(line))
  };
}
const STATUS = [
  ...["status", "--porcelain=v2", "-z", "--branch", "--no-ahead-behind", "--no-renames"],
  // Spelt out, since the user's config may hide either. What is inside a submodule is asked of it.
  ...["--untracked-files=all", "--ignore-submodules=dirty"]
];
async function readCheckout(place, prefix) {
  const where = { path: place.path, gitDir: place.gitDir, prefix };
  try {
    const [status, index] = await Promise.all([
      gitAt(place, STATUS),
      gitAt(place, ["ls-files", "-z", "--stage", "-v"])
    ]);
    return { ...where, ...parseStatus(status, prefix), index: parseIndex(index, prefix) };
  } catch (error) {
    return { ...where, ...parseStatus([], prefix), index: [], problem: error.message };
  }
}
function submoduleAt(path) {
  const entry = (0, import_node_path.join)(path, ".git");
  const stats = (0, import_files.statIfPresent)(path)?.isDirectory() ? (0, import_files.statIfPresent)(entry) : void 0;
  const link = stats?.isFile() ? (0, import_node_fs.readFileSync)(entry, "utf8").replace(/^gitdir: |\r?\n$/g, "") : entry;
  return stats && { path, gitDir: (0, import_node_path.resolve)(path, link) };
}
async function readCheckouts(worktree) {
  const found = [await readCheckout(worktree, "")];
  for (const { index } of found) {
    for (const name of new Set(index.filter(({ mode }) => mode === GITLINK).map(({ name: name2 }) => name2))) {
      const place = submoduleAt((0, import_node_path.join)(worktree.path, (0, import_bytes.textOf)(name)));
      if (place) found.push(await readCheckout(place, `${name}/`));
    }
  }
  return found;
}
module.exports = {
  GITLINK: GITLINK,
  gitAt: gitAt,
  readCheckouts: readCheckouts
};
