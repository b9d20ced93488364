import { newWorkspace } from "../../lifecycle/new.ts";
import { shortPath } from "../../system/paths.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";

async function create(call: Call): ReturnType<typeof newWorkspace> {
  call.atMostOne("from", "pr");
  const [branch] = call.args;
  const pr = call.option("pr");
  if (pr !== undefined) {
    const number = Number(/^#?([1-9]\d{0,9})$/.exec(pr.trim())?.[1]);
    if (!number) throw call.usage(`--pr needs a pull request's number, not "${pr}".`);
    const { newFromPullRequest } = await import("../../projects/pull-request.ts");
    const start = { ...openOptions(call), number, branch, trusted: call.flag("trust-pr") };
    return newFromPullRequest(await call.project(), start, call.terminal);
  }
  if (call.flag("trust-pr")) throw call.usage("--trust-pr needs --pr.");
  if (branch === undefined) throw call.usage("<branch> is missing.");
  const request = { ...openOptions(call), branch, from: call.option("from") };
  return newWorkspace(await call.project(), request, call.terminal);
}

export async function run(call: Call): Promise<void> {
  const opened = await create(call);
  const { workspace, created } = opened;
  await finishOpening(
    call,
    opened,
    `${created ? "Made" : "Opened"} ${workspace.branch} in ${shortPath(workspace.path)}`,
  );
}
