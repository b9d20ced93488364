"use strict";
var import_node_path = require("node:path");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_names = require("./names.cjs");
var import_recipe = require("./recipe.cjs");
function mountFlag({ source, target, readOnly }) {
  if (!`${source}${target}`.includes(":")) return `--volume=${source}:${target}${readOnly ? ":ro" : ""}`;
  const fields = [`type=${(0, import_node_path.isAbsolute)(source) ? "bind" : "volume"}`, `src=${source}`, `dst=${target}`];
  const quoted = fields.map((field) => `"${field.replaceAll('"', '""')}"`);
  return `--mount=${[...quoted, ...readOnly ? ["readonly"] : []].join(",")}`;
}
const installedPrefix = (name) => `${name}_installed-`;
function volumesOf(name, { volumes, variant }) {
  return volumes.map((volume) => ({
    ...volume,
    name: volume.installed ? `${installedPrefix(name)}${(0, import_names.shortKey)(volume.path)}-${variant.tag.slice(-12)}` : `${name}_${(0, import_names.plainName)(volume.path, 30)}-${(0, import_names.shortKey)(volume.path)}`
  }));
}
function volumeMounts({ workspace }, volumes) {
  return volumes.flatMap((volume) => [
    { source: volume.name, target: (0, import_recipe.seedOf)(volume) },
    ...(0, import_node_path.isAbsolute)(volume.path) ? [] : [{ source: volume.name, target: (0, import_node_path.join)(workspace.path, volume.path) }]
  ]);
}
function makeMountPoints({ workspace }, volumes) {
  for (const { path } of volumes.filter((volume) => !(0, import_node_path.isAbsolute)(volume.path))) {
    const folder = (0, import_files.realPath)((0, import_node_path.join)(workspace.path, path));
    if (!(0, import_paths.isInside)((0, import_files.realPath)(workspace.path), folder)) {
      throw new import_errors.HerdError(
        "usage",
        `${path} is a link that leads out of the worktree, so it cannot hold a volume.
Remove the link.`
      );
    }
    (0, import_files.makeDir)(folder);
  }
}
module.exports = {
  installedPrefix: installedPrefix,
  makeMountPoints: makeMountPoints,
  mountFlag: mountFlag,
  volumeMounts: volumeMounts,
  volumesOf: volumesOf
};
