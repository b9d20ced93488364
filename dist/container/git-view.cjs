"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_state = require("./state.cjs");
const SHARED_DIR = "/herd/git";
const MADE_LATER = ["packed-refs", "shallow"];
const viewOf = (workspace) => (0, import_node_path.join)((0, import_state.containerFolder)(workspace), "git");
const emptyOf = (workspace) => (0, import_node_path.join)((0, import_state.containerFolder)(workspace), "empty");
const readOnly = (source, target = source) => ({ source, target, readOnly: true });
function commonMounts(workspace, target) {
  const { commonDir, store } = workspace.project;
  return [
    { source: commonDir, target },
    ...["config", "hooks", "worktrees"].map((name) => readOnly((0, import_node_path.join)(commonDir, name), (0, import_node_path.join)(target, name))),
    // Not a tmpfs: Podman fills one with what lay beneath it.
    readOnly(emptyOf(workspace), (0, import_node_path.join)(target, (0, import_node_path.relative)(commonDir, store)))
  ];
}
function gitMounts(workspace) {
  const { project, path, gitDir } = workspace;
  const { commonDir } = project;
  if (gitDir === commonDir) return commonMounts(workspace, commonDir);
  const pointers = [
    (0, import_node_path.join)(path, ".git"),
    ...["commondir", "gitdir", "config.worktree"].map((name) => (0, import_node_path.join)(gitDir, name))
  ];
  return [
    ...commonMounts(workspace, SHARED_DIR),
    readOnly(viewOf(workspace), commonDir),
    readOnly((0, import_node_path.join)(commonDir, "config")),
    readOnly((0, import_node_path.join)(commonDir, "worktrees")),
    { source: gitDir, target: gitDir },
    ...pointers.filter((file) => (0, import_files.statIfPresent)(file)).map((file) => readOnly(file))
  ];
}
function makeGitView(workspace) {
  const { commonDir, store } = workspace.project;
  for (const name of ["hooks", "worktrees", "logs"]) (0, import_files.makeDir)((0, import_node_path.join)(commonDir, name));
  (0, import_files.makeDir)(emptyOf(workspace));
  if (workspace.gitDir === commonDir) return;
  const view = viewOf(workspace);
  (0, import_node_fs.rmSync)(view, { recursive: true, force: true });
  (0, import_files.makeDir)((0, import_node_path.join)(view, "worktrees"));
  (0, import_node_fs.writeFileSync)((0, import_node_path.join)(view, "config"), "");
  (0, import_node_fs.copyFileSync)((0, import_node_path.join)(commonDir, "HEAD"), (0, import_node_path.join)(view, "HEAD"));
  if ((0, import_paths.isInside)(commonDir, workspace.path)) (0, import_files.makeDir)((0, import_node_path.join)(view, (0, import_node_path.relative)(commonDir, workspace.path)));
  for (const name of /* @__PURE__ */ new Set([...(0, import_files.listIfPresent)(commonDir), ...MADE_LATER])) {
    if ((0, import_node_path.join)(commonDir, name) !== store && !(0, import_files.statIfPresent)((0, import_node_path.join)(view, name)))
      (0, import_node_fs.symlinkSync)((0, import_node_path.join)(SHARED_DIR, name), (0, import_node_path.join)(view, name));
  }
}
async function gitVariables(workspace) {
  const { stdout } = await (0, import_git.tryGit)(workspace.path, ["config", "-z", "--get-regexp", "^user\\.(name|email)$"]);
  const identity = stdout.split("\0").filter(Boolean);
  const settings = [
    "gc.auto=0",
    "maintenance.auto=false",
    ...identity.map((entry) => entry.replace("\n", "="))
  ];
  return { GIT_CONFIG_PARAMETERS: settings.map((text) => `'${text.replaceAll("'", "'\\''")}'`).join(" ") };
}
module.exports = {
  gitMounts: gitMounts,
  gitVariables: gitVariables,
  makeGitView: makeGitView
};
