// Matches queued mail with the panes that can take it.
import { inProject } from "../mail/address.ts";
import { failOrphans } from "../mail/list.ts";
import { boxKey, type Message } from "../mail/message.ts";
import { boxesOf, isAgent } from "../mail/panes.ts";
import {
  type Entry,
  entriesOn,
  isBeingTyped,
  readFrom,
  readMessage,
  trimMail,
  updateMessage,
} from "../mail/queue.ts";
import { passesLimit } from "../mail/replies.ts";
import { settingsOf } from "../mail/settings.ts";
import { tryTmux } from "../system/tmux.ts";
import type { Project } from "../workspace/project.ts";
import { attempt } from "./attempt.ts";
import {
  beginDelivery,
  canTakeMail,
  clearMark,
  continueDelivery,
  leftReceipt,
  recordDelivery,
  UNCONFIRMED,
} from "./deliver.ts";
import type { Round, WatchedPane } from "./round.ts";

/** The oldest message that may go. One that is held back holds back its sender's later ones too. */
async function nextFor(
  project: Project,
  pane: WatchedPane,
  entries: readonly Entry[],
): Promise<Message | undefined> {
  const { commonDir } = project;
  for (const entry of entries) {
    // A damaged file is logged and kept, and must not block those behind it.
    const message = await attempt("read mail", () => readFrom(commonDir, "queue", entry));
    if (!message) continue;
    // A kill came between the last change and the move to done/.
    if (message.status !== "queued") await updateMessage(commonDir, entry, () => ({}));
    else if (message.attempt && !isBeingTyped(message) && leftReceipt(pane, message))
      await recordDelivery(pane, message, { outcome: { error: "it exited" } });
    // It went to a pane that is gone, perhaps with all of tmux. What herd cannot read gets nothing twice.
    else if (message.attempt && !isBeingTyped(message) && pane.adapter.blind)
      await recordDelivery(pane, message, UNCONFIRMED);
    else if (await passesLimit(project, message)) return message;
  }
  return undefined;
}

async function serve(
  project: Project,
  pane: WatchedPane,
  queued: readonly Entry[],
  round: Round,
): Promise<void> {
  const { delivery } = pane;
  if (delivery) {
    const boxes = [pane.role, ""].map((role) => boxKey({ workspaceId: pane.workspaceId, role }));
    const [message] = boxes.flatMap((box) => readMessage(project.commonDir, { id: delivery.id, box }) ?? []);
    return message ? continueDelivery(pane, message, delivery.step, round) : clearMark(pane);
  }
  if (queued.length === 0 || pane.state !== "idle") return;
  const boxes = boxesOf(pane, round.panes);
  const entries = queued.filter(({ box }) => boxes.includes(box));
  const message = entries.length > 0 && (await canTakeMail(pane)) && (await nextFor(project, pane, entries));
  if (message) await beginDelivery(pane, message, round);
}

export async function deliverMail(round: Round): Promise<void> {
  let waiting = 0;
  for (const project of round.projects) {
    const queued = entriesOn(project.commonDir, "queue");
    waiting += queued.length;
    const readers = inProject(project, round.panes).filter((pane) => isAgent(pane) || pane.delivery);
    await Promise.all(
      readers.map((pane) => attempt("deliver mail", () => serve(project, pane, queued, round))),
    );
  }
  if (waiting !== Number(round.server.mail))
    await tryTmux([
      waiting > 0 ? ["set", "-g", "@herd_mail", String(waiting)] : ["set", "-gu", "@herd_mail"],
    ]);
}

export async function tidyMail({ projects }: Round): Promise<void> {
  for (const project of projects) {
    await failOrphans(project.commonDir);
    trimMail(project.commonDir, settingsOf(project).mail.keep);
  }
}
