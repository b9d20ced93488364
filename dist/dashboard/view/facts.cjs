"use strict";
var import_paths = require("../../system/paths.cjs");
var import_wording = require("../../system/wording.cjs");
var import_text = require("../terminal/text.cjs");
var import_labels = require("./labels.cjs");
var import_lists = require("./lists.cjs");
const LABEL_WIDTH = 13;
function factLines(facts, width) {
  return facts.flatMap(([label, value, style]) => {
    if (!value || value.length === 0) return [];
    const lines = typeof value === "string" ? (0, import_text.wrap)(value, Math.max(8, width - LABEL_WIDTH), style) : [value];
    return lines.map((line, at) => [...(0, import_text.fit)((0, import_labels.when)(at === 0, label, import_text.STYLE.dim), LABEL_WIDTH), ...line]);
  });
}
function steps(heading, pairs) {
  const widest = Math.max(...pairs.map(([what]) => what.length));
  const lines = pairs.map(([what, does]) => [(0, import_text.span)(`  ${what.padEnd(widest)}  `, import_text.STYLE.key), (0, import_text.span)(does)]);
  return [[], [(0, import_text.span)(heading, import_text.STYLE.bold)], [], ...lines];
}
function beginning({ projects }) {
  if (projects.length > 0) {
    return steps("Give each agent a branch, a worktree and a window.", [
      ["n", "make a workspace, with a first prompt"],
      ["t", "add a task to the queue"],
      ["?", "list every key"]
    ]);
  }
  return steps("There is no project yet. To begin:", [
    ["herd", "run it in any git repository"],
    ["L", "clone a repository"],
    ["herd demo", "watch a team of scripted agents"]
  ]);
}
function projectFacts(state, owner, width) {
  if (!owner) {
    const tasks2 = state.projects.flatMap(({ tasks: tasks3 }) => tasks3.filter(({ status }) => status !== "done"));
    return factLines(
      [
        ["projects", String(state.projects.length)],
        ["workspaces", String(state.workspaces.length)],
        ["agents", (0, import_lists.tally)(state, void 0)],
        ["tasks", `${tasks2.length} to do`]
      ],
      width
    );
  }
  const { name, path, repo, project, workspaces, tasks, autopilot, mail, problems } = owner;
  const unread = mail.get("user");
  const counts = Object.entries(import_labels.TASK_STATES).map(([status, [, style]]) => {
    const count = tasks.filter((task) => task.status === status).length;
    return (0, import_labels.when)(count, `${count} ${status}`, style);
  });
  const facts = [
    ["project", name, import_text.STYLE.bold],
    ["path", path && (0, import_paths.shortPath)(path)],
    ["repository", repo],
    ["state", !project && "Not cloned yet. Enter clones it.", import_text.STYLE.yellow],
    ["workspaces", project && String(workspaces.length)],
    ["agents", (0, import_lists.tally)(state, owner)],
    ["mail", !!unread && `${(0, import_wording.plural)(unread, "message")} for you. Press i to read.`, import_text.STYLE.yellow],
    ["tasks", project && (0, import_text.joined)([...counts, (0, import_lists.autopilotLabel)(owner)], ", ")],
    ["autopilot", autopilot.problem, import_text.STYLE.red],
    ...[...new Set(problems.values())].map((problem) => ["problem", problem, import_text.STYLE.red])
  ];
  return factLines(facts, width);
}
function taskFacts({ tasks }, task, width) {
  const mention = ({ id, title, status }) => `${import_labels.TASK_STATES[status][0]} #${id} ${title}`;
  const named = (matches) => tasks.filter(matches).slice(0, 20).map(mention).join("\n");
  const facts = [
    [`#${task.id}`, task.title, import_text.STYLE.bold],
    [
      "status",
      [task.status, task.phase, task.joined && "joined"].filter(Boolean).join(", "),
      import_labels.TASK_STATES[task.status][1]
    ],
    ["why", task.reason, task.status === "failed" ? import_text.STYLE.red : import_text.STYLE.yellow],
    ["after", named(({ id }) => task.after.includes(id))],
    ["before", named(({ after }) => after.includes(task.id))],
    ["workspace", task.workspace],
    ["sent back", task.sentBack > 0 && (0, import_wording.plural)(task.sentBack, "time")],
    ["issue", task.url]
  ];
  return [...factLines(facts, width), [], ...(0, import_text.wrap)(task.body, width)];
}
module.exports = {
  beginning: beginning,
  factLines: factLines,
  projectFacts: projectFacts,
  taskFacts: taskFacts
};
