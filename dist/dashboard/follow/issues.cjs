"use strict";
var import_errors = require("../../system/errors.cjs");
var import_queue = require("../../tasks/queue.cjs");
var import_start = require("../jobs/start.cjs");
const SYNC_MS = 2 * 6e4;
function followIssues(state) {
  const syncedAt = /* @__PURE__ */ new Map();
  return async (everything) => {
    for (const { id, project, problems } of state.projects) {
      if (!project || problems.has("config") || !(0, import_queue.usesGitHub)(project)) continue;
      if (!everything && Date.now() - (syncedAt.get(id) ?? 0) < SYNC_MS) continue;
      syncedAt.set(id, Date.now());
      await (0, import_start.askWorker)("taskSync", { project }, void 0).then(
        () => problems.delete("issues"),
        (error) => problems.set("issues", (0, import_errors.explain)(error).message)
      );
    }
  };
}
module.exports = {
  followIssues: followIssues
};
