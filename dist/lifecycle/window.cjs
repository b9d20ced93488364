"use strict";
var import_node_path = require("node:path");
var import_wake = require("../mail/wake.cjs");
var import_lock = require("../system/lock.cjs");
var import_tmux = require("../system/tmux.cjs");
var import_environment = require("../workspace/environment.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_port_label = require("../workspace/port-label.cjs");
var import_records = require("../workspace/records.cjs");
var import_agent_start = require("./agent-start.cjs");
var import_arrange = require("./arrange.cjs");
var import_pane = require("./pane.cjs");
var import_session = require("./session.cjs");
const BORDER = ` #{?pane_active,#[bold],}#{?@herd_title,#{@herd_title},#{pane_current_command}}#[nobold]#{?pane_dead,#{?#{==:#{@herd_stopped},${import_panes.PANE_PID}}, \xB7 stopped, \u2715 exited},#{?@herd_state, \xB7 #{@herd_state},}} `;
function markWindow(workspace, target) {
  return (0, import_panes.setOptions)("-w", target, {
    ...(0, import_pane.identityOptions)(workspace),
    ...(0, import_port_label.portsOption)(workspace),
    "@herd_path": workspace.path,
    "@herd_accept": workspace.record.autoAccept ? "1" : void 0,
    "@herd_phase": void 0,
    "pane-border-status": "top",
    "pane-border-format": BORDER,
    "main-pane-width": "60%",
    "main-pane-height": "60%"
  });
}
const started = (0, import_tmux.query)([], { session: "#{session_id}", window: "#{window_id}", pane: "#{pane_id}" });
function report(target) {
  return ["display-message", "-p", "-t", target, ...started.command];
}
const REFUSED_NAME = /^invalid (window|session) name/m;
function createWindow(workspace, { name = workspace.branch, ownSession }, command, fill) {
  return (0, import_lock.withLock)(
    (0, import_node_path.join)(workspace.project.store, "locks", "windows"),
    async () => attempt(await (0, import_session.sessionsSeenEarly)())
  );
  async function attempt(early) {
    const sessions = early ?? await (0, import_session.listSessions)();
    const placement = await (0, import_session.placeWindow)(workspace, sessions, ownSession);
    if (early && !early.some(({ owner }) => owner === placement.owner)) return attempt();
    const interim = `herd-${(0, import_records.newId)()}`;
    const isNew = "newSession" in placement;
    const session = isNew ? `=${interim}:` : `${placement.session}:`;
    const target = `${session}=${interim}`;
    const first = [
      "-d",
      "-n",
      interim,
      "-c",
      (0, import_tmux.literal)(isNew ? workspace.project.root : workspace.path),
      "--",
      ...command
    ];
    const rename = (window, itsSession, spell) => [
      ["rename-window", "-t", window, "--", spell(name)],
      ...isNew ? [["rename-session", "-t", itsSession, "--", spell(placement.newSession)]] : []
    ];
    const result = await (0, import_tmux.tryTmux)(
      [
        isNew ? ["new-session", "-s", interim, ...first] : ["new-window", "-t", session, ...first],
        report(target),
        ...markWindow(workspace, target),
        ...fill(target),
        ["set", "-t", session, "@herd_owner", placement.owner],
        // Removing a session's last workspace should move the person on, not throw them out of tmux.
        ...isNew ? [["set", "-t", session, "detach-on-destroy", "off"]] : [],
        ...(0, import_wake.watcherCommands)(sessions[0]?.watcher ?? ""),
        ...rename(target, session, import_tmux.literal)
      ],
      // A server that this call starts keeps its environment for every later pane.
      { env: (0, import_environment.inheritable)() }
    );
    const rows = started.rows(result.stdout);
    if (result.code === 0) return rows;
    if (early && !rows[0]) return attempt();
    if (!rows[0] || !REFUSED_NAME.test(result.stderr)) throw (0, import_tmux.tmuxFailure)(result);
    await (0, import_tmux.tmux)(rename(rows[0].window, rows[0].session, (text) => text.replace(/[.:#]/g, "_")));
    return rows;
  }
}
function split(workspace, target, pane, ...flags) {
  return [
    ["split-window", ...flags, "-t", target, "-c", (0, import_tmux.literal)(workspace.path), "--", ...pane.command],
    report(target),
    ...(0, import_pane.markPane)(workspace, target, pane),
    // Never by an offset such as `.+1`: tmux 3.3 counts that from another window's pane, and later crashes.
    ["last-pane", "-t", target],
    // Each split halves one pane, and soon there would be no room for the next.
    ["select-layout", "-t", target, "tiled"]
  ];
}
function respawn(workspace, pane, prepared) {
  return [
    ["respawn-pane", "-k", "-t", pane, "-c", (0, import_tmux.literal)(workspace.path), "--", ...prepared.command],
    report(pane)
  ];
}
async function announce(workspace, prepared, rows, watched = false) {
  const agents = rows.flatMap(({ pane }, at) => {
    const { plan, firstMail } = prepared[at] ?? {};
    return plan?.type === "agent" ? [{ pane, role: plan.role, firstMail }] : [];
  });
  await (0, import_agent_start.afterPanesStart)(workspace, agents, watched);
  if (!rows[0]) throw new Error("tmux reported no pane");
  return rows[0];
}
async function openWindow(workspace, plan, options, inPlaceOf) {
  const lead = plan.panes.find(({ type }) => type === "agent") ?? plan.panes[0];
  const inOrder = [];
  for (const pane of (0, import_arrange.inScreenOrder)(plan)) {
    inOrder.push(
      await (0, import_pane.preparePane)(workspace, pane, { ...options, prompt: pane === lead ? options.prompt : void 0 })
    );
  }
  const at = inOrder.findIndex((pane) => pane.plan === lead);
  const [before, first, after] = [inOrder.slice(0, at), inOrder[at], inOrder.slice(at + 1).reverse()];
  if (!first) throw new Error("a window needs a pane");
  const prepared = [first, ...before, ...after];
  const fill = (target) => [
    ...(0, import_pane.markPane)(workspace, target, first),
    ...before.flatMap((pane) => split(workspace, target, pane, "-b")),
    ...after.flatMap((pane) => split(workspace, target, pane)),
    (0, import_arrange.arrangeCommand)(target, plan)
  ];
  if (!inPlaceOf)
    return announce(workspace, prepared, await createWindow(workspace, plan, first.command, fill), true);
  const { id, window } = inPlaceOf;
  const output = await (0, import_tmux.tmux)([
    ...respawn(workspace, id, first),
    ["select-pane", "-t", id],
    ...markWindow(workspace, window),
    ...fill(window)
  ]);
  return announce(workspace, prepared, started.rows(output));
}
async function restartPane(workspace, pane, plan, options) {
  const prepared = await (0, import_pane.preparePane)(workspace, plan, options);
  const output = await (0, import_tmux.tmux)([
    ...respawn(workspace, pane.id, prepared),
    ...(0, import_pane.markPane)(workspace, pane.id, prepared)
  ]);
  await announce(workspace, [prepared], started.rows(output));
}
async function addPane(workspace, window, plan, options) {
  const prepared = await (0, import_pane.preparePane)(workspace, plan, options);
  const output = await (0, import_tmux.tmux)([
    ["select-layout", "-t", window, "tiled"],
    ...split(workspace, window, prepared)
  ]);
  await announce(workspace, [prepared], started.rows(output));
}
module.exports = {
  addPane: addPane,
  createWindow: createWindow,
  openWindow: openWindow,
  restartPane: restartPane
};
