"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_placed = require("../workspace/placed.cjs");
var import_destination = require("./destination.cjs");
var import_ignored_files = require("./ignored-files.cjs");
var import_sources = require("./sources.cjs");
const NAMED_FILES = 5;
function filesUnder({ from, to }) {
  const stats = (0, import_files.statIfPresent)(from);
  if (!stats?.isDirectory()) return stats?.isFile() || stats?.isSymbolicLink() ? [{ from, to }] : [];
  const names = (0, import_node_fs.readdirSync)(from).filter((name) => name !== ".git");
  return names.flatMap((name) => filesUnder({ from: (0, import_node_path.join)(from, name), to: (0, import_node_path.join)(to, name) }));
}
function copyOne(root, from, target) {
  if ((0, import_files.statIfPresent)(from)?.isSymbolicLink()) {
    const pointsAt = (0, import_node_path.resolve)((0, import_node_path.dirname)(from), (0, import_node_fs.readlinkSync)(from));
    (0, import_node_fs.symlinkSync)((0, import_paths.isInside)(root, pointsAt) ? (0, import_node_fs.readlinkSync)(from) : pointsAt, target);
    return;
  }
  (0, import_destination.writeByDraft)(
    target,
    (draft) => (0, import_node_fs.copyFileSync)(from, draft, import_node_fs.constants.COPYFILE_FICLONE | import_node_fs.constants.COPYFILE_EXCL)
  );
}
async function place(workspace, verb, copies, reporter) {
  const placed = /* @__PURE__ */ new Map();
  try {
    for (const { from, to } of copies) {
      if ((0, import_paths.isInside)(workspace.path, (0, import_node_path.resolve)(workspace.path, to)) && (0, import_files.statIfPresent)((0, import_node_path.resolve)(workspace.path, to)))
        continue;
      const target = (0, import_destination.destinationIn)(workspace.path, to);
      if (verb === "link") (0, import_node_fs.symlinkSync)(from, target);
      else copyOne(workspace.project.root, from, target);
      placed.set((0, import_node_path.relative)(workspace.path, target), await (0, import_placed.fingerprintFile)(target) ?? "");
    }
  } finally {
    (0, import_placed.notePlaced)(workspace, placed);
  }
  const names = [...placed.keys()];
  if (names.length > 0)
    reporter.step(`${verb}: ${names.length > NAMED_FILES ? (0, import_wording.plural)(names.length, "file") : names.join(", ")}`);
}
async function copyFiles(workspace, reporter) {
  const { config, root } = workspace.project;
  const listed = async (key) => {
    const found = [];
    for (const entry of config[key]) found.push(await (0, import_sources.sourcesOf)(workspace, { root, key, entry }, reporter));
    return found.flat();
  };
  await place(workspace, "link", await listed("links"), reporter);
  if (config.clone.length > 0)
    await (await Promise.resolve().then(() => require("./dependencies.cjs"))).copyDependencies(workspace, reporter);
  const ignored = (await (0, import_ignored_files.ignoredFiles)(workspace)).map((name) => ({ from: (0, import_node_path.join)(root, name), to: name }));
  await place(workspace, "copy", [...await listed("files"), ...ignored].flatMap(filesUnder), reporter);
}
module.exports = {
  copyFiles: copyFiles
};
