import { buildContainer } from "../../container/build.ts";
import { downContainer } from "../../container/down.ts";
import { containerLogs } from "../../container/logs.ts";
import { writeStarter } from "../../container/starter.ts";
import { inspectContainer } from "../../container/status.ts";
import { upContainer } from "../../container/up.ts";
import { startServices, stopServices } from "../../lifecycle/services.ts";
import { shortPath } from "../../system/paths.ts";
import { plural } from "../../system/wording.ts";
import { stopEverything } from "../../tasks/stop-everything.ts";
import { requireProjectAt } from "../../workspace/project.ts";
import type { JobContext } from "../jobs/protocol.ts";

const LOG_LINES = 500;

export async function startService(
  job: JobContext,
  options: { name?: string; restart?: boolean },
): Promise<string> {
  const started = await startServices(await job.workspace(), options, job.reporter);
  const verb = options.restart ? "Restarted" : "Started";
  return started.length > 0 ? `${verb} ${started.join(", ")}.` : "Every service is running already.";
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

export async function stopAll({ reporter }: JobContext, folders: readonly string[]): Promise<string> {
  await stopEverything(await Promise.all(folders.map(requireProjectAt)), reporter);
  return `Stopped everything in ${plural(folders.length, "project")}. The files stay.`;
}
