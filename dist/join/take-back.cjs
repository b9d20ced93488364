"use strict";
var import_node_path = require("node:path");
var import_half_made = require("../lifecycle/half-made.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_target = require("./target.cjs");
var import_working_tree = require("./working-tree.cjs");
function differingFrom(path, commit) {
  return (0, import_working_tree.withTemporaryIndex)(async (env) => {
    await (0, import_git.git)(path, ["read-tree", commit], { env });
    await (0, import_git.tryGit)(path, ["update-index", "-q", "--refresh"], { env });
    return new Set(await (0, import_git.gitList)(path, ["diff-files", "-z", "--name-only"], { env }));
  });
}
async function writtenBy(checkout, move) {
  const { path } = checkout;
  const edited = new Set(await (0, import_working_tree.uncommittedFiles)(path));
  const deleted = new Set(await (0, import_target.changedBy)(checkout, move, "D"));
  const differing = await differingFrom(path, move.to);
  const written = [];
  for (const file of (await (0, import_target.changedBy)(checkout, move)).filter((name) => edited.has(name))) {
    const isGone = (0, import_files.statIfPresent)((0, import_node_path.join)(path, file))?.isDirectory() ?? true;
    if (isGone || !deleted.has(file) && (!differing.has(file) || await (0, import_half_made.isCutShort)(path, file, move.to)))
      written.push(file);
  }
  return written;
}
async function takeBack(project, move) {
  const checkout = await (0, import_target.checkoutOf)(project, move.branch);
  if (!checkout || await (0, import_target.tipOf)(project, move.branch) !== move.from) return;
  const input = (await writtenBy(checkout, move)).join("\0");
  if (!input) return;
  await (0, import_git.git)(checkout.path, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { input });
  const restore = ["restore", "--staged", "--worktree", `--source=${move.from}`];
  await (0, import_git.git)(
    checkout.path,
    ["--literal-pathspecs", ...restore, "--pathspec-from-file=-", "--pathspec-file-nul"],
    { input }
  );
}
module.exports = {
  takeBack: takeBack
};
