"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_catalogue = require("../../agents/catalogue.cjs");
var import_load = require("../../config/load.cjs");
var import_user_file = require("../../config/user-file.cjs");
var import_notify = require("../../mail/notices/notify.cjs");
var import_errors = require("../../system/errors.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_project = require("../../workspace/project.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
var import_mapping = require("./mapping.cjs");
function layoutIn({ loaded }) {
  return loaded.settings.some(({ key }) => key === "layout") ? [] : ["--layout=dev"];
}
async function branches(call) {
  const workspaces = await (0, import_workspace.listWorkspaces)(await call.project());
  return call.args.map((given) => {
    const name = given.replace(/\/+$/, "");
    const isBranch = workspaces.some(({ branch }) => branch === name);
    return !isBranch && workspaces.find(({ path }) => (0, import_node_path.basename)(path) === name)?.branch || name;
  });
}
const opening = (command) => async (call) => [
  command,
  ...layoutIn(await call.project()),
  "--",
  ...await branches(call)
];
async function withoutCommand(call) {
  if (call.flag("diagnostics") || call.flag("test")) return ["doctor"];
  if (call.flag("env")) {
    const project2 = await call.projectIfAny();
    const { config } = project2?.loaded ?? (0, import_load.loadUserConfig)();
    call.terminal.print(
      `agent: ${(0, import_catalogue.defaultAgent)(config, project2?.root)}
editor: ${(0, import_catalogue.defaultEditor)(config) ?? "none"}`
    );
    return void 0;
  }
  const [name] = call.args;
  if (name !== void 0 && !(0, import_node_fs.existsSync)((0, import_node_path.join)(name, ".bare"))) return opening("new")(call);
  const project = name === void 0 ? await call.project() : await (0, import_project.requireProjectAt)((0, import_node_path.resolve)(name));
  const { branch } = await (0, import_workspace.mainWorkspace)(project);
  return ["open", `--project=${project.root}`, ...layoutIn(project), "--", branch];
}
async function notify(call) {
  const [session, window, pane = process.env.TMUX_PANE] = call.args;
  const fields = {
    id: "#{pane_id}",
    index: "#{pane_index}",
    session: "#{session_name}",
    window: "#{window_name}",
    path: "#{pane_current_path}",
    last: "#{@herd_called_at}"
  };
  const panes = await (0, import_tmux.listRows)((0, import_tmux.query)(["list-panes", "-a"], fields));
  const inWindow = panes.filter((row) => row.session === session && row.window === window);
  const found = panes.find(({ id }) => id === pane) ?? inWindow.find(({ index }) => index === pane) ?? inWindow[0];
  const project = (found && await (0, import_project.projectAt)(found.path)) ?? await call.projectIfAny();
  if (!project || Date.now() - Number(found?.last ?? 0) < project.config.notify.interval * 1e3) return;
  if (found) await (0, import_tmux.tmux)([["set", "-p", "-t", found.id, "@herd_called_at", String(Date.now())]]);
  await (0, import_notify.notifyPerson)(project, { subject: window ?? found?.window ?? "a pane", text: "wants your attention" });
}
const ZPROJ = [
  {
    name: "",
    args: ["[name|project]"],
    flags: {
      env: { doc: "Show the agent and the editor." },
      diagnostics: { doc: "herd doctor" },
      test: { doc: "herd doctor" }
    },
    summary: "herd new <name>, or herd open for the project's main worktree",
    to: withoutCommand
  },
  {
    name: "init",
    args: ["<dir>"],
    flags: { main: { value: "branch", doc: "The main branch." } },
    summary: "herd init --bare",
    to: (call) => ["init", "--bare", ...(0, import_mapping.passed)(call, "main"), "--", ...call.args]
  },
  {
    name: "clone",
    args: ["<url>", "[dir]"],
    summary: "herd clone --bare",
    to: ({ args: [url = "", dir] }) => [
      "clone",
      "--bare",
      "--",
      url,
      (0, import_node_path.resolve)(dir ?? (0, import_node_path.basename)((0, import_user_file.repositoryPlace)(url)))
    ]
  },
  {
    name: "create",
    args: ["<name>"],
    flags: import_mapping.FROM_FLAG,
    summary: "herd new --no-open",
    to: (call) => ["new", "--no-open", ...(0, import_mapping.passed)(call, "from"), "--", ...call.args]
  },
  { name: "launch", args: ["<name>"], summary: "herd open", to: opening("open") },
  {
    name: "delete",
    args: ["<name>"],
    flags: import_mapping.FORCE_FLAG,
    summary: "herd rm",
    to: async (call) => ["rm", ...(0, import_mapping.passed)(call, "force"), "--", ...await branches(call)]
  },
  { name: "fork", args: ["<[source] new>", "[\u2026]"], summary: "herd fork", to: opening("fork") },
  {
    name: "join",
    args: ["<[source] target>", "[\u2026]"],
    summary: "herd join",
    to: async (call) => ["join", "--", ...await branches(call)]
  },
  {
    name: "list",
    args: ["[dir]"],
    summary: "herd ls",
    to: ({ args }) => ["ls", ...args.map((dir) => `--project=${(0, import_node_path.resolve)(dir)}`)]
  },
  {
    name: "review",
    args: ["<path|view|dispatch|clear>"],
    summary: "herd review",
    to: ({ args }) => ["review", ...args]
  },
  {
    name: "integrate",
    flags: { plan: { doc: "Only show what would be done." } },
    summary: "herd integrate",
    to: (call) => ["integrate", ...(0, import_mapping.passed)(call, "plan")]
  },
  {
    name: "notify",
    args: ["[session]", "[window]", "[pane]"],
    summary: "A notice about a pane.",
    to: notify
  },
  { name: "menu", summary: "herd dashboard", to: () => ["dashboard"] },
  {
    name: "update",
    args: ["[\u2026]"],
    summary: 'Not taken over. Use "herd join --keep".',
    to() {
      throw new import_errors.HerdError(
        "usage",
        'herd does not record where a fork came from.\nUse "herd join <source> <target> --keep".'
      );
    }
  }
];
module.exports = {
  ZPROJ: ZPROJ
};
