// Keeps the queue and GitHub's issues in step. A change is stored first and sent later, so a failure loses nothing.
import { join } from "node:path";
import {
  createIssue,
  findIssue,
  hasLabel,
  type Issue,
  labelledIssues,
  mayWrite,
  setClosed,
  setLabel,
} from "../github/issues.ts";
import { mapLimited } from "../system/concurrency.ts";
import { withLock } from "../system/lock.ts";
import type { Project } from "../workspace/project.ts";
import { indexTasks } from "./graph.ts";
import { parentsIn, sourceIn, withMarks } from "./issue-text.ts";
import { type Queue, readQueue, updateQueue, updateTask } from "./queue.ts";
import { type StoredTask, setStatus } from "./task.ts";

const IN_PROGRESS = "in-progress";
const CALLS_AT_ONCE = 4;

function inTurn<T>(project: Project, work: () => Promise<T>): Promise<T> {
  return withLock(join(project.store, "locks", "issues"), work, 10 * 60_000);
}

async function send(project: Project): Promise<void> {
  for (const { id, status, issue } of readQueue(project).tasks.filter(({ unsent }) => unsent)) {
    const inProgress = status === "running";
    // Closed first: an open issue without the mark is one that another clone would start.
    if (status === "done" || (status === "open" && issue?.state !== "open"))
      await setClosed(project, id, status === "done");
    await setLabel(project, id, IN_PROGRESS, inProgress);
    await updateTask(project, id, (task) => {
      if (task.status === status && task.issue)
        Object.assign(task, { unsent: undefined, issue: { ...task.issue, inProgress } });
    });
  }
}

export const pushIssues = (project: Project): Promise<void> => inTurn(project, () => send(project));

/** An issue was closed or opened again on GitHub. */
function follow(task: StoredTask, state: Issue["state"]): void {
  const ranHere = task.status === "running";
  if (state === "dropped") setStatus(task, "failed", "its issue was closed without being done");
  else if (state === "completed" && task.status !== "done") setStatus(task, "done");
  else if (state === "open" && !ranHere) setStatus(task, "open");
  // Nothing need be sent back, unless herd's own mark is still on it.
  if (!ranHere) task.unsent = undefined;
}

function absorb(known: StoredTask | undefined, issue: Issue, label: string, vetted?: boolean): StoredTask {
  const { title, body, url, author, state } = issue;
  const task = known ?? { id: String(issue.number), title, body, after: [], status: "open" };
  // Only a change counts. GitHub's listing lags, and may still show as open what herd has just closed.
  if (state !== (task.issue?.state ?? "open") && !task.unsent) follow(task, state);
  const facts = {
    url,
    author,
    state,
    labelled: hasLabel(issue, label),
    inProgress: hasLabel(issue, IN_PROGRESS),
  };
  return Object.assign(task, {
    title,
    body,
    after: parentsIn(body),
    source: sourceIn(body),
    issue: { ...facts, vetted: vetted ?? task.issue?.vetted },
  });
}

function merge(queue: Queue, issues: readonly Issue[], label: string, writers?: Set<string>): void {
  const known = indexTasks(queue.tasks);
  const seen = indexTasks(
    issues.map((issue) => absorb(known.get(String(issue.number)), issue, label, writers?.has(issue.author))),
  );
  const kept = queue.tasks.filter(({ id, branch, unsent }) => !seen.has(id) && (branch || unsent));
  for (const task of kept) task.issue &&= { ...task.issue, labelled: false };
  queue.tasks = [...seen.values(), ...kept].sort((a, b) => Number(a.id) - Number(b.id));
}

async function fetchIssues(project: Project): Promise<Issue[]> {
  const labelled = await labelledIssues(project, project.config.tasks.label);
  const listed = new Set(labelled.map(({ number }) => String(number)));
  const parents = new Set(labelled.flatMap(({ state, body }) => (state === "open" ? parentsIn(body) : [])));
  const unlisted = [...parents].filter((id) => !listed.has(id));
  const others = await mapLimited(unlisted, CALLS_AT_ONCE, (id) => findIssue(project, id));
  return [...labelled, ...others.flatMap((issue) => issue ?? [])];
}

export function pullIssues(project: Project): Promise<void> {
  return inTurn(project, async () => {
    await send(project);
    const issues = await fetchIssues(project);
    await updateQueue(project, (queue) => merge(queue, issues, project.config.tasks.label));
  });
}

/** Pulls, and asks whose issues autopilot may take, unless that was done since `since` (epoch ms). */
export function vetIssues(project: Project, since: number): Promise<void> {
  return inTurn(project, async () => {
    await send(project);
    if ((readQueue(project).vettedAt ?? 0) >= since) return;
    const vettedAt = Date.now();
    const issues = await fetchIssues(project);
    const authors = [...new Set(issues.flatMap(({ state, author }) => (state === "open" ? [author] : [])))];
    const allowed = await mapLimited(authors, CALLS_AT_ONCE, (login) => mayWrite(project, login));
    await updateQueue(project, (queue) => {
      merge(queue, issues, project.config.tasks.label, new Set(authors.filter((_, at) => allowed[at])));
      queue.vettedAt = vettedAt;
    });
  });
}

export function addIssue(
  project: Project,
  draft: Pick<StoredTask, "title" | "body" | "after" | "source">,
): Promise<string> {
  const { label } = project.config.tasks;
  return inTurn(project, async () => {
    const issue = await createIssue(project, draft.title, withMarks(draft), label);
    await updateQueue(project, (queue) => {
      queue.tasks.push(absorb(undefined, issue, label));
      // Autopilot should not wait for its next look.
      queue.vettedAt = undefined;
    });
    return String(issue.number);
  });
}

/** An issue stops being a task, and stays an issue. */
export function releaseIssue(project: Project, id: string): Promise<void> {
  return inTurn(project, async () => {
    for (const label of [project.config.tasks.label, IN_PROGRESS]) await setLabel(project, id, label, false);
  });
}
