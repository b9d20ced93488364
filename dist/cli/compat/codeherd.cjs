"use strict";
var import_node_fs = require("node:fs");
var import_sources = require("../../config/sources.cjs");
var import_errors = require("../../system/errors.cjs");
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_known_projects = require("../../workspace/known-projects.cjs");
var import_project = require("../../workspace/project.cjs");
var import_summary = require("../../workspace/summary.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_present = require("../present.cjs");
var import_mapping = require("./mapping.cjs");
const WORKSPACE = ["<project>", "<branch>"];
const SHELL_FLAG = { shell: { doc: "A shell in place of the agent." } };
const SESSION_FLAGS = {
  agent: { value: "agent", doc: "The agent to start." },
  attach: { doc: "Go to the session." },
  ...import_mapping.FROM_FLAG
};
function on({ args: [project = "", branch = ""] }, ...command) {
  return [...command, `--project=${project}`, "--", branch];
}
async function rememberCloned() {
  for (const { folder } of await (0, import_sources.configuredProjects)()) {
    const project = folder && (0, import_node_fs.existsSync)(folder) ? await (0, import_project.projectAt)(folder) : void 0;
    if (project) await (0, import_known_projects.rememberProject)(project);
  }
}
async function listSessions({ args: [name], terminal }) {
  await rememberCloned();
  const rows = [];
  for (const project of name ? [await (0, import_known_projects.namedProject)(name)] : await (0, import_known_projects.knownProjects)()) {
    for (const { branch, window, state } of await (0, import_summary.summarise)(await (0, import_workspace.listWorkspaces)(project)))
      if (window) rows.push([project.name, branch, state ? (0, import_present.stateLabel)(terminal, state) : ""]);
  }
  if (rows.length === 0) terminal.done("No session is open.");
  else terminal.print(await (0, import_present.table)(terminal, ["PROJECT", "BRANCH", "STATE"], rows));
}
async function showProject({ args: [name = ""], terminal }) {
  const projects = await (0, import_sources.configuredProjects)();
  const found = projects.find((project) => project.name === name);
  if (!found) {
    const names = projects.map((project) => project.name);
    throw new import_errors.HerdError("usage", `There is no project "${name}".${(0, import_wording.didYouMean)(name, names)}`);
  }
  const { repo = "", folder = "", values } = found;
  const rows = [
    ["project", name],
    ["repo", repo],
    ["branch", String(values.base ?? "")],
    ["path", (0, import_paths.shortPath)(folder)],
    ["cloned", (0, import_node_fs.existsSync)(folder) ? "yes" : "no"]
  ];
  terminal.print(await (0, import_present.table)(terminal, void 0, rows));
}
const CODEHERD = [
  { name: "", summary: "herd dashboard", to: () => ["dashboard"] },
  { name: "list project", summary: "herd projects", to: () => ["projects"] },
  { name: "show project", args: ["<project>"], summary: "Its URL, branch and folder.", to: showProject },
  {
    name: "clone project",
    args: ["<project>"],
    summary: "herd clone",
    to: ({ args }) => ["clone", "--", ...args]
  },
  {
    name: "list worktree",
    args: ["[project]"],
    summary: "herd ls",
    async to({ args: [name] }) {
      await rememberCloned();
      return ["ls", name ? `--project=${name}` : "--all"];
    }
  },
  {
    name: "create worktree",
    args: WORKSPACE,
    flags: SESSION_FLAGS,
    summary: "herd new --no-open",
    to: (call) => on(call, "new", ...(0, import_mapping.passed)(call, "from", "agent"), ...call.flag("attach") ? [] : ["--no-open"])
  },
  {
    name: "delete worktree",
    args: WORKSPACE,
    flags: import_mapping.FORCE_FLAG,
    summary: "herd rm --keep-branch",
    to: (call) => on(call, "rm", "--keep-branch", ...(0, import_mapping.passed)(call, "force"))
  },
  { name: "list session", args: ["[project]"], summary: "The workspaces that are open.", to: listSessions },
  {
    name: "create session",
    args: WORKSPACE,
    flags: { ...SESSION_FLAGS, ...SHELL_FLAG },
    summary: "herd new --detach",
    to: (call) => on(
      call,
      "new",
      ...(0, import_mapping.passed)(call, "from", "agent", "shell"),
      ...call.flag("attach") ? [] : ["--detach"]
    )
  },
  // codeherd may have an agent's session and a shell's. herd has one, so --shell chooses nothing.
  {
    name: "attach session",
    args: WORKSPACE,
    flags: SHELL_FLAG,
    summary: "herd open",
    to: (call) => on(call, "open")
  },
  {
    name: "show session",
    args: WORKSPACE,
    flags: SHELL_FLAG,
    summary: "herd show",
    to: (call) => on(call, "show")
  },
  {
    name: "delete session",
    args: WORKSPACE,
    flags: { ...SHELL_FLAG, ...import_mapping.FORCE_FLAG },
    summary: "herd close",
    to: (call) => on(call, "close")
  }
];
module.exports = {
  CODEHERD: CODEHERD
};
