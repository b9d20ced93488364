// Every key that acts. The line of keys and the help come from this table. Actions load when first used.
import { scopeOf, selectedTask, selectedWorkspace } from "../model/rows.ts";
import type { Session } from "../model/session.ts";
import type { ListName, State } from "../model/state.ts";

export type Action = (session: Session) => unknown;

export interface Binding {
  readonly key: string;
  /** For the line of keys. */
  readonly label: string;
  readonly help: string;
  /** Whether it is worth a place in the line of keys just now. Without this it is only in the help. */
  readonly offered?: (state: State) => unknown;
  readonly load: () => Promise<Action>;
}

const MODULES = {
  workspaces: () => import("../actions/workspaces.ts"),
  removal: () => import("../actions/removal.ts"),
  agents: () => import("../actions/agents.ts"),
  environment: () => import("../actions/environment.ts"),
  links: () => import("../actions/links.ts"),
  projects: () => import("../actions/projects.ts"),
  tasks: () => import("../actions/tasks.ts"),
};

type Modules = { [Name in keyof typeof MODULES]: Awaited<ReturnType<(typeof MODULES)[Name]>> };

function bind<Name extends keyof Modules>(
  [key, label, help]: readonly [key: string, label: string, help: string],
  module: Name,
  action: keyof Modules[Name],
  offered?: Binding["offered"],
): Binding {
  return {
    key,
    label,
    help,
    offered,
    load: async () => ((await MODULES[module]()) as Modules[Name])[action] as Action,
  };
}

const hasProject = ({ projects }: State): boolean => projects.some(({ project }) => project);
const hasAgent = (state: State): unknown => selectedWorkspace(state)?.agent;
const isLinked = (state: State): boolean => selectedWorkspace(state)?.outline.main === false;
const isWaiting = (state: State): boolean => selectedWorkspace(state)?.outline.state === "waiting";
const taskIs =
  (...statuses: string[]) =>
  (state: State): boolean =>
    statuses.includes(selectedTask(state)?.task?.status ?? "");

export const BINDINGS: Readonly<Record<ListName | "anywhere", readonly Binding[]>> = {
  workspaces: [
    bind(
      ["enter", "go", "Go to it, opening it if it is closed"],
      "workspaces",
      "goToSelected",
      selectedWorkspace,
    ),
    bind(["a", "answer", "Answer the dialog that its agent waits at"], "agents", "answer", isWaiting),
    bind(["n", "new", "Make a workspace"], "workspaces", "create", hasProject),
    bind(["p", "prompt", "Prompt its agent"], "agents", "promptOne", hasAgent),
    bind(["J", "join", "Join it into another branch"], "workspaces", "join", isLinked),
    bind(["d", "remove", "Remove it, after showing what is unsaved"], "removal", "remove", isLinked),
    bind(["f", "fork", "Fork it"], "workspaces", "fork", selectedWorkspace),
    bind(
      ["c", "close", "Close its window"],
      "workspaces",
      "close",
      (state) => selectedWorkspace(state)?.panes.length,
    ),
    bind(
      ["s", "services", "Start, stop or restart its services"],
      "environment",
      "services",
      selectedWorkspace,
    ),
    bind(
      ["C", "container", "Start, stop, build or inspect its container"],
      "environment",
      "container",
      selectedWorkspace,
    ),
    bind(["A", "auto-accept", "Switch auto-accept"], "agents", "switchAccept", hasAgent),
    bind(["y", "copy", "Copy its path, branch or URL"], "links", "copy", selectedWorkspace),
    bind(["o", "open", "Open its URL or pull request"], "links", "open", selectedWorkspace),
    bind([".", "pane", "Show its next pane"], "workspaces", "showNextPane"),
  ],
  tasks: [
    bind(
      ["enter", "go", "Go to its workspace"],
      "tasks",
      "goToTask",
      (state) => selectedTask(state)?.task?.workspace,
    ),
    bind(["n", "add", "Add a task"], "tasks", "add", hasProject),
    bind(
      ["N", "add after", "Add a task that comes after it"],
      "tasks",
      "addAfter",
      (state) => selectedTask(state)?.task,
    ),
    bind(["s", "start", "Start it"], "tasks", "start", taskIs("open")),
    bind(["c", "complete", "Complete it"], "tasks", "complete", taskIs("running", "open")),
    bind(["R", "retry", "Open it again after it failed"], "tasks", "retry", taskIs("failed")),
    bind(["d", "delete", "Delete it"], "tasks", "remove", (state) => selectedTask(state)?.task),
    bind(
      ["o", "open", "Open its GitHub issue"],
      "links",
      "openIssue",
      (state) => selectedTask(state)?.task?.url,
    ),
  ],
  projects: [
    bind(
      ["enter", "open", "Show its workspaces, or clone it"],
      "projects",
      "enter",
      ({ projects }) => projects.length,
    ),
    bind(["n", "new", "Make a workspace"], "workspaces", "create", hasProject),
    bind(["y", "copy", "Copy its path"], "links", "copyProject", scopeOf),
  ],
  anywhere: [
    bind(["i", "inbox", "Read the mail that waits for you"], "agents", "inbox", ({ projects }) =>
      projects.some(({ mail }) => mail.has("user")),
    ),
    bind(
      ["T", "autopilot", "Switch autopilot"],
      "tasks",
      "switchAutopilot",
      (state) => state.list === "tasks" && hasProject(state),
    ),
    bind(["P", "prompt all", "Prompt every agent"], "agents", "promptAll", ({ workspaces }) =>
      workspaces.some(({ agent }) => agent),
    ),
    bind(["S", "status", "Ask every agent for a status summary"], "agents", "askStatus"),
    bind(["t", "task", "Add a task"], "tasks", "add", (state) => state.list !== "tasks" && hasProject(state)),
    bind(["u", "undo", "Bring a removed workspace back"], "removal", "undo", hasProject),
    bind(["X", "prune", "Clear merged workspaces and leftovers"], "removal", "prune"),
    bind(
      ["L", "clone", "Clone a repository"],
      "projects",
      "clone",
      (state) => state.list === "projects" || !hasProject(state),
    ),
    bind(["Q", "stop all", "Stop everything, after asking"], "projects", "stopEverything"),
  ],
};

export const bindingsFor = ({ list }: State): Binding[] => [...BINDINGS[list], ...BINDINGS.anywhere];

export function hintsFor(state: State): { key: string; label: string }[] {
  const offered = bindingsFor(state).filter((binding) => binding.offered?.(state));
  const moving = [
    { key: "tab", label: "panel" },
    { key: "/", label: "filter" },
  ];
  return [...offered.slice(0, 5), ...moving, ...offered.slice(5)];
}
