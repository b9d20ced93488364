// Marks the agents that need the person, and tells the person.
import { inProject } from "../mail/address.ts";
import { type Notice, notifyPerson } from "../mail/notices/notify.ts";
import { isAgent } from "../mail/panes.ts";
import { settingsOf } from "../mail/settings.ts";
import { tryTmux } from "../system/tmux.ts";
import { setOptions } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { recordOf, willAccept } from "./accept.ts";
import { heldFor } from "./memory.ts";
import type { Round, WatchedPane } from "./round.ts";

/** A hook's word may yet be overruled by the screen, and an agent also exits when its window is being closed. */
const SETTLE_MS = { waiting: 300, idle: 300, exited: 1000, working: 0, starting: 0 };
/** A dialog that auto-accept has not closed by then needs the person after all. */
const ACCEPT_FAILED_MS = 12_000;

function noticeFor(pane: WatchedPane): Notice {
  const { reading } = pane.memory;
  const subject = `${recordOf(pane)?.branch ?? ""}${pane.role === "agent" ? "" : `:${pane.role}`}`;
  if (pane.state === "exited") return { occasion: "exited", subject, text: "has exited" };
  if (pane.state === "waiting") {
    return {
      occasion: "waiting",
      subject,
      text: reading.shows === "dialog" ? `waits: ${reading.dialog.text}` : "waits for you",
    };
  }
  return {
    occasion: "finished",
    subject,
    text: reading.shows === "prompt" && reading.error ? `failed: ${reading.error}` : "has finished",
  };
}

async function attend(project: Project, pane: WatchedPane, round: Round): Promise<void> {
  const { state = "starting", memory, noticed, unseen } = pane;
  const set = (options: Record<string, string | undefined>): Promise<unknown> => {
    round.hurry(150);
    return tryTmux(setOptions("-p", pane.id, options));
  };
  const current = `${state} ${pane.since}`;

  if (current !== noticed) {
    if (state === "idle" && pane.delivery) return;
    const busy = state === "idle" && memory.reading.shows === "prompt" && memory.reading.busy;
    const settle = state === "waiting" && willAccept(pane) ? ACCEPT_FAILED_MS : SETTLE_MS[state];
    if (busy || heldFor(memory, "notice", current, round.now) < settle) return round.hurry(150);
    const finished = state === "idle" && /^(working|waiting|idle)/.test(noticed);
    const needsPerson = !pane.inView && (finished || state === "waiting" || state === "exited");
    await set({ "@herd_noticed": current, "@herd_unseen": needsPerson ? "due" : undefined });
    if (needsPerson) round.hurry(0);
  } else if (unseen && pane.inView) await set({ "@herd_unseen": undefined });
  else if (unseen === "due") {
    // A notice that comes too soon is put off, not dropped.
    if (round.now - pane.notifiedAt < settingsOf(project).notify.interval * 1000) return;
    await set({ "@herd_unseen": "told", "@herd_notified": String(Date.now()) });
    await notifyPerson(project, noticeFor(pane));
  }
}

export async function callAttention(round: Round): Promise<void> {
  for (const project of round.projects) {
    for (const pane of inProject(project, round.panes).filter(isAgent)) await attend(project, pane, round);
  }
}
