"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_sources = require("../config/sources.cjs");
var import_user_file = require("../config/user-file.cjs");
var import_choose = require("../ports/choose.cjs");
var import_command_lines = require("../system/command-lines.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_git = require("../system/git.cjs");
var import_paths = require("../system/paths.cjs");
var import_process_tree = require("../system/process-tree.cjs");
var import_wording = require("../system/wording.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_known_projects = require("../workspace/known-projects.cjs");
var import_project = require("../workspace/project.cjs");
var import_records = require("../workspace/records.cjs");
var import_trust = require("../workspace/trust.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_bare = require("./bare.cjs");
var import_folder_lock = require("./folder-lock.cjs");
var import_list = require("./list.cjs");
const UNFINISHED = "clone-unfinished";
const withoutPassword = (url) => url.replace(/(?<=:\/\/)[^@/]*@/, "");
async function originOf(source) {
  const projects = await (0, import_sources.configuredProjects)();
  const named = projects.find(({ name }) => name === source);
  if (named && !named.repo)
    throw new import_errors.HerdError(
      "usage",
      `The project ${source} has no URL to clone.
Give it a "repo" in your config.`
    );
  if (!named && !source.includes(":") && !(source && (0, import_node_fs.existsSync)(source))) {
    const hint = (0, import_wording.didYouMean)(
      source,
      projects.map(({ name }) => name)
    );
    throw new import_errors.HerdError(
      "usage",
      `"${source}" is no URL, folder or configured project.${hint}
"herd projects" lists the projects.`
    );
  }
  const url = named?.repo ?? ((0, import_node_fs.existsSync)(source) ? (0, import_node_path.resolve)(source) : source);
  const place = (0, import_user_file.repositoryPlace)(url);
  const entry = named ?? projects.find(({ repo }) => repo && (0, import_user_file.repositoryPlace)(repo) === place);
  return { url, home: entry?.folder ?? (0, import_node_path.join)((await (0, import_sources.activeUserFile)()).projectsDir, place) };
}
async function runPreClone({ home, url }, folder, reporter) {
  const configured = await (0, import_project.openProject)({ commonDir: (0, import_node_path.join)((0, import_files.realPath)(home), ".git"), checkout: (0, import_files.realPath)(home) });
  const branch = configured.config.base ?? "";
  const unborn = (0, import_workspace.toWorkspace)(
    { ...configured, root: folder, folder },
    { path: folder, gitDir: "", branch, detached: false },
    { id: (0, import_records.newId)(), branch, path: folder, slug: branch, index: 0, made: false }
  );
  await (0, import_commands.runHook)(unborn, "pre-clone", reporter, { cwd: (0, import_node_path.dirname)(folder), variables: { HERD_REPO: url } });
}
const draftOf = (folder) => (0, import_node_path.join)((0, import_node_path.dirname)(folder), `.${(0, import_node_path.basename)(folder)}.herd-tmp`);
function moveIn(folder) {
  const draft = draftOf(folder);
  if (!(0, import_files.statIfPresent)(folder)) (0, import_node_fs.renameSync)(draft, folder);
  else {
    for (const name of [...(0, import_node_fs.readdirSync)(draft).filter((entry) => entry !== ".git"), ".git"])
      if (!(0, import_files.statIfPresent)((0, import_node_path.join)(folder, name))) (0, import_node_fs.renameSync)((0, import_node_path.join)(draft, name), (0, import_node_path.join)(folder, name));
  }
}
const clearDraft = (folder) => (0, import_node_fs.rmSync)(draftOf(folder), { recursive: true, force: true, maxRetries: 5 });
const markOf = (folder) => `herd.cloning=${(0, import_choose.fnv1a)(folder)}`;
async function settleDraft(folder) {
  const draft = draftOf(folder);
  if (!(0, import_files.statIfPresent)(draft)) return;
  await (0, import_process_tree.stopProcesses)(await (0, import_process_tree.processTrees)(await (0, import_command_lines.processesWith)(markOf(folder))));
  if ((0, import_files.listIfPresent)(folder).length > 0 && (0, import_files.statIfPresent)((0, import_node_path.join)((0, import_project.storeOf)((0, import_node_path.join)(draft, ".git")), UNFINISHED)))
    moveIn(folder);
  clearDraft(folder);
}
async function fetchInto(url, folder) {
  const draft = draftOf(folder);
  try {
    await (0, import_git.git)((0, import_node_path.dirname)(folder), ["-c", markOf(folder), "clone", "--quiet", "--", url, draft]);
    (0, import_files.replaceFile)((0, import_node_path.join)((0, import_project.storeOf)((0, import_node_path.join)(draft, ".git")), UNFINISHED), "");
  } catch (error) {
    clearDraft(folder);
    throw error;
  }
  moveIn(folder);
  clearDraft(folder);
}
async function ensureClone(origin, folder, reporter) {
  await settleDraft(folder);
  const existing = await (0, import_list.projectRootedAt)(folder);
  const remote = existing && (await (0, import_git.tryGit)(folder, ["config", "remote.origin.url"])).stdout;
  if (remote && (0, import_user_file.repositoryPlace)(remote) === (0, import_user_file.repositoryPlace)(origin.url)) return false;
  if ((0, import_files.statIfPresent)(folder)?.isDirectory() === false || (0, import_files.listIfPresent)(folder).length > 0) {
    throw new import_errors.HerdError(
      "usage",
      `${(0, import_paths.shortPath)(folder)} holds something other than a clone of ${withoutPassword(origin.url)}.
Move it away, or name another folder.`
    );
  }
  (0, import_files.makeDir)((0, import_node_path.dirname)(folder));
  await runPreClone(origin, folder, reporter);
  reporter.step(`clone: ${withoutPassword(origin.url)}`);
  await fetchInto(origin.url, folder);
  return true;
}
async function cloneProject(source, options, reporter) {
  const origin = await originOf(source);
  const folder = (0, import_files.realPath)((0, import_node_path.resolve)(options.folder ?? origin.home));
  await (0, import_bare.finishConversion)(folder, reporter);
  const cloned = await (0, import_folder_lock.withFolderLock)(folder, () => ensureClone(origin, folder, reporter));
  let project = await (0, import_project.requireProjectAt)(folder);
  const isUnfinished = (0, import_node_fs.existsSync)((0, import_node_path.join)(project.store, UNFINISHED));
  if (options.bare && isUnfinished) project = await (0, import_bare.makeBare)(folder, {}, reporter);
  else if (options.bare && project.checkout)
    reporter.warn('It is an ordinary clone. "herd init --bare" converts it.');
  await (0, import_known_projects.rememberProject)(project);
  if (!isUnfinished) return { project, cloned };
  if (project.loaded.untrusted.some(({ key }) => key === "hooks.post-clone"))
    project = await (0, import_trust.requireTrust)(project, reporter);
  await (0, import_commands.runHook)(await (0, import_workspace.mainWorkspace)(project), "post-clone", reporter, {
    variables: { HERD_REPO: origin.url }
  });
  (0, import_files.removeIfPresent)((0, import_node_path.join)(project.store, UNFINISHED));
  return { project, cloned };
}
module.exports = {
  cloneProject: cloneProject
};
