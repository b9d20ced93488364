import { runDashboard } from "../../dashboard/dashboard.ts";
import { HerdError } from "../../system/errors.ts";
import type { Call } from "../call.ts";

export async function open(call: Call): Promise<void> {
  if (!call.terminal.interactive || !process.stdout.isTTY || process.env.TERM === "dumb")
    throw new HerdError(
      "usage",
      'The dashboard needs a terminal.\n"herd ls --all" lists the workspaces without one.',
    );
  const named = call.flag("project");
  // The dashboard needs no project, so a folder that is gone or is refused by git does not keep it shut.
  const project = named
    ? call.project
    : (): ReturnType<Call["projectIfAny"]> => call.projectIfAny().catch(() => undefined);
  await runDashboard({ project, alone: named, popup: call.terminal.popup });
  // Jobs that are under way go on by themselves, and nothing else is worth waiting for.
  process.exit(0);
}
