import { newWorkspace } from "../lifecycle/new.ts";
import type { Opened, OpenOptions } from "../lifecycle/open.ts";
import { firstAgent } from "../mail/panes.ts";
import { HerdError } from "../system/errors.ts";
import { resolveCommit } from "../system/git.ts";
import { tryLock } from "../system/lock.ts";
import type { Reporter } from "../system/reporter.ts";
import { panesOf } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { requireTrust } from "../workspace/trust.ts";
import { type Workspace, workspaceNamed } from "../workspace/workspace.ts";
import { announce, refreshed, tellGitHub } from "./backend.ts";
import { indexTasks, isTakenElsewhere, unfinishedParents } from "./graph.ts";
import { storedTask } from "./list.ts";
import { firstPrompt } from "./prompts.ts";
import { livingRecords, type Queue, readQueue, taskIn, taskLock, updateTask } from "./queue.ts";
import { branchFor, findTaskStart } from "./start-point.ts";
import { type StoredTask, setStatus, type Task } from "./task.ts";

export async function agentPidOf(workspace: Workspace): Promise<number | undefined> {
  return firstAgent(await panesOf(workspace), workspace.id)?.pid;
}

/** Takes an open task. The caller holds its lock, and the queue's. */
export function claim(task: StoredTask, auto: boolean): void {
  setStatus(task, "running", task.reason);
  Object.assign(task, { auto: auto || undefined, sentBack: undefined, commit: undefined, joined: undefined });
}

/** A branch of that name which is not the task's own holds someone else's work. */
async function freeBranch(project: Project, task: StoredTask): Promise<string> {
  const wanted = branchFor(task, project.config.tasks.branch_prefix);
  let branch = wanted;
  for (let suffix = 2; await resolveCommit(project.root, `refs/heads/${branch}`); suffix++)
    branch = `${wanted}-${suffix}`;
  return branch;
}

/** Settles a claimed task's branch and its first commit. Gives that commit too, if the branch is yet to be made. */
async function plan(project: Project, task: StoredTask, reporter: Reporter): Promise<[StoredTask, string?]> {
  const own =
    livingRecords(project.commonDir).find(({ id }) => id === task.workspaceId)?.branch ?? task.branch;
  const existing = own && (await resolveCommit(project.root, `refs/heads/${own}`));
  const all = indexTasks(readQueue(project).tasks);
  const parents = task.after.flatMap((id) => all.get(id) ?? []);
  const { commit, toMerge } = await findTaskStart(project, task, parents, existing, reporter);
  const planned = await updateTask(project, task.id, {
    branch: existing ? own : await freeBranch(project, task),
    from: existing ? task.from : commit,
    toMerge: toMerge.length > 0 ? toMerge : undefined,
  });
  return [planned, existing ? undefined : commit];
}

/**
 * Gives a claimed task its workspace and agent. The caller holds its lock.
 * `resumed`: an earlier call was killed, so an agent that runs there has the task already.
 */
export async function launch(
  project: Project,
  claimed: StoredTask,
  { resumed, ...options }: OpenOptions & { readonly resumed: boolean },
  reporter: Reporter,
): Promise<Opened> {
  const [task, from] = await plan(project, claimed, reporter);
  const branch = task.branch as string;
  const earlier = resumed ? await workspaceNamed(project, branch) : undefined;
  const told = earlier && (await agentPidOf(earlier));
  const prompt = told ? "" : [firstPrompt(task, task.reason), options.prompt].filter(Boolean).join("\n\n");
  const seed = { task: task.id, autoAccept: (task.auto && project.config.tasks.auto_accept) || undefined };
  try {
    const opened = await newWorkspace(project, { ...options, branch, from, prompt, seed }, reporter);
    await noteWorkspace(project, task, await agentPidOf(opened.workspace));
    return opened;
  } catch (error) {
    // A workspace whose preparation failed is kept, and `open` carries on with it.
    await noteWorkspace(project, task, undefined);
    throw error;
  }
}

async function noteWorkspace(project: Project, { id, branch }: StoredTask, agentPid?: number): Promise<void> {
  const workspaceId = livingRecords(project.commonDir).find((record) => record.branch === branch)?.id;
  await updateTask(project, id, (task) => {
    if (workspaceId && task.phase === "starting")
      Object.assign(task, { phase: "working", reason: undefined, workspaceId, agentPid });
  });
}

function checkStartable(task: StoredTask, { tasks }: Queue): void {
  const { id, status, branch } = task;
  const refuse = (message: string): HerdError => new HerdError("refused", `Task ${id} ${message}`);
  if (status === "done") throw refuse("is done.");
  if (status === "failed") throw refuse(`has failed.\n"herd task retry ${id}" opens it again.`);
  if (status === "running") throw refuse(`is running already.\n"herd open ${branch}" goes to it.`);
  if (isTakenElsewhere(task))
    throw refuse(
      `is marked in-progress on GitHub.\nIf nobody is at work on it, run "herd task retry ${id}".`,
    );
  const awaited = unfinishedParents(task, indexTasks(tasks));
  if (awaited.length > 0)
    throw refuse(`is blocked: it comes after ${awaited.join(", ")}.\nFinish that first.`);
}

/** Makes the task's workspace, and gives its agent the task. `options.prompt` is added to that. */
export async function startTask(
  given: Project,
  id: string,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened & { readonly task: Task }> {
  const project = await refreshed(await requireTrust(given, reporter), reporter);
  const found = taskIn(readQueue(project), id);
  const release = tryLock(taskLock(project.commonDir, found.id));
  if (!release) throw new HerdError("refused", `Task ${found.id} is running already.`);
  try {
    let resumed = false;
    const task = await updateTask(project, id, (stored, queue) => {
      resumed = stored.phase === "starting";
      if (resumed) return;
      checkStartable(stored, queue);
      claim(stored, false);
    });
    // Before the install, which may take long enough for another clone to start it too.
    await tellGitHub(project);
    const opened = await launch(project, task, { ...options, resumed }, reporter);
    await announce(project);
    return { ...opened, task: storedTask(project, id) };
  } finally {
    release();
  }
}
