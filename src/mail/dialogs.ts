// Reading and answering the dialog at which an agent waits.
import type { Choice, Dialog } from "../agents/dialog.ts";
import { HerdError } from "../system/errors.ts";
import { log } from "../system/log.ts";
import { type PaneId, type TmuxCommand, tmux } from "../system/tmux.ts";
import { type Pane, panesOf, setOptions } from "../workspace/panes.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { look } from "./look.ts";
import { barredReason } from "./obstacle.ts";
import { type LivePane, livePanes, typeInto } from "./panes.ts";
import { wakeWatcher } from "./wake.ts";

export async function dialogIn(pane: Pane): Promise<Dialog | undefined> {
  const reading = pane.dead || pane.kind === "" ? undefined : await look(pane);
  return reading?.shows === "dialog" ? reading.dialog : undefined;
}

/** Picks a choice, if the pane still shows that very dialog. Returns whether it did. */
export async function pick(pane: LivePane, seen: Dialog, choice: Choice): Promise<boolean> {
  const dialog = await dialogIn(pane);
  // The keys are taken afresh, since the selection may have moved.
  const keys = dialog?.text === seen.text && dialog.choices.find(({ label }) => label === choice.label)?.keys;
  return !!keys && typeInto(pane, [["send-keys", "-t", pane.id, ...keys]]);
}

/** Answers, for the person, the dialog that `dialogIn` gave. */
export async function answerDialog(id: PaneId, seen: Dialog, choice: Choice): Promise<void> {
  const pane = (await livePanes()).find((candidate) => candidate.id === id);
  if (pane && (await pick(pane, seen, choice))) return wakeWatcher(pane.watcher);
  throw new HerdError(
    "failed",
    `Nothing was answered: ${(pane && barredReason(pane)) ?? "that dialog is no longer shown"}.`,
  );
}

/** What the status line reads. */
export function showAutoAccept(pane: Pane, on: boolean): TmuxCommand[] {
  return setOptions("-w", pane.window, { "@herd_accept": on ? "1" : undefined });
}

/** It stays as set when the workspace is closed and opened again. */
export async function setAutoAccept(workspace: Workspace, on: boolean): Promise<Workspace> {
  const updated = await updateWorkspace(workspace, (record) => {
    record.autoAccept = on || undefined;
  });
  log("info", `auto-accept ${on ? "on" : "off"}`, {
    project: workspace.project.commonDir,
    workspace: workspace.branch,
  });
  await tmux((await panesOf(workspace)).flatMap((pane) => showAutoAccept(pane, on)));
  await wakeWatcher();
  return updated;
}
