"use strict";
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_address = require("../mail/address.cjs");
var import_queue = require("../mail/queue.cjs");
var import_roster = require("../mail/roster.cjs");
var import_files = require("../system/files.cjs");
var import_project = require("../workspace/project.cjs");
const written = /* @__PURE__ */ new Map();
const queues = /* @__PURE__ */ new Map();
function watchQueue(commonDir, { hurry }) {
  const folder = (0, import_node_path.join)((0, import_queue.mailFolder)(commonDir), "queue");
  (0, import_files.makePrivateDir)(folder);
  const onChange = (_, name) => {
    if (!name || name.endsWith(".tmp") && !name.endsWith(`.${process.pid}.tmp`)) hurry(0);
  };
  queues.set(
    commonDir,
    (0, import_node_fs.watch)(folder, { persistent: false }, onChange).on("error", () => {
    })
  );
}
async function keepRosters(round) {
  const { projects, panes, server } = round;
  for (const commonDir of /* @__PURE__ */ new Set([...projects.map((project) => project.commonDir), ...written.keys()])) {
    const seats = (0, import_address.inProject)({ commonDir }, panes).map(import_roster.toSeat);
    const key = JSON.stringify(seats);
    if (written.get(commonDir) === key) continue;
    const exists = (0, import_files.statIfPresent)((0, import_project.storeOf)(commonDir)) !== void 0;
    if (exists) (0, import_roster.writeRoster)(commonDir, { watcher: server.watcher, server: server.pid, seats });
    written.set(commonDir, key);
    if (seats.length === 0) {
      queues.get(commonDir)?.close();
      queues.delete(commonDir);
      written.delete(commonDir);
    } else if (exists && !queues.has(commonDir)) watchQueue(commonDir, round);
  }
}
module.exports = {
  keepRosters: keepRosters
};
