"use strict";
var import_records = require("../workspace/records.cjs");
var import_address = require("./address.cjs");
var import_foreground = require("./foreground.cjs");
var import_look = require("./look.cjs");
var import_message = require("./message.cjs");
var import_obstacle = require("./obstacle.cjs");
var import_panes = require("./panes.cjs");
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
  for (const entry of queued.filter(({ box }) => !ids.has(box.split("+")[0] ?? ""))) {
    await (0, import_queue.updateMessage)(
      commonDir,
      entry,
      ({ status }) => status === "queued" ? { status: "failed", why: "its workspace was removed" } : {}
    );
  }
}
async function explain(project, messages) {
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
const oldestFirst = (a, b) => a.id < b.id ? -1 : 1;
async function listMail(project, past = Number.POSITIVE_INFINITY) {
  const { commonDir } = project;
  await failOrphans(commonDir);
  const queued = (0, import_queue.entriesOn)(commonDir, "queue");
  const done = past > 0 ? (0, import_queue.entriesOn)(commonDir, "done").slice(-past) : [];
  const entries = [...new Map([...queued, ...done].map((entry) => [entry.id, entry])).values()].sort(
    oldestFirst
  );
  return explain(
    project,
    entries.flatMap((entry) => (0, import_queue.readMessage)(commonDir, entry) ?? [])
  );
}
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
  explain: explain,
  failOrphans: failOrphans,
  listMail: listMail,
  readInbox: readInbox
};
