import type { Task } from "../../tasks/task.ts";
import { type Assignment, runJob } from "../jobs/start.ts";
import { selectedTask } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import type { TaskRow } from "../model/state.ts";
import { clip, span } from "../terminal/text.ts";
import { choose, confirm, fill, needed } from "./ask.ts";
import { inProject, theProject } from "./selection.ts";
import { goToRow } from "./workspaces.ts";

const LISTED_PARENTS = 8;
const MENTION_WIDTH = 68;

/** An action that does nothing while no task is selected. */
function forTask(
  act: (session: Session, task: Task, row: TaskRow) => unknown,
): (session: Session) => unknown {
  return (session) => {
    const row = selectedTask(session.state);
    return row?.task && act(session, row.task, row);
  };
}

function onTask({ id, owner, task }: TaskRow, verb: string): Assignment {
  return { project: owner.project, subject: id, label: `${verb} task ${task?.id}` };
}

const idsIn = (text: string): string[] => text.split(/[\s,#]+/).filter(Boolean);

const mention = ({ id, title }: Task): string =>
  clip([span(`  #${id} ${title}`)], MENTION_WIDTH)[0]?.text ?? "";

async function addTask(session: Session, parents: string): Promise<void> {
  const owner = theProject(session);
  const unfinished = owner.tasks.filter(({ status }) => status !== "done").slice(-LISTED_PARENTS);
  const unknown = (text: string): string | undefined =>
    idsIn(text).find((id) => !owner.tasks.some((task) => task.id === id));
  const given = await fill(
    session,
    {
      title: `New task in ${owner.name}`,
      text: unfinished.length > 0 ? ["It can come after:", ...unfinished.map(mention)].join("\n") : undefined,
    },
    {
      title: { label: "Title", check: needed },
      body: { label: "Details", hint: "what its agent should know" },
      after: {
        label: "After",
        hint: "ids of tasks that must be done first",
        value: parents,
        check: (text) => unknown(text) && `There is no task ${unknown(text)}.`,
      },
    },
  );
  if (given)
    await runJob(session, "taskAdd", inProject(owner, "Adding a task"), {
      ...given,
      after: idsIn(given.after),
    });
}

export const add = (session: Session): Promise<void> => addTask(session, "");
export const addAfter = forTask((session, { id }) => addTask(session, id));
export const start = forTask((session, { id }, row) =>
  runJob(session, "taskStart", onTask(row, "Starting"), id),
);
export const retry = forTask((session, { id }, row) =>
  runJob(session, "taskRetry", onTask(row, "Reopening"), id),
);

export const goToTask = forTask(async (session, task, { owner }) => {
  const row = session.state.workspaces.find(
    (one) => one.owner === owner && one.outline.branch === task.workspace,
  );
  if (row) await goToRow(session, row);
  else
    session.state.notice = `Task ${task.id} has no workspace.${task.status === "open" ? " s starts it." : ""}`;
});

export const complete = forTask(async (session, { id, title, workspace }, row) => {
  const choices = [
    { key: "y", label: "Complete it", remove: undefined },
    { key: "w", label: "Complete it, and keep its workspace", remove: false },
    { key: "r", label: "Complete it, and remove its workspace", remove: true },
  ];
  const chosen = await choose(
    session,
    { title: `Complete task ${id}`, text: title },
    choices.slice(0, workspace ? 3 : 1),
  );
  if (chosen) await runJob(session, "taskDone", onTask(row, "Completing"), { id, remove: chosen.remove });
});

export const remove = forTask(async (session, { id, title }, row) => {
  if (await confirm(session, `Delete task ${id}`, title))
    await runJob(session, "taskRemove", onTask(row, "Deleting"), id);
});

export async function switchAutopilot(session: Session): Promise<void> {
  const owner = theProject(session);
  const { on } = owner.autopilot;
  if (
    on ||
    (await confirm(
      session,
      "Autopilot",
      `Let herd start ${owner.name}'s open tasks by itself, each with an agent?`,
    ))
  )
    await runJob(session, "autopilot", inProject(owner, "Switching autopilot"), !on);
}
