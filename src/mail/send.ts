import { HerdError } from "../system/errors.ts";
import { isRunning } from "../system/holder.ts";
import type { Project } from "../workspace/project.ts";
import {
  addressBook,
  callerIn,
  inProject,
  type Party,
  paneOf,
  type Reader,
  resolveAddress,
} from "./address.ts";
import { boxKey, type Message, USER_BOX } from "./message.ts";
import { isAgent, type LivePane, livePanes } from "./panes.ts";
import { enqueue, entriesOn, readFrom } from "./queue.ts";
import { readRoster, type Seat } from "./roster.ts";
import { wakeWatcher } from "./wake.ts";

export interface SendOptions {
  /** Default: the agent in whose pane this runs, or else the person. `HERD` for herd's own mail. */
  readonly from?: Party;
  /** The watcher keeps the answer, for `awaitAnswer`. */
  readonly asks?: true;
}

/** A sandbox may bar the tmux socket. Mail can be stored all the same, and the watcher finds it at its next look. */
export const reachablePanes = (): Promise<LivePane[]> => livePanes().catch(() => []);

function store(project: Project, from: Party, { address, box }: Reader, text: string, asks?: true): Message {
  const senderBox = from.box === USER_BOX ? undefined : from.box;
  return enqueue(project.commonDir, { from: from.address, to: address, text, box, senderBox, asks });
}

/** An agent takes no mail while it waits for an answer, so a question to itself or to its own asker would never end. */
function refuseEndlessAsk(project: Project, from: Party, { address, box }: Reader): void {
  const asker = from.box && boxKey(from.box);
  if (box === USER_BOX || asker === boxKey(box)) {
    throw new HerdError(
      "usage",
      `"ask" needs another agent, and ${address} is none.
Use "herd send ${address}".`,
    );
  }
  const waiting = entriesOn(project.commonDir, "queue")
    .filter((entry) => entry.box === asker)
    .map((entry) => readFrom(project.commonDir, "queue", entry));
  if (
    waiting.some(
      (message) =>
        message?.asks && !message.attempt && message.senderBox && boxKey(message.senderBox) === boxKey(box),
    )
  ) {
    throw new HerdError(
      "refused",
      `${address} has asked you something, and waits for that answer.
Use "herd send ${address}", or end your turn to get its question.`,
    );
  }
}

/** The roster may be a moment old, so only tmux can say that an address is unknown. */
async function findReader(
  project: Project,
  address: string,
): Promise<{ reader: Reader; seats: readonly Seat[]; live?: LivePane }> {
  const roster = readRoster(project.commonDir);
  const listed = roster && (await resolveAddress(project, address, roster).catch(() => undefined));
  // Its seat may be one that has just been closed, whose role will never read again.
  const seat = listed && paneOf(listed.box, roster);
  if (listed && (!seat || isRunning(seat.pid))) return { reader: listed, seats: roster };
  const panes = await reachablePanes();
  return { reader: await resolveAddress(project, address, panes), seats: panes, live: panes[0] };
}

/** Stores a message and returns. The watcher delivers it when its reader can take it. */
export async function sendMail(
  project: Project,
  address: string,
  text: string,
  { from, asks }: SendOptions = {},
): Promise<Message> {
  const { reader, seats, live } = await findReader(project, address);
  const sender = from ?? callerIn(project, seats);
  if (asks) refuseEndlessAsk(project, sender, reader);
  const message = store(project, sender, reader, text, asks);
  if (live) await wakeWatcher(live.watcher);
  if (reader.box === USER_BOX && sender.box !== USER_BOX) {
    const { notifyPerson } = await import("./notices/notify.ts");
    // The mail is stored, and a sender that cannot reach tmux must not think otherwise and send it again.
    await notifyPerson(project, { occasion: "mail", subject: sender.address, text }).catch(() => {});
  }
  return message;
}

/** To every agent of the project whose pane is open, but the sender. */
export async function sendToAll(
  project: Project,
  text: string,
  { from, asks }: SendOptions = {},
): Promise<Message[]> {
  const panes = await livePanes();
  const sender = from ?? callerIn(project, panes);
  const readers = inProject(project, panes)
    .filter((pane) => isAgent(pane) && !(asks && pane.dead))
    .map(addressBook(project.commonDir, panes))
    .filter(({ box }) => !sender.box || boxKey(box) !== boxKey(sender.box));
  if (readers.length === 0)
    throw new HerdError(
      "failed",
      `No other agent runs in ${project.name}.\nStart one with "herd new" or "herd open".`,
    );
  if (asks) for (const reader of readers) refuseEndlessAsk(project, sender, reader);
  const messages = readers.map((reader) => store(project, sender, reader, text, asks));
  await wakeWatcher(panes[0]?.watcher);
  return messages;
}
