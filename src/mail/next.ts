import { listRows, query, tryTmux } from "../system/tmux.ts";
import { switchTo } from "../workspace/focus.ts";
import { setOptions } from "../workspace/panes.ts";
import { type LivePane, livePanes } from "./panes.ts";

/**
 * The agent that has waited longest, and then those that finished unseen, in that order.
 * From one of them it is the one after, so that pressing the key again goes round.
 */
export function nextInNeed<P extends Pick<LivePane, "id" | "state" | "since" | "unseen">>(
  panes: readonly P[],
  current?: string,
): P | undefined {
  const longest = (a: P, b: P): number => (a.since ?? 0) - (b.since ?? 0);
  const waiting = panes.filter(({ state }) => state === "waiting").sort(longest);
  const finished = panes
    .filter(({ state, unseen }) => unseen && (state === "idle" || state === "exited"))
    .sort(longest);
  const inNeed = [...waiting, ...finished];
  return inNeed[(inNeed.findIndex(({ id }) => id === current) + 1) % inNeed.length];
}

export interface Need {
  readonly pane: LivePane | undefined;
  readonly panes: readonly LivePane[];
}

/** In any project on this server. */
export async function paneInNeed(current?: string): Promise<Need> {
  const panes = await livePanes();
  return { pane: nextInNeed(panes, current), panes };
}

/** Moves a tmux client there: the one named, or else the one that was used last. */
export async function goToNext(clientName?: string): Promise<Need> {
  const clients = await listRows(
    query(["list-clients"], { name: "#{client_name}", pane: "#{pane_id}", used: "#{client_activity}" }),
  );
  const client =
    clients.find(({ name }) => name === clientName) ??
    clients.sort((a, b) => Number(b.used) - Number(a.used))[0];
  const need = await paneInNeed(client?.pane);
  if (need.pane && client) {
    await switchTo({ ...need.pane, pane: need.pane.id }, client.name);
    await tryTmux(setOptions("-p", need.pane.id, { "@herd_unseen": undefined }));
  }
  return need;
}
