import type { Project } from "../workspace/project.ts";
import { callerIn, inProject, type Party, paneOf } from "./address.ts";
import { boxKey, type Mail, type Message, toMail, USER } from "./message.ts";
import { boxesOf } from "./panes.ts";
import { delivered, type Entry, entriesOn, isBeingTyped, readFrom, updateMessage } from "./queue.ts";
import { countDelivery, passesLimit } from "./replies.ts";
import { reachablePanes } from "./send.ts";
import { wakeWatcher } from "./wake.ts";

export interface InboxOptions {
  /** Default: the agent in whose pane this runs, or else the person. */
  readonly reader?: Party;
  /** Include what was read or delivered before. */
  readonly all?: boolean;
}

/** Hands over the reader's waiting mail, which then counts as delivered and is not typed. */
export async function readInbox(project: Project, { reader, all }: InboxOptions = {}): Promise<Mail[]> {
  const { commonDir } = project;
  const panes = await reachablePanes();
  const { box } = reader ?? callerIn(project, panes);
  if (!box) return [];
  const pane = paneOf(box, inProject(project, panes));
  const boxes = pane ? boxesOf(pane, panes) : [boxKey(box)];
  const own = (entry: Entry): boolean => boxes.includes(entry.box);

  const mail = all
    ? entriesOn(commonDir, "done")
        .filter(own)
        .flatMap((entry) => readFrom(commonDir, "done", entry) ?? [])
    : [];
  // A question stays for a turn of its own, whose end is its answer. So does what is being typed right now.
  const isFree = (message: Message): boolean =>
    message.status === "queued" && !message.asks && !isBeingTyped(message);
  for (const entry of entriesOn(commonDir, "queue").filter(own)) {
    const waiting = readFrom(commonDir, "queue", entry);
    if (!waiting || !(await passesLimit(project, waiting))) continue;
    const message = await updateMessage(commonDir, entry, (stored) =>
      isFree(stored) ? delivered() : undefined,
    );
    if (!message) continue;
    mail.push(message);
    if (box.workspaceId !== USER) await countDelivery(commonDir, message);
  }
  if (panes[0] && mail.length > 0) await wakeWatcher(panes[0].watcher);
  return mail.map(toMail);
}
