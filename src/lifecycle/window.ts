// Opens a workspace's windows, each in one tmux call.
import { join } from "node:path";
import { watcherCommands } from "../mail/wake.ts";
import { withLock } from "../system/lock.ts";
import {
  literal,
  type PaneId,
  query,
  type SessionId,
  type TmuxCommand,
  tmux,
  tmuxFailure,
  tryTmux,
  type WindowId,
} from "../system/tmux.ts";
import { inheritable } from "../workspace/environment.ts";
import { PANE_PID, type Pane, setOptions } from "../workspace/panes.ts";
import { portsOption } from "../workspace/port-label.ts";
import { newId } from "../workspace/records.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { afterPanesStart } from "./agent-start.ts";
import { arrangeCommand, inScreenOrder } from "./arrange.ts";
import type { PanePlan, WindowPlan } from "./layout.ts";
import { identityOptions, markPane, type PreparedPane, preparePane, type StartOptions } from "./pane.ts";
import { listSessions, placeWindow, type Session, sessionsSeenEarly } from "./session.ts";

export interface Place {
  readonly session: SessionId;
  readonly window: WindowId;
}

const BORDER =
  " #{?pane_active,#[bold],}#{?@herd_title,#{@herd_title},#{pane_current_command}}#[nobold]" +
  `#{?pane_dead,#{?#{==:#{@herd_stopped},${PANE_PID}}, · stopped, ✕ exited},#{?@herd_state, · #{@herd_state},}} `;

function markWindow(workspace: Workspace, target: string): TmuxCommand[] {
  return setOptions("-w", target, {
    ...identityOptions(workspace),
    ...portsOption(workspace),
    "@herd_path": workspace.path,
    "@herd_accept": workspace.record.autoAccept ? "1" : undefined,
    "@herd_phase": undefined,
    "pane-border-status": "top",
    "pane-border-format": BORDER,
    "main-pane-width": "60%",
    "main-pane-height": "60%",
  });
}

const started = query([], { session: "#{session_id}", window: "#{window_id}", pane: "#{pane_id}" });
type Started = Place & { readonly pane: PaneId };

/** Tells where a pane is. It follows each pane's start, since a later command cannot use an earlier one's output. */
function report(target: string): TmuxCommand {
  return ["display-message", "-p", "-t", target, ...started.command];
}

/** tmux 3.7 refuses some names that the versions before it take, such as "v1.2". */
const REFUSED_NAME = /^invalid (window|session) name/m;

