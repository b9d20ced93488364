"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_lock = require("../system/lock.cjs");
var import_log = require("../system/log.cjs");
var import_paths = require("../system/paths.cjs");
var import_records = require("../workspace/records.cjs");
const TRIAL = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=",
  "core.sparseCheckout=false",
  "submodule.recurse=false",
  "rerere.enabled=false",
  "gc.auto=0",
  "maintenance.auto=false"
].flatMap((setting) => ["-c", setting]);
const gitDirs = (project) => (0, import_node_path.join)(project.store, "scratch");
const filesOf = (id) => (0, import_node_path.join)((0, import_paths.stateDir)(), "scratch", id);
function discard(project, id) {
  try {
    for (const folder of [filesOf(id), (0, import_node_path.join)(gitDirs(project), id)])
      (0, import_node_fs.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    (0, import_log.log)("warn", `${filesOf(id)} was not cleared: ${error}`, { project: project.commonDir });
  }
}
function sweepScratch(project) {
  for (const id of new Set((0, import_files.listIfPresent)(gitDirs(project)).map((name) => name.replace(/\..*/, "")))) {
    const release = (0, import_lock.tryLock)((0, import_node_path.join)(gitDirs(project), `${id}.lock`));
    if (!release) continue;
    discard(project, id);
    release();
  }
}
async function withScratch(project, commit, work) {
  sweepScratch(project);
  const id = (0, import_records.newId)();
  const gitDir = (0, import_node_path.join)(gitDirs(project), id);
  const path = (0, import_files.realPath)((0, import_node_path.join)(filesOf(id), (0, import_node_path.basename)(project.root)));
  const release = (0, import_lock.tryLock)(`${gitDir}.lock`);
  try {
    (0, import_files.replaceFile)((0, import_node_path.join)(gitDir, "commondir"), `${project.commonDir}
`);
    (0, import_files.replaceFile)((0, import_node_path.join)(gitDir, "HEAD"), `${commit}
`);
    if ((0, import_files.statIfPresent)((0, import_node_path.join)(project.commonDir, "reftable"))) (0, import_files.makePrivateDir)((0, import_node_path.join)(gitDir, "reftable"));
    (0, import_files.replaceFile)((0, import_node_path.join)(path, ".git"), `gitdir: ${gitDir}
`);
    await (0, import_git.git)(path, [...TRIAL, "checkout", "--quiet", "--force", "--detach", commit]);
    return await work(path);
  } finally {
    discard(project, id);
    release?.();
  }
}
module.exports = {
  TRIAL: TRIAL,
  sweepScratch: sweepScratch,
  withScratch: withScratch
};
