"use strict";
var import_node_path = require("node:path");
var import_catalogue = require("../agents/catalogue.cjs");
var import_common = require("../config/sections/common.cjs");
var import_start_point = require("../lifecycle/start-point.cjs");
var import_decode = require("../system/decode.cjs");
var import_errors = require("../system/errors.cjs");
var import_files = require("../system/files.cjs");
var import_paths = require("../system/paths.cjs");
const MAIN = "main";
const LOGGER = "logger";
function readPrompt({ root }, name, key) {
  const path = (0, import_paths.expandPath)(name, root);
  if (!(0, import_common.mayLeaveRepository)(name) && !(0, import_paths.isInside)(root, (0, import_files.realPath)(path))) {
    throw new import_errors.HerdError(
      "refused",
      `${name} links to a file outside the repository.
Name that file itself in ${key}.`
    );
  }
  const text = (0, import_decode.readText)(path);
  if (text === void 0)
    throw new import_errors.HerdError("usage", `${name} is missing, and ${key} names it.
Write it, or correct the path.`);
  return text.trim();
}
function filesUnder(folder) {
  const paths = (0, import_files.listIfPresent)(folder).filter((name) => !name.startsWith(".")).sort().map((name) => (0, import_node_path.join)(folder, name));
  return paths.flatMap((path) => (0, import_files.statIfPresent)(path)?.isDirectory() ? filesUnder(path) : [path]);
}
function readConstitution(project) {
  const name = project.config.team.constitution;
  if (!name) return [];
  const type = (0, import_node_path.extname)(name);
  const stem = name.slice(0, name.length - type.length);
  const folder = (0, import_paths.expandPath)(stem, project.root);
  const layers = filesUnder(folder).filter((path) => (0, import_node_path.extname)(path) === type).map((path) => (0, import_node_path.join)(stem, (0, import_node_path.relative)(folder, path)));
  return [name, ...layers].map((file) => readPrompt(project, file, "team.constitution"));
}
function workspaceOf({ name, workspace }) {
  return workspace ?? name;
}
function agentOf({ config, root }, { agent, command }) {
  return agent ?? (command ? import_catalogue.NO_AGENT : (0, import_catalogue.defaultAgent)(config, root));
}
function roster(project, own) {
  const place = (role) => workspaceOf(role) === MAIN ? "the main checkout" : `the branch ${workspaceOf(role)}`;
  const mates = project.config.team.roles.filter(
    (role) => role !== own && agentOf(project, role) !== import_catalogue.NO_AGENT
  );
  return [
    `# Your team

You are the ${own.name}, and you work in ${place(own)}. Reach the others by name:`,
    ...mates.map((role) => `- ${role.name}, in ${place(role)}`),
    "- user, the person",
    'To pass on committed work: herd team handoff <role> "<what to do with it>". It names your last commit, for them to merge.'
  ].join("\n");
}
function paneFor(project, role, constitution) {
  const { name, args, prompt_file } = role;
  const agent = agentOf(project, role);
  const prompt = prompt_file ? [readPrompt(project, prompt_file, `the role "${name}"`)] : [];
  if (agent !== import_catalogue.NO_AGENT) {
    return {
      role: name,
      type: "agent",
      agent,
      args,
      briefing: [...constitution, ...prompt, roster(project, role)].join("\n\n")
    };
  }
  const command = role.command ?? (name === LOGGER ? "exec herd team log --follow" : void 0);
  return command ? { role: name, type: "command", command } : { role: name, type: "shell" };
}
function configuredRoles(project) {
  const { roles } = project.config.team;
  if (roles.length > 0) return roles;
  throw new import_errors.HerdError("usage", `${project.name} has no team.
"herd team init" writes one.`);
}
function readRoles(project) {
  const roles = configuredRoles(project);
  const constitution = readConstitution(project);
  return roles.map((role) => {
    (0, import_start_point.checkBranchName)(workspaceOf(role));
    return { name: role.name, workspace: workspaceOf(role), pane: paneFor(project, role, constitution) };
  });
}
module.exports = {
  MAIN: MAIN,
  agentOf: agentOf,
  configuredRoles: configuredRoles,
  readRoles: readRoles,
  workspaceOf: workspaceOf
};
