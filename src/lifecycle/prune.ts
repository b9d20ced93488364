import { mapLimited } from "../system/concurrency.ts";
import { explain, HerdError } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import { belongsTo, listPanes, type Pane } from "../workspace/panes.ts";
import type { Project } from "../workspace/project.ts";
import { isPreparing } from "../workspace/records.ts";
import { standings } from "../workspace/standing.ts";
import { listWorkspaces, type Workspace, workspaceById } from "../workspace/workspace.ts";
import { isBusy, leftoverItems, type PruneItem } from "./leftovers.ts";
import { checkRemovable, removeWorkspace } from "./remove.ts";
import { hasContainerFolder, unsavedWork } from "./unsaved.ts";
import { describeUnsaved } from "./unsaved-words.ts";

export type { PruneItem };

export interface PrunePlan {
  readonly clear: readonly PruneItem[];
  /** Workspaces that are merged, and why they stay all the same. */
  readonly keep: readonly PruneItem[];
}

export interface Pruned {
  readonly cleared: readonly PruneItem[];
  /** With what went wrong as the reason. */
  readonly failed: readonly PruneItem[];
}

async function reasonToKeep(workspace: Workspace, panes: readonly Pane[]): Promise<string | undefined> {
  if (workspace.record.team) return "it belongs to the team";
  if (!workspace.record.made) return "herd did not make it";
  if (isPreparing(workspace.record)) return "it is being prepared";
  const busy = panes.filter(belongsTo(workspace)).find(isBusy);
  if (busy) return `its agent is ${busy.state}`;
  try {
    await checkRemovable(workspace);
    return describeUnsaved(await unsavedWork(workspace))[0];
  } catch (error) {
    return explain(error).message.split("\n")[0];
  }
}

/** Those of the workspaces that are merged, each with its reason to stay, if it has one. */
async function mergedAmong(workspaces: readonly Workspace[], panes: readonly Pane[]): Promise<PrunePlan> {
  const found = await standings(workspaces);
  const merged = workspaces.filter(({ main }, at) => !main && found[at]?.merged);
  const reasons = await mapLimited(merged, 2, (workspace) => reasonToKeep(workspace, panes));
  const items = merged.map((workspace, at): PruneItem => {
    const volumes = hasContainerFolder(workspace) ? "; its container's volumes go for good" : "";
    const reason = reasons[at] ?? `merged and clean${volumes}`;
    return { kind: "workspace", id: workspace.id, name: workspace.branch, reason };
  });
  return { clear: items.filter((_, at) => !reasons[at]), keep: items.filter((_, at) => reasons[at]) };
}

export async function planPrune(project: Project, reporter: Reporter): Promise<PrunePlan> {
  const workspaces = await listWorkspaces(project);
  const panes = await listPanes();
  const leftovers = (await leftoverItems(project, panes, reporter)).map(({ clear: _, ...item }) => item);
  const { clear, keep } = await mergedAmong(workspaces, panes);
  return { clear: [...clear, ...leftovers], keep };
}

async function removeIfStillDone(project: Project, id: string, reporter: Reporter): Promise<void> {
  const workspace = await workspaceById(project, id);
  if (!workspace) return;
  const { clear, keep } = await mergedAmong([workspace], await listPanes());
  if (clear.length === 0) throw new HerdError("refused", keep[0]?.reason ?? "it is no longer merged");
  await removeWorkspace(workspace, { dropVolumes: true }, reporter);
}

/** Clears what a plan named and still may go. One failure does not stop the rest. */
export async function applyPrune(project: Project, plan: PrunePlan, reporter: Reporter): Promise<Pruned> {
  const leftovers = await leftoverItems(project, await listPanes(), reporter);
  const [cleared, failed]: [PruneItem[], PruneItem[]] = [[], []];
  for (const item of plan.clear) {
    const leftover = leftovers.find(({ kind, id }) => kind === item.kind && id === item.id);
    if (!leftover && item.kind !== "workspace") continue;
    try {
      await (leftover ? leftover.clear() : removeIfStillDone(project, item.id, reporter));
      cleared.push(item);
    } catch (error) {
      failed.push({ ...item, reason: explain(error).message });
    }
  }
  return { cleared, failed };
}
