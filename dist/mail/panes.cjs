"use strict";
var import_tmux = require("../system/tmux.cjs");
var import_panes = require("../workspace/panes.cjs");
var import_message = require("./message.cjs");
var import_wake = require("./wake.cjs");
const LIVE_FIELDS = {
  ...import_panes.PANE_FIELDS,
  command: "#{pane_current_command}",
  barred: "#{?pane_in_mode,mode,#{?pane_synchronized,synchronized,#{?pane_input_off,disabled,}}}",
  said: "#{@herd_said}",
  delivery: "#{@herd_delivery}",
  unseen: "#{@herd_unseen}",
  watcher: import_wake.WATCHER_FORMAT
};
const LIST_PANES = ["list-panes", "-a", "-f", import_panes.IS_HERD_PANE];
function toLivePane(row) {
  const pane = (0, import_panes.toPane)(row);
  const [id, step] = row.delivery.split("-");
  return {
    ...pane,
    command: row.command,
    barred: row.barred || void 0,
    spoke: row.said === row.pid,
    byHand: pane.kind !== "" && pane.type !== "agent",
    delivery: id && step ? { id, step } : void 0,
    unseen: row.unseen || void 0,
    watcher: row.watcher
  };
}
function inOrder(panes) {
  const number = (pane) => Number(pane.id.slice(1));
  return [...new Map(panes.map((pane) => [pane.id, pane])).values()].sort((a, b) => number(a) - number(b));
}
async function livePanes() {
  return inOrder((await (0, import_tmux.listRows)((0, import_tmux.query)(LIST_PANES, LIVE_FIELDS))).map(toLivePane));
}
const isAgent = (pane) => pane.kind !== "";
function firstAgent(panes, workspaceId) {
  const agents = panes.filter((pane) => pane.workspaceId === workspaceId && isAgent(pane));
  return agents.find((pane) => pane.type === "agent") ?? agents[0];
}
function boxesOf(pane, panes) {
  const roles = [
    ...pane.role ? [pane.role] : [],
    ...firstAgent(panes, pane.workspaceId)?.id === pane.id ? [""] : []
  ];
  return roles.map((role) => (0, import_message.boxKey)({ workspaceId: pane.workspaceId, role }));
}
module.exports = {
  LIST_PANES: LIST_PANES,
  LIVE_FIELDS: LIVE_FIELDS,
  boxesOf: boxesOf,
  firstAgent: firstAgent,
  inOrder: inOrder,
  isAgent: isAgent,
  livePanes: livePanes,
  toLivePane: toLivePane
};
