// The watcher's duty: brings back the roles that were closed or crashed.
import { fromLastCaller } from "../lifecycle/start-panes.ts";
import { notifyPerson } from "../mail/notices/notify.ts";
import { isAlive, pidOf } from "../system/holder.ts";
import { tryLock } from "../system/lock.ts";
import { log } from "../system/log.ts";
import { UNATTENDED } from "../system/reporter.ts";
import { listPanes, type Pane } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { isCurrent, readRecords } from "../workspace/records.ts";
import { requireTrust } from "../workspace/trust.ts";
import { workspaceById } from "../workspace/workspace.ts";
import { stopTeam } from "./down.ts";
import { judgeRole, restartsInARow, type Verdict } from "./revival.ts";
import { readRoles } from "./roles.ts";
import { gatherInGrid, paneOfRole, startRole } from "./start-role.ts";
import { readTeam, type TeamState, teamLock, writeTeam } from "./state.ts";

type Member = TeamState["roles"][number];

function verdicts(
  project: Project,
  state: TeamState,
  panes: readonly Pane[],
  serverPid: number,
): [Member, Verdict][] {
  // A team whose server died stays as it is until `open --all` or `team up`.
  if (!state.server || pidOf(state.server) !== serverPid || !isAlive(state.server)) return [];
  const records = readRecords(project.commonDir);
  const judged = state.roles.map((role, at): [Member, Verdict] => {
    const found = paneOfRole(project, role, panes);
    const pane = !found ? "gone" : found.dead ? "dead" : "running";
    const record = records.find(({ id }) => id === role.workspace);
    const wanted = !!record?.open && isCurrent(project.commonDir, record);
    return [
      role,
      judgeRole(role, { pane, isFirst: at === 0, wanted }, project.config.team.restarts, Date.now()),
    ];
  });
  return judged.filter(([, verdict]) => verdict !== "leave");
}

async function restart(project: Project, state: TeamState, member: Member): Promise<void> {
  // Counted first, so that a start that fails also backs off.
  Object.assign(member, {
    restarts: restartsInARow(member) + 1,
    startedAt: Date.now(),
    downSince: undefined,
  });
  writeTeam(project, state);
  const role = readRoles(await requireTrust(project, UNATTENDED)).find(({ name }) => name === member.name);
  const workspace = await workspaceById(project, member.workspace);
  if (!role || !workspace) member.stopped = "closed";
  else await startRole(workspace, role, !!state.grid, fromLastCaller(workspace), UNATTENDED);
  if (state.grid) await gatherInGrid(project, state);
}

async function carryOut(project: Project, state: TeamState, member: Member, verdict: Verdict): Promise<void> {
  log("info", `team: ${member.name}: ${verdict}`, { project: project.commonDir });
  if (verdict === "restart") await restart(project, state, member);
  else if (verdict === "close") member.stopped = "closed";
  else if (verdict === "give up") {
    member.stopped = "gave up";
    const text = `stopped again after ${member.restarts} restarts, and stays down. "herd team up" starts it.`;
    await notifyPerson(project, { subject: member.name, text });
  } else member.downSince = verdict === "note down" ? Date.now() : undefined;
  writeTeam(project, state);
}

/** `seen` may be a moment old, so it only says whether to look properly. */
export async function keepTeamUp(project: Project, seen: readonly Pane[], serverPid: number): Promise<void> {
  if (verdicts(project, readTeam(project), seen, serverPid).length === 0) return;
  const release = tryLock(teamLock(project));
  if (!release) return;
  try {
    const panes = await listPanes();
    const state = readTeam(project);
    const due = panes.length > 0 ? verdicts(project, state, panes, serverPid) : [];
    if (due[0]?.[1] === "stop team") await stopTeam(project);
    else for (const [member, verdict] of due) await carryOut(project, state, member, verdict);
  } finally {
    release();
  }
}
