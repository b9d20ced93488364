import { HerdError } from "../system/errors.ts";
import type { Project } from "../workspace/project.ts";
import { addressBook, callerIn, inProject, type Party, type Reader, resolveAddress } from "./address.ts";
import { boxKey, type Message, USER_BOX } from "./message.ts";
import { isAgent, type LivePane, livePanes } from "./panes.ts";
import { enqueue } from "./queue.ts";
import { wakeWatcher } from "./wake.ts";

export interface SendOptions {
  /** Default: the agent in whose pane this runs, or else the person. `HERD` for herd's own mail. */
  readonly from?: Party;
  /** The watcher keeps the answer, for `awaitAnswer`. */
  readonly asks?: true;
}

/** A sandbox may bar the tmux socket. Mail can be stored all the same, and the watcher finds it at its next look. */
export const reachablePanes = (): Promise<LivePane[]> => livePanes().catch(() => []);

async function post(
  project: Project,
  readers: readonly Reader[],
  text: string,
  panes: readonly LivePane[],
  from: Party,
  asks?: true,
): Promise<Message[]> {
  const senderBox = from.box === USER_BOX ? undefined : from.box;
  const messages = readers.map(({ address, box }) =>
    enqueue(project.commonDir, { from: from.address, to: address, text, box, senderBox, asks }),
  );
  if (panes[0]) await wakeWatcher(panes[0].watcher);
  if (panes[0] && readers[0]?.box === USER_BOX && from.box !== USER_BOX) {
    const { notifyPerson } = await import("./notices/notify.ts");
    await notifyPerson(project, { occasion: "mail", subject: from.address, text });
  }
  return messages;
}

/** Stores a message and returns. The watcher delivers it when its reader can take it. */
export async function sendMail(
  project: Project,
  address: string,
  text: string,
  { from, asks }: SendOptions = {},
): Promise<Message> {
  const panes = await reachablePanes();
  const reader = await resolveAddress(project, address, panes);
  const sender = from ?? callerIn(project, panes);
  if (asks && (reader.box === USER_BOX || (sender.box && boxKey(sender.box) === boxKey(reader.box)))) {
    throw new HerdError(
      "usage",
      `"ask" needs another agent, and ${address} is none.\nUse "herd send ${address}".`,
    );
  }
  const [message] = await post(project, [reader], text, panes, sender, asks);
  return message as Message;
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
  return post(project, readers, text, panes, sender, asks);
}
