"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_log = require("../system/log.cjs");
var import_paths = require("../system/paths.cjs");
var import_process = require("../system/process.cjs");
var import_store = require("../system/store.cjs");
const FRESH_MS = 6e4;
const FRESH_FOR_NEWCOMER_MS = 5e3;
const AFTER_ERROR_MS = 5 * 6e4;
const FORMAT = { version: 1, empty: () => ({ askedAt: 0, pulls: {} }) };
const file = ({ store }) => (0, import_node_path.join)(store, "pulls.json");
const readPullCache = (project) => (0, import_store.readStored)(file(project), FORMAT);
const writePullCache = (project, cache) => (0, import_store.writeStored)(file(project), FORMAT, cache);
function mayBeOnGitHub({ commonDir }) {
  const hosted = /^\s*url\s*=\s*"?(?!file:)[^/\s]+:/m.test((0, import_files.readIfPresent)((0, import_node_path.join)(commonDir, "config")) ?? "");
  return (hosted || !!process.env.GH_REPO) && !!(0, import_process.findProgram)("gh");
}
async function cachedPulls(workspaces) {
  const project = workspaces[0]?.project;
  if (!project || !mayBeOnGitHub(project)) return [];
  try {
    const cache = readPullCache(project);
    const covered = workspaces.every(({ id }) => id in cache.pulls);
    const life = cache.error ? AFTER_ERROR_MS : covered ? FRESH_MS : FRESH_FOR_NEWCOMER_MS;
    if (Math.abs(Date.now() - cache.askedAt) > life) {
      writePullCache(project, { ...cache, askedAt: Date.now() });
      await (0, import_process.runDetached)(import_paths.LAUNCHER, ["refresh-pulls", "--project", project.folder]);
    }
    return workspaces.map(({ id }) => cache.pulls[id] ?? null);
  } catch (error) {
    (0, import_log.log)("warn", `pull requests are left out: ${error}`, { project: project.commonDir });
    return [];
  }
}
module.exports = {
  cachedPulls: cachedPulls,
  readPullCache: readPullCache,
  writePullCache: writePullCache
};
