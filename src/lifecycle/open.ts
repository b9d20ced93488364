import { HerdError } from "../system/errors.ts";
import { replaceFile } from "../system/files.ts";
import { holderFor, pidOf } from "../system/holder.ts";
import { LAUNCHER } from "../system/paths.ts";
import { runDetached } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { rememberProject } from "../workspace/known-projects.ts";
import { type Pane, panesOf } from "../workspace/panes.ts";
import { isPreparing, type LaunchChoice, updateRecords, type WorkspaceRecord } from "../workspace/records.ts";
import { isStrangers, requireRunnable } from "../workspace/stranger.ts";
import { trackedTemplates } from "../workspace/template-files.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { wantsContainer } from "./container-step.ts";
import { planWindow } from "./layout.ts";
import {
  holdBack,
  isSlow,
  type Opened,
  type PrepareOptions,
  prepare,
  promptFile,
  SESSION_STEP,
} from "./prepare.ts";
import { openProgressWindow, shownInWindow, showPhase } from "./progress.ts";
import { CONTAINER_STEP, PREPARATION } from "./steps.ts";
import type { Place } from "./window.ts";

export type { Opened };

export interface OpenOptions extends PrepareOptions {
  /** Replaces what the workspace was opened with before. */
  readonly launch?: LaunchChoice;
  /** Leave slow steps to a process of their own, and return as soon as there is a window. */
  readonly background?: boolean;
  /** Called as soon as there is a window, which may be long before the workspace is ready. */
  readonly onWindow?: (place: Place) => Promise<void>;
}

function isOursToPrepare(record: WorkspaceRecord): boolean {
  return pidOf(record.pending?.holder ?? "") === process.pid || !isPreparing(record);
}

/** Takes the workspace for this process, unless another is at work on it. */
function claim(workspace: Workspace, launch: LaunchChoice | undefined): Promise<Workspace> {
  return updateWorkspace(workspace, (record) => {
    if (!isOursToPrepare(record)) return;
    if (launch) record.launch = { ...record.launch, ...JSON.parse(JSON.stringify(launch)) };
    // A wrong layout should fail before it is remembered.
    planWindow(workspace.project, record.launch ?? {});
    const due = record.pending?.step ?? SESSION_STEP;
    const needsContainer = due === SESSION_STEP && wantsContainer(workspace.project, record.launch);
    record.pending = { step: needsContainer ? CONTAINER_STEP : due, holder: holderFor() };
  });
}

function handToBackground({ project, id, branch }: Workspace): Promise<void> {
  // Started under the lock, so that it finds itself named as the holder.
  return updateRecords(project.commonDir, async (records) => {
    const pid = await runDetached(LAUNCHER, ["open", "--detach", "--project", project.root, "--", branch]);
    const record = records.find((known) => known.id === id);
    if (record?.pending) record.pending = { ...record.pending, holder: holderFor(pid) };
  });
}

/** Whether what is left to do runs the project's own commands, so that its progress is worth a pane. */
function hasSlowWork(workspace: Workspace, panes: readonly Pane[]): boolean {
  if (workspace.record.pending?.step !== SESSION_STEP) return isSlow(workspace);
  const hook = workspace.project.config.hooks["pre-session"];
  return hook.length > 0 && panes.every(({ type }) => type === "progress");
}

/** Finishes a workspace's preparation, and starts whatever its window lacks. */
export async function openWorkspace(
  given: Workspace,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  if (given.record.admin === undefined && isOursToPrepare(given.record)) {
    throw new HerdError(
      "failed",
      `herd was stopped while it made ${given.branch}.\nRun "herd new ${given.branch}" again.`,
    );
  }
  const isFresh = options.templates !== undefined;
  if (isFresh && isStrangers(given)) return holdBack(given, options.prompt);
  // Templates are asked about before the first step, since the steps may go on where there is nobody to ask.
  const unseen =
    !isFresh && given.record.pending?.step === PREPARATION[0]?.name ? await trackedTemplates(given.path) : [];
  const runnable = await requireRunnable(given, reporter, unseen);
  if (!isFresh) await rememberProject(runnable.project);
  const workspace = isFresh ? runnable : await claim(runnable, options.launch);
  const panes = isFresh ? [] : await panesOf(workspace);
  // Kept until an agent has it, so that it outlasts a failed step.
  if (options.prompt) replaceFile(promptFile(workspace), options.prompt);

  let early: Place | undefined = panes[0];
  if (!isOursToPrepare(workspace.record)) {
    reporter.warn(`${workspace.branch} is still being prepared.`);
    if (early) await options.onWindow?.(early);
    return { workspace, place: early };
  }
  const slow = hasSlowWork(workspace, panes) && !options.noWindow;
  if (given.record.pending && early) await showPhase(workspace, "preparing");
  if (slow && !early) early = await openProgressWindow(workspace);
  if (early && !options.noWindow) await options.onWindow?.(early);
  if (slow && options.background) {
    await handToBackground(workspace);
    return { workspace, place: early };
  }

  const opened = await prepare(workspace, panes, options, shownInWindow(workspace, reporter));
  if (given.record.pending && panes.length > 0) await showPhase(workspace, undefined);
  if (opened.place && !early) await options.onWindow?.(opened.place);
  return opened;
}
