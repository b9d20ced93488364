// Switching autopilot, and asking how it fares.
import { planWindow } from "../../lifecycle/layout.ts";
import { firstAgent, livePanes } from "../../mail/panes.ts";
import { wakeWatcher } from "../../mail/wake.ts";
import { log } from "../../system/log.ts";
import type { Reporter } from "../../system/reporter.ts";
import { listRows, literal, query, readFormat, tmux } from "../../system/tmux.ts";
import { inheritable } from "../../workspace/environment.ts";
import { rememberProject } from "../../workspace/known-projects.ts";
import { firstFree } from "../../workspace/names.ts";
import type { AgentState } from "../../workspace/panes.ts";
import type { Project } from "../../workspace/project.ts";
import { requireTrust } from "../../workspace/trust.ts";
import { knownQueues, updateKnownQueue } from "../known-queues.ts";
import { storedTasks } from "../list.ts";
import { queueFile, readQueue, usesGitHub } from "../queue.ts";
import { TASK_STATUSES, type Task, type TaskStatus } from "../task.ts";
import { configProblem, keepEnvironment } from "./conditions.ts";

/** tmux ends with its last window, and the watcher with tmux. So there must be one that no task takes with it. */
export async function keepServerUp(project: Project): Promise<void> {
  const panes = await listRows(
    query(["list-panes", "-a"], { session: "#{session_name}", owner: "#{@herd_id}" }),
  );
  if (panes.some(({ owner }) => !owner)) return;
  const name = firstFree("autopilot", (taken) => panes.some(({ session }) => session === taken));
  await tmux([["new-session", "-d", "-s", name, "-c", literal(project.root)]], { env: inheritable() });
}

export async function turnAutopilotOn(given: Project, reporter: Reporter): Promise<void> {
  const project = await requireTrust(given, reporter);
  if (!planWindow(project, {}).panes.some(({ type }) => type === "agent"))
    reporter.warn('No agent is set, so each task will get only a shell. Set "agent" in the config.');
  if (usesGitHub(project)) await (await import("../issues.ts")).vetIssues(project, Date.now());
  await rememberProject(project);
  await keepServerUp(project);
  const autopilot = await readFormat("#{socket_path}");
  keepEnvironment(project, inheritable());
  const profile = { name: process.env.HERD_PROFILE ?? "", tasks: project.config.tasks };
  await updateKnownQueue(project, (known) =>
    Object.assign(known, {
      file: queueFile(project),
      autopilot,
      profile,
      problem: undefined,
      misfires: undefined,
    }),
  );
  log("info", "autopilot on", { project: project.commonDir });
  await wakeWatcher();
}

/** Agents that are at work go on. `problem` is why it stops, if nobody asked it to. */
export async function turnAutopilotOff(project: Project, problem?: string): Promise<void> {
  await updateKnownQueue(project, (known) => Object.assign(known, { autopilot: undefined, problem }));
  keepEnvironment(project, {});
  log("info", "autopilot off", { project: project.commonDir, problem });
}

export interface AutopilotStatus {
  readonly on: boolean;
  readonly concurrency: number;
  readonly join: boolean;
  /** What keeps it from going on, or made it stop. */
  readonly problem: string | null;
  readonly counts: Readonly<Record<TaskStatus, number>>;
  readonly running: readonly (Task & { readonly agent: AgentState | null })[];
}

/** It does not ask GitHub. */
export async function autopilotStatus(project: Project): Promise<AutopilotStatus> {
  const { autopilot, problem } = knownQueues()[project.commonDir] ?? {};
  const tasks = storedTasks(project);
  const having = (status: TaskStatus): Task[] => tasks.filter((task) => task.status === status);
  const panes = await livePanes();
  const workspaces = new Map(readQueue(project).tasks.map(({ id, workspaceId = "" }) => [id, workspaceId]));
  const noServer = autopilot && !(await listRows(query(["list-sessions"], { id: "#{session_id}" }))).length;
  if (autopilot) await wakeWatcher();
  const stopped = noServer ? 'tmux is not running.\n"herd autopilot on" starts it.' : undefined;
  return {
    on: !!autopilot,
    concurrency: project.config.tasks.concurrency,
    join: project.config.tasks.join,
    problem: stopped ?? (autopilot && configProblem(project)) ?? problem ?? null,
    counts: Object.fromEntries(TASK_STATUSES.map((status) => [status, having(status).length])) as Record<
      TaskStatus,
      number
    >,
    running: having("running").map((task) => ({
      ...task,
      agent: firstAgent(panes, workspaces.get(task.id) ?? "")?.state ?? null,
    })),
  };
}
