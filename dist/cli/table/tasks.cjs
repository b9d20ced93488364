"use strict";
var import_command = require("../command.cjs");
var import_workspaces = require("./workspaces.cjs");
const group = "Teams and tasks";
const handlers = () => Promise.resolve().then(() => require("../commands/tasks.cjs"));
const autopilot = () => Promise.resolve().then(() => require("../commands/autopilot.cjs"));
const TASKS_COMMANDS = [
  {
    name: "task add",
    group,
    args: ["<title>"],
    summary: "Add a task, and print its id.",
    flags: {
      body: { value: "text", doc: 'More about it, or "-" to read that from stdin.' },
      after: {
        value: "id",
        repeats: true,
        doc: "A task that must be done first. It starts from that one's work."
      },
      ...import_command.JSON_FLAG
    },
    example: 'herd task add "Add the login form" --after 1',
    load: async () => (await handlers()).add
  },
  {
    name: "task ls",
    group,
    summary: "List the tasks.",
    flags: {
      status: { value: "status", repeats: true, doc: "Only open, blocked, running, done or failed." },
      ...import_command.JSON_FLAG
    },
    example: "herd task ls --status failed",
    menu: { key: "k", label: "List tasks" },
    load: async () => (await handlers()).list
  },
  {
    name: "task show",
    group,
    args: ["[task]"],
    summary: "Show a task, and why it waits or failed.",
    details: "Without an id, it is the task of the workspace that you are in.",
    flags: import_command.JSON_FLAG,
    example: "herd task show 2",
    load: async () => (await handlers()).show
  },
  {
    name: "task start",
    group,
    args: ["<task>"],
    summary: "Make a task's workspace, and give its agent the task.",
    details: "The branch starts at base, with the work of the task's parents. --prompt adds to what the agent is told.",
    flags: {
      ...import_workspaces.LAUNCH_FLAGS,
      container: { doc: "Start its container too." },
      "no-open": { doc: "Make no window." },
      ...import_command.JSON_FLAG
    },
    example: "herd task start 2 --detach",
    load: async () => (await handlers()).start
  },
  {
    name: "task done",
    group,
    args: ["[task]"],
    summary: "Finish a task, if its work is committed and passes the check.",
    details: "With tasks.join, it is joined into base too. Without an id, it is the task of the workspace that you are in.",
    flags: {
      rm: { doc: "Remove its workspace. A branch that was not joined stays." },
      keep: { doc: "Keep its workspace, even after a join." },
      force: { doc: "Mark it done as it stands, with no check and no join." },
      ...import_command.JSON_FLAG
    },
    example: "herd task done 2 --rm",
    load: async () => (await handlers()).done
  },
  {
    name: "task retry",
    group,
    args: ["<task>"],
    summary: "Open a failed task again. It keeps its workspace.",
    flags: import_command.JSON_FLAG,
    example: "herd task retry 2",
    load: async () => (await handlers()).retry
  },
  {
    name: "task rm",
    group,
    args: ["<task>"],
    summary: "Take a task out of the queue. Its workspace stays.",
    details: "A GitHub issue only loses its label.",
    flags: { force: { doc: "Even if it runs, or others come after it." } },
    example: "herd task rm 2",
    load: async () => (await handlers()).remove
  },
  {
    name: "autopilot on",
    group,
    summary: "Run the ready tasks, a few at a time, until it is turned off.",
    details: "Its agents get the environment that you have now.",
    flags: import_command.JSON_FLAG,
    example: "herd autopilot on",
    load: async () => (await autopilot()).on
  },
  {
    name: "autopilot off",
    group,
    summary: "Stop starting, checking and joining tasks. Agents at work go on.",
    flags: import_command.JSON_FLAG,
    example: "herd autopilot off",
    load: async () => (await autopilot()).off
  },
  {
    name: "autopilot status",
    group,
    summary: "Show what autopilot is doing, and what it waits for.",
    flags: import_command.JSON_FLAG,
    example: "herd autopilot status",
    load: async () => (await autopilot()).status
  },
  {
    name: "autopilot job",
    args: ["<kind>", "<task>"],
    summary: "Do one step for a task. The watcher starts it by itself.",
    example: "herd autopilot job start 2",
    load: async () => (await autopilot()).job
  },
  {
    name: "refresh-pulls",
    summary: "Ask GitHub for each workspace's pull request now. A listing starts it by itself.",
    example: "herd refresh-pulls",
    load: async () => (await Promise.resolve().then(() => require("../commands/pulls.cjs"))).refresh
  }
];
module.exports = {
  TASKS_COMMANDS: TASKS_COMMANDS
};
