"use strict";
var import_node_path = require("node:path");
var import_store = require("../system/store.cjs");
var import_address = require("./address.cjs");
var import_message = require("./message.cjs");
var import_queue = require("./queue.cjs");
var import_send = require("./send.cjs");
var import_settings = require("./settings.cjs");
const REPLY_WINDOW_MS = 10 * 6e4;
const FORMAT = { version: 1, empty: () => ({ pairs: {} }) };
const file = (commonDir) => (0, import_node_path.join)((0, import_queue.mailFolder)(commonDir), "replies.json");
function pairOf({ box, senderBox }) {
  return senderBox ? [(0, import_message.boxKey)(box), (0, import_message.boxKey)(senderBox)].sort().join(" ") : "";
}
function isReply({ box, senderBox }, exchange) {
  return senderBox !== void 0 && exchange?.last === (0, import_message.boxKey)(box);
}
const recent = (exchange, now) => exchange?.replies.filter((time) => now - time < REPLY_WINDOW_MS) ?? [];
function isOverLimit(message, exchanges, limit, now = Date.now()) {
  const exchange = exchanges[pairOf(message)];
  return isReply(message, exchange) && recent(exchange, now).length >= limit;
}
function limitReason({ from, to }, limit) {
  return `${from} and ${to} have answered each other ${limit} times in ten minutes (mail.max_replies)`;
}
function readExchanges(commonDir) {
  return (0, import_store.readStored)(file(commonDir), FORMAT).pairs;
}
async function countDelivery(commonDir, message) {
  const { senderBox } = message;
  if (!senderBox) return;
  const now = Date.now();
  await (0, import_store.updateStored)(file(commonDir), FORMAT, ({ pairs }) => {
    for (const [pair, { at }] of Object.entries(pairs)) if (now - at >= REPLY_WINDOW_MS) delete pairs[pair];
    const before = pairs[pairOf(message)];
    const replies = [...recent(before, now), ...isReply(message, before) ? [now] : []];
    pairs[pairOf(message)] = { ...before, last: (0, import_message.boxKey)(senderBox), at: now, replies };
  });
}
async function passesLimit(project, message) {
  if (!message.senderBox) return true;
  const limit = (0, import_settings.settingsOf)(project).mail.max_replies;
  const exchanges = readExchanges(project.commonDir);
  if (!isOverLimit(message, exchanges, limit)) return true;
  if (exchanges[pairOf(message)]?.told) return false;
  await (0, import_store.updateStored)(file(project.commonDir), FORMAT, ({ pairs }) => {
    const exchange = pairs[pairOf(message)];
    if (exchange) pairs[pairOf(message)] = { ...exchange, told: true };
  });
  await (0, import_send.sendMail)(project, import_message.USER, `${limitReason(message, limit)}. Further mail between them waits.`, {
    from: import_address.HERD
  });
  return false;
}
module.exports = {
  countDelivery: countDelivery,
  isOverLimit: isOverLimit,
  limitReason: limitReason,
  passesLimit: passesLimit,
  readExchanges: readExchanges
};
