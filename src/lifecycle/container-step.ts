// The preparation's step for `new --container`, and for a layout whose panes run inside.

import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import type { LaunchChoice } from "../workspace/records.ts";
import { isStrangers } from "../workspace/stranger.ts";
import type { Workspace } from "../workspace/workspace.ts";

export function wantsContainer({ config }: Project, launch: LaunchChoice = {}): boolean {
  const panes = config.layouts[launch.layout ?? config.layout]?.panes ?? [];
  return launch.container === true || panes.some(({ container }) => container);
}

/** Says before a worktree is made that its container could never start. */
export async function checkContainer(project: Project, launch: LaunchChoice | undefined): Promise<void> {
  if (!wantsContainer(project, launch)) return;
  (await import("../container/environment.ts")).requireConfigured(project);
  (await import("../container/engine.ts")).findEngine(project.config.container.engine);
}

export async function startWantedContainer(workspace: Workspace, reporter: Reporter): Promise<void> {
  const { project, record } = workspace;
  if (isStrangers(workspace) || !wantsContainer(project, record.launch)) return;
  reporter.step("starting its container");
  await (await import("../container/up.ts")).upContainer(workspace, { keepRunning: true }, reporter);
}
