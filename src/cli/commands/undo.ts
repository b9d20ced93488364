import { expiryOf, listSnapshots } from "../../lifecycle/snapshots/store.ts";
import { findSnapshot, restoreWorkspace } from "../../lifecycle/undo.ts";
import { sizeLabel } from "../../lifecycle/unsaved.ts";
import { explain, HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";
import { table } from "../present.ts";

/** As 2031-04-09 14:05, in the person's own time zone. */
function localTime(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 16)
    .replace("T", " ");
}

async function list(call: Call): Promise<void> {
  const project = await call.project();
  const [name] = call.args;
  const snapshots = listSnapshots(project, call.terminal.warn)
    .filter(({ branch }) => name === undefined || branch === name)
    .map(({ id, branch, path, tip, time, state, holds, bytes }) => ({
      ...{ id, branch, path, commit: tip ?? null, state, holds, bytes },
      removed: new Date(time).toISOString(),
      expires: new Date(expiryOf(project, time)).toISOString(),
    }));
  await call.report(snapshots, () => {
    if (snapshots.length === 0) return "No snapshots.";
    const rows = snapshots.map(({ id, branch, removed, expires, bytes, holds, state }) => [
      ...[branch, localTime(removed), localTime(expires).slice(0, 10), id],
      ...[bytes > 0 ? sizeLabel(bytes) : "", state === "removed" ? "" : state, holds],
    ]);
    return table(
      call.terminal,
      ["WORKSPACE", "REMOVED", "EXPIRES", "ID", "FILES", "UNFINISHED", "WORK"],
      rows,
    );
  });
}

export async function run(call: Call): Promise<void> {
  if (call.flag("list")) return list(call);
  const options = openOptions(call);
  const project = await call.project();
  const snapshot = findSnapshot(project, call.args[0], call.terminal);
  const workspace = await restoreWorkspace(project, snapshot, call.terminal);
  const done = `Restored ${workspace.branch} at ${shortPath(workspace.path)}.`;
  const { reopenRestored } = await import("../../lifecycle/reopen.ts");
  const opened = await reopenRestored(workspace, snapshot, options, call.terminal).catch((thrown) => {
    const { kind, message } = explain(thrown);
    throw new HerdError(kind, `${done} It is not ready yet:\n${message}`, { cause: thrown });
  });
  await finishOpening(call, opened, done);
}
