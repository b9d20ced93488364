"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_store = require("../system/store.cjs");
const FORMAT = { version: 1, empty: () => ({ files: {} }) };
const file = (workspace) => (0, import_node_path.join)(workspace.folder, "placed.json");
function readPlaced(workspace) {
  return new Map(Object.entries((0, import_store.readStored)(file(workspace), FORMAT).files));
}
function notePlaced(workspace, added) {
  if (added.size > 0)
    (0, import_store.writeStored)(file(workspace), FORMAT, { files: Object.fromEntries([...readPlaced(workspace), ...added]) });
}
async function fingerprint(contents) {
  const { createHash } = await Promise.resolve().then(() => require("node:crypto"));
  return createHash("sha256").update(contents).digest("hex");
}
async function fingerprintFile(path) {
  const stats = (0, import_files.statIfPresent)(path);
  if (stats?.isSymbolicLink()) return `link:${(0, import_node_fs.readlinkSync)(path)}`;
  return stats && (stats.isFile() ? fingerprint((0, import_node_fs.readFileSync)(path)) : "other");
}
async function checkPlaced(workspace) {
  const result = { unchanged: /* @__PURE__ */ new Set(), edited: /* @__PURE__ */ new Set() };
  for (const [name, left] of readPlaced(workspace)) {
    const now = await fingerprintFile((0, import_node_path.join)(workspace.path, name));
    if (now) result[now === left ? "unchanged" : "edited"].add(name);
  }
  return result;
}
module.exports = {
  checkPlaced: checkPlaced,
  fingerprint: fingerprint,
  fingerprintFile: fingerprintFile,
  notePlaced: notePlaced,
  readPlaced: readPlaced
};
