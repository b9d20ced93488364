import type { Project } from "../workspace/project.ts";
import { isCurrent, readRecords } from "../workspace/records.ts";
import { inProject, paneOf } from "./address.ts";
import { isAtShell } from "./foreground.ts";
import { capture, readScreen } from "./look.ts";
import { type Mail, type Message, ownerOf, toMail, USER } from "./message.ts";
import { AT_SHELL, obstacle } from "./obstacle.ts";
import type { LivePane } from "./panes.ts";
import { allEntries, entriesOn, readMessage, updateMessage } from "./queue.ts";
import { isOverLimit, limitReason, readExchanges } from "./replies.ts";
import { reachablePanes } from "./send.ts";
import { settingsOf } from "./settings.ts";
import { wakeWatcher } from "./wake.ts";

/** Fails the mail of workspaces that no longer exist. */
export async function failOrphans(commonDir: string): Promise<void> {
  const queued = entriesOn(commonDir, "queue");
  if (queued.length === 0) return;
  const current = readRecords(commonDir).filter((record) => isCurrent(commonDir, record));
  const ids = new Set([USER, ...current.map(({ id }) => id)]);
  for (const entry of queued.filter(({ box }) => !ids.has(ownerOf(box)))) {
    await updateMessage(commonDir, entry, ({ status }) =>
      status === "queued" ? { status: "failed", why: "its workspace was removed" } : {},
    );
  }
}

/** Adds to each queued message why it waits. */
export async function explainMail(project: Project, messages: readonly Message[]): Promise<Mail[]> {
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

/** All that waits, and the newest `past` of the rest. Oldest first. */
export async function listMail(project: Project, past?: number): Promise<Mail[]> {
  const { commonDir } = project;
  await failOrphans(commonDir);
  return explainMail(
    project,
    allEntries(commonDir, past).flatMap((entry) => readMessage(commonDir, entry) ?? []),
  );
}
