import { HerdError } from "../system/errors.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** A rebuilt command line as it may run: `task done` is for the task that the pane's workspace was made for. */
export function confineToOwnTask(args: readonly string[], { branch, record }: Workspace): readonly string[] {
  if (args[0] !== "task" || args.slice(0, args.indexOf("--")).includes("--help")) return args;
  const dashes = args.indexOf("--") + 1;
  const { task } = record;
  if (task === undefined)
    throw new HerdError("refused", `${branch} was not made for a task.\nFinish any other on the host.`);
  if (args.slice(dashes).some((id) => id.replace(/^#/, "") !== task))
    throw new HerdError(
      "refused",
      `Your task is ${task}, and you cannot finish another.\nRun "herd task done ${task}".`,
    );
  return [...args.slice(0, dashes), task];
}
