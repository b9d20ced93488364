"use strict";
var import_errors = require("../system/errors.cjs");
var import_wording = require("../system/wording.cjs");
var import_pane_folder = require("../workspace/pane-folder.cjs");
var import_records = require("../workspace/records.cjs");
var import_workspace = require("../workspace/workspace.cjs");
var import_message = require("./message.cjs");
var import_panes = require("./panes.cjs");
var import_role_names = require("./role-names.cjs");
const PERSON = { address: import_message.USER, box: import_message.USER_BOX };
const HERD = { address: "herd" };
const inProject = (project, panes) => panes.filter((pane) => pane.project === project.commonDir);
function paneOf({ workspaceId, role }, panes) {
  return role ? panes.find((pane) => pane.workspaceId === workspaceId && pane.role === role) : (0, import_panes.firstAgent)(panes, workspaceId);
}
function rolesOf(workspace, panes) {
  const open = panes.filter((pane) => pane.workspaceId === workspace.id && pane.role).map((pane) => pane.role);
  return [.../* @__PURE__ */ new Set([...open, ...(0, import_role_names.pastRoles)(workspace)])];
}
function usualRole(workspace, panes) {
  const { id, branch } = workspace;
  const first = (0, import_panes.firstAgent)(panes, id);
  if (first)
    return panes.some((pane) => pane.workspaceId === id && pane.role === branch && (0, import_panes.isAgent)(pane)) ? branch : first.role;
  const past = (0, import_role_names.pastRoles)(workspace).filter((role) => role !== "agent");
  return past.length > 1 && past.includes(branch) ? branch : "";
}
async function byBareRole(project, role, panes) {
  const open = panes.filter((pane) => pane.role === role && (0, import_panes.isAgent)(pane));
  const found = open.length > 0 ? (await Promise.all(open.map((pane) => (0, import_workspace.workspaceById)(project, pane.workspaceId)))).filter(
    (workspace) => workspace !== void 0
  ) : (await (0, import_workspace.listWorkspaces)(project)).filter((workspace) => rolesOf(workspace, panes).includes(role));
  const inTeam = found.filter(({ record }) => record.team);
  return inTeam.length === 1 ? inTeam : found;
}
async function unknownAddress(project, address, panes) {
  const names = (await (0, import_workspace.listWorkspaces)(project)).flatMap((workspace) => {
    const roles = rolesOf(workspace, panes);
    return [
      workspace.branch,
      ...address.includes(":") ? roles.map((role) => `${workspace.branch}:${role}`) : roles.filter((role) => !["agent", "shell", "editor"].includes(role))
    ];
  });
  return new import_errors.HerdError(
    "usage",
    `${project.name} has no address "${address}".${(0, import_wording.didYouMean)(address, [...names, import_message.USER], 3)}
An address is <workspace>, <workspace>:<role>, a team role, or user. "herd ls" lists them.`
  );
}
async function resolveAddress(project, address, allPanes) {
  if (address === import_message.USER) return PERSON;
  const panes = inProject(project, allPanes);
  const reader = ({ id }, role2) => ({ address, box: { workspaceId: id, role: role2 } });
  const [name = "", role, extra] = address.split(":");
  const workspace = extra === void 0 ? await (0, import_workspace.workspaceNamed)(project, name) : void 0;
  if (workspace && role === void 0) return reader(workspace, usualRole(workspace, panes));
  if (workspace && role && rolesOf(workspace, panes).includes(role)) return reader(workspace, role);
  const [match, ...others] = role === void 0 ? await byBareRole(project, name, panes) : [];
  if (!match) throw await unknownAddress(project, address, panes);
  if (others.length === 0) return reader(match, name);
  const choices = [match, ...others].map(({ branch }) => `${branch}:${name}`);
  throw new import_errors.HerdError(
    "usage",
    `Several workspaces have the role "${name}".
Name one: ${choices.join(", ")}.`
  );
}
function addressBook(commonDir, allPanes) {
  const branches = new Map((0, import_records.readRecords)(commonDir).map(({ id, branch }) => [id, branch]));
  const names = /* @__PURE__ */ new Set([...branches.values(), import_message.USER, "agent"]);
  const agents = allPanes.filter((pane) => pane.project === commonDir && (0, import_panes.isAgent)(pane));
  return ({ id, workspaceId, role, type }) => {
    const branch = branches.get(workspaceId) ?? workspaceId;
    const ownName = type === "agent" && !names.has(role) && agents.every((other) => other.id === id || other.role !== role);
    const first = branch !== import_message.USER && (role === branch || (0, import_panes.firstAgent)(agents, workspaceId)?.id === id);
    return { address: ownName ? role : first ? branch : `${branch}:${role}`, box: { workspaceId, role } };
  };
}
function callerIn(project, panes, env = process.env) {
  const pane = panes.find(({ id }) => id === env.TMUX_PANE);
  if (pane && (0, import_panes.isAgent)(pane)) {
    const caller = addressBook(pane.project, panes)(pane);
    return pane.project === project.commonDir ? caller : { address: `${caller.address} in ${env.HERD_PROJECT ?? "another project"}` };
  }
  const { HERD_ROLE: role, HERD_ROLE_FILE: isAgentsEnvironment, HERD_PANE_DIR: folder } = env;
  const record = !pane && role && isAgentsEnvironment && (0, import_records.readRecords)(project.commonDir).find(({ id }) => (0, import_pane_folder.paneFolder)(project.commonDir, id, role) === folder);
  return record ? { address: `${record.branch}:${role}`, box: { workspaceId: record.id, role } } : PERSON;
}
async function findPane(project, address) {
  const panes = inProject(project, await (0, import_panes.livePanes)());
  const { box } = await resolveAddress(project, address, panes);
  if (box === import_message.USER_BOX)
    throw new import_errors.HerdError("usage", '"user" is the person, and has no pane.\nName an agent.');
  const pane = paneOf(box, panes) ?? (box.role ? void 0 : panes.find(({ workspaceId }) => workspaceId === box.workspaceId));
  if (pane) return pane;
  throw new import_errors.HerdError("failed", `${address} is not open.
Open its workspace with "herd open".`);
}
module.exports = {
  HERD: HERD,
  PERSON: PERSON,
  addressBook: addressBook,
  callerIn: callerIn,
  findPane: findPane,
  inProject: inProject,
  paneOf: paneOf,
  resolveAddress: resolveAddress
};
