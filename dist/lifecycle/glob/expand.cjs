"use strict";
var import_node_path = require("node:path");
var import_tinyglobby = require("../../vendor/tinyglobby.cjs")["tinyglobby"]();
async function expandGlob(folder, pattern, kind) {
  const looksInside = pattern.includes("node_modules/");
  const found = await (0, import_tinyglobby.glob)(pattern, {
    cwd: folder,
    dot: true,
    followSymbolicLinks: false,
    onlyFiles: kind === "files",
    onlyDirectories: kind === "folders",
    expandDirectories: kind === "files",
    ignore: ["**/.git/**", ...looksInside ? [] : ["**/node_modules/*/**"]]
  });
  const names = new Set(found.map((name) => name.replace(/\/$/, "")));
  const isCovered = (name) => name.includes("/") && (names.has((0, import_node_path.dirname)(name)) || isCovered((0, import_node_path.dirname)(name)));
  return [...names].filter((name) => !isCovered(name)).sort();
}
module.exports = {
  expandGlob: expandGlob
};
