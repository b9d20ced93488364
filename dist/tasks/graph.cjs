"use strict";
const indexTasks = (tasks) => new Map(tasks.map((task) => [task.id, task]));
function unfinishedParents({ after }, all) {
  return after.filter((id) => all.get(id)?.status !== "done");
}
function isTakenElsewhere({ status, issue, unsent }) {
  return status === "open" && !!issue?.inProgress && !unsent;
}
function isListed({ issue, status }) {
  return issue?.labelled !== false || status === "running";
}
function readyTasks(tasks) {
  const all = indexTasks(tasks);
  return tasks.filter(
    (task) => task.status === "open" && (!task.issue || task.issue.labelled && task.issue.vetted && !isTakenElsewhere(task)) && unfinishedParents(task, all).length === 0
  );
}
function findCycle(parents, roots, cleared = /* @__PURE__ */ new Set()) {
  for (const root of roots) {
    const way = [{ id: root, next: 0 }];
    const onWay = /* @__PURE__ */ new Set([root]);
    for (let step = way.at(-1); step; step = way.at(-1)) {
      const parent = cleared.has(step.id) ? void 0 : parents.get(step.id)?.[step.next++];
      if (parent === void 0) {
        cleared.add(step.id);
        onWay.delete(step.id);
        way.pop();
      } else if (onWay.has(parent)) {
        const ids = way.map(({ id }) => id);
        return [...ids.slice(ids.indexOf(parent)), parent];
      } else {
        way.push({ id: parent, next: 0 });
        onWay.add(parent);
      }
    }
  }
  return void 0;
}
function parentLabel(id, all) {
  const status = all.get(id)?.status;
  return status === void 0 ? `${id} (unknown)` : status === "failed" ? `${id} (failed)` : id;
}
function standing(task, all) {
  const { status, reason = null, issue } = task;
  if (status !== "open") return { status, reason };
  if (isTakenElsewhere(task)) return { status: "running", reason: "in progress elsewhere" };
  const awaited = unfinishedParents(task, all).map((id) => parentLabel(id, all));
  if (awaited.length > 0) return { status: "blocked", reason: `waits for ${awaited.join(", ")}` };
  const unvetted = issue?.vetted === false && `autopilot leaves it alone: ${issue.author} has no write access`;
  return { status, reason: unvetted || null };
}
function toTask(task, all, branches) {
  const { status, reason } = standing(task, all);
  return {
    id: task.id,
    title: task.title,
    status,
    after: task.after,
    workspace: branches.get(task.workspaceId ?? "") ?? null,
    phase: task.phase ?? null,
    reason,
    sentBack: task.sentBack ?? 0,
    joined: task.joined ?? false,
    startedAt: task.startedAt ?? null,
    endedAt: task.endedAt ?? null,
    url: task.issue?.url ?? null,
    body: task.body
  };
}
module.exports = {
  findCycle: findCycle,
  indexTasks: indexTasks,
  isListed: isListed,
  isTakenElsewhere: isTakenElsewhere,
  readyTasks: readyTasks,
  toTask: toTask,
  unfinishedParents: unfinishedParents
};
