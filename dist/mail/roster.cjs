"use strict";
var import_node_path = require("node:path");
var import_holder = require("../system/holder.cjs");
var import_store = require("../system/store.cjs");
var import_queue = require("./queue.cjs");
const FORMAT = { version: 1, empty: () => ({ watcher: "", server: "", seats: [] }) };
const file = (commonDir) => (0, import_node_path.join)((0, import_queue.mailFolder)(commonDir), "roster.json");
function toSeat({ id, pid, project, workspaceId, role, type, kind }) {
  return { id, pid, project, workspaceId, role, type, kind };
}
function writeRoster(commonDir, roster) {
  (0, import_store.writeStored)(file(commonDir), FORMAT, roster);
}
function readRoster(commonDir) {
  const { watcher, server, seats } = (0, import_store.readStored)(file(commonDir), FORMAT);
  const { TMUX, TMUX_PANE, HERD_BRANCH } = process.env;
  const sameServer = !TMUX || TMUX.split(",").at(-2) === server;
  const knowsCaller = seats.some(({ id }) => id === TMUX_PANE) || !HERD_BRANCH;
  return seats.length > 0 && sameServer && knowsCaller && (0, import_holder.isAlive)(watcher) ? seats : void 0;
}
module.exports = {
  readRoster: readRoster,
  toSeat: toSeat,
  writeRoster: writeRoster
};
