import type { Reporter } from "../system/reporter.ts";
import { updateWorkspace, type Workspace } from "../workspace/workspace.ts";
import { type Opened, type OpenOptions, openWorkspace } from "./open.ts";
import type { Snapshot } from "./snapshots/store.ts";
import { PREPARATION } from "./steps.ts";

/** Gives a restored workspace what no snapshot holds: its dependencies, and its window if it had one. */
export async function reopenRestored(
  restored: Workspace,
  { skipped, record }: Snapshot,
  options: OpenOptions,
  reporter: Reporter,
): Promise<Opened> {
  const { clone, install } = restored.project.config;
  const step = PREPARATION.find(({ name }) => name === "clone" || name === "install")?.name;
  const installs = step && skipped.length > 0 && clone.length + install.length > 0 && !record.pull?.stranger;
  if (skipped.length > 0 && !installs)
    reporter.warn(`Dependency and build folders are not saved: ${skipped.slice(0, 5).join(", ")}`);
  const noWindow = options.noWindow || !record.open;
  if (noWindow && !installs) return { workspace: restored, place: undefined };
  const workspace = installs
    ? await updateWorkspace(restored, (stored) =>
        Object.assign(stored, { pending: stored.pending ?? { step } }),
      )
    : restored;
  return openWorkspace(workspace, { ...options, noWindow }, reporter);
}
