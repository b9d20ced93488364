"use strict";
var import_node_path = require("node:path");
var import_files = require("../../system/files.cjs");
var import_paths = require("../../system/paths.cjs");
var import_store = require("../../system/store.cjs");
const FORMAT = {
  version: 1,
  empty: () => ({ title: "", text: "" })
};
const folder = () => (0, import_node_path.join)((0, import_paths.stateDir)(), "failures");
const file = (id) => (0, import_node_path.join)(folder(), `${id}.json`);
function keepFailure({ id, title, text }) {
  (0, import_store.writeStored)(file(id), FORMAT, { title, text });
}
function unreadFailures() {
  const ids = (0, import_files.listIfPresent)(folder()).flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []);
  return ids.sort().map((id) => ({ ...(0, import_store.readStored)(file(id), FORMAT), id })).filter(({ text }) => text);
}
function markRead(id) {
  (0, import_files.removeIfPresent)(file(id));
}
module.exports = {
  keepFailure: keepFailure,
  markRead: markRead,
  unreadFailures: unreadFailures
};
