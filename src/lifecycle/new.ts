import { HerdError } from "../system/errors.ts";
import { resolveCommit } from "../system/git.ts";
import type { Reporter } from "../system/reporter.ts";
import { rememberProject } from "../workspace/known-projects.ts";
import type { Project } from "../workspace/project.ts";
import { readRecords } from "../workspace/records.ts";
import { isStrangers } from "../workspace/stranger.ts";
import { mayTrackTemplates, type TemplateFile, trackedTemplates } from "../workspace/template-files.ts";
import { requireTrust } from "../workspace/trust.ts";
import { type Workspace, workspaceNamed } from "../workspace/workspace.ts";
import { checkContainer } from "./container-step.ts";
import { createWorktree, failCreation, recoverCreation, releaseVanished } from "./create.ts";
import { planWindow } from "./layout.ts";
import { withBranchLock } from "./locks.ts";
import type { Opened, OpenOptions } from "./open.ts";
import type { RecordSeed } from "./reserve.ts";
import { checkBranchName, findStartPoint, resolveFrom } from "./start-point.ts";

export interface NewRequest extends OpenOptions {
  readonly branch: string;
  /** Where a new branch starts. Default: the base. */
  readonly from?: string;
  readonly seed?: RecordSeed;
}

interface Found {
  readonly workspace: Workspace;
  readonly created: boolean;
  readonly templates?: readonly TemplateFile[];
}

/** A `new` that was killed may have made the branch, and then running it again must not be refused. */
async function isAt(project: Project, branch: string, from: string): Promise<boolean> {
  return (await resolveFrom(project, from)) === (await resolveCommit(project.root, `refs/heads/${branch}`));
}

/** While git checks the files out: loads most of the code that `new` needs, and asks tmux where the window will go. */
async function getReady(noWindow: boolean | undefined): Promise<void> {
  if (!noWindow) (await import("./session.ts")).lookAtSessionsEarly();
  await import("./open.ts");
}

async function findOrCreate(
  project: Project,
  { branch, from, seed, launch, noWindow }: NewRequest,
  reporter: Reporter,
): Promise<Found> {
  const record = readRecords(project.commonDir).find((known) => known.branch === branch);
  const killed = record?.admin === undefined ? record : undefined;
  const recovered = killed && (await recoverCreation(project, killed, reporter));
  if (recovered) return { workspace: recovered, created: true };

  const start = await findStartPoint(project, branch, from);
  const existing = record || start.kind === "local" ? await workspaceNamed(project, branch) : undefined;
  if (existing) {
    if (from) reporter.warn(`${branch} exists already, so --from has no effect.`);
    return { workspace: existing, created: false };
  }
  if (start.kind === "local") {
    if (from && !(killed && (await isAt(project, branch, from))))
      throw new HerdError(
        "usage",
        `The branch ${branch} exists already, so it cannot start from ${from}.\nLeave out --from, or choose another name.`,
      );
    await releaseVanished(project, branch);
  }

  const workspace = await createWorktree(project, branch, start, { launch, ...seed }, reporter, () =>
    getReady(noWindow),
  );
  try {
    const templates = mayTrackTemplates(workspace.gitDir) ? await trackedTemplates(workspace.path) : [];
    const trusted = isStrangers(workspace) ? project : await requireTrust(project, reporter, templates);
    return { workspace: { ...workspace, project: trusted }, created: true, templates };
  } catch (error) {
    throw await failCreation(workspace, error);
  }
}

/** Gives a branch its workspace, or opens the one that it has. */
export async function newWorkspace(
  given: Project,
  request: NewRequest,
  reporter: Reporter,
): Promise<Opened & { readonly created: boolean }> {
  checkBranchName(request.branch);
  const project = await requireTrust(given, reporter);
  // A wrong layout should fail before anything is made.
  planWindow(project, request.launch ?? {});
  await checkContainer(project, request.launch);
  await rememberProject(project);
  const { workspace, created, templates } = await withBranchLock(project, request.branch, () =>
    findOrCreate(project, request, reporter),
  );
  const { openWorkspace } = await import("./open.ts");
  return { ...(await openWorkspace(workspace, { ...request, templates }, reporter)), created };
}
