// A role's hand-offs, in SwarmForge's own folders. Where a file lies is its state, so each step is one rename.
import { renameSync, rmdirSync } from "node:fs";
import { basename, join } from "node:path";
import { listIfPresent, makePrivateDir, readIfPresent, replaceFile } from "../../system/files.ts";
import { newId } from "../../workspace/records.ts";
import type { Draft } from "./handoff-draft.ts";

export interface Inbox {
  readonly worktree: string;
  /** Roles that share a worktree share its folders. */
  readonly role: string;
}

export interface Handoff {
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** `batch` is the folder that holds them. */
export interface Work {
  readonly items: readonly Handoff[];
  readonly batch?: string;
}

type Stage = "new" | "in_process" | "completed";

const folderOf = ({ worktree }: Inbox, stage: Stage): string =>
  join(worktree, ".swarmforge/handoffs/inbox", stage);

function handoffsIn(folder: string, role: string): Handoff[] {
  const names = listIfPresent(folder).filter((name) => name.endsWith(".handoff"));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    const [head = "", body = ""] = (readIfPresent(path) ?? "").split(/\n\n(.*)/s);
    const headers = Object.fromEntries(
      [...head.matchAll(/^(\w+): (.*)$/gm)].map(([, key, value]) => [key, value]),
    );
    return headers.recipient === role ? [{ path, headers, body: body.trimEnd() }] : [];
  });
}

function move(handoff: Handoff, folder: string): Handoff {
  const path = join(folder, basename(handoff.path));
  makePrivateDir(folder);
  renameSync(handoff.path, path);
  return { ...handoff, path };
}

export function payloadOf(from: string, { type, commit, message }: Draft): string {
  return type === "git_handoff" ? `merge_and_process ${from} ${commit}` : (message ?? `${from} is awake.`);
}

export function putHandoff(inbox: Inbox, from: string, draft: Draft): void {
  const { type, priority, task, commit } = draft;
  const now = new Date().toISOString();
  const id = `${now.replace(/[-:]|\.\d+/g, "")}_${newId()}_from_${from}`;
  const headers = {
    id,
    from,
    to: draft.to.join(","),
    recipient: inbox.role,
    priority,
    type,
    task,
    commit,
    created_at: now,
  };
  const head = Object.entries(headers).flatMap(([key, value]) => (value ? [`${key}: ${value}\n`] : []));
  const name = `${priority}_${id}_to_${inbox.role}.handoff`.replaceAll("/", "-");
  replaceFile(join(folderOf(inbox, "new"), name), `${head.join("")}\n${payloadOf(from, draft)}\n`);
}

export function workInHand(inbox: Inbox): Work | undefined {
  const folder = folderOf(inbox, "in_process");
  const batches = listIfPresent(folder).filter((name) => name.startsWith("batch_"));
  const all: Work[] = [
    { items: handoffsIn(folder, inbox.role).slice(0, 1) },
    ...batches.map((name) => ({
      batch: join(folder, name),
      items: handoffsIn(join(folder, name), inbox.role),
    })),
  ];
  return all.find(({ items }) => items.length > 0);
}

/** The first waiting hand-off, or for a batch all that have its priority. */
export function takeNext(inbox: Inbox, asBatch: boolean): Work | undefined {
  const waiting = handoffsIn(folderOf(inbox, "new"), inbox.role);
  const [first] = waiting;
  if (!first) return undefined;
  if (!asBatch) return { items: [move(first, folderOf(inbox, "in_process"))] };
  const batch = join(folderOf(inbox, "in_process"), `batch_${newId()}`);
  const peers = waiting.filter(({ headers }) => headers.priority === first.headers.priority);
  return { batch, items: peers.map((handoff) => move(handoff, batch)) };
}

export function finish(inbox: Inbox, { items, batch }: Work): Handoff[] {
  const done = items.map((handoff) => move(handoff, folderOf(inbox, "completed")));
  if (batch && listIfPresent(batch).length === 0) rmdirSync(batch);
  return done;
}
