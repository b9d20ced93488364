import { z } from "zod";
import { HerdError } from "../system/errors.ts";
import { addTask } from "../tasks/add.ts";
import { finishTask } from "../tasks/done.ts";
import { listTasks } from "../tasks/list.ts";
import { startTask } from "../tasks/start.ts";
import { type Tool, tool } from "./tool.ts";

export const TASK_TOOLS: readonly Tool[] = [
  tool({
    name: "task_list",
    description: "List the project's tasks, with their status and parents.",
    input: {},
    readOnly: true,
    run: async (_, call) => listTasks(await call.project(), call.reporter),
  }),
  tool({
    name: "task_add",
    description: "Add a task to the queue.",
    input: {
      title: z.string(),
      body: z.string().optional(),
      after: z.array(z.string()).optional().describe("The ids of tasks that must be done first"),
    },
    run: async (draft, call) => addTask(await call.project(), draft, call.reporter),
  }),
  tool({
    name: "task_start",
    description: "Give a task its workspace and agent.",
    input: { id: z.string() },
    runsPrograms: true,
    run: async ({ id }, call) => (await startTask(await call.project(), id, {}, call.reporter)).task,
  }),
  tool({
    name: "task_done",
    description: "Say that a task is finished. Commit your work first.",
    input: { id: z.string().optional().describe("Default: your own task") },
    async run(input, call) {
      const id = input.id ?? (await call.workspace()).record.task;
      if (id === undefined)
        throw new HerdError("usage", "Your workspace was not made for a task.\nGive the task's id.");
      return finishTask(await call.project(), id, {}, call.reporter);
    },
  }),
];
