import { HerdError } from "../system/errors.ts";
import { type Reporter, UNATTENDED } from "../system/reporter.ts";
import type { Project } from "../workspace/project.ts";
import { announce, refreshed } from "./backend.ts";
import { findCycle } from "./graph.ts";
import { storedTask } from "./list.ts";
import { plainId, type Queue, readQueue, updateQueue, usesGitHub } from "./queue.ts";
import type { StoredTask, Task } from "./task.ts";

/** GitHub's own limits, so that a task fits either backend. */
const MAX_TITLE = 256;
const MAX_BODY = 65_536;

export interface NewTask {
  readonly title: string;
  readonly body?: string;
  /** The ids of its parents. */
  readonly after?: readonly string[];
}

export interface ImportedTask extends NewTask {
  /** Names it for good, so that importing it again adds nothing. Here `after` holds such names, not ids. */
  readonly source: string;
}

type Draft = Pick<StoredTask, "title" | "body" | "after" | "source">;

function wording({ title, body = "" }: NewTask): Pick<Draft, "title" | "body"> {
  if (title.trim() === "") throw new HerdError("usage", "The title is empty.\nSay what is to be done.");
  if ([...title].length > MAX_TITLE)
    throw new HerdError(
      "usage",
      `The title is longer than ${MAX_TITLE} characters.\nPut the rest in --body.`,
    );
  if (body.length > MAX_BODY) {
    throw new HerdError(
      "usage",
      `The body is longer than ${MAX_BODY} characters.\nCommit it as a file, and name the file in the body.`,
    );
  }
  return { title, body };
}

function cycleError(cycle: readonly string[]): HerdError {
  return new HerdError(
    "usage",
    `These tasks would wait for each other for ever: ${cycle.join(" after ")}.\nLeave one of the links out.`,
  );
}

function unknownParent(name: string): HerdError {
  return new HerdError("usage", `There is no task "${name}" to come after.\n"herd task ls" lists them.`);
}

/** A new task has no children, so only a parent that is unknown or in a cycle already can keep it blocked. */
function checkParents({ tasks }: Queue, after: readonly string[]): void {
  const parents = new Map(tasks.map(({ id, status, after }) => [id, status === "done" ? [] : after]));
  const unknown = after.find((id) => !parents.has(id));
  if (unknown !== undefined) throw unknownParent(unknown);
  const cycle = findCycle(parents, after);
  if (cycle) throw cycleError(cycle);
}

function append(queue: Queue, draft: Draft): string {
  const id = String(queue.next++);
  queue.tasks.push({ id, ...draft, status: "open" });
  return id;
}

export async function addTask(given: Project, task: NewTask, reporter: Reporter = UNATTENDED): Promise<Task> {
  const draft = { ...wording(task), after: [...new Set(task.after?.map(plainId))] };
  const project = await refreshed(given, reporter);
  let id: string;
  if (usesGitHub(project)) {
    checkParents(readQueue(project), draft.after);
    id = await (await import("./issues.ts")).addIssue(project, draft);
  } else {
    id = await updateQueue(project, (queue) => {
      checkParents(queue, draft.after);
      return append(queue, draft);
    });
  }
  await announce(project);
  return storedTask(project, id);
}

/** Those that are new, each after its parents, and the id of each source that has one. */
function planImport({ tasks }: Queue, items: readonly ImportedTask[]): [Draft[], Map<string, string>] {
  const ids = new Map(tasks.flatMap(({ source, id }) => (source ? [[source, id] as const] : [])));
  const fresh = new Map(items.filter(({ source }) => !ids.has(source)).map((item) => [item.source, item]));
  const parents = new Map([...fresh].map(([source, { after = [] }]) => [source, after]));
  const unknown = [...parents.values()].flat().find((source) => !ids.has(source) && !fresh.has(source));
  if (unknown !== undefined) throw unknownParent(unknown);
  const parentsFirst = new Set<string>();
  const cycle = findCycle(parents, parents.keys(), parentsFirst);
  if (cycle) throw cycleError(cycle);
  const drafts = [...parentsFirst]
    .flatMap((source) => fresh.get(source) ?? [])
    .map((item) => ({ ...wording(item), source: item.source, after: [...new Set(item.after)] }));
  return [drafts, ids];
}

/** Adds another tool's tasks, in any order, and gives how many were new. If one is refused, none is added. */
export async function importTasks(
  given: Project,
  items: readonly ImportedTask[],
  reporter: Reporter = UNATTENDED,
): Promise<number> {
  const project = await refreshed(given, reporter);
  const linked = (draft: Draft, ids: Map<string, string>): Draft => ({
    ...draft,
    after: draft.after.map((source) => ids.get(source) ?? source),
  });
  let added: number;
  if (usesGitHub(project)) {
    const { addIssue } = await import("./issues.ts");
    const [drafts, ids] = planImport(readQueue(project), items);
    for (const draft of drafts) ids.set(draft.source ?? "", await addIssue(project, linked(draft, ids)));
    added = drafts.length;
  } else {
    added = await updateQueue(project, (queue) => {
      const [drafts, ids] = planImport(queue, items);
      for (const draft of drafts) ids.set(draft.source ?? "", append(queue, linked(draft, ids)));
      return drafts.length;
    });
  }
  await announce(project);
  return added;
}
