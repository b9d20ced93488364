"use strict";
var import_node_path = require("node:path");
var import_bytes = require("../../system/bytes.cjs");
var import_rebuilt_folders = require("../rebuilt-folders.cjs");
var import_names = require("./names.cjs");
const REBUILT_FOLDERS = [...import_rebuilt_folders.DEPENDENCY_FOLDERS, ...import_rebuilt_folders.BUILD_FOLDERS, ...import_rebuilt_folders.GENERATED_FOLDERS];
const WILDCARDS = { "**/": "(.*/)?", "*": "[^/]*", "?": "[^/]" };
function pattern(glob) {
  const path = (0, import_bytes.asBytes)((0, import_node_path.normalize)(glob).replace(/^\/|\/$/g, ""));
  return new RegExp(
    `^${path.replace(/\*\*\/|[*?.+^${}()|[\]\\]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`)}$`
  );
}
function isRebuilt({ clone, snapshots }) {
  const skips = snapshots.skip.map((glob) => /\/./.test(glob) ? glob : `**/${glob}`);
  const patterns = [...clone, ...skips].map(pattern);
  return (folder) => (
    // In a repository that lies in the worktree, a branch may be called build/x.
    !folder.includes("/.git/") && (REBUILT_FOLDERS.includes(folder.slice(folder.lastIndexOf("/") + 1)) || patterns.some((one) => one.test(folder)))
  );
}
function isAllIgnored(checkouts, needed) {
  if (checkouts.some(({ problem }) => problem)) return () => false;
  const untracked = checkouts.flatMap((checkout) => checkout.untracked);
  const tracked = checkouts.flatMap(({ index }) => index.map(({ name }) => name));
  const known = withParents([...tracked, ...untracked, ...needed]);
  const repositories = untracked.filter((name) => name.endsWith("/"));
  return (folder) => !known.has(folder) && !repositories.some((repository) => folder.startsWith(repository));
}
function withParents(names) {
  const found = /* @__PURE__ */ new Set();
  for (const name of names) for (let at = name; at && !found.has(at); at = (0, import_names.parentOf)(at)) found.add(at);
  return found;
}
module.exports = {
  isAllIgnored: isAllIgnored,
  isRebuilt: isRebuilt
};
