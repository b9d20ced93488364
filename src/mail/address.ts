import { HerdError } from "../system/errors.ts";
import { didYouMean } from "../system/wording.ts";
import { paneFolder } from "../workspace/pane-folder.ts";
import type { Project } from "../workspace/project.ts";
import { readRecords } from "../workspace/records.ts";
import { listWorkspaces, type Workspace, workspaceById, workspaceNamed } from "../workspace/workspace.ts";
import { type Mailbox, USER, USER_BOX } from "./message.ts";
import { firstAgent, isAgent, type LivePane, livePanes } from "./panes.ts";
import { pastRoles } from "./role-names.ts";
import type { Seat } from "./roster.ts";

/** One end of a message. */
export interface Party {
  readonly address: string;
  /** Missing for a sender that takes no mail in this project, such as herd itself. */
  readonly box?: Mailbox;
}

export interface Reader extends Party {
  readonly box: Mailbox;
}

export const PERSON: Reader = { address: USER, box: USER_BOX };
export const HERD: Party = { address: "herd" };

export const inProject = <P extends Seat>(project: Pick<Project, "commonDir">, panes: readonly P[]): P[] =>
  panes.filter((pane) => pane.project === project.commonDir);

/** The pane that reads a mailbox, if it is open. */
export function paneOf<P extends Seat>({ workspaceId, role }: Mailbox, panes: readonly P[]): P | undefined {
  return role
    ? panes.find((pane) => pane.workspaceId === workspaceId && pane.role === role)
    : firstAgent(panes, workspaceId);
}

function rolesOf(workspace: Workspace, panes: readonly Seat[]): string[] {
  const open = panes
    .filter((pane) => pane.workspaceId === workspace.id && pane.role)
    .map((pane) => pane.role);
  return [...new Set([...open, ...pastRoles(workspace)])];
}

/** The agent that a workspace's name means: the one whose role has that name too, or else the first. */
function usualRole(workspace: Workspace, panes: readonly Seat[]): string {
  const { id, branch } = workspace;
  const first = firstAgent(panes, id);
  if (first)
    return panes.some((pane) => pane.workspaceId === id && pane.role === branch && isAgent(pane))
      ? branch
      : first.role;
  // While it is closed, nobody knows with which roles it will open. A role is named only where several shared it.
  const past = pastRoles(workspace).filter((role) => role !== "agent");
  return past.length > 1 && past.includes(branch) ? branch : "";
}

async function byBareRole(project: Project, role: string, panes: readonly Seat[]): Promise<Workspace[]> {
  const open = panes.filter((pane) => pane.role === role && isAgent(pane));
  const found =
    open.length > 0
      ? (await Promise.all(open.map((pane) => workspaceById(project, pane.workspaceId)))).filter(
          (workspace) => workspace !== undefined,
        )
      : (await listWorkspaces(project)).filter((workspace) => rolesOf(workspace, panes).includes(role));
  const inTeam = found.filter(({ record }) => record.team);
  return inTeam.length === 1 ? inTeam : found;
}

async function unknownAddress(project: Project, address: string, panes: readonly Seat[]): Promise<HerdError> {
  const names = (await listWorkspaces(project)).flatMap((workspace) => {
    const roles = rolesOf(workspace, panes);
    return [
      workspace.branch,
      ...(address.includes(":")
        ? roles.map((role) => `${workspace.branch}:${role}`)
        : roles.filter((role) => !["agent", "shell", "editor"].includes(role))),
    ];
  });
  return new HerdError(
    "usage",
    `${project.name} has no address "${address}".${didYouMean(address, [...names, USER], 3)}\nAn address is <workspace>, <workspace>:<role>, a team role, or user. "herd ls" lists them.`,
  );
}

/** Names match exactly. A workspace's name wins over a role's, unless it has an agent of that role. */
export async function resolveAddress(
  project: Project,
  address: string,
  allPanes: readonly Seat[],
): Promise<Reader> {
  if (address === USER) return PERSON;
  const panes = inProject(project, allPanes);
  const reader = ({ id }: Workspace, role: string): Reader => ({ address, box: { workspaceId: id, role } });
  // git allows no colon in a branch.
  const [name = "", role, extra] = address.split(":");
  const workspace = extra === undefined ? await workspaceNamed(project, name) : undefined;
  if (workspace && role === undefined) return reader(workspace, usualRole(workspace, panes));
  if (workspace && role && rolesOf(workspace, panes).includes(role)) return reader(workspace, role);

  const [match, ...others] = role === undefined ? await byBareRole(project, name, panes) : [];
  if (!match) throw await unknownAddress(project, address, panes);
  if (others.length === 0) return reader(match, name);
  const choices = [match, ...others].map(({ branch }) => `${branch}:${name}`);
  throw new HerdError(
    "usage",
    `Several workspaces have the role "${name}".\nName one: ${choices.join(", ")}.`,
  );
}

/** Gives each of a project's panes the shortest address that leads back to it. */
export function addressBook(commonDir: string, allPanes: readonly Seat[]): (pane: Seat) => Reader {
  const branches = new Map(readRecords(commonDir).map(({ id, branch }) => [id, branch]));
  const names = new Set([...branches.values(), USER, "agent"]);
  const agents = allPanes.filter((pane) => pane.project === commonDir && isAgent(pane));
  return ({ id, workspaceId, role, type }) => {
    const branch = branches.get(workspaceId) ?? workspaceId;
    const ownName =
      type === "agent" && !names.has(role) && agents.every((other) => other.id === id || other.role !== role);
    const first = branch !== USER && (role === branch || firstAgent(agents, workspaceId)?.id === id);
    return { address: ownName ? role : first ? branch : `${branch}:${role}`, box: { workspaceId, role } };
  };
}

/**
 * Who is calling: the agent in whose pane this runs, or else the person. An agent in a sandbox may be unable
 * to reach tmux, and is then known by its variables.
 */
export function callerIn(project: Project, panes: readonly Seat[], env = process.env): Party {
  const pane = panes.find(({ id }) => id === env.TMUX_PANE);
  if (pane && isAgent(pane)) {
    const caller = addressBook(pane.project, panes)(pane);
    return pane.project === project.commonDir
      ? caller
      : { address: `${caller.address} in ${env.HERD_PROJECT ?? "another project"}` };
  }
  const { HERD_ROLE: role, HERD_ROLE_FILE: isAgentsEnvironment, HERD_PANE_DIR: folder } = env;
  const record =
    !pane &&
    role &&
    isAgentsEnvironment &&
    readRecords(project.commonDir).find(({ id }) => paneFolder(project.commonDir, id, role) === folder);
  return record ? { address: `${record.branch}:${role}`, box: { workspaceId: record.id, role } } : PERSON;
}

/** The open pane at an address. */
export async function findPane(project: Project, address: string): Promise<LivePane> {
  const panes = inProject(project, await livePanes());
  const { box } = await resolveAddress(project, address, panes);
  if (box === USER_BOX)
    throw new HerdError("usage", '"user" is the person, and has no pane.\nName an agent.');
  const pane =
    paneOf(box, panes) ??
    (box.role ? undefined : panes.find(({ workspaceId }) => workspaceId === box.workspaceId));
  if (pane) return pane;
  throw new HerdError("failed", `${address} is not open.\nOpen its workspace with "herd open".`);
}
