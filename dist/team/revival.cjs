"use strict";
const FIRST_DELAY_MS = 1e3;
const LONGEST_DELAY_MS = 6e4;
const STEADY_MS = 5 * 6e4;
function restartsInARow({ restarts, startedAt, downSince }) {
  return (downSince ?? startedAt) - startedAt >= STEADY_MS ? 0 : restarts;
}
function judgeRole(role, { pane, isFirst, wanted }, limit, now) {
  const endsTeam = isFirst && pane === "gone";
  if (role.stopped && !endsTeam) return "leave";
  if (pane === "running") return role.downSince === void 0 ? "leave" : "note up";
  if (role.downSince === void 0) return "note down";
  const restarts = endsTeam || !wanted ? 0 : restartsInARow(role);
  if (wanted && !endsTeam && restarts >= limit) return "give up";
  if (now - role.downSince < Math.min(FIRST_DELAY_MS * 2 ** restarts, LONGEST_DELAY_MS)) return "leave";
  return endsTeam ? "stop team" : wanted ? "restart" : "close";
}
module.exports = {
  judgeRole: judgeRole,
  restartsInARow: restartsInARow
};
