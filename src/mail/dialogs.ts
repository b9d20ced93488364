// Reading and answering the dialog at which an agent waits.
import type { Choice, Dialog } from "../agents/dialog.ts";
import { HerdError } from "../system/errors.ts";
import type { PaneId } from "../system/tmux.ts";
import type { Pane } from "../workspace/panes.ts";
import { look } from "./look.ts";
import { barredReason } from "./obstacle.ts";
import { type LivePane, livePanes } from "./panes.ts";
import { typeInto } from "./typing.ts";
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
