"use strict";
var import_node_child_process = require("node:child_process");
var import_node_path = require("node:path");
var import_paths = require("./paths.cjs");
function startWorker(command, onMessage) {
  const child = (0, import_node_child_process.spawn)(process.execPath, [(0, import_node_path.join)(import_paths.INSTALL_DIR, "dist/herd.cjs"), command], {
    cwd: "/",
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"]
  });
  child.on("message", (message) => onMessage(message));
  return {
    // A worker that cannot be reached has ended, and `ended` tells of that.
    send: (message) => void child.send?.(message, () => {
    }),
    ended: new Promise((done) => {
      child.on("error", (error) => done(error.message));
      child.on("close", (code, signal) => done(signal ?? `exit code ${code}`));
    })
  };
}
module.exports = {
  startWorker: startWorker
};
