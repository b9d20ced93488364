// Tasks and waiting mail, read again when their files change.
import { join } from "node:path";
import { ownerOf } from "../../mail/message.ts";
import { entriesOn, mailFolder } from "../../mail/queue.ts";
import { knownQueues } from "../../tasks/known-queues.ts";
import { storedTasks } from "../../tasks/list.ts";
import { queueFile } from "../../tasks/queue.ts";
import { readPart, stampOf } from "../glance.ts";
import { groupBy } from "../model/rows.ts";
import type { State } from "../model/state.ts";
import { taskRows } from "../model/task-tree.ts";
import { changeDetector, type Reading } from "./pacing.ts";

export const mailStamp = (commonDir: string): string =>
  stampOf(["queue", "done"].map((shelf) => join(mailFolder(commonDir), shelf)));

export function followStores(state: State): Reading {
  const changed = changeDetector();
  return async (everything) => {
    const queues = knownQueues();
    let isNews = changed("", state.projects.map(({ id }) => id).join() + JSON.stringify(queues));
    for (const owner of state.projects) {
      const { id, project, workspaces } = owner;
      if (!project) continue;
      owner.autopilot = { on: !!queues[id]?.autopilot, problem: queues[id]?.problem };
      await readPart(owner, "tasks", () => {
        // A task whose workspace is gone is open again, though its file says the same.
        const stamp = `${stampOf([queueFile(project)])} ${workspaces.length}`;
        if (!changed(`tasks ${id}`, stamp) && !everything && !owner.problems.has("tasks")) return;
        owner.tasks = storedTasks(project);
        isNews = true;
      });
      if (!changed(`mail ${id}`, mailStamp(id)) && !everything) continue;
      await readPart(owner, "mail", () => {
        const boxes = groupBy(entriesOn(id, "queue"), ({ box }) => ownerOf(box));
        owner.mail = new Map([...boxes].map(([reader, entries]) => [reader, entries.length]));
      });
    }
    if (isNews) state.tasks = taskRows(state.projects);
  };
}
