"use strict";
var import_address = require("./address.cjs");
var import_message = require("./message.cjs");
var import_panes = require("./panes.cjs");
var import_queue = require("./queue.cjs");
var import_replies = require("./replies.cjs");
var import_send = require("./send.cjs");
var import_wake = require("./wake.cjs");
async function readInbox(project, { reader, all } = {}) {
  const { commonDir } = project;
  const panes = await (0, import_send.reachablePanes)();
  const { box } = reader ?? (0, import_address.callerIn)(project, panes);
  if (!box) return [];
  const pane = (0, import_address.paneOf)(box, (0, import_address.inProject)(project, panes));
  const boxes = pane ? (0, import_panes.boxesOf)(pane, panes) : [(0, import_message.boxKey)(box)];
  const own = (entry) => boxes.includes(entry.box);
  const mail = all ? (0, import_queue.entriesOn)(commonDir, "done").filter(own).flatMap((entry) => (0, import_queue.readFrom)(commonDir, "done", entry) ?? []) : [];
  const isFree = (message) => message.status === "queued" && !message.asks && !(0, import_queue.isBeingTyped)(message);
  for (const entry of (0, import_queue.entriesOn)(commonDir, "queue").filter(own)) {
    const waiting = (0, import_queue.readFrom)(commonDir, "queue", entry);
    if (!waiting || !await (0, import_replies.passesLimit)(project, waiting)) continue;
    const message = await (0, import_queue.updateMessage)(
      commonDir,
      entry,
      (stored) => isFree(stored) ? (0, import_queue.delivered)() : void 0
    );
    if (!message) continue;
    mail.push(message);
    if (box.workspaceId !== import_message.USER) await (0, import_replies.countDelivery)(commonDir, message);
  }
  if (panes[0] && mail.length > 0) await (0, import_wake.wakeWatcher)(panes[0].watcher);
  return mail.map(import_message.toMail);
}
module.exports = {
  readInbox: readInbox
};
