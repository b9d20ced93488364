"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_bouquet = require("../../config/foreign/bouquet.cjs");
var import_other_tools = require("../../config/other-tools.cjs");
var import_open = require("../../lifecycle/open.cjs");
var import_remove = require("../../lifecycle/remove.cjs");
var import_session = require("../../lifecycle/session.cjs");
var import_errors = require("../../system/errors.cjs");
var import_launch_script = require("../../system/launch-script.cjs");
var import_paths = require("../../system/paths.cjs");
var import_process_tree = require("../../system/process-tree.cjs");
var import_shell = require("../../system/shell.cjs");
var import_tmux = require("../../system/tmux.cjs");
var import_wording = require("../../system/wording.cjs");
var import_control = require("../../tasks/autopilot/control.cjs");
var import_list = require("../../tasks/list.cjs");
var import_environment = require("../../workspace/environment.cjs");
var import_focus = require("../../workspace/focus.cjs");
var import_known_projects = require("../../workspace/known-projects.cjs");
var import_project = require("../../workspace/project.cjs");
var import_trust = require("../../workspace/trust.cjs");
var import_workspace = require("../../workspace/workspace.cjs");
const WINDOW = "dashboard";
const PLACE = { session: "#{session_id}", window: "#{window_id}", name: "#{window_name}" };
function projectOf(call) {
  const repo = call.option("repo");
  return repo ? (0, import_project.requireProjectAt)((0, import_node_path.resolve)(repo)) : call.project();
}
async function withChoice(call, given) {
  const [name] = call.args;
  const file = call.option("config");
  if (file && !(0, import_node_fs.existsSync)(file)) throw new import_errors.HerdError("usage", `There is no file ${file}.
Check --config.`);
  if (name || file || (0, import_node_fs.existsSync)((0, import_node_path.join)(given.commonDir, import_other_tools.BOUQUET_CHOICE)))
    (0, import_bouquet.keepBouquetChoice)(given, { name, config: file && (0, import_node_path.resolve)(file) });
  const project = await (0, import_project.openProject)(given);
  const origin = (0, import_bouquet.readBouquet)(project)?.layers[0]?.origin;
  if ((name || file) && !project.loaded.settings.some((setting) => setting.origin === origin))
    call.terminal.warn(
      `${file ? "--config" : "The name"} has no effect: ${project.name} uses no bouquet config.`
    );
  return project;
}
async function openDashboard(project) {
  const placement = await (0, import_session.placeWindow)(await (0, import_workspace.mainWorkspace)(project), await (0, import_session.listSessions)());
  const windows = await (0, import_tmux.listRows)((0, import_tmux.query)(["list-windows", "-a"], PLACE));
  const session = "session" in placement ? placement.session : void 0;
  const existing = windows.find((row) => row.session === session && row.name === WINDOW);
  if (existing) return existing;
  const command = (0, import_launch_script.writeLaunchScript)((0, import_node_path.join)(project.store, "dashboard.sh"), {
    cwd: project.root,
    env: (0, import_environment.inheritable)(),
    unset: import_environment.NESTING_MARKS,
    program: { shellAfter: (0, import_shell.quoteAll)([import_paths.LAUNCHER, "dashboard"]) }
  });
  const where = "session" in placement ? ["new-window", "-b", "-t", `${placement.session}:^`] : ["new-session", "-s", (0, import_tmux.literal)(placement.newSession)];
  const made = (0, import_tmux.query)([...where, "-d", "-P", "-n", WINDOW, "-c", (0, import_tmux.literal)(project.root)], PLACE);
  const [place] = made.rows(await (0, import_tmux.tmux)([[...made.command, "--", ...command]], { env: (0, import_environment.inheritable)() }));
  if (!place) throw new Error("tmux reported no window");
  await (0, import_tmux.tmux)([["set", "-t", `${place.session}:`, "@herd_owner", placement.owner]]);
  return place;
}
async function start(call) {
  const { terminal } = call;
  const project = await (0, import_trust.requireTrust)(await withChoice(call, await projectOf(call)), terminal);
  await (0, import_known_projects.rememberProject)(project);
  const dashboard = await openDashboard(project);
  const workspaces = (await (0, import_workspace.listWorkspaces)(project)).filter(({ main }) => !main);
  for (const workspace of workspaces) {
    await (0, import_open.openWorkspace)(workspace, {}, terminal).catch((error) => terminal.warn((0, import_errors.explain)(error).message));
  }
  terminal.done(`${project.name} is open, with ${(0, import_wording.plural)(workspaces.length, "worktree")}.`);
  if (terminal.interactive) await (0, import_focus.goTo)(dashboard);
}
async function projectCalled(name) {
  const projects = await (0, import_known_projects.knownProjects)();
  const isCalled = ({ config }) => config.env.BOUQUET_PROJECT_NAME === name;
  const matches = await Promise.all(
    projects.map(
      (project) => Promise.resolve(project).then(isCalled).catch(() => false)
    )
  );
  const named = projects.filter(
    (project, at) => matches.includes(true) ? matches[at] : project.name === name
  );
  if (named[0] && !named[1]) return named[0];
  throw new import_errors.HerdError(
    "usage",
    `${named[1] ? "Several projects are" : "No project that was started is"} called "${name}".
Run "bouquet stop" in its repository.`
  );
}
async function stop(call) {
  const { terminal } = call;
  const [name] = call.args;
  const project = await (0, import_trust.requireTrust)(
    await (name && !call.flag("repo") ? projectCalled(name) : projectOf(call)),
    terminal
  );
  const placement = await (0, import_session.placeWindow)(await (0, import_workspace.mainWorkspace)(project), await (0, import_session.listSessions)());
  (0, import_process_tree.outliveTerminal)();
  await (0, import_control.turnAutopilotOff)(project);
  const ownFolder = (0, import_node_path.resolve)(project.root, "../.bouquet-worktrees");
  const managed = (await (0, import_workspace.listWorkspaces)(project)).filter(
    ({ main, path, record }) => !main && (record.made || record.open || (0, import_paths.isInside)(ownFolder, path))
  );
  const failures = [];
  for (const workspace of managed) {
    await (0, import_remove.removeWorkspace)(workspace, { force: true, keepBranch: true }, terminal).then(
      () => terminal.done(
        `Removed ${workspace.branch}'s worktree. "herd undo ${workspace.branch}" brings it back.`
      ),
      (error) => failures.push((0, import_errors.explain)(error))
    );
  }
  await (0, import_list.listTasks)(project, terminal).catch((error) => terminal.warn((0, import_errors.explain)(error).message));
  if (failures[0]) throw new import_errors.HerdError(failures[0].kind, failures.map(({ message }) => message).join("\n"));
  terminal.done(`Stopped ${project.name}.`);
  if ("session" in placement && project.config.session_name)
    await (0, import_tmux.tryTmux)([["kill-session", "-t", placement.session]]);
}
module.exports = {
  start: start,
  stop: stop
};
