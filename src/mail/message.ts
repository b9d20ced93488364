import type { PaneId } from "../system/tmux.ts";
import { visible, visibleLine } from "../system/wording.ts";

/** The person's address. */
export const USER = "user";

/** Whose mail it is. The role is empty for whichever agent is the workspace's first. */
export interface Mailbox {
  readonly workspaceId: string;
  readonly role: string;
}

export const USER_BOX: Mailbox = { workspaceId: USER, role: "" };

/** A message as commands report it. */
export interface Mail {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly text: string;
  readonly status: "queued" | "delivered" | "failed";
  readonly sentAt: string;
  readonly deliveredAt?: string;
  /** Why it waits, or why it failed. */
  readonly why?: string;
  /** It was typed into a program that herd cannot read, and that program showed no reaction. */
  readonly unconfirmed?: true;
}

/** How the turn that a message started came to its end. */
export type Outcome = { readonly answer: string } | { readonly error: string };

/** A message as it is stored. */
export interface Message extends Mail {
  readonly box: Mailbox;
  /** Set if an agent of this project sent it. */
  readonly senderBox?: Mailbox;
  /** The sender waits for `outcome`. */
  readonly asks?: true;
  readonly outcome?: Outcome;
  /** Written before the first key is sent, so that a watcher that takes over knows where to look. */
  readonly attempt?: {
    readonly pane: PaneId;
    readonly pid: number;
    readonly at: number;
    readonly entered?: { readonly at: number; readonly server: string };
  };
}

export function toMail({ box, senderBox, asks, outcome, attempt, ...mail }: Message): Mail {
  return mail;
}

export function boxKey({ workspaceId, role }: Mailbox): string {
  return `${workspaceId}+${encodeURIComponent(role)}`;
}

/** The workspace's id in a `boxKey`, or "user". */
export function ownerOf(key: string): string {
  return key.slice(0, key.indexOf("+"));
}

/** What is pasted. The sender comes first, so that no text can pass for a "!" or "/" command. */
export function envelope({ from, text, asks }: Pick<Message, "from" | "text" | "asks">): string {
  return `[from ${visibleLine(from)}${asks ? ", who awaits your answer" : ""}] ${visible(text)}`;
}
