// The limit on two agents that answer each other for ever.
import { join } from "node:path";
import { type Format, readStored, updateStored } from "../system/store.ts";
import type { Project } from "../workspace/project.ts";
import { HERD } from "./address.ts";
import { boxKey, type Message, USER } from "./message.ts";
import { mailFolder } from "./queue.ts";
import { sendMail } from "./send.ts";
import { settingsOf } from "./settings.ts";

const REPLY_WINDOW_MS = 10 * 60_000;

export interface Exchange {
  /** Who wrote last, and when. */
  readonly last: string;
  readonly at: number;
  /** When the direction changed. */
  readonly replies: readonly number[];
  /** The person was told of the limit. */
  readonly told?: true;
}

export type Exchanges = Record<string, Exchange>;

const FORMAT: Format<{ pairs: Exchanges }> = { version: 1, empty: () => ({ pairs: {} }) };
const file = (commonDir: string): string => join(mailFolder(commonDir), "replies.json");

function pairOf({ box, senderBox }: Message): string {
  return senderBox ? [boxKey(box), boxKey(senderBox)].sort().join(" ") : "";
}

/** Mail to oneself always counts, since each one can bring on the next. */
function isReply({ box, senderBox }: Message, exchange: Exchange | undefined): boolean {
  return senderBox !== undefined && exchange?.last === boxKey(box);
}

const recent = (exchange: Exchange | undefined, now: number): number[] =>
  exchange?.replies.filter((time) => now - time < REPLY_WINDOW_MS) ?? [];

export function isOverLimit(
  message: Message,
  exchanges: Exchanges,
  limit: number,
  now = Date.now(),
): boolean {
  const exchange = exchanges[pairOf(message)];
  return isReply(message, exchange) && recent(exchange, now).length >= limit;
}

export function limitReason({ from, to }: Message, limit: number): string {
  return `${from} and ${to} have answered each other ${limit} times in ten minutes (mail.max_replies)`;
}

export function readExchanges(commonDir: string): Exchanges {
  return readStored(file(commonDir), FORMAT).pairs;
}

export async function countDelivery(commonDir: string, message: Message): Promise<void> {
  const { senderBox } = message;
  if (!senderBox) return;
  const now = Date.now();
  await updateStored(file(commonDir), FORMAT, ({ pairs }) => {
    for (const [pair, { at }] of Object.entries(pairs)) if (now - at >= REPLY_WINDOW_MS) delete pairs[pair];
    const before = pairs[pairOf(message)];
    const replies = [...recent(before, now), ...(isReply(message, before) ? [now] : [])];
    pairs[pairOf(message)] = { ...before, last: boxKey(senderBox), at: now, replies };
  });
}

/** Whether a message may go now. The first time that a pair's mail is held back, the person is told. */
export async function passesLimit(project: Project, message: Message): Promise<boolean> {
  if (!message.senderBox) return true;
  const limit = settingsOf(project).mail.max_replies;
  const exchanges = readExchanges(project.commonDir);
  if (!isOverLimit(message, exchanges, limit)) return true;
  if (exchanges[pairOf(message)]?.told) return false;
  await updateStored(file(project.commonDir), FORMAT, ({ pairs }) => {
    const exchange = pairs[pairOf(message)];
    if (exchange) pairs[pairOf(message)] = { ...exchange, told: true };
  });
  await sendMail(project, USER, `${limitReason(message, limit)}. Further mail between them waits.`, {
    from: HERD,
  });
  return false;
}
