import { pollFor } from "../system/concurrency.ts";
import { HerdError } from "../system/errors.ts";
import type { AgentState } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { isPreparing, readRecords } from "../workspace/records.ts";
import { inProject, paneOf, resolveAddress } from "./address.ts";
import { explainMail, failOrphans } from "./list.ts";
import { type Mail, type Mailbox, type Message, toMail, USER_BOX } from "./message.ts";
import { boxesOf, isAgent, livePanes } from "./panes.ts";
import { entriesOn, entryOf, readMessage } from "./queue.ts";
import { wakeWatcher } from "./wake.ts";

export interface WaitOptions {
  /** In seconds. Default: for ever. */
  readonly timeout?: number;
  /** Ends the wait early, by throwing its reason. */
  readonly signal?: AbortSignal;
}

/** Its agent is still to come. Asked before the panes are listed, it cannot miss the moment between the two. */
export function isStillToCome({ commonDir }: Project, { workspaceId }: Mailbox): boolean {
  return readRecords(commonDir).some((record) => record.id === workspaceId && isPreparing(record));
}

function poll<T>(
  ask: () => Promise<T | undefined>,
  { timeout = Number.POSITIVE_INFINITY, signal }: WaitOptions,
): Promise<T | undefined> {
  const step = (): Promise<T | undefined> => {
    signal?.throwIfAborted();
    return ask();
  };
  return pollFor(step, timeout * 1000, 100);
}

/**
 * Waits until an agent is in one of `states`: by default, until it needs someone. An agent with mail still
 * to take is not yet idle, so a `send` and a `wait` wait for the answer.
 */
export async function waitFor(
  project: Project,
  address: string,
  options: WaitOptions & { readonly states?: readonly AgentState[] } = {},
): Promise<AgentState> {
  const { states = ["idle", "waiting", "exited"] } = options;
  const { box } = await resolveAddress(project, address, await livePanes());
  if (box === USER_BOX)
    throw new HerdError("usage", '"user" is the person, and has no state.\nName an agent.');
  await wakeWatcher();
  let last = "starting";
  const reached = await poll(async () => {
    // The queue first: a message that has left it by then shows in the pane's state.
    const queued = entriesOn(project.commonDir, "queue");
    const preparing = isStillToCome(project, box);
    const panes = inProject(project, await livePanes());
    const pane = paneOf(box, panes);
    if (!pane || !isAgent(pane)) {
      if (preparing) return undefined;
      if (options.states?.includes("exited")) return "exited";
      throw new HerdError("failed", `No agent runs at ${address}.\n"herd open" starts its workspace.`);
    }
    const boxes = boxesOf(pane, panes);
    const hasMail =
      pane.state === "idle" && (!!pane.delivery || queued.some((entry) => boxes.includes(entry.box)));
    last = hasMail ? 'idle, with mail that it has not taken ("herd mail" says why)' : (pane.state ?? last);
    if (pane.state && states.includes(pane.state) && !hasMail) return pane.state;
    if (pane.dead)
      throw new HerdError("failed", `${address} has exited.\n"herd peek ${address}" shows its last screen.`);
    return undefined;
  }, options);
  if (reached) return reached;
  throw new HerdError("timeout", `After ${options.timeout} s, ${address} is still ${last}.`);
}

/** Waits until a stored message gives `settled` something to return. */
export async function awaitMessage<T>(
  project: Project,
  sent: Message,
  settled: (message: Message, slowCheck: boolean) => Promise<T | undefined>,
  options: WaitOptions,
): Promise<T> {
  let message = sent;
  let polls = 0;
  const result = await poll(async () => {
    const slowCheck = ++polls % 10 === 0;
    if (slowCheck) await failOrphans(project.commonDir);
    message = readMessage(project.commonDir, entryOf(sent)) ?? {
      ...sent,
      status: "failed",
      why: "its file is gone",
    };
    if (message.status === "failed")
      throw new HerdError("failed", `The mail to ${sent.to} failed: ${message.why}.`);
    return settled(message, slowCheck);
  }, options);
  if (result !== undefined) return result;
  const [{ why } = toMail(message)] = await explainMail(project, [message]);
  const state = why
    ? `the mail to ${sent.to} still waits: ${why}.\nIt stays queued.`
    : `${sent.to} has not finished its answer.\n"herd peek ${sent.to}" shows how far it is.`;
  throw new HerdError("timeout", `After ${options.timeout} s, ${state}`);
}

export function awaitDelivery(project: Project, sent: Message, options: WaitOptions = {}): Promise<Mail> {
  return awaitMessage(
    project,
    sent,
    async (message) => (message.status === "delivered" ? toMail(message) : undefined),
    options,
  );
}
