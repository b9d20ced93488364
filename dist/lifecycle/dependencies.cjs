"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_copy_tree = require("../system/copy-tree.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_destination = require("./destination.cjs");
var import_sources = require("./sources.cjs");
var import_venv = require("./venv.cjs");
async function copyFolder(from, to, checkouts) {
  const drafts = `${to}.herd-tmp`;
  const clear = () => (0, import_node_fs.rmSync)(drafts, { recursive: true, force: true, maxRetries: 5 });
  const names = (0, import_node_fs.readdirSync)(from).filter((name) => !(0, import_files.statIfPresent)((0, import_node_path.join)(to, name)));
  clear();
  const draft = (0, import_node_path.join)(drafts, String(process.pid));
  (0, import_files.makeDir)(draft);
  try {
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(drafts, ".gitignore"), "*\n");
    await (0, import_copy_tree.copyEntries)(from, names, draft);
    for (const name of ["", ...names])
      if ((0, import_files.statIfPresent)((0, import_node_path.join)(draft, name))?.isDirectory())
        (0, import_venv.relocateVenv)((0, import_node_path.join)(draft, name), [(0, import_node_path.join)(from, name), (0, import_node_path.join)(to, name)], checkouts);
    if ((0, import_files.statIfPresent)(to)) for (const name of names) (0, import_node_fs.renameSync)((0, import_node_path.join)(draft, name), (0, import_node_path.join)(to, name));
    else {
      (0, import_node_fs.chmodSync)(draft, (0, import_node_fs.statSync)(from).mode | 448);
      (0, import_node_fs.renameSync)(draft, to);
    }
  } finally {
    clear();
  }
}
async function copyDependencies(workspace, reporter, checkouts = [workspace.project.root, workspace.path]) {
  const [root, worktree] = checkouts;
  for (const entry of workspace.project.config.clone) {
    for (const { from, to } of await (0, import_sources.sourcesOf)(workspace, { root, key: "clone", entry }, reporter)) {
      const real = (0, import_files.realPath)(from);
      const stats = (0, import_files.statIfPresent)(real);
      if (!stats) continue;
      if ((0, import_paths.isInside)(root, from) && !(0, import_paths.isInside)(root, real))
        reporter.warn(
          `${(0, import_node_path.relative)(root, from)} was not copied: it links out of the repository. To share it, put it in "links".`
        );
      else if (!stats.isDirectory())
        reporter.warn(`${to} was not copied: it is no folder. Put it in "files".`);
      else if ((0, import_paths.isInside)(real, worktree))
        reporter.warn(`${entry} was not copied: the worktree lies inside it.`);
      else {
        const target = (0, import_destination.destinationIn)(worktree, to);
        if ((0, import_files.statIfPresent)(target)?.isDirectory() === false) continue;
        reporter.step(`copy: ${(0, import_node_path.relative)(worktree, target)}/`);
        await copyFolder(real, target, checkouts);
      }
    }
  }
}
module.exports = {
  copyDependencies: copyDependencies
};
