// Auto-accept: answers a recognised permission dialog with its yes-once choice.
import { inProject } from "../mail/address.ts";
import { showAutoAccept } from "../mail/auto-accept.ts";
import { pick } from "../mail/dialogs.ts";
import { isAgent } from "../mail/panes.ts";
import { log } from "../system/log.ts";
import { tryTmux } from "../system/tmux.ts";
import { readRecords, type WorkspaceRecord } from "../workspace/records.ts";
import { atShell } from "./deliver.ts";
import { heldFor } from "./memory.ts";
import type { Round, WatchedPane } from "./round.ts";

/** Agents ignore keys in the first moment of a dialog. */
const SETTLE_MS = 300;
/** A key that an agent is slow to read would, sent again, land in its prompt. */
const AGAIN_MS = 5000;

export function recordOf(pane: WatchedPane): WorkspaceRecord | undefined {
  return readRecords(pane.project).find(({ id }) => id === pane.workspaceId);
}

/** Whether the pane's dialog is one that herd will answer, so that nobody need be told of it. */
export function willAccept(pane: WatchedPane): boolean {
  const { reading } = pane.memory;
  return (
    reading.shows === "dialog" &&
    !!reading.dialog.yesOnce &&
    !pane.barred &&
    recordOf(pane)?.autoAccept === true
  );
}

async function accept(pane: WatchedPane, round: Round): Promise<void> {
  const { memory } = pane;
  const dialog =
    memory.reading.shows === "dialog" && pane.state === "waiting" ? memory.reading.dialog : undefined;
  const shownFor = heldFor(memory, "dialog", dialog?.text, round.now);
  if (!dialog?.yesOnce || !willAccept(pane) || (await atShell(pane))) return;
  round.hurry(SETTLE_MS / 2);
  const sinceLast = round.now - (memory.clocks.get("accepted")?.since ?? 0);
  if (shownFor < SETTLE_MS || (sinceLast <= shownFor && sinceLast < AGAIN_MS)) return;
  if (!(await pick(pane, dialog, dialog.yesOnce))) return;
  memory.clocks.set("accepted", { value: dialog.text, since: round.now });
  log("info", `auto-accepted: ${dialog.text.replaceAll("\n", " · ")}`, {
    project: pane.project,
    workspace: recordOf(pane)?.branch,
    role: pane.role,
  });
}

export async function acceptDialogs(round: Round): Promise<void> {
  for (const pane of round.panes.filter(isAgent)) await accept(pane, round);
}

/** A window that was opened again has lost its mark. */
export async function markAcceptingWindows({ projects, panes, hurry }: Round): Promise<void> {
  for (const project of projects) {
    const accepting = new Set(
      readRecords(project.commonDir).flatMap(({ id, autoAccept }) => (autoAccept ? [id] : [])),
    );
    const own = inProject(project, panes);
    const windows = new Set(
      own.filter(({ workspaceId }) => accepting.has(workspaceId)).map(({ window }) => window),
    );
    const wrong = own.filter((pane) => pane.showsAccept !== windows.has(pane.window));
    if (wrong.length === 0) continue;
    await tryTmux(wrong.flatMap((pane) => showAutoAccept(pane, windows.has(pane.window))));
    hurry(0);
  }
}
