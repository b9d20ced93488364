"use strict";
var import_layout = require("../lifecycle/layout.cjs");
var import_window = require("../lifecycle/window.cjs");
var import_process = require("../system/process.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_records = require("../workspace/records.cjs");
var import_render = require("../workspace/render.cjs");
function paneOfRole(project, role, panes) {
  return panes.find(
    (pane) => pane.project === project.commonDir && pane.workspaceId === role.workspace && pane.role === role.name
  );
}
async function openDesktopWindow(workspace, role, session, { caller }) {
  const { mode, team } = workspace.project.config;
  if (mode !== "session" || !team.terminal) return;
  const env = await (0, import_environment.environmentFor)(workspace, { role: role.name, caller });
  const script = await (0, import_render.renderCommand)(workspace, "team.terminal", team.terminal.trim(), env);
  const attach = ["tmux", "-S", await (0, import_tmux.readFormat)("#{socket_path}"), "attach-session", "-t", session];
  await (0, import_process.runDetached)("/bin/sh", ["-c", `${script.code} "$@"`, "sh", ...attach], {
    env: { ...env, ...script.env, TMUX: void 0, TMUX_PANE: void 0 }
  });
}
async function startRole(workspace, role, grid, options, reporter) {
  const panes = await (0, import_panes.panesOf)(workspace);
  const pane = panes.find((candidate) => candidate.role === role.name);
  if (pane) {
    if (pane.dead) await (0, import_window.restartPane)(workspace, pane, role.pane, options);
    return pane.dead;
  }
  const services = (0, import_layout.servicePlans)(workspace.project.config).filter(
    (service) => !panes.some((open) => open.role === service.role)
  );
  const ownSession = role.name === workspace.branch ? void 0 : role.name;
  await (0, import_commands.withHooks)(workspace, "session", reporter, async () => {
    const plan = {
      name: role.name,
      ownSession,
      arrange: "main-vertical",
      panes: [role.pane, ...grid ? [] : services]
    };
    const { session } = await (0, import_window.openWindow)(workspace, plan, options);
    if (!grid) return openDesktopWindow(workspace, role, session, options);
    if (services.length > 0)
      await (0, import_window.openWindow)(
        workspace,
        { name: `${workspace.branch} services`, arrange: "tiled", panes: services },
        options
      );
  });
  return true;
}
async function gatherInGrid(project, state) {
  const paths = new Map((0, import_records.readRecords)(project.commonDir).map(({ id, path }) => [id, path]));
  const panes = await (0, import_panes.listPanes)();
  const members = state.roles.flatMap((role) => paneOfRole(project, role, panes) ?? []);
  const window = members[0]?.window;
  if (!window) return;
  const tile = ["select-layout", "-t", window, "tiled"];
  await (0, import_tmux.tryTmux)([
    ["rename-window", "-t", window, "team"],
    tile,
    ...members.flatMap((pane, at) => [
      // The keys act on this folder, and the window's own is only the first role's.
      ...(0, import_panes.setOptions)("-p", pane.id, { "@herd_path": paths.get(pane.workspaceId) }),
      ...pane.window === window ? [] : [["join-pane", "-d", "-s", pane.id, "-t", members[at - 1]?.id ?? window], tile]
    ])
  ]);
}
module.exports = {
  gatherInGrid: gatherInGrid,
  paneOfRole: paneOfRole,
  startRole: startRole
};
