import { openWorkspace } from "../../lifecycle/open.ts";
import type { Call } from "../call.ts";
import { finishOpening, openOptions } from "../opening.ts";

export async function run(call: Call): Promise<void> {
  const opened = await openWorkspace(await call.workspace(call.args[0]), openOptions(call), call.terminal);
  await finishOpening(call, opened, `Opened ${opened.workspace.branch}`);
}
