"use strict";
var import_message = require("../mail/message.cjs");
var import_queue = require("../mail/queue.cjs");
var import_concurrency = require("../system/concurrency.cjs");
const PAST = 50;
const LOOK_EVERY_MS = 500;
async function* mailLog({ commonDir }, follow) {
  let seen;
  do {
    if (seen) await (0, import_concurrency.pause)(LOOK_EVERY_MS);
    const entries = (0, import_queue.allEntries)(commonDir);
    const fresh = entries.filter(({ id }) => !seen?.has(id));
    for (const entry of seen ? fresh : fresh.slice(-PAST)) {
      const message = (0, import_queue.readMessage)(commonDir, entry);
      if (message) yield (0, import_message.toMail)(message);
    }
    seen = new Set(entries.map(({ id }) => id));
  } while (follow);
}
module.exports = {
  mailLog: mailLog
};
