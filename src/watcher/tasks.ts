// Counts tasks for the status line, and runs autopilot. It only reads and decides: each job is a process of its
// own, so an install, a check or a join neither holds up a round nor dies with the watcher.
import { statIfPresent } from "../system/files.ts";
import { isRunning } from "../system/holder.ts";
import { isLocked } from "../system/lock.ts";
import { LAUNCHER } from "../system/paths.ts";
import { runDetached } from "../system/process.ts";
import { tryTmux } from "../system/tmux.ts";
import { configProblem, keptEnvironment } from "../tasks/autopilot/conditions.ts";
import { type Job, planJobs } from "../tasks/autopilot/plan.ts";
import { type KnownQueue, knownQueues } from "../tasks/known-queues.ts";
import { type Outlook, outlookOf, statusLabel } from "../tasks/outlook.ts";
import { queueFile, taskLock } from "../tasks/queue.ts";
import type { Project } from "../workspace/project.ts";
import { attempt } from "./attempt.ts";
import { recentProject } from "./projects.ts";
import type { Round } from "./round.ts";
import { signOf } from "./task-signs.ts";

/** tmux gives each of its jobs $TMUX, as "socket,server,session". */
const SOCKET = process.env.TMUX?.replace(/,[^,]*,[^,]*$/, "") ?? "";

const AGAIN_MS = 3000;
/** A turn that was judged, or a job that met a problem, is seldom worth another look. */
const MUCH_LATER_MS = 30_000;

const launched = new Map<string, { readonly job: string; readonly pid: number; readonly at: number }>();

let shownLabel: string | undefined;

async function launch(
  project: Project,
  { kind, id, cause }: Job,
  againMs: number,
  round: Round,
): Promise<void> {
  const [key, job] = [`${project.commonDir} ${id}`, `${kind} ${cause}`];
  const last = launched.get(key);
  if (last && (isRunning(last.pid) || (last.job === job && round.now - last.at < againMs))) return;
  if (isLocked(taskLock(project.commonDir, id))) return;
  const { TMUX: callers, TMUX_PANE: _, ...variables } = keptEnvironment(project);
  // Windows open in the caller's session for as long as that server lives.
  const server = `${SOCKET},${round.server.pid},`;
  const env = {
    ...variables,
    TMUX: callers?.startsWith(server) ? callers : `${server}-1`,
    HERD_NODE: process.execPath,
  };
  const pid = await runDetached(LAUNCHER, ["autopilot", "job", "--project", project.folder, kind, id], {
    env,
  });
  launched.set(key, { job, pid, at: round.now });
}

async function steer(project: Project, known: KnownQueue, round: Round): Promise<void> {
  const poll = (cause: string, everyMs: number): Promise<void> =>
    launch(project, { kind: "poll", id: "all", cause }, everyMs, round);
  const foreign = known.profile?.name === (process.env.HERD_PROFILE ?? "") ? undefined : known.profile?.tasks;
  // The job reports a problem, and takes it back once it is gone.
  const problem = foreign ? undefined : configProblem(project);
  if (problem) return poll(problem, MUCH_LATER_MS);
  const {
    backend,
    concurrency,
    auto_complete: autoComplete,
    poll: seconds,
  } = foreign ?? project.config.tasks;
  const { active, ready, vettedAt = 0 } = outlookOf(project.commonDir, queueFile(project, backend));
  const isStale = backend === "github" && round.now - vettedAt > seconds * 1000;
  const againMs = backend === "github" ? Math.min(seconds * 1000, MUCH_LATER_MS) : AGAIN_MS;
  if (isStale || known.problem) await poll(String(vettedAt), againMs);

  const jobs = planJobs({
    active,
    ready,
    concurrency,
    autoComplete,
    signOf: (task) => signOf(project.commonDir, task, round),
  });
  for (const job of jobs) {
    if (job.kind === "start" && known.problem) continue;
    await launch(project, job, job.kind === "judge" || known.problem ? MUCH_LATER_MS : AGAIN_MS, round);
  }
}

export async function tendTasks(round: Round): Promise<void> {
  const outlooks: Outlook[] = [];
  for (const [commonDir, known] of Object.entries(knownQueues())) {
    if (!statIfPresent(commonDir)) continue;
    await attempt("run autopilot", async () => {
      outlooks.push(outlookOf(commonDir, known.file));
      const project = known.autopilot === SOCKET && (await recentProject(commonDir, known.folder, round.now));
      if (project) await steer(project, known, round);
    });
  }
  for (const [key, { pid, at }] of launched)
    if (round.now - at > MUCH_LATER_MS && !isRunning(pid)) launched.delete(key);

  const label = statusLabel(outlooks);
  if (label !== shownLabel)
    await tryTmux([label ? ["set", "-g", "@herd_tasks", label] : ["set", "-gu", "@herd_tasks"]]);
  shownLabel = label;
}
