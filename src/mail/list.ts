import type { Project } from "../workspace/project.ts";
import { isCurrent, readRecords } from "../workspace/records.ts";
import { callerIn, inProject, type Party, paneOf } from "./address.ts";
import { isAtShell } from "./foreground.ts";
import { capture, readScreen } from "./look.ts";
import { boxKey, type Mail, type Message, toMail, USER } from "./message.ts";
import { AT_SHELL, obstacle } from "./obstacle.ts";
import { boxesOf, type LivePane } from "./panes.ts";
import {
  delivered,
  type Entry,
  entriesOn,
  isBeingTyped,
  readFrom,
  readMessage,
  updateMessage,
} from "./queue.ts";
import { countDelivery, isOverLimit, limitReason, passesLimit, readExchanges } from "./replies.ts";
import { reachablePanes } from "./send.ts";
import { settingsOf } from "./settings.ts";
import { wakeWatcher } from "./wake.ts";

/** Fails the mail of workspaces that no longer exist. */
export async function failOrphans(commonDir: string): Promise<void> {
  const queued = entriesOn(commonDir, "queue");
  if (queued.length === 0) return;
  const current = readRecords(commonDir).filter((record) => isCurrent(commonDir, record));
  const ids = new Set([USER, ...current.map(({ id }) => id)]);
  for (const entry of queued.filter(({ box }) => !ids.has(box.split("+")[0] ?? ""))) {
    await updateMessage(commonDir, entry, ({ status }) =>
      status === "queued" ? { status: "failed", why: "its workspace was removed" } : {},
    );
  }
}

/** Adds to each queued message why it waits. */
export async function explain(project: Project, messages: readonly Message[]): Promise<Mail[]> {
  const queued = messages.filter(({ status }) => status === "queued");
  if (queued.length === 0) return messages.map(toMail);
  const panes = inProject(project, await reachablePanes());
  if (panes[0]) await wakeWatcher(panes[0].watcher);
  const readers = [...new Set(queued.flatMap(({ box }) => paneOf(box, panes) ?? []))];
  const screens = await capture(readers);
  const obstacles = new Map<LivePane, string | undefined>();
  for (const pane of readers) {
    const atShell = pane.kind !== "" && !pane.dead && (await isAtShell(pane));
    obstacles.set(pane, atShell ? AT_SHELL : obstacle(pane, readScreen(pane, screens.get(pane.id))));
  }
  const exchanges = readExchanges(project.commonDir);

  const why = (message: Message): string => {
    const { box } = message;
    const pane = paneOf(box, panes);
    if (box.workspaceId === USER) return 'not yet read with "herd inbox"';
    if (!pane)
      return panes.some(({ workspaceId }) => workspaceId === box.workspaceId)
        ? "no agent runs there"
        : "its workspace is closed";
    const limit = settingsOf(project).mail.max_replies;
    if (isOverLimit(message, exchanges, limit)) return limitReason(message, limit);
    if (pane.delivery?.id === message.id && !pane.dead)
      return "it stands in the agent's prompt, not yet taken";
    return obstacles.get(pane) ?? "it is about to be delivered";
  };
  return messages.map((message) =>
    message.status === "queued" ? { ...toMail(message), why: why(message) } : toMail(message),
  );
}

const oldestFirst = (a: Entry, b: Entry): number => (a.id < b.id ? -1 : 1);

/** All that waits, and the newest `past` of the rest. Oldest first. */
export async function listMail(project: Project, past = Number.POSITIVE_INFINITY): Promise<Mail[]> {
  const { commonDir } = project;
  await failOrphans(commonDir);
  const queued = entriesOn(commonDir, "queue");
  const done = past > 0 ? entriesOn(commonDir, "done").slice(-past) : [];
  const entries = [...new Map([...queued, ...done].map((entry) => [entry.id, entry])).values()].sort(
    oldestFirst,
  );
  return explain(
    project,
    entries.flatMap((entry) => readMessage(commonDir, entry) ?? []),
  );
}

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
