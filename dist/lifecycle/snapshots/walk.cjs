"use strict";
var import_node_fs = require("node:fs");
var import_errors = require("../../system/errors.cjs");
var import_files = require("../../system/files.cjs");
var import_names = require("./names.cjs");
function walk(root, skips) {
  const tree = { files: /* @__PURE__ */ new Set(), folders: [""], skipped: [], unreadable: [] };
  const options = { encoding: "buffer", withFileTypes: true };
  for (const folder of tree.folders) {
    try {
      for (const entry of (0, import_files.ifPresent)(() => (0, import_node_fs.readdirSync)((0, import_names.pathOf)(root, folder), options)) ?? []) {
        const name = (folder && `${folder}/`) + entry.name.toString("latin1");
        if (name === ".git") continue;
        if (entry.isFile() || entry.isSymbolicLink()) tree.files.add(name);
        else if (entry.isDirectory()) (skips(name) ? tree.skipped : tree.folders).push(name);
      }
    } catch (error) {
      if ((0, import_errors.errorCode)(error) !== "EACCES") throw error;
      tree.unreadable.push(folder);
    }
  }
  return tree;
}
module.exports = {
  walk: walk
};
