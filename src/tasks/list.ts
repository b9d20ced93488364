import { type Reporter, UNATTENDED } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { refreshed } from "./backend.ts";
import { indexTasks, isListed, toTask } from "./graph.ts";
import { livingRecords, readQueue, taskIn } from "./queue.ts";
import type { StoredTask, Task } from "./task.ts";

function report(project: Project, all: readonly StoredTask[], chosen: readonly StoredTask[]): Task[] {
  const byId = indexTasks(all);
  const records = chosen.some(({ workspaceId }) => workspaceId) ? livingRecords(project.commonDir) : [];
  const branches = new Map(records.map(({ id, branch }) => [id, branch]));
  return chosen.map((task) => toTask(task, byId, branches));
}

/** The tasks as they are stored, by id. It starts no process, so GitHub's are as they were last read. */
export function storedTasks(project: Project): Task[] {
  const { tasks } = readQueue(project);
  return report(project, tasks, tasks.filter(isListed));
}

export function storedTask(project: Project, id: string): Task {
  const queue = readQueue(project);
  return report(project, queue.tasks, [taskIn(queue, id)])[0] as Task;
}

export async function listTasks(project: Project, reporter: Reporter = UNATTENDED): Promise<Task[]> {
  return storedTasks(await refreshed(project, reporter));
}

export async function showTask(project: Project, id: string, reporter: Reporter = UNATTENDED): Promise<Task> {
  return storedTask(await refreshed(project, reporter), id);
}

/** The id of the task that a workspace was last given. */
export function taskOfWorkspace(project: Project, workspaceId: string): string | undefined {
  return readQueue(project).tasks.findLast((task) => task.workspaceId === workspaceId)?.id;
}
