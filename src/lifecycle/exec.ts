import { runInTerminal } from "../system/process.ts";
import type { Reporter } from "../system/reporter.ts";
import { environmentFor } from "../workspace/environment.ts";
import { requireTrust } from "../workspace/trust.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Runs a program in the worktree, with the workspace's variables, and gives its exit code. */
export async function execIn(
  given: Workspace,
  [program = "", ...args]: readonly string[],
  reporter: Reporter,
): Promise<number> {
  const workspace = { ...given, project: await requireTrust(given.project, reporter) };
  return runInTerminal(program, args, {
    cwd: workspace.path,
    env: { ...(await environmentFor(workspace)), PWD: workspace.path },
  });
}
