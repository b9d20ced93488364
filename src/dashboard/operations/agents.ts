import type { Choice, Dialog } from "../../agents/dialog.ts";
import { PERSON } from "../../mail/address.ts";
import { askAll } from "../../mail/ask.ts";
import { setAutoAccept } from "../../mail/auto-accept.ts";
import { answerDialog } from "../../mail/dialogs.ts";
import { readInbox } from "../../mail/inbox.ts";
import type { Mail } from "../../mail/message.ts";
import { sendMail, sendToAll } from "../../mail/send.ts";
import type { PaneId } from "../../system/tmux.ts";
import type { JobContext } from "../jobs/protocol.ts";

/** An agent in the middle of a long turn should not hold back the others' answers for good. */
const STATUS_TIMEOUT_S = 120;

/** Without an address, to every agent. */
export async function send(
  job: JobContext,
  { address, text }: { address?: string; text: string },
): Promise<string> {
  const [project, options] = [await job.project(), { from: PERSON }];
  const sent = address
    ? [await sendMail(project, address, text, options)]
    : await sendToAll(project, text, options);
  return `Queued for ${sent.map(({ to }) => to).join(", ")}.`;
}

export async function status({
  project,
}: JobContext): Promise<{ address: string; text: string; failed: boolean }[]> {
  const answers = await askAll(await project(), undefined, { from: PERSON, timeout: STATUS_TIMEOUT_S });
  return answers.map(({ address, answer, error }) => ({
    address,
    text: answer ?? error?.message ?? "",
    failed: !!error,
  }));
}

export async function answer(
  _: JobContext,
  { pane, dialog, choice }: { pane: PaneId; dialog: Dialog; choice: Choice },
): Promise<string> {
  await answerDialog(pane, dialog, choice);
  return `Answered "${choice.label}".`;
}

export async function accept({ workspace }: JobContext, on: boolean): Promise<string> {
  return `Auto-accept is ${on ? "on" : "off"} in ${(await setAutoAccept(await workspace(), on)).branch}.`;
}

export async function inbox({ project }: JobContext): Promise<Mail[]> {
  return readInbox(await project(), { reader: PERSON });
}
