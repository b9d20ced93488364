// Matches queued mail with the panes that can take it.
import { HERD, inProject } from "../mail/address.ts";
import { failOrphans } from "../mail/list.ts";
import { boxKey, type Message, USER } from "../mail/message.ts";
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
import { isOverLimit, limitReason, markTold, pairOf, readExchanges } from "../mail/replies.ts";
import { sendMail } from "../mail/send.ts";
import { settingsOf } from "../mail/settings.ts";
import { tryTmux } from "../system/tmux.ts";
import type { Project } from "../workspace/project.ts";
import { attempt } from "./attempt.ts";
import {
  beginDelivery,
  canTakeMail,
  clearMark,
  continueDelivery,
  recordDelivery,
  UNCONFIRMED,
} from "./deliver.ts";
import type { Round, WatchedPane } from "./round.ts";

async function reportLimit(project: Project, message: Message, limit: number): Promise<void> {
  await markTold(project.commonDir, message);
  await sendMail(project, USER, `${limitReason(message, limit)}. Further mail between them waits.`, {
    from: HERD,
  });
}

/** The oldest message that may go. One that is held back holds back its sender's later ones too. */
async function nextFor(
  project: Project,
  pane: WatchedPane,
  entries: readonly Entry[],
): Promise<Message | undefined> {
  const { commonDir } = project;
  const limit = settingsOf(project).mail.max_replies;
  const exchanges = readExchanges(commonDir);
  for (const entry of entries) {
    // A damaged file is logged and kept, and must not block those behind it.
    const message = await attempt("read mail", () => readFrom(commonDir, "queue", entry));
    if (!message) continue;
    // A kill came between the last change and the move to done/.
    if (message.status !== "queued") await updateMessage(commonDir, entry, () => ({}));
    // It went to a pane that is gone, perhaps with all of tmux. What herd cannot read gets nothing twice.
    else if (message.attempt && !isBeingTyped(message) && pane.adapter.blind)
      await recordDelivery(pane, message, UNCONFIRMED);
    else if (!isOverLimit(message, exchanges, limit)) return message;
    else if (!exchanges[pairOf(message)]?.told)
      return reportLimit(project, message, limit).then(() => undefined);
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
