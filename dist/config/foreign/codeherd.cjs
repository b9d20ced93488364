"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_errors = require("../../system/errors.cjs");
var import_files = require("../../system/files.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_other_tools = require("../other-tools.cjs");
var import_user_file = require("../user-file.cjs");
var import_keys = require("./keys.cjs");
var import_reading = require("./reading.cjs");
const HOOKS = ["clone", "worktree", "copy", "template", "session"].flatMap((step) => [
  `pre-${step}`,
  `post-${step}`
]);
const PORTS = [1e4, 59999];
function activeFile() {
  const folder = (0, import_other_tools.userFolder)("codeherd");
  const main = folder && (0, import_keys.tomlKeys)((0, import_node_path.join)(folder, "config.toml"));
  if (!main) return void 0;
  const defaults = main.table("defaults");
  const profiles = (0, import_paths.expandPath)(defaults.text("profiles_dir") || "profiles", (0, import_node_path.dirname)(main.origin));
  const usual = defaults.text("main_profile");
  if (!defaults.flag("profiles_enabled")) return { file: main, notes: [] };
  const fileOf = (name) => (0, import_node_path.join)(profiles, `${name}.toml`);
  const { HERD_PROFILE, CODEHERD_PROFILE } = process.env;
  const profile = HERD_PROFILE && (0, import_node_fs.existsSync)(fileOf(HERD_PROFILE)) ? HERD_PROFILE : CODEHERD_PROFILE || usual;
  if (!profile) return void 0;
  const file = (0, import_keys.tomlKeys)(fileOf(profile));
  if (!file) {
    const names = (0, import_files.listIfPresent)(profiles).map((name) => (0, import_node_path.basename)(name, ".toml"));
    throw new import_errors.HerdError(
      "usage",
      `codeherd has no profile "${profile}".${(0, import_wording.didYouMean)(profile, names)}
Write it as ${(0, import_paths.shortPath)(fileOf(profile))}.`
    );
  }
  const reason = `the profile "${profile}" takes its place`;
  for (const key of ["projects", "agents"]) main.decline(key, reason);
  for (const key of ["projects_dir", "agent"]) defaults.decline(key, reason);
  return { file, profile, notes: main.notes() };
}
function codeherdProfile() {
  return activeFile()?.profile;
}
function readAgent(agents, name) {
  const agent = agents.table(name);
  const env = agent.map("env", (values, variable) => (0, import_reading.verbatim)(values.text(variable) ?? ""));
  agent.becomes("env", { env });
  return { cmd: (0, import_reading.verbatim)(agent.text("cmd") || name), args: agent.texts("args")?.map(import_reading.verbatim), env };
}
function projectValues(project, name, folder, profile) {
  const session = `${profile ? `${(0, import_reading.verbatim)(profile)}-` : ""}{{ .SessionName }}`;
  const hooks = project.table("hooks");
  return {
    base: project.text("default_branch") || void 0,
    worktree_dir: `../${(0, import_reading.verbatim)((0, import_node_path.basename)(folder))}__worktrees/{{ .Slug }}`,
    mode: "session",
    session_name: session,
    layout: "solo",
    files: project.texts("files")?.map(import_reading.verbatim),
    ports: { range: PORTS },
    hooks: Object.fromEntries(HOOKS.map((hook) => [hook, (0, import_reading.verbatim)(hooks.text(hook) ?? "") || void 0])),
    env: {
      CODEHERD_SESSION: session,
      CODEHERD_SESSION_NAME: session,
      CODEHERD_PROJECT: (0, import_reading.verbatim)(name),
      CODEHERD_BRANCH: "{{ .Branch }}",
      CODEHERD_REPO: (0, import_reading.verbatim)(project.need("repo")),
      CODEHERD_CLONE_DIR: '{{ env "HERD_ROOT" }}',
      CODEHERD_WORKTREE_PATH: "{{ .WorktreePath }}",
      CODEHERD_PROFILE: profile && (0, import_reading.verbatim)(profile)
    }
  };
}
function readCodeherd() {
  const active = activeFile();
  if (!active) return [];
  const { file, profile } = active;
  const defaults = file.table("defaults");
  const projectsDir = (0, import_paths.expandPath)(defaults.text("projects_dir") || "~/projects", (0, import_paths.home)());
  const shared = { agent: defaults.text("agent") || void 0, agents: file.map("agents", readAgent) };
  const projects = file.table("projects");
  const found = projects.names().flatMap((name) => {
    const project = projects.table(name);
    const repo = project.text("repo");
    if (!repo) {
      projects.decline(name, 'without a "repo" it has no folder');
      return [];
    }
    const folder = (0, import_node_path.join)(projectsDir, (0, import_user_file.repositoryPlace)(repo));
    const layer = (0, import_reading.layerOf)(file.origin, { ...shared, ...projectValues(project, name, folder, profile) });
    return [{ layers: [layer], entry: { name, repo, folder, values: layer.values } }];
  });
  const notes = [...active.notes, ...file.notes()];
  return found.map((reading) => ({ ...reading, notes }));
}
module.exports = {
  codeherdProfile: codeherdProfile,
  readCodeherd: readCodeherd
};
