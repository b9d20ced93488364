// The ways in which a task's work is turned down. Each stores the mail that it calls for, then sends it.
import { HERD } from "../mail/address.ts";
import { USER } from "../mail/message.ts";
import { sendMail } from "../mail/send.ts";
import { log } from "../system/log.ts";
import { plural } from "../system/wording.ts";
import type { Project } from "../workspace/project.ts";
import { failedText, sentBackText } from "./prompts.ts";
import { updateTask } from "./queue.ts";
import { type StoredTask, setStatus } from "./task.ts";

export async function sendOwed(project: Project, { id, owed }: StoredTask): Promise<void> {
  if (!owed) return;
  // An address that is gone, or a full mailbox, will not mend by trying again.
  await sendMail(project, owed.to, owed.text, { from: HERD }).catch((error) =>
    log("warn", `mail about task ${id} was not sent: ${error}`, { project: project.commonDir }),
  );
  await updateTask(project, id, { owed: undefined });
}

async function decide(project: Project, id: string, change: (task: StoredTask) => void): Promise<void> {
  const task = await updateTask(project, id, (stored) => {
    if (stored.status === "running") change(stored);
  });
  await sendOwed(project, task);
}

function fail(task: StoredTask, reason: string): void {
  setStatus(task, "failed", reason);
  task.owed = { to: USER, text: failedText(task, reason) };
}

export function failTask(project: Project, id: string, reason: string): Promise<void> {
  return decide(project, id, (task) => fail(task, reason));
}

/** Gives the work back to the agent at `address`, or fails the task if that was done often enough. */
export function sendBack(project: Project, id: string, address: string, problem: string): Promise<void> {
  return decide(project, id, (task) => {
    const { sentBack = 0 } = task;
    if (sentBack >= project.config.tasks.retries)
      return fail(task, `${problem}\nIt had gone back to its agent ${plural(sentBack, "time")}.`);
    const owed = { to: address, text: sentBackText(id, problem) };
    Object.assign(task, {
      phase: "working",
      reason: problem,
      sentBack: sentBack + 1,
      // Said during the check, it was said of the work that has just been turned down.
      saidDone: undefined,
      queuedAt: undefined,
      owed,
    });
  });
}

/** The task keeps its place in the join queue, and the person hears why, once. */
export function holdJoin(project: Project, id: string, reason: string): Promise<void> {
  return decide(project, id, (task) => {
    if (task.reason !== reason)
      task.owed = { to: USER, text: `The join queue waits, at task ${id}: ${reason}` };
    task.reason = reason;
  });
}
