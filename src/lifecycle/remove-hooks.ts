import { explain, HerdError } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import type { WorkspaceRecord } from "../workspace/records.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** The project with its remove hooks in force. Only force goes on without them, and says so. */
export async function trustRemoveHooks(
  project: Project,
  record: WorkspaceRecord,
  force: boolean,
  reporter: Reporter,
): Promise<Project> {
  const waits = project.loaded.untrusted.some(
    ({ path }) => path[0] === "hooks" && path[1]?.endsWith("-remove"),
  );
  if (!waits || record.pull?.stranger) return project;
  try {
    return await (await import("../workspace/trust.ts")).requireTrust(project, reporter);
  } catch (error) {
    if (!force || !(error instanceof HerdError) || error.kind !== "refused") throw error;
    reporter.warn(`${project.name}'s remove hooks are not trusted, so they do not run.`);
    return project;
  }
}

/** A failure is logged and shown, and stops nothing: a broken hook must not make a workspace impossible to remove. */
export async function runRemoveHook(
  workspace: Workspace,
  name: "pre-remove" | "post-remove",
  reporter: Reporter,
): Promise<void> {
  const { project, path } = workspace;
  if (project.config.hooks[name].length === 0) return;
  const { runHook } = await import("../workspace/commands.ts");
  await runHook(workspace, name, reporter, { cwd: name === "pre-remove" ? path : project.root }).catch(
    (error) => reporter.warn(`${explain(error).message}\nThe removal goes on.`),
  );
}
