// Runs the steps that a workspace has still to take, and notes where it stopped.
import { join } from "node:path";
import { explain, HerdError } from "../system/errors.ts";
import { readIfPresent, removeIfPresent, replaceFile } from "../system/files.ts";
import type { Reporter } from "../system/reporter.ts";
import { type Pane, panesOf } from "../workspace/panes.ts";
import { strangerRefusal } from "../workspace/stranger.ts";
import type { TemplateFile } from "../workspace/template-files.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { wantsContainer } from "./container-step.ts";
import { leaseNamedPorts } from "./named-ports.ts";
import { showFailure } from "./progress.ts";
import { startPanes } from "./start-panes.ts";
import { mayTakeLong, PREPARATION } from "./steps.ts";
import type { Place } from "./window.ts";

export interface PrepareOptions {
  readonly prompt?: string;
  /** Prepare it, but make no window. */
  readonly noWindow?: boolean;
  /** The tracked templates of a worktree that was just made. */
  readonly templates?: readonly TemplateFile[];
}

export interface Opened {
  readonly workspace: Workspace;
  readonly place: Place | undefined;
}

export const SESSION_STEP = "session";

export const promptFile = (workspace: Workspace): string => join(workspace.folder, "first-prompt.txt");

export function isSlow({ project, record }: Workspace): boolean {
  return mayTakeLong(project.config) || wantsContainer(project, record.launch);
}

export async function prepare(
  claimed: Workspace,
  panes: readonly Pane[],
  options: PrepareOptions,
  reporter: Reporter,
): Promise<Opened> {
  let workspace = claimed;
  let step = workspace.record.pending?.step ?? SESSION_STEP;
  const slow = isSlow(workspace);
  // Ctrl-C reaches the step's own program too. herd stays to note where it stopped, until a second one.
  let interrupted = false;
  const interrupt = (): void => {
    interrupted = true;
  };
  if (slow) process.once("SIGINT", interrupt);
  const begin = async (name: string): Promise<void> => {
    step = name;
    if (interrupted) throw new HerdError("failed", "The preparation was interrupted.");
    // Quick steps are not worth a write each: after a kill, they simply all run again.
    if (slow)
      workspace = await updateWorkspace(workspace, (record) =>
        Object.assign(record, { pending: { ...record.pending, step } }),
      );
  };
  try {
    await leaseNamedPorts(workspace, options.templates);
    const from = PREPARATION.findIndex(({ name }) => name === step);
    for (const next of from < 0 ? [] : PREPARATION.slice(from)) {
      await begin(next.name);
      await next.run({ workspace, reporter, templates: options.templates });
    }
    await begin(SESSION_STEP);
    const prompt = options.prompt ?? readIfPresent(promptFile(workspace));
    const place = options.noWindow
      ? undefined
      : await startPanes(workspace, slow ? await panesOf(workspace) : panes, prompt, reporter);
    if (place && prompt !== undefined) removeIfPresent(promptFile(workspace));
    workspace = await updateWorkspace(workspace, (record) =>
      Object.assign(record, { pending: undefined, open: record.open || !!place }),
    );
    return { workspace, place };
  } catch (thrown) {
    const { kind, message } = explain(thrown);
    await updateWorkspace(workspace, (record) =>
      Object.assign(record, { pending: { step, error: message } }),
    );
    const wayOn = `${workspace.branch} is kept. Fix the cause, then "herd open ${workspace.branch}" carries on from the ${step} step.`;
    await showFailure(workspace, `${message}\n${wayOn}`);
    throw new HerdError(kind, `${message}\n${wayOn}`, { cause: thrown });
  } finally {
    process.off("SIGINT", interrupt);
  }
}

/** Leaves a new worktree as it is, for the person to read. They were asked before it was made. */
export async function holdBack(workspace: Workspace, prompt: string | undefined): Promise<never> {
  if (prompt) replaceFile(promptFile(workspace), prompt);
  const refusal = strangerRefusal(workspace);
  await updateWorkspace(workspace, (record) => {
    record.pending = { step: record.pending?.step ?? SESSION_STEP, error: refusal.message };
  });
  throw refusal;
}
