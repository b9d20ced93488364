import { unlinkSync } from "node:fs";
import { join } from "node:path";
import { replaceFile, statIfPresent } from "../system/files.ts";
import type { Reporter } from "../system/reporter.ts";
import { runHook } from "../workspace/commands.ts";
import { inheritable, keepVariables, keptVariables } from "../workspace/environment.ts";
import type { Pane } from "../workspace/panes.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { afterPanesStart } from "./agent-start.ts";
import { inScreenOrder, rearrange } from "./arrange.ts";
import { planWindow, type WindowPlan } from "./layout.ts";
import type { StartOptions } from "./pane.ts";
import { addPane, openWindow, type Place, restartPane } from "./window.ts";

/** For a pane that starts with a person or a script behind it: their environment, which is kept for later. */
export function fromCaller(workspace: Workspace, prompt?: string): StartOptions {
  const caller = inheritable();
  keepVariables(workspace, "caller", caller);
  return { caller, prompt, resume: true };
}

/** For a pane that the watcher starts: the environment of whoever last opened the workspace. */
export function fromLastCaller(workspace: Workspace): StartOptions {
  return { caller: { ...inheritable(), ...keptVariables(workspace, "caller") }, resume: true };
}

/**
 * In a window that is open: starts again the agents that exited or were closed, and the services that have no pane.
 * A prompt goes to the first agent.
 */
async function revive(
  workspace: Workspace,
  plan: WindowPlan,
  panes: readonly Pane[],
  place: Place,
  prompt?: string,
): Promise<void> {
  for (const [at, agent] of plan.panes.filter(({ type }) => type === "agent").entries()) {
    const pane = panes.find(({ role }) => role === agent.role);
    const first = at === 0 ? prompt : undefined;
    if (!pane) await addPane(workspace, place.window, agent, fromCaller(workspace, first));
    else if (pane.dead) await restartPane(workspace, pane, agent, fromCaller(workspace, first));
    else await afterPanesStart(workspace, [{ pane: pane.id, role: agent.role, firstMail: first }]);
  }
  const lacking = plan.panes.filter((wanted) => !panes.some(({ role }) => role === wanted.role));
  for (const service of lacking.filter(({ type }) => type === "service"))
    await addPane(workspace, place.window, service, fromCaller(workspace));
  if (lacking.some(({ type }) => type === "agent" || type === "service")) await rearrange(place.window, plan);
}

/** The session step: the workspace's own window, between its hooks. `panes` are those that it has now. */
export async function startPanes(
  workspace: Workspace,
  panes: readonly Pane[],
  prompt: string | undefined,
  reporter: Reporter,
): Promise<Place> {
  const plan = planWindow(workspace.project, workspace.record.launch ?? {});
  if (prompt && !plan.panes.some(({ type }) => type === "agent"))
    reporter.warn("The prompt goes nowhere: this window has no agent.");
  // Stands from the window's opening until post-session has passed, so that a failure of that hook is tried again.
  const hookDue = join(workspace.folder, "post-session-due");
  const progress = panes.find(({ type }) => type === "progress");
  let place: Place | undefined = progress ? undefined : panes[0];
  if (!place) {
    await runHook(workspace, "pre-session", reporter);
    if (workspace.project.config.hooks["post-session"].length > 0) replaceFile(hookDue, "");
    // The person may have split the window while they waited, and an exact layout has no room for their panes.
    const isShared = panes.some(({ id, window }) => window === progress?.window && id !== progress.id);
    const opening = isShared ? { ...plan, panes: inScreenOrder(plan), arrange: "tiled" } : plan;
    place = await openWindow(workspace, opening, fromCaller(workspace, prompt), progress);
    if (isShared) await rearrange(place.window, plan);
  } else if (!workspace.record.team || panes.some(({ role }) => role === plan.panes[0]?.role)) {
    await revive(workspace, plan, panes, place, prompt);
  }
  if (statIfPresent(hookDue)) {
    await runHook(workspace, "post-session", reporter);
    unlinkSync(hookDue);
  }
  return place;
}
