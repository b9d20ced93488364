"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_bytes = require("../../system/bytes.cjs");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_blobs = require("./blobs.cjs");
var import_checkout_time = require("./checkout-time.cjs");
var import_checkouts = require("./checkouts.cjs");
var import_names = require("./names.cjs");
function checkoutsIn({ path, gitDir }, contents) {
  return contents.checkouts.map((checkout) => {
    const folder = (0, import_node_path.join)(path, (0, import_bytes.textOf)(checkout.prefix));
    const own = checkout.gitDir === null ? (0, import_node_path.join)(folder, ".git") : (0, import_node_path.join)(gitDir, checkout.gitDir);
    return { prefix: checkout.prefix, path: folder, gitDir: own };
  });
}
function writeSaved(root, saved, { name, link }) {
  if (link !== void 0) (0, import_node_fs.symlinkSync)((0, import_bytes.bytesOf)(link), (0, import_names.pathOf)(root, name));
  else (0, import_node_fs.copyFileSync)((0, import_names.pathOf)(saved, name), (0, import_names.pathOf)(root, name), import_node_fs.constants.COPYFILE_FICLONE);
}
async function checkOut(place, except) {
  const names = (await (0, import_checkouts.gitAt)(place, ["ls-files", "-z", "-t"])).filter((line) => line[0] === "H" && !except.has(place.prefix + line.slice(2))).map((line) => line.slice(2));
  const input = (0, import_bytes.bytesOf)(names.map((name) => `${name}\0`).join(""));
  await (0, import_checkouts.gitAt)(place, ["checkout-index", "--force", "-z", "--stdin"], { input });
}
async function writeBlob(root, checkouts, name, blob) {
  const path = (0, import_names.pathOf)(root, name);
  const stats = (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
  if (stats && await (0, import_blobs.holdsBlob)(path, stats, blob)) return;
  const owner = checkouts.findLast(({ prefix }) => name.startsWith(prefix));
  const args = [`--git-dir=${owner?.gitDir}`, `--work-tree=${root}`, "cat-file", "blob", blob];
  const result = await (0, import_git.tryGit)(root, args);
  if (result.code !== 0) throw (0, import_git.gitFailure)(args, result);
  (0, import_files.removeIfPresent)(path);
  (0, import_node_fs.writeFileSync)(path, result.bytes);
}
async function restoreFiles(place, contents, saved) {
  const root = place.path;
  for (const [name] of contents.folders) (0, import_files.makePrivateDir)((0, import_names.pathOf)(root, name));
  const copies = contents.files.filter(({ blob }) => !blob);
  const isRepository = ({ name }) => /\/\.git(\/|$)/.test(name);
  for (const file of copies.filter(isRepository)) writeSaved(root, saved, file);
  const checkouts = checkoutsIn(place, contents);
  const except = /* @__PURE__ */ new Set([...contents.absent, ...copies.map(({ name }) => name)]);
  for (const checkout of checkouts) await checkOut(checkout, except);
  (0, import_checkout_time.noteCheckout)(place.gitDir);
  for (const file of contents.files) {
    if (file.blob) await writeBlob(root, checkouts, file.name, file.blob);
    else if (!isRepository(file)) writeSaved(root, saved, file);
    if (file.link === void 0) (0, import_node_fs.chmodSync)((0, import_names.pathOf)(root, file.name), file.mode);
    (0, import_node_fs.lutimesSync)((0, import_names.pathOf)(root, file.name), /* @__PURE__ */ new Date(), file.mtimeMs / 1e3);
  }
  (0, import_node_fs.writeFileSync)((0, import_node_path.join)(root, ".git"), `gitdir: ${place.gitDir}
`);
  for (const [name, mode] of contents.folders.toReversed()) (0, import_node_fs.chmodSync)((0, import_names.pathOf)(root, name), mode);
}
async function relinkSubmodules(built, finalPath, contents) {
  for (const { prefix, path, gitDir } of checkoutsIn(built, contents)) {
    if (!prefix || gitDir === (0, import_node_path.join)(path, ".git")) continue;
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(path, ".git"), `gitdir: ${gitDir}
`);
    const setting = ["core.worktree", (0, import_node_path.join)(finalPath, (0, import_bytes.textOf)(prefix))];
    await (0, import_git.git)("/", ["config", "--file", (0, import_node_path.join)(gitDir, "config"), ...setting]);
  }
}
module.exports = {
  relinkSubmodules: relinkSubmodules,
  restoreFiles: restoreFiles
};
