// While a workspace is prepared, its window shows the steps by following a file.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { replaceFile, statIfPresent } from "../system/files.ts";
import type { Reporter } from "../system/reporter.ts";
import { plainOutput, visible } from "../system/wording.ts";
import { markWindows, setOptions } from "../workspace/panes.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { createWindow, type Place } from "./window.ts";

const MAX_BYTES = 8 * 1024 * 1024;

const progressFile = (workspace: Workspace): string => join(workspace.folder, "progress.log");

function append(workspace: Workspace, text: string): void {
  const size = statIfPresent(progressFile(workspace))?.size ?? MAX_BYTES;
  try {
    if (size < MAX_BYTES) appendFileSync(progressFile(workspace), text);
  } catch {
    // The window is only a view. The step's own result says whether the disk is full.
  }
}

/** The reporter, with all that it hears also shown in the workspace's progress pane, if there is one. */
export function shownInWindow(workspace: Workspace, reporter: Reporter): Reporter {
  const both =
    (tell: (text: string) => void, shown: (text: string) => string) =>
    (text: string): void => {
      append(workspace, shown(text));
      tell(text);
    };
  return {
    step: both(reporter.step, (text) => `\x1b[1m› ${visible(text)}\x1b[0m\n`),
    output: both(reporter.output, plainOutput),
    warn: both(reporter.warn, (text) => `\x1b[33m! ${visible(text)}\x1b[0m\n`),
    confirm: reporter.confirm,
  };
}

export async function openProgressWindow(workspace: Workspace): Promise<Place | undefined> {
  replaceFile(progressFile(workspace), `Preparing ${visible(workspace.branch)}\n\n`);
  const [place] = await createWindow(
    workspace,
    {},
    ["tail", "-n", "+1", "-f", progressFile(workspace)],
    (target) => [
      ...setOptions("-p", target, {
        "@herd_role": "setup",
        "@herd_title": "setup",
        "@herd_type": "progress",
      }),
      ...setOptions("-w", target, { "@herd_phase": "preparing" }),
    ],
  );
  return place;
}

/** Marks the workspace's windows for the status line. */
export async function showPhase(
  workspace: Workspace,
  phase: "preparing" | "failed" | undefined,
): Promise<void> {
  await markWindows(workspace, { "@herd_phase": phase });
}

export async function showFailure(workspace: Workspace, message: string): Promise<void> {
  append(workspace, `\n\x1b[31m✕ ${visible(message)}\x1b[0m\n`);
  await showPhase(workspace, "failed");
}
