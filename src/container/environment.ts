// A workspace together with what every container operation needs to know first.
import type { Config } from "../config/schema.ts";
import { HerdError } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { requireRunnable } from "../workspace/stranger.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Engine, findEngine } from "./engine.ts";
import { nameOf, readState } from "./state.ts";

export type ContainerConfig = Config["container"];

export interface ContainerEnvironment {
  readonly workspace: Workspace;
  readonly config: ContainerConfig;
  readonly engine: Engine;
  readonly name: string;
}

/** Whether the project describes a container, trusted yet or not. */
export function isConfigured(project: Project): boolean {
  return project.loaded.settings.some(({ key }) => key === "container.image" || key === "container.compose");
}

export function requireConfigured(project: Project): void {
  if (isConfigured(project)) return;
  throw new HerdError(
    "usage",
    `${project.name} has no [container] table with an image or a compose file.\n"herd container init" writes one to start from.`,
  );
}

/** For looking at a container or stopping it, which needs neither trust nor the config that started it. */
export function existingEnvironment(workspace: Workspace): ContainerEnvironment {
  const used = readState(workspace).engine;
  if (!used) requireConfigured(workspace.project);
  const config = workspace.project.config.container;
  return { workspace, config, engine: findEngine(used ?? config.engine), name: nameOf(workspace) };
}

/** For running what the config and the worktree say. */
export async function trustedEnvironment(
  given: Workspace,
  reporter: Reporter,
): Promise<ContainerEnvironment> {
  requireConfigured(given.project);
  const workspace = await requireRunnable(given, reporter);
  const config = workspace.project.config.container;
  const engine = findEngine(config.engine ?? readState(workspace).engine);
  return { workspace, config, engine, name: nameOf(workspace) };
}
