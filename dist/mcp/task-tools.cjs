"use strict";
var import_zod = require("../vendor/modelcontextprotocol.cjs")["zod"]();
var import_errors = require("../system/errors.cjs");
var import_add = require("../tasks/add.cjs");
var import_done = require("../tasks/done.cjs");
var import_list = require("../tasks/list.cjs");
var import_start = require("../tasks/start.cjs");
var import_tool = require("./tool.cjs");
const TASK_TOOLS = [
  (0, import_tool.tool)({
    name: "task_list",
    description: "List the project's tasks, with their status and parents.",
    input: {},
    readOnly: true,
    run: async (_, call) => (0, import_list.listTasks)(await call.project(), call.reporter)
  }),
  (0, import_tool.tool)({
    name: "task_add",
    description: "Add a task to the queue.",
    input: {
      title: import_zod.z.string(),
      body: import_zod.z.string().optional(),
      after: import_zod.z.array(import_zod.z.string()).optional().describe("The ids of tasks that must be done first")
    },
    run: async (draft, call) => (0, import_add.addTask)(await call.project(), draft, call.reporter)
  }),
  (0, import_tool.tool)({
    name: "task_start",
    description: "Give a task its workspace and agent.",
    input: { id: import_zod.z.string() },
    runsPrograms: true,
    run: async ({ id }, call) => (await (0, import_start.startTask)(await call.project(), id, {}, call.reporter)).task
  }),
  (0, import_tool.tool)({
    name: "task_done",
    description: "Say that a task is finished. Commit your work first.",
    input: { id: import_zod.z.string().optional().describe("Default: your own task") },
    async run(input, call) {
      const id = input.id ?? (await call.workspace()).record.task;
      if (id === void 0)
        throw new import_errors.HerdError("usage", "Your workspace was not made for a task.\nGive the task's id.");
      return (0, import_done.finishTask)(await call.project(), id, {}, call.reporter);
    }
  })
];
module.exports = {
  TASK_TOOLS: TASK_TOOLS
};
