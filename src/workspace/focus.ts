import { attach, type PaneId, type SessionId, tryTmux, type WindowId } from "../system/tmux.ts";

export interface Destination {
  readonly session: SessionId;
  readonly window: WindowId;
  readonly pane?: PaneId;
}

export function insideTmux(): boolean {
  return !!process.env.TMUX;
}

/** Moves a tmux client there: the one named, else the caller's. With none attached, it is where the next one lands. */
export async function switchTo({ session, window, pane }: Destination, client?: string): Promise<void> {
  await tryTmux([
    ["select-window", "-t", `${session}:${window}`],
    ...(pane ? [["select-pane", "-t", pane]] : []),
    ...(insideTmux() || client ? [["switch-client", ...(client ? ["-c", client] : []), "-t", session]] : []),
  ]);
}

/** Takes the person there. Outside tmux it attaches their terminal, and returns when they detach. */
export async function goTo(destination: Destination): Promise<void> {
  await switchTo(destination);
  if (!insideTmux()) await attach(destination.session);
}