/** Makes a window around its first pane. `fill` gets a target for it, and goes into the same tmux call. */
export function createWindow(
  workspace: Workspace,
  { name = workspace.branch, ownSession }: Pick<WindowPlan, "name" | "ownSession">,
  command: readonly string[],
  fill: (target: string) => TmuxCommand[],
): Promise<Started[]> {
  // Under a lock, or two first windows would each make the project's session.
  return withLock(join(workspace.project.store, "locks", "windows"), async () =>
    attempt(await sessionsSeenEarly()),
  );

  async function attempt(early?: readonly Session[]): Promise<Started[]> {
    const sessions = early ?? (await listSessions());
    const placement = await placeWindow(workspace, sessions, ownSession);
    // An early look serves only if the session was the project's already, and turns out to be there still.
    if (early && !early.some(({ owner }) => owner === placement.owner)) return attempt();
    // Until it has an id that we know, it goes by a name that nothing else can have.
    const interim = `herd-${newId()}`;
    const isNew = "newSession" in placement;
    const session = isNew ? `=${interim}:` : `${placement.session}:`;
    const target = `${session}=${interim}`;
    const first = [
      "-d",
      "-n",
      interim,
      "-c",
      literal(isNew ? workspace.project.root : workspace.path),
      "--",
      ...command,
    ];
    const rename = (window: string, itsSession: string, spell: (text: string) => string): TmuxCommand[] => [
      ["rename-window", "-t", window, "--", spell(name)],
      ...(isNew ? [["rename-session", "-t", itsSession, "--", spell(placement.newSession)]] : []),
    ];
    const result = await tryTmux(
      [
        isNew ? ["new-session", "-s", interim, ...first] : ["new-window", "-t", session, ...first],
        report(target),
        ...markWindow(workspace, target),
        ...fill(target),
        ["set", "-t", session, "@herd_owner", placement.owner],
        // Removing a session's last workspace should move the person on, not throw them out of tmux.
        ...(isNew ? [["set", "-t", session, "detach-on-destroy", "off"]] : []),
        ...watcherCommands(sessions[0]?.watcher ?? ""),
        ...rename(target, session, literal),
      ],
      // A server that this call starts keeps its environment for every later pane.
      { env: inheritable() },
    );
    const rows = started.rows(result.stdout) as Started[];
    if (result.code === 0) return rows;
    if (early && !rows[0]) return attempt();
    if (!rows[0] || !REFUSED_NAME.test(result.stderr)) throw tmuxFailure(result);
    await tmux(rename(rows[0].window, rows[0].session, (text) => text.replace(/[.:#]/g, "_")));
    return rows;
  }
}

/** Puts a pane right after the window's active one, or with `-b` right before it. The active one stays so. */
function split(workspace: Workspace, target: string, pane: PreparedPane, ...flags: string[]): TmuxCommand[] {
  return [
    ["split-window", ...flags, "-t", target, "-c", literal(workspace.path), "--", ...pane.command],
    report(target),
    ...markPane(workspace, target, pane),
    // Never by an offset such as `.+1`: tmux 3.3 counts that from another window's pane, and later crashes.
    ["last-pane", "-t", target],
    // Each split halves one pane, and soon there would be no room for the next.
    ["select-layout", "-t", target, "tiled"],
  ];
}

function respawn(workspace: Workspace, pane: PaneId, prepared: PreparedPane): TmuxCommand[] {
  return [
    ["respawn-pane", "-k", "-t", pane, "-c", literal(workspace.path), "--", ...prepared.command],
    report(pane),
  ];
}

async function announce(
  workspace: Workspace,
  prepared: readonly PreparedPane[],
  rows: readonly Started[],
  watched = false,
): Promise<Started> {
  const agents = rows.flatMap(({ pane }, at) => {
    const { plan, firstMail } = prepared[at] ?? {};
    return plan?.type === "agent" ? [{ pane, role: plan.role, firstMail }] : [];
  });
  await afterPanesStart(workspace, agents, watched);
  if (!rows[0]) throw new Error("tmux reported no pane");
  return rows[0];
}

/** Opens a window of panes. With `inPlaceOf`, that pane's window becomes it. */
export async function openWindow(
  workspace: Workspace,
  plan: WindowPlan,
  options: StartOptions,
  inPlaceOf?: Pane,
): Promise<Place> {
  const lead = plan.panes.find(({ type }) => type === "agent") ?? plan.panes[0];
  const inOrder: PreparedPane[] = [];
  for (const pane of inScreenOrder(plan)) {
    inOrder.push(
      await preparePane(workspace, pane, { ...options, prompt: pane === lead ? options.prompt : undefined }),
    );
  }
  const at = inOrder.findIndex((pane) => pane.plan === lead);
  const [before, first, after] = [inOrder.slice(0, at), inOrder[at], inOrder.slice(at + 1).reverse()];
  if (!first) throw new Error("a window needs a pane");
  const prepared = [first, ...before, ...after];
  const fill = (target: string): TmuxCommand[] => [
    ...markPane(workspace, target, first),
    ...before.flatMap((pane) => split(workspace, target, pane, "-b")),
    ...after.flatMap((pane) => split(workspace, target, pane)),
    arrangeCommand(target, plan),
  ];
  if (!inPlaceOf)
    return announce(workspace, prepared, await createWindow(workspace, plan, first.command, fill), true);

  const { id, window } = inPlaceOf;
  const output = await tmux([
    ...respawn(workspace, id, first),
    ["select-pane", "-t", id],
    ...markWindow(workspace, window),
    ...fill(window),
  ]);
  return announce(workspace, prepared, started.rows(output) as Started[]);
}

/** Starts one pane's program again in the same pane, ending what runs there. */
export async function restartPane(
  workspace: Workspace,
  pane: Pane,
  plan: PanePlan,
  options: StartOptions,
): Promise<void> {
  const prepared = await preparePane(workspace, plan, options);
  const output = await tmux([
    ...respawn(workspace, pane.id, prepared),
    ...markPane(workspace, pane.id, prepared),
  ]);
  await announce(workspace, [prepared], started.rows(output) as Started[]);
}

/** Adds one pane to an open window. */
export async function addPane(
  workspace: Workspace,
  window: WindowId,
  plan: PanePlan,
  options: StartOptions,
): Promise<void> {
  const prepared = await preparePane(workspace, plan, options);
  const output = await tmux([
    ["select-layout", "-t", window, "tiled"],
    ...split(workspace, window, prepared),
  ]);
  await announce(workspace, [prepared], started.rows(output) as Started[]);
}
