// What each operation does before and after it touches the queue.
import { explain, HerdError } from "../system/errors.ts";
import type { Reporter } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { usesGitHub } from "./queue.ts";

/** A backend that waits for trust must not pass for the local one. */
export async function withBackend(project: Project, reporter: Reporter): Promise<Project> {
  const waits = project.loaded.untrusted.some(({ path }) => path.join(".") === "tasks.backend");
  return waits ? (await import("../workspace/trust.ts")).requireTrust(project, reporter) : project;
}

/** Gives the project, with its queue up to date. */
export async function refreshed(given: Project, reporter: Reporter): Promise<Project> {
  const project = await withBackend(given, reporter);
  if (usesGitHub(project)) await (await import("./issues.ts")).pullIssues(project);
  return project;
}

export async function wakeAutopilot(): Promise<void> {
  // A sandbox may bar the tmux socket. The watcher sees the change at its next look.
  await (await import("../mail/wake.ts")).wakeWatcher().catch(() => {});
}

export async function tellGitHub(project: Project): Promise<void> {
  if (usesGitHub(project)) await (await import("./issues.ts")).pushIssues(project);
}

/** Tells the watcher and GitHub that the queue has changed. */
export async function announce(project: Project): Promise<void> {
  await wakeAutopilot();
  try {
    await tellGitHub(project);
  } catch (error) {
    const kept = "The change is stored here, and goes to GitHub with the next task command.";
    throw new HerdError("failed", `${explain(error).message}\n${kept}`, { cause: error });
  }
}
