// Finds what a project has finished with, and clears it. The plan changes nothing, and is checked again when applied.
import { existsSync } from "node:fs";
import { type Lease, listLeases, releaseLeases } from "../ports/leases.ts";
import { mapLimited } from "../system/concurrency.ts";
import { explain, HerdError } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import { belongsTo, listPanes, type Pane } from "../workspace/panes.ts";
import { isAbandoned } from "../workspace/ports.ts";
import type { Project } from "../workspace/project.ts";
import { isCurrent, readRecords, type WorkspaceRecord } from "../workspace/records.ts";
import { standings } from "../workspace/standing.ts";
import { isPreparing } from "../workspace/summary.ts";
import { listWorkspaces, type Workspace, workspaceById } from "../workspace/workspace.ts";
import { closePanes } from "./close.ts";
import { forgetWorkspace } from "./create.ts";
import { checkRemovable, finishRemoval, removeWorkspace } from "./remove.ts";
import {
  dropSnapshot,
  expiredSnapshots,
  isInPlace,
  listSnapshots,
  type Snapshot,
} from "./snapshots/store.ts";
import { describeUnsaved, unsavedWork } from "./unsaved.ts";

export interface PruneItem {
  readonly kind: "workspace" | "removal" | "window" | "record" | "lease" | "snapshot";
  /** Tells it from the others of its kind. */
  readonly id: string;
  readonly name: string;
  readonly reason: string;
}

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

/** An agent at a dialog, or one that is starting, is in the middle of its work too. */
const isBusy = ({ state }: Pane): boolean =>
  state === "working" || state === "waiting" || state === "starting";

async function reasonToKeep(workspace: Workspace, panes: readonly Pane[]): Promise<string | undefined> {
  if (workspace.record.team) return "it belongs to the team";
  if (!workspace.record.made) return "herd did not make it";
  if (isPreparing(workspace)) return "it is being prepared";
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
  const items = merged.map(({ id, branch }, at): PruneItem => {
    return { kind: "workspace", id, name: branch, reason: reasons[at] ?? "merged and clean" };
  });
  return { clear: items.filter((_, at) => !reasons[at]), keep: items.filter((_, at) => reasons[at]) };
}

interface Leftovers {
  readonly removals: readonly Snapshot[];
  readonly panes: readonly Pane[];
  readonly records: readonly WorkspaceRecord[];
  readonly leases: readonly Lease[];
}

/** `panes` are listed before the records are read, so that a workspace made meanwhile is not taken for an orphan. */
function findLeftovers(project: Project, panes: readonly Pane[], reporter: Reporter): Leftovers {
  const { commonDir } = project;
  const leases = listLeases();
  const records = readRecords(commonDir);
  const snapshots = listSnapshots(project, reporter.warn);
  const unfinished = new Set(snapshots.filter(({ state }) => state !== "removed").map(({ id }) => id));
  const isLive = (record: WorkspaceRecord): boolean =>
    record.admin === undefined ? isCurrent(commonDir, record) : isInPlace(project, record);
  const live = new Set(records.filter(isLive).map(({ id }) => id));
  const own = panes.filter((pane) => pane.project === commonDir);
  const spared = new Set([
    ...live,
    ...unfinished,
    ...own.filter(isBusy).map(({ workspaceId }) => workspaceId),
  ]);
  return {
    removals: snapshots.filter(({ state }) => state === "removing"),
    panes: own.filter(({ workspaceId }) => !spared.has(workspaceId)),
    records: records.filter(({ id }) => !spared.has(id)),
    leases: leases.filter((lease) =>
      lease.project === commonDir
        ? !spared.has(lease.workspace)
        : !existsSync(lease.project) && isAbandoned(lease),
    ),
  };
}

type Clearable = PruneItem & { clear(): Promise<unknown> };

function leftoverItems(project: Project, allPanes: readonly Pane[], reporter: Reporter): Clearable[] {
  const { removals, panes, records, leases } = findLeftovers(project, allPanes, reporter);
  const item = (
    kind: PruneItem["kind"],
    id: string,
    name: string,
    reason: string,
    clear: Clearable["clear"],
  ): Clearable => ({ kind, id, name, reason, clear });
  return [
    ...removals.map((snapshot) =>
      item("removal", snapshot.id, snapshot.branch, "it was stopped halfway", () =>
        finishRemoval(project, snapshot, reporter),
      ),
    ),
    ...[...new Set(panes.map(({ window }) => window))].map((window) => {
      const inside = panes.filter((pane) => pane.window === window);
      const name = records.find(({ id }) => id === inside[0]?.workspaceId)?.branch ?? window;
      return item("window", window, name, "its worktree is gone", () => closePanes(inside));
    }),
    ...leases.map(({ port, name, workspace }) =>
      item("lease", String(port), `${name}:${port}`, "its worktree is gone", () =>
        releaseLeases((lease) => lease.port === port && lease.workspace === workspace),
      ),
    ),
    ...records.map(({ id, branch, path }) =>
      item("record", id, branch, `${shortPath(path)} is gone`, () => forgetWorkspace({ project, id })),
    ),
    ...expiredSnapshots(project).map((id) =>
      item("snapshot", id, id, `older than ${project.config.snapshots.keep_days} days`, () =>
        dropSnapshot(project, id),
      ),
    ),
  ];
}

export async function planPrune(project: Project, reporter: Reporter): Promise<PrunePlan> {
  const workspaces = await listWorkspaces(project);
  const panes = await listPanes();
  const leftovers = leftoverItems(project, panes, reporter).map(({ clear: _, ...item }) => item);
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
  const leftovers = leftoverItems(project, await listPanes(), reporter);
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
