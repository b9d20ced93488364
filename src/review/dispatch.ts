import { explainMail } from "../mail/list.ts";
import type { Mail } from "../mail/message.ts";
import { sendMail } from "../mail/send.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { readNotes, removeNotes, withNotesLock } from "./notes.ts";

const INTRODUCTION =
  "Review notes on your work. Each names a file and a line, and quotes the line as it was. Deal with every one, then say what you did for each.";

/** Mails the notes as one prompt. They leave their file only once the mail is stored, so a kill can double them but not lose them. */
export async function dispatchNotes(
  workspace: Workspace,
  address: string = workspace.branch,
): Promise<Mail | undefined> {
  const message = await withNotesLock(workspace, async () => {
    const notes = readNotes(workspace);
    if (notes.trim() === "") return undefined;
    const sent = await sendMail(workspace.project, address, `${INTRODUCTION}\n\n${notes.trim()}`);
    removeNotes(workspace, notes);
    return sent;
  });
  return message && (await explainMail(workspace.project, [message]))[0];
}
