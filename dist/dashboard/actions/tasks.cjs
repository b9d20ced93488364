"use strict";
var import_start = require("../jobs/start.cjs");
var import_rows = require("../model/rows.cjs");
var import_text = require("../terminal/text.cjs");
var import_ask = require("./ask.cjs");
var import_selection = require("./selection.cjs");
var import_workspaces = require("./workspaces.cjs");
const LISTED_PARENTS = 8;
const MENTION_WIDTH = 68;
function forTask(act) {
  return (session) => {
    const row = (0, import_rows.selectedTask)(session.state);
    return row?.task && act(session, row.task, row);
  };
}
function onTask({ id, owner, task }, verb) {
  return { project: owner.project, subject: id, label: `${verb} task ${task?.id}` };
}
const idsIn = (text) => text.split(/[\s,#]+/).filter(Boolean);
const mention = ({ id, title }) => (0, import_text.clip)([(0, import_text.span)(`  #${id} ${title}`)], MENTION_WIDTH)[0]?.text ?? "";
async function addTask(session, parents) {
  const owner = (0, import_selection.theProject)(session);
  const unfinished = owner.tasks.filter(({ status }) => status !== "done").slice(-LISTED_PARENTS);
  const unknown = (text) => idsIn(text).find((id) => !owner.tasks.some((task) => task.id === id));
  const given = await (0, import_ask.fill)(
    session,
    {
      title: `New task in ${owner.name}`,
      text: unfinished.length > 0 ? ["It can come after:", ...unfinished.map(mention)].join("\n") : void 0
    },
    {
      title: { label: "Title", check: import_ask.needed },
      body: { label: "Details", hint: "what its agent should know" },
      after: {
        label: "After",
        hint: "ids of tasks that must be done first",
        value: parents,
        check: (text) => unknown(text) && `There is no task ${unknown(text)}.`
      }
    }
  );
  if (given)
    await (0, import_start.runJob)(session, "taskAdd", (0, import_selection.inProject)(owner, "Adding a task"), {
      ...given,
      after: idsIn(given.after)
    });
}
const add = (session) => addTask(session, "");
const addAfter = forTask((session, { id }) => addTask(session, id));
const start = forTask(
  (session, { id }, row) => (0, import_start.runJob)(session, "taskStart", onTask(row, "Starting"), id)
);
const retry = forTask(
  (session, { id }, row) => (0, import_start.runJob)(session, "taskRetry", onTask(row, "Reopening"), id)
);
const goToTask = forTask(async (session, task, { owner }) => {
  const row = session.state.workspaces.find(
    (one) => one.owner === owner && one.outline.branch === task.workspace
  );
  if (row) await (0, import_workspaces.goToRow)(session, row);
  else
    session.state.notice = `Task ${task.id} has no workspace.${task.status === "open" ? " s starts it." : ""}`;
});
const complete = forTask(async (session, { id, title, workspace }, row) => {
  const choices = [
    { key: "y", label: "Complete it", remove: void 0 },
    { key: "w", label: "Complete it, and keep its workspace", remove: false },
    { key: "r", label: "Complete it, and remove its workspace", remove: true }
  ];
  const chosen = await (0, import_ask.choose)(
    session,
    { title: `Complete task ${id}`, text: title },
    choices.slice(0, workspace ? 3 : 1)
  );
  if (chosen) await (0, import_start.runJob)(session, "taskDone", onTask(row, "Completing"), { id, remove: chosen.remove });
});
const remove = forTask(async (session, { id, title }, row) => {
  if (await (0, import_ask.confirm)(session, `Delete task ${id}`, title))
    await (0, import_start.runJob)(session, "taskRemove", onTask(row, "Deleting"), id);
});
async function switchAutopilot(session) {
  const owner = (0, import_selection.theProject)(session);
  const { on } = owner.autopilot;
  if (on || await (0, import_ask.confirm)(
    session,
    "Autopilot",
    `Let herd start ${owner.name}'s open tasks by itself, each with an agent?`
  ))
    await (0, import_start.runJob)(session, "autopilot", (0, import_selection.inProject)(owner, "Switching autopilot"), !on);
}
module.exports = {
  add: add,
  addAfter: addAfter,
  complete: complete,
  goToTask: goToTask,
  remove: remove,
  retry: retry,
  start: start,
  switchAutopilot: switchAutopilot
};
