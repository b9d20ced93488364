"use strict";
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_render = require("../workspace/render.cjs");
const GLOB = /[*?[{]/;
async function matches(source, key) {
  const parts = source.split("/");
  const firstGlob = parts.findIndex(
    (part, at) => GLOB.test(part) && !(0, import_files.statIfPresent)(parts.slice(0, at + 1).join("/"))
  );
  if (firstGlob < 0) return (0, import_files.statIfPresent)(source) ? [source] : [];
  const folder = parts.slice(0, firstGlob).join("/") || "/";
  const { expandGlob } = await Promise.resolve().then(() => require("./glob/expand.cjs"));
  const kind = { files: "files", links: "both", clone: "folders" }[key];
  return (await expandGlob(folder, parts.slice(firstGlob).join("/"), kind)).map((name) => (0, import_node_path.join)(folder, name));
}
async function sourcesOf(workspace, { root, key, entry }, reporter) {
  const text = await (0, import_render.renderText)(workspace, key, entry);
  const [source = "", destination] = text.split(/:(.*)/s).map((part) => part.trim());
  const pattern = (0, import_paths.expandPath)(source, root).replace(/(?<=.)\/+$/, "");
  const isOwn = (0, import_paths.isInside)(root, pattern);
  const found = source === "" ? [] : await matches(pattern, key);
  if (found.length === 0 && key !== "clone") reporter.warn(`Nothing was found for "${text}" in ${key}.`);
  return found.flatMap((from) => {
    if (isOwn && from !== root && !(0, import_paths.isInside)(root, (0, import_files.realPath)((0, import_node_path.dirname)(from)))) {
      reporter.warn(`${(0, import_node_path.relative)(root, from)} was left out: a link on the way leads out of the repository.`);
      return [];
    }
    if ((0, import_paths.isInside)(workspace.project.commonDir, (0, import_node_path.join)((0, import_files.realPath)((0, import_node_path.dirname)(from)), (0, import_node_path.basename)(from)))) {
      reporter.warn(`${(0, import_node_path.relative)(root, from)} was left out: it is one of git's own files.`);
      return [];
    }
    const intoFolder = destination && (from !== pattern || destination.endsWith("/"));
    const to = intoFolder ? (0, import_node_path.join)(destination, (0, import_node_path.basename)(from)) : destination || (isOwn ? (0, import_node_path.relative)(root, from) : (0, import_node_path.basename)(from));
    return [{ from: isOwn ? from : (0, import_files.realPath)(from), to }];
  });
}
module.exports = {
  sourcesOf: sourcesOf
};
