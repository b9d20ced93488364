"use strict";
var import_errors = require("../system/errors.cjs");
var import_reporter = require("../system/reporter.cjs");
var import_backend = require("./backend.cjs");
var import_graph = require("./graph.cjs");
var import_list = require("./list.cjs");
var import_queue = require("./queue.cjs");
const MAX_TITLE = 256;
const MAX_BODY = 65536;
function wording({ title, body = "" }) {
  if (title.trim() === "") throw new import_errors.HerdError("usage", "The title is empty.\nSay what is to be done.");
  if ([...title].length > MAX_TITLE)
    throw new import_errors.HerdError(
      "usage",
      `The title is longer than ${MAX_TITLE} characters.
Put the rest in --body.`
    );
  if (body.length > MAX_BODY) {
    throw new import_errors.HerdError(
      "usage",
      `The body is longer than ${MAX_BODY} characters.
Commit it as a file, and name the file in the body.`
    );
  }
  return { title, body };
}
function cycleError(cycle) {
  return new import_errors.HerdError(
    "usage",
    `These tasks would wait for each other for ever: ${cycle.join(" after ")}.
Leave one of the links out.`
  );
}
function unknownParent(name) {
  return new import_errors.HerdError("usage", `There is no task "${name}" to come after.
"herd task ls" lists them.`);
}
function checkParents({ tasks }, after) {
  const parents = new Map(tasks.map(({ id, status, after: after2 }) => [id, status === "done" ? [] : after2]));
  const unknown = after.find((id) => !parents.has(id));
  if (unknown !== void 0) throw unknownParent(unknown);
  const cycle = (0, import_graph.findCycle)(parents, after);
  if (cycle) throw cycleError(cycle);
}
function append(queue, draft) {
  const id = String(queue.next++);
  queue.tasks.push({ id, ...draft, status: "open" });
  return id;
}
async function addTask(given, task, reporter = import_reporter.UNATTENDED) {
  const draft = { ...wording(task), after: [...new Set(task.after?.map(import_queue.plainId))] };
  const project = await (0, import_backend.refreshed)(given, reporter);
  let id;
  if ((0, import_queue.usesGitHub)(project)) {
    checkParents((0, import_queue.readQueue)(project), draft.after);
    id = await (await Promise.resolve().then(() => require("./issues.cjs"))).addIssue(project, draft);
  } else {
    id = await (0, import_queue.updateQueue)(project, (queue) => {
      checkParents(queue, draft.after);
      return append(queue, draft);
    });
  }
  await (0, import_backend.announce)(project);
  return (0, import_list.storedTask)(project, id);
}
function planImport({ tasks }, items) {
  const ids = new Map(tasks.flatMap(({ source, id }) => source ? [[source, id]] : []));
  const fresh = new Map(items.filter(({ source }) => !ids.has(source)).map((item) => [item.source, item]));
  const parents = new Map([...fresh].map(([source, { after = [] }]) => [source, after]));
  const unknown = [...parents.values()].flat().find((source) => !ids.has(source) && !fresh.has(source));
  if (unknown !== void 0) throw unknownParent(unknown);
  const parentsFirst = /* @__PURE__ */ new Set();
  const cycle = (0, import_graph.findCycle)(parents, parents.keys(), parentsFirst);
  if (cycle) throw cycleError(cycle);
  const drafts = [...parentsFirst].flatMap((source) => fresh.get(source) ?? []).map((item) => ({ ...wording(item), source: item.source, after: [...new Set(item.after)] }));
  return [drafts, ids];
}
async function importTasks(given, items, reporter = import_reporter.UNATTENDED) {
  const project = await (0, import_backend.refreshed)(given, reporter);
  const linked = (draft, ids) => ({
    ...draft,
    after: draft.after.map((source) => ids.get(source) ?? source)
  });
  let added;
  if ((0, import_queue.usesGitHub)(project)) {
    const { addIssue } = await Promise.resolve().then(() => require("./issues.cjs"));
    const [drafts, ids] = planImport((0, import_queue.readQueue)(project), items);
    for (const draft of drafts) ids.set(draft.source ?? "", await addIssue(project, linked(draft, ids)));
    added = drafts.length;
  } else {
    added = await (0, import_queue.updateQueue)(project, (queue) => {
      const [drafts, ids] = planImport(queue, items);
      for (const draft of drafts) ids.set(draft.source ?? "", append(queue, linked(draft, ids)));
      return drafts.length;
    });
  }
  await (0, import_backend.announce)(project);
  return added;
}
module.exports = {
  addTask: addTask,
  importTasks: importTasks
};
