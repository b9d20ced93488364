import { newWorkspace } from "../../lifecycle/new.ts";
import { shortPath } from "../../system/paths.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";

export async function run(call: Call): Promise<void> {
  call.atMostOne("from", "pr");
  const [branch] = call.args;
  if (branch === undefined) throw call.usage("<branch> is missing.");
  const request = { ...openOptions(call), branch, from: call.option("from") };
  const opened = await newWorkspace(await call.project(), request, call.terminal);
  const { workspace, created } = opened;
  await finishOpening(
    call,
    opened,
    `${created ? "Made" : "Opened"} ${workspace.branch} in ${shortPath(workspace.path)}`,
  );
}
