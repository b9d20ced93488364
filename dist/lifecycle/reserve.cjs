"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_holder = require("../system/holder.cjs");
var import_paths = require("../system/paths.cjs");
var import_names = require("../workspace/names.cjs");
var import_records = require("../workspace/records.cjs");
var import_render = require("../workspace/render.cjs");
var import_workspace = require("../workspace/workspace.cjs");
function isOccupied(path) {
  const stats = (0, import_files.statIfPresent)(path);
  return stats !== void 0 && (!stats.isDirectory() || (0, import_files.listIfPresent)(path).length > 0);
}
function reserveWorkspace(project, branch, seed) {
  return (0, import_records.updateRecords)(project.commonDir, async (records) => {
    (0, import_records.sweepRecords)(project.commonDir, records);
    const slugs = new Set(records.map(({ slug }) => slug.toLowerCase()));
    const record = {
      id: (0, import_records.newId)(),
      branch,
      path: "",
      slug: "",
      index: (0, import_names.lowestFreeIndex)(records.map(({ index }) => index)),
      made: true,
      pending: { step: "worktree", holder: (0, import_holder.holderFor)() },
      ...seed
    };
    const unborn = () => (0, import_workspace.toWorkspace)(project, { path: record.path, gitDir: "", branch, detached: false }, record);
    const isTaken = (folder) => isOccupied(folder) || records.some(({ path }) => path === folder);
    for (let refused = ""; ; refused = record.path) {
      record.slug = (0, import_names.firstFree)((0, import_names.slugOf)(branch), (slug) => slugs.has(slug.toLowerCase()));
      record.path = (0, import_files.realPath)(
        (0, import_paths.expandPath)(await (0, import_render.renderText)(unborn(), "worktree_dir", project.config.worktree_dir), project.root)
      );
      if (!isTaken(record.path)) break;
      if (record.path === refused && project.config.worktree_dir.includes(".Branch")) {
        record.path = (0, import_names.firstFree)(record.path, isTaken);
        break;
      }
      if (record.path === refused) {
        throw new import_errors.HerdError(
          "usage",
          `${(0, import_paths.shortPath)(record.path)} is taken, and worktree_dir offers no other folder.
Move ${(0, import_node_path.basename)(record.path)} away, or put {{ .Slug }} in worktree_dir.`
        );
      }
      slugs.add(record.slug.toLowerCase());
    }
    records.push(record);
    return unborn();
  });
}
module.exports = {
  reserveWorkspace: reserveWorkspace
};
