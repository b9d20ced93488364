"use strict";
var import_rows = require("../model/rows.cjs");
const MODULES = {
  workspaces: () => Promise.resolve().then(() => require("../actions/workspaces.cjs")),
  removal: () => Promise.resolve().then(() => require("../actions/removal.cjs")),
  agents: () => Promise.resolve().then(() => require("../actions/agents.cjs")),
  environment: () => Promise.resolve().then(() => require("../actions/environment.cjs")),
  links: () => Promise.resolve().then(() => require("../actions/links.cjs")),
  projects: () => Promise.resolve().then(() => require("../actions/projects.cjs")),
  tasks: () => Promise.resolve().then(() => require("../actions/tasks.cjs"))
};
function bind([key, label, help], module2, action, offered) {
  return {
    key,
    label,
    help,
    offered,
    load: async () => (await MODULES[module2]())[action]
  };
}
const hasProject = ({ projects }) => projects.some(({ project }) => project);
const hasAgent = (state) => (0, import_rows.selectedWorkspace)(state)?.agent;
const isLinked = (state) => (0, import_rows.selectedWorkspace)(state)?.outline.main === false;
const isWaiting = (state) => (0, import_rows.selectedWorkspace)(state)?.outline.state === "waiting";
const taskIs = (...statuses) => (state) => statuses.includes((0, import_rows.selectedTask)(state)?.task?.status ?? "");
const BINDINGS = {
  workspaces: [
    bind(
      ["enter", "go", "Go to it, opening it if it is closed"],
      "workspaces",
      "goToSelected",
      import_rows.selectedWorkspace
    ),
    bind(["a", "answer", "Answer the dialog that its agent waits at"], "agents", "answer", isWaiting),
    bind(["n", "new", "Make a workspace"], "workspaces", "create", hasProject),
    bind(["p", "prompt", "Prompt its agent"], "agents", "promptOne", hasAgent),
    bind(["J", "join", "Join it into another branch"], "workspaces", "join", isLinked),
    bind(["d", "remove", "Remove it, after showing what is unsaved"], "removal", "remove", isLinked),
    bind(["f", "fork", "Fork it"], "workspaces", "fork", import_rows.selectedWorkspace),
    bind(
      ["c", "close", "Close its window"],
      "workspaces",
      "close",
      (state) => (0, import_rows.selectedWorkspace)(state)?.panes.length
    ),
    bind(
      ["s", "services", "Start, stop or restart its services"],
      "environment",
      "services",
      import_rows.selectedWorkspace
    ),
    bind(
      ["C", "container", "Start, stop, build or inspect its container"],
      "environment",
      "container",
      import_rows.selectedWorkspace
    ),
    bind(["A", "auto-accept", "Switch auto-accept"], "agents", "switchAccept", hasAgent),
    bind(["y", "copy", "Copy its path, branch or URL"], "links", "copy", import_rows.selectedWorkspace),
    bind(["o", "open", "Open its URL or pull request"], "links", "open", import_rows.selectedWorkspace),
    bind([".", "pane", "Show its next pane"], "workspaces", "showNextPane")
  ],
  tasks: [
    bind(
      ["enter", "go", "Go to its workspace"],
      "tasks",
      "goToTask",
      (state) => (0, import_rows.selectedTask)(state)?.task?.workspace
    ),
    bind(["n", "add", "Add a task"], "tasks", "add", hasProject),
    bind(
      ["N", "add after", "Add a task that comes after it"],
      "tasks",
      "addAfter",
      (state) => (0, import_rows.selectedTask)(state)?.task
    ),
    bind(["s", "start", "Start it"], "tasks", "start", taskIs("open")),
    bind(["c", "complete", "Complete it"], "tasks", "complete", taskIs("running", "open")),
    bind(["R", "retry", "Open it again after it failed"], "tasks", "retry", taskIs("failed")),
    bind(["d", "delete", "Delete it"], "tasks", "remove", (state) => (0, import_rows.selectedTask)(state)?.task),
    bind(
      ["o", "open", "Open its GitHub issue"],
      "links",
      "openIssue",
      (state) => (0, import_rows.selectedTask)(state)?.task?.url
    )
  ],
  projects: [
    bind(
      ["enter", "open", "Show its workspaces, or clone it"],
      "projects",
      "enter",
      ({ projects }) => projects.length
    ),
    bind(["n", "new", "Make a workspace"], "workspaces", "create", hasProject),
    bind(["y", "copy", "Copy its path"], "links", "copyProject", import_rows.scopeOf)
  ],
  anywhere: [
    bind(
      ["i", "inbox", "Read the mail that waits for you"],
      "agents",
      "inbox",
      ({ projects }) => projects.some(({ mail }) => mail.has("user"))
    ),
    bind(
      ["T", "autopilot", "Switch autopilot"],
      "tasks",
      "switchAutopilot",
      (state) => state.list === "tasks" && hasProject(state)
    ),
    bind(
      ["P", "prompt all", "Prompt every agent"],
      "agents",
      "promptAll",
      ({ workspaces }) => workspaces.some(({ agent }) => agent)
    ),
    bind(["S", "status", "Ask every agent for a status summary"], "agents", "askStatus"),
    bind(["t", "task", "Add a task"], "tasks", "add", (state) => state.list !== "tasks" && hasProject(state)),
    bind(["u", "undo", "Bring a removed workspace back"], "removal", "undo", hasProject),
    bind(["X", "prune", "Clear merged workspaces and leftovers"], "removal", "prune"),
    bind(
      ["L", "clone", "Clone a repository"],
      "projects",
      "clone",
      (state) => state.list === "projects" || !hasProject(state)
    ),
    bind(["Q", "stop all", "Stop everything, after asking"], "projects", "stopEverything")
  ]
};
const bindingsFor = ({ list }) => [...BINDINGS[list], ...BINDINGS.anywhere];
function hintsFor(state) {
  const offered = bindingsFor(state).filter((binding) => binding.offered?.(state));
  const moving = [
    { key: "tab", label: "panel" },
    { key: "/", label: "filter" }
  ];
  return [...offered.slice(0, 5), ...moving, ...offered.slice(5)];
}
module.exports = {
  BINDINGS: BINDINGS,
  bindingsFor: bindingsFor,
  hintsFor: hintsFor
};
