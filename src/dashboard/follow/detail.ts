// Fetches what the detail panel's tab shows of the selected workspace.
import { listServices } from "../../lifecycle/services.ts";
import { explainMail } from "../../mail/list.ts";
import { allEntries, readMessage } from "../../mail/queue.ts";
import { explain } from "../../system/errors.ts";
import { tryTmux } from "../../system/tmux.ts";
import { diffAgainstBase, lastCommit } from "../../workspace/diff.ts";
import { stampOf } from "../glance.ts";
import { captureCommand } from "../look.ts";
import { detailSubject, selectedWorkspace, shownPane } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import type { Detail, State, Tab, WorkspaceRow } from "../model/state.ts";
import { STYLE, wrap } from "../terminal/text.ts";
import { diffLines, mailLines, screenLines, workspaceFacts } from "../view/tabs.ts";
import { changeDetector, type Reading } from "./pacing.ts";
import { mailStamp } from "./stores.ts";

const RECENT_MAIL = 300;
/** An edit or a new reason for mail to wait leaves no mark, so an open tab is read this often regardless. */
const REREAD_MS = 10_000;

let lastScreen: (Detail & { readonly captured: string }) | undefined;

export function screenDetail(subject: string, captured: string): Detail {
  if (lastScreen?.captured === captured) return { ...lastScreen, subject };
  const lines = screenLines(captured);
  lastScreen = { subject, captured, lines: () => lines };
  return lastScreen;
}

function forEachWidth(make: Detail["lines"]): Detail["lines"] {
  let last: readonly [number, ReturnType<typeof make>] | undefined;
  return (width) => {
    if (last?.[0] !== width) last = [width, make(width)];
    return last[1];
  };
}

const FETCH: Readonly<Record<Tab, (state: State, row: WorkspaceRow) => Promise<Detail["lines"]>>> = {
  async Screen(state, row) {
    const pane = shownPane(state, row);
    return screenDetail("", pane ? (await tryTmux([captureCommand(pane.id)])).stdout : "").lines;
  },
  async Diff(_, { workspace }) {
    const lines = diffLines(await diffAgainstBase(workspace));
    return () => lines;
  },
  async Mail(_, { workspace: { project, id } }) {
    const { commonDir } = project;
    const messages = allEntries(commonDir, RECENT_MAIL)
      .flatMap((entry) => readMessage(commonDir, entry) ?? [])
      .filter(({ box, senderBox }) => box.workspaceId === id || senderBox?.workspaceId === id);
    const mail = await explainMail(project, messages);
    return forEachWidth((width) => mailLines(mail, width));
  },
  async Facts(state, { id, workspace, owner }) {
    const [commit, services] = await Promise.all([
      lastCommit(workspace),
      owner.problems.has("config") ? [] : listServices(workspace),
    ]);
    return (width) => {
      const row = state.workspaces.find((other) => other.id === id);
      return row ? workspaceFacts(row, state.slow.get(id) ?? {}, { commit, services }, width) : [];
    };
  },
};

export function followDetail({ state }: Session): Reading {
  const changed = changeDetector();
  let readAt = 0;
  return async (everything) => {
    const row = state.list === "workspaces" ? selectedWorkspace(state) : undefined;
    const { tab } = state;
    const subject = detailSubject(state);
    // Each look at tmux brings a screen along, so that is fetched here only the first time.
    if (!row || (tab === "Screen" && state.detail?.subject === subject)) return;
    const { workspace, outline, owner, id } = row;
    const stamp = [
      subject,
      stampOf([workspace.gitDir]),
      mailStamp(owner.id),
      JSON.stringify([outline, state.slow.get(id)?.git]),
    ];
    if (!changed("", stamp.join()) && !everything && Date.now() - readAt < REREAD_MS) return;
    readAt = Date.now();
    const lines = await FETCH[tab](state, row).catch(
      (error) => (width: number) => wrap(explain(error).message, width, STYLE.red),
    );
    state.detail = { subject, lines };
  };
}
