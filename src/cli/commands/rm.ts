import { removeWorkspace } from "../../lifecycle/remove.ts";
import type { Call } from "../call.ts";

export async function run(call: Call): Promise<void> {
  const workspace = await call.workspace(call.args[0]);
  const force = call.flag("force");
  await removeWorkspace(
    workspace,
    { force, keepBranch: call.flag("keep-branch"), dropVolumes: force },
    call.terminal,
  );
  call.terminal.done(`Removed ${workspace.branch}.`);
}
