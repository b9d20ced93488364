import { pidOf } from "../system/holder.ts";
import { outliveTerminal, processTrees, type Strays, stopProcesses } from "../system/process-tree.ts";
import { tryTmux } from "../system/tmux.ts";
import { type Pane, panesOf } from "../workspace/panes.ts";
import { isPreparing } from "../workspace/records.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";

/** Closes panes, and ends all that they started. The caller may be running in one of them. */
export async function closePanes(
  panes: readonly Pane[],
  others: readonly number[] = [],
  strays?: Strays,
): Promise<void> {
  outliveTerminal();
  // Found first: once a pane's process is gone, a child that called setsid can no longer be traced to it.
  const doomed = await processTrees(
    [...panes.filter(({ dead }) => !dead).map(({ pid }) => pid), ...others],
    strays,
  );
  const kills = panes.map(({ id }) => ["kill-pane", "-t", id]);
  // tmux stops at a pane that has closed by itself, so then each is tried alone.
  if (kills.length > 0 && (await tryTmux(kills)).code !== 0) for (const kill of kills) await tryTmux([kill]);
  await stopProcesses(doomed);
}

/** Closes a workspace's windows and ends its processes, a preparation too. Gives whether it had a window. */
export async function closeWorkspace(workspace: Workspace, known?: readonly Pane[]): Promise<boolean> {
  const panes = known ?? (await panesOf(workspace));
  // Noted first, so that the watcher does not take the closing for a crash.
  if (workspace.record.open)
    await updateWorkspace(workspace, (record) => Object.assign(record, { open: false }));
  const preparer = isPreparing(workspace.record) ? [pidOf(workspace.record.pending?.holder ?? "")] : [];
  await closePanes(panes, preparer, { folder: workspace.path, variable: `HERD_OWNER=${workspace.id}` });
  return panes.length > 0;
}
