import { buildContainer } from "../../container/build.ts";
import { downContainer } from "../../container/down.ts";
import { containerLogs } from "../../container/logs.ts";
import { writeStarter } from "../../container/starter.ts";
import { hasContainer } from "../../container/state.ts";
import { inspectContainer } from "../../container/status.ts";
import { upContainer } from "../../container/up.ts";
import { closeWorkspace } from "../../lifecycle/close.ts";
import { startServices, stopServices } from "../../lifecycle/services.ts";
import { explain, HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { indent, plural } from "../../system/wording.ts";
import { turnAutopilotOff } from "../../tasks/autopilot/control.ts";
import { isAutopilotOn } from "../../tasks/known-queues.ts";
import { teamDown } from "../../team/down.ts";
import { requireProjectAt } from "../../workspace/project.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import type { JobContext } from "../jobs/protocol.ts";

const LOG_LINES = 500;

export async function startService(
  job: JobContext,
  options: { name?: string; restart?: boolean },
): Promise<string> {
  const started = await startServices(await job.workspace(), options, job.reporter);
  return started.length > 0 ? `Started ${started.join(", ")}.` : "Every service is running already.";
}

export async function stopService({ workspace }: JobContext, { name }: { name?: string }): Promise<string> {
  const stopped = await stopServices(await workspace(), name);
  return stopped.length > 0 ? `Stopped ${stopped.join(", ")}.` : "No service was running.";
}

export async function containerUp({ workspace, reporter }: JobContext): Promise<string> {
  await upContainer(await workspace(), {}, reporter);
  return "The container is up.";
}

export async function containerDown({ workspace }: JobContext): Promise<string> {
  return (await downContainer(await workspace()))
    ? "The container is down. Its volumes are kept."
    : "It has no container.";
}

export async function containerBuild({ workspace, reporter }: JobContext): Promise<string> {
  await buildContainer(await workspace(), {}, reporter);
  return "The image is built. C, then s, runs it.";
}

export async function containerInspect({ workspace }: JobContext): Promise<string> {
  const containers = await inspectContainer(await workspace());
  return containers.length > 0 ? JSON.stringify(containers, null, 2) : "It has no container.";
}

export async function containerLog({ workspace }: JobContext): Promise<string> {
  const lines: string[] = [];
  await containerLogs(await workspace(), { tail: LOG_LINES }, (line) => lines.push(line));
  return lines.join("\n") || "It has printed nothing.";
}

export async function containerStarter({ project }: JobContext, options: { user: boolean }): Promise<string> {
  const { preset, path } = await writeStarter(await project(), options);
  return `Wrote the ${preset} starter in ${shortPath(path)}`;
}

/** `autopilot off`, `team down`, `close --all` and `container down`, in each project. One failure stops no other. */
export async function stopEverything({ reporter }: JobContext, folders: readonly string[]): Promise<string> {
  const problems: string[] = [];
  const attempt = <T>(name: string, work: Promise<T>): Promise<T | undefined> =>
    work.catch((error) => void problems.push(`${name}: ${explain(error).message}`));
  for (const folder of folders) {
    const project = await attempt(folder, requireProjectAt(folder));
    if (!project) continue;
    // First those that would start agents again.
    if (isAutopilotOn(project)) await attempt(project.name, turnAutopilotOff(project));
    const workspaces = (await attempt(project.name, listWorkspaces(project))) ?? [];
    if (workspaces.some(({ record }) => record.team)) await attempt(project.name, teamDown(project));
    for (const workspace of workspaces) {
      reporter.step(workspace.branch);
      await attempt(workspace.branch, closeWorkspace(workspace));
      if (hasContainer(workspace)) await attempt(workspace.branch, downContainer(workspace));
    }
  }
  if (problems.length > 0)
    throw new HerdError("failed", `These could not be stopped:\n${indent(problems.join("\n"))}`);
  return `Stopped everything in ${plural(folders.length, "project")}. The files stay.`;
}
