import { heldPorts } from "../workspace/ports.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { composeImageKey } from "./compose.ts";
import { dependencyFiles } from "./dependencies.ts";
import { allEnded, type Engine } from "./engine.ts";
import { type ContainerEnvironment, existingEnvironment } from "./environment.ts";
import { exitCodeOf } from "./exchange.ts";
import { containersOf, type Inspected } from "./objects.ts";
import { recipeFor } from "./recipe.ts";
import { readState } from "./state.ts";

/** A process of herd's container, or a service of Compose. */
export interface ProcessStatus {
  readonly name: string;
  readonly state: "running" | "exited" | "stopped";
  readonly exitCode: number | null;
  /** On the host. */
  readonly port: number | null;
}

export interface ContainerStatus {
  readonly branch: string;
  readonly engine: Engine;
  readonly name: string;
  /** "degraded": it runs, but a process has died. "stopped": it exists, but does not run. */
  readonly state: "running" | "degraded" | "stopped" | "down";
  readonly image: string | null;
  /** The dependency files, or what the config says of the image, changed since it was built. */
  readonly stale: boolean;
  /** A newer image is built than the one that it runs, and `up` would replace it. */
  readonly outdated: boolean;
  readonly processes: readonly ProcessStatus[];
}

/** The engine's own description of each of the workspace's containers, whole. */
export function inspectContainer(workspace: Workspace): Promise<Inspected[]> {
  return containersOf(existingEnvironment(workspace));
}

export function serviceOf({ Config, Name }: Inspected): string {
  return Config.Labels?.["com.docker.compose.service"] ?? Name;
}

/** This calls no engine. */
export async function isStale(workspace: Workspace): Promise<boolean> {
  const { image } = readState(workspace);
  const { compose, image: from } = workspace.project.config.container;
  if (!image || !(compose ?? from)) return false;
  if (compose) return image !== (await composeImageKey(workspace));
  return image !== recipeFor(workspace.project, await dependencyFiles(workspace)).variant.tag;
}

function serviceStatus(container: Inspected): ProcessStatus {
  const { Running, ExitCode } = container.State;
  const [binding] = Object.values(container.NetworkSettings?.Ports ?? {}).flatMap(
    (bindings) => bindings ?? [],
  );
  return {
    name: serviceOf(container),
    state: Running ? "running" : "exited",
    exitCode: Running ? null : ExitCode,
    port: binding ? Number(binding.HostPort) : null,
  };
}

function processStatuses({ workspace, config }: ContainerEnvironment, running: boolean): ProcessStatus[] {
  const ports = heldPorts(workspace);
  const names = running ? (readState(workspace).started?.processes ?? []) : Object.keys(config.processes);
  return names.map((name) => {
    const exitCode = (running ? exitCodeOf(workspace, name) : undefined) ?? null;
    const state = !running ? "stopped" : exitCode === null ? "running" : "exited";
    return { name, state, exitCode, port: (config.processes[name]?.port && ports[name]) || null };
  });
}

export async function containerStatus(workspace: Workspace): Promise<ContainerStatus> {
  const environment = existingEnvironment(workspace);
  const { engine, name, config } = environment;
  const [containers, stale] = await allEnded([containersOf(environment), isStale(workspace)]);
  const { image, started } = readState(workspace);
  const running = containers.some(({ State }) => State.Running);
  const processes = config.compose
    ? containers.map(serviceStatus).sort((a, b) => a.name.localeCompare(b.name))
    : processStatuses(environment, running);
  // A Compose service may be meant to end, as a migration is.
  const died = processes.some(
    ({ state, exitCode }) => state === "exited" && !(config.compose && exitCode === 0),
  );
  return {
    branch: workspace.branch,
    engine,
    name,
    state: running ? (died ? "degraded" : "running") : containers.length > 0 ? "stopped" : "down",
    image: (!config.compose && image) || null,
    stale,
    outdated: running && started !== undefined && started.image !== image,
    processes,
  };
}
