"use strict";
var import_node_path = require("node:path");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
var import_wording = require("../system/wording.cjs");
var import_check = require("./check.cjs");
var import_schema = require("./schema.cjs");
var import_toml_file = require("./toml-file.cjs");
function userFilePath() {
  const profile = process.env.HERD_PROFILE;
  return profile ? (0, import_node_path.join)((0, import_paths.configDir)(), "profiles", `${profile}.toml`) : (0, import_node_path.join)((0, import_paths.configDir)(), "config.toml");
}
function repositoryPlace(url) {
  const bare = url.trim().replace(/(\/?\.git)?\/*$/, "");
  const remote = /^\w[\w+.-]*:\/\/(?:[^@/]*@)?([^/:]+)(?::\d*)?\/(.+)$/.exec(bare) ?? /^(?:[^@/]*@)?([^/:]+):(?!\/\/)(.+)$/.exec(bare);
  const parts = remote ? [remote[1]?.toLowerCase(), ...remote[2]?.split("/") ?? []] : ["local", ...bare.split("/").slice(-2)];
  return parts.filter((part) => part && part !== "." && part !== "..").join("/");
}
let last;
function readUserFile({ mayBeMissing = false } = {}) {
  const path = userFilePath();
  const text = (0, import_decode.readText)(path);
  const profile = process.env.HERD_PROFILE;
  if (text === void 0 && profile && !mayBeMissing) {
    const names = (0, import_files.listIfPresent)((0, import_node_path.join)((0, import_paths.configDir)(), "profiles")).map((file) => (0, import_node_path.basename)(file, ".toml"));
    throw new import_errors.HerdError(
      "usage",
      `There is no profile "${profile}".${(0, import_wording.didYouMean)(profile, names)}
Write it as ${(0, import_paths.shortPath)(path)}.`
    );
  }
  if (last?.file.path !== path || last.text !== text) last = { text, file: parseUserFile(path, text ?? "") };
  return last.file;
}
function parseUserFile(path, text) {
  const {
    projects_dir = "~/projects",
    projects = {},
    ...values
  } = (0, import_check.checkValues)(import_schema.USER_SCHEMA, (0, import_toml_file.parseToml)(text, path), path);
  const projectsDir = (0, import_paths.expandPath)(projects_dir, (0, import_paths.home)());
  const entries = Object.entries(projects);
  return {
    path,
    values,
    projectsDir,
    projects: entries.map(([name, { repo, path: given, ...own }]) => ({
      name,
      repo,
      folder: given ? (0, import_paths.expandPath)(given, (0, import_paths.home)()) : repo && (0, import_node_path.join)(projectsDir, repositoryPlace(repo)),
      values: own
    }))
  };
}
function folderName(place) {
  return (0, import_node_path.basename)(place.folder).replace(/(?<=.)\.git$/, "");
}
function configuredEntry(projects, place) {
  if (projects.length === 0) return void 0;
  const gitConfig = (0, import_files.readIfPresent)((0, import_node_path.join)(place.commonDir, "config")) ?? "";
  const origin = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(.+)$/m.exec(gitConfig)?.[1];
  return projects.find(({ folder }) => folder && [place.root, place.folder].includes((0, import_files.realPath)(folder))) ?? projects.find(({ repo }) => repo && origin && repositoryPlace(repo) === repositoryPlace(origin)) ?? projects.find(({ name, folder }) => !folder && name === folderName(place));
}
module.exports = {
  configuredEntry: configuredEntry,
  folderName: folderName,
  readUserFile: readUserFile,
  repositoryPlace: repositoryPlace,
  userFilePath: userFilePath
};
