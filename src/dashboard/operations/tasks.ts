import { PERSON } from "../../mail/address.ts";
import { HerdError } from "../../system/errors.ts";
import { addTask, type NewTask } from "../../tasks/add.ts";
import { removeTask, retryTask } from "../../tasks/amend.ts";
import { turnAutopilotOff, turnAutopilotOn } from "../../tasks/autopilot/control.ts";
import { finishTask } from "../../tasks/done.ts";
import { listTasks } from "../../tasks/list.ts";
import { startTask } from "../../tasks/start.ts";
import type { JobContext } from "../jobs/protocol.ts";

export async function taskAdd({ project, reporter }: JobContext, draft: NewTask): Promise<string> {
  return `Added task ${(await addTask(await project(), draft, reporter)).id}.`;
}

export async function taskStart({ project, reporter }: JobContext, id: string): Promise<string> {
  return `Started task ${id} in ${(await startTask(await project(), id, {}, reporter)).workspace.branch}.`;
}

export async function taskDone(
  { project, reporter }: JobContext,
  { id, remove }: { id: string; remove?: boolean },
): Promise<string> {
  const { joined } = await finishTask(await project(), id, { remove, by: PERSON }, reporter);
  return `Task ${id} is done${joined ? " and joined" : ""}.`;
}

export async function taskRetry({ project, reporter }: JobContext, id: string): Promise<string> {
  await retryTask(await project(), id, reporter);
  return `Task ${id} is open again.`;
}

/** Where the command would ask for --force, the person is asked. */
export async function taskRemove({ project, reporter }: JobContext, id: string): Promise<string> {
  const remove = async (force: boolean): Promise<string> => {
    const { workspace } = await removeTask(await project(), id, { force }, reporter);
    return `Deleted task ${id}.${workspace ? ` Its workspace ${workspace} stays.` : ""}`;
  };
  return remove(false).catch(async (error) => {
    if (!(error instanceof HerdError && error.kind === "refused")) throw error;
    const [cause] = error.message.split("\n");
    return (await reporter.confirm("Delete it all the same?", cause)) ? remove(true) : `Kept task ${id}.`;
  });
}

/** Reads GitHub's issues into the stored queue. */
export async function taskSync({ project }: JobContext): Promise<void> {
  await listTasks(await project());
}

export async function autopilot({ project, reporter }: JobContext, on: boolean): Promise<string> {
  await (on ? turnAutopilotOn(await project(), reporter) : turnAutopilotOff(await project()));
  return on ? "Autopilot is on." : "Autopilot is off. Agents that are at work go on.";
}
