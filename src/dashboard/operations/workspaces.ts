import type { Strategy } from "../../config/sections/join.ts";
import { type Collision, findConflicts } from "../../join/conflicts.ts";
import { forkWorkspace } from "../../join/fork.ts";
import { closeWorkspace } from "../../lifecycle/close.ts";
import { type NewRequest, newWorkspace } from "../../lifecycle/new.ts";
import { applyPrune, type PrunePlan, planPrune } from "../../lifecycle/prune.ts";
import { checkRemovable, removeWorkspace } from "../../lifecycle/remove.ts";
import { undoRemoval } from "../../lifecycle/reopen.ts";
import { unsavedWork } from "../../lifecycle/unsaved.ts";
import { describeUnsaved } from "../../lifecycle/unsaved-words.ts";
import type { Place } from "../../lifecycle/window.ts";
import { cloneProject } from "../../projects/clone.ts";
import { HerdError } from "../../system/errors.ts";
import { shortPath } from "../../system/paths.ts";
import { indent, plural } from "../../system/wording.ts";
import { joinByHand } from "../../tasks/join-by-hand.ts";
import { openWithTeam } from "../../team/open.ts";
import type { JobContext } from "../jobs/protocol.ts";

export async function create({ project, reporter }: JobContext, request: NewRequest): Promise<string> {
  const { workspace, created } = await newWorkspace(await project(), request, reporter);
  return `${created ? "Made" : "Opened"} ${workspace.branch}. Enter goes there.`;
}

/** Gives its window as soon as there is one. */
export async function open({ workspace, reporter }: JobContext): Promise<Place | undefined> {
  return (await openWithTeam(await workspace(), { background: true }, reporter)).place;
}

export async function close(job: JobContext): Promise<string> {
  const workspace = await job.workspace();
  await closeWorkspace(workspace);
  return `Closed ${workspace.branch}. Its files stay.`;
}

export async function fork(
  job: JobContext,
  { branch, prompt }: Pick<NewRequest, "branch" | "prompt">,
): Promise<string> {
  const source = await job.workspace();
  await forkWorkspace(source, branch, { prompt }, job.reporter);
  return `Forked ${source.branch} as ${branch}.`;
}

export async function join(
  job: JobContext,
  { into, ...options }: { into: string; strategy: Strategy; keep: boolean },
): Promise<string> {
  const { source, target, moved, removed } = await joinByHand(
    await job.workspace(),
    into,
    options,
    job.reporter,
  );
  const joined = moved ? `Joined ${source} into ${target}.` : `${target} has all of ${source} already.`;
  return removed ? `${joined} Removed it; undo (u) brings it back.` : joined;
}

export async function conflicts({ project }: JobContext): Promise<Collision[]> {
  return findConflicts(await project());
}

export async function unsaved(job: JobContext): Promise<{ reasons: string[]; loses: boolean }> {
  const workspace = await job.workspace();
  await checkRemovable(workspace);
  const work = await unsavedWork(workspace);
  return { reasons: describeUnsaved(work), loses: work.lost.length > 0 };
}

export async function remove(
  { workspace, reporter }: JobContext,
  { force }: { force: boolean },
): Promise<string> {
  const { branch } = await removeWorkspace(await workspace(), { force, dropVolumes: true }, reporter);
  return `Removed ${branch}. Undo (u) brings it back.`;
}

export async function undo(job: JobContext, id: string): Promise<string> {
  return `Restored ${(await undoRemoval(await job.project(), id, {}, job.reporter)).workspace.branch}.`;
}

export async function prunePlan({ project, reporter }: JobContext): Promise<PrunePlan> {
  return planPrune(await project(), reporter);
}

export async function prune({ project, reporter }: JobContext, plan: PrunePlan): Promise<string> {
  const { cleared, failed } = await applyPrune(await project(), plan, reporter);
  const done = `Cleared ${plural(cleared.length, "item")}.`;
  if (failed.length === 0) return done;
  const reasons = indent(failed.map(({ name, reason }) => `${name}: ${reason}`).join("\n"));
  throw new HerdError("failed", `${done} These could not be cleared:\n${reasons}`);
}

export async function clone({ reporter }: JobContext, source: string): Promise<string> {
  const { project } = await cloneProject(source, {}, reporter);
  return `Cloned ${project.name} to ${shortPath(project.folder)}`;
}
