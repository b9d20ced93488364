"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_git_each = require("../../system/git-each.cjs");
var import_glance = require("../glance.cjs");
var import_pacing = require("./pacing.cjs");
const MOST_WATCHES = 2e3;
const RECURSIVE = process.platform === "darwin";
const TRACKED_FOLDERS = ["ls-tree", "-d", "-r", "-z", "--name-only", "HEAD"];
function allowedWatches() {
  try {
    return Math.min(MOST_WATCHES, Number((0, import_node_fs.readFileSync)("/proc/sys/fs/inotify/max_user_watches", "utf8")) / 8);
  } catch {
    return MOST_WATCHES;
  }
}
function shallowest(listing, most) {
  const folders = listing.split("\0").filter(Boolean);
  const byDepth = folders.map((name) => ({ name, depth: name.split("/").length }));
  return ["", ...byDepth.sort((a, b) => a.depth - b.depth).map(({ name }) => name)].slice(0, most);
}
function watchFolder(path, onEdit) {
  try {
    return [(0, import_node_fs.watch)(path, { persistent: false, recursive: RECURSIVE }, onEdit).on("error", onEdit)];
  } catch {
    return [];
  }
}
function followEdits(state) {
  const changed = (0, import_pacing.changeDetector)();
  const touched = /* @__PURE__ */ new Set();
  const watchers = /* @__PURE__ */ new Map();
  const allowed = allowedWatches();
  function stopWatching(id) {
    for (const watcher of watchers.get(id) ?? []) watcher.close();
    watchers.delete(id);
  }
  const hasMoved = ({ id, workspace: { path, gitDir } }) => changed(id, `${path} ${(0, import_glance.stampOf)([(0, import_node_path.join)(gitDir, "logs/HEAD")])}`) || !watchers.has(id);
  return {
    touched,
    async listenAnew(rows) {
      const moved = rows.filter(hasMoved);
      const paths = moved.map(({ workspace }) => workspace.path);
      const share = Math.max(1, Math.floor(allowed / state.workspaces.length));
      const listings = RECURSIVE || share === 1 ? [] : await (0, import_git_each.gitInEach)(paths, TRACKED_FOLDERS, 1);
      for (const [at, { id, workspace }] of moved.entries()) {
        stopWatching(id);
        const folders = shallowest(listings[at] ?? "", share);
        watchers.set(
          id,
          folders.flatMap((name) => watchFolder((0, import_node_path.join)(workspace.path, name), () => touched.add(id)))
        );
        await (0, import_promises.setImmediate)();
      }
      for (const { id } of rows) touched.delete(id);
    },
    forgetRemoved() {
      const present = new Set(state.workspaces.map(({ id }) => id));
      for (const id of watchers.keys()) if (!present.has(id)) stopWatching(id);
    }
  };
}
module.exports = {
  followEdits: followEdits
};
