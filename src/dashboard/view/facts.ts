// Facts as labelled lines, and those of a project and of a task, which need nothing fetched.
import { shortPath } from "../../system/paths.ts";
import { plural } from "../../system/wording.ts";
import type { Task } from "../../tasks/task.ts";
import type { ProjectEntry, State } from "../model/state.ts";
import { fit, joined, type Line, STYLE, span, wrap } from "../terminal/text.ts";
import { TASK_STATES, when } from "./labels.ts";
import { autopilotLabel, tally } from "./lists.ts";

export type Fact = readonly [label: string, value: string | Line | null | undefined | false, style?: string];

const LABEL_WIDTH = 13;

/** Those without a value are left out. */
export function factLines(facts: readonly Fact[], width: number): Line[] {
  return facts.flatMap(([label, value, style]) => {
    if (!value || value.length === 0) return [];
    const lines = typeof value === "string" ? wrap(value, Math.max(8, width - LABEL_WIDTH), style) : [value];
    return lines.map((line, at) => [...fit(when(at === 0, label, STYLE.dim), LABEL_WIDTH), ...line]);
  });
}

function steps(heading: string, pairs: readonly (readonly [string, string])[]): Line[] {
  const widest = Math.max(...pairs.map(([what]) => what.length));
  const lines = pairs.map(([what, does]) => [span(`  ${what.padEnd(widest)}  `, STYLE.key), span(does)]);
  return [[], [span(heading, STYLE.bold)], [], ...lines];
}

export function beginning({ projects }: State): Line[] {
  if (projects.length > 0) {
    return steps("Give each agent a branch, a worktree and a window.", [
      ["n", "make a workspace, with a first prompt"],
      ["t", "add a task to the queue"],
      ["?", "list every key"],
    ]);
  }
  return steps("There is no project yet. To begin:", [
    ["herd", "run it in any git repository"],
    ["L", "clone a repository"],
    ["herd demo", "watch a team of scripted agents"],
  ]);
}

export function projectFacts(state: State, owner: ProjectEntry | undefined, width: number): Line[] {
  if (!owner) {
    const tasks = state.projects.flatMap(({ tasks }) => tasks.filter(({ status }) => status !== "done"));
    return factLines(
      [
        ["projects", String(state.projects.length)],
        ["workspaces", String(state.workspaces.length)],
        ["agents", tally(state, undefined)],
        ["tasks", `${tasks.length} to do`],
      ],
      width,
    );
  }
  const { name, path, repo, project, workspaces, tasks, autopilot, mail, problems } = owner;
  const unread = mail.get("user");
  const counts = Object.entries(TASK_STATES).map(([status, [, style]]) => {
    const count = tasks.filter((task) => task.status === status).length;
    return when(count, `${count} ${status}`, style);
  });
  const facts: Fact[] = [
    ["project", name, STYLE.bold],
    ["path", path && shortPath(path)],
    ["repository", repo],
    ["state", !project && "Not cloned yet. Enter clones it.", STYLE.yellow],
    ["workspaces", project && String(workspaces.length)],
    ["agents", tally(state, owner)],
    ["mail", !!unread && `${plural(unread, "message")} for you. Press i to read.`, STYLE.yellow],
    ["tasks", project && joined([...counts, autopilotLabel(owner)], ", ")],
    ["autopilot", autopilot.problem, STYLE.red],
    ...[...new Set(problems.values())].map((problem): Fact => ["problem", problem, STYLE.red]),
  ];
  return factLines(facts, width);
}

export function taskFacts({ tasks }: ProjectEntry, task: Task, width: number): Line[] {
  const mention = ({ id, title, status }: Task): string => `${TASK_STATES[status][0]} #${id} ${title}`;
  const named = (matches: (other: Task) => boolean): string =>
    tasks.filter(matches).slice(0, 20).map(mention).join("\n");
  const facts: Fact[] = [
    [`#${task.id}`, task.title, STYLE.bold],
    [
      "status",
      [task.status, task.phase, task.joined && "joined"].filter(Boolean).join(", "),
      TASK_STATES[task.status][1],
    ],
    ["why", task.reason, task.status === "failed" ? STYLE.red : STYLE.yellow],
    ["after", named(({ id }) => task.after.includes(id))],
    ["before", named(({ after }) => after.includes(task.id))],
    ["workspace", task.workspace],
    ["sent back", task.sentBack > 0 && plural(task.sentBack, "time")],
    ["issue", task.url],
  ];
  return [...factLines(facts, width), [], ...wrap(task.body, width)];
}
