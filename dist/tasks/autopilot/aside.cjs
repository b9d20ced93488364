"use strict";
var import_message = require("../../mail/message.cjs");
var import_queue = require("../../mail/queue.cjs");
const ASIDE = 'its agent last answered a question or another agent\nThat finishes no work. "herd send" sets it going again.';
function lastTyped({ id, project, workspaceId }) {
  const entries = (0, import_queue.entriesOn)(project, "done").filter(({ box }) => (0, import_message.ownerOf)(box) === workspaceId);
  for (const entry of entries.reverse()) {
    const message = (0, import_queue.readFrom)(project, "done", entry);
    if (message?.attempt?.pane === id) return message;
  }
  return void 0;
}
function isOnAside(agent, { startedAt = "", reason }) {
  const message = lastTyped(agent);
  if (!message) return reason === ASIDE;
  return (message.deliveredAt ?? "") >= startedAt && !!(message.asks || message.senderBox);
}
module.exports = {
  ASIDE: ASIDE,
  isOnAside: isOnAside
};
