import { checkRemovable } from "../../lifecycle/remove.ts";
import { listSnapshots } from "../../lifecycle/snapshots/store.ts";
import { hasContainerFolder, unsavedWork } from "../../lifecycle/unsaved.ts";
import { describeUnsaved } from "../../lifecycle/unsaved-words.ts";
import { indent } from "../../system/wording.ts";
import { askKey, askLine } from "../ask.ts";
import type { Call } from "../call.ts";
import { removeAndSay } from "../commands/rm.ts";
import { dispatch } from "../run.ts";

export async function askRemove(call: Call): Promise<void> {
  const { terminal } = call;
  const workspace = await call.workspace();
  const { branch } = workspace;
  await checkRemovable(workspace);
  const unsaved = await unsavedWork(workspace);
  const reasons = describeUnsaved(unsaved);
  const force = reasons.length > 0;
  if (hasContainerFolder(workspace)) terminal.output("Its container's volumes would be deleted for good.\n");
  const askForce = async (): Promise<boolean> => {
    const after =
      unsaved.lost.length > 0
        ? "What the snapshot cannot hold is lost for good."
        : '"herd undo" would bring it back.';
    terminal.output(
      `${branch} has work that exists nowhere else:\n${indent(reasons.join("\n"))}\n${after}\n`,
    );
    // Not "y", which the fingers press before the eyes have read this.
    return (await askKey("Press f to force the removal, or any other key to keep it. ")) === "f";
  };
  const sure = await (force ? askForce() : terminal.confirm(`Remove ${branch}?`));
  if (sure) await removeAndSay(call, workspace, { force, dropVolumes: true });
  else terminal.done(force ? `Kept ${branch}: it has work that exists nowhere else.` : `Kept ${branch}.`);
}

export async function askUndo(call: Call): Promise<number | undefined> {
  const names = [
    ...new Set(listSnapshots(await call.project(), call.terminal.warn).map(({ branch }) => branch)),
  ];
  const name =
    names.length > 0 ? await askLine(`Bring back (Tab completes, Enter for ${names[0]}): `, names) : "";
  return name === undefined ? undefined : dispatch(["undo", "--", ...(name ? [name] : [])], call.terminal);
}
