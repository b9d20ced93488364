import { downContainer } from "../container/down.ts";
import { hasContainer } from "../container/state.ts";
import { closeWorkspace } from "../lifecycle/close.ts";
import { explain, HerdError } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import { indent } from "../system/wording.ts";
import { teamDown } from "../team/down.ts";
import type { Project } from "../workspace/project.ts";
import { listWorkspaces } from "../workspace/workspace.ts";
import { turnAutopilotOff } from "./autopilot/control.ts";
import { isAutopilotOn } from "./known-queues.ts";

/** `autopilot off`, `team down`, `close --all` and `container down`, in each project. One failure stops no other. */
export async function stopEverything(projects: readonly Project[], reporter: Reporter): Promise<void> {
  const problems: string[] = [];
  const attempt = <T>(name: string, work: Promise<T>): Promise<T | undefined> =>
    work.catch((error) => void problems.push(`${name}: ${explain(error).message}`));
  for (const project of projects) {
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
}
