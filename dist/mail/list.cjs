"use strict";
var import_records = require("../workspace/records.cjs");
var import_address = require("./address.cjs");
var import_foreground = require("./foreground.cjs");
var import_look = require("./look.cjs");
var import_message = require("./message.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_queue = require("./queue.cjs");
var import_replies = require("./replies.cjs");
var import_send = require("./send.cjs");
var import_settings = require("./settings.cjs");
var import_wake = require("./wake.cjs");
async function failOrphans(commonDir) {
  const queued = (0, import_queue.entriesOn)(commonDir, "queue");
  if (queued.length === 0) return;
  const current = (0, import_records.readRecords)(commonDir).filter((record) => (0, import_records.isCurrent)(commonDir, record));
  const ids = /* @__PURE__ */ new Set([import_message.USER, ...current.map(({ id }) => id)]);
  for (const entry of queued.filter(({ box }) => !ids.has((0, import_message.ownerOf)(box)))) {
    await (0, import_queue.updateMessage)(
      commonDir,
      entry,
      ({ status }) => status === "queued" ? { status: "failed", why: "its workspace was removed" } : {}
    );
  }
}
async function explainMail(project, messages) {
  const queued = messages.filter(({ status }) => status === "queued");
  if (queued.length === 0) return messages.map(import_message.toMail);
  const panes = (0, import_address.inProject)(project, await (0, import_send.reachablePanes)());
  if (panes[0]) await (0, import_wake.wakeWatcher)(panes[0].watcher);
  const readers = [...new Set(queued.flatMap(({ box }) => (0, import_address.paneOf)(box, panes) ?? []))];
  const screens = await (0, import_look.capture)(readers);
  const obstacles = /* @__PURE__ */ new Map();
  for (const pane of readers) {
    const atShell = pane.kind !== "" && !pane.dead && await (0, import_foreground.isAtShell)(pane);
    obstacles.set(pane, atShell ? import_obstacle.AT_SHELL : (0, import_obstacle.obstacle)(pane, (0, import_look.readScreen)(pane, screens.get(pane.id))));
  }
  const exchanges = (0, import_replies.readExchanges)(project.commonDir);
  const why = (message) => {
    const { box } = message;
    const pane = (0, import_address.paneOf)(box, panes);
    if (box.workspaceId === import_message.USER) return 'not yet read with "herd inbox"';
    if (!pane)
      return panes.some(({ workspaceId }) => workspaceId === box.workspaceId) ? "no agent runs there" : "its workspace is closed";
    const limit = (0, import_settings.settingsOf)(project).mail.max_replies;
    if ((0, import_replies.isOverLimit)(message, exchanges, limit)) return (0, import_replies.limitReason)(message, limit);
    if (pane.delivery?.id === message.id && !pane.dead)
      return "it stands in the agent's prompt, not yet taken";
    return obstacles.get(pane) ?? "it is about to be delivered";
  };
  return messages.map(
    (message) => message.status === "queued" ? { ...(0, import_message.toMail)(message), why: why(message) } : (0, import_message.toMail)(message)
  );
}
async function listMail(project, past) {
  const { commonDir } = project;
  await failOrphans(commonDir);
  return explainMail(
    project,
    (0, import_queue.allEntries)(commonDir, past).flatMap((entry) => (0, import_queue.readMessage)(commonDir, entry) ?? [])
  );
}
module.exports = {
  explainMail: explainMail,
  failOrphans: failOrphans,
  listMail: listMail
};
