// Decides which tmux session a new window goes into.
import { WATCHER_FORMAT } from "../mail/wake.ts";
import { listRows, query, type SessionId } from "../system/tmux.ts";
import { firstFree } from "../workspace/names.ts";
import { encodeOption } from "../workspace/panes.ts";
import { renderText, sessionName } from "../workspace/render.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface Session {
  readonly id: string;
  readonly name: string;
  /** The project or workspace that it belongs to, if any. */
  readonly owner: string;
  /** Not empty if the caller's pane is in it. */
  readonly holdsCaller: string;
  /** The server's watcher, read here to spare a call. */
  readonly watcher: string;
}

export type Placement = { readonly owner: string } & (
  | { readonly session: SessionId }
  | { readonly newSession: string }
);

export function listSessions(): Promise<Session[]> {
  const pane =
    /^%\d+$/.test(process.env.TMUX_PANE ?? "") && process.env.TMUX ? process.env.TMUX_PANE : undefined;
  // A popup has no pane, but the last field of $TMUX is its session.
  const session = /,(\d+)$/.exec(process.env.TMUX ?? "")?.[1] ?? "";
  const holdsCaller = pane
    ? `#{W:#{P:#{?#{==:#{pane_id},${pane}},x,}}}`
    : `#{?#{==:#{session_id},$${session}},x,}`;
  return listRows(
    query(["list-sessions"], {
      id: "#{session_id}",
      name: "#{session_name}",
      owner: "#{@herd_owner}",
      holdsCaller,
      watcher: WATCHER_FORMAT,
    }),
  );
}

const EARLY_LOOK_LIFE_MS = 1000;

let earlyLook: { readonly at: number; readonly sessions: Promise<Session[] | undefined> } | undefined;

/** Asks tmux now, for a window that will open in a moment. */
export function lookAtSessionsEarly(): void {
  // A failure shows again when the window opens.
  earlyLook = { at: Date.now(), sessions: listSessions().catch(() => undefined) };
}

export async function sessionsSeenEarly(): Promise<Session[] | undefined> {
  const look = earlyLook;
  earlyLook = undefined;
  return look && Date.now() - look.at < EARLY_LOOK_LIFE_MS ? look.sessions : undefined;
}

export async function placeWindow(
  workspace: Workspace,
  sessions: readonly Session[],
  ownSession?: string,
): Promise<Placement> {
  const { project } = workspace;
  const shared = project.config.mode === "window";
  const role = shared ? undefined : ownSession;
  const suffix = role ? `-${role}` : "";
  const owner = encodeOption(shared ? project.commonDir : `${project.commonDir}:${workspace.id}${suffix}`);
  const configured = project.config.session_name;
  const borrowed =
    shared && !configured ? sessions.find((session) => session.holdsCaller && !session.owner) : undefined;
  const existing = sessions.find((session) => session.owner === owner) ?? borrowed;
  if (existing) return { owner, session: existing.id as SessionId };

  const wanted = configured
    ? await renderText(workspace, "session_name", configured, { ...process.env, HERD_ROLE: role })
    : shared
      ? project.name
      : sessionName(workspace);
  // tmux itself would change these characters, and each version in its own way.
  const name =
    (configured?.includes("HERD_ROLE") ? wanted : wanted + suffix).replace(/[.:$\\\p{Cc}]/gu, "_") || "herd";
  // A session that the config names may be there already, made by hand or by another tool.
  const named = configured && sessions.find((session) => session.name === name && !session.owner);
  if (named) return { owner, session: named.id as SessionId };
  return {
    owner,
    newSession: firstFree(name, (candidate) => sessions.some((session) => session.name === candidate)),
  };
}
