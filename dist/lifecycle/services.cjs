"use strict";
var import_node_path = require("node:path");
var import_concurrency = require("../system/concurrency.cjs");
var import_errors = require("../system/errors.cjs");
var import_holder = require("../system/holder.cjs");
var import_lock = require("../system/lock.cjs");
var import_network = require("../system/network.cjs");
var import_process_tree = require("../system/process-tree.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_wording = require("../system/wording.cjs");
var import_commands = require("../workspace/commands.cjs");
var import_pane_folder = require("../workspace/pane-folder.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_ports = require("../workspace/ports.cjs");
var import_service_ports = require("../workspace/service-ports.cjs");
var import_stranger = require("../workspace/stranger.cjs");
var import_arrange = require("./arrange.cjs");
var import_layout = require("./layout.cjs");
var import_named_ports = require("./named-ports.cjs");
var import_start_panes = require("./start-panes.cjs");
var import_window = require("./window.cjs");
const STOPPED = "@herd_stopped";
const INTERRUPTED = 130;
const LOGGED_LINES = 200;
const SCRIPT_END_MS = 1e3;
async function servicePanes(workspace) {
  const rows = await (0, import_panes.paneRows)("#{==:#{@herd_type},service}", { stopped: `#{${STOPPED}}` });
  return rows.map((row) => {
    const pane = (0, import_panes.toPane)(row);
    const byCtrlC = pane.exitCode === INTERRUPTED || /^(2|int)$/i.test(row.signal);
    return { ...pane, stopped: row.stopped === row.pid || byCtrlC };
  }).filter((0, import_panes.belongsTo)(workspace));
}
function stateOf(pane) {
  if (!pane || pane.dead && pane.stopped) return "stopped";
  if (!pane.dead) return "running";
  return pane.exitCode === 0 ? "exited" : "crashed";
}
async function listServices(workspace) {
  const panes = await servicePanes(workspace);
  const { services } = workspace.project.config;
  const ports = new Map(Object.entries((0, import_service_ports.servicePorts)(workspace, (0, import_ports.heldPorts)(workspace))));
  const describe = async (name) => {
    const pane = panes.find(({ role }) => role === name);
    const [state, port] = [stateOf(pane), ports.get(name)];
    return {
      workspace: workspace.branch,
      name,
      state,
      exitCode: state === "stopped" ? null : pane?.exitCode ?? null,
      pane: pane?.id ?? null,
      port: port ?? null,
      listening: port !== void 0 && await (0, import_network.portAnswers)(port),
      command: services.find((service) => service.name === name)?.command ?? null
    };
  };
  const names = /* @__PURE__ */ new Set([...services.map(({ name }) => name), ...panes.map(({ role }) => role)]);
  return Promise.all([...names].map(describe));
}
function chosen(workspace, name, panes = []) {
  const { name: project, config } = workspace.project;
  const names = [
    .../* @__PURE__ */ new Set([...config.services.map((service) => service.name), ...panes.map(({ role }) => role)])
  ];
  if (names.length === 0)
    throw new import_errors.HerdError(
      "usage",
      `${project} has no services.
Add [[services]] to .herd.toml, with a name and a command.`
    );
  if (name === void 0) return names;
  if (names.includes(name)) return [name];
  throw new import_errors.HerdError(
    "usage",
    `${project} has no service "${name}".${(0, import_wording.didYouMean)(name, names)}
"herd service ls" lists them.`
  );
}
async function capture(pane) {
  const text = await (0, import_tmux.tmux)([["capture-pane", "-p", "-J", "-S", "-", "-t", pane.id]]);
  const own = text.replace(/ +$/gm, "").replace(/^\n+/, "").trimEnd();
  return (pane.dead ? own.replace(/\s*Pane is dead[^\n]*$/, "") : own).split("\n");
}
async function serviceOutput(workspace, name, lines = Infinity) {
  const panes = await servicePanes(workspace);
  chosen(workspace, name, panes);
  const pane = panes.find(({ role }) => role === name);
  return pane && lines > 0 ? (await capture(pane)).slice(-lines).join("\n") : "";
}
function withServiceLock(workspace, work) {
  return (0, import_lock.withLock)((0, import_node_path.join)(workspace.folder, "services.lock"), work);
}
async function endProcesses(workspace, pane) {
  const strays = {
    folder: workspace.path,
    variable: `HERD_PANE_DIR=${(0, import_pane_folder.paneFolder)(workspace.project.commonDir, workspace.id, pane.role)}`
  };
  const roots = pane.dead ? [] : [pane.pid];
  await (0, import_process_tree.stopProcesses)((await (0, import_process_tree.processTrees)(roots, strays)).filter((pid) => !roots.includes(pid)));
  if (await (0, import_concurrency.pollFor)(() => !roots.some(import_holder.isRunning), SCRIPT_END_MS, 2)) return;
  await (0, import_process_tree.stopProcesses)(await (0, import_process_tree.processTrees)(roots, strays));
}
function stopServices(workspace, name) {
  return withServiceLock(workspace, async () => {
    const all = await servicePanes(workspace);
    const names = chosen(workspace, name, all);
    const panes = all.filter(({ role }) => names.includes(role));
    await (0, import_tmux.tmux)(panes.flatMap(({ id, pid }) => (0, import_panes.setOptions)("-p", id, { [STOPPED]: String(pid) })));
    await Promise.all(panes.map((pane) => endProcesses(workspace, pane)));
    const noticed = async () => (await servicePanes(workspace)).every(({ role, dead }) => dead || !names.includes(role));
    await (0, import_concurrency.pollFor)(noticed, 5e3);
    return panes.filter(({ dead }) => !dead).map(({ role }) => role);
  });
}
async function openWindowOf(workspace) {
  const panes = await (0, import_panes.panesOf)(workspace);
  const { branch } = workspace;
  if (panes.some(({ type }) => type === "progress"))
    throw new import_errors.HerdError(
      "failed",
      `${branch} is not ready yet, and its services start when it is.
"herd show ${branch}" says how far it is.`
    );
  const window = (panes.find(({ type }) => type === "service") ?? panes[0])?.window;
  if (window) return window;
  throw new import_errors.HerdError(
    "failed",
    `${branch} is closed.
"herd open ${branch}" opens it and starts its services.`
  );
}
async function startServices(given, { name, restart = false }, reporter) {
  const workspace = await (0, import_stranger.requireRunnable)(given, reporter);
  const names = chosen(workspace, name);
  const window = await openWindowOf(workspace);
  await (0, import_named_ports.leaseNamedPorts)(workspace);
  return withServiceLock(workspace, async () => {
    const panes = await servicePanes(workspace);
    const due = (0, import_layout.servicePlans)(workspace.project.config).map((plan) => ({ plan, pane: panes.find(({ role }) => role === plan.role) })).filter(({ plan, pane }) => names.includes(plan.role) && (restart || stateOf(pane) !== "running"));
    for (const { plan, pane } of due) {
      if (!pane) {
        await (0, import_window.addPane)(workspace, window, plan, (0, import_start_panes.fromCaller)(workspace));
        continue;
      }
      if (stateOf(pane) === "crashed") {
        const output = (await capture(pane)).slice(-LOGGED_LINES).join("\n");
        (0, import_commands.logStep)(workspace, {
          step: `service ${plan.role}`,
          folder: workspace.path,
          code: pane.exitCode ?? 1,
          output
        });
      }
      await endProcesses(workspace, pane);
      await (0, import_window.restartPane)(workspace, pane, plan, (0, import_start_panes.fromCaller)(workspace));
    }
    if (due.some(({ pane }) => !pane))
      await (0, import_arrange.rearrange)(window, (0, import_layout.planWindow)(workspace.project, workspace.record.launch ?? {}));
    return due.map(({ plan }) => plan.role);
  });
}
module.exports = {
  listServices: listServices,
  serviceOutput: serviceOutput,
  startServices: startServices,
  stopServices: stopServices
};
