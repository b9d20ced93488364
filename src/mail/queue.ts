// One file a message: in queue/ while it waits, then in done/. Sending only adds a file, so it takes no lock.
import { renameSync } from "node:fs";
import { uptime } from "node:os";
import { join } from "node:path";
import { MAX_TEXT_BYTES } from "../system/decode.ts";
import { HerdError } from "../system/errors.ts";
import { listIfPresent, makePrivateDir, removeIfPresent } from "../system/files.ts";
import { isRunning } from "../system/holder.ts";
import { withLock } from "../system/lock.ts";
import { randomWord } from "../system/random.ts";
import { type Format, readStored, writeStored } from "../system/store.ts";
import { storeOf } from "../workspace/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { boxKey, type Mailbox, type Message, USER } from "./message.ts";

const MAX_QUEUED = 1000;

export type Shelf = "queue" | "done";

/** What a file's name tells, so that nobody reads mail which is not theirs to deliver. */
export interface Entry {
  readonly id: string;
  readonly box: string;
}

const FORMAT: Format<{ message?: Message }> = { version: 1, empty: () => ({}) };

export const mailFolder = (commonDir: string): string => join(storeOf(commonDir), "mail");
export const entryOf = ({ id, box }: Message): Entry => ({ id, box: boxKey(box) });
const pathOf = (commonDir: string, shelf: Shelf, { id, box }: Entry): string =>
  join(mailFolder(commonDir), shelf, `${id}+${box}.json`);

const TIME_DIGITS = 9;
const ID_LENGTH = TIME_DIGITS + 4;

/** Oldest first. */
export function entriesOn(commonDir: string, shelf: Shelf): Entry[] {
  const files = listIfPresent(join(mailFolder(commonDir), shelf)).filter((file) => file.endsWith(".json"));
  return files.sort().map((file) => ({ id: file.slice(0, ID_LENGTH), box: file.slice(ID_LENGTH + 1, -5) }));
}

/** Those that wait, and the newest `past` of the rest, oldest first. Mail moves only from the queue to done, so none is missed. */
export function allEntries(commonDir: string, past = Number.POSITIVE_INFINITY): Entry[] {
  const entries = [...entriesOn(commonDir, "queue"), ...entriesOn(commonDir, "done").slice(-past)];
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()].sort((a, b) =>
    a.id < b.id ? -1 : 1,
  );
}

/** Nothing, if it has left that shelf in the meantime. */
export function readFrom(commonDir: string, shelf: Shelf, entry: Entry): Message | undefined {
  return readStored(pathOf(commonDir, shelf, entry), FORMAT).message;
}

/** Mail moves only from the queue to done, so looking in that order cannot miss it. */
export function readMessage(commonDir: string, entry: Entry): Message | undefined {
  return readFrom(commonDir, "queue", entry) ?? readFrom(commonDir, "done", entry);
}

/** Ids sort in order of sending, even within a millisecond or when the clock was set back. */
function idAfter(newest: string | undefined): string {
  const time = Math.max(Date.now(), (Number.parseInt(newest?.slice(0, TIME_DIGITS) ?? "", 36) || 0) + 1);
  return time.toString(36).padStart(TIME_DIGITS, "0") + randomWord(4);
}

export function enqueue(
  commonDir: string,
  fields: Pick<Message, "from" | "to" | "text" | "box" | "senderBox" | "asks">,
): Message {
  if (fields.text.trim() === "")
    throw new HerdError("usage", 'The message is empty.\nGive its text, or "-" to read it from stdin.');
  if (Buffer.byteLength(fields.text) > MAX_TEXT_BYTES) {
    throw new HerdError(
      "usage",
      "The message is larger than the limit of 1 MiB.\nPut it in a file, and send the file's path.",
    );
  }
  const queued = entriesOn(commonDir, "queue");
  const key = boxKey(fields.box);
  if (queued.filter(({ box }) => box === key).length >= MAX_QUEUED) {
    throw new HerdError(
      "refused",
      `${MAX_QUEUED} messages already wait for ${fields.to}, which is the limit.\n"herd mail" says why they wait.`,
    );
  }
  const message: Message = {
    id: idAfter(queued.at(-1)?.id),
    ...fields,
    status: "queued",
    sentAt: new Date().toISOString(),
  };
  writeStored(pathOf(commonDir, "queue", entryOf(message)), FORMAT, { message });
  return message;
}

/** A first prompt that could not go on the agent's command line. */
export function queueFirstMail(workspace: Workspace, role: string, text: string): void {
  const box: Mailbox = { workspaceId: workspace.id, role };
  enqueue(workspace.project.commonDir, { from: USER, to: `${workspace.branch}:${role}`, text, box });
}

/**
 * Changes a message under the project's mail lock, and shelves it once it no longer waits.
 * `change` sees it as it is now, and may return nothing to leave it alone. Then so does this.
 */
export function updateMessage(
  commonDir: string,
  entry: Entry,
  change: (message: Message) => Partial<Message> | undefined,
): Promise<Message | undefined> {
  return withLock(join(mailFolder(commonDir), "lock"), () => {
    const queued = readFrom(commonDir, "queue", entry);
    const before = queued ?? readFrom(commonDir, "done", entry);
    const changes = before && change(before);
    if (!changes) return undefined;
    const message = { ...before, ...changes };
    const path = pathOf(commonDir, queued ? "queue" : "done", entry);
    writeStored(path, FORMAT, { message });
    if (queued && message.status !== "queued") {
      makePrivateDir(join(mailFolder(commonDir), "done"));
      renameSync(path, pathOf(commonDir, "done", entry));
    }
    return message;
  });
}

/** After a reboot the number may be another process's. */
export function isBeingTyped({ attempt }: Message): boolean {
  return !!attempt && isRunning(attempt.pid) && Date.now() - attempt.at < uptime() * 1000;
}

export function delivered(): Partial<Message> {
  return { status: "delivered", deliveredAt: new Date().toISOString() };
}

export function trimMail(commonDir: string, keep: number): void {
  for (const entry of entriesOn(commonDir, "done").slice(0, -keep))
    removeIfPresent(pathOf(commonDir, "done", entry));
}
