import { log } from "../system/log.ts";
import { type TmuxCommand, tmux } from "../system/tmux.ts";
import { type Pane, panesOf, setOptions } from "../workspace/panes.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { wakeWatcher } from "./wake.ts";

/** What the status line reads. */
export function showAutoAccept(pane: Pane, on: boolean): TmuxCommand[] {
  return setOptions("-w", pane.window, { "@herd_accept": on ? "1" : undefined });
}

/** It stays as set when the workspace is closed and opened again. */
export async function setAutoAccept(workspace: Workspace, on: boolean): Promise<Workspace> {
  const updated = await updateWorkspace(workspace, (record) => {
    record.autoAccept = on || undefined;
  });
  log("info", `auto-accept ${on ? "on" : "off"}`, {
    project: workspace.project.commonDir,
    workspace: workspace.branch,
  });
  await tmux((await panesOf(workspace)).flatMap((pane) => showAutoAccept(pane, on)));
  await wakeWatcher();
  return updated;
}
