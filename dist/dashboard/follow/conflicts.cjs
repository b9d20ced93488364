"use strict";
var import_start = require("../jobs/start.cjs");
var import_rows = require("../model/rows.cjs");
var import_state = require("../model/state.cjs");
var import_pacing = require("./pacing.cjs");
const REST_FACTOR = { attended: 5, alone: 200 };
const LONGEST_REST_MS = 10 * 6e4;
function followConflicts({ state, repaint }, isAttended) {
  const changed = (0, import_pacing.changeDetector)();
  const searches = /* @__PURE__ */ new Map();
  return async (everything) => {
    for (const [owner, rows] of (0, import_rows.groupBy)(state.workspaces, (row) => row.owner.id)) {
      const project = rows[0]?.owner.project;
      const { ended = 0, took = 0 } = searches.get(owner) ?? {};
      const rest = Math.min(took * REST_FACTOR[isAttended() ? "attended" : "alone"], LONGEST_REST_MS);
      const isResting = Date.now() < ended + rest && !everything;
      if (!project || isResting || !rows.every(({ id }) => state.slow.get(id)?.listening)) continue;
      const gits = rows.map(({ id }) => state.slow.get(id)?.git);
      const signs = rows.map(({ id, panes }, at) => [id, gits[at], gits[at]?.dirty && panes[0]?.activity]);
      if (!changed(owner, JSON.stringify(signs.sort())) && !everything) continue;
      const withWork = gits.filter((git) => git?.dirty || git?.ahead && !git.merged);
      const canCollide = withWork.length > 1 || !!withWork[0]?.behind;
      const started = Date.now();
      const collisions = canCollide ? await (0, import_start.askWorker)("conflicts", { project }, void 0).catch(() => []) : [];
      searches.set(owner, { ended: Date.now(), took: Date.now() - started });
      for (const { id, outline } of rows) {
        const own = collisions.filter(
          ({ workspaces: [a, b] }) => a === outline.branch || b === outline.branch && !outline.main
        );
        const conflicts = own.map(({ workspaces: [a, b], files }) => ({
          other: a === outline.branch ? b : a,
          files
        }));
        (0, import_state.learn)(state, id, { conflicts });
      }
      repaint();
    }
  };
}
module.exports = {
  followConflicts: followConflicts
};
