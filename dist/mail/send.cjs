"use strict";
var import_errors = require("../system/errors.cjs");
var import_holder = require("../system/holder.cjs");
var import_address = require("./address.cjs");
var import_message = require("./message.cjs");
var import_panes = require("./panes.cjs");
var import_queue = require("./queue.cjs");
var import_roster = require("./roster.cjs");
var import_wake = require("./wake.cjs");
const reachablePanes = () => (0, import_panes.livePanes)().catch(() => []);
function store(project, from, { address, box }, text, asks) {
  const senderBox = from.box === import_message.USER_BOX ? void 0 : from.box;
  return (0, import_queue.enqueue)(project.commonDir, { from: from.address, to: address, text, box, senderBox, asks });
}
function refuseEndlessAsk(project, from, { address, box }) {
  const asker = from.box && (0, import_message.boxKey)(from.box);
  if (box === import_message.USER_BOX || asker === (0, import_message.boxKey)(box)) {
    throw new import_errors.HerdError(
      "usage",
      `"ask" needs another agent, and ${address} is none.
Use "herd send ${address}".`
    );
  }
  const waiting = (0, import_queue.entriesOn)(project.commonDir, "queue").filter((entry) => entry.box === asker).map((entry) => (0, import_queue.readFrom)(project.commonDir, "queue", entry));
  if (waiting.some(
    (message) => message?.asks && !message.attempt && message.senderBox && (0, import_message.boxKey)(message.senderBox) === (0, import_message.boxKey)(box)
  )) {
    throw new import_errors.HerdError(
      "refused",
      `${address} has asked you something, and waits for that answer.
Use "herd send ${address}", or end your turn to get its question.`
    );
  }
}
async function findReader(project, address) {
  const roster = (0, import_roster.readRoster)(project.commonDir);
  const listed = roster && await (0, import_address.resolveAddress)(project, address, roster).catch(() => void 0);
  const seat = listed && (0, import_address.paneOf)(listed.box, roster);
  if (listed && (!seat || (0, import_holder.isRunning)(seat.pid))) return { reader: listed, seats: roster };
  const panes = await reachablePanes();
  return { reader: await (0, import_address.resolveAddress)(project, address, panes), seats: panes, live: panes[0] };
}
async function sendMail(project, address, text, { from, asks } = {}) {
  const { reader, seats, live } = await findReader(project, address);
  const sender = from ?? (0, import_address.callerIn)(project, seats);
  if (asks) refuseEndlessAsk(project, sender, reader);
  const message = store(project, sender, reader, text, asks);
  if (live) await (0, import_wake.wakeWatcher)(live.watcher);
  if (reader.box === import_message.USER_BOX && sender.box !== import_message.USER_BOX) {
    const { notifyPerson } = await Promise.resolve().then(() => require("./notices/notify.cjs"));
    await notifyPerson(project, { occasion: "mail", subject: sender.address, text }).catch(() => {
    });
  }
  return message;
}
async function sendToAll(project, text, { from, asks } = {}) {
  const panes = await (0, import_panes.livePanes)();
  const sender = from ?? (0, import_address.callerIn)(project, panes);
  const readers = (0, import_address.inProject)(project, panes).filter((pane) => (0, import_panes.isAgent)(pane) && !(asks && pane.dead)).map((0, import_address.addressBook)(project.commonDir, panes)).filter(({ box }) => !sender.box || (0, import_message.boxKey)(box) !== (0, import_message.boxKey)(sender.box));
  if (readers.length === 0)
    throw new import_errors.HerdError(
      "failed",
      `No other agent runs in ${project.name}.
Start one with "herd new" or "herd open".`
    );
  if (asks) for (const reader of readers) refuseEndlessAsk(project, sender, reader);
  const messages = readers.map((reader) => store(project, sender, reader, text, asks));
  await (0, import_wake.wakeWatcher)(panes[0]?.watcher);
  return messages;
}
module.exports = {
  reachablePanes: reachablePanes,
  sendMail: sendMail,
  sendToAll: sendToAll
};
