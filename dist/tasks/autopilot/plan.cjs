"use strict";
const JOBS = ["start", "advance", "judge", "resume", "abandon", "poll"];
function firstToJoin(tasks) {
  return tasks.filter(({ phase }) => phase === "joining").sort((a, b) => (a.queuedAt ?? 0) - (b.queuedAt ?? 0))[0];
}
function jobFor(task, { active, autoComplete, signOf }) {
  const { id, phase, auto, saidDone, owed, sentBack, startedAt } = task;
  const cause = [phase, startedAt, sentBack, saidDone, !!owed].join();
  if (owed || phase === "working" && saidDone) return { kind: "advance", id, cause };
  if (phase === "starting" && !auto || phase === "joining" && firstToJoin(active) !== task)
    return void 0;
  if (phase !== "working") return { kind: "advance", id, cause };
  const sign = auto ? signOf(task) : "busy";
  if (sign === "gone") return { kind: "abandon", id, cause };
  if (sign === "replaced") return { kind: "resume", id, cause };
  return sign !== "busy" && autoComplete ? { kind: "judge", id, cause: cause + sign.rested } : void 0;
}
function planJobs(situation) {
  const { active, ready, concurrency } = situation;
  const running = active.filter(({ status }) => status === "running").map(({ id }) => id);
  const starts = ready.slice(0, Math.max(concurrency - running.length, 0)).map(({ id, startedAt }) => ({ kind: "start", id, cause: [startedAt, ...running].join() }));
  return [...starts, ...active.flatMap((task) => jobFor(task, situation) ?? [])];
}
module.exports = {
  JOBS: JOBS,
  firstToJoin: firstToJoin,
  planJobs: planJobs
};
