"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_parse = require("../template/parse.cjs");
const TEMPLATE_SUFFIX = ".herd";
function isTemplateName(name) {
  return /[^/]\.herd$/.test(name);
}
function readTemplate(worktree, name) {
  try {
    const path = (0, import_files.realPath)((0, import_node_path.join)(worktree, name));
    if (!(0, import_paths.isInside)(worktree, path))
      throw new import_errors.HerdError("refused", `${name} links to a file outside the worktree.
Make it a plain file.`);
    const source = (0, import_decode.readText)(path) ?? "";
    return { name, source, template: (0, import_parse.parseTemplate)(source, name) };
  } catch (error) {
    if (error instanceof import_errors.HerdError) return { name, source: "", template: error };
    throw error;
  }
}
function readTemplates(worktree, names) {
  const isFile = (name) => (0, import_files.statIfPresent)((0, import_node_path.join)(worktree, name))?.isDirectory() === false;
  return names.filter((name) => isTemplateName(name) && isFile(name)).map((name) => readTemplate(worktree, name));
}
function mayTrackTemplates(gitDir) {
  const index = (0, import_files.ifPresent)(() => (0, import_node_fs.readFileSync)((0, import_node_path.join)(gitDir, "index")));
  if (!index || ![2, 3].includes(index[7] ?? 0) || (0, import_files.listIfPresent)(gitDir).some((name) => name.startsWith("sharedindex.")))
    return true;
  return index.includes(`${TEMPLATE_SUFFIX}\0`);
}
async function trackedTemplates(worktree) {
  return readTemplates(worktree, [
    ...new Set(await (0, import_git.gitList)(worktree, ["ls-files", "-z", "--", `*${TEMPLATE_SUFFIX}`]))
  ]);
}
module.exports = {
  TEMPLATE_SUFFIX: TEMPLATE_SUFFIX,
  mayTrackTemplates: mayTrackTemplates,
  readTemplates: readTemplates,
  trackedTemplates: trackedTemplates
};
