"use strict";
var import_node_path = require("node:path");
var import_store = require("../system/store.cjs");
var import_message = require("./message.cjs");
var import_queue = require("./queue.cjs");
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
function markTold(commonDir, message) {
  return (0, import_store.updateStored)(file(commonDir), FORMAT, ({ pairs }) => {
    const exchange = pairs[pairOf(message)];
    if (exchange) pairs[pairOf(message)] = { ...exchange, told: true };
  });
}
module.exports = {
  REPLY_WINDOW_MS: REPLY_WINDOW_MS,
  countDelivery: countDelivery,
  isOverLimit: isOverLimit,
  limitReason: limitReason,
  markTold: markTold,
  pairOf: pairOf,
  readExchanges: readExchanges
};
