"use strict";
var import_tmux = require("../system/tmux.cjs");
const AGENT_STATES = ["waiting", "exited", "working", "starting", "idle"];
const PANE_PID = "#{?#{pane_pid},#{pane_pid},#{?@herd_pid,#{@herd_pid},0}}";
const PANE_FIELDS = {
  id: "#{pane_id}",
  window: "#{window_id}",
  session: "#{session_id}",
  pid: PANE_PID,
  project: "#{@herd_project}",
  workspaceId: "#{@herd_id}",
  role: "#{@herd_role}",
  type: "#{@herd_type}",
  kind: "#{@herd_kind}",
  state: "#{@herd_state}",
  since: "#{@herd_since}",
  dead: "#{pane_dead}",
  exitCode: "#{pane_dead_status}"
};
const IS_HERD_PANE = "#{@herd_id}";
function encodeOption(text) {
  return text.replace(/[%$\\\x00-\x1f\x7f]/g, encodeURIComponent);
}
function decodeOption(text) {
  return text.replace(/%[0-7][0-9A-F]/g, decodeURIComponent);
}
function toPane(row) {
  const dead = row.dead === "1";
  const state = AGENT_STATES.find((known) => known === row.state);
  return {
    id: row.id,
    window: row.window,
    session: row.session,
    pid: Number(row.pid),
    project: decodeOption(row.project),
    workspaceId: row.workspaceId,
    role: row.role,
    type: row.type,
    kind: row.kind,
    state: dead && state ? "exited" : state,
    since: row.since ? Number(row.since) : void 0,
    dead,
    exitCode: dead && row.exitCode ? Number(row.exitCode) : void 0
  };
}
async function paneRows(filter, more) {
  const fields = { ...PANE_FIELDS, signal: "#{pane_dead_signal}", ...more };
  const listing = (0, import_tmux.query)(
    ["list-panes", "-a", "-f", filter],
    fields
  );
  const rows = await (0, import_tmux.listRows)(listing);
  if (!rows.some(({ dead, exitCode, signal }) => dead === "1" && !exitCode && !signal)) return rows;
  return listing.rows(await (0, import_tmux.askTmux)([["run-shell", "true"], listing.command]));
}
async function listPanes(filter = IS_HERD_PANE) {
  const rows = await paneRows(filter);
  return [...new Map(rows.map((row) => [row.id, toPane(row)])).values()];
}
function belongsTo(workspace) {
  return (pane) => pane.workspaceId === workspace.id && pane.project === workspace.project.commonDir;
}
async function panesOf(workspace) {
  return (await listPanes(`#{==:#{@herd_id},${workspace.id}}`)).filter(belongsTo(workspace));
}
function mostUrgent(panes) {
  return AGENT_STATES.find((state) => panes.some((pane) => pane.state === state));
}
function setOptions(scope, target, options) {
  return Object.entries(options).map(
    ([name, value]) => value === void 0 ? ["set", `${scope}u`, "-t", target, name] : ["set", scope, "-t", target, name, value]
  );
}
async function markWindows(workspace, options) {
  const windows = new Set((await panesOf(workspace)).map(({ window }) => window));
  if (windows.size > 0) await (0, import_tmux.tryTmux)([...windows].flatMap((window) => setOptions("-w", window, options)));
}
module.exports = {
  AGENT_STATES: AGENT_STATES,
  IS_HERD_PANE: IS_HERD_PANE,
  PANE_FIELDS: PANE_FIELDS,
  PANE_PID: PANE_PID,
  belongsTo: belongsTo,
  decodeOption: decodeOption,
  encodeOption: encodeOption,
  listPanes: listPanes,
  markWindows: markWindows,
  mostUrgent: mostUrgent,
  paneRows: paneRows,
  panesOf: panesOf,
  setOptions: setOptions,
  toPane: toPane
};
