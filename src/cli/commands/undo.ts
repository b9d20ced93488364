import { undoRemoval } from "../../lifecycle/reopen.ts";
import { expiryOf, listSnapshots } from "../../lifecycle/snapshots/store.ts";
import { sizeLabel } from "../../lifecycle/unsaved-words.ts";
import { shortPath } from "../../system/paths.ts";
import { localTime } from "../../system/wording.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";
import { table } from "../present.ts";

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
      ...[branch, localTime(removed).slice(0, -3), localTime(expires).slice(0, 10), id],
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
  const opened = await undoRemoval(await call.project(), call.args[0], options, call.terminal);
  const { branch, path } = opened.workspace;
  await finishOpening(call, opened, `Restored ${branch} at ${shortPath(path)}.`);
}
