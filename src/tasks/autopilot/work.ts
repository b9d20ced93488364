// Does one of autopilot's jobs, in a process of its own. The watcher only suggests a job: whether it is still
// due is decided here, under the task's lock, so a job that is suggested twice is done once.
import { openWorkspace } from "../../lifecycle/open.ts";
import { HERD } from "../../mail/address.ts";
import { USER } from "../../mail/message.ts";
import { firstAgent } from "../../mail/panes.ts";
import { sendMail } from "../../mail/send.ts";
import { explain } from "../../system/errors.ts";
import { tryLock } from "../../system/lock.ts";
import { log } from "../../system/log.ts";
import { type Reporter, UNATTENDED } from "../../system/reporter.ts";
import { type Pane, panesOf } from "../../workspace/panes.ts";
import type { Project } from "../../workspace/project.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { announce, tellGitHub, wakeAutopilot } from "../backend.ts";
import { workspaceOf } from "../done.ts";
import { checkWork, conclude, headOf, isDirty, JoinHeld, joinWork, NotDone } from "../finish.ts";
import { readyTasks } from "../graph.ts";
import { isAutopilotOn, knownQueues, updateKnownQueue } from "../known-queues.ts";
import { carryOnText } from "../prompts.ts";
import { readQueue, taskLock, updateQueue, updateTask, usesGitHub } from "../queue.ts";
import { agentPidOf, claim, launch } from "../start.ts";
import type { StoredTask } from "../task.ts";
import { failTask, holdJoin, sendBack, sendOwed } from "../verdicts.ts";
import { ASIDE, isOnAside } from "./aside.ts";
import { configProblem } from "./conditions.ts";
import { keepServerUp, turnAutopilotOff } from "./control.ts";
import { firstToJoin, type Job } from "./plan.ts";

/** A misspelt agent or a broken install would otherwise fail the whole queue, and leave a workspace for each task. */
const MAX_MISFIRES = 5;
/** Jobs that start together share one look at GitHub. */
const VETTING_LIFE_MS = 2000;

const REPORTER: Reporter = { ...UNATTENDED, warn: (text) => void log("warn", text) };

async function misfire(project: Project, id: string, reason: string): Promise<void> {
  const { misfires = 0, autopilot } = await updateKnownQueue(project, (known) => {
    known.misfires = (known.misfires ?? 0) + 1;
  });
  if (misfires >= MAX_MISFIRES && autopilot) {
    const problem = `It stopped after ${misfires} tasks in a row had no agent to the end.\nFix the cause, then run "herd autopilot on".`;
    await turnAutopilotOff(project, problem);
    await sendMail(project, USER, `Autopilot is off. ${problem}`, { from: HERD });
  }
  await failTask(project, id, reason);
}

async function launchOrFail(project: Project, task: StoredTask, resumed: boolean): Promise<void> {
  try {
    await launch(project, task, { resumed }, REPORTER);
  } catch (error) {
    await misfire(project, task.id, explain(error).message);
  }
}

async function vet(project: Project): Promise<void> {
  if (usesGitHub(project))
    await (await import("../issues.ts")).vetIssues(project, Date.now() - VETTING_LIFE_MS);
}

async function start(project: Project, id: string): Promise<void> {
  await vet(project);
  const claimed = await updateQueue(project, ({ tasks }) => {
    const running = tasks.filter(({ status }) => status === "running");
    const task = readyTasks(tasks).find((ready) => ready.id === id);
    if (!task || running.length >= project.config.tasks.concurrency) return undefined;
    claim(task, true);
    return task;
  });
  if (!claimed) return;
  await tellGitHub(project);
  await launchOrFail(project, claimed, false);
}

async function passGates(workspace: Workspace, given: StoredTask): Promise<void> {
  const { project } = workspace;
  const { join, remove } = project.config.tasks;
  let task = given;
  if (task.phase !== "joining" || !join) {
    await updateTask(project, task.id, { phase: "checking", saidDone: undefined, reason: undefined });
    const commit = await checkWork(workspace, task, REPORTER);
    task = await updateTask(project, task.id, join ? { phase: "joining", queuedAt: Date.now() } : { commit });
  }
  // The check may have taken long enough for the person to stop it all, or to close the issue.
  if (task.status !== "running" || !isAutopilotOn(project)) return;
  if (join) {
    if (firstToJoin(readQueue(project).tasks)?.id !== task.id) return;
    task = { ...task, commit: await joinWork(workspace, task, REPORTER), joined: true };
  }
  if (join || remove) await keepServerUp(project);
  await conclude(project, task, join || remove ? workspace : undefined, REPORTER);
  await updateKnownQueue(project, (known) => Object.assign(known, { misfires: undefined }));
}

