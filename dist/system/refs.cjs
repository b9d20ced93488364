"use strict";
var import_node_path = require("node:path");
var import_files = require("./files.cjs");
function baseOfUnusedName(commonDir, branch, base) {
  if ((0, import_files.statIfPresent)((0, import_node_path.join)(commonDir, "reftable"))) return void 0;
  const heads = (0, import_node_path.join)(commonDir, "refs/heads");
  const remotes = (0, import_node_path.join)(commonDir, "refs/remotes");
  const parents = branch.split("/").map((_, at2, parts) => parts.slice(0, at2).join("/")).slice(1);
  const folders = [heads, ...(0, import_files.listIfPresent)(remotes).map((remote) => (0, import_node_path.join)(remotes, remote))];
  if (folders.some((folder) => (0, import_files.statIfPresent)((0, import_node_path.join)(folder, branch)))) return void 0;
  if (parents.some((parent) => (0, import_files.statIfPresent)((0, import_node_path.join)(heads, parent))?.isDirectory() === false)) return void 0;
  const loose = (0, import_files.statIfPresent)((0, import_node_path.join)(heads, base))?.isFile() ? (0, import_files.readIfPresent)((0, import_node_path.join)(heads, base)) : void 0;
  const packed = (0, import_files.readIfPresent)((0, import_node_path.join)(commonDir, "packed-refs")) ?? "";
  if ([`/${branch}/`, ...[branch, ...parents].map((name) => `/${name}
`)].some((text) => packed.includes(text)))
    return void 0;
  const at = packed.indexOf(` refs/heads/${base}
`);
  const commit = loose?.trim() ?? (at < 0 ? "" : packed.slice(packed.lastIndexOf("\n", at) + 1, at));
  return /^[0-9a-f]{40,64}$/.test(commit) ? commit : void 0;
}
module.exports = {
  baseOfUnusedName: baseOfUnusedName
};
