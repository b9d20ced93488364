"use strict";
var import_node_fs = require("node:fs");
var import_bytes = require("../../system/bytes.cjs");
var import_files = require("../../system/files.cjs");
var import_blobs = require("./blobs.cjs");
var import_checkout_time = require("./checkout-time.cjs");
var import_checkouts = require("./checkouts.cjs");
var import_names = require("./names.cjs");
var import_skipped = require("./skipped.cjs");
var import_walk = require("./walk.cjs");
const BLOCK_BYTES = 4096;
const IF_PRESENT = { throwIfNoEntry: false };
function statReadable(path) {
  try {
    const stats = (0, import_node_fs.lstatSync)(path);
    if (stats.isFile()) (0, import_node_fs.accessSync)(path, import_node_fs.constants.R_OK);
    return stats;
  } catch {
    return void 0;
  }
}
function fitInto(room, ...groups) {
  const [saved, tooLarge] = [[], []];
  let roomLeft = room;
  for (const file of groups.flatMap((files) => files.toSorted((a, b) => a.stats.size - b.stats.size))) {
    const size = file.blob ? 0 : Math.max(file.stats.size, BLOCK_BYTES);
    (size <= roomLeft ? saved : tooLarge).push(file);
    if (size <= roomLeft) roomLeft -= size;
  }
  return { saved, tooLarge, roomLeft };
}
async function readAndWalk(workspace, needed) {
  const rebuilt = (0, import_skipped.isRebuilt)(workspace.project.config);
  const [checkouts, tree] = await Promise.all([
    (0, import_checkouts.readCheckouts)(workspace),
    new Promise(setImmediate).then(() => (0, import_walk.walk)(workspace.path, rebuilt))
  ]);
  if (tree.skipped.length === 0) return { checkouts, tree };
  const ignored = (0, import_skipped.isAllIgnored)(checkouts, needed);
  if (tree.skipped.every(ignored)) return { checkouts, tree };
  return { checkouts, tree: (0, import_walk.walk)(workspace.path, (folder) => rebuilt(folder) && ignored(folder)) };
}
async function survey(workspace, edited) {
  const { path: root, project } = workspace;
  const startedAt = Date.now();
  const needed = edited.map(import_bytes.asBytes);
  const { checkouts, tree } = await readAndWalk(workspace, needed);
  const index = /* @__PURE__ */ new Map();
  for (const checkout of checkouts) for (const entry of checkout.index) index.set(entry.name, entry);
  const changed = new Set(checkouts.flatMap((checkout) => [...checkout.changed]));
  const untracked = /* @__PURE__ */ new Set([...checkouts.flatMap((checkout) => checkout.untracked), ...needed]);
  const freshUntil = (0, import_checkout_time.checkedOutAt)(workspace);
  const [work, ignored, clean] = [[], [], []];
  const unreadable = [...tree.unreadable];
  for (const name of tree.files) {
    const entry = changed.has(name) ? void 0 : index.get(name);
    if (entry && !entry.hidden) {
      clean.push(entry);
      continue;
    }
    const stats = statReadable((0, import_names.pathOf)(root, name));
    if (!stats) unreadable.push(name);
    else if (entry && await (0, import_blobs.holdsBlob)((0, import_names.pathOf)(root, name), stats, entry.blob))
      work.push({ name, stats, blob: entry.blob });
    else {
      if (entry && stats.ctimeMs > freshUntil) changed.add(name);
      (index.has(name) || untracked.has(name) || name.endsWith("/.git") ? work : ignored).push({
        name,
        stats
      });
    }
  }
  const fitted = fitInto(project.config.snapshots.max_mb * 2 ** 20, work, ignored);
  return { startedAt, checkouts, tree, changed, clean, unreadable, ...fitted };
}
async function lastLook(workspace, found) {
  const { startedAt, checkouts, tree, clean, saved, roomLeft } = found;
  const isNew = (stats) => !stats || stats.ctimeMs >= startedAt - (stats.ctimeMs % 1e3 === 0 ? 2e3 : 20);
  let isStale = checkouts.some(({ gitDir }) => isNew((0, import_files.statIfPresent)(gitDir)));
  const stat = (name) => {
    const stats = (0, import_node_fs.lstatSync)((0, import_names.pathOf)(workspace.path, name), IF_PRESENT);
    isStale ||= isNew(stats);
    return stats;
  };
  const again = (file) => {
    const stats = stat(file.name);
    return stats ? { ...file, stats } : [];
  };
  const freshUntil = (0, import_checkout_time.checkedOutAt)(workspace);
  const rewritten = [];
  for (const { name, blob } of clean) {
    if ((stat(name)?.ctimeMs ?? 0) <= freshUntil) continue;
    const path = (0, import_names.pathOf)(workspace.path, name);
    const stats = statReadable(path);
    if (stats) rewritten.push({ name, stats, blob: await (0, import_blobs.holdsBlob)(path, stats, blob) ? blob : void 0 });
  }
  const folders = tree.folders.flatMap((name) => again({ name }));
  const files = [...saved.flatMap(again), ...fitInto(roomLeft, rewritten).saved];
  return { isStale, folders, files };
}
module.exports = {
  lastLook: lastLook,
  survey: survey
};
