"use strict";
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_trial = require("./trial.cjs");
async function withTemporaryIndex(work) {
  const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)((0, import_node_os.tmpdir)(), "herd-index-"));
  try {
    return await work({ GIT_INDEX_FILE: (0, import_node_path.join)(folder, "index") });
  } finally {
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}
async function uncommittedFiles(path) {
  const status = [
    "status",
    "--porcelain",
    "-z",
    "--no-renames",
    "--untracked-files=all",
    "--ignore-submodules"
  ];
  return [...new Set((await (0, import_git.gitList)(path, status)).map((entry) => entry.slice(3)))];
}
function commitOfFiles({ project, path, gitDir }, head, files) {
  return withTemporaryIndex(async (env) => {
    const index = (0, import_files.statIfPresent)((0, import_node_path.join)(gitDir, "index"));
    if (index) {
      (0, import_node_fs.copyFileSync)((0, import_node_path.join)(gitDir, "index"), env.GIT_INDEX_FILE);
      (0, import_node_fs.utimesSync)(env.GIT_INDEX_FILE, index.atime, index.mtime);
    }
    const whole = ["-c", "core.splitIndex=false"];
    const input = files.join("\0");
    await (0, import_git.git)(path, [...whole, "update-index", "--add", "--remove", "--replace", "-z", "--stdin"], {
      env,
      input
    });
    return (0, import_trial.standInCommit)(project, await (0, import_git.git)(path, [...whole, "write-tree"], { env }), [head]);
  });
}
module.exports = {
  commitOfFiles: commitOfFiles,
  uncommittedFiles: uncommittedFiles,
  withTemporaryIndex: withTemporaryIndex
};
