"use strict";
var import_node_path = require("node:path");
var import_issues = require("../github/issues.cjs");
var import_concurrency = require("../system/concurrency.cjs");
var import_lock = require("../system/lock.cjs");
var import_graph = require("./graph.cjs");
var import_issue_text = require("./issue-text.cjs");
var import_queue = require("./queue.cjs");
var import_task = require("./task.cjs");
const IN_PROGRESS = "in-progress";
const CALLS_AT_ONCE = 4;
function inTurn(project, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(project.store, "locks", "issues"), work, 10 * 6e4);
}
async function send(project) {
  for (const { id, status, issue } of (0, import_queue.readQueue)(project).tasks.filter(({ unsent }) => unsent)) {
    const inProgress = status === "running";
    if (status === "done" || status === "open" && issue?.state !== "open")
      await (0, import_issues.setClosed)(project, id, status === "done");
    await (0, import_issues.setLabel)(project, id, IN_PROGRESS, inProgress);
    await (0, import_queue.updateTask)(project, id, (task) => {
      if (task.status === status && task.issue)
        Object.assign(task, { unsent: void 0, issue: { ...task.issue, inProgress } });
    });
  }
}
const pushIssues = (project) => inTurn(project, () => send(project));
function follow(task, state) {
  const ranHere = task.status === "running";
  if (state === "dropped") (0, import_task.setStatus)(task, "failed", "its issue was closed without being done");
  else if (state === "completed" && task.status !== "done") (0, import_task.setStatus)(task, "done");
  else if (state === "open" && !ranHere) (0, import_task.setStatus)(task, "open");
  if (!ranHere) task.unsent = void 0;
}
function absorb(known, issue, label, vetted) {
  const { title, body, url, author, state } = issue;
  const task = known ?? { id: String(issue.number), title, body, after: [], status: "open" };
  if (state !== (task.issue?.state ?? "open") && !task.unsent) follow(task, state);
  const facts = {
    url,
    author,
    state,
    labelled: (0, import_issues.hasLabel)(issue, label),
    inProgress: (0, import_issues.hasLabel)(issue, IN_PROGRESS)
  };
  return Object.assign(task, {
    title,
    body,
    after: (0, import_issue_text.parentsIn)(body),
    source: (0, import_issue_text.sourceIn)(body),
    issue: { ...facts, vetted: vetted ?? task.issue?.vetted }
  });
}
function merge(queue, issues, label, writers) {
  const known = (0, import_graph.indexTasks)(queue.tasks);
  const seen = (0, import_graph.indexTasks)(
    issues.map((issue) => absorb(known.get(String(issue.number)), issue, label, writers?.has(issue.author)))
  );
  const kept = queue.tasks.filter(({ id, branch, unsent }) => !seen.has(id) && (branch || unsent));
  for (const task of kept) task.issue &&= { ...task.issue, labelled: false };
  queue.tasks = [...seen.values(), ...kept].sort((a, b) => Number(a.id) - Number(b.id));
}
async function fetchIssues(project) {
  const labelled = await (0, import_issues.labelledIssues)(project, project.config.tasks.label);
  const listed = new Set(labelled.map(({ number }) => String(number)));
  const parents = new Set(labelled.flatMap(({ state, body }) => state === "open" ? (0, import_issue_text.parentsIn)(body) : []));
  const unlisted = [...parents].filter((id) => !listed.has(id));
  const others = await (0, import_concurrency.mapLimited)(unlisted, CALLS_AT_ONCE, (id) => (0, import_issues.findIssue)(project, id));
  return [...labelled, ...others.flatMap((issue) => issue ?? [])];
}
function pullIssues(project) {
  return inTurn(project, async () => {
    await send(project);
    const issues = await fetchIssues(project);
    await (0, import_queue.updateQueue)(project, (queue) => merge(queue, issues, project.config.tasks.label));
  });
}
function vetIssues(project, since) {
  return inTurn(project, async () => {
    await send(project);
    if (((0, import_queue.readQueue)(project).vettedAt ?? 0) >= since) return;
    const vettedAt = Date.now();
    const issues = await fetchIssues(project);
    const authors = [...new Set(issues.flatMap(({ state, author }) => state === "open" ? [author] : []))];
    const allowed = await (0, import_concurrency.mapLimited)(authors, CALLS_AT_ONCE, (login) => (0, import_issues.mayWrite)(project, login));
    await (0, import_queue.updateQueue)(project, (queue) => {
      merge(queue, issues, project.config.tasks.label, new Set(authors.filter((_, at) => allowed[at])));
      queue.vettedAt = vettedAt;
    });
  });
}
function addIssue(project, draft) {
  const { label } = project.config.tasks;
  return inTurn(project, async () => {
    const issue = await (0, import_issues.createIssue)(project, draft.title, (0, import_issue_text.withMarks)(draft), label);
    await (0, import_queue.updateQueue)(project, (queue) => {
      queue.tasks.push(absorb(void 0, issue, label));
      queue.vettedAt = void 0;
    });
    return String(issue.number);
  });
}
function releaseIssue(project, id) {
  return inTurn(project, async () => {
    for (const label of [project.config.tasks.label, IN_PROGRESS]) await (0, import_issues.setLabel)(project, id, label, false);
  });
}
module.exports = {
  addIssue: addIssue,
  pullIssues: pullIssues,
  pushIssues: pushIssues,
  releaseIssue: releaseIssue,
  vetIssues: vetIssues
};
