"use strict";
var import_node_path = require("node:path");
var import_catalogue = require("../../agents/catalogue.cjs");
var import_load = require("../../config/load.cjs");
var import_sources = require("../../config/sources.cjs");
var import_layout = require("../../lifecycle/layout.cjs");
var import_store = require("../../lifecycle/snapshots/store.cjs");
var import_message = require("../../mail/message.cjs");
var import_files = require("../../system/files.cjs");
var import_git = require("../../system/git.cjs");
var import_log = require("../../system/log.cjs");
var import_paths = require("../../system/paths.cjs");
var import_list = require("../../tasks/list.cjs");
var import_known_projects = require("../../workspace/known-projects.cjs");
var import_panes = require("../../workspace/panes.cjs");
var import_ports = require("../../workspace/ports.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
const configOf = (project) => project?.config ?? (0, import_load.loadUserConfig)().config;
const workspaces = async (project) => (project ? await (0, import_workspace.listWorkspaces)(project) : []).map(({ branch }) => branch);
async function refs(project, ...places) {
  if (!project) return [];
  const listing = await (0, import_git.git)(project.root, ["for-each-ref", "--format=%(refname:lstrip=2)", ...places]);
  return listing.split("\n").filter((name) => name && !name.endsWith("/HEAD"));
}
async function addresses(project, word) {
  if (!project) return [];
  const [all, listed] = await Promise.all([(0, import_workspace.listWorkspaces)(project), (0, import_panes.listPanes)()]);
  const panes = listed.filter((pane) => pane.project === project.commonDir && pane.role);
  const typed = all.find(({ branch }) => word.startsWith(`${branch}:`));
  if (typed)
    return panes.filter(({ workspaceId }) => workspaceId === typed.id).map(({ role }) => `${typed.branch}:${role}`);
  const roles = panes.filter(({ type, role }) => type === "agent" && role !== "agent").map(({ role }) => role);
  return [...all.map(({ branch }) => branch), ...roles, import_message.USER];
}
const SOURCES = {
  workspace: workspaces,
  source: workspaces,
  target: workspaces,
  address: addresses,
  role: (project) => configOf(project).team.roles.map(({ name }) => name),
  agent: (project) => [...Object.keys(configOf(project).agents), ...(0, import_catalogue.installedAgents)(), import_catalogue.NO_AGENT],
  layout: (project) => (0, import_layout.layoutNames)(configOf(project)),
  service: (project) => configOf(project).services.map(({ name }) => name),
  port: async (project) => (project ? await (0, import_workspace.listWorkspaces)(project) : []).flatMap((workspace) => Object.keys((0, import_ports.heldPorts)(workspace))),
  project: async () => [...await (0, import_sources.configuredProjects)(), ...await (0, import_known_projects.knownProjects)()].map(({ name }) => name),
  profile: () => (0, import_files.listIfPresent)((0, import_node_path.join)((0, import_paths.configDir)(), "profiles")).map((file) => (0, import_node_path.basename)(file, ".toml")),
  branch: async (project) => [
    ...await refs(project, "refs/heads"),
    ...(await refs(project, "refs/remotes")).map((name) => name.replace(/^[^/]+\//, ""))
  ],
  ref: (project) => refs(project, "refs/heads", "refs/remotes", "refs/tags"),
  task: (project) => (project ? (0, import_list.storedTasks)(project) : []).map(({ id }) => id),
  snapshot: (project) => (project ? (0, import_store.listSnapshots)(project, () => {
  }) : []).map(({ branch }) => branch),
  state: () => import_panes.AGENT_STATES,
  "log-level": () => import_log.LOG_LEVELS
};
function wantsFiles(kind) {
  return /^(file|dir|folder|path)\b/.test(kind);
}
async function valuesOf(kind, project, word) {
  const parts = kind.split(/ ?\| ?|-or-/);
  const source = Object.entries(SOURCES).find(([name]) => parts.includes(name))?.[1];
  return source ? source(project, word) : parts.length > 1 ? parts : [];
}
module.exports = {
  valuesOf: valuesOf,
  wantsFiles: wantsFiles
};