async function finish(workspace: Workspace, task: StoredTask): Promise<void> {
  const { project, branch } = workspace;
  try {
    await passGates(workspace, task);
  } catch (error) {
    if (error instanceof NotDone) await sendBack(project, task.id, branch, error.message);
    else if (error instanceof JoinHeld) await holdJoin(project, task.id, error.message);
    else await failTask(project, task.id, explain(error).message);
  }
}

/** Its agent has ended a turn, which proves nothing unless there is work to show. */
async function judge(workspace: Workspace, task: StoredTask): Promise<void> {
  const agentNow = async (): Promise<Pane | undefined> => firstAgent(await panesOf(workspace), workspace.id);
  const agent = await agentNow();
  if (agent && isOnAside(agent, task))
    return void (await updateTask(workspace.project, task.id, { reason: ASIDE }));
  // Mail that came since the watcher looked has started a turn that is not over.
  if ((await agentNow())?.state !== "idle") return;
  const dirty = await isDirty(workspace);
  if (!dirty && !workspace.detached && (await headOf(workspace)) !== task.from)
    return finish(workspace, task);
  const reason = `its agent ended a turn with ${dirty ? "uncommitted changes" : "nothing committed"}`;
  await updateTask(workspace.project, task.id, { reason });
}

/** An agent that comes back is idle, perhaps with half of the work committed. That is no end of a turn. */
async function resume(workspace: Workspace, task: StoredTask): Promise<void> {
  const { project, branch, record } = workspace;
  const panes = await panesOf(workspace);
  if (panes.length === 0 ? !record.open : firstAgent(panes, workspace.id)?.pid === task.agentPid) return;
  if (panes.length === 0) await openWorkspace(workspace, {}, REPORTER);
  await sendMail(project, branch, carryOnText(task), { from: HERD });
  await updateTask(project, task.id, { agentPid: await agentPidOf(workspace) });
}

async function abandon(workspace: Workspace, task: StoredTask): Promise<void> {
  const panes = await panesOf(workspace);
  const agent = firstAgent(panes, workspace.id);
  if (panes.length === 0 || (agent && agent.state !== "exited")) return;
  const code = agent?.exitCode === undefined ? "" : ` with code ${agent.exitCode}`;
  await misfire(workspace.project, task.id, `its agent exited${code}`);
}

async function tend(project: Project, kind: Job["kind"], id: string): Promise<void> {
  const task = readQueue(project).tasks.find((known) => known.id === id);
  if (task) await sendOwed(project, task);
  if (task?.status !== "running") return;
  if (task.phase === "starting") return task.auto ? launchOrFail(project, task, true) : undefined;
  const workspace = await workspaceOf(project, task);
  if (task.phase === "removing") return conclude(project, task, workspace, REPORTER);
  if (!workspace) return;
  if (task.phase !== "working" || task.saidDone) return finish(workspace, task);
  if (task.owed) return;
  if (kind === "judge" || kind === "resume" || kind === "abandon")
    await { judge, resume, abandon }[kind](workspace, task);
}

/** Keeps what stands in autopilot's way for `status`, and tells the person once. */
async function noteProblem(project: Project, problem: string | undefined): Promise<void> {
  const known = knownQueues()[project.commonDir];
  if (!known?.autopilot || known.problem === problem) return;
  await updateKnownQueue(project, (stored) => Object.assign(stored, { problem }));
  if (problem && !known.problem) await sendMail(project, USER, `Autopilot waits: ${problem}`, { from: HERD });
}

async function work(project: Project, kind: Job["kind"], id: string): Promise<void> {
  if (kind === "poll") return vet(project);
  const release = tryLock(taskLock(project.commonDir, id));
  try {
    if (release) await (kind === "start" ? start(project, id) : tend(project, kind, id));
  } finally {
    release?.();
  }
  await announce(project);
}

export async function doJob(project: Project, kind: Job["kind"], id: string): Promise<void> {
  if (!isAutopilotOn(project)) return;
  let problem = configProblem(project);
  try {
    if (!problem) await work(project, kind, id);
  } catch (error) {
    problem = explain(error).message;
    log("error", `autopilot: ${problem}`, { project: project.commonDir, stack: (error as Error).stack });
  }
  // A job that did not ask GitHub cannot say that it answers again.
  if (problem || kind === "poll" || kind === "start") await noteProblem(project, problem);
  if (kind === "poll") await wakeAutopilot();
}
