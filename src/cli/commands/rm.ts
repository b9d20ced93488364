import { finishRemoval, type RemoveOptions, removeWorkspace } from "../../lifecycle/remove.ts";
import { listSnapshots } from "../../lifecycle/snapshots/store.ts";
import { type Workspace, workspaceNamed } from "../../workspace/workspace.ts";
import type { Call } from "../call.ts";

export async function removeAndSay(
  { terminal }: Call,
  workspace: Workspace,
  options: RemoveOptions,
): Promise<void> {
  const { branch, deletesBranch, tip } = await removeWorkspace(workspace, options, terminal);
  const stays = tip && !deletesBranch ? " Its branch stays." : "";
  terminal.done(`Removed ${branch}.${stays} "herd undo" brings it back.`);
}

export async function run(call: Call): Promise<void> {
  const [name] = call.args;
  const project = await call.project();
  const workspace = name === undefined ? await call.workspace() : await workspaceNamed(project, name);
  const unfinished = workspace
    ? undefined
    : listSnapshots(project, call.terminal.warn).find(
        ({ branch, state }) => branch === name && state === "removing",
      );
  if (unfinished) {
    await finishRemoval(project, unfinished, call.terminal);
    return call.terminal.done(`Finished removing ${name}. "herd undo" brings it back.`);
  }
  const force = call.flag("force");
  const options = { force, keepBranch: call.flag("keep-branch"), dropVolumes: force };
  await removeAndSay(call, workspace ?? (await call.workspace(name)), options);
}
