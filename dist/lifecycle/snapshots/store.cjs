"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../../system/errors.cjs");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_store = require("../../system/store.cjs");
var import_records = require("../../workspace/records.cjs");
const DAY_MS = 24 * 60 * 6e4;
const SNAPSHOT = {
  version: 1,
  empty: () => ({ id: "", branch: "", path: "", admin: "", time: 0, state: "", record: {}, ports: {} })
};
const CONTENTS = {
  version: 1,
  empty: () => ({ folders: [], files: [], absent: [], checkouts: [] })
};
const refsOf = (id) => `refs/herd/snapshots/${id}`;
function snapshotPath(project, id, ...parts) {
  return (0, import_node_path.join)(project.store, "snapshots", id, ...parts);
}
function writeSnapshot(project, snapshot) {
  (0, import_store.writeStored)(snapshotPath(project, snapshot.id, "snapshot.json"), SNAPSHOT, snapshot);
}
function writeContents(project, id, contents) {
  (0, import_store.writeStored)(snapshotPath(project, id, "contents.json"), CONTENTS, contents);
}
function readContents(project, id) {
  const file = snapshotPath(project, id, "contents.json");
  const contents = (0, import_store.readStored)(file, CONTENTS);
  if (contents.folders.length > 0) return contents;
  throw new import_errors.HerdError("failed", `${file} is missing.
The saved files are in the folder "files" beside it.`);
}
function readSnapshot(project, id) {
  const snapshot = (0, import_store.readStored)(snapshotPath(project, id, "snapshot.json"), SNAPSHOT);
  const isDraft = snapshot.state === "removing" && isInPlace(project, snapshot.record);
  return snapshot.id === id && !isDraft ? snapshot : void 0;
}
function isInPlace({ commonDir }, record) {
  return (0, import_records.isCurrent)(commonDir, record) && (0, import_files.statIfPresent)((0, import_node_path.join)(record.path, ".git")) !== void 0;
}
function snapshotIds(project) {
  return (0, import_files.listIfPresent)(snapshotPath(project, "")).filter((name) => /^\w+$/.test(name));
}
function listSnapshots(project, warn) {
  const read = (id) => {
    try {
      return readSnapshot(project, id) ?? [];
    } catch (error) {
      if (!(error instanceof import_errors.HerdError)) throw error;
      warn(error.message);
      return [];
    }
  };
  return snapshotIds(project).flatMap(read).sort((a, b) => b.time - a.time);
}
async function dropSnapshot(project, id) {
  (0, import_files.removeIfPresent)(snapshotPath(project, id, "snapshot.json"));
  const refs = (0, import_node_path.join)(project.commonDir, refsOf(id));
  for (const name of (0, import_files.listIfPresent)(refs)) if (name.endsWith(".lock")) (0, import_files.removeIfPresent)((0, import_node_path.join)(refs, name));
  const deletions = await (0, import_git.git)(project.root, ["for-each-ref", "--format=delete %(refname)", refsOf(id)]);
  if (deletions) await (0, import_git.git)(project.root, ["update-ref", "--stdin"], { input: `${deletions}
` });
  (0, import_node_fs.rmSync)(snapshotPath(project, id), { recursive: true, force: true });
}
function expiryOf(project, time) {
  return time + project.config.snapshots.keep_days * DAY_MS;
}
function expiredSnapshots(project) {
  return snapshotIds(project).filter(
    (id) => expiryOf(project, (0, import_files.statIfPresent)(snapshotPath(project, id))?.mtimeMs ?? Date.now()) < Date.now()
  );
}
module.exports = {
  dropSnapshot: dropSnapshot,
  expiredSnapshots: expiredSnapshots,
  expiryOf: expiryOf,
  isInPlace: isInPlace,
  listSnapshots: listSnapshots,
  readContents: readContents,
  readSnapshot: readSnapshot,
  refsOf: refsOf,
  snapshotPath: snapshotPath,
  writeContents: writeContents,
  writeSnapshot: writeSnapshot
};
