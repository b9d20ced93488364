// What is still there of workspaces that are gone.

import { existsSync } from "node:fs";
import type { ContainerOrphan } from "../container/orphans.ts";
import { type Lease, listLeases, releaseLeases } from "../ports/leases.ts";
import { explain } from "../system/errors.ts";
import { shortPath } from "../system/paths.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Pane } from "../workspace/panes.ts";
import { isAbandoned } from "../workspace/ports.ts";
import type { Project } from "../workspace/project.ts";
import { isCurrent, readRecords, type WorkspaceRecord } from "../workspace/records.ts";
import { closePanes } from "./close.ts";
import { forgetWorkspace } from "./forget.ts";
import { finishRemoval } from "./remove.ts";
import {
  dropSnapshot,
  expiredSnapshots,
  isInPlace,
  listSnapshots,
  type Snapshot,
} from "./snapshots/store.ts";

export interface PruneItem {
  readonly kind:
    | "workspace"
    | "removal"
    | "window"
    | "record"
    | "lease"
    | "snapshot"
    | ContainerOrphan["kind"];
  /** Tells it from the others of its kind. */
  readonly id: string;
  readonly name: string;
  readonly reason: string;
}

/** An agent at a dialog, or one that is starting, is in the middle of its work too. */
export const isBusy = ({ state }: Pane): boolean =>
  state === "working" || state === "waiting" || state === "starting";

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

async function containerItems(project: Project, reporter: Reporter): Promise<Clearable[]> {
  const { image, compose } = project.config.container;
  if (!image && !compose) return [];
  const { containerOrphans, removeContainerOrphans } = await import("../container/orphans.ts");
  // An engine that is not running must not keep the rest from being pruned.
  const orphans = await containerOrphans(project).catch((error) => reporter.warn(explain(error).message));
  return (orphans ?? []).map((orphan) => ({
    kind: orphan.kind,
    id: orphan.name,
    name: orphan.name,
    reason: `no workspace uses it${orphan.kind === "volume" ? "; its data goes for good" : ""}`,
    clear: () => removeContainerOrphans([orphan]),
  }));
}

export async function leftoverItems(
  project: Project,
  allPanes: readonly Pane[],
  reporter: Reporter,
): Promise<Clearable[]> {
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
    ...(await containerItems(project, reporter)),
    ...expiredSnapshots(project).map((id) =>
      item("snapshot", id, id, `older than ${project.config.snapshots.keep_days} days`, () =>
        dropSnapshot(project, id),
      ),
    ),
  ];
}
