"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_bytes = require("../../system/bytes.cjs");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_paths = require("../../system/paths.cjs");
var import_ports = require("../../workspace/ports.cjs");
var import_anchors = require("./anchors.cjs");
var import_checkouts = require("./checkouts.cjs");
var import_names = require("./names.cjs");
var import_store = require("./store.cjs");
function copyPrivately(from, to) {
  (0, import_node_fs.copyFileSync)(from, to, import_node_fs.constants.COPYFILE_FICLONE);
  (0, import_node_fs.chmodSync)(to, 384);
}
function saveFile(worktree, folder, { name, stats, blob }) {
  const file = { name, mode: stats.mode & 4095, mtimeMs: stats.mtimeMs };
  if (blob) return { ...file, blob };
  if (stats.isSymbolicLink()) return { ...file, link: (0, import_node_fs.readlinkSync)((0, import_names.pathOf)(worktree, name), "latin1") };
  (0, import_files.makePrivateDir)((0, import_names.pathOf)(folder, (0, import_names.parentOf)(name)));
  copyPrivately((0, import_names.pathOf)(worktree, name), (0, import_names.pathOf)(folder, name));
  return file;
}
function saveContents({ project, id, path, gitDir }, { tree, checkouts }, { folders, files }) {
  const entries = checkouts.flatMap(({ index }) => index);
  return {
    folders: folders.map(({ name, stats }) => [name, stats.mode & 4095]),
    files: files.map((file) => saveFile(path, (0, import_store.snapshotPath)(project, id, "files"), file)),
    absent: entries.filter(({ name, mode }) => mode !== import_checkouts.GITLINK && !tree.files.has(name)).map(({ name }) => name),
    checkouts: checkouts.filter(({ problem }) => !problem).map((at) => ({
      prefix: at.prefix,
      gitDir: (0, import_paths.isInside)(gitDir, at.gitDir) ? (0, import_node_path.relative)(gitDir, at.gitDir) : null
    }))
  };
}
async function branchSettings({ project, branch }) {
  const section = `[branch "${branch.replaceAll('"', '\\"')}"]`;
  if (!(0, import_files.readIfPresent)((0, import_node_path.join)(project.commonDir, "config"))?.includes(section)) return [];
  const entries = await (0, import_git.gitList)(project.root, ["config", "--local", "--list", "-z"]);
  return entries.flatMap((entry) => {
    const [, name, key = "", value = "true"] = /^branch\.([^\n]*)\.([^.\n]+)(?:\n(.*))?$/s.exec(entry) ?? [];
    return name === branch ? [[key, value]] : [];
  });
}
async function saveSnapshot(workspace, survey, look, facts) {
  const { project, id, branch, path, gitDir, detached, record } = workspace;
  if ((0, import_files.statIfPresent)((0, import_store.snapshotPath)(project, id))) await (0, import_store.dropSnapshot)(project, id);
  const spare = (0, import_store.snapshotPath)(project, id, "spare-git");
  (0, import_files.makePrivateDir)(spare);
  for (const name of ["HEAD", "commondir", "index"])
    (0, import_files.ifPresent)(() => copyPrivately((0, import_node_path.join)(gitDir, name), (0, import_node_path.join)(spare, name)));
  for (const name of (0, import_files.listIfPresent)((0, import_node_path.join)(gitDir, "reftable")).filter((table) => !table.endsWith(".lock"))) {
    (0, import_files.makePrivateDir)((0, import_node_path.join)(spare, "reftable"));
    (0, import_files.ifPresent)(() => copyPrivately((0, import_node_path.join)(gitDir, "reftable", name), (0, import_node_path.join)(spare, "reftable", name)));
  }
  const reflog = (0, import_store.snapshotPath)(project, id, "reflog");
  if (facts.deletesBranch)
    (0, import_files.ifPresent)(() => copyPrivately((0, import_node_path.join)(project.commonDir, "logs/refs/heads", branch), reflog));
  (0, import_store.writeContents)(project, id, saveContents(workspace, survey, look));
  const [settings] = await Promise.all([
    facts.deletesBranch ? branchSettings(workspace) : [],
    (0, import_anchors.anchorObjects)(id, survey.checkouts[0], facts.tip, { index: (0, import_node_path.join)(spare, "index"), reflog })
  ]);
  const snapshot = {
    ...{ id, branch, path, admin: record.admin ?? "", time: Date.now(), state: "removing" },
    ...{ record, ports: (0, import_ports.heldPorts)(workspace), detached, settings, ...facts },
    bytes: look.files.reduce((sum, { stats, blob }) => sum + (blob ? 0 : stats.size), 0),
    skipped: survey.tree.skipped.map(import_bytes.textOf)
  };
  (0, import_store.writeSnapshot)(project, snapshot);
  return snapshot;
}
module.exports = {
  saveSnapshot: saveSnapshot
};
