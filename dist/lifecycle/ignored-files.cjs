"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_decode = require("../system/decode.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
const ENV_FILES = [".env", ".env.local", ".envrc"];
async function included({ project: { root }, folder }) {
  const patterns = (0, import_decode.readText)((0, import_node_path.join)(root, ".worktreeinclude"));
  if (!patterns?.trim()) return [];
  const clean = (0, import_node_path.join)(folder, "worktreeinclude.tmp");
  (0, import_files.replaceFile)(clean, patterns);
  try {
    const names = await (0, import_git.gitList)(root, ["ls-files", "-z", "--others", "--ignored", `--exclude-from=${clean}`]);
    return names.filter((name) => !name.endsWith("/"));
  } finally {
    (0, import_node_fs.unlinkSync)(clean);
  }
}
async function ignoredFiles(workspace) {
  const { root, folder, checkout, loaded } = workspace.project;
  if (root === workspace.path || root === folder && !checkout) return [];
  const isFile = (name) => (0, import_files.statIfPresent)((0, import_node_path.join)(root, name))?.isDirectory() === false;
  const usual = loaded.settings.some(({ key }) => key === "files") ? [] : ENV_FILES.filter(isFile);
  const wanted = [.../* @__PURE__ */ new Set([...usual, ...await included(workspace)])].filter(
    (name) => !(0, import_files.statIfPresent)((0, import_node_path.join)(workspace.path, name))
  );
  if (wanted.length === 0) return [];
  const args = ["check-ignore", "-z", "--stdin"];
  const result = await (0, import_git.tryGit)(root, args, { input: wanted.map((name) => `./${name}\0`).join("") });
  if (result.code > 1) throw (0, import_git.gitFailure)(args, result);
  return result.stdout.split("\0").filter(Boolean).map((name) => name.slice(2));
}
module.exports = {
  ignoredFiles: ignoredFiles
};
