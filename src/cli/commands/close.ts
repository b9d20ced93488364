import { closeWorkspace } from "../../lifecycle/close.ts";
import { plural } from "../../system/wording.ts";
import { listWorkspaces } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";

export async function run(call: Call): Promise<void> {
  if (call.flag("all")) {
    if (call.args.length > 0) throw call.usage("Name a workspace or pass --all, not both.");
    let closed = 0;
    for (const workspace of await listWorkspaces(await call.project()))
      if (await closeWorkspace(workspace)) closed++;
    return call.terminal.done(`Closed ${plural(closed, "workspace")}. The files stay.`);
  }
  const workspace = await call.workspace(call.args[0]);
  const wasOpen = await closeWorkspace(workspace);
  call.terminal.done(
    wasOpen
      ? `Closed ${workspace.branch}. "herd open ${workspace.branch}" brings it back.`
      : `${workspace.branch} was not open.`,
  );
}
