import type { Reporter } from "../system/reporter.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { findEngine } from "./engine.ts";
import { type ContainerEnvironment, trustedEnvironment } from "./environment.ts";
import { containersOf, objectsOf, removeObjects } from "./objects.ts";
import { startContainer } from "./start.ts";
import { readState, withContainerLock } from "./state.ts";

export interface UpOptions {
  /** Leave a container that runs as it is, even an outdated one: panes may be at work in it. */
  readonly keepRunning?: boolean;
}

async function isUp(environment: ContainerEnvironment): Promise<boolean> {
  if (!readState(environment.workspace).started) return false;
  return (await containersOf(environment)).some(({ State }) => State.Running);
}

/** After container.engine changed, the other engine's container would still hold the ports. */
async function leaveOtherEngine({ workspace, engine, name }: ContainerEnvironment): Promise<void> {
  const { engine: used = engine, started } = readState(workspace);
  if (used === engine || !started) return;
  try {
    await removeObjects(findEngine(used), { ...(await objectsOf(used, name)), volumes: [] });
  } catch {
    // An engine that is gone or stopped holds no port, and may be why it was changed.
  }
}

/** Builds what is missing and starts what does not run. A container whose config or image changed is replaced. */
export async function upContainer(
  workspace: Workspace,
  options: UpOptions,
  reporter: Reporter,
): Promise<ContainerEnvironment> {
  const environment = await trustedEnvironment(workspace, reporter);
  await withContainerLock(workspace, async () => {
    if (options.keepRunning && (await isUp(environment))) return;
    await leaveOtherEngine(environment);
    if (environment.config.compose) await (await import("./compose.ts")).startCompose(environment, reporter);
    else await startContainer(environment, reporter);
  });
  return environment;
}
